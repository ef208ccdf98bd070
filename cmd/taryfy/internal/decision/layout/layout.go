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
	laid := make([][]*block, len(pages))
	for i, print := range pages {
		laid[i] = newPage(print, firstPage+i).blocks(len(pages) > 1)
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

// blocks takes out the ruled tables, and reads what lies between them by its spacing.
func (p *page) blocks(numbered bool) (blocks []*block) {
	ruled, loose := p.ruledTables()
	hidden := slices.DeleteFunc(slices.Clone(loose), func(w word) bool { return w.flaw != cells.Hidden })
	lines := p.linesOf(slices.DeleteFunc(loose, func(w word) bool { return w.flaw == cells.Hidden }))
	if numbered {
		lines = withoutPageNumber(lines)
	}
	p.margin = p.marginOf(lines)
	slices.SortStableFunc(ruled, func(a, b *block) int { return cmp.Compare(a.y.from, b.y.from) })
	for _, table := range ruled {
		above, _ := slices.BinarySearchFunc(lines, table.y.from, func(l line, top float64) int { return cmp.Compare(l.y.middle(), top) })
		blocks = append(append(blocks, p.spacedBlocks(lines[:above])...), table)
		lines = lines[above:]
	}
	return slices.Concat(blocks, p.spacedBlocks(lines), p.paragraphs(p.linesOf(hidden)))
}
