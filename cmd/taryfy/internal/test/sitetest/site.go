// Package sitetest builds sites for tests and benchmarks: the repository's own,
// the fixtures, and made-up ones of any size. No program imports it.
package sitetest

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm"
	"taryfy/wasm/civil"
)

// Source folders, as seen from a package beside this one.
const (
	Real    = "../../../../.."
	Format1 = "../../../testdata/format1"
	Field   = "../../test/billtest/testdata/field"
)

// Day is the day of a build that names none.
var Day = civil.Of(2025, 1, 15)

// Files is a built site: contents by path.
type Files map[string][]byte

var engine = sync.OnceValues(wasm.Engine)

// Slow skips a test that is too slow for every run, unless TARYFY_SLOW is set.
func Slow(tb testing.TB) {
	tb.Helper()
	if os.Getenv("TARYFY_SLOW") == "" {
		tb.Skip("slow; set TARYFY_SLOW=1 to run it")
	}
}

// Load reads a site that has no errors.
func Load(tb testing.TB, source string, today civil.Date) *catalog.Site {
	tb.Helper()
	model, problems := new(catalog.Loader).Load(source, catalog.Options{Today: today})
	if model == nil {
		tb.Fatal(problems.WithoutWarnings())
	}
	return model
}

// Build renders a site in memory: only the files at some paths, or else all.
func Build(tb testing.TB, source string, o render.Options, only ...string) Files {
	tb.Helper()
	files, err := TryBuild(tb, source, o, only...)
	if err != nil {
		tb.Fatal(err)
	}
	return files
}

// TryBuild is Build for a site whose templates or static files may be at fault.
func TryBuild(tb testing.TB, source string, o render.Options, only ...string) (Files, error) {
	tb.Helper()
	var err error
	if o.Engine, err = engine(); err != nil {
		tb.Fatal(err)
	}
	o.Today = cmp.Or(o.Today, Day)
	planned, err := render.Site(Load(tb, source, o.Today), o)
	if err != nil {
		return nil, err
	}
	files := Files{}
	for _, file := range planned {
		if only != nil && !slices.Contains(only, file.Path) {
			continue
		}
		var content bytes.Buffer
		if err := file.Render(&content); err != nil {
			return nil, err
		}
		files[file.Path] = content.Bytes()
	}
	return files, nil
}

// Source makes a source folder of texts by path.
func Source(tb testing.TB, texts map[string]string) string {
	tb.Helper()
	folder := tb.TempDir()
	for name, text := range texts {
		Write(tb, filepath.Join(folder, name), text)
	}
	return folder
}

// Write saves a file, making its folder.
func Write(tb testing.TB, file, text string) {
	tb.Helper()
	if err := os.MkdirAll(filepath.Dir(file), 0o750); err != nil {
		tb.Fatal(err)
	}
	if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
		tb.Fatal(err)
	}
}
