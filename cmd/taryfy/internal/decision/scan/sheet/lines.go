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
