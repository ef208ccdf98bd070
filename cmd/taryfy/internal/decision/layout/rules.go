package layout

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

const (
	// thin is the distance, in points, within which two rules are one, or touch.
	thin = 3.0
	// A page with more rules than this one way holds a map, and is read by its spacing.
	mostRules = 1000
)

// rule is a straight line across or down a page.
type rule struct {
	at    float64
	along extent
}

// strike marks the words that a line runs through, and returns the other lines.
func strike(words []cells.Word, lines []cells.Box) (rules []cells.Box) {
	if len(lines) > 20*mostRules {
		return nil
	}
	byTop := make([]*cells.Word, len(words))
	for i := range words {
		byTop[i] = &words[i]
	}
	slices.SortFunc(byTop, func(a, b *cells.Word) int { return cmp.Compare(a.Box.Top, b.Box.Top) })
	for _, line := range lines {
		const tallestWord = 0.05
		first, _ := slices.BinarySearchFunc(byTop, line.Top-tallestWord, func(w *cells.Word, top float64) int { return cmp.Compare(w.Box.Top, top) })
		var struck []*cells.Word
		covered, amounts := 0.0, 0
		for _, w := range byTop[first:] {
			if w.Box.Top > line.Bottom {
				break
			}
			if line.Strikes(w.Box) && strings.ContainsFunc(w.Text, isAlphanumeric) {
				struck, covered = append(struck, w), covered+w.Box.Right-w.Box.Left
				amounts += len(anyAmount.FindAllString(w.Text, 1))
			}
		}
		// A long line that meets only a label is a border, drawn on through a merged cell.
		if len(struck) == 0 || amounts == 0 && covered < (line.Right-line.Left)/2 {
			rules = append(rules, line)
			continue
		}
		for _, w := range struck {
			if w.Flaw != cells.Hidden {
				w.Flaw, w.Others = cells.Struck, nil
			}
		}
	}
	return rules
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func (p *page) setRules(boxes []cells.Box) {
	for _, box := range boxes {
		if x, y := p.extents(box); x.size() >= y.size() && y.size() >= 0 {
			p.across = append(p.across, rule{y.middle(), x})
		} else if y.size() > x.size() && x.size() >= 0 {
			p.down = append(p.down, rule{x.middle(), y})
		}
	}
	if p.across, p.down = fuse(p.across, thin), fuse(p.down, thin); max(len(p.across), len(p.down)) > mostRules {
		p.across, p.down = nil, nil
	}
}

// fuse joins the pieces of a line, and the two strokes of a double one. It returns
// the rules in order of place.
func fuse(pieces []rule, within float64) (whole []rule) {
	slices.SortFunc(pieces, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	for len(pieces) > 0 {
		n := 1
		for n < len(pieces) && pieces[n].at-pieces[n-1].at <= within && pieces[n].at-pieces[0].at <= 2*within {
			n++
		}
		at, start := pieces[n/2].at, len(whole)
		slices.SortFunc(pieces[:n], func(a, b rule) int { return cmp.Compare(a.along.from, b.along.from) })
		for _, piece := range pieces[:n] {
			if last := len(whole) - 1; last >= start && piece.along.from <= whole[last].along.to+thin {
				whole[last].along = whole[last].along.with(piece.along)
			} else {
				whole = append(whole, rule{at, piece.along})
			}
		}
		pieces = pieces[n:]
	}
	return whole
}

// within returns the sorted rules whose place is in a stretch.
func within(rules []rule, stretch extent) []rule {
	first, _ := slices.BinarySearchFunc(rules, stretch.from, func(r rule, at float64) int { return cmp.Compare(r.at, at) })
	last := first
	for last < len(rules) && rules[last].at <= stretch.to {
		last++
	}
	return rules[first:last]
}

// parts reports whether a rule lies in a stretch and passes the given point of its length.
func parts(rules []rule, stretch extent, through float64) bool {
	return slices.ContainsFunc(within(rules, stretch), func(r rule) bool { return r.along.holds(through) })
}

// sets is a partition of numbers, in which each leads to its set's least.
type sets []int

func newSets(size int) sets {
	s := make(sets, size)
	for i := range s {
		s[i] = i
	}
	return s
}

func (s sets) find(i int) int {
	for s[i] != i {
		s[i], i = s[s[i]], s[s[i]]
	}
	return i
}

func (s sets) join(a, b int) {
	a, b = s.find(a), s.find(b)
	s[max(a, b)] = min(a, b)
}

// net is rules that touch one another.
type net struct {
	across, down []rule
	x, y         extent
}

// nets returns the page's nets, the smallest first.
func (p *page) nets() (nets []*net) {
	touching := newSets(len(p.across) + len(p.down))
	for a, across := range p.across {
		for d, down := range p.down {
			if across.along.grown(thin).holds(down.at) && down.along.grown(thin).holds(across.at) {
				touching.join(a, len(p.across)+d)
			}
		}
	}
	found := map[int]*net{}
	for i, r := range slices.Concat(p.across, p.down) {
		n, x, y := found[touching.find(i)], r.along, extent{r.at, r.at}
		if i >= len(p.across) {
			x, y = y, x
		}
		if n == nil {
			n = &net{x: x, y: y}
			found[touching.find(i)], nets = n, append(nets, n)
		}
		if n.x, n.y = n.x.with(x), n.y.with(y); i < len(p.across) {
			n.across = append(n.across, r)
		} else {
			n.down = append(n.down, r)
		}
	}
	nets = slices.DeleteFunc(nets, func(n *net) bool { return n.across == nil || n.down == nil })
	slices.SortStableFunc(nets, func(a, b *net) int { return cmp.Compare(a.x.size()*a.y.size(), b.x.size()*b.y.size()) })
	return nets
}

// hasColumns reports whether a rule runs down the inside of the net. One with none
// is only a frame.
func (n *net) hasColumns() bool {
	return slices.ContainsFunc(n.down, func(r rule) bool { return n.x.grown(-3 * thin).holds(r.at) })
}
