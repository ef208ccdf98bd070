package layout

import (
	"math"
	"regexp"
	"slices"
	"strings"
)

// span is the columns from first up to end.
type span struct{ first, end int }

// headRows puts each heading in every column that it stands over. A page does not
// record that, so it is told from how the headings are aligned.
func (p *page) headRows(head []line, columns []column) [][]*cell {
	rows, spans := make([][]*cell, len(head)), map[*cell]span{}
	columns = slices.Clone(columns)
	below := make([]*cell, len(columns)) // the highest heading so far in each column
	for t, l := range slices.Backward(head) {
		var tier []piece
		for _, heading := range l.pieces[:min(len(l.pieces), mostColumns)] {
			tier = append(tier, p.cutHeading(heading, columns)...)
		}
		rows[t] = make([]*cell, len(columns))
		for i, s := range p.spansOf(tier, columns, below, t > 0 && isLastLine(head[t-1], l, below)) {
			made := below[s.first]
			switch {
			case rows[t][s.first] != nil:
				made = rows[t][s.first]
				made.lines[0] = joined([]piece{made.lines[0], tier[i]})
			case made != nil && spans[made] == s && made.y.from-tier[i].y.to < 0.6*p.em:
				made.lines = slices.Insert(made.lines, 0, tier[i])
			default:
				made = p.cellOf(tier[i])
			}
			made.x, made.y, spans[made] = made.x.with(tier[i].x), made.y.with(tier[i].y), s
			for c := s.first; c < s.end; c++ {
				rows[t][c], below[c] = made, made
			}
			// A heading shows where its column is better than the prices do.
			if s.end-s.first == 1 && len(columnsUnder(columns, tier[i].x)) <= 1 {
				columns[s.first].extent = columns[s.first].with(tier[i].x)
			}
		}
	}
	p.fillHead(rows, columns)
	return rows
}

// fillHead stretches each heading over the empty lines above it, then over those below.
func (p *page) fillHead(rows [][]*cell, columns []column) {
	for t, row := range slices.Backward(rows) {
		for c := range row {
			if row[c] == nil && t+1 < len(rows) {
				row[c] = rows[t+1][c]
			}
		}
	}
	for t, row := range rows {
		for c := range row {
			if row[c] == nil && t > 0 {
				row[c] = rows[t-1][c]
			}
		}
		p.fillGaps(row, func(c int) extent { return columns[c].extent })
	}
}

var numeral = regexp.MustCompile(`\d+|^[IVX]+$`)

// shapeOf is a text with its numbers made alike, as those of parallel headings are.
func shapeOf(words []word) string {
	shapes := make([]string, len(words))
	for i, w := range words {
		shapes[i] = numeral.ReplaceAllString(w.text, "0")
	}
	return strings.Join(shapes, " ")
}

// cutHeading parts the headings of narrow columns, which may be only a space apart:
// where the wording repeats, or where a gap wider than the others lies between columns.
func (p *page) cutHeading(heading piece, columns []column) (headings []piece) {
	words := heading.words
	if len(words) > 4*mostColumns || len(columnsUnder(columns, heading.x.grown(p.em))) < 2 {
		return []piece{heading}
	}
	for size := 1; size <= len(words)/2; size++ {
		if len(words)%size == 0 && shapeOf(words[size:]) == shapeOf(words[:len(words)-size]) {
			for part := range slices.Chunk(words, size) {
				headings = append(headings, p.cutHeading(pieceOf(part), columns)...)
			}
			return headings
		}
	}
	narrowest := math.Inf(1)
	for i, w := range words[1:] {
		narrowest = min(narrowest, w.x.from-words[i].x.to)
	}
	oneEach := len(columnsUnder(columns, heading.x)) == len(words) && !slices.ContainsFunc(words, func(w word) bool {
		c := columns[columnOf(columns, w.x)]
		return !c.figures || !c.holds(w.x.middle())
	})
	from := 0
	for i := 1; i <= len(words); i++ {
		if i < len(words) && !oneEach {
			gap := extent{words[i-1].x.to, words[i].x.from}
			left, right := pieceOf(words[from:i]), pieceOf(words[i:])
			if gap.size() < narrowest+0.15*p.em || columnOf(columns, extent{left.x.middle(), left.x.middle()}) >= columnOf(columns, extent{right.x.middle(), right.x.middle()}) ||
				slices.ContainsFunc(columns, func(c column) bool { return c.from < gap.from && gap.to < c.to }) {
				continue
			}
		}
		headings, from = append(headings, pieceOf(words[from:i])), i
	}
	return headings
}

// isLastLine reports whether a line only ends some of the headings in the line above.
func isLastLine(above, l line, below []*cell) bool {
	return len(above.pieces) > len(l.pieces) && !slices.ContainsFunc(below, func(c *cell) bool { return c != nil && c.x.to > l.x().from })
}

// spansOf returns the columns of each heading in a line.
func (p *page) spansOf(tier []piece, columns []column, below []*cell, lastLine bool) []span {
	spans, prices := make([]span, len(tier)), firstFigures(columns)
	over := 0 // the first heading above the prices
	for i, heading := range tier {
		at := columnOf(columns, extent{heading.x.middle(), heading.x.middle()})
		under := columnsUnder(columns, heading.x)
		if len(under) > 0 && (!slices.Contains(under, at) || math.Abs(heading.x.from-columns[under[0]].from) < 0.2*p.em) {
			at = under[0]
		}
		if spans[i] = (span{at, at + 1}); at < prices {
			over = i + 1
		}
	}
	tier, priced, count := tier[over:], spans[over:], len(columns)-prices
	switch {
	case len(tier) == 0, len(tier) > count:
	case len(tier) == count:
		for i := range priced {
			priced[i] = span{prices + i, prices + i + 1}
		}
	case lastLine, p.areOwnLines(tier, priced, columns, below):
	case count%len(tier) == 0 && p.shareEvenly(tier, columns[prices:], count/len(tier)):
		for i, each := 0, count/len(tier); i < len(tier); i++ {
			priced[i] = span{prices + i*each, prices + (i+1)*each}
		}
	default:
		free := span{prices, len(columns)}
		for i, heading := range tier {
			if free.end = len(columns); i+1 < len(tier) {
				free.end = min(priced[i+1].first, columnOf(columns, tier[i+1].x))
			}
			priced[i] = p.alignedSpan(heading.x, columns, free, priced[i])
			free.first = priced[i].end
		}
	}
	return spans
}

// areOwnLines reports whether each heading is the first line of the one under it,
// and so of one column's alone.
func (p *page) areOwnLines(tier []piece, spans []span, columns []column, below []*cell) bool {
	for i, heading := range tier {
		at := spans[i].first
		rest := below[at]
		if rest == nil || len(columnsUnder(columns, heading.x)) > 1 || rest.y.from-heading.y.to > 0.6*p.em {
			return false
		}
		next := rest.lines[0]
		aligned := next.x.misalignment(heading.x) < 0.35*p.em
		// Headings that all begin small, such as "netto" and "brutto", are whole.
		capitals := slices.ContainsFunc(below, func(c *cell) bool {
			return c != nil && c != rest && columns[columnOf(columns, c.x)].figures && !startsLower(c.lines[0].text) && shapeOf(c.lines[0].words) != shapeOf(next.words) && c.lines[0].y.overlaps(next.y)
		})
		if !aligned || !startsLower(next.text) || !capitals {
			return false
		}
	}
	return true
}

// shareEvenly reports whether each heading stands in the middle, or at the start, of
// an equal share of the columns.
func (p *page) shareEvenly(tier []piece, columns []column, each int) bool {
	parallel := len(tier) > 1 && !slices.ContainsFunc(tier, func(h piece) bool { return shapeOf(h.words) != shapeOf(tier[0].words) })
	for i, heading := range tier {
		share := columns[i*each].with(columns[(i+1)*each-1].extent)
		centred := math.Abs(share.middle()-heading.x.middle()) < max(p.em, share.size()/6)
		if !centred && math.Abs(share.from-heading.x.from) > 0.6*p.em && (!parallel || !share.grown(p.em).overlaps(heading.x)) {
			return false
		}
	}
	return true
}

// alignedSpan returns the longest run of free columns that x is centred over, or
// else the free columns under it.
func (p *page) alignedSpan(x extent, columns []column, free, nearest span) span {
	for size := free.end - free.first; size > 0; size-- {
		for first := free.first; first+size <= free.end; first++ {
			if math.Abs(columns[first].with(columns[first+size-1].extent).middle()-x.middle()) <= 0.8*p.em {
				return span{first, first + size}
			}
		}
	}
	for _, c := range columnsUnder(columns, x) {
		if c >= free.first && c < free.end {
			nearest = span{min(nearest.first, c), max(nearest.end, c+1)}
		}
	}
	return nearest
}
