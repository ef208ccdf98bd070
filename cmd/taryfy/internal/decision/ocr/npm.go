//go:build !release

package ocr

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm"
)

// pin is a file in an npm package. The names in imports.go hold for this build of
// the module alone.
type pin struct{ npmPackage, path, sha256 string }

var pins = []pin{
	{"tesseract-wasm@0.11.0", "dist/tesseract-core.wasm", "3822dc6ee83d507f2bd2f83b97a3dd5dabf3ea71a9836d951602c9054615137e"},
	{"tesseract-wasm@0.11.0", "LICENSE.md", "4b2021f2e93e321ff8bece6f84c221109dd0f72475eaeed37c5929cc5c0a11aa"},
	{"@tesseract.js-data/pol@1.0.0", "4.0.0_best_int/pol.traineddata.gz", "a20fdec4ff99d8f8e84c708da3e42a4e935c26863055a0ed88aef5c66a59b91b"},
}

func (p pin) name() string { return path.Base(p.path) }

func (p pin) matches(content []byte) bool {
	return fmt.Sprintf("%x", sha256.Sum256(content)) == p.sha256
}

func recogniser(ctx context.Context) (code, packedModel []byte, err error) {
	files, err := Files(ctx)
	return files["tesseract-core.wasm"], files["pol.traineddata.gz"], err
}

// Files returns the module, its licence and the model by their names, from the
// cache or else through npm.
func Files(ctx context.Context) (map[string][]byte, error) { return obtain(ctx, pins) }

func obtain(ctx context.Context, wanted []pin) (map[string][]byte, error) {
	folder, usable := wasm.CacheFolder()
	folder = filepath.Join(folder, "ocr")
	usable = usable && os.MkdirAll(folder, 0o700) == nil
	files := map[string][]byte{}
	for _, p := range wanted {
		if content, err := os.ReadFile(filepath.Join(folder, p.name())); usable && err == nil && p.matches(content) {
			files[p.name()] = content
		}
	}
	if len(files) == len(wanted) {
		return files, nil
	}
	files, err := download(ctx, wanted)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err != nil {
		return nil, diag.Say("document.recogniser-missing", "cause", err)
	}
	for name, content := range files {
		if usable {
			_ = store(filepath.Join(folder, name), content) // without it the next run only fetches again
		}
	}
	return files, nil
}

func download(ctx context.Context, wanted []pin) (map[string][]byte, error) {
	scratch, err := os.MkdirTemp("", "taryfy-npm-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	if err := npmPack(ctx, scratch, wanted); err != nil {
		return nil, err
	}
	archives, err := os.ReadDir(scratch)
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{}
	for _, archive := range archives {
		unpack(filepath.Join(scratch, archive.Name()), wanted, files)
	}
	for _, p := range wanted {
		if files[p.name()] == nil {
			return nil, diag.Say("document.recogniser-checksum", "npm-package", p.npmPackage, "name", p.name())
		}
	}
	return files, nil
}

// npmPack saves the packages' archives in folder, and runs nothing from them.
func npmPack(ctx context.Context, folder string, wanted []pin) error {
	npm, err := exec.LookPath("npm")
	if err != nil {
		return diag.Say("document.npm-not-found")
	}
	args := []string{"pack", "--ignore-scripts", "--loglevel=error", "--fetch-retries=0", "--no-update-notifier"}
	for _, p := range wanted {
		args = append(args, p.npmPackage)
	}
	var complaint bytes.Buffer
	command := exec.CommandContext(ctx, npm, slices.Compact(args)...)
	command.Dir, command.Stderr, command.WaitDelay = folder, &complaint, time.Second
	if err := command.Run(); err != nil {
		cause, _, _ := strings.Cut(strings.TrimSpace(complaint.String()+"\n"+err.Error()), "\n")
		return diag.Say("document.npm-failed", "cause", strings.TrimSpace(cause))
	}
	return nil
}

// unpack adds to files the wanted ones that an archive holds unchanged.
func unpack(archive string, wanted []pin, files map[string][]byte) {
	const largest = 16 << 20
	file, err := os.Open(archive)
	if err != nil {
		return
	}
	defer func() { _ = file.Close() }()
	plain, err := gzip.NewReader(file)
	if err != nil {
		return
	}
	members := tar.NewReader(plain)
	for header, err := members.Next(); err == nil; header, err = members.Next() {
		if i := slices.IndexFunc(wanted, func(p pin) bool { return header.Name == "package/"+p.path }); i >= 0 {
			if content, err := io.ReadAll(io.LimitReader(members, largest)); err == nil && wanted[i].matches(content) {
				files[wanted[i].name()] = content
			}
		}
	}
}

// store replaces the file in one step, since another process may be reading it.
func store(name string, content []byte) error {
	file, err := os.CreateTemp(filepath.Dir(name), "partial-")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }()
	_, err = file.Write(content)
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), name)
}
