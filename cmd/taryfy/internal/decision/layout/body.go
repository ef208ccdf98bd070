package layout

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"
)

// stack is the lines of one column, where no rules say which row each is in.
type stack struct {
	column
	lines []piece
}

// anchorsOf returns the heights at which prices stand. Each makes a row.
func anchorsOf(figures []piece) (anchors []extent) {
	slices.SortStableFunc(figures, func(a, b piece) int { return cmp.Compare(a.y.middle(), b.y.middle()) })
	for _, f := range figures {
		if len(anchors) == 0 || !anchors[len(anchors)-1].level(f.y) {
			anchors = append(anchors, f.y)
		}
	}
	return anchors
}

// reach returns the anchors from first up to end that a height overlaps.
func reach(anchors []extent, y extent) (first, end int) {
	y = y.grown(-min(y.size()/4, 2))
	first = sort.Search(len(anchors), func(i int) bool { return anchors[i].to > y.from })
	return first, max(first, sort.Search(len(anchors), func(i int) bool { return anchors[i].from >= y.to }))
}

// text is a cell and the anchors, from first up to end, in whose rows it stands.
// With none, it has a row of its own before first.
type text struct {
	*cell
	first, end int
}

// bodyRows gives each column's lines to the rows of prices.
func (p *page) bodyRows(stacks []stack, anchors []extent) (rows [][]*cell) {
	// The last column of labels before the prices names each row.
	naming := slices.IndexFunc(stacks, func(s stack) bool { return s.figures }) - 1
	for naming > 0 && len(stacks[naming].lines) == 0 {
		naming--
	}
	priced, between := make([][]*cell, len(anchors)), make([][][]*cell, len(anchors)+1)
	for r := range priced {
		priced[r] = make([]*cell, len(stacks))
	}
	for c, s := range stacks {
		texts := p.textsOf(s, anchors, c == naming)
		if !s.figures {
			p.spreadCentred(texts, anchors)
		}
		p.attachStrays(texts, anchors, func(y extent) bool { return c < naming && hasLineAt(stacks[c+1:naming+1], y) })
		p.spreadBetweenRules(texts, anchors)
		for _, t := range texts {
			for r := t.first; r < t.end; r++ {
				if held := priced[r][c]; held == nil {
					priced[r][c] = t.cell
				} else if held != t.cell {
					held.add(t.lines...)
					t.cell = held
				}
			}
			if t.first == t.end {
				between[t.first] = withStray(between[t.first], t.cell, c, len(stacks))
			}
		}
	}
	rows = interleaved(priced, between)
	for _, row := range rows {
		p.fillGaps(row, func(c int) extent { return stacks[c].extent })
	}
	return rows
}

// interleaved puts each row of prices after the rows that stand before it. A merged
// label runs on through those.
func interleaved(priced [][]*cell, between [][][]*cell) (rows [][]*cell) {
	for r := range between {
		slices.SortStableFunc(between[r], func(a, b []*cell) int { return cmp.Compare(heightOf(a).from, heightOf(b).from) })
		for _, row := range between[r] {
			for c := range row {
				if row[c] == nil && r > 0 && r < len(priced) && priced[r][c] == priced[r-1][c] {
					row[c] = priced[r][c]
				}
			}
		}
		if rows = append(rows, between[r]...); r < len(priced) {
			rows = append(rows, priced[r])
		}
	}
	return rows
}

func (p *page) fillGaps(row []*cell, column func(int) extent) {
	y := heightOf(row)
	for c := range row {
		if row[c] == nil {
			row[c] = &cell{page: p, x: column(c), y: y}
		}
	}
}

// heightOf returns the height of a row's lowest cell, which no merging has stretched.
func heightOf(row []*cell) (y extent) {
	for _, c := range row {
		if c != nil && (y.size() == 0 || c.y.size() < y.size()) {
			y = c.y
		}
	}
	return y
}

func withStray(rows [][]*cell, stray *cell, column, width int) [][]*cell {
	at := slices.IndexFunc(rows, func(row []*cell) bool { return row[column] == nil && heightOf(row).overlaps(stray.y) })
	if at < 0 {
		at, rows = len(rows), append(rows, make([]*cell, width))
	}
	rows[at][column] = stray
	return rows
}

// surely is the score from which two lines belong to different cells.
const surely = 2

// breakScores says of each line how likely it is to begin a cell.
func (p *page) breakScores(s stack, anchors []extent) []float64 {
	scores, tightest := make([]float64, len(s.lines)), 0.6*p.em
	for i := 1; i < len(s.lines); i++ {
		tightest = min(tightest, s.lines[i].y.from-s.lines[i-1].y.to)
	}
	for i := 1; i < len(s.lines); i++ {
		upper, lower := s.lines[i-1], s.lines[i]
		gap, numbered := lower.y.from-upper.y.to, isNumbered(upper, lower)
		// Plain text has no half lines, so it gives a centred price a line of its own.
		first, end := reach(anchors, upper.y.with(lower.y))
		if around := end-first == 1 && !anchors[first].overlaps(upper.y) && !anchors[first].overlaps(lower.y); gap > 1.5*p.em || !around && !numbered {
			scores[i] = min(8, 14*(gap-max(tightest, 0))/p.em)
		}
		if strings.HasSuffix(upper.text, ")") || strings.HasSuffix(upper.text, "]") { // a unit ends a label
			scores[i]++
		}
		switch {
		case upper.figure, lower.figure, isNumber(upper) && isNumber(lower), parts(p.across, extent{upper.y.to + 0.2*p.em, lower.y.from + 0.2*p.em}, lower.x.middle()):
			scores[i] += 8
		case numbered, strings.HasPrefix(lower.text, "("), strings.HasPrefix(lower.text, "["), endsOpen.MatchString(upper.text):
			scores[i] -= 2
		case listMark.MatchString(lower.words[0].text), (len(lower.words) > 1 || len(upper.words) == 1) && !startsLower(lower.text):
			scores[i] += surely
		case wouldFit(upper, lower, upper.x.from+s.size()) && len(lower.words[0].text) > 3:
			scores[i] += surely
		case !startsLower(lower.text):
			scores[i]++
		}
	}
	return scores
}

// isNumbered reports whether two lines are a word and its number, as in "Grupa IV".
func isNumbered(upper, lower piece) bool {
	return len(upper.words) == 1 && !numeral.MatchString(upper.text) && isNumber(lower)
}

func isNumber(p piece) bool { return len(p.words) == 1 && shapeOf(p.words) == "0" }

// likeliestBreak returns the line after previous, up to last, that best ends a cell begun
// at start. A tie goes to the one that leaves as many lines below previous as above.
func likeliestBreak(scores []float64, start, previous, last int) int {
	const tie = 0.3
	best, centred := last, 2*previous-start+1
	for n := last - 1; n > previous; n-- {
		if scores[n] > scores[best]+tie || n == centred && start < previous && scores[n] > scores[best]-tie {
			best = n
		}
	}
	return best
}

// textsOf cuts a column into cells. Where each row must have its own, it also cuts
// at the likeliest line between two prices.
func (p *page) textsOf(s stack, anchors []extent, eachRow bool) (texts []text) {
	scores := p.breakScores(s, anchors)
	previous, previousAnchor, start := -1, -1, 0 // the last line level with a price, and its cell's first
	for i, l := range s.lines {
		first, end := reach(anchors, l.y)
		if end-first != 1 || first == previousAnchor {
			if scores[i] >= surely && previous < 0 {
				start = i
			}
			continue
		}
		if previous >= 0 {
			best := likeliestBreak(scores, start, previous, i)
			// A description that began with a capital may run on beside several rows.
			if eachRow || s.figures || startsLower(s.lines[start].text) && i == previous+1 && start == previous {
				scores[best] = max(scores[best], surely)
			}
			if scores[best] >= surely {
				start = best
			}
		}
		previous, previousAnchor = i, first
	}
	for i, l := range s.lines {
		if i == 0 || scores[i] >= surely {
			texts = append(texts, text{cell: p.cellOf(l)})
		} else {
			texts[len(texts)-1].add(l)
		}
	}
	for i := range texts {
		texts[i].first, texts[i].end = reach(anchors, texts[i].y)
	}
	return texts
}

// spreadCentred finds labels that stand in the middle of several rows. It takes them
// so only if that accounts for every row, and cannot be labels at the top of their rows.
func (p *page) spreadCentred(texts []text, anchors []extent) {
	ends, next, offLine, single := make([]int, len(texts)), 0, false, false
	for i, t := range texts {
		if next >= len(anchors) {
			return
		}
		miss := func(last int) float64 { return math.Abs(anchors[next].with(anchors[last]).middle() - t.y.middle()) }
		last := next
		for last+1 < len(anchors) && miss(last+1) < miss(last) {
			last++
		}
		if miss(last) > 0.7*p.em || t.end > last+1 {
			return
		}
		offLine = offLine || last > next && !slices.ContainsFunc(anchors[next:last+1], t.lines[0].y.level)
		single = single || last == next
		ends[i], next = last+1, last+1
	}
	if next == len(anchors) && (offLine || !single) {
		next = 0
		for i := range texts {
			texts[i].first, texts[i].end, next = next, ends[i], ends[i]
		}
	}
}

// spreadBetweenRules extends a label over the rows that are ruled off from one another
// only beside it.
func (p *page) spreadBetweenRules(texts []text, anchors []extent) {
	for i := range texts {
		t := &texts[i]
		open := func(r int) bool { // between this row and the one above
			gap := extent{anchors[r-1].middle(), anchors[r].middle()}
			return len(within(p.across, gap)) > 0 && !parts(p.across, gap, t.x.middle())
		}
		if t.first == t.end && t.first > 0 && t.first < len(anchors) && open(t.first) {
			t.first--
		}
		for t.first < t.end && t.first > 0 && (i == 0 || texts[i-1].end < t.first) && open(t.first) {
			t.first--
		}
		for t.first < t.end && t.end < len(anchors) && (i+1 == len(texts) || texts[i+1].first > t.end) && open(t.end) {
			t.end++
		}
	}
}

// hasLineAt reports whether there is text at a height. A subtitle has none beside it.
func hasLineAt(stacks []stack, y extent) bool {
	return slices.ContainsFunc(stacks, func(s stack) bool {
		at := sort.Search(len(s.lines), func(i int) bool { return s.lines[i].y.to > y.from })
		return at < len(s.lines) && s.lines[at].y.overlaps(y)
	})
}

// attachStrays gives a text that is level with no price to the row that it plainly
// belongs to. The rest are subtitles, or cannot be placed, and keep rows of their own.
func (p *page) attachStrays(texts []text, anchors []extent, accompanied func(extent) bool) {
	for i := range texts {
		t := &texts[i]
		if t.first < t.end {
			continue
		}
		r := t.first
		above, below := math.Inf(1), math.Inf(1)
		ruled := func(from, to float64) bool { return parts(p.across, extent{from, to}, t.x.middle()) }
		takenAbove, takenBelow := i > 0 && texts[i-1].end == r && texts[i-1].first < r, i+1 < len(texts) && texts[i+1].first == r && texts[i+1].end > r
		if r > 0 && !ruled(anchors[r-1].middle(), t.y.from) {
			if above = t.y.from - anchors[r-1].to; takenAbove {
				above = t.y.from - texts[i-1].y.to
			}
		}
		if r < len(anchors) && !ruled(t.y.to+0.2*p.em, anchors[r].middle()) {
			if below = anchors[r].from - t.y.to; takenBelow {
				below = texts[i+1].y.from - t.y.to
			}
		}
		switch even := math.Abs(above-below) < 0.2*p.em; {
		case !takenAbove && !takenBelow && (even && above < 0.15*p.em || math.Abs(above-below) < 1.5*p.em && accompanied(t.y)):
			t.first, t.end = r-1, r+1
		case !even && above < min(below, 0.6*p.em):
			t.first = r - 1
		case !even && below < min(above, 0.6*p.em) && (r > 0 || !takenBelow || below < 0):
			t.end = r + 1
		}
	}
}
