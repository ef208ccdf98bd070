package layout

import (
	"slices"
	"sort"
)

const mostColumns = 64

// ruledTables returns the tables that are drawn with lines, and the words outside them.
func (p *page) ruledTables(words []word) (tables []*block, loose []word) {
	loose = words
	nets := slices.DeleteFunc(p.nets(), func(n *net) bool { return !n.hasColumns() })
	for i, n := range nets {
		if at := slices.IndexFunc(nets[i+1:], func(o *net) bool { return o.x.holds(n.x.middle()) && o.y.holds(n.y.middle()) }); at >= 0 {
			outer := nets[i+1+at] // a table in a cell becomes part of the one around it
			outer.across, outer.down = append(outer.across, n.across...), append(outer.down, n.down...)
			continue
		}
		var inside, rest []word
		for _, w := range loose {
			if n.x.holds(w.x.middle()) && n.y.holds(w.y.middle()) {
				inside = append(inside, w)
			} else {
				rest = append(rest, w)
			}
		}
		if table := p.ruledTable(n, inside); table != nil {
			tables, loose = append(tables, table), rest
		}
	}
	return tables, loose
}

// lattice is a net's rules drawn on to its edges. A table's cells are made of its slots.
type lattice struct {
	*net
	xs, ys []float64
	slots  [][]word // row by row
}

func (l *lattice) width() int          { return len(l.xs) - 1 }
func (l *lattice) column(c int) extent { return extent{l.xs[c], l.xs[c+1]} }
func (l *lattice) row(r int) extent    { return extent{l.ys[r], l.ys[r+1]} }

// places returns where rules stand. The net's edges count too, since a table may
// have no frame, and a page break leaves it open.
func places(rules []rule, edges extent) (at []float64) {
	for _, r := range rules {
		at = append(at, r.at)
	}
	if edges.from < at[0]-2*thin {
		at = append(at, edges.from)
	}
	if edges.to > slices.Max(at)+2*thin {
		at = append(at, edges.to)
	}
	slices.Sort(at)
	return slices.Compact(at)
}

func slot(at []float64, place float64) int {
	return min(max(sort.SearchFloat64s(at, place)-1, 0), len(at)-2)
}

func (l *lattice) fill(words []word) {
	l.slots = make([][]word, l.width()*(len(l.ys)-1))
	for _, w := range words {
		at := slot(l.ys, w.y.middle())*l.width() + slot(l.xs, w.x.middle())
		l.slots[at] = append(l.slots[at], w)
	}
}

func (p *page) ruledTable(n *net, words []word) *block {
	n.across, n.down = fuse(n.across, 1.5*thin), fuse(n.down, 1.5*thin)
	l := &lattice{net: n, xs: places(n.down, n.x), ys: places(n.across, n.y)}
	if len(words) == 0 || len(l.xs) < 3 || len(l.ys) < 2 || len(l.xs) > mostColumns {
		return nil
	}
	l.fill(words)
	unruled := p.unruledColumns(l)
	if l.xs = slices.Sorted(slices.Values(append(l.xs, unruled...))); len(l.xs) > mostColumns {
		return nil
	}
	l.fill(words)
	table := &block{y: n.y, spaced: len(unruled) > 0}
	for c := range l.width() {
		table.columns = append(table.columns, column{extent: l.column(c)})
	}
	rows := p.mergedCells(l)
	for r, row := range rows {
		split := p.splitRow(row, l.row(r))
		table.rows, table.spaced = append(table.rows, split...), table.spaced || len(split) > 1
	}
	return table
}

// unruledColumns finds the columns of prices whose rule is missing or too faint to see.
func (p *page) unruledColumns(l *lattice) (at []float64) {
	type gutter struct {
		extent
		votes int
	}
	var gutters []gutter
	eachGap := func(visit func(gap extent, left, right piece, known int)) {
		for _, words := range l.slots {
			for _, text := range p.linesOf(words) {
				for i, right := range text.pieces[1:] {
					if gap := (extent{text.pieces[i].x.to, right.x.from}); gap.size() > 0.7*p.em {
						visit(gap, text.pieces[i], right, slices.IndexFunc(gutters, func(g gutter) bool { return g.overlaps(gap) }))
					}
				}
			}
		}
	}
	eachGap(func(gap extent, left, right piece, known int) {
		if !right.figure || len(gutters) > mostColumns {
			return
		}
		if known < 0 {
			known, gutters = len(gutters), append(gutters, gutter{extent: gap})
		}
		if gutters[known].votes++; left.figure && gap.size() > 1.5*p.em {
			gutters[known].votes++
		}
	})
	if gutters = slices.DeleteFunc(gutters, func(g gutter) bool { return g.votes < 2 }); len(gutters) == 0 {
		return nil
	}
	eachGap(func(gap extent, _, _ piece, known int) {
		if known >= 0 {
			gutters[known].extent = extent{max(gap.from, gutters[known].from), min(gap.to, gutters[known].to)}
		}
	})
	for _, g := range gutters {
		at = append(at, g.middle())
	}
	return at
}

// mergedCells joins the slots that nothing parts.
func (p *page) mergedCells(l *lattice) [][]*cell {
	merged, width := newSets(len(l.slots)), l.width()
	for i, words := range l.slots {
		r, c := i/width, i%width
		if c > 0 && !isDrawn(l.down, l.xs[c], l.row(r)) && !p.standApart(l.slots[i-1], words) {
			merged.join(i, i-1)
		}
		if r > 0 && !isDrawn(l.across, l.ys[r], l.column(c)) && (!p.onlyFigures(l.slots[i-width]) || !p.onlyFigures(words)) {
			merged.join(i, i-width)
		}
	}
	made, words := make([]*cell, len(l.slots)), make([][]word, len(l.slots))
	for i := range l.slots {
		first, x, y := merged.find(i), l.column(i%width), l.row(i/width)
		if first == i {
			made[i] = &cell{page: p, x: x, y: y}
		}
		made[i], words[first] = made[first], append(words[first], l.slots[i]...)
		made[i].x, made[i].y = made[i].x.with(x), made[i].y.with(y)
	}
	for i := range words {
		for _, text := range p.linesOf(words[i]) {
			made[i].lines = append(made[i].lines, joined(text.pieces))
		}
	}
	return slices.Collect(slices.Chunk(made, width))
}

func isDrawn(rules []rule, at float64, side extent) bool {
	drawn := 0.0
	for _, r := range within(rules, extent{at, at}) {
		drawn += max(0, r.along.shared(side))
	}
	return drawn >= side.size()/2
}

// standApart reports whether two neighbouring slots hold texts of their own, with a
// clear gutter between them.
func (p *page) standApart(left, right []word) bool {
	if len(left) == 0 || len(right) == 0 {
		return false
	}
	a, b := pieceOf(left), pieceOf(right)
	return b.x.from-a.x.to > 0.7*p.em
}

func (p *page) onlyFigures(words []word) bool {
	lines := p.linesOf(words)
	return len(lines) > 0 && !slices.ContainsFunc(lines, func(l line) bool { return !l.pieces[0].figure })
}

// splitRow makes several rows of one that has many lines of prices and no rules
// between them. A few stacked prices whose labels do not show which is whose stay in
// one cell, as do those with a line of label each.
func (p *page) splitRow(row []*cell, y extent) [][]*cell {
	const mostStacked = 3
	own := func(c *cell) bool { return c.y == y && len(c.lines) > 0 }
	var figures []piece
	for _, c := range row {
		for _, l := range c.lines {
			if own(c) && l.figure {
				figures = append(figures, l)
			}
		}
	}
	anchors := anchorsOf(figures)
	if len(anchors) < 2 {
		return [][]*cell{row}
	}
	var stacks []stack
	uneven := false
	for _, c := range row {
		s := stack{column: column{c.x.grown(-0.4 * p.em), c.hasFigure()}}
		if own(c) && (len(stacks) == 0 || stacks[len(stacks)-1].extent != s.extent) {
			s.lines = c.lines
			uneven = uneven || !s.figures && len(c.lines) > len(anchors) && len(p.textsOf(s, anchors, false)) >= len(anchors)
		}
		stacks = append(stacks, s)
	}
	if len(anchors) <= mostStacked && !uneven {
		return [][]*cell{row}
	}
	rows := p.bodyRows(stacks, anchors)
	for _, made := range rows {
		for c, whole := range row {
			if c > 0 && whole == row[c-1] {
				made[c] = made[c-1]
			} else if !own(whole) && len(whole.lines) > 0 || len(whole.lines) == 1 && !whole.hasFigure() && len(anchors) <= mostStacked {
				made[c] = whole
			}
		}
	}
	return rows
}
