package sheet

import (
	"image"
	"slices"
)

// plane is a picture as one byte a pixel, row after row.
type plane struct {
	pix           []uint8
	width, height int
}

func newPlane(width, height int) plane { return plane{make([]uint8, width*height), width, height} }

func planeOf(grey *image.Gray) plane {
	size := grey.Rect.Size()
	if grey.Stride == size.X {
		return plane{grey.Pix[:size.X*size.Y], size.X, size.Y}
	}
	p := newPlane(size.X, size.Y)
	for y := range size.Y {
		copy(p.row(y), grey.Pix[y*grey.Stride:])
	}
	return p
}

func (p plane) clone() plane { return plane{slices.Clone(p.pix), p.width, p.height} }

func (p plane) bounds() image.Rectangle { return image.Rect(0, 0, p.width, p.height) }

func (p plane) grey() *image.Gray { return &image.Gray{Pix: p.pix, Stride: p.width, Rect: p.bounds()} }

func (p plane) row(y int) []uint8 { return p.pix[y*p.width:][:p.width] }

func fill[T any](pixels []T, value T) {
	for i := range pixels {
		pixels[i] = value
	}
}

// at returns 0 outside the plane.
func (p plane) at(x, y int) uint8 {
	if uint(x) >= uint(p.width) || uint(y) >= uint(p.height) {
		return 0
	}
	return p.pix[y*p.width+x]
}

// between interpolates the plane at a point, where pixels' centres are whole numbers.
func (p plane) between(x, y float64, outside uint8) uint8 {
	if !(x >= 0 && y >= 0 && x < float64(p.width-1) && y < float64(p.height-1)) {
		return outside
	}
	fixedX, fixedY := int(x*256), int(y*256)
	right, down := fixedX&255, fixedY&255
	near := p.pix[(fixedY>>8)*p.width+fixedX>>8:]
	upper := int(near[0])*(256-right) + int(near[1])*right
	lower := int(near[p.width])*(256-right) + int(near[p.width+1])*right
	return uint8((upper*(256-down) + lower*down + 1<<15) >> 16)
}

// shrunk averages squares of factor × factor pixels.
func (p plane) shrunk(factor int) plane {
	if factor <= 1 {
		return p
	}
	small := newPlane((p.width+factor-1)/factor, (p.height+factor-1)/factor)
	sums := make([]int32, small.width*factor)
	for y := range small.height {
		clear(sums)
		for dy := range factor {
			for x, value := range p.row(min(y*factor+dy, p.height-1)) {
				sums[x] += int32(value)
			}
		}
		for x := p.width; x < len(sums); x++ {
			sums[x] = sums[p.width-1]
		}
		out, share := small.row(y), 1/float32(factor*factor)
		for x := range out {
			sum := int32(0)
			for _, column := range sums[x*factor:][:factor] {
				sum += column
			}
			out[x] = uint8(float32(sum)*share + 0.5)
		}
	}
	return small
}

func (p plane) transposed() plane {
	const tile = 32 // keeps both planes' rows in the cache
	t := newPlane(p.height, p.width)
	for top := 0; top < p.height; top += tile {
		rows := min(tile, p.height-top)
		for x := range p.width {
			out := t.pix[x*p.height+top:][:rows]
			for y := range out {
				out[y] = p.pix[(top+y)*p.width+x]
			}
		}
	}
	return t
}

// closed paints over dark marks up to 2 × reach wide with the light around them.
func (p plane) closed(reach int) plane {
	p = p.clone()
	for range 2 { // the second time in negative
		for range 2 {
			p.spreadDown(reach)
			p = p.transposed()
		}
		p.negate()
	}
	return p
}

func (p plane) negate() {
	for i, value := range p.pix {
		p.pix[i] = ^value
	}
}

// spreadDown gives each pixel the highest value within reach above and below it.
func (p plane) spreadDown(reach int) {
	for done, step := 0, 1; done < reach; done, step = done+step, 2*step {
		step = min(step, reach-done)
		shift := min(step*p.width, len(p.pix))
		upper, lower := p.pix[:len(p.pix)-shift], p.pix[shift:]
		for i, below := range lower {
			upper[i] = max(upper[i], below)
		}
		for i := len(upper) - 1; i >= 0; i-- {
			lower[i] = max(lower[i], upper[i])
		}
	}
}

// histogram counts the values of a sample of a plane's pixels.
type histogram [256]int

func (p plane) histogram() *histogram {
	var h histogram
	for i := 0; i < len(p.pix); i += 1 + len(p.pix)/500_000*2 {
		h[p.pix[i]]++
	}
	return &h
}

// quantile returns the value below which a share of those from least upwards lie.
func (h *histogram) quantile(least int, share float64) int {
	total := 0
	for _, count := range h[least:] {
		total += count
	}
	rest := share * float64(total)
	for value := least; value < 255; value++ {
		if rest -= float64(h[value]); rest <= 0 {
			return value
		}
	}
	return 255
}
