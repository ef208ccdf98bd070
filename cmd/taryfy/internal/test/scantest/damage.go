package scantest

import (
	"image"
	"math"
	"strings"
)

// Find returns the rectangle of the first cell that begins with text.
func (p Page) Find(text string) image.Rectangle {
	for _, cell := range p.Cells {
		if strings.HasPrefix(cell.Text, text) {
			return cell.Box
		}
	}
	panic("no cell begins with " + text)
}

// Smudge puts a blot on the first digit of the first cell that begins with text.
func (p Page) Smudge(text string) {
	box := p.Find(text)
	p.Blot(box.Min.Add(image.Pt(box.Dy()/5, box.Dy()/2)), 0.27*float64(box.Dy()), 40)
}

// Blot paints a round spot with a soft edge. A white one rubs the print out.
func (p Page) Blot(centre image.Point, radius float64, grey uint8) {
	p.paint(centre, radius+2, func(x, y float64, old uint8) uint8 {
		cover := min(1, max(0, (radius+1-math.Hypot(x, y))/2))
		return uint8(float64(old)*(1-cover) + float64(grey)*cover)
	})
}

// Stamp presses a round seal, two rings with marks between them, over the print.
func (p Page) Stamp(centre image.Point, grey uint8) {
	radius := float64(p.Image.Rect.Dx()) / 12
	p.paint(centre, radius, func(x, y float64, old uint8) uint8 {
		out, around := math.Hypot(x, y)/radius, math.Atan2(y, x)
		ring := out > 0.96 && out < 1 || out > 0.62 && out < 0.645
		mark := out > 0.72 && out < 0.89 && math.Sin(40*around+9*out*math.Sin(7*around)) > 0.4
		if ring || mark {
			return min(old, grey)
		}
		return old
	})
}

func (p Page) paint(centre image.Point, reach float64, shade func(x, y float64, old uint8) uint8) {
	area := image.Rectangle{centre, centre}.Inset(-int(reach) - 1).Intersect(p.Image.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			pixel := &p.Image.Pix[p.Image.PixOffset(x, y)]
			*pixel = shade(float64(x-centre.X), float64(y-centre.Y), *pixel)
		}
	}
}

// Trimmed returns the page without the blank paper below its last line, which makes
// it quicker to scan and to read.
func (p Page) Trimmed() Page {
	last := len(p.Image.Pix) - 1
	for last > 0 && p.Image.Pix[last] == 255 {
		last--
	}
	kept := p.Image.Rect
	kept.Max.Y = min(kept.Max.Y, last/p.Image.Stride+kept.Dx()/12)
	p.Image = &image.Gray{Pix: p.Image.Pix[:kept.Dy()*p.Image.Stride], Stride: p.Image.Stride, Rect: kept}
	return p
}
