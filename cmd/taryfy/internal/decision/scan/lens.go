package scan

import (
	"context"
	"image"
	"math"

	"taryfy/cmd/taryfy/internal/decision/ocr"
	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// lens is a way to show ink to the recogniser. Where print is damaged, different
// lenses give different readings.
type lens struct {
	height  float64 // of capitals, in pixels of the recogniser's 36
	stretch float64 // sideways; time grows with it
	weight  float64 // above 1 strokes get bolder, below 1 thinner
	spaced  bool    // letters that nearly touch are moved apart
}

// firstLens reads all text, and the others read figures again.
var (
	firstLens   = lens{19, 0.9, 1, false}
	otherLenses = []lens{
		{22, 1, 1.5, true}, {17, 1.15, 0.75, false}, {21, 1.3, 0.8, true},
		{20, 1.25, 2, false}, {24, 0.9, 0.6, false}, {16, 1.1, 1.2, true},
	}
)

// look recognises a line's ink between left and right.
func (p *page) look(ctx context.Context, line *sheet.Line, left, right int, l lens) ([]ocr.Word, error) {
	cutting := p.Cut(*line, left, right)
	down := float64(line.Height) / l.height
	columns := columnsOf(line, left, right, down/l.stretch, l.spaced)
	baseline := ocr.Height/2 + 0.44*l.height
	var greys [256]uint8
	for ink := range greys {
		greys[ink] = 255 - uint8(255*math.Pow(float64(ink)/255, 1/l.weight))
	}
	picture := image.NewGray(image.Rect(0, 0, len(columns), ocr.Height))
	for y := range ocr.Height {
		for x, column := range columns {
			picture.Pix[y*picture.Stride+x] = greys[cutting.At(column, float64(line.Baseline)+(float64(y)+0.5-baseline)*down-0.5)]
		}
	}
	return ocr.Read(ctx, picture)
}

// columnsOf returns where on the sheet each column of the recogniser's picture is
// taken. Narrow spaces are widened, or it would overlook them, and wide ones narrowed.
func columnsOf(line *sheet.Line, left, right int, step float64, spaced bool) []float64 {
	const margin, widest = 4, 4000
	step = max(step, float64(right-left)/widest)
	blanks, narrowest := spaces(line), 0.5
	if spaced {
		blanks, narrowest = gaps(line), 0.18
	}
	var columns []float64
	for x := float64(left) - margin*step; x < float64(right)+margin*step; {
		columns = append(columns, x)
		for len(blanks) > 0 && (blanks[0].from < left || float64(blanks[0].to)-0.5 <= x) {
			blanks = blanks[1:]
		}
		if len(blanks) > 0 && x >= float64(blanks[0].from)-0.5 && blanks[0].to < right {
			x += step * blanks[0].width() / min(max(blanks[0].width(), narrowest*float64(line.Height)), 0.9*float64(line.Height))
		} else {
			x += step
		}
	}
	return columns
}
