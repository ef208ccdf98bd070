package editor

import (
	"image"
	"image/color"
	"slices"
)

// aroundInk narrows a cell to its print with room to spare, so that a small cut-out
// stays legible. Faint marks count as print; the table's rules do not.
func aroundInk(page image.Image, cell image.Rectangle) image.Rectangle {
	const (
		contrast  = 45              // greys below the paper's
		rulesZone = 2*cutMargin + 2 // from the edge
	)
	grey := func(x, y int) uint8 { return color.GrayModel.Convert(page.At(x, y)).(color.Gray).Y }
	inner := cell.Inset(rulesZone)
	var greys []uint8
	for y := inner.Min.Y; y < inner.Max.Y; y++ {
		for x := inner.Min.X; x < inner.Max.X; x++ {
			greys = append(greys, grey(x, y))
		}
	}
	if greys == nil {
		return cell
	}
	paper := int(slices.Sorted(slices.Values(greys))[len(greys)/2])
	var ink image.Rectangle
	for i, shade := range greys {
		if x, y := inner.Min.X+i%inner.Dx(), inner.Min.Y+i/inner.Dx(); int(shade) < paper-contrast {
			ink = ink.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	if ink.Empty() {
		return cell
	}
	return image.Rect(ink.Min.X-2*rulesZone, ink.Min.Y-rulesZone, ink.Max.X+2*rulesZone, ink.Max.Y+rulesZone).Intersect(cell)
}
