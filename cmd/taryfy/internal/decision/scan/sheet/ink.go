package sheet

// darkness returns how much darker than the paper around it each pixel is, which
// takes away shadows, grey paper and the shading of cells.
func darkness(grey plane) plane {
	const fine, coarse = 2, 16
	long := max(grey.width, grey.height)
	half := grey.shrunk(fine)
	near := half.closed(max(5, long/330))
	// A blot is wider than the near view, but must not pass for paper.
	far := half.shrunk(coarse / fine).closed(max(3, long/300))
	dimmest := max(1, far.histogram().quantile(0, 0.9)*6/10)
	var gains [256]int
	for paper := range gains {
		gains[paper] = 255 << 8 / max(paper, dimmest)
	}
	ink := newPlane(grey.width, grey.height)
	for y := range grey.height {
		out, nearRow, farRow := ink.row(y), near.row(y/fine), far.row(y/coarse)
		for x, value := range grey.row(y) {
			paper := max(int(nearRow[x/fine]), int(farRow[x/coarse])*5/8)
			out[x] = uint8(max(0, paper-int(value)) * gains[paper] >> 8)
		}
	}
	// The lightest grain of the paper was taken for the paper itself.
	grain := ink.histogram().quantile(0, 0.5)
	for i, value := range ink.pix {
		ink.pix[i] = uint8(max(0, int(value)-grain))
	}
	return ink
}

// shades are the darknesses of a page's print, and of the noise in its blank paper.
type shades struct{ print, noise int }

func measureShades(ink plane) shades {
	h := ink.histogram()
	noise := min(h.quantile(0, 0.75), 20)
	return shades{print: h.quantile(30+5*noise, 0.85), noise: noise}
}

// edge is the darkness at which a letter begins. It is low, or pale print would vanish.
func (s shades) edge() uint8 { return uint8(max(s.print*3/10, 20+5*s.noise)) }
