package host

import (
	"archive/zip"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"taryfy/cmd/taryfy/internal/diag"
)

// archive is a ZIP file. It is unpacked into a temporary folder, changed there,
// and packed again in one step, so the file always holds one whole site.
type archive struct {
	*folder
	file    string
	changed bool
}

func openArchive(name, source string, access *Access) (Host, error) {
	file, err := checkPlace(name, source)
	if err != nil {
		return nil, err
	}
	info, err := os.Stat(file)
	exists := err == nil
	if exists && !info.Mode().IsRegular() {
		return nil, InTheWay(file)
	}
	root, err := os.MkdirTemp("", "taryfy-")
	if err != nil {
		return nil, CannotWrite(os.TempDir(), err)
	}
	a := &archive{folder: newFolder(root), file: file}
	if exists && a.unpack() != nil {
		if err := errors.Join(os.RemoveAll(root), access.MayOverwrite([]string{file})); err != nil {
			return nil, err
		}
	}
	return a, nil
}

// unpack fails for an archive that this program did not make.
func (a *archive) unpack() error {
	packed, err := zip.OpenReader(a.file)
	if err != nil {
		return err
	}
	defer packed.Close()
	if _, err := fs.Stat(packed, StateFolder); err != nil {
		return err
	}
	return os.CopyFS(a.root, packed)
}

func (a *archive) Begin(ctx context.Context) error {
	if err := os.MkdirAll(filepath.Dir(a.file), FolderMode); err != nil {
		return CannotWrite(a.file, err)
	}
	return a.folder.Begin(ctx)
}

func (a *archive) Show(name string) string { return filepath.Join(a.file, name) }

// Rename and Replace are the only ways in which the site changes.
func (a *archive) Rename(from, to string) error {
	a.changed = true
	return a.folder.Rename(from, to)
}

func (a *archive) Replace(from, to, spare string) (undo func() error, err error) {
	a.changed = true
	return a.folder.Replace(from, to, spare)
}

func (a *archive) Close() {
	a.folder.Close()
	_ = os.RemoveAll(a.root)
}

func (a *archive) Finish() error {
	if !a.changed {
		return nil
	}
	next, err := os.CreateTemp(filepath.Dir(a.file), "."+filepath.Base(a.file)+".*.tmp")
	if err != nil {
		return CannotWrite(a.file, err)
	}
	defer os.Remove(next.Name())
	_ = next.Chmod(FileMode) // some file systems have no modes
	if err := errors.Join(a.pack(next), next.Sync(), next.Close()); err != nil {
		return CannotWrite(a.file, err)
	}
	return CannotWrite(a.file, os.Rename(next.Name(), a.file))
}

func (a *archive) pack(out io.Writer) error {
	packer, tree := zip.NewWriter(out), os.DirFS(a.root)
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == lockFile {
			return err
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		if !info.Mode().IsRegular() {
			return diag.Say("publish.not-a-plain-file", "name", name)
		}
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: info.ModTime()}
		header.SetMode(FileMode)
		member, err := packer.CreateHeader(header)
		if err != nil {
			return err
		}
		file, err := tree.Open(name)
		if err != nil {
			return err
		}
		defer file.Close()
		_, err = io.Copy(member, file)
		return err
	})
	return errors.Join(err, packer.Close())
}
