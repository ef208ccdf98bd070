package layout

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf8"
)

// column is where the cells of one column lie.
type column struct {
	extent
	figures bool
}

// spacedBlocks reads lines that no rules divide. Prices that stand apart from other
// text show where the tables are.
func (p *page) spacedBlocks(lines []line) (blocks []*block) {
	done := 0
	for first := 0; first < len(lines); first++ {
		if !startsBody(lines, first) {
			continue
		}
		end := p.bodyEnd(lines, first)
		columns := columnsOf(lines[first:end], nil)
		if !p.isTable(lines[first:end], columns) {
			first = end - 1
			continue
		}
		head, body := p.headOf(lines[done:first], lines[first], columns)
		end += p.labelsBelow(lines[end-1:], columns)
		table := p.spacedTable(lines[done+head:done+body], lines[done+body:end], columns)
		blocks = append(append(blocks, p.paragraphs(lines[done:done+head])...), table)
		done, first = end, end-1
	}
	return append(blocks, p.paragraphs(lines[done:])...)
}

// startsBody reports whether a line has a price, and something else beside it.
func startsBody(lines []line, i int) bool {
	beside := func(n int) bool {
		return n >= 0 && n < len(lines) && lines[n].y.overlaps(lines[i].y) && !lines[n].x().overlaps(lines[i].x())
	}
	return lines[i].hasFigure() && (len(lines[i].pieces) > 1 || beside(i-1) || beside(i+1))
}

// isTable tells a table from sentences in which a typist doubled a space.
func (p *page) isTable(body []line, columns []column) bool {
	if len(columns) > mostColumns {
		return false
	}
	priced := 0
	for _, l := range body {
		if !l.hasFigure() {
			continue
		}
		if priced++; len(l.pieces) != 2 || l.pieces[1].x.from-l.pieces[0].x.to > 1.2*p.em {
			return true
		}
	}
	return priced > 1
}

// figuresFrom returns where a line's first price begins.
func figuresFrom(l line) float64 {
	return l.pieces[slices.IndexFunc(l.pieces, func(p piece) bool { return p.figure })].x.from
}

// isFiller reports whether a piece may stand in place of a price: a dash, an x or a whole number.
func isFiller(p piece) bool { return utf8.RuneCountInString(p.text) <= 3 }

// bodyEnd returns the line after the last with prices before new headings or running text.
func (p *page) bodyEnd(lines []line, first int) int {
	const widestGap, longestLabel = 3.2, 25 // ems; lines
	last, prices := first, figuresFrom(lines[first])
	for i := first + 1; i < len(lines) && i-last < longestLabel && lines[i].y.from-lines[i-1].y.to < widestGap*p.em; i++ {
		switch l := lines[i]; {
		case l.hasFigure() && linesUp(l, lines[last], i == last+1):
			last, prices = i, min(prices, figuresFrom(l))
		case l.hasFigure(), slices.ContainsFunc(l.pieces, func(c piece) bool { return c.x.to > prices && !isFiller(c) && !isRemark(c, lines[last]) }):
			return last + 1
		}
	}
	return last + 1
}

// isRemark reports whether a piece lies in a column of text to the right of the prices.
func isRemark(c piece, priced line) bool {
	end := priced.pieces[len(priced.pieces)-1]
	return !end.figure && !isFiller(end) && c.x.from > end.x.from-c.y.size()
}

// linesUp reports whether a line's prices stand in the columns of the line above.
// Right under it, one that does is enough, as are prices that it left out.
func linesUp(lower, upper line, adjacent bool) bool {
	under, astray := 0, 0
	for _, c := range lower.pieces[:min(len(lower.pieces), mostColumns)] {
		if !c.figure {
			continue
		}
		switch at := slices.IndexFunc(upper.pieces, func(u piece) bool { return u.x.overlaps(c.x) }); {
		case at >= 0 && (upper.pieces[at].figure || isFiller(upper.pieces[at])):
			under++
		case at >= 0 || !adjacent:
			astray++
		}
	}
	return astray == 0 || under > astray || adjacent && under > 0
}

// columnsOf lets narrow cells found the columns, so that a cell across two of them
// does not fuse them. Prices come first, then what stands on their lines.
func columnsOf(body []line, columns []column) []column {
	type founder struct {
		piece
		rank int
	}
	var founders []founder
	for _, l := range body {
		priced := l.hasFigure()
		for _, c := range l.pieces {
			rank := 2
			if c.figure {
				rank = 0
			} else if priced {
				rank = 1
			}
			founders = append(founders, founder{c, rank})
		}
	}
	slices.SortStableFunc(founders, func(a, b founder) int { return cmp.Or(a.rank-b.rank, cmp.Compare(a.x.size(), b.x.size())) })
	for _, c := range founders {
		switch under := columnsUnder(columns, c.x); {
		case len(columns) > mostColumns:
			return columns
		case len(under) == 0:
			columns = append(columns, column{c.x, c.figure})
		case len(under) == 1:
			columns[under[0]].extent = columns[under[0]].with(c.x)
		}
	}
	slices.SortFunc(columns, func(a, b column) int { return cmp.Compare(a.from, b.from) })
	return columns
}

func columnsUnder(columns []column, x extent) (under []int) {
	for i, c := range columns {
		if c.overlaps(x) {
			under = append(under, i)
		}
	}
	return under
}

// columnOf returns the first column under x, or else the nearest.
func columnOf(columns []column, x extent) int {
	nearest := 0
	for i, c := range columns {
		if c.overlaps(x) {
			return i
		} else if c.shared(x) > columns[nearest].shared(x) {
			nearest = i
		}
	}
	return nearest
}

func firstFigures(columns []column) int {
	return slices.IndexFunc(columns, func(c column) bool { return c.figures })
}

// labelsBelow counts the lines after the first, a table's last with prices, that
// finish its labels.
func (p *page) labelsBelow(lines []line, columns []column) (count int) {
	prices := columns[firstFigures(columns)].from
	for i, l := range lines[1:] {
		first := l.pieces[0]
		goesOn := startsLower(first.text) || first.text != "" && first.text[0] == '(' || l.y.overlaps(lines[i].y) || endsOpen.MatchString(lines[i].pieces[0].text) ||
			first.x.from > columns[0].to
		if l.x().to > prices || l.y.from-lines[i].y.to > 0.6*p.em || !goesOn && len(l.pieces) == 1 && (i == 0 || !lines[i].y.overlaps(lines[i-1].y)) {
			break
		}
		count++
	}
	return count
}

// headOf finds, in the lines above a table's first prices, where its headings begin
// and where they give way to the first row's labels.
func (p *page) headOf(above []line, first line, columns []column) (head, body int) {
	const mostLines, widestGap = 24, 2.6
	prices := max(0, firstFigures(columns))
	labelsEnd := math.Inf(-1)
	if prices > 0 {
		labelsEnd = columns[prices-1].to
	}
	head, body = len(above), len(above)
	headed, below := false, first
	for i := len(above) - 1; i >= max(0, len(above)-mostLines); i-- {
		l := above[i]
		gap, overPrices := below.y.from-l.y.to, l.x().to > (max(labelsEnd, columns[prices].from-4*p.em)+columns[prices].from)/2
		caption := len(l.pieces) == 1 && overPrices && (l.x().from < labelsEnd-p.em || prices == 0 && l.x().from < columns[0].from-4*p.em)
		if gap > widestGap*p.em || caption && !p.headsColumns(l, columns) || l.hasFigure() {
			break
		}
		switch {
		case overPrices && !headed:
			head, body, headed = i, i+1, true
		case overPrices, headed && head == i+1 && (l.y.overlaps(below.y) || gap < 0.6*p.em && startsLower(below.pieces[0].text) && below.x().from < labelsEnd):
			head = i
		case !headed && head == i+1 && (l.y.overlaps(below.y) || gap < 0.6*p.em && l.x().from > columns[0].to):
			head, body = i, i
		}
		below = l
	}
	for headed && body < len(above) && p.finishesHeading(above[head:body], above[body], append(above[body+1:len(above):len(above)], first)[0]) {
		body++
	}
	return head, body
}

// headsColumns reports whether one long piece is really a row of headings set closely.
func (p *page) headsColumns(l line, columns []column) bool {
	return len(p.cutHeading(l.pieces[0], columns)) > 2
}

// finishesHeading reports whether a line under the headings is the rest of a label
// column's, and not the start of the first row.
func (p *page) finishesHeading(head []line, l, next line) bool {
	last := head[len(head)-1]
	gap, below := l.y.from-last.y.to, next.y.from-l.y.to
	if parts(p.across, extent{last.y.middle(), l.y.middle()}, l.x().middle()) {
		return false
	}
	return gap < 0 || gap < 0.6*p.em && (gap < below-0.15*p.em && startsLower(l.pieces[0].text) || gap <= below+0.1*p.em && startsLower(l.pieces[0].text) && !startsLower(next.pieces[0].text))
}

func (p *page) spacedTable(head, body []line, columns []column) *block {
	columns = columnsOf(body, columns)
	stacks := make([]stack, len(columns))
	var figures []piece
	for _, l := range body {
		from := 0
		for i, c := range l.pieces {
			if c.figure {
				figures = append(figures, c)
			}
			if at := columnOf(columns, c.x); i+1 == len(l.pieces) || columnOf(columns, l.pieces[i+1].x) != at {
				stacks[at].lines, from = append(stacks[at].lines, joined(l.pieces[from:i+1])), i+1
			}
		}
		if n := len(l.pieces); n > 1 && !l.hasFigure() && isFiller(l.pieces[n-1]) && columns[columnOf(columns, l.pieces[n-1].x)].figures {
			figures = append(figures, l.pieces[n-1])
		}
	}
	for c := range stacks {
		stacks[c].column = columns[c]
	}
	y := body[0].y.with(body[len(body)-1].y)
	if len(head) > 0 {
		y = y.with(head[0].y)
	}
	return &block{y: y, columns: columns, spaced: true, rows: append(p.headRows(head, columns), p.bodyRows(stacks, anchorsOf(figures))...)}
}
