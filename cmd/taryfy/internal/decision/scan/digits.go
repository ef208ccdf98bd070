package scan

import (
	"math"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// The recogniser can be sure and wrong through every lens, so the print of an
// amount's digits is examined too, without it.

const shapeWidth, shapeHeight = 14, 18

// digit is one digit of an amount, as read and as printed.
type digit struct {
	word  *word
	index int // in the word's text
	shape [shapeWidth * shapeHeight]float32
}

func (d *digit) value() byte { return d.word.text[d.index] }

// leastHeight is how many of the picture's pixels it takes to tell a 3 from an 8.
const leastHeight = 8.5

// mostCompared bounds the comparisons on a page of nothing but figures.
const mostCompared = 1200

// compareDigits doubts the amounts that have more or fewer digits in print than in
// their reading, and those with a digit unlike the page's others of its value.
func (p *page) compareDigits() {
	var digits []*digit
	for _, w := range p.words() {
		if amountIn(w.text) == "" {
			continue
		}
		cutting := p.Cut(*w.line, w.left, w.right)
		found, fits := cutDigits(w, cutting)
		if tooCoarse := float64(w.line.Height) < leastHeight*p.Zoom; tooCoarse || !fits || w.isSoiled() || isBlotted(cutting, w.line) || isCrossed(cutting, w) {
			w.doubt()
		}
		digits = append(digits, found...)
	}
	for part := range slices.Chunk(digits, mostCompared) {
		doubtOddOnes(part)
	}
}

// cutDigits finds an amount's digits in print. Where a unit or a bracket clings to it,
// they cannot be counted, and only those that lead the word are found.
func cutDigits(w *word, cutting sheet.Cutting) (digits []*digit, fits bool) {
	figure := w.text[:len(w.text)-len(strings.TrimLeft(w.text, "0123456789,."))]
	count := len(figure) - strings.Count(figure, ",") - strings.Count(figure, ".")
	spans := inkSpans(cutting, w.line)
	if figure != w.text {
		spans = spans[:min(count, len(spans))]
	}
	fitted := fitSpans(slices.Clone(spans), count, float64(w.line.Height))
	if fitted == nil || figure != w.text && len(spans) < count {
		return nil, figure != w.text
	}
	for i, letter := range figure {
		if letter != ',' && letter != '.' {
			digits = append(digits, &digit{w, i, traceShape(cutting, w.line, fitted[len(digits)])})
		}
	}
	return digits, true
}

// inkSpans returns the stretches of a cutting that have ink above the height of a comma.
func inkSpans(cutting sheet.Cutting, line *sheet.Line) []span {
	var spans []span
	from, area := 0, 0
	for x := cutting.Box.Min.X; x <= cutting.Box.Max.X; x++ {
		column := 0
		for y := line.Baseline - line.Height; y < line.Baseline-line.Height/4; y++ {
			if cutting.At(float64(x), float64(y)) >= 110 {
				column++
			}
		}
		switch {
		case column > 0 && area == 0:
			from, area = x, column
		case column > 0:
			area += column
		default:
			if dust := line.Height * line.Height / 32; area > dust {
				spans = append(spans, span{from, x})
			}
			area = 0
		}
	}
	return spans
}

// fitSpans joins broken digits and parts touching ones until there are count of
// them, or returns nil if their widths do not allow it.
func fitSpans(spans []span, count int, height float64) []span {
	const widest = 0.98 // of a digit, in its heights
	for len(spans) > count {
		first := 0
		for i := range len(spans) - 1 {
			if spans[i+1].to-spans[i].from < spans[first+1].to-spans[first].from {
				first = i
			}
		}
		spans[first].to = spans[first+1].to
		spans = slices.Delete(spans, first+1, first+2)
	}
	var fitted []span
	for _, s := range spans {
		parts := 1
		if len(spans) < count {
			parts = int(math.Ceil(s.width() / (widest * height)))
		}
		for i := range parts {
			fitted = append(fitted, span{s.from + (s.to-s.from)*i/parts, s.from + (s.to-s.from)*(i+1)/parts})
		}
	}
	if len(fitted) != count || slices.ContainsFunc(fitted, func(s span) bool { return s.width() > widest*height }) {
		return nil
	}
	return fitted
}

// traceShape samples a digit about its centre of mass, at a length of 1.
func traceShape(cutting sheet.Cutting, line *sheet.Line, s span) (shape [shapeWidth * shapeHeight]float32) {
	across, down := spreads(cutting, s, line.Baseline-line.Height-1, line.Baseline+1)
	step, length := down.deviation/4, 1.0
	for i := range shape {
		x, y := across.centre+(float64(i%shapeWidth)-(shapeWidth-1)/2.0)*step, down.centre+(float64(i/shapeWidth)-(shapeHeight-1)/2.0)*step
		if x > float64(s.from)-1.5 && x < float64(s.to)+0.5 {
			shape[i] = float32(blurredAt(cutting, x, y, 0.5))
		}
		length += float64(shape[i] * shape[i])
	}
	for i := range shape {
		shape[i] /= float32(math.Sqrt(length))
	}
	return shape
}

// unlikeness is 0 for equal shapes and 1 for shapes with no ink in common.
func unlikeness(a, b *digit) float32 {
	common := float32(0)
	for i := range a.shape {
		common += a.shape[i] * b.shape[i]
	}
	return 1 - common
}

// doubtOddOnes compares each digit with its nearest kin, which were read as the
// same, and with the nearest stranger.
func doubtOddOnes(digits []*digit) {
	type nearest struct {
		kin, stranger float32
		mistaken      byte
	}
	found := make([]nearest, len(digits))
	var usual []float32
	for i, d := range digits {
		n := nearest{kin: 1, stranger: 1}
		for _, other := range digits {
			if other.word == d.word || other.word.flaw != "" {
				continue
			}
			if distance := unlikeness(d, other); other.value() == d.value() {
				n.kin = min(n.kin, distance)
			} else if distance < n.stranger {
				n.stranger, n.mistaken = distance, other.value()
			}
		}
		if found[i] = n; n.kin < 1 {
			usual = append(usual, n.kin)
		}
	}
	if len(usual) < 6 {
		return
	}
	slices.Sort(usual)
	far := 4*usual[len(usual)/2] + 0.025
	for i, n := range found {
		switch d := digits[i]; {
		case n.stranger < far && n.stranger < n.kin && (n.kin < 1 || n.stranger < far/3):
			d.word.doubt(d.word.text[:d.index] + string(n.mistaken) + d.word.text[d.index+1:])
		case n.kin > far && n.kin < 1:
			d.word.doubt()
		}
	}
}

// isBlotted looks for a solid square wider than any stroke.
func isBlotted(cutting sheet.Cutting, line *sheet.Line) bool {
	side := line.Height * 2 / 5
	heights := make([]int, cutting.Box.Dx())
	for y := cutting.Box.Min.Y; y < cutting.Box.Max.Y; y++ {
		width := 0
		for x := range heights {
			if heights[x]++; cutting.At(float64(cutting.Box.Min.X+x), float64(y)) < 160 {
				heights[x] = 0
			}
			if width++; heights[x] < side {
				width = 0
			}
			if width >= side {
				return true
			}
		}
	}
	return false
}

// isCrossed looks for a line drawn through the whole of a word.
func isCrossed(cutting sheet.Cutting, w *word) bool {
	for x := w.left + 1; x < w.right-1; x++ {
		darkest := uint8(0)
		for y := w.line.Baseline - w.line.Height*4/5; y < w.line.Baseline-w.line.Height/4; y++ {
			darkest = max(darkest, cutting.At(float64(x), float64(y)))
		}
		if darkest < 64 {
			return false
		}
	}
	return true
}
