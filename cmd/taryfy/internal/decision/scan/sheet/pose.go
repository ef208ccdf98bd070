package sheet

import (
	"image"
	"math"
)

// Pose is what sets a page's picture straight.
type Pose struct {
	Turns int     // quarter turns, clockwise
	Skew  float64 // degrees turned after that, clockwise
	// Tilt undoes a camera's perspective after that. With x and y measured from the
	// centre, in halves of the longer side, a point moves to (x − Tilt[0]·y, y)
	// divided by 1 + Tilt[1]·x + Tilt[2]·y.
	Tilt [3]float64
}

// point is a place measured from a picture's centre, in halves of its longer side.
type point struct{ x, y float64 }

func unit(size image.Point) float64 { return float64(max(size.X, size.Y)) / 2 }

func centred(x, y float64, size image.Point) point {
	return point{(x - float64(size.X)/2) / unit(size), (y - float64(size.Y)/2) / unit(size)}
}

func (p Pose) sincos() (sin, cos float64) {
	return math.Sincos((90*float64(p.Turns) + p.Skew) * math.Pi / 180)
}

func (p Pose) move(at point) point {
	sin, cos := p.sincos()
	x, y := at.x*cos-at.y*sin, at.x*sin+at.y*cos
	depth := 1 + p.Tilt[1]*x + p.Tilt[2]*y
	return point{(x - p.Tilt[0]*y) / depth, y / depth}
}

// extent returns the corners of what holds the whole of a straightened picture.
func (p Pose) extent(size image.Point) (least, most point) {
	for _, corner := range []image.Point{{}, {X: size.X}, {Y: size.Y}, size} {
		at := p.move(centred(float64(corner.X), float64(corner.Y), size))
		least, most = point{min(least.x, at.x), min(least.y, at.y)}, point{max(most.x, at.x), max(most.y, at.y)}
	}
	return least, most
}

// canvas returns the size in pixels of a straightened picture.
func (p Pose) canvas(size image.Point) point {
	least, most := p.extent(size)
	return point{(most.x - least.x) * unit(size), (most.y - least.y) * unit(size)}
}

// Apply straightens a page's picture, and shrinks it if a side would exceed longest.
func (p Pose) Apply(page *image.Gray, longest int) *image.Gray {
	canvas := p.canvas(page.Rect.Size())
	return p.apply(planeOf(page), min(1, float64(longest)/max(canvas.x, canvas.y)), 255).grey()
}

func (p Pose) apply(source plane, zoom float64, outside uint8) plane {
	size := source.bounds().Size()
	least, _ := p.extent(size)
	canvas := p.canvas(size)
	out := newPlane(max(1, int(canvas.x*zoom+0.5)), max(1, int(canvas.y*zoom+0.5)))
	factor := max(1, int(1/zoom+0.3)) // averaging first keeps thin strokes
	source = source.shrunk(factor)
	step, scale := 1/(zoom*unit(size)), unit(size)/float64(factor)
	centre := point{float64(size.X)/float64(2*factor) - 0.5, float64(size.Y)/float64(2*factor) - 0.5}
	sin, cos := p.sincos()
	for row := range out.height {
		y := least.y + (float64(row)+0.5)*step
		x := least.x + 0.5*step + p.Tilt[0]*y
		pixels := out.row(row)
		for column := range pixels {
			depth := scale / (1 - p.Tilt[1]*x - p.Tilt[2]*y)
			pixels[column] = source.between(centre.x+(x*cos+y*sin)*depth, centre.y+(y*cos-x*sin)*depth, outside)
			x += step
		}
	}
	return out
}
