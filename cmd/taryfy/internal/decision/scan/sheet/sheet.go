// Package sheet finds what is printed on a page's picture, without reading it: it
// evens out the light, sets the page straight, takes out the rules of its tables
// and gathers the remaining ink into lines.
package sheet

import (
	"image"
	"math"
	"slices"
)

// Capital is the height in pixels of the body text's capitals and digits. Every
// sheet is scaled to it, so the package's distances can be constants.
const Capital = 21

// mostPixels bounds a sheet whose print is tiny for its size.
const mostPixels = 16_000_000

// Sheet is a straightened page. It may still be upside down: only reading tells.
type Sheet struct {
	Pose  Pose
	Size  image.Point
	Zoom  float64 // how much larger it is than its picture
	Rules []image.Rectangle
	Lines []Line

	shades  shades
	traced  []image.Rectangle // the rules but for their remnants
	unruled plane             // the ink without those
	ink     plane             // and without remnants and pale stains
	owners  []uint16          // for each pixel its line, from 1, or 0
}

// Ink is the print on a page's picture, as the page lay.
type Ink struct {
	dark  plane
	edge  uint8
	blobs []blob
	zoom  float64
}

// Lift takes the print off a page's picture.
func Lift(page *image.Gray) *Ink {
	grey := planeOf(page)
	factor := int(math.Ceil(math.Sqrt(float64(len(grey.pix)) / mostPixels)))
	if grey = grey.shrunk(factor); isBilevel(grey) {
		grey = grey.softened()
	}
	dark := darkness(grey)
	edge := measureShades(dark).edge()
	return &Ink{dark, edge, findBlobs(dark, dark.bounds(), edge), 1 / float64(factor)}
}

// LikelyTurns is 1 if the lines of text seem to run up or down, and 0 otherwise.
func (i *Ink) LikelyTurns() int {
	if isSideways(i.blobs, i.dark.bounds().Size()) {
		return 1
	}
	return 0
}

// Straighten makes the sheet of a page that needs no quarter turn, or one.
func (i *Ink) Straighten(turns int) *Sheet {
	return i.sheet(findPose(i.dark, i.blobs, i.edge, turns, true))
}

// Level makes the sheet of a part of an upright page, which can at most be skewed.
func (i *Ink) Level() *Sheet { return i.sheet(findPose(i.dark, i.blobs, i.edge, 0, false)) }

func (i *Ink) sheet(pose Pose) *Sheet {
	canvas := pose.canvas(i.dark.bounds().Size())
	zoom := min(Capital/capitalHeight(i.blobs, pose.Turns == 1), math.Sqrt(mostPixels/(canvas.x*canvas.y)))
	s := &Sheet{Pose: pose, Zoom: zoom * i.zoom}
	s.unruled = pose.apply(i.dark, zoom, 0)
	s.Size = s.unruled.bounds().Size()
	s.shades = measureShades(s.unruled)
	bands := restoreReversed(s.unruled, s.shades)
	s.traced = takeRules(s.unruled, s.shades)
	s.traced = append(s.traced, ruleBands(s.unruled, s.shades.edge(), bands, s.traced)...)
	s.findLines()
	return s
}

// TurnedOver returns the sheet upside down.
func (s *Sheet) TurnedOver() *Sheet {
	turned := &Sheet{Pose: s.Pose, Size: s.Size, Zoom: s.Zoom, unruled: s.unruled.clone(), shades: s.shades}
	turned.Pose.Turns = (s.Pose.Turns + 2) % 4
	turned.Pose.Tilt[1], turned.Pose.Tilt[2] = 0-s.Pose.Tilt[1], 0-s.Pose.Tilt[2]
	slices.Reverse(turned.unruled.pix)
	for _, rule := range s.traced {
		turned.traced = append(turned.traced, image.Rectangle{s.Size.Sub(rule.Max), s.Size.Sub(rule.Min)})
	}
	turned.findLines()
	return turned
}

// capitalHeight relies on a third or more of a text's characters being tall ones.
func capitalHeight(blobs []blob, sideways bool) float64 {
	var heights []int
	for _, b := range blobs {
		height, width := b.box.Dy(), b.box.Dx()
		if sideways {
			height, width = width, height
		}
		if height >= 5 && height < 300 && width < 6*height && height < 8*width {
			heights = append(heights, height)
		}
	}
	if len(heights) < 3 {
		return Capital
	}
	// Weighing by height, up to a point, keeps dust from outvoting the letters.
	slices.Sort(heights)
	heaviest := 2 * heights[len(heights)*9/10]
	weigh := func(height int) int { return min(height, heaviest) }
	rest := 0
	for _, height := range heights {
		rest += weigh(height)
	}
	rest = rest * 7 / 10
	for _, height := range heights {
		if rest -= weigh(height); rest <= 0 {
			return float64(height)
		}
	}
	return Capital
}
