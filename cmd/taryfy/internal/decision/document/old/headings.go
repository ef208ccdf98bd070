package old

import (
	"math"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// addHead adds a table's headings, each in every column that it stands over. A
// page does not record that, so it is told from how headings are centred.
func addHead(b *builder, boxes []box, columns []column) {
	tiers := tiersOf(boxes)
	rows := make([][]string, len(tiers))
	columns = slices.Clone(columns)
	// Lower headings show where a column's middle is better than its prices do.
	for t, tier := range slices.Backward(tiers) {
		rows[t] = make([]string, len(columns))
		for i, span := range spansOf(tier, columns) {
			for _, c := range span {
				if rows[t][c] != "" {
					rows[t][c] += " "
				}
				rows[t][c] += tier[i].text
			}
			if len(span) == 1 && len(columnsUnder(columns, tier[i].x)) <= 1 {
				columns[span[0]].extent = columns[span[0]].with(tier[i].x)
			}
		}
	}
	firstPrice := max(0, slices.IndexFunc(columns, func(c column) bool { return c.prices }))
	for t, row := range rows {
		// A line with headings of labels alone would look like a title.
		if t+1 < len(rows) && t > 0 && strings.Join(row[firstPrice:], "") == "" {
			for c := range firstPrice {
				rows[t+1][c] = strings.TrimSpace(row[c] + " " + rows[t+1][c])
			}
			continue
		}
		b.add(tiers[t][0].line, row...)
	}
}

// tiersOf sorts headings into rows, each from left to right.
func tiersOf(boxes []box) []band {
	var tiers []band
	var shared extent
	for _, b := range boxes {
		if len(tiers) == 0 || !shared.meets(b.y) || len(tiers[len(tiers)-1]) >= MaxColumns {
			tiers, shared = append(tiers, nil), b.y
		}
		tiers[len(tiers)-1] = append(tiers[len(tiers)-1], b)
		shared.to = min(shared.to, b.y.to)
	}
	for _, tier := range tiers {
		slices.SortStableFunc(tier, byLeft)
	}
	return tiers
}

// spansOf returns the columns of each heading in a tier.
func spansOf(tier band, columns []column) [][]int {
	spans := make([][]int, len(tier))
	var priced, over []int // the columns of prices, and the headings above them
	for c := range columns {
		if columns[c].prices {
			priced = append(priced, c)
		}
	}
	flush := func(heading box, under []int) bool {
		return len(under) > 0 && math.Abs(heading.x.from-columns[under[0]].from) < charWidth/2
	}
	flushLeft := true
	for i, heading := range tier {
		spans[i] = []int{columnOf(columns, extent{heading.x.middle(), heading.x.middle()})}
		under := columnsUnder(columns, heading.x)
		if len(under) > 0 && (heading.x.from < columns[under[0]].middle() && !columns[under[0]].prices || flush(heading, under)) {
			spans[i] = under[:1]
		}
		if columns[spans[i][0]].prices || len(under) > 0 && columns[under[0]].prices {
			over, flushLeft = append(over, i), flushLeft && flush(heading, under)
		}
	}
	if flushLeft {
		return spans // each stands in its first column, as in a spreadsheet
	}
	if first := oneEach(tier, columns, priced); first >= 0 {
		for i := first; i < len(tier); i++ {
			spans[i] = []int{priced[0] + i - first}
		}
		return spans
	}
	if len(over) > 1 && !centredOnOne(tier, over, columns, spans) && sharesEvenly(tier, over, columns, priced) {
		for n, i := range over {
			each := len(priced) / len(over)
			spans[i] = priced[n*each : (n+1)*each]
		}
		return spans
	}
	for n, i := range over {
		free := priced
		if n+1 < len(over) {
			next := tier[over[n+1]].x
			free = slices.DeleteFunc(slices.Clone(free), func(c int) bool { return columns[c].to > next.from })
		}
		if span := centredSpan(tier[i].x, columns, free); len(span) > 0 {
			spans[i] = span
			priced = priced[slices.Index(priced, span[len(span)-1])+1:]
		}
	}
	return spans
}

// oneEach returns where a tier's headings begin that number as many as the
// columns from the first prices on, or -1. Then their alignment does not matter.
func oneEach(tier band, columns []column, priced []int) int {
	if len(priced) == 0 || priced[0] == 0 {
		return -1
	}
	first := len(tier) - (len(columns) - priced[0])
	if labels := columns[priced[0]-1]; first < 0 || tier[first].x.middle() < labels.to || tier[first].x.from < labels.middle() || first > 0 && tier[first-1].x.from > labels.to {
		return -1
	}
	return first
}

// centredOnOne reports whether each heading is a line of one column's own.
func centredOnOne(tier band, over []int, columns []column, spans [][]int) bool {
	return !slices.ContainsFunc(over, func(i int) bool {
		said := phrase.Read(tier[i].text)
		return math.Abs(columns[spans[i][0]].middle()-tier[i].x.middle()) > 2*charWidth || said.Period != phrase.Period{}
	})
}

// sharesEvenly reports whether each heading lies over an equal share of the columns.
func sharesEvenly(tier band, over []int, columns []column, priced []int) bool {
	if len(priced) < len(over) || len(priced)%len(over) != 0 {
		return false
	}
	each := len(priced) / len(over)
	for n, i := range over {
		if !columns[priced[n*each]].with(columns[priced[(n+1)*each-1]].extent).overlaps(tier[i].x) {
			return false
		}
	}
	return true
}

// centredSpan returns the longest run of free columns that x is centred over, or
// else the free columns under it.
func centredSpan(x extent, columns []column, free []int) []int {
	const tolerance, longestSkip = 1.5 * charWidth, 16
	for first := range min(len(free), longestSkip) {
		for last := len(free) - 1; last >= first; last-- {
			if math.Abs(columns[free[first]].with(columns[free[last]].extent).middle()-x.middle()) <= tolerance {
				return free[first : last+1]
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(free), func(c int) bool { return !columns[c].overlaps(x) })
}
