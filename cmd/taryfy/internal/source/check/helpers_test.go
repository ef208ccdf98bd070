package check

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/tariff"
)

// head is on one line, so that a case's own lines count from 2.
const head = "{format: 1, utility: ZGK, gminas: [Kolno, Lubomino],\n"

func readFile(t *testing.T, path string) (*tariff.Tariff, *read.Document) {
	t.Helper()
	parsed, document := read.Tariff(path)
	if len(document.Problems) > 0 {
		t.Fatal(document.Problems)
	}
	return parsed, document
}

func readText(t *testing.T, text string) (*tariff.Tariff, *read.Document) {
	t.Helper()
	if !strings.Contains(text, "starts:") && !strings.Contains(text, "starts_about:") {
		text += ", starts: 2025-01-01"
	}
	path := filepath.Join(t.TempDir(), "t.yaml")
	if err := os.WriteFile(path, []byte(head+text+"}"), 0o644); err != nil {
		t.Fatal(err)
	}
	return readFile(t, path)
}

// groups names each entry's group W1, W2 and so on.
func groups(entries ...string) string {
	for i, entry := range entries {
		entries[i] = fmt.Sprintf("{id: W%d, name: A, %s}", i+1, entry)
	}
	return "water: [" + strings.Join(entries, ",\n") + "]"
}

// finding is a problem's code, the text that it points at, and part of its message.
type finding struct{ code, at, says string }

func (f finding) matches(d diag.Diagnostic) bool {
	return d.Code == f.code && d.Warning == (f.code != "") && strings.Contains(d.Message.EN, f.says) &&
		strings.HasPrefix(string([]rune(d.Source)[d.Column-1:]), f.at) && !strings.Contains(d.Message.PL, "%!")
}

type cases map[string]struct {
	text string
	want []finding
}

func (all cases) run(t *testing.T) {
	t.Helper()
	all.runThrough(t, func(found diag.List) diag.List { return found })
}

func (all cases) runErrors(t *testing.T) {
	t.Helper()
	all.runThrough(t, diag.List.WithoutWarnings)
}

func (all cases) runThrough(t *testing.T, filter func(diag.List) diag.List) {
	t.Helper()
	for name, c := range all {
		t.Run(name, func(t *testing.T) {
			parsed, document := readText(t, c.text)
			got := filter(Tariff(parsed, document, nil))
			got.Sort()
			if !slices.EqualFunc(c.want, got, finding.matches) {
				t.Errorf("want %q, got:\n%s", c.want, got.In("en"))
			}
		})
	}
}
