package scan

import (
	"math"

	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

const outlineColumns, outlineRows = 80, 14

// alike is the difference below which two prints are of one word. An e for a c makes
// about twice as much.
const alike float32 = 0.03

// outline is a word's ink, slightly blurred, on a grid fitted to its spread.
type outline struct {
	ink    [outlineColumns][outlineRows]uint8
	aspect float64 // its spread sideways over its spread up and down
	height float64 // the latter, in pixels
}

// spread is the centre of some ink along one axis, and its standard deviation.
type spread struct{ centre, deviation float64 }

func spreads(cutting sheet.Cutting, columns span, top, bottom int) (across, down spread) {
	var mass, sumX, sumY, squaresX, squaresY float64
	for row := top; row < bottom; row++ {
		for column := columns.from; column < columns.to; column++ {
			x, y := float64(column), float64(row)
			ink := float64(cutting.At(x, y))
			mass, sumX, sumY, squaresX, squaresY = mass+ink, sumX+ink*x, sumY+ink*y, squaresX+ink*x*x, squaresY+ink*y*y
		}
	}
	of := func(sum, squares float64) spread {
		centre := sum / max(mass, 1)
		return spread{centre, math.Sqrt(max(1, squares/max(mass, 1)-centre*centre))}
	}
	return of(sumX, squaresX), of(sumY, squaresY)
}

// blurredAt averages the ink around a point.
func blurredAt(cutting sheet.Cutting, x, y, reach float64) uint8 {
	return uint8((int(cutting.At(x-reach, y-reach)) + int(cutting.At(x+reach, y-reach)) + int(cutting.At(x-reach, y+reach)) + int(cutting.At(x+reach, y+reach))) / 4)
}

func (p *page) outlineOf(w *word) *outline {
	cutting := p.Cut(*w.line, w.left, w.right)
	across, down := spreads(cutting, span{w.left, w.right}, cutting.Box.Min.Y, cutting.Box.Max.Y)
	o := &outline{aspect: across.deviation / down.deviation, height: down.deviation}
	for column := range o.ink {
		x := across.centre + (float64(column)/(outlineColumns-1)-0.5)*4.2*across.deviation
		for row := range outlineRows {
			o.ink[column][row] = blurredAt(cutting, x, down.centre+(float64(row)/(outlineRows-1)-0.5)*5.6*down.deviation, 0.7)
		}
	}
	return o
}

// size sorts outlines into classes 3% apart in aspect.
func (o *outline) size() int { return int(math.Floor(math.Log(o.aspect) / 0.03)) }

// difference is that of the most different stretch a letter wide, from 0 to 1. It
// stops at enough.
func (o *outline) difference(other *outline, enough float32) (most float32) {
	if ratio := o.height / other.height; ratio < 0.88 || ratio > 1/0.88 {
		return 1
	}
	window := min(outlineColumns, max(4, int(outlineColumns*0.6/o.aspect)))
	var apart, both [outlineColumns + 1]int32 // sums over the columns so far
	for column := range outlineColumns {
		apart[column+1], both[column+1] = apart[column], both[column]
		for row, ink := range o.ink[column] {
			a, b := int32(ink), int32(other.ink[column][row])
			apart[column+1] += (a - b) * (a - b)
			both[column+1] += a*a + b*b
		}
		if from := column + 1 - window; from >= 0 {
			const blank = 60_000 // for each column, so that noise on bare paper is no difference
			if most = max(most, float32(apart[column+1]-apart[from])/float32(both[column+1]-both[from]+int32(window)*blank)); most >= enough {
				break
			}
		}
	}
	return most
}
