// Package theme is the look and wording that a site is built with: the embedded
// templates, messages and static files, with the site's own laid over them.
package theme

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/static"
	"taryfy/templates"
)

// maxFileSize limits a template, a catalogue or a script.
const maxFileSize = 1 << 20

// Folder is embedded files and the folder of a site that may override them.
type Folder struct {
	Embedded fs.FS
	Own      string
}

// Templates returns the templates and messages of the site at source.
func Templates(source string) Folder {
	return Folder{templates.Files, filepath.Join(source, "templates")}
}

// Static returns the scripts, styles and other files of the site at source.
func Static(source string) Folder { return Folder{static.Files, filepath.Join(source, "static")} }

// Path returns where the site's own version of a file would be.
func (f Folder) Path(name string) string { return filepath.Join(f.Own, filepath.FromSlash(name)) }

// Text returns the site's own version of a text file, or else the embedded one.
func (f Folder) Text(name string) (string, error) {
	if text, found, err := f.ownText(name); found {
		return text, err
	}
	content, err := fs.ReadFile(f.Embedded, name)
	return string(content), err
}

func (f Folder) ownText(name string) (text string, found bool, err error) {
	if _, err := os.Stat(f.Path(name)); errors.Is(err, fs.ErrNotExist) {
		return "", false, nil
	}
	if text, err = textfile.Read(f.Path(name), maxFileSize); err != nil {
		return "", true, diag.From(f.Path(name), err)
	}
	return text, true, nil
}
