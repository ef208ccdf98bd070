package textfile

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"testing/fstest"
)

// Overlay returns base with unsaved files laid over it, by their slash-separated
// names. A nil content stands for a deleted file.
func Overlay(base fs.FS, unsaved map[string][]byte) fs.FS {
	o := overlay{base, fstest.MapFS{}, map[string]bool{}}
	for name, content := range unsaved {
		if o.hidden[name] = true; content != nil {
			o.unsaved[name] = &fstest.MapFile{Data: content}
		}
	}
	return o
}

type overlay struct {
	base    fs.FS
	unsaved fstest.MapFS
	hidden  map[string]bool
}

// layer returns the file system that has the last word on a name.
func (o overlay) layer(name string) fs.FS {
	if o.hidden[name] {
		return o.unsaved
	}
	if _, err := o.unsaved.Stat(name); err == nil { // a folder, which may be yet to be made
		if _, err := fs.Stat(o.base, name); errors.Is(err, fs.ErrNotExist) {
			return o.unsaved
		}
	}
	return o.base
}

func (o overlay) Open(name string) (fs.File, error) { return o.layer(name).Open(name) }

func (o overlay) Stat(name string) (fs.FileInfo, error) { return fs.Stat(o.layer(name), name) }

func (o overlay) ReadDir(name string) ([]fs.DirEntry, error) {
	saved, err := fs.ReadDir(o.layer(name), name)
	if err != nil {
		return nil, err
	}
	byName := map[string]fs.DirEntry{}
	for _, entry := range saved {
		if !o.hidden[path.Join(name, entry.Name())] {
			byName[entry.Name()] = entry
		}
	}
	unsaved, _ := o.unsaved.ReadDir(name) // most folders have none
	for _, entry := range unsaved {
		byName[entry.Name()] = entry
	}
	var entries []fs.DirEntry
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		entries = append(entries, byName[name])
	}
	return entries, nil
}
