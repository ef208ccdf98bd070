package sheet

import "image"

// restoreReversed turns light print on dark bands, as in some tables' headings, into
// ink on paper. It returns the bands.
func restoreReversed(ink plane, s shades) []image.Rectangle {
	const block, gap, filled = 4, 8, 240
	inked, edge := newPlane(ink.width, ink.height), s.edge()
	for i, value := range ink.pix {
		if value >= edge {
			inked.pix[i] = 255
		}
	}
	var bands []image.Rectangle
	// Without letters and rules, and then with the light letters painted over.
	solid := opened(inked.shrunk(block), 1).closed(gap)
	for _, b := range findBlobs(solid, solid.bounds(), filled) {
		band := image.Rectangle{b.box.Min.Mul(block), b.box.Max.Mul(block)}.Intersect(ink.bounds())
		if band.Dx() < 5*Capital || band.Dy() < Capital || 10*b.area < 8*b.box.Dx()*b.box.Dy() {
			continue
		}
		var h histogram
		for y := band.Min.Y; y < band.Max.Y; y++ {
			for _, value := range ink.row(y)[band.Min.X:band.Max.X] {
				h[value]++
			}
		}
		ground := h.quantile(0, 0.35)
		if ground < int(s.edge()) || h.quantile(0, 0.015) > ground/2 { // plain print, or a bar with none
			continue
		}
		reverse(ink, band, ground, s.print)
		bands = append(bands, band)
	}
	return bands
}

// ruleBands gives dark bands the rules that could not be seen on them: their edges,
// and the upright rules that meet them and would cross no letter.
func ruleBands(ink plane, edge uint8, bands, rules []image.Rectangle) (added []image.Rectangle) {
	for _, band := range bands {
		added = append(added, image.Rect(band.Min.X, band.Min.Y-1, band.Max.X, band.Min.Y+1), image.Rect(band.Min.X, band.Max.Y-1, band.Max.X, band.Max.Y+1))
		for _, rule := range rules {
			through := image.Rect(rule.Min.X, band.Min.Y-ruleWobble, rule.Max.X, band.Max.Y+ruleWobble)
			if rule.Dy() > rule.Dx() && rule.Overlaps(band.Inset(-2*ruleWobble)) && len(findBlobs(ink, image.Rect(rule.Min.X-ruleWobble, band.Min.Y, rule.Max.X+ruleWobble, band.Max.Y), edge)) == 0 {
				added = append(added, through)
			}
		}
	}
	return added
}

// reverse also clears a band's rim, which would become a frame of ink.
func reverse(ink plane, band image.Rectangle, ground, darkest int) {
	inside, around := band.Inset(2), band.Inset(-ruleWobble).Intersect(ink.bounds())
	for y := around.Min.Y; y < around.Max.Y; y++ {
		row := ink.row(y)
		for x := around.Min.X; x < around.Max.X; x++ {
			if row[x] = uint8(max(0, ground*9/10-int(row[x])) * darkest / ground); !image.Pt(x, y).In(inside) {
				row[x] = 0
			}
		}
	}
}

// opened takes away ink that is up to 2 × reach wide.
func opened(ink plane, reach int) plane {
	ink.negate()
	ink = ink.closed(reach)
	ink.negate()
	return ink
}
