package store

import (
	"encoding/json"
	"io/fs"
	"slices"
	"strings"
	"sync/atomic"
	"time"
)

const (
	changesFolder = Own + "/undo"
	trashFolder   = Own + "/trash"
	keptChanges   = 50 // the trash is kept whole
)

// Entry is a change that can be undone.
type Entry struct {
	ID      string `json:"-"`
	Title   string // of what was deleted
	Changes []Change
}

var lastID atomic.Int64

// NewID returns a name that sorts after those before it, though Windows' clock be coarse.
func NewID() string {
	for {
		last := lastID.Load()
		if next := max(last+1, time.Now().UnixMicro()); lastID.CompareAndSwap(last, next) {
			return strings.Replace(time.UnixMicro(next).UTC().Format("20060102-150405.000000"), ".", "-", 1)
		}
	}
}

// Commit makes all the changes or none, and returns the id that undoes them.
func (f *Folder) Commit(changes ...Change) (id string, err error) {
	return f.record(changesFolder, Entry{Changes: changes})
}

// Delete is Commit for changes that remove something, which the trash then lists by its title.
func (f *Folder) Delete(title string, changes ...Change) (id string, err error) {
	return f.record(trashFolder, Entry{Title: title, Changes: changes})
}

func (f *Folder) record(folder string, entry Entry) (string, error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	entry.Changes = slices.DeleteFunc(slices.Clone(entry.Changes), func(c Change) bool { return Version(c.Before) == Version(c.After) })
	if len(entry.Changes) == 0 {
		return "", nil
	}
	id := NewID()
	if err := f.PutJSON(folder+"/"+id, entry); err != nil {
		return "", err
	}
	if err := f.apply(entry.Changes); err != nil {
		_ = f.Discard(folder + "/" + id) // else it is merely an entry that cannot be undone
		return "", err
	}
	recorded := f.List(changesFolder)
	for _, old := range recorded[:max(0, len(recorded)-keptChanges)] {
		_ = f.Discard(changesFolder + "/" + old) // the next change tries again
	}
	return id, nil
}

// Undo takes a change back, unless one of its files has changed again.
func (f *Folder) Undo(id string) error {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, folder := range []string{changesFolder, trashFolder} {
		var entry Entry
		if !slices.Contains(f.List(folder), id) || !f.ReadJSON(folder+"/"+id, &entry) {
			continue
		}
		var reversed []Change
		for _, c := range slices.Backward(entry.Changes) {
			reversed = append(reversed, Change{Name: c.Name, Before: c.After, After: c.Before})
		}
		if err := f.apply(reversed); err != nil {
			return err
		}
		return f.Discard(folder + "/" + id)
	}
	return ErrChanged
}

// Trash lists what has been deleted, the latest first.
func (f *Folder) Trash() (entries []Entry) {
	for _, id := range slices.Backward(f.List(trashFolder)) {
		if entry := (Entry{ID: id}); f.ReadJSON(trashFolder+"/"+id, &entry) {
			entries = append(entries, entry)
		}
	}
	return entries
}

// List returns a folder's visible names, in order. A missing folder has none.
func (f *Folder) List(folder string) (names []string) {
	items, _ := fs.ReadDir(f.FS(), folder)
	for _, item := range items {
		if !strings.HasPrefix(item.Name(), ".") {
			names = append(names, item.Name())
		}
	}
	return names
}

// ReadJSON reads a working file, and reports whether it could.
func (f *Folder) ReadJSON(name string, value any) bool {
	content, err := f.Read(name)
	return err == nil && json.Unmarshal(content, value) == nil
}

// PutJSON writes a working file.
func (f *Folder) PutJSON(name string, value any) error {
	content, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return f.Put(name, content)
}
