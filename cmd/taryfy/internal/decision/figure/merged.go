package figure

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// fillMerged gives a label that stands once for several rows to each of them.
// The label is in the first of its rows, or on a page in the middle one; so rows
// are taken in blocks, a block ending where the labels to the right start over.
// It returns, for each column, the labels with which its blocks begin.
func (s *scanner) fillMerged(body []document.Row, columns []column, earlier table) (openers map[int]string) {
	labels := slices.IndexFunc(columns, func(c column) bool { return c.prices })
	items := make([]string, len(body))
	openers = map[int]string{}
	var blanks []bool
	var blocks []string // the items by which the rows are taken in blocks
	for c := labels - 1; c >= 0; c-- {
		// Columns that are blank in the same rows are merged over the same rows.
		own := make([]bool, len(body))
		for i, row := range body {
			own[i] = row.Cells[c] == ""
		}
		if !slices.Equal(own, blanks) || !slices.Contains(own, true) {
			blocks = slices.Clone(items)
		}
		blanks, openers[c] = own, cmp.Or(earlier.openers[c], blocks[0])
		if columns[c].topic == phrase.RowNumbers {
			continue
		}
		// Rows that open and close with a standing charge began in the middle of a group.
		midGroup := earlier.openers == nil && items[0] == items[len(items)-1] && slices.ContainsFunc(body[0].Cells[c+1:labels], func(cell string) bool {
			return s.label(cell, 0).Kind == phrase.Standing
		})
		var to int
		for from := 0; from < len(body) && !midGroup; from = to {
			for to = from + 1; to < len(body) && blocks[to] != blocks[from] && blocks[to] != openers[c]; {
				to++
			}
			s.spreadInBlock(body[from:to], blocks[from:to], c, columns[c].topic)
		}
		previous := earlier.lastRow
		for i, row := range body {
			if row.Cells[c] == "" && c < len(previous) && !s.startsAnew(row.Cells[:c], previous, columns) {
				row.Cells[c] = previous[c]
			}
			previous = row.Cells
			if l := s.label(row.Cells[c], columns[c].topic); l.Meaning != (phrase.Meaning{}) || len(l.Symbols) > 0 {
				items[i] += fmt.Sprint(l.Meaning, l.key())
			}
		}
	}
	return openers
}

// spreadInBlock gives a block its only label, or its only symbol with the lines
// of description around it.
func (s *scanner) spreadInBlock(block []document.Row, items []string, c int, topic phrase.Topic) {
	var symbols, others []string
	seen := map[string]bool{}
	for i, row := range block {
		cell := row.Cells[c]
		l := s.label(cell, topic)
		switch {
		case seen[items[i]]:
			return
		case cell == "", i > 0 && cell == block[i-1].Cells[c]:
		case len(l.Symbols) > 0:
			symbols = append(symbols, cell)
		case len(symbols)+len(others) > 0 && l.Name == "":
			return
		default:
			others = append(others, cell)
		}
		seen[items[i]] = true
	}
	if len(symbols) == 1 || len(symbols) == 0 && len(others) == 1 {
		whole := phrase.Shorten(strings.Join(slices.Concat(symbols, others), " "), longestName)
		for _, row := range block {
			row.Cells[c] = whole
		}
	}
}

// startsAnew reports whether a row names other customers than the row above.
func (s *scanner) startsAnew(left, above []string, columns []column) bool {
	for c, cell := range left {
		if cell != "" && cell != above[c] && !s.label(cell, columns[c].topic).Everyone() {
			return true
		}
	}
	return false
}

// shareGroups completes the rows of a table that name no group. An item that
// recurs belongs to the group above it; one that stands once is for all. With no
// groups at all, prices that differ in wording are those of different groups.
func shareGroups(figures []Figure) {
	charge := func(f *Figure) phrase.Meaning { return phrase.Meaning{Service: f.Service, Kind: f.Kind} }
	distinct := func(f *Figure) bool {
		return f.Aside == 0 && (f.Kind == phrase.Standing && phrase.TraitsOf(f.Label).Metering != nil || f.Kind != phrase.Standing && f.Service != 0)
	}
	repeats, gists := map[phrase.Meaning]int{}, map[phrase.Meaning]map[string]bool{}
	for _, f := range figures {
		if f.Everyone() {
			repeats[f.Meaning]++
		}
		if f.Symbols == nil && distinct(&f) {
			if gists[charge(&f)] == nil {
				gists[charge(&f)] = map[string]bool{}
			}
			gists[charge(&f)][phrase.Gist(f.Label)] = true
		}
	}
	named := map[string]Who{}
	for _, f := range figures {
		if f.Name != "" {
			named[phrase.Gist(f.Name)] = f.Who
		} else if f.Everyone() && len(gists[charge(&f)]) > 1 && distinct(&f) {
			named[phrase.Gist(f.Label)] = Who{Name: trimName(f.Label)}
		}
	}
	delete(named, "")
	var above Who
	for i := range figures {
		switch f := &figures[i]; {
		case !f.Everyone():
			above = f.Who
		case len(named) > 0 && !named[phrase.Gist(f.Label)].Everyone() && f.Aside == 0 && (repeats[f.Meaning] < 2 || above.Symbols == nil):
			f.Who = named[phrase.Gist(f.Label)]
		case repeats[f.Meaning] > 1 && !above.Everyone():
			f.Who = above
		case len(gists[charge(f)]) > 1 && distinct(f):
			f.Name = trimName(f.Label)
		}
	}
}
