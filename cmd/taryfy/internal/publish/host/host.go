// Package host opens the places that a site can go to: a folder, a ZIP archive,
// an SFTP server and an FTPS server. Each is a tree of files with the same few
// operations; package write decides what to do with them, and in which order.
package host

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"runtime"
	"syscall"

	"taryfy/cmd/taryfy/internal/diag"
)

// StateFolder holds the bookkeeping. It lies in the site's folder, since a rename
// cannot leave its file system.
const StateFolder = ".taryfy"

// A web host's server is seldom the user who owns the files.
const (
	FileMode   fs.FileMode = 0o644
	FolderMode fs.FileMode = 0o755
)

// Host is the site's folder, wherever it is. Names are relative to it, with
// forward slashes. The methods may be called concurrently.
type Host interface {
	// Stat does not follow a link.
	Stat(name string) (fs.FileInfo, error)
	List(folder string) ([]fs.FileInfo, error)
	Open(name string) (File, error)
	// Create makes a new file that a web server may read.
	Create(name string) (io.WriteCloser, error)
	Mkdir(name string, mode fs.FileMode) error
	// Rename moves a file or folder to a name that is free.
	Rename(from, to string) error
	// Replace puts one file in another's place, and may move that one to spare.
	// A server returns no undo.
	Replace(from, to, spare string) (undo func() error, err error)
	Remove(file string) error
	// Rmdir removes only an empty folder.
	Rmdir(folder string) error

	// Begin comes before the first change. It waits for other writers, where it can.
	Begin(ctx context.Context) error
	// Finish comes after the last change of a run that succeeded.
	Finish() error
	Close()

	// Remote reports whether each operation is slow and may be cut off.
	Remote() bool
	// Workers is how many operations are worth running at once.
	Workers() int
	// Show returns a name as the user knows it.
	Show(name string) string
}

// File is a file open for reading.
type File interface {
	io.ReaderAt
	io.Closer
}

// Open connects to a target and changes nothing there. Its error is a *Question
// if the user's answer, put into access, would let it go on.
func Open(ctx context.Context, target Target, source string, access *Access) (Host, error) {
	switch target.Kind {
	case ZIP:
		return openArchive(target.Path, source, access)
	case SFTP:
		return openServer(ctx, target, access, dialSFTP)
	case FTPS:
		return openServer(ctx, target, access, dialFTPS)
	}
	return OpenFolder(target.Path, source)
}

// LostError is a failure of the connection, which another try may get past.
type LostError struct {
	diag.Text
	Silent bool // found out only by waiting
}

func (e *LostError) Unwrap() error { return e.Text }

// CannotWrite words a host's failure. It names the given path and not the one in
// err, which may be a staged copy that the user never sees.
func CannotWrite(path string, err error) error {
	if _, lost := errors.AsType[*LostError](err); lost || err == nil {
		return err
	}
	return diag.Say("publish.cannot-write", "path", path, "cause", cause(err))
}

// CannotRead is the same for reading.
func CannotRead(path string, err error) error {
	if _, lost := errors.AsType[*LostError](err); lost || err == nil {
		return err
	}
	return diag.Say("publish.cannot-read", "path", path, "cause", cause(err))
}

func cause(err error) error {
	const windowsDiskFull = syscall.Errno(112)
	if errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) || runtime.GOOS == "windows" && errors.Is(err, windowsDiskFull) {
		return diag.Say("publish.disk-full")
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return cause(failure.Err)
	}
	if failure, ok := errors.AsType[*os.LinkError](err); ok {
		return cause(failure.Err)
	}
	return err
}

// InTheWay is the error for somebody's file at a path that the site needs.
func InTheWay(path string) error {
	return diag.Say("publish.in-the-way",
		"path", path)
}

// Read returns a whole file.
func Read(h Host, name string, size int64) ([]byte, error) {
	file, err := h.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	content := make([]byte, size)
	n, err := file.ReadAt(content, 0)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return content[:n], err
}

// Write makes a whole file.
func Write(h Host, name string, content []byte) error {
	file, err := h.Create(name)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	return errors.Join(err, file.Close())
}
