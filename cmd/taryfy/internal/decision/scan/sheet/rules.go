package sheet

import (
	"cmp"
	"image"
	"slices"
)

const (
	ruleSide   = 4               // how far from a rule's middle its paper begins
	shortRule  = Capital * 3 / 2 // a cell's side, and more than any letter's stem
	longRule   = Capital * 4     // needs no other rules to vouch for it
	ruleWobble = 6
)

// trace is a stretch of a rule in one row of pixels, or in one column.
type trace struct{ row, from, to int }

// ruling is the rules that run one way. Those that run down are found in the
// transposed page.
type ruling struct {
	ink   plane
	faint int // the least darkness of a rule
	rules []rule
}

type rule struct {
	box    image.Rectangle
	traces []trace
}

// takeRules finds the lines of tables, however faint, and rubs them out.
func takeRules(ink plane, s shades) []image.Rectangle {
	faint := max(s.print/16, 6+3*s.noise/2)
	across, down := findRuling(ink, faint), findRuling(ink.transposed(), faint)
	keptAcross, keptDown := across.vouched(down), down.vouched(across)
	across.rules, down.rules = keptAcross, keptDown
	covered, coveredDown := across.cover(), down.cover().transposed()
	edge := s.edge()
	// A letter that crosses a rule keeps its stroke.
	isLetter := func(x, y int) bool { return ink.at(x, y) >= edge && covered.at(x, y)|coveredDown.at(x, y) == 0 }
	crosses := func(x, y, dx, dy int) bool { return isLetter(x-dx, y-dy) && isLetter(x+dx, y+dy) }
	for y := range ink.height {
		row, rowDown := ink.row(y), coveredDown.row(y)
		for x, flat := range covered.row(y) {
			if flat != 0 && !crosses(x, y, 0, ruleSide) || rowDown[x] != 0 && !crosses(x, y, ruleSide, 0) {
				row[x] = 0
			}
		}
	}
	var boxes []image.Rectangle
	for _, r := range across.rules {
		boxes = append(boxes, r.thin())
	}
	for _, r := range down.rules {
		boxes = append(boxes, transpose(r.thin()))
	}
	return boxes
}

func transpose(r image.Rectangle) image.Rectangle {
	return image.Rect(r.Min.Y, r.Min.X, r.Max.Y, r.Max.X)
}

func (r rule) thin() image.Rectangle {
	y := middle(r.box).Y
	return image.Rect(r.box.Min.X-ruleSide, y-1, r.box.Max.X+ruleSide, y+1) // a trace stops short of a crossing
}

func findRuling(ink plane, faint int) ruling {
	r := ruling{ink: ink, faint: faint}
	var strokes []stroke
	for y := range ink.height {
		for _, t := range r.traceRow(y) {
			strokes = append(strokes, stroke{int32(y), int32(t.from), int32(t.to)})
		}
	}
	for _, b := range connect(strokes) {
		found := rule{box: b.box}
		for _, s := range b.strokes {
			found.traces = append(found.traces, trace{int(s.y), int(s.from), int(s.to)})
		}
		r.rules = append(r.rules, found)
	}
	return r
}

// traceRow follows stretches that are dark in this row and light on both its sides.
// A gap, or a letter at the side, ends one only if it goes on for long.
func (r ruling) traceRow(y int) []trace {
	const (
		window             = 5 // pixels added up, against noise
		gap, crowded, most = 5, 1, 20
	)
	side := func(y int) []uint8 { return r.ink.row(min(max(y, 0), r.ink.height-1)) }
	row, above, below := r.ink.row(y), side(y-ruleSide), side(y+ruleSide)
	var traces []trace
	var here, up, down, credit, from, last int
	for x := range len(row) + most {
		if x < len(row) {
			here, up, down = here+int(row[x]), up+int(above[x]), down+int(below[x])
		}
		if old := x - window; old >= 0 && old < len(row) {
			here, up, down = here-int(row[old]), up-int(above[old]), down-int(below[old])
		}
		dark := here >= window*r.faint
		switch {
		case dark && 5*max(up, down) < 3*here:
			if credit == 0 {
				from = x
			}
			credit, last = min(most, credit+1), x
			continue
		case credit == 0:
			continue
		case dark:
			credit -= crowded
		default:
			credit = max(0, credit-gap)
		}
		if length := last - from - window + 2; credit == 0 && length >= shortRule {
			if to := min(from+length, len(row)); r.isRule(row[from:to], above[from:to], below[from:to]) {
				traces = append(traces, trace{y, from, to})
			}
		}
	}
	return traces
}

// isRule tells a rule from the feet of letters, which have gaps between them and
// stems above. A dotted rule has gaps too, but nothing at its sides.
func (r ruling) isRule(row, above, below []uint8) bool {
	sum := 0
	for _, value := range row {
		sum += int(value)
	}
	mean := sum / len(row)
	broken, crowded := 0, 0
	for x, value := range row {
		if int(max(above[x], below[x])) > max(mean*6/10, 2*r.faint) {
			crowded++
		} else if int(value) < mean*4/10 {
			broken++
		}
	}
	return 5*(broken+crowded) < len(row) || 16*crowded < len(row) && 2*broken < len(row)
}

// vouched returns the rules that are long, or that reach from one crossing rule to another.
func (r ruling) vouched(crossing ruling) []rule {
	others := make([]image.Rectangle, len(crossing.rules))
	for i, other := range crossing.rules {
		others[i] = transpose(other.box).Inset(-2 * ruleWobble)
	}
	slices.SortFunc(others, func(a, b image.Rectangle) int { return cmp.Compare(b.Dy(), a.Dy()) })
	others = others[:min(len(others), 1000)]
	meets := func(x, y int) bool { return slices.ContainsFunc(others, image.Pt(x, y).In) }
	var kept []rule
	for _, candidate := range r.rules {
		box, y := candidate.box, middle(candidate.box).Y
		if box.Dx() >= longRule || meets(box.Min.X, y) && meets(box.Max.X, y) {
			kept = append(kept, candidate)
		}
	}
	return kept
}

// cover marks the rules' pixels, with their blurred edges and their ends.
func (r ruling) cover() plane {
	covered := newPlane(r.ink.width, r.ink.height)
	for _, found := range r.rules {
		for _, t := range found.traces {
			from, to := max(0, t.from-ruleSide), min(covered.width, t.to+ruleSide)
			for y := max(0, t.row-r.fringe(t, -1)); y <= min(covered.height-1, t.row+r.fringe(t, 1)); y++ {
				fill(covered.row(y)[from:to], 1)
			}
		}
	}
	return covered
}

// fringe is how many rows a trace's blur reaches up (-1) or down (1).
func (r ruling) fringe(t trace, way int) int {
	for reach := 1; reach < ruleSide; reach++ {
		dark := 0
		for x := t.from; x < t.to; x += 4 {
			if int(r.ink.at(x, t.row+way*reach)) >= r.faint {
				dark += 4
			}
		}
		if 3*dark < 2*(t.to-t.from) {
			return reach
		}
	}
	return ruleSide
}
