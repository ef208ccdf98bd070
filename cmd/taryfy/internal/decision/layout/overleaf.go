package layout

import (
	"regexp"
	"slices"
	"strings"
)

// joinPages returns the blocks of all pages, with a table that goes on overleaf as
// one, and a running header or footer only the first time.
func joinPages(pages [][]*block) (all []*block) {
	margins := make([]map[string]bool, len(pages)+2) // with a blank page at each end
	for i, blocks := range pages {
		margins[i+1] = map[string]bool{}
		for _, b := range blocks {
			if text := b.marginal(); text != "" {
				margins[i+1][text] = true
			}
		}
	}
	open := -1 // the table that ended the page before
	for i, blocks := range pages {
		last := open
		open = -1
		for _, b := range blocks {
			switch text := b.marginal(); {
			case margins[i][text]:
				continue
			case margins[i+2][text] && open >= 0:
				all = append(all, b)
			case last >= 0 && all[last].extend(b):
				open = last
			case b.isTable():
				open, all = len(all), append(all, b)
			default:
				open, all = -1, append(all, b)
			}
			last = -1
		}
	}
	return all
}

var pageCount = regexp.MustCompile(`(?i)(?:strona|str\.|page) ?\d+|\d+ ?(?:/|z) ?\d+$|\t\d+$|^\d+\t`)

// marginal returns, without its page number, the text of a block that may be a
// running header or footer.
func (b *block) marginal() string {
	const margin = 0.08 // of the page
	var texts []string
	for _, row := range b.rows {
		for _, c := range row {
			if p := c.page; c.y.from > margin*p.height && c.y.to < (1-1.25*margin)*p.height || c.hasFigure() || !b.spaced {
				return ""
			}
			texts = append(texts, c.whole())
		}
	}
	if text := strings.Join(texts, "\t"); !anyAmount.MatchString(text) {
		return "\t" + pageCount.ReplaceAllString(text, "")
	}
	return ""
}

// extend adds the rows of the next page's first table, if it has the same columns.
func (b *block) extend(next *block) bool {
	sources := b.columnsIn(next)
	if sources == nil {
		return false
	}
	rows := make([][]*cell, len(next.rows))
	for r, row := range next.rows {
		for _, source := range sources {
			if source < 0 {
				rows[r] = append(rows[r], &cell{page: row[0].page, x: extent{row[0].x.from, row[0].x.from}, y: heightOf(row)})
			} else {
				rows[r] = append(rows[r], row[source])
			}
		}
	}
	repeated := 0
	for repeated < min(len(rows), len(b.rows)) && slices.EqualFunc(rows[repeated], b.rows[repeated], func(x, y *cell) bool { return x.whole() == y.whole() && !x.hasFigure() }) {
		repeated++
	}
	// Other headings begin another table.
	if repeated < len(rows) && !hasFigure(rows[repeated]) && b.headsPrices(rows[repeated]) {
		return false
	}
	if above := b.rows[len(b.rows)-1]; repeated < len(rows) {
		mendBreak(above, rows[repeated:])
		if !slices.ContainsFunc(rows[repeated], func(c *cell) bool { return len(c.lines) > 0 && !slices.Contains(above, c) }) {
			rows = slices.Delete(rows, repeated, repeated+1)
		}
	}
	b.rows, b.spaced = append(b.rows, rows...), b.spaced || next.spaced
	return true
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
func mendBreak(above []*cell, rows [][]*cell) {
	first := slices.Clone(rows[0])
	goesOn := func(c int) bool {
		return len(first[c].lines) == 0 || len(above[c].lines) > 0 && (startsLower(first[c].lines[0].text) || strings.HasPrefix(first[c].lines[0].text, "("))
	}
	end := slices.IndexFunc(first, (*cell).hasFigure)
	switch {
	case end < 0:
		end = len(first)
	case hasFigure(above):
		end-- // the last label names this row's own prices
	}
	for c := 0; c < end && goesOn(c); c++ {
		whole := end == len(first) || !hasFigure(above) || c > 0 && len(first[0].lines) == 0 && len(above[c].lines) > 1
		if len(first[c].lines) > 0 && !whole && startsLower(above[c].lines[0].text) {
			return
		}
		if len(first[c].lines) > 0 && (c == 0 || first[c] != first[c-1]) {
			above[c].lines = append(above[c].lines, first[c].lines...)
		}
		for _, row := range rows {
			if row[c] == first[c] && !above[c].hasFigure() {
				row[c] = above[c]
			}
		}
	}
}
