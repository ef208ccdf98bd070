// Package layout sorts the words and rules of pages into paragraphs and tables. It
// goes by places and by the shapes of words, never by what they mean, and serves
// PDFs, scans and text aligned with spaces alike.
package layout

import (
	"cmp"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// block is a table, or a paragraph as a table of one cell.
type block struct {
	y       extent
	rows    [][]*cell
	columns []column
	spaced  bool
}

func (b *block) isTable() bool { return len(b.columns) > 1 }

// Rows returns the rows of pages that follow one another, the first having the given number.
func Rows(pages []cells.Print, firstPage int) []cells.Row {
	var document cells.Document
	Add(&document, pages, firstPage)
	return document.Rows
}

// Add appends the pages' rows to a document.
func Add(document *cells.Document, pages []cells.Print, firstPage int) {
	laid := make([]*page, len(pages))
	for i, printed := range pages {
		laid[i] = newPage(printed, firstPage+i)
	}
	clearMargins(laid)
	for i := 1; i < len(laid); i++ {
		laid[i-1].carryHeadings(laid[i])
	}
	for _, b := range joinPages(laid) {
		made := map[*cell]*cells.Cell{}
		grid := make(cells.Grid, len(b.rows))
		for r, row := range b.rows {
			for _, c := range row {
				if made[c] == nil {
					made[c] = c.finished()
				}
				grid[r] = append(grid[r], made[c])
			}
		}
		document.Add(grid, b.spaced)
	}
}

// sort takes out the ruled tables, and makes lines of the other words.
func (p *page) sort(words []word) {
	p.ruled, words = p.ruledTables(words)
	slices.SortStableFunc(p.ruled, func(a, b *block) int { return cmp.Compare(a.y.from, b.y.from) })
	p.aside = p.linesOf(slices.DeleteFunc(slices.Clone(words), func(w word) bool { return w.flaw != cells.Hidden }))
	p.lines = p.linesOf(slices.DeleteFunc(words, func(w word) bool { return w.flaw == cells.Hidden }))
	p.margin = p.marginOf(p.lines)
}

// blocks returns the ruled tables, and what lies between them read by its spacing.
func (p *page) blocks() (blocks []*block) {
	lines := p.lines
	for _, table := range p.ruled {
		above, _ := slices.BinarySearchFunc(lines, table.y.from, func(l line, top float64) int { return cmp.Compare(l.y.middle(), top) })
		blocks = append(append(blocks, p.spacedBlocks(lines[:above])...), table)
		lines = lines[above:]
	}
	return append(blocks, p.spacedBlocks(lines)...)
}
