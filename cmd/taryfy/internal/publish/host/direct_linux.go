package host

import (
	"io"
	"io/fs"
	"slices"
	"unsafe"

	"golang.org/x/sys/unix"
)

// direct writes without telling Go's scheduler. A large build makes thousands of calls
// just long enough for it to pass their core to another thread, which costs more than it saves.
type direct struct{}

// diskAt keeps to package os where a call may wait for a network, and so hold up the whole program.
func diskAt(path string) disk {
	local := []uint32{unix.EXT4_SUPER_MAGIC, unix.XFS_SUPER_MAGIC, unix.BTRFS_SUPER_MAGIC, unix.TMPFS_MAGIC, unix.OVERLAYFS_SUPER_MAGIC}
	var system unix.Statfs_t
	if unix.Statfs(path, &system) == nil && slices.Contains(local, uint32(system.Type)) { //nolint:gosec // its type differs by processor
		return direct{}
	}
	return anyDisk{}
}

func (direct) mkdir(path string, mode fs.FileMode) error {
	_, err := callOnPath("mkdir", unix.SYS_MKDIRAT, path, uintptr(mode.Perm()), 0)
	return err
}

func (direct) create(path string) (io.WriteCloser, error) {
	descriptor, err := callOnPath("open", unix.SYS_OPENAT, path, unix.O_WRONLY|unix.O_CREAT|unix.O_EXCL|unix.O_CLOEXEC|unix.O_LARGEFILE, uintptr(FileMode))
	if err != nil {
		return nil, err
	}
	return &directFile{path, descriptor}, nil
}

func callOnPath(operation string, call uintptr, path string, first, second uintptr) (uintptr, error) {
	name, err := unix.BytePtrFromString(path)
	if err != nil {
		return 0, &fs.PathError{Op: operation, Path: path, Err: err}
	}
	for workingFolder := unix.AT_FDCWD; ; {
		result, _, errno := unix.RawSyscall6(call, uintptr(workingFolder), uintptr(unsafe.Pointer(name)), first, second, 0, 0) //nolint:gosec // as the call requires
		if errno != unix.EINTR {
			return result, pathError(operation, path, errno)
		}
	}
}

func pathError(operation, path string, errno unix.Errno) error {
	if errno == 0 {
		return nil
	}
	return &fs.PathError{Op: operation, Path: path, Err: errno}
}

type directFile struct {
	path       string
	descriptor uintptr
}

// closed is a descriptor that no file has, as the old one may be another's by now.
const closed = ^uintptr(0)

func (f *directFile) Write(content []byte) (written int, err error) {
	for written < len(content) {
		rest := content[written:]
		count, _, errno := unix.RawSyscall(unix.SYS_WRITE, f.descriptor, uintptr(unsafe.Pointer(&rest[0])), uintptr(len(rest))) //nolint:gosec // as the call requires
		switch {
		case errno == unix.EINTR:
		case errno != 0:
			return written, pathError("write", f.path, errno)
		case count == 0:
			return written, io.ErrShortWrite
		default:
			written += int(count) //nolint:gosec // no more than was given
		}
	}
	return written, nil
}

func (f *directFile) Close() error {
	_, _, errno := unix.RawSyscall(unix.SYS_CLOSE, f.descriptor, 0, 0)
	f.descriptor = closed
	return pathError("close", f.path, errno)
}
