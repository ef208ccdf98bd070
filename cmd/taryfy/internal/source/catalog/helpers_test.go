package catalog

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/civil"
)

var today = Options{Today: civil.Of(2025, 1, 1)}

const (
	water  = "water: [{id: W1, name: Wszyscy, per_m3: 4.10}]\n"
	sewage = "sewage: [{id: S1, name: Wszyscy, per_m3: 8.00}]\n"
	draft  = "status: draft\n"
	sokoly = `{name: Sokoły, teryt: "2013082"}`
)

// decision returns a tariff file with its gminas on line 3 and its start on line 4.
func decision(utility, gminas, start, rest string) string {
	return fmt.Sprintf("format: 1\nutility: %s\ngminas: [%s]\nstarts: %s\n%s", utility, gminas, start, rest)
}

var sound = decision("ZGK", sokoly, "2024-01-01", water)

type files map[string]string

func (f files) write(t testing.TB) {
	t.Helper()
	for name, text := range f {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// enter makes the files in a new working folder.
func (f files) enter(t testing.TB) {
	t.Helper()
	t.Chdir(t.TempDir())
	f.write(t)
}

func (f files) load(t *testing.T, o Options, problems ...string) *Site {
	t.Helper()
	f.enter(t)
	site, got := new(Loader).Load(".", o)
	expect(t, got, problems...)
	if (site == nil) != (got.Errors() > 0) {
		t.Fatalf("site is %v with %d errors", site, got.Errors())
	}
	return site
}

// expect wants one problem for each pattern, in which * stands for any text.
func expect(t *testing.T, got diag.List, patterns ...string) {
	t.Helper()
	if len(got) != len(patterns) {
		t.Fatalf("got %d problems, want %q:\n%s", len(got), patterns, got.In("en"))
	}
	for i, pattern := range patterns {
		rest := filepath.ToSlash(got[i].In("en"))
		for part := range strings.SplitSeq(pattern, "*") {
			var found bool
			if _, rest, found = strings.Cut(rest, part); !found {
				t.Errorf("got %s\nwant %s", got[i].In("en"), pattern)
				break
			}
		}
	}
}

// outline writes each gmina as "slug+alias: a>b, c", its chains after the colon.
func outline(site *Site) string {
	var lines []string
	for _, gmina := range site.Gminas {
		var chains []string
		for _, chain := range gmina.Chains {
			var ids []string
			for _, area := range chain {
				ids = append(ids, area.ID)
			}
			if next := chain[len(chain)-1].Place().Next; next.Tariff != nil {
				ids = append(ids, "("+next.ID+")")
			}
			chains = append(chains, strings.Join(ids, ">"))
		}
		lines = append(lines, strings.Join(append([]string{gmina.Slug}, gmina.Aliases...), "+")+": "+strings.Join(chains, ", "))
	}
	return strings.Join(lines, "; ")
}
