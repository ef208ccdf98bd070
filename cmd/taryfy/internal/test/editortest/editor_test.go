// Package editortest uses the editor as a clerk does: through its forms, with a
// plain HTTP client and in Chromium.
package editortest

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/editor"
	"taryfy/cmd/taryfy/internal/editor/launch"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// patience only ends a test that would otherwise hang.
const patience = 5 * time.Minute

// engine is made before any test moves the home folder, and with it Go's caches.
var engine = sync.OnceValues(wasm.Engine)

// running is an editor of a test's.
type running struct {
	testing.TB
	editor.Started
	options editor.Options
	stop    func()
}

func start(tb testing.TB, source string) *running {
	tb.Helper()
	return startWith(tb, editor.Options{
		Source: source, Engine: engine, Today: func() civil.Date { return sitetest.Day },
		Computer: launch.Computer{State: tb.TempDir(), Documents: tb.TempDir()},
	})
}

func startWith(tb testing.TB, options editor.Options) *running {
	tb.Helper()
	ctx, cancel := context.WithCancel(context.Background())
	ready, ended := make(chan editor.Started, 1), make(chan struct{})
	options.Ready = func(started editor.Started) { ready <- started }
	var err error
	go func() {
		defer close(ended)
		err = editor.Run(ctx, options)
	}()
	r := &running{TB: tb, options: options, stop: func() { cancel(); <-ended }}
	tb.Cleanup(r.stop)
	select {
	case r.Started = <-ready:
	case <-ended:
		if err != nil {
			tb.Fatal(err)
		}
		r.Started = <-ready
	}
	return r
}

// restart stops the editor and starts another of the same site.
func (r *running) restart() *running {
	r.stop()
	return startWith(r.TB, r.options)
}

func (r *running) path(name string) string { return filepath.Join(r.Folder, filepath.FromSlash(name)) }

func (r *running) read(name string) string {
	r.Helper()
	content, err := os.ReadFile(r.path(name))
	if err != nil {
		r.Fatal(err)
	}
	return string(content)
}

// files returns the site's own files, without the editor's working ones.
func (r *running) files() map[string]string {
	r.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(r.Folder), ".", func(name string, item fs.DirEntry, err error) error {
		if err == nil && !item.IsDir() && !strings.HasPrefix(name, ".taryfy/") {
			files[name] = r.read(name)
		}
		return err
	})
	if err != nil {
		r.Fatal(err)
	}
	return files
}

// holds checks that a text has each part, or lacks it where it begins with "!".
func holds(tb testing.TB, text string, parts ...string) {
	tb.Helper()
	for _, part := range parts {
		if part, absent := strings.CutPrefix(part, "!"); strings.Contains(text, part) == absent {
			tb.Fatalf("has %q: %t, in:\n%.3000s", part, absent, text)
		}
	}
}

// everyFile returns the contents of all files in a folder, hidden ones too.
func everyFile(tb testing.TB, folder string) (contents []string) {
	tb.Helper()
	err := filepath.WalkDir(folder, func(path string, item fs.DirEntry, err error) error {
		if err == nil && !item.IsDir() {
			content, _ := os.ReadFile(path)
			contents = append(contents, string(content))
		}
		return err
	})
	if err != nil {
		tb.Fatal(err)
	}
	return contents
}

// samePrices compares two tariffs' prices, group by group.
func samePrices(tb testing.TB, file, reference string) {
	tb.Helper()
	list := func(file string) (lines []string) {
		t, document := read.Tariff(file)
		if document.Problems != nil {
			tb.Fatal(document.Problems)
		}
		for _, g := range t.AllGroups() {
			for period := range len(t.Periods) {
				lines = append(lines, fmt.Sprint(g.ID, g.Price(tariff.PerM3).In(period+1), g.Price(tariff.PerMonth).In(period+1), g.Price(tariff.PerBill).In(period+1)))
			}
		}
		return lines
	}
	if got, want := list(file), list(reference); !slices.Equal(got, want) {
		tb.Errorf("the prices are\n%q, want\n%q", got, want)
	}
}
