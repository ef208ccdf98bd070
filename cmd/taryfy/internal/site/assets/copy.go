package assets

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/site/theme"
)

// copyStatic publishes, at the site's root, each static file that is no source of a bundle.
func (s *Set) copyStatic(folder theme.Folder) error {
	files := map[string]site.File{}
	embedded, err := fs.ReadDir(folder.Embedded, ".")
	if err != nil {
		return err
	}
	for _, entry := range embedded {
		if name := entry.Name(); !isSource(folder, name) {
			content, err := fs.ReadFile(folder.Embedded, name)
			if err != nil {
				return err
			}
			files[name] = site.Bytes(name, content)
		}
	}
	err = fs.WalkDir(os.DirFS(folder.Own), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return diag.From(folder.Path(name), err)
		case entry.IsDir() && (isLitter(entry.Name()) || isEditor(folder, name)):
			return fs.SkipDir
		case entry.IsDir() || isLitter(entry.Name()) || isSource(folder, name):
		case !entry.Type().IsRegular():
			return diag.From(folder.Path(name), diag.Say("site.link-not-published"))
		case isReadInBrowsers(name):
			files[name] = copyText(folder.Path(name), name)
		default:
			files[name] = Copy(folder.Path(name), name)
		}
		return nil
	})
	for _, name := range slices.Sorted(maps.Keys(files)) {
		s.Files = append(s.Files, files[name])
	}
	return err
}

func isSource(folder theme.Folder, name string) bool {
	_, err := fs.Stat(folder.Embedded, name)
	return path.Ext(name) == ".ts" || path.Ext(name) == ".go" || path.Ext(name) == ".css" && err == nil
}

// isEditor knows the editor's files, which lie under static/ where the program's
// own repository is the site.
func isEditor(folder theme.Folder, name string) bool {
	entries, _ := os.ReadDir(folder.Path(name))
	return name == "editor" && slices.ContainsFunc(entries, func(entry fs.DirEntry) bool { return path.Ext(entry.Name()) == ".go" })
}

// isLitter knows what editors and systems leave behind. Other dot-files, such as
// .htaccess, are meant for the host.
func isLitter(name string) bool {
	return slices.Contains([]string{".git", ".gitignore", ".gitkeep", ".ds_store", "thumbs.db", "desktop.ini"}, strings.ToLower(name)) ||
		strings.HasSuffix(name, "~") || strings.HasPrefix(name, "~$") || strings.HasSuffix(name, ".swp")
}

// Copy returns a file of the site that is read from disk when it is needed.
func Copy(from, to string) site.File {
	return site.File{Path: to, Render: func(out io.Writer) error {
		file, err := os.Open(from)
		if err != nil {
			return diag.From(from, err)
		}
		_, err = io.Copy(out, file)
		return errors.Join(err, file.Close())
	}}
}
