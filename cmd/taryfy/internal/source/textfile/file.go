package textfile

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"sync"
	"syscall"

	"taryfy/cmd/taryfy/internal/diag"
)

// File is a file or folder, on disk or in an fs.FS.
type File struct {
	Path string // as messages show it
	fsys fs.FS  // nil for the disk, where Path leads to it
	name string // in fsys
}

// OnDisk returns the file at a path.
func OnDisk(path string) File { return File{Path: path} }

// Root returns the top folder of fsys, which messages show as the given path. A nil
// fsys stands for that folder on disk.
func Root(fsys fs.FS, path string) File { return File{path, fsys, "."} }

// Join returns a file of this folder.
func (f File) Join(name string) File {
	if f.fsys == nil {
		return OnDisk(filepath.Join(f.Path, name))
	}
	return File{filepath.Join(f.Path, name), f.fsys, path.Join(f.name, filepath.ToSlash(name))}
}

// Folder returns the folder that holds the file.
func (f File) Folder() File { return f.Join("..") }

// Name returns the last part of the file's path.
func (f File) Name() string { return filepath.Base(f.Path) }

// Stat describes the file, following links.
func (f File) Stat() (fs.FileInfo, error) {
	if f.fsys == nil {
		return os.Stat(f.Path)
	}
	return fs.Stat(f.fsys, f.name)
}

// ReadDir lists the folder, by name.
func (f File) ReadDir() ([]fs.DirEntry, error) {
	if f.fsys == nil {
		return os.ReadDir(f.Path)
	}
	return fs.ReadDir(f.fsys, f.name)
}

// Open opens the file for reading.
func (f File) Open() (fs.File, error) {
	if f.fsys == nil {
		// O_NONBLOCK means nothing for a regular file, and spares package os four system calls.
		return os.OpenFile(f.Path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	}
	return f.fsys.Open(f.name)
}

// Bytes returns a regular file's bytes, refusing more than limit unread.
func (f File) Bytes(limit int64) ([]byte, error) {
	var data bytes.Buffer
	if err := f.readInto(&data, limit); err != nil {
		return nil, diag.From(f.Path, err)
	}
	return data.Bytes(), nil
}

func (f File) readInto(data *bytes.Buffer, limit int64) error {
	info, err := f.Stat()
	switch {
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return diag.Say("source.not-a-plain-file")
	case info.Size() > limit:
		return diag.Say("source.file-too-large", "limit", limit>>20)
	}
	file, err := f.Open()
	if err != nil {
		return err
	}
	defer file.Close()
	data.Grow(int(info.Size()) + bytes.MinRead)
	_, err = data.ReadFrom(io.LimitReader(file, limit))
	return err
}

// buffers hold a file only until it is decoded.
var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// Text returns the clean text of a file of at most limit bytes.
func (f File) Text(limit int64) (string, error) {
	data := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(data)
	data.Reset()
	if err := f.readInto(data, limit); err != nil {
		return "", diag.From(f.Path, err)
	}
	return Decode(f.Path, data.Bytes())
}

// Read is Text for a file on disk.
func Read(path string, limit int64) (string, error) { return OnDisk(path).Text(limit) }

// ReadBytes is Bytes for a file on disk.
func ReadBytes(path string, limit int64) ([]byte, error) { return OnDisk(path).Bytes(limit) }
