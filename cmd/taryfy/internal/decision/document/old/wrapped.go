package old

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// extendRow joins cells to the row that ended the line or page before, if they
// are worded as the rest of it, and reports whether they were.
func (b *builder) extendRow(line int, cells []string) bool {
	if len(b.rows) == 0 || b.lastLine != line-1 || len(b.rows[len(b.rows)-1].Cells) != len(cells) {
		return false
	}
	above := b.rows[len(b.rows)-1].Cells
	priced := slices.ContainsFunc(above, phrase.IsPrice)
	joined := slices.Clone(above)
	wrapped := false
	for c, cell := range cells {
		switch cell = tidy(cell); {
		case cell == "":
			continue
		case phrase.IsPrice(cell) && !priced && above[c] == "":
		case above[c] == "", len(above[c]) > longestBox, phrase.IsPrice(cell), phrase.IsPrice(above[c]), !readsOn(box{text: above[c]}, box{text: cell}):
			return false
		default:
			wrapped = true
		}
		joined[c] = strings.TrimSpace(above[c] + " " + cell)
	}
	if wrapped {
		copy(above, joined)
		b.lastLine = line
	}
	return wrapped
}
