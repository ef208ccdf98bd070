package layout

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// marginOf returns where the page's lines wrap, or infinity if too few show it.
func (p *page) marginOf(lines []line) float64 {
	var ends []float64
	for _, l := range lines {
		if len(l.pieces) == 1 {
			ends = append(ends, l.x().to)
		}
	}
	slices.Sort(ends)
	if n := len(ends); n >= 4 && ends[n-1]-ends[n-4] < 4*p.em {
		return ends[n-2]
	}
	return math.Inf(1)
}

// paragraphs joins wrapped lines. Texts that stand side by side, row under row, make a table.
func (p *page) paragraphs(lines []line) (blocks []*block) {
	var open []*cell
	flush := func() {
		if len(open) == 0 {
			return
		}
		slices.SortStableFunc(open, func(a, b *cell) int { return cmp.Compare(a.x.from, b.x.from) })
		row := &block{y: open[0].y, rows: [][]*cell{open}, spaced: true}
		for _, c := range open {
			row.y, row.columns = row.y.with(c.y), append(row.columns, column{extent: c.x})
		}
		if n := len(blocks) - 1; n >= 0 && row.isTable() && slices.EqualFunc(blocks[n].columns, row.columns, p.areAligned) {
			blocks[n].rows, blocks[n].y = append(blocks[n].rows, open), blocks[n].y.with(row.y)
		} else {
			blocks = append(blocks, row)
		}
		open = nil
	}
	for _, l := range lines {
		pieces := p.farApart(l)
		onto := p.continued(open, pieces)
		if onto == nil {
			flush()
		}
		for i, piece := range pieces {
			if onto != nil && onto[i] != nil {
				onto[i].add(piece)
			} else {
				open = append(open, p.cellOf(piece))
			}
		}
	}
	flush()
	for _, b := range blocks {
		if len(b.rows) == 1 { // with no row under it, it is a sentence with gaps, or a letterhead
			for _, c := range b.rows[0][1:] {
				b.rows[0][0].add(c.lines...)
			}
			b.rows[0], b.columns = b.rows[0][:1], b.columns[:1]
		}
	}
	return blocks
}

// areAligned reports whether two texts share their left edge, their middle or their right edge.
func (p *page) areAligned(a, b column) bool { return a.misalignment(b.extent) < 0.4*p.em }

// farApart joins a line's pieces but where the gap is too wide for a sentence.
func (p *page) farApart(l line) (pieces []piece) {
	from := 0
	for i := 1; i <= len(l.pieces); i++ {
		if i == len(l.pieces) || l.pieces[i].x.from-l.pieces[i-1].x.to > 1.4*p.em && len(l.pieces) <= mostColumns && (i > 1 || !listMark.MatchString(l.pieces[0].text)) {
			pieces, from = append(pieces, joined(l.pieces[from:i])), i
		}
	}
	return pieces
}

// continued returns the open cell that each piece goes on, nil for a piece that
// stands beside them all; or nil if the line begins something new.
func (p *page) continued(open []*cell, pieces []piece) []*cell {
	if len(open) == 0 || len(open)+len(pieces) > mostColumns {
		return nil
	}
	onto, tied := make([]*cell, len(pieces)), false
	for i, piece := range pieces {
		for _, c := range open {
			if !c.x.overlaps(piece.x) {
				tied = tied || c.y.overlaps(piece.y)
				continue
			}
			if onto[i] != nil || slices.Contains(onto, c) || !p.wraps(c, piece, len(open) > 1 || len(pieces) > 1) {
				return nil
			}
			onto[i], tied = c, true
		}
	}
	if !tied {
		return nil
	}
	return onto
}

var (
	endsInAmount = regexp.MustCompile(`\d[,.]\d\d(?: ?\S+){0,3}$`)
	// No label or sentence ends in a comma, a hyphen or a word as short as a preposition.
	endsOpen = regexp.MustCompile(`(?:\pL[,-]|(?:^| )(?:[a-km-z]|[a-z][aeod]|dla|bez|dnia|oraz))$`)
)

// wraps reports whether a line is the rest of a paragraph, or of a narrow cell.
func (p *page) wraps(above *cell, lower piece, narrow bool) bool {
	const shortestWrapped, longestParagraph = 45, 200 // letters; lines
	upper := above.last()
	size := min(upper.y.size(), lower.y.size())
	gap, leading := lower.y.from-upper.y.to, size
	if n := len(above.lines); n > 1 {
		leading = upper.y.from - above.lines[n-2].y.to + 0.3*size
	}
	switch tail := upper.text[max(0, len(upper.text)-40):]; {
	case gap > leading, len(above.lines) > longestParagraph, upper.figure, strings.HasSuffix(tail, ":"),
		!narrow && utf8.RuneCountInString(upper.text) < shortestWrapped,
		listMark.MatchString(lower.words[0].text),
		endsInAmount.MatchString(tail) && anyAmount.MatchString(lower.text) && !endsOpen.MatchString(tail) && (!p.isFull(upper, lower) || endsInAmount.MatchString(lower.text)),
		parts(p.across, extent{upper.y.to + 0.2*size, lower.y.from + 0.2*size}, lower.x.middle()):
		return false
	case endsOpen.MatchString(tail):
		return true
	case startsLower(lower.text), strings.HasPrefix(lower.text, "("):
		return !strings.HasSuffix(tail, ";") && !strings.HasSuffix(tail, ".") || p.isFull(upper, lower)
	default:
		return p.isFull(upper, lower) && !strings.HasSuffix(tail, ".") && !strings.HasSuffix(tail, ";") && !endsInAmount.MatchString(tail)
	}
}

func (p *page) isFull(upper, lower piece) bool { return !wouldFit(upper, lower, p.margin) }

// wouldFit reports whether the lower line's first word had room on the upper.
func wouldFit(upper, lower piece, margin float64) bool {
	first := lower.words[0].x
	if len(lower.words) > 1 && len(lower.words[0].text) == 1 { // Polish keeps a lone letter with the next word
		first = first.with(lower.words[1].x)
	}
	return upper.x.to+0.6*upper.y.size()+first.size() < margin
}
