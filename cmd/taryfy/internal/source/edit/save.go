package edit

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

// SetSetting sets one key in the settings of the site at source, making the file if need be.
func SetSetting(source, path string, value any) error {
	file := catalog.SettingsFile(source)
	var data []byte
	if _, err := os.Stat(file); !errors.Is(err, fs.ErrNotExist) {
		if data, err = textfile.ReadBytes(file, read.MaxFileSize); err != nil {
			return err
		}
	}
	settings, err := Open(file, data, format.Site())
	if err != nil {
		return err
	}
	if err := settings.Set(path, value); err != nil {
		return err
	}
	return Save(file, settings.Bytes())
}

// Save writes a file whole or not at all, making its folder if need be. The file keeps
// its permissions, and a link stays a link.
func Save(path string, data []byte) error {
	if err := save(path, data); err != nil {
		return diag.From(path, diag.Say("source.cannot-save-file", "cause", err))
	}
	return nil
}

func save(path string, data []byte) error {
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		mode = info.Mode().Perm()
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), ".taryfy-*.tmp") // a name that no build reads
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.Write(data)
	_ = temporary.Chmod(mode) // some network drives have no permissions to set
	if err = errors.Join(err, temporary.Sync(), temporary.Close()); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}
