package sitetest

import (
	_ "embed"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

//go:embed testdata/first-theme.txtar
var firstTheme []byte

// FirstTheme returns the first release's templates, messages, scripts and styles by path.
func FirstTheme() map[string]string {
	texts := map[string]string{}
	for _, file := range txtar.Parse(firstTheme).Files {
		texts[file.Name] = string(file.Data)
	}
	return texts
}

// Overlaid makes a source folder with a site's tariffs and content, and more texts by path.
func Overlaid(tb testing.TB, source string, texts map[string]string) string {
	tb.Helper()
	folder := Source(tb, texts)
	for _, part := range []string{"tariffs", "content"} {
		if err := os.CopyFS(filepath.Join(folder, part), os.DirFS(filepath.Join(source, part))); err != nil {
			tb.Fatal(err)
		}
	}
	return folder
}
