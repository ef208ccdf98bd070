package host

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"syscall"
	"time"

	"github.com/gofrs/flock"
)

const lockFile = StateFolder + "/lock"

// folder is a folder of this computer.
type folder struct {
	root   string
	disk   disk
	lock   *flock.Flock
	masked bool // the umask hides new files from others, so each needs a chmod
}

// OpenFolder returns the folder out, which need not exist yet. It must keep clear
// of the site's sources, if those are given.
func OpenFolder(out, source string) (Host, error) {
	root, err := checkPlace(out, source)
	if err != nil {
		return nil, err
	}
	return newFolder(root), nil
}

func newFolder(root string) *folder {
	return &folder{root: root, disk: anyDisk{}, lock: flock.New(filepath.Join(root, lockFile), flock.SetPermissions(FileMode)), masked: true}
}

func (f *folder) Begin(ctx context.Context) error {
	if err := os.MkdirAll(filepath.Dir(f.root), FolderMode); err != nil {
		return CannotWrite(f.root, err)
	}
	for _, name := range []string{".", StateFolder} {
		if err := f.Mkdir(name, FolderMode); err != nil && !errors.Is(err, fs.ErrExist) {
			return CannotWrite(f.root, err)
		}
		if info, err := f.Stat(name); err == nil && !info.IsDir() {
			return InTheWay(f.Show(name))
		}
	}
	if info, err := f.Stat(lockFile); err == nil && !info.Mode().IsRegular() {
		return InTheWay(f.Show(lockFile))
	}
	if err := takeTurn(ctx, f.lock); err != nil {
		return CannotWrite(f.Show(lockFile), err)
	}
	f.unmask(lockFile, FileMode)
	f.masked, f.disk = f.hidesNewFiles(), diskAt(f.root)
	return nil
}

func takeTurn(ctx context.Context, lock *flock.Flock) error {
	_, err := lock.TryLockContext(ctx, 20*time.Millisecond)
	return err
}

// hidesNewFiles learns the umask's effect.
func (f *folder) hidesNewFiles() bool {
	probe := f.Show(StateFolder + "/probe")
	_ = os.Remove(probe) // a killed build may have left it
	if os.Mkdir(probe, FolderMode) != nil {
		return true
	}
	defer os.Remove(probe)
	info, err := os.Lstat(probe)
	return err != nil || info.Mode()&FolderMode != FolderMode
}

// unmask ignores a failure, since some file systems have no modes to set.
func (f *folder) unmask(name string, mode fs.FileMode) {
	if f.masked && runtime.GOOS != "windows" {
		_ = os.Chmod(f.Show(name), mode)
	}
}

// Close keeps the lock file: another build may be waiting on it.
func (f *folder) Close()                  { _ = f.lock.Unlock() }
func (f *folder) Finish() error           { return nil }
func (f *folder) Remote() bool            { return false }
func (f *folder) Workers() int            { return runtime.GOMAXPROCS(0) }
func (f *folder) Show(name string) string { return filepath.Join(f.root, name) }

func (f *folder) Stat(name string) (fs.FileInfo, error) { return os.Lstat(f.Show(name)) }
func (f *folder) Rename(from, to string) error          { return os.Rename(f.Show(from), f.Show(to)) }
func (f *folder) Remove(name string) error              { return os.Remove(f.Show(name)) }
func (f *folder) Rmdir(name string) error               { return syscall.Rmdir(f.Show(name)) }

// RemoveAll removes many files at once, as freeing each one's blocks may wait for the disk.
func (f *folder) RemoveAll(name string) error {
	if info, err := f.Stat(name); err == nil && info.IsDir() {
		entries, _ := os.ReadDir(f.Show(name)) // what fails here is tried again below
		var workers sync.WaitGroup
		for part := range slices.Chunk(entries, 1+len(entries)/16) {
			workers.Go(func() {
				for _, entry := range part {
					_ = os.RemoveAll(f.Show(name + "/" + entry.Name()))
				}
			})
		}
		workers.Wait()
	}
	return os.RemoveAll(f.Show(name))
}

func (f *folder) List(name string) ([]fs.FileInfo, error) {
	file, err := os.Open(f.Show(name))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return file.Readdir(0)
}

func (f *folder) Mkdir(name string, mode fs.FileMode) error {
	err := f.disk.mkdir(f.Show(name), mode)
	if err == nil {
		f.unmask(name, mode)
	}
	return err
}

func (f *folder) Open(name string) (File, error) {
	file, err := openFile(f.Show(name), os.O_RDONLY)
	if err != nil {
		return nil, err
	}
	return file, nil
}

func (f *folder) Create(name string) (io.WriteCloser, error) {
	file, err := f.disk.create(f.Show(name))
	if err != nil {
		return nil, err
	}
	f.unmask(name, FileMode)
	return file, nil
}

func (f *folder) Replace(from, to, spare string) (undo func() error, err error) {
	// The bookkeeping is overwritten, which is slower but likelier to survive a power cut.
	exchange := func() error { return swap(f.Show(from), f.Show(to)) }
	if filepath.Dir(to) != StateFolder && exchange() == nil {
		return exchange, nil
	}
	if err := f.backUp(to, spare); err != nil {
		return nil, err
	}
	return func() error { return f.Rename(spare, to) }, f.Rename(from, to)
}

// backUp links the file, or copies it on a file system without hard links.
func (f *folder) backUp(name, spare string) error {
	if os.Link(f.Show(name), f.Show(spare)) == nil {
		return nil
	}
	content, err := os.ReadFile(f.Show(name))
	if err != nil {
		return err
	}
	return Write(f, spare, content)
}
