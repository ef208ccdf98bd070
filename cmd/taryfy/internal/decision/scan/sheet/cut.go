package sheet

import "image"

// Cutting is a line's ink, or a part of it, without its neighbours'. In it 0 is paper
// and 255 is the darkest print there.
type Cutting struct {
	Box image.Rectangle // on the sheet
	ink plane
}

// Cut copies a line's ink between left and right, with room for accents and tails.
func (s *Sheet) Cut(line Line, left, right int) Cutting {
	box := image.Rect(left-1, line.Baseline-line.Height*7/5, right+1, line.Baseline+line.Height/2)
	c := Cutting{box, newPlane(box.Dx(), box.Dy())}
	isForeign := func(x, y int) bool {
		if !image.Pt(x, y).In(s.ink.bounds()) {
			return false
		}
		owner := s.owners[y*s.Size.X+x]
		return owner != line.number && (owner != 0 || s.ink.pix[y*s.Size.X+x] >= s.shades.edge())
	}
	var h histogram
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			value := s.ink.at(x, y)
			if value > 0 && (isForeign(x, y) || value < s.shades.edge() && (isForeign(x-1, y) || isForeign(x+1, y) || isForeign(x, y-1) || isForeign(x, y+1))) {
				value = 0
			}
			c.ink.row(y - box.Min.Y)[x-box.Min.X] = value
			h[value]++
		}
	}
	paper := 2 * s.shades.noise
	darkest := max(h.quantile(int(s.shades.edge()), 0.9), paper+1)
	for i, value := range c.ink.pix {
		c.ink.pix[i] = uint8(min(255, max(0, int(value)-paper)*255/(darkest-paper)))
	}
	return c
}

// At returns the ink at a point of the sheet, where pixels' centres are whole numbers.
func (c Cutting) At(x, y float64) uint8 {
	return c.ink.between(x-float64(c.Box.Min.X), y-float64(c.Box.Min.Y), 0)
}
