package sheet

import (
	"image"
	"slices"
)

// walls are the upright rules, listed by the strips of the page that they cross.
type walls [][]image.Rectangle

func newWalls(rules []image.Rectangle, size image.Point) walls {
	w := make(walls, size.Y/Capital+1)
	for _, r := range rules {
		for strip := r.Min.Y / Capital; r.Dy() > r.Dx() && strip <= min(r.Max.Y/Capital, len(w)-1); strip++ {
			w[strip] = append(w[strip], r)
		}
	}
	return w
}

// part reports whether a rule stands between left and right at the height y.
func (w walls) part(left, right, y int) bool {
	return left < right && slices.ContainsFunc(w[y/Capital], func(r image.Rectangle) bool {
		return r.Max.X > left-ruleSide && r.Min.X < right+ruleSide && y >= r.Min.Y && y < r.Max.Y
	})
}

// takeRemnant reports whether a blob is a piece of a rule, which could be read as a 1
// or a dash, and if so makes it a rule. A remnant is thin, has no letter beside it,
// and carries on a rule that ends nearby.
func (s *Sheet) takeRemnant(b blob) bool {
	const thin, near = 5, 2 * Capital
	box, centre := b.box, middle(b.box)
	way, beside := image.Rect(centre.X-3, box.Min.Y-near, centre.X+3, box.Max.Y+near), image.Pt(1, 0)
	if box.Dx() > box.Dy() {
		way, beside = image.Rect(box.Min.X-near, centre.Y-3, box.Max.X+near, centre.Y+3), image.Pt(0, 1)
	}
	length, thickness := max(box.Dx(), box.Dy()), min(box.Dx(), box.Dy())
	if length >= longRule && thickness <= 2*thin && 2*b.area > length*thickness { // too heavy to have been traced
		s.Rules = append(s.Rules, box)
		s.rubOut(b)
		return true
	}
	if thickness > thin || length < 2*thickness || !slices.ContainsFunc(s.Rules, func(r image.Rectangle) bool {
		return r.Overlaps(way) && r.Dx() > r.Dy() == (beside.Y == 1)
	}) {
		return false
	}
	for _, side := range []image.Point{beside, beside.Mul(-1)} {
		if meetsInk(s.ink, s.shades.edge(), centre.Add(side.Mul(thin-1)), side, thin) {
			return false
		}
	}
	if length >= smallLetter {
		s.Rules = append(s.Rules, box)
	}
	s.rubOut(b)
	return true
}

func (s *Sheet) rubOut(b blob) {
	for _, run := range b.strokes {
		clear(s.ink.row(int(run.y))[run.from:run.to])
	}
}
