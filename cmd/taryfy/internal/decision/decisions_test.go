package decision

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/reading"
)

// fieldFile returns the path of a real document. None is part of the repository.
func fieldFile(t testing.TB, folder, name string) string {
	t.Helper()
	path := filepath.Join("..", "..", "..", "..", "..", "shared", folder, name)
	if _, err := os.Stat(path); err != nil {
		t.Skip("the real documents are not here")
	}
	return path
}

func readingOf(t testing.TB, path string) *reading.Reading {
	t.Helper()
	_, r, err := Read(t.Context(), []string{path}, document.Options{})
	must(t, err)
	return r
}

func TestRealDecisions(t *testing.T) {
	for _, s := range samples(t, "decisions.txtar") {
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			path := fieldFile(t, "decisions", s.name)
			top := drafted(t, path)
			if got, want := particulars(t, top)+"\n"+summary(t, top), s.text+s.want; got != want {
				t.Errorf("got\n%s\nwant\n%s", got, want)
			}
			for _, a := range readingOf(t, path).Amounts {
				// Pionki prices the gmina's water in a sentence, and a grosz out.
				if a.Used() && len(a.Doubts) > 0 && !slices.Contains([]string{"3.17", "3.43"}, a.Value) {
					t.Errorf("a clean table's %s is doubted: %v", a.Value, a.Doubts)
				}
			}
			if os.Getenv("TARYFY_SLOW") == "" {
				return
			}
			text, err := os.ReadFile(path)
			must(t, err)
			var rows [][]string
			for line := range strings.SplitSeq(strings.NewReplacer("<sup>", "", "</sup>", "", "*", "").Replace(string(text)), "\n") {
				rows = append(rows, strings.Split(line, "\t"))
			}
			for name, write := range formats {
				t.Run(name, func(t *testing.T) { expect(t, save(t, name, write(t, rows)), s.want) })
			}
		})
	}
}

func TestDocumentsFromTheField(t *testing.T) {
	for _, s := range samples(t, "inputs.txtar") {
		t.Run(s.name, func(t *testing.T) { expect(t, fieldFile(t, "inputs", s.name), s.want) })
	}
}
