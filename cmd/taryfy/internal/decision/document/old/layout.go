package old

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// band is boxes that stand side by side: a paragraph, or rows of a table that a
// tall cell ties together.
type band []box

func (b band) hasPrices() bool {
	return len(b) > 1 && slices.ContainsFunc(b, func(c box) bool { return c.price })
}

func bandsOf(boxes []box) []band {
	var bands []band
	var reach extent
	for _, b := range boxes {
		if len(bands) == 0 || !reach.meets(b.y) {
			bands, reach = append(bands, nil), b.y
		}
		bands[len(bands)-1] = append(bands[len(bands)-1], b)
		reach = reach.with(b.y)
	}
	return bands
}

// readBoxes rebuilds paragraphs and tables from boxes sorted from the top down.
func readBoxes(b *builder, boxes []box) {
	bands := attachLabels(bandsOf(boxes))
	for len(bands) > 0 && b.err == nil {
		first := slices.IndexFunc(bands, band.hasPrices)
		if first < 0 {
			addPlain(b, bands)
			return
		}
		head, end := headStart(bands, first), bodyEnd(bands, first)
		addPlain(b, bands[:head])
		stretches := stretchesOf(bands[first:end])
		if len(stretches[0].columns) > MaxColumns {
			b.fail(errColumns)
			return
		}
		addHead(b, slices.Concat(bands[head:first]...), stretches[0].columns)
		added := len(b.rows)
		for _, part := range stretches {
			addBody(b, part.bands, part.columns)
		}
		for i := range b.rows[added:] {
			b.rows[added+i].Spaced = true
		}
		bands = bands[end:]
	}
}

func addPlain(b *builder, bands []band) {
	for _, boxes := range bands {
		slices.SortStableFunc(boxes, byLeft)
		cells := make([]string, len(boxes))
		for i, cell := range boxes {
			cells[i] = cell.text
		}
		b.add(boxes[0].line, cells...)
	}
}

func firstPriceLeft(boxes band) float64 {
	left := math.Inf(1)
	for _, b := range boxes {
		if b.price {
			left = min(left, b.x.from)
		}
	}
	return left
}

// headStart returns the first band of the headings above the prices in bands[first].
func headStart(bands []band, first int) int {
	const mostBands, widestGap = 10, 3 * lineHeight
	start, prices := first, firstPriceLeft(bands[first])
	labelsEnd := slices.MinFunc(bands[first], byLeft).x.to
	for i := first - 1; i >= max(0, first-mostBands); i-- {
		top := bands[i][0]
		apart := bands[i+1][0].y.from-slices.MaxFunc(bands[i], func(a, b box) int { return cmp.Compare(a.y.to, b.y.to) }).y.to > widestGap
		caption := len(bands[i]) == 1 && top.x.from < labelsEnd && top.x.to > prices
		if start < first && (caption || apart && top.line == bands[i+1][0].line) {
			break
		}
		if len(bands[i]) > 1 && slices.ContainsFunc(bands[i], func(b box) bool { return b.x.to > prices }) ||
			start < first && top.x.from > prices-lineHeight*2 {
			start = i
		}
	}
	return start
}

// bodyEnd returns the band after the last one with prices before new headings.
func bodyEnd(bands []band, first int) int {
	end, last, prices := first+1, first, firstPriceLeft(bands[first])
	for i := end; i < len(bands); i++ {
		over := func(b box) bool { return b.x.to > prices && !phrase.IsNoCharge(b.text) && !phrase.IsWhole(b.text) }
		switch {
		case bands[i].hasPrices():
			if parted := i > end || bands[i][0].y.from-bands[i-1][0].y.from > pagePitch/2; parted && !linesUp(bands[i], bands[last]) {
				return end
			}
			end, last = i+1, i
		case len(bands[i]) > 1 && slices.ContainsFunc(bands[i], over) && !isFooter(bands, i):
			return end
		case len(bands[i]) > 1 && i == end:
			end++
		}
	}
	return end
}

// linesUp reports whether every price of a band lies under a cell of the one above.
func linesUp(lower, upper band) bool {
	lower, upper = lower[:min(len(lower), MaxColumns)], upper[:min(len(upper), MaxColumns)]
	return !slices.ContainsFunc(lower, func(b box) bool {
		return b.price && !slices.ContainsFunc(upper, func(u box) bool { return u.x.overlaps(b.x) && u.x.from >= firstPriceLeft(upper) })
	})
}

// isFooter reports whether a band closes a page and prices go on overleaf.
func isFooter(bands []band, i int) bool {
	return i+1 < len(bands) && bands[i+1][0].y.from-bands[i][0].y.from > pagePitch/2 && bands[i+1].hasPrices()
}

func addBody(b *builder, body []band, columns []column) {
	for _, boxes := range gatherStrays(body) {
		if len(boxes) == 1 && !boxes[0].price {
			b.add(boxes[0].line, boxes[0].text)
			continue
		}
		for _, row := range rowsOf(joinGroupWords(boxes)) {
			cells := make([]string, len(columns))
			for _, cell := range row {
				if at := columnOf(columns, cell.x); len(cells[at]) < longestBox {
					cells[at] = strings.TrimSpace(cells[at] + " " + cell.text)
				}
			}
			b.add(row[0].line, cells...)
		}
	}
}

// rowsOf makes a row of each line of prices in a band, and gives every other
// box to one of those rows.
func rowsOf(boxes band) []band {
	var lines []extent
	for _, b := range boxes {
		if b.price && (len(lines) == 0 || !lines[len(lines)-1].meets(b.y)) {
			lines = append(lines, b.y)
		}
	}
	rows := make([]band, max(1, len(lines)))
	for _, b := range boxes {
		// The first line of prices that does not end above the box, or else the last.
		at, _ := slices.BinarySearchFunc(lines, b.y, func(line, y extent) int {
			if line.meets(y) || line.from >= y.from {
				return 1
			}
			return -1
		})
		if at == len(lines) || at > 0 && !lines[at].meets(b.y) && b.y.from-lines[at-1].to <= lines[at].from-b.y.to+1 {
			at = max(0, at-1)
		}
		named := func(other box) bool { return other.x.overlaps(b.x) && phrase.IsItem(other.text) }
		if at+1 < len(rows) && !lines[at].meets(b.y) && beginsItem(b) && slices.ContainsFunc(rows[at], named) {
			at++ // a second item between two lines of prices is the lower one's
		}
		rows[at] = append(rows[at], b)
	}
	return slices.DeleteFunc(rows, func(row band) bool { return len(row) == 0 })
}
