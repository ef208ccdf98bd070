package old

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// thin is the distance, in points, within which two lines are one.
const thin = 2.5

// rule is a straight line drawn across or down a page.
type rule struct {
	at    float64
	along extent
}

// rules are the lines of one page, each kind in order of place.
type rules struct{ across, down []rule }

var (
	subpath   = regexp.MustCompile(`M[^M]*`)
	svgNumber = regexp.MustCompile(`-?\d+(?:\.\d+)?(?:e[-+]?\d+)?`)
)

// rulesOf finds the lines in a page drawn as SVG, whose top lies at the given
// height. Some programs stroke a table's borders; others fill narrow rectangles.
func rulesOf(drawing []byte, top float64) rules {
	const mostSegments = 20_000
	var found rules
	err := walkXML(bytes.NewReader(drawing), func(token xml.Token) (bool, error) {
		tag, opens := token.(xml.StartElement)
		if len(found.across)+len(found.down) > mostSegments {
			return false, errCells
		}
		if opens && tag.Name.Local == "path" {
			found.addPath(tag, top)
		}
		return opens && (tag.Name.Local == "defs" || tag.Name.Local == "clipPath"), nil
	})
	if err != nil {
		return rules{} // the page is read by its spacing instead
	}
	return rules{fuse(found.across), fuse(found.down)}
}

func numbersIn(text string) (numbers []float64) {
	for _, digits := range svgNumber.FindAllString(text, -1) {
		if value, err := strconv.ParseFloat(digits, 64); err == nil {
			numbers = append(numbers, value)
		}
	}
	return numbers
}

func (r *rules) addPath(tag xml.StartElement, top float64) {
	m := numbersIn(attribute(tag, "transform"))
	if len(m) != 6 {
		m = []float64{1, 0, 0, 1, 0, 0}
	}
	stroked := attribute(tag, "fill") == "none" || strings.Contains(attribute(tag, "style"), "fill:none")
	for _, path := range subpath.FindAllString(attribute(tag, "d"), -1) {
		numbers := numbersIn(path)
		if strings.Contains(path, "C") || len(numbers) < 4 {
			continue
		}
		if strings.Contains(path, "Z") {
			numbers = append(numbers, numbers[:2]...)
		}
		var last, whole box
		for i := 0; i+1 < len(numbers); i += 2 {
			x, y := m[0]*numbers[i]+m[2]*numbers[i+1]+m[4], m[1]*numbers[i]+m[3]*numbers[i+1]+m[5]+top
			point := box{x: extent{x, x}, y: extent{y, y}}
			if i == 0 {
				whole = point
			} else if stroked {
				r.add(last.x.with(point.x), last.y.with(point.y))
			}
			last, whole.x, whole.y = point, whole.x.with(point.x), whole.y.with(point.y)
		}
		if !stroked {
			r.add(whole.x, whole.y)
		}
	}
}

func (r *rules) add(x, y extent) {
	if y.size() <= thin && x.size() > thin {
		r.across = append(r.across, rule{y.middle(), x})
	} else if x.size() <= thin && y.size() > thin {
		r.down = append(r.down, rule{x.middle(), y})
	}
}

// fuse joins the pieces of a line, and the two strokes of a double one.
func fuse(pieces []rule) (whole []rule) {
	slices.SortFunc(pieces, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	for i := 1; i < len(pieces); i++ {
		if pieces[i].at-pieces[i-1].at <= thin {
			pieces[i].at = pieces[i-1].at
		}
	}
	slices.SortFunc(pieces, func(a, b rule) int { return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.along.from, b.along.from)) })
	for _, piece := range pieces {
		if n := len(whole); n > 0 && whole[n-1].at == piece.at && piece.along.from <= whole[n-1].along.to+thin {
			whole[n-1].along = whole[n-1].along.with(piece.along)
		} else {
			whole = append(whole, piece)
		}
	}
	return whole
}

// around returns the nearest rules before and after a place that pass through
// the given point of their own length.
func around(lines []rule, place, through float64) (before, after rule) {
	before.at, after.at = math.Inf(-1), math.Inf(1)
	passes := func(r rule) bool { return r.along.from <= through && through <= r.along.to }
	at, _ := slices.BinarySearchFunc(lines, place, func(r rule, place float64) int { return cmp.Compare(r.at, place) })
	for _, r := range slices.Backward(lines[:at]) {
		if passes(r) {
			before = r
			break
		}
	}
	if i := slices.IndexFunc(lines[at:], passes); i >= 0 {
		after = lines[at+i]
	}
	return before, after
}

// cellOf returns the ruled cell that holds a word. A page break may leave a cell
// without its top or bottom, so its sides bound it too.
func (r rules) cellOf(word box) (x, y extent, found bool) {
	left, right := around(r.down, word.x.middle(), word.y.middle())
	if math.IsInf(left.at, 0) || math.IsInf(right.at, 0) {
		return x, y, false
	}
	top, bottom := around(r.across, word.y.middle(), word.x.middle())
	y = extent{max(left.along.from, right.along.from), min(left.along.to, right.along.to)}
	if top.at > y.from-2*thin {
		y.from = top.at
	}
	if bottom.at < y.to+2*thin {
		y.to = bottom.at
	}
	return extent{left.at, right.at}, y, true
}
