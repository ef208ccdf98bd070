package sheet

import (
	"image"
	"slices"
)

// A black-and-white scan shows shading as a spray of dots.

// isBilevel reports whether a page's ink has next to no greys.
func isBilevel(grey plane) bool {
	var quarters [4]int
	for value, count := range grey.histogram() {
		quarters[value/64] += count
	}
	return quarters[0] > 8*(quarters[1]+quarters[2])
}

// softened blurs by a pixel, which fades single dots more than strokes.
func (p plane) softened() plane {
	for _, step := range []int{1, p.width} {
		sharp := p
		p = p.clone()
		for i := step; i < len(p.pix)-step; i++ {
			p.pix[i] = uint8((int(sharp.pix[i-step]) + 2*int(sharp.pix[i]) + int(sharp.pix[i+step])) / 4)
		}
	}
	return p
}

// withoutSpray drops the dots that lie too thick to be accents or punctuation.
func withoutSpray(blobs []blob) []blob {
	const tile, largest, crowd = Capital, Capital * Capital / 22, 7
	dots := map[image.Point]int{}
	for _, b := range blobs {
		for i := 0; i < 9 && b.area <= largest; i++ {
			dots[middle(b.box).Div(tile).Add(image.Pt(i%3-1, i/3-1))]++
		}
	}
	return slices.DeleteFunc(blobs, func(b blob) bool { return b.area <= largest && dots[middle(b.box).Div(tile)] >= crowd })
}
