package old

import (
	"math"
	"slices"
)

// grid is a table that is drawn with lines, so that its cells need no guessing.
type grid struct {
	y     extent
	cells []box
	sides []float64
}

// gridsOf takes a page's ruled tables out of its words.
func gridsOf(words []box, lines rules) (grids []grid, rest []box) {
	const longestTitle = 60 // words
	type place struct{ x, y extent }
	inside := map[place][]box{}
	var cells []box
	places := make([]place, len(words))
	for i, word := range words {
		if x, y, found := lines.cellOf(word); found {
			places[i] = place{x, y}
			if inside[places[i]] == nil {
				cells = append(cells, box{x: x, y: y, line: word.line})
			}
			inside[places[i]] = append(inside[places[i]], word)
		}
	}
	slices.SortStableFunc(cells, byTop)
	afterTitle := false
	for _, cell := range cells {
		// A cell across the whole width may part two tables with different columns.
		left, _ := around(lines.down, cell.x.from-thin, cell.y.middle())
		_, right := around(lines.down, cell.x.to+thin, cell.y.middle())
		title := math.IsInf(left.at, 0) && math.IsInf(right.at, 0)
		if len(grids) == 0 || title || afterTitle || cell.y.from > grids[len(grids)-1].y.to+thin {
			grids = append(grids, grid{y: cell.y})
		}
		afterTitle = title
		g := &grids[len(grids)-1]
		g.y, g.cells = g.y.with(cell.y), append(g.cells, cell)
	}
	taken := map[place]bool{}
	grids = slices.DeleteFunc(grids, func(g grid) bool {
		if len(g.cells) == 1 && len(inside[place{g.cells[0].x, g.cells[0].y}]) > longestTitle {
			return true // a frame around paragraphs
		}
		for i, cell := range g.cells {
			pieces := joinWords(inside[place{cell.x, cell.y}])
			if holdsTable(pieces) {
				return true
			}
			g.cells[i].text = textOf(pieces)
		}
		for _, cell := range g.cells {
			taken[place{cell.x, cell.y}] = true
		}
		return false
	})
	for i := range grids {
		for _, side := range lines.down {
			if side.along.meets(grids[i].y) {
				grids[i].sides = append(grids[i].sides, side.at)
			}
		}
		grids[i].sides = slices.Compact(grids[i].sides)
	}
	for i, word := range words {
		if !taken[places[i]] {
			rest = append(rest, word)
		}
	}
	return grids, rest
}

// holdsTable reports whether a cell is only a frame, with no lines between the
// rows or columns of prices inside it.
func holdsTable(pieces []box) bool {
	const mostPrices = 3
	prices := 0
	for i, piece := range pieces {
		if piece.price {
			if prices++; prices > mostPrices || i > 0 && pieces[i-1].y.meets(piece.y) && piece.x.from-pieces[i-1].x.to > lineHeight {
				return true
			}
		}
	}
	return false
}

func textOf(pieces []box) string {
	if len(pieces) == 0 {
		return ""
	}
	whole := pieces[0]
	for _, piece := range pieces[1:] {
		if len(whole.text) < longestBox {
			whole.absorbLine(piece)
		}
	}
	return whole.text
}

// addTo adds a row for each height at which cells begin. A merged cell stands in
// every row and column that it covers.
func (g grid) addTo(b *builder) {
	if len(g.sides) > MaxColumns {
		b.fail(errColumns)
		return
	}
	var open []box
	for next := 0; next < len(g.cells) && b.err == nil; {
		top := g.cells[next].y.from
		open = slices.DeleteFunc(open, func(cell box) bool { return cell.y.to <= top+thin })
		for ; next < len(g.cells) && g.cells[next].y.from <= top+thin; next++ {
			open = append(open, g.cells[next])
		}
		row := make([]string, max(1, len(g.sides)-1))
		for _, cell := range open {
			from, _ := slices.BinarySearch(g.sides, cell.x.from)
			to, _ := slices.BinarySearch(g.sides, cell.x.to)
			for c := from; c < min(to, len(row)); c++ {
				row[c] = cell.text
			}
		}
		if page := g.cells[0].line; !b.extendRow(page, row) {
			b.add(page, row...)
		}
	}
}
