package write

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"slices"
	"syscall"

	"taryfy/cmd/taryfy/internal/diag"
)

// transaction changes the output folder in steps that are each atomic and can
// each be undone. After a step fails, the later ones do nothing.
type transaction struct {
	out  *output
	undo []func() error
	err  error
}

func (t *transaction) step(name string, do, undo func() error) {
	if t.err != nil {
		return
	}
	if err := do(); err != nil {
		t.err = cannotWrite(t.out.abs(name), err)
		return
	}
	t.undo = append(t.undo, undo)
}

// finish undoes every step if one failed. It stops at a step that cannot be
// undone, which leaves the folder as a kill at that step would have.
func (t *transaction) finish() error {
	if t.err == nil {
		return nil
	}
	for _, undo := range slices.Backward(t.undo) {
		if err := undo(); err != nil {
			return diag.Say(
				"%v; the site is partly updated (%v), so build it again",
				"%v; strona jest zaktualizowana częściowo (%v), więc zbuduj ją ponownie",
				t.err, err)
		}
	}
	return t.err
}

func (t *transaction) rename(from, to string) func() error {
	return func() error { return os.Rename(t.out.abs(from), t.out.abs(to)) }
}

// add moves a staged file or folder to a free path.
func (t *transaction) add(staged, name string) {
	t.step(name, t.rename(staged, name), t.rename(name, staged))
}

// remove moves a file or folder to the staging folder, which is deleted last.
func (t *transaction) remove(name string) {
	backup := t.out.newScratch()
	t.step(name, t.rename(name, backup), t.rename(backup, name))
}

// replace puts a staged file in another's place. The path is never empty.
func (t *transaction) replace(staged, name string) {
	exchange := func() error { return swap(t.out.abs(staged), t.out.abs(name)) }
	if t.err == nil && exchange() == nil {
		t.undo = append(t.undo, exchange)
	} else {
		t.overwrite(staged, name)
	}
}

// overwrite is the way to replace a file that works on every system.
func (t *transaction) overwrite(staged, name string) {
	backup := t.out.newScratch()
	t.step(name, func() error {
		if err := t.backUp(name, backup); err != nil {
			return err
		}
		return t.rename(staged, name)()
	}, t.rename(backup, name))
}

// backUp links the file, or copies it on a file system without hard links.
func (t *transaction) backUp(name, backup string) error {
	if os.Link(t.out.abs(name), t.out.abs(backup)) == nil {
		return nil
	}
	var content bytes.Buffer
	if err := t.out.read(name, &content); err != nil {
		return err
	}
	return t.out.create(backup, content.Bytes())
}

// write adds or replaces a file that has not been staged. It overwrites, which
// is slower than a swap but likelier to survive a power cut.
func (t *transaction) write(name string, content []byte) {
	staged := t.out.newScratch()
	t.step(name, func() error { return t.out.create(staged, content) }, func() error { return nil })
	if _, err := os.Lstat(t.out.abs(name)); errors.Is(err, fs.ErrNotExist) {
		t.add(staged, name)
	} else {
		t.overwrite(staged, name)
	}
}

func (t *transaction) mkdir(name string) {
	t.step(name, func() error { return t.out.mkdir(name) }, func() error { return os.Remove(t.out.abs(name)) })
}

// removeIfEmpty leaves alone a folder that still holds somebody's file.
func (t *transaction) removeIfEmpty(name string) {
	if t.err == nil && syscall.Rmdir(t.out.abs(name)) == nil {
		t.undo = append(t.undo, func() error { return t.out.mkdir(name) })
	}
}
