package sheet

import (
	"cmp"
	"image"
	"slices"
)

// Line is a run of letters with no wide gap and no rule between them.
type Line struct {
	Box      image.Rectangle
	Baseline int
	Height   int // of its tallest letters, above the baseline
	Glyphs   []Glyph
	number   uint16
}

// Glyph is a patch of a line's ink: a letter, a part of one, or several that touch.
type Glyph struct {
	Box    image.Rectangle
	Area   int
	Soiled bool // it belongs to a stamp, a signature or a blot
}

const (
	smallLetter = Capital * 11 / 20 // lower than this are dots, commas, and small print
	tinyLetter  = Capital / 3
	tallLetter  = Capital * 7 / 4 // higher are titles, stains, and lines that touch
	longestLine = Capital * 30    // over which a curled page's baseline is still straight
)

// chain is a line being gathered.
type chain struct {
	blobs       []blob
	box         image.Rectangle
	top, bottom float64 // of its last few letters
	tallest     int
}

func (c *chain) add(b blob) {
	c.blobs, c.box = append(c.blobs, b), c.box.Union(b.box)
}

func (s *Sheet) findLines() {
	s.ink, s.Rules = s.unruled.clone(), slices.Clone(s.traced)
	var letters, marks, tall []blob
	sortOut := func(blobs []blob) {
		for _, b := range blobs {
			switch height := b.box.Dy(); {
			case s.takeRemnant(b):
			case height > tallLetter:
				tall = append(tall, b)
			case height >= smallLetter:
				letters = append(letters, b)
			default:
				marks = append(marks, b)
			}
		}
	}
	sortOut(withoutSpray(findBlobs(s.ink, s.ink.bounds(), s.shades.edge())))
	walls := newWalls(s.Rules, s.Size)
	titles, stains := tellTitles(tall, link(slices.Concat(letters, tall), walls))
	sortOut(s.cutStains(stains, link(letters, walls)))
	chains := link(append(letters, titles...), walls)
	marks = attach(marks, chains, walls)
	small := link(slices.DeleteFunc(slices.Clone(marks), func(b blob) bool { return b.box.Dy() < tinyLetter }), walls)
	small = slices.DeleteFunc(small, func(c *chain) bool { return len(c.blobs) < 2 })
	marks = attach(slices.DeleteFunc(marks, func(b blob) bool { return b.box.Dy() >= tinyLetter }), small, walls)
	chains = mend(append(chains, small...), walls)
	for _, b := range marks {
		if isDash(b.box) && s.standsClear(b.box) {
			chains = append(chains, &chain{blobs: []blob{b}, box: b.box})
		}
	}
	s.owners = make([]uint16, len(s.ink.pix))
	for _, c := range chains {
		slices.SortFunc(c.blobs, byLeft)
		for _, piece := range shorten(c.blobs) {
			s.addLine(piece)
		}
	}
	slices.SortStableFunc(s.Lines, func(a, b Line) int { return cmp.Compare(a.Baseline, b.Baseline) })
}

func isDash(box image.Rectangle) bool {
	return box.Dy() < tinyLetter && box.Dx() >= max(tinyLetter, 2*box.Dy())
}

// standsClear reports whether there is only paper above and below a mark.
func (s *Sheet) standsClear(box image.Rectangle) bool {
	x, edge := middle(box).X, s.shades.edge()
	return !meetsInk(s.ink, edge, image.Pt(x, box.Min.Y-1), image.Pt(0, -1), Capital/2) && !meetsInk(s.ink, edge, image.Pt(x, box.Max.Y), image.Pt(0, 1), Capital/2)
}

// IsDash reports whether the glyph is shaped like a dash.
func (g Glyph) IsDash() bool { return isDash(g.Box) }

// IsDash reports whether the line is a dash alone, as in a cell with no price.
func (l Line) IsDash() bool { return len(l.Glyphs) == 1 && isDash(l.Box) }

func byLeft(a, b blob) int { return cmp.Compare(a.box.Min.X, b.box.Min.X) }

// link chains letters from left to right.
func link(letters []blob, walls walls) []*chain {
	slices.SortFunc(letters, byLeft)
	var all, open []*chain
	for _, b := range letters {
		top, bottom, height := float64(b.box.Min.Y), float64(b.box.Max.Y), b.box.Dy()
		open = slices.DeleteFunc(open, func(c *chain) bool { return b.box.Min.X-c.box.Max.X > c.reach() })
		var best *chain
		bestOverlap := 0.55
		for _, c := range open {
			overlap := (min(bottom, c.bottom) - max(top, c.top)) / min(bottom-top, c.bottom-c.top)
			if overlap > bestOverlap && float64(height) < 2.6*(c.bottom-c.top) && !walls.part(c.box.Max.X, b.box.Min.X, middle(b.box).Y) {
				best, bestOverlap = c, overlap
			}
		}
		if best == nil {
			best = &chain{top: top, bottom: bottom}
			all, open = append(all, best), append(open, best)
		}
		best.add(b)
		best.top, best.bottom, best.tallest = (2*best.top+top)/3, (2*best.bottom+bottom)/3, max(best.tallest, height)
	}
	return all
}

// reach is the widest gap within a line.
func (c *chain) reach() int { return max(c.tallest, Capital) * 6 / 5 }

// attach gives dots, commas, accents and dashes to their lines, and returns the rest.
func attach(marks []blob, chains []*chain, walls walls) (rest []blob) {
	slices.SortFunc(marks, byLeft)
	rows := chainsByRow(chains)
	for _, b := range marks {
		var best *chain
		centre, least := middle(b.box), Capital
		for _, c := range rows[centre.Y/Capital] {
			top, bottom := c.band(centre.X)
			aside, beyond := max(0, c.box.Min.X-b.box.Max.X, b.box.Min.X-c.box.Max.X), max(0, top-centre.Y, centre.Y-bottom)
			if distance := aside + 2*beyond; distance < least && aside <= Capital*2/3 && beyond <= Capital*2/5 &&
				!walls.part(c.box.Max.X, b.box.Min.X, centre.Y) && !walls.part(b.box.Max.X, c.box.Min.X, centre.Y) {
				best, least = c, distance
			}
		}
		if best == nil {
			rest = append(rest, b)
		} else {
			best.add(b)
		}
	}
	return rest
}

// chainsByRow lists the chains near each strip of the page, a Capital high.
func chainsByRow(chains []*chain) map[int][]*chain {
	rows := map[int][]*chain{}
	for _, c := range chains {
		for row := c.box.Min.Y/Capital - 1; row <= c.box.Max.Y/Capital+1; row++ {
			rows[row] = append(rows[row], c)
		}
	}
	return rows
}

// band returns the top and bottom of the chain's letters near x.
func (c *chain) band(x int) (top, bottom int) {
	var near image.Rectangle
	for _, b := range c.blobs {
		if b.box.Max.X > x-2*Capital && b.box.Min.X < x+2*Capital && 2*b.box.Dy() > c.tallest {
			near = near.Union(b.box)
		}
	}
	if near.Empty() {
		near = c.box
	}
	return near.Min.Y, near.Max.Y
}

// mend joins the parts of a line that only marks or small letters had connected.
func mend(chains []*chain, walls walls) []*chain {
	slices.SortFunc(chains, func(a, b *chain) int { return cmp.Compare(a.box.Min.X, b.box.Min.X) })
	var all, open []*chain
	for _, next := range chains {
		open = slices.DeleteFunc(open, func(c *chain) bool { return next.box.Min.X-c.box.Max.X > Capital*2/3 })
		top, bottom := next.band(next.box.Min.X)
		i := slices.IndexFunc(open, func(c *chain) bool {
			y := (top + bottom) / 2
			above, below := c.band(next.box.Min.X)
			return y > above && y < below && !walls.part(c.box.Max.X, next.box.Min.X, y)
		})
		if i < 0 {
			all, open = append(all, next), append(open, next)
			continue
		}
		for _, b := range next.blobs {
			open[i].add(b)
		}
	}
	return all
}

// shorten cuts a long line at the widest gap near its middle.
func shorten(blobs []blob) [][]blob {
	left, right := blobs[0].box.Min.X, blobs[len(blobs)-1].box.Max.X
	cut, widest, end := 0, Capital/4, left
	for i, b := range blobs {
		if x := b.box.Min.X; x-end > widest && 4*x > 3*left+right && 4*x < left+3*right {
			cut, widest = i, x-end
		}
		end = max(end, b.box.Max.X)
	}
	if cut == 0 || right-left <= longestLine {
		return [][]blob{blobs}
	}
	return append(shorten(blobs[:cut]), shorten(blobs[cut:])...)
}

func (s *Sheet) addLine(blobs []blob) {
	line := Line{number: uint16(len(s.Lines) + 1)}
	for _, b := range blobs {
		line.Box = line.Box.Union(b.box)
		line.Glyphs = append(line.Glyphs, Glyph{b.box, b.area, b.soiled})
		for _, run := range b.strokes {
			fill(s.owners[int(run.y)*s.Size.X:][run.from:run.to], line.number)
		}
	}
	line.Baseline, line.Height = measure(line.Glyphs)
	s.Lines = append(s.Lines, line)
}

// measure finds where most letters stand, and how far the tall ones rise.
func measure(glyphs []Glyph) (baseline, height int) {
	tallest := 0
	for _, g := range glyphs {
		tallest = max(tallest, g.Box.Dy())
	}
	var tops, bottoms []int
	for _, g := range glyphs {
		if 20*g.Box.Dy() >= 9*min(tallest, tallLetter) {
			tops, bottoms = append(tops, g.Box.Min.Y), append(bottoms, g.Box.Max.Y)
		}
	}
	slices.Sort(tops)
	slices.Sort(bottoms)
	baseline = bottoms[(len(bottoms)-1)*2/5]
	return baseline, max(tinyLetter, baseline-tops[len(tops)/10])
}
