package sheet

import (
	"cmp"
	"image"
	"slices"
)

// tellTitles sorts tall blobs into large print, which shares a baseline with its like,
// and stains.
func tellTitles(tall []blob, chains []*chain) (titles, stains []blob) {
	isTitle := map[image.Rectangle]bool{}
	for _, c := range chains {
		if c.tallest <= tallLetter {
			continue
		}
		var feet []int
		for _, b := range c.blobs {
			if 2*b.box.Dy() > c.tallest && b.box.Dy() > Capital {
				feet = append(feet, b.box.Max.Y)
			}
		}
		slices.Sort(feet)
		baseline := feet[len(feet)/3]
		large := len(slices.DeleteFunc(feet, func(y int) bool { return max(y-baseline, baseline-y) > ruleSide }))
		for _, b := range c.blobs {
			isTitle[b.box] = large >= 3 && 2*large > len(c.blobs) && b.box.Dy() < 5*Capital
		}
	}
	for _, b := range tall {
		if isTitle[b.box] {
			titles = append(titles, b)
		} else {
			stains = append(stains, b)
		}
	}
	return titles, stains
}

// cutStains returns the pieces of stains that lie in line with the page's text, since
// they may have swallowed letters. Where a stain is paler than the print, the letters
// come out of it whole.
func (s *Sheet) cutStains(stains []blob, chains []*chain) []blob {
	rows := chainsByRow(chains)
	var pieces []blob
	for _, stain := range stains {
		if dark := s.darkParts(stain, uint8(s.shades.print*3/4)); 4*len(dark) < 3*len(stain.strokes) {
			s.keepOnly(stain, dark)
			stain.strokes = s.darkParts(stain, s.shades.edge())
		}
		for _, band := range bandsAcross(stain.box, rows) {
			inside := slices.DeleteFunc(slices.Clone(stain.strokes), func(run stroke) bool { return int(run.y) < band[0] || int(run.y) >= band[1] })
			for _, piece := range connect(inside) {
				piece.soiled = true
				pieces = append(pieces, piece)
			}
		}
	}
	return pieces
}

func (s *Sheet) darkParts(b blob, edge uint8) []stroke {
	var dark []stroke
	for _, run := range b.strokes {
		dark = appendStrokes(dark, s.ink, run, edge)
	}
	return dark
}

// keepOnly rubs out a blob but for some of its strokes and their edges.
func (s *Sheet) keepOnly(b blob, kept []stroke) {
	spared := newPlane(b.box.Dx()+2, b.box.Dy()+2)
	for _, run := range kept {
		for y := range 3 {
			fill(spared.row(int(run.y) - b.box.Min.Y + y)[int(run.from)-b.box.Min.X:int(run.to)-b.box.Min.X+2], 1)
		}
	}
	for _, run := range b.strokes {
		row, marks := s.ink.row(int(run.y)), spared.row(int(run.y)-b.box.Min.Y+1)
		for x := int(run.from); x < int(run.to); x++ {
			row[x] *= marks[x-b.box.Min.X+1]
		}
	}
}

// bandsAcross returns the tops and bottoms of the lines of text whose height a box
// shares, the nearest line first where two overlap.
func bandsAcross(box image.Rectangle, rows map[int][]*chain) [][2]int {
	var near []*chain
	for row := box.Min.Y / Capital; row <= box.Max.Y/Capital; row++ {
		near = append(near, rows[row]...)
	}
	distance := func(c *chain) int { return max(0, c.box.Min.X-box.Max.X, box.Min.X-c.box.Max.X) }
	slices.SortStableFunc(near, func(a, b *chain) int { return cmp.Compare(distance(a), distance(b)) })
	var bands [][2]int
	for _, c := range near {
		top, bottom := c.band(min(max(middle(box).X, c.box.Min.X), c.box.Max.X))
		if len(c.blobs) >= 2 && bottom-top <= tallLetter && !slices.ContainsFunc(bands, func(b [2]int) bool { return min(b[1], bottom)-max(b[0], top) > ruleSide }) {
			bands = append(bands, [2]int{top, bottom})
		}
	}
	return bands
}
