package document

import (
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

var show = flag.String("show", "", "print the cells of the files that match this pattern")

// TestShow is a tool: go test -run TestShow -v -show FILE.
func TestShow(t *testing.T) {
	paths, _ := filepath.Glob(*show)
	if len(paths) == 0 {
		t.Skip("no file is named with -show")
	}
	for _, path := range paths {
		files, err := Load(path)
		must(t, err)
		document, err := Read(t.Context(), files, Options{})
		if err != nil {
			t.Error(err)
			continue
		}
		fmt.Printf("== %s\n%s\n", path, strings.Join(picture(document), "\n"))
	}
}

// picture writes a paragraph as its text, and a table's row as its number, a colon or
// for a spaced one a tilde, and its cells. A cell merged with the one to its left is
// "<", and with the one above "^".
func picture(document *cells.Document) (lines []string) {
	for r, row := range document.Rows {
		texts := make([]string, len(row.Cells))
		for c, cell := range row.Cells {
			switch above := document.Rows[max(r-1, 0)]; {
			case cell.Blank():
			case c > 0 && row.Cells[c-1].Place == cell.Place:
				texts[c] = "<"
			case r > 0 && row.Table > 0 && above.Table == row.Table && above.Cells[c].Place == cell.Place:
				texts[c] = "^"
			case cell.Flaw != "":
				texts[c] = fmt.Sprintf("%s{%s}", cell.Text, strings.Join(append([]string{string(cell.Flaw)}, cell.Others...), " "))
			default:
				texts[c] = cell.Text
			}
		}
		line := strings.ReplaceAll(strings.Join(texts, "|"), "\n", "¶")
		if row.Spaced {
			line = fmt.Sprint(row.Table, "~", line)
		} else if row.Table > 0 {
			line = fmt.Sprint(row.Table, ":", line)
		}
		lines = append(lines, line)
	}
	for _, place := range document.Unread {
		lines = append(lines, fmt.Sprint("unread ", place.Page+place.Line))
	}
	return lines
}

func must(t testing.TB, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func pointers(row []cells.Cell) (all []*cells.Cell) {
	for c := range row {
		all = append(all, &row[c])
	}
	return all
}
