package write

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"syscall"

	"github.com/gofrs/flock"
)

// The bookkeeping lives in the output folder, since a rename cannot leave its
// file system.
const (
	stateFolder  = ".taryfy"
	lockFile     = stateFolder + "/lock"
	manifestFile = stateFolder + "/manifest"
	stageFolder  = stateFolder + "/stage"
)

// A web host's server is seldom the user who owns the files.
const (
	fileMode   fs.FileMode = 0o644
	folderMode fs.FileMode = 0o755
)

// output is the locked output folder. Its methods take slash-separated paths
// relative to the root.
type output struct {
	root    string
	lock    *flock.Flock
	masked  bool // the umask hides new files from others, so each needs a chmod
	scratch int  // how many names newScratch has given out
}

func openOutput(root string) (*output, error) {
	o := &output{root: root, masked: true}
	if err := o.makeState(); err != nil {
		return nil, err
	}
	o.lock = flock.New(o.abs(lockFile), flock.SetPermissions(fileMode))
	if err := o.lock.Lock(); err != nil {
		return nil, cannotWrite(o.abs(lockFile), err)
	}
	if err := o.makeStage(); err != nil {
		o.close()
		return nil, cannotWrite(o.abs(stageFolder), err)
	}
	return o, nil
}

// makeState creates the bookkeeping folder, and refuses one that leads elsewhere.
func (o *output) makeState() error {
	if err := os.MkdirAll(filepath.Dir(o.root), folderMode); err != nil {
		return cannotWrite(o.root, err)
	}
	for _, folder := range []string{".", stateFolder} {
		if err := o.mkdir(folder); err != nil && !errors.Is(err, fs.ErrExist) {
			return cannotWrite(o.root, err)
		}
		if info, err := os.Lstat(o.abs(folder)); err == nil && !info.IsDir() {
			return inTheWay(o.abs(folder))
		}
	}
	for _, file := range []string{lockFile, manifestFile} {
		if info, err := os.Lstat(o.abs(file)); err == nil && !info.Mode().IsRegular() {
			return inTheWay(o.abs(file))
		}
	}
	return nil
}

// makeStage clears what a killed build left, and learns the umask's effect.
func (o *output) makeStage() error {
	stage := o.abs(stageFolder)
	if err := os.RemoveAll(stage); err != nil {
		return err
	}
	// Private, so that a web server cannot show a half-written file.
	if err := os.Mkdir(stage, 0o700); err != nil {
		return err
	}
	probe := o.abs(o.newScratch())
	if err := os.Mkdir(probe, folderMode); err != nil {
		return err
	}
	info, err := os.Lstat(probe)
	o.masked = err != nil || info.Mode()&folderMode != folderMode
	o.unmask(lockFile, fileMode)
	return err
}

// close keeps the lock file: another build may be waiting on it. What it fails
// to clear, the next build will.
func (o *output) close() {
	_ = os.RemoveAll(o.abs(stageFolder))
	_ = o.lock.Unlock()
}

func (o *output) abs(path string) string { return filepath.Join(o.root, path) }

// newScratch returns an unused path in the staging folder.
func (o *output) newScratch() string {
	o.scratch++
	return stageFolder + "/" + strconv.Itoa(o.scratch)
}

func (o *output) mkdir(path string) error {
	err := os.Mkdir(o.abs(path), folderMode)
	if err == nil {
		o.unmask(path, folderMode)
	}
	return err
}

// unmask ignores a failure, since some file systems have no modes to set.
func (o *output) unmask(path string, mode fs.FileMode) {
	if o.masked && runtime.GOOS != "windows" {
		_ = os.Chmod(o.abs(path), mode)
	}
}

// open passes O_NONBLOCK, which means nothing for a regular file and spares
// the four system calls with which package os would set and clear it.
func (o *output) open(path string, flags int) (*os.File, error) {
	return os.OpenFile(o.abs(path), flags|syscall.O_NONBLOCK, fileMode)
}

func (o *output) openNew(path string) (*os.File, error) {
	file, err := o.open(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL)
	if err == nil {
		o.unmask(path, fileMode)
	}
	return file, err
}

func (o *output) create(path string, content []byte) error {
	file, err := o.openNew(path)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	return errors.Join(err, file.Close())
}

// read replaces the buffer's content with the file's.
func (o *output) read(path string, into *bytes.Buffer) error {
	into.Reset()
	file, err := o.open(path, os.O_RDONLY)
	if err != nil {
		return err
	}
	_, err = into.ReadFrom(file)
	return errors.Join(err, file.Close())
}
