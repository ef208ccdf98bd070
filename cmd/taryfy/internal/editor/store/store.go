// Package store is the editor's one way to change a site's folder. No path leaves
// the folder, a write is atomic, a file that changed since it was read is not
// overwritten, and every change can be undone.
package store

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path"
	"sync"

	"taryfy/cmd/taryfy/internal/diag"
)

// Own is the folder of the editor's working files. A build never looks into it.
const Own = ".taryfy/editor"

// ErrChanged says that a file is no longer what a change was based on.
var ErrChanged = errors.New("the file has changed on disk")

// Folder is a site's folder. Names are relative to it, with forward slashes.
type Folder struct {
	Dir  string
	root *os.Root
	mu   sync.Mutex // one change at a time
	puts sync.Mutex // two writers of a file would share its staged copy
}

// Open opens a folder that exists.
func Open(dir string) (*Folder, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, diag.Say("editor.cannot-open-folder", "dir", dir, "cause", err)
	}
	return &Folder{Dir: dir, root: root}, nil
}

// Close lets go of the folder.
func (f *Folder) Close() error { return f.root.Close() }

// FS reads the folder.
func (f *Folder) FS() fs.FS { return f.root.FS() }

// Read returns a file's content, or nil if there is no such file.
func (f *Folder) Read(name string) ([]byte, error) {
	content, err := f.root.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, diag.Say("editor.cannot-read", "name", name, "cause", err)
	}
	return append([]byte{}, content...), nil
}

// Version identifies a content. That of a missing file is empty.
func Version(content []byte) string {
	if content == nil {
		return ""
	}
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:12])
}

// Change replaces Before with After. Nil stands for no file.
type Change struct {
	Name          string
	Before, After []byte
}

// apply makes the changes in order. All that can fail for lack of space is done
// before the first file is touched.
func (f *Folder) apply(changes []Change) error {
	for _, c := range changes {
		if c.After == nil {
			continue
		}
		defer f.root.Remove(staged(c.Name)) //nolint:errcheck // it is gone if all went well
		if err := f.stage(c.Name, c.After); err != nil {
			return cannotSave(c.Name, err)
		}
	}
	for _, c := range changes {
		if now, err := f.Read(c.Name); err != nil {
			return err
		} else if Version(now) != Version(c.Before) {
			return ErrChanged
		}
	}
	for _, c := range changes {
		var err error
		if c.After != nil {
			err = f.root.Rename(staged(c.Name), c.Name)
		} else if c.Before != nil {
			err = f.root.Remove(c.Name)
		}
		if err != nil {
			return cannotSave(c.Name, err)
		}
	}
	return nil
}

// staged is hidden, so that a build ignores what a killed editor leaves.
func staged(name string) string { return path.Join(path.Dir(name), "."+path.Base(name)+".tmp") }

func (f *Folder) stage(name string, content []byte) error {
	if err := f.root.MkdirAll(path.Dir(name), 0o755); err != nil {
		return err
	}
	old, statErr := f.root.Lstat(name)
	if statErr == nil && !old.Mode().IsRegular() {
		return diag.Say("editor.not-a-plain-file")
	}
	file, err := f.root.OpenFile(staged(name), os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o644)
	if err != nil {
		return err
	}
	if statErr == nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	_, err = file.Write(content)
	return errors.Join(err, file.Sync(), file.Close())
}

// Put writes one of the editor's working files, whatever it held.
func (f *Folder) Put(name string, content []byte) error {
	f.puts.Lock()
	defer f.puts.Unlock()
	if _, err := f.root.Stat(Own + "/.gitignore"); err != nil && f.root.MkdirAll(Own, 0o755) == nil {
		_ = f.root.WriteFile(Own+"/.gitignore", []byte("*\n"), 0o644) // a courtesy only
	}
	err := f.stage(name, content)
	if err == nil {
		err = f.root.Rename(staged(name), name)
	}
	if err != nil {
		_ = f.root.Remove(staged(name))
		return cannotSave(name, err)
	}
	return nil
}

// Discard removes working files for good.
func (f *Folder) Discard(name string) error { return f.root.RemoveAll(name) }
