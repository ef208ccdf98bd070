//go:build !release

package wasm

import (
	"archive/zip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// cachedBuild compiles the sources, unless this toolchain has done so before.
func cachedBuild(sources module) (Build, error) {
	goTool, err := findToolchain()
	if err != nil {
		return Build{}, err
	}
	folder, usable := CacheFolder()
	if !usable {
		return goTool.compile(sources)
	}
	recipe, err := goTool.recipe()
	if err != nil {
		return Build{}, err
	}
	entry := filepath.Join(folder, "engine-"+sources.key(recipe)+".zip")
	if build, err := load(entry); err == nil {
		return build, nil
	}
	build, err := goTool.compile(sources)
	if err == nil {
		_ = store(entry, build) // without the entry the next run is only slower
	}
	return build, err
}

// parts names the members of a cache entry. An entry is a ZIP archive, whose
// checksums give away a damaged one.
func (b *Build) parts() map[string]*[]byte {
	return map[string]*[]byte{"engine.wasm.gz": &b.Gzip, "wasm_exec.js": &b.ExecJS}
}

func load(entry string) (Build, error) {
	archive, err := zip.OpenReader(entry)
	if err != nil {
		return Build{}, err
	}
	defer func() { _ = archive.Close() }()
	var build Build
	for name, content := range build.parts() {
		if *content, err = fs.ReadFile(archive, name); err != nil {
			return Build{}, err
		}
	}
	return build, nil
}

// store replaces the entry in one step, since another build may be reading it.
func store(entry string, build Build) error {
	file, err := os.CreateTemp(filepath.Dir(entry), "partial-")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }()
	if err := errors.Join(pack(file, build), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), entry)
}

func pack(out io.Writer, build Build) error {
	archive := zip.NewWriter(out)
	for name, content := range build.parts() {
		member, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		if err != nil {
			return err
		}
		if _, err := member.Write(*content); err != nil {
			return err
		}
	}
	return archive.Close()
}
