package write

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/host"
)

// transaction changes the host in steps that are each atomic. After a step fails,
// the later ones do nothing.
type transaction struct {
	*plan
	undo []func() error
	err  error
}

func (t *transaction) step(name string, do func() (undo func() error, err error)) {
	if t.err != nil {
		return
	}
	undo, err := do()
	if t.err = host.CannotWrite(t.host.Show(name), err); err == nil && undo != nil {
		t.undo = append(t.undo, undo)
	}
}

// finish undoes every step if one failed. It stops at a step that cannot be undone,
// which leaves the folder as a kill at that step would have. A server is left so at once.
func (t *transaction) finish() error {
	if t.err == nil || t.host.Remote() {
		return t.err
	}
	for _, undo := range slices.Backward(t.undo) {
		if err := undo(); err != nil {
			return diag.Say("publish.partly-updated",
				"err", t.err, "cause", err)
		}
	}
	return t.err
}

func (t *transaction) rename(name, from, to string) {
	t.step(name, func() (func() error, error) {
		return func() error { return t.host.Rename(to, from) }, t.host.Rename(from, to)
	})
}

// add moves a staged file or folder to a free path.
func (t *transaction) add(staged, name string) { t.rename(name, staged, name) }

// remove moves a file or folder to the stage, which is deleted last.
func (t *transaction) remove(name string) { t.rename(name, name, t.stage.newName()) }

// replace puts a staged file in another's place.
func (t *transaction) replace(staged, name string) {
	t.step(name, func() (func() error, error) { return t.host.Replace(staged, name, t.stage.newName()) })
}

// prepare stages a file that is not the site's, for put.
func (t *transaction) prepare(name string, content []byte) (staged string) {
	staged = t.stage.newName()
	t.step(name, func() (func() error, error) { return nil, host.Write(t.host, staged, content) })
	if t.err == nil {
		_, t.err = t.confirm(staged, name, int64(len(content)))
	}
	return staged
}

// put adds or replaces a file, if one has been prepared.
func (t *transaction) put(staged, name string) {
	if staged == "" || t.err != nil {
		return
	}
	if _, err := t.host.Stat(name); errors.Is(err, fs.ErrNotExist) {
		t.add(staged, name)
	} else {
		t.replace(staged, name)
	}
}

// keepForeign copies each file that the user has agreed to replace, in case that was a mistake.
func (t *transaction) keepForeign() {
	for i := range t.items {
		it := &t.items[i]
		if !it.foreign || t.err != nil {
			continue
		}
		if _, err := t.host.Stat(keptFolder); errors.Is(err, fs.ErrNotExist) {
			t.mkdir(keptFolder)
		}
		content, err := host.Read(t.host, it.Path, it.present.size)
		t.err = cmp.Or(t.err, host.CannotRead(t.host.Show(it.Path), err))
		name := keptFolder + "/" + checksum(content)[:8] + "-" + path.Base(it.Path)
		t.put(t.prepare(name, content), name)
	}
}

func (t *transaction) mkdir(name string) {
	t.step(name, func() (func() error, error) {
		return func() error { return t.host.Rmdir(name) }, t.host.Mkdir(name, host.FolderMode)
	})
}

// removeIfEmpty leaves alone a folder that still holds somebody's file.
func (t *transaction) removeIfEmpty(name string) {
	t.step(name, func() (func() error, error) {
		err := t.host.Rmdir(name)
		if _, lost := errors.AsType[*host.LostError](err); err != nil && !lost {
			return nil, nil
		}
		return func() error { return t.host.Mkdir(name, host.FolderMode) }, err
	})
}
