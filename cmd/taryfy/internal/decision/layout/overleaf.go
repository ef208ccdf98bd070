package layout

import (
	"slices"
	"strings"
)

// joinPages returns the blocks of all pages, with a table that goes on overleaf as one.
func joinPages(pages []*page) (all []*block) {
	var open *block // what ended the page before
	for _, p := range pages {
		blocks := p.blocks()
		if len(blocks) > 0 && open != nil && open.isTable() && open.extend(blocks[0]) {
			blocks = blocks[1:]
		}
		if len(blocks) > 0 {
			open = blocks[len(blocks)-1]
		}
		all = append(append(all, blocks...), p.paragraphs(p.aside)...)
	}
	return all
}

// extend adds the rows of the next page's first table, if it has the same columns.
func (b *block) extend(next *block) bool {
	if sources := next.columnsIn(b); sources != nil && len(next.columns) > len(b.columns) && !slices.ContainsFunc(b.rows, hasFigure) {
		b.rows, b.columns = b.rowsIn(sources), next.columns // only its upper headings fitted on the page
	}
	sources := b.columnsIn(next)
	if sources == nil {
		return false
	}
	rows := next.rowsIn(sources)
	repeated := 0
	for repeated < min(len(rows), len(b.rows)) && slices.EqualFunc(rows[repeated], b.rows[repeated], func(x, y *cell) bool { return x.whole() == y.whole() && !x.hasFigure() }) {
		repeated++
	}
	// Other headings begin another table.
	if repeated < len(rows) && !hasFigure(rows[repeated]) && b.headsPrices(rows[repeated]) {
		return false
	}
	if above := b.rows[len(b.rows)-1]; repeated < len(rows) {
		b.mendBreak(rows[repeated:])
		if !slices.ContainsFunc(rows[repeated], func(c *cell) bool { return len(c.lines) > 0 && !slices.Contains(above, c) }) {
			rows = slices.Delete(rows, repeated, repeated+1)
		}
	}
	b.rows, b.spaced = append(b.rows, rows...), b.spaced || next.spaced
	return true
}

// rowsIn returns the block's rows with the given columns of its own, and empty ones for -1.
func (b *block) rowsIn(sources []int) [][]*cell {
	rows := make([][]*cell, len(b.rows))
	for r, row := range b.rows {
		for _, source := range sources {
			if source < 0 {
				rows[r] = append(rows[r], &cell{page: row[0].page, x: extent{row[0].x.from, row[0].x.from}, y: heightOf(row)})
			} else {
				rows[r] = append(rows[r], row[source])
			}
		}
	}
	return rows
}

func hasFigure(row []*cell) bool { return slices.ContainsFunc(row, (*cell).hasFigure) }

// headsPrices reports whether a row has words where the table's last row has prices.
func (b *block) headsPrices(row []*cell) bool {
	for _, above := range slices.Backward(b.rows) {
		if hasFigure(above) {
			for c := range row {
				if above[c].hasFigure() && row[c] != row[0] && len(row[c].lines) > 0 && !isFiller(row[c].lines[0]) {
					return true
				}
			}
			break
		}
	}
	return false
}

// columnsIn returns which of next's columns stands under each of the block's, -1 for
// one that it lacks; or nil if they do not match.
func (b *block) columnsIn(next *block) (sources []int) {
	lacking := len(b.columns) - len(next.columns)
	if !next.isTable() || lacking < 0 {
		return nil
	}
	if firstFigures(b.columns) >= 0 && firstFigures(next.columns) >= 0 {
		// With no rules, columns move from page to page and an empty one is not seen.
		for c, column := range b.columns {
			if sources = append(sources, max(-1, c-lacking)); column.figures != (c >= lacking && next.columns[c-lacking].figures) {
				return nil
			}
		}
		return sources
	}
	const slack = 4 * thin
	shift := next.columns[len(next.columns)-1].to - b.columns[len(b.columns)-1].to
	for _, column := range b.columns {
		x := extent{column.from + shift, column.to + shift}
		at := columnOf(next.columns, extent{x.middle(), x.middle()})
		if next.columns[at].shared(x) < min(x.size(), next.columns[at].size())-slack {
			return nil
		}
		sources = append(sources, at)
	}
	if len(slices.Compact(slices.Clone(sources))) < len(next.columns) {
		return nil
	}
	return sources
}

// mendBreak joins the cells that a page break cut in two: those of a row with no
// prices on one side of it, and a merged label that goes on in small letters.
func (b *block) mendBreak(rows [][]*cell) {
	above, first := b.rows[len(b.rows)-1], slices.Clone(rows[0])
	end := slices.IndexFunc(first, (*cell).hasFigure)
	if end < 0 {
		end = len(first)
	} else if hasFigure(above) {
		end-- // the last label names this row's own prices
	}
	cut := 0
	for cut < end && (goesOn(above, first, cut) || b.awaitsLabel(cut)) {
		cut++
	}
	if end == len(first) && cut < end {
		return
	}
	for c := range cut {
		if c == 0 || first[c] != first[c-1] {
			if len(above[c].lines) == 0 && len(first[c].lines) > 0 {
				*above[c] = *first[c]
			} else {
				above[c].lines = append(above[c].lines, first[c].lines...)
			}
		}
		for _, row := range rows {
			if row[c] == first[c] && !above[c].hasFigure() {
				row[c] = above[c]
			}
		}
	}
}

// awaitsLabel reports whether the last row has no label in a column whose labels are
// merged down. Its own is then overleaf, in the middle of its rows.
func (b *block) awaitsLabel(c int) bool {
	recent := b.rows[max(0, len(b.rows)-8):]
	last := len(recent) - 1
	if len(recent[last][c].lines) > 0 || !hasFigure(recent[last]) {
		return false
	}
	for r := 1; r < last; r++ {
		if recent[r][c] == recent[r-1][c] && len(recent[r][c].lines) > 0 && hasFigure(recent[r]) && hasFigure(recent[r-1]) {
			return len(recent[last-1][c].lines) > 0 || recent[last-1][c] == recent[last][c]
		}
	}
	return false
}

// goesOn reports whether a column's cell is empty, or reads as the rest of the one above.
func goesOn(above, row []*cell, c int) bool {
	for _, n := range []int{max(c-1, 0), min(c+1, len(row)-1)} {
		if (above[n] == above[c]) != (row[n] == row[c]) {
			return false
		}
	}
	if len(row[c].lines) == 0 || len(above[c].lines) == 0 {
		return len(row[c].lines) == 0
	}
	upper, lower := above[c].last(), row[c].lines[0]
	if upper.figure || hasFigure(above) && hasFigure(row) && len(above[c].lines) == 1 && startsLower(upper.text) {
		return false // labels that all begin small
	}
	return strings.HasPrefix(lower.text, "(") || isNumbered(upper, lower) ||
		startsLower(lower.text) && (len(above[c].lines) > 1 || endsOpen.MatchString(upper.text) || !wouldFit(upper, lower, upper.x.from+above[c].x.size()-2*upper.y.size()))
}
