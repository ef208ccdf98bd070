package old

import (
	"cmp"
	"math"
	"slices"
)

// column is where the cells of one column lie.
type column struct {
	extent
	prices bool
}

// columnsOf lets narrow cells found the columns, so that a cell across two of
// them does not fuse them.
func columnsOf(body []band) []column {
	var cells []box
	for _, boxes := range body {
		if boxes.hasPrices() {
			cells = append(cells, boxes...)
		}
	}
	slices.SortStableFunc(cells, func(a, b box) int { return cmp.Compare(a.x.size(), b.x.size()) })
	var columns []column
	for _, cell := range cells {
		switch under := columnsUnder(columns, cell.x); {
		case len(columns) > MaxColumns:
			return columns
		case len(under) == 0:
			columns = append(columns, column{cell.x, cell.price})
		case len(under) == 1:
			columns[under[0]] = column{columns[under[0]].with(cell.x), columns[under[0]].prices || cell.price}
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
	if under := columnsUnder(columns, x); len(under) > 0 {
		return under[0]
	}
	nearest := 0
	for i, c := range columns {
		if math.Abs(c.middle()-x.middle()) < math.Abs(columns[nearest].middle()-x.middle()) {
			nearest = i
		}
	}
	return nearest
}

// stretch is rows of a table whose columns keep their places.
type stretch struct {
	bands   []band
	columns []column
}

// stretchesOf cuts a table's body where its prices move sideways, as they do from
// page to page in extracted text, provided that every part has the same columns.
func stretchesOf(body []band) (parts []stretch) {
	from, last := 0, 0
	for i := 1; i <= len(body); i++ {
		if i < len(body) && !body[i].hasPrices() {
			continue
		}
		if i == len(body) || hasMoved(body[i], body[last]) {
			parts, from = append(parts, stretch{body[from:i], columnsOf(body[from:i])}), i
		}
		last = i
	}
	widest := slices.MaxFunc(parts, func(a, b stretch) int { return len(a.columns) - len(b.columns) }).columns
	for i, part := range parts {
		// A short part may lack the labels that stand once for several rows.
		absent := slices.Repeat([]column{{extent: extent{math.Inf(-1), -pagePitch}}}, len(widest)-len(part.columns))
		parts[i].columns = slices.Concat(absent, part.columns)
		if !slices.EqualFunc(parts[i].columns, widest, func(a, b column) bool { return a.prices == b.prices }) {
			return []stretch{{body, columnsOf(body)}}
		}
	}
	return parts
}

// hasMoved reports whether a band has as many prices as the one above, but not
// each under its own.
func hasMoved(lower, upper band) bool {
	places := func(b band) (prices []extent) {
		for _, cell := range slices.SortedStableFunc(slices.Values(b), byLeft) {
			if cell.price && (len(prices) == 0 || !prices[len(prices)-1].overlaps(cell.x)) {
				prices = append(prices, cell.x)
			}
		}
		return prices
	}
	now, before := places(lower), places(upper)
	return len(now) == len(before) && !slices.EqualFunc(now, before, extent.overlaps)
}
