package sheet

import "image"

// restoreReversed turns light print on dark bands, as in some tables' headings, into
// ink on paper. It returns the bands' edges, which serve as rules.
func restoreReversed(ink plane, s shades) []image.Rectangle {
	const block, gap = 4, 8
	var edges []image.Rectangle
	// Without letters and rules, and then with the light letters painted over.
	solid := opened(ink.shrunk(block), 1).closed(gap)
	for _, b := range findBlobs(solid, solid.bounds(), s.edge()) {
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
		inside, around := band.Inset(block-1), band.Inset(-block).Intersect(ink.bounds())
		for y := around.Min.Y; y < around.Max.Y; y++ {
			row := ink.row(y)
			for x := around.Min.X; x < around.Max.X; x++ {
				if row[x] = uint8(max(0, ground*9/10-int(row[x])) * s.print / ground); !image.Pt(x, y).In(inside) {
					row[x] = 0
				}
			}
		}
		for _, y := range []int{band.Min.Y, band.Max.Y} {
			edges = append(edges, image.Rect(band.Min.X, y-1, band.Max.X, y+1))
		}
	}
	return edges
}

// opened takes away ink that is up to 2 × reach wide.
func opened(ink plane, reach int) plane {
	ink.negate()
	ink = ink.closed(reach)
	ink.negate()
	return ink
}
