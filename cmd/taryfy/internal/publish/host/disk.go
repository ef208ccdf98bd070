package host

import (
	"io"
	"io/fs"
	"os"
	"syscall"
)

// disk makes a folder's new files and folders.
type disk interface {
	mkdir(path string, mode fs.FileMode) error
	create(path string) (io.WriteCloser, error)
}

type anyDisk struct{}

func (anyDisk) mkdir(path string, mode fs.FileMode) error { return os.Mkdir(path, mode) }

func (anyDisk) create(path string) (io.WriteCloser, error) {
	file, err := openFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL)
	if err != nil {
		return nil, err
	}
	return file, nil
}

// openFile passes O_NONBLOCK, which means nothing for a regular file and spares
// the four system calls with which package os would set and clear it.
func openFile(path string, flags int) (*os.File, error) {
	return os.OpenFile(path, flags|syscall.O_NONBLOCK, FileMode)
}
