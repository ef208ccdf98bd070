package write

import (
	"bytes"
	"io/fs"
	"os"
	"path"
	"slices"

	"taryfy/cmd/taryfy/internal/site/artifact"
)

// staleFile is a file that an earlier build wrote and the new site lacks.
type staleFile struct {
	entry
	info      fs.FileInfo
	displaced bool // it has to go before the new site's files come
}

// staleFiles is keyed by folded path: where case is ignored, a stale Logo.png
// is also what the new site finds at logo.png.
type staleFiles map[string]*staleFile

// findStale checks the manifest against the disk. It believes an entry only
// for a regular file that is reached through no link and has the listed content.
func findStale(out *output, previous manifest, files []artifact.File) staleFiles {
	needed := make(map[string]bool, len(files))
	for _, file := range files {
		needed[file.Path] = true
	}
	stale := staleFiles{}
	var content bytes.Buffer
	for _, e := range previous {
		if needed[e.path] || stale[fold(e.path)] != nil || !out.isRealFolder(path.Dir(e.path)) {
			continue
		}
		info, err := os.Lstat(out.abs(e.path))
		if err == nil && info.Mode().IsRegular() && out.read(e.path, &content) == nil && checksum(content.Bytes()) == e.sum {
			stale[fold(e.path)] = &staleFile{entry: e, info: info}
		}
	}
	return stale
}

// isRealFolder reports whether a path leads to a folder through folders alone.
func (o *output) isRealFolder(name string) bool {
	for ; name != "."; name = path.Dir(name) {
		if info, err := os.Lstat(o.abs(name)); err != nil || info.Mode().Type() != fs.ModeDir {
			return false
		}
	}
	return true
}

// find returns the stale file that info, found at name, describes, or nil.
func (s staleFiles) find(name string, info fs.FileInfo) *staleFile {
	if file := s[fold(name)]; file != nil && os.SameFile(file.info, info) {
		return file
	}
	return nil
}

// displace marks the stale file at name, or all in the folder there, to go
// early. It reports whether nothing else is there.
func (s staleFiles) displace(out *output, name string, info fs.FileInfo) bool {
	if file := s.find(name, info); file != nil {
		file.displaced = true
		return true
	}
	if info.Mode().Type() != fs.ModeDir {
		return false
	}
	children, err := os.ReadDir(out.abs(name))
	return err == nil && !slices.ContainsFunc(children, func(child fs.DirEntry) bool {
		info, err := child.Info()
		return err != nil || !s.displace(out, name+"/"+child.Name(), info)
	})
}

// settle splits the stale files that are not displaced into the assets to
// retain and the paths to remove, pages before the assets that they refer to.
// Only a site that differs from the published one starts a new generation.
func (s staleFiles) settle(siteDiffers bool) (retain manifest, remove []string) {
	var oldAssets []string
	for _, file := range s {
		switch {
		case file.displaced:
		case file.role == page:
			remove = append(remove, file.path)
		case file.role == retained && siteDiffers:
			oldAssets = append(oldAssets, file.path)
		default:
			retain = append(retain, entry{retained, file.sum, file.path})
		}
	}
	return retain, append(remove, oldAssets...)
}
