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
	owners  []int32           // for each pixel its line, from 1, or 0
}

// Straighten finds a page's pose and makes its sheet.
func Straighten(page *image.Gray) *Sheet { return prepare(page, true) }

// Level makes the sheet of a part of an upright page, which can at most be skewed.
func Level(part *image.Gray) *Sheet { return prepare(part, false) }

func prepare(page *image.Gray, mayTurn bool) *Sheet {
	grey := planeOf(page)
	grey = grey.shrunk(int(math.Ceil(math.Sqrt(float64(len(grey.pix)) / mostPixels))))
	ink := darkness(grey)
	shades := measureShades(ink)
	blobs := findBlobs(ink, ink.bounds(), shades.edge())
	s := &Sheet{Pose: findPose(ink, blobs, shades.edge(), mayTurn)}
	zoom := Capital / capitalHeight(blobs, s.Pose.Turns%2 == 1)
	canvas := s.Pose.canvas(ink.bounds().Size())
	zoom = min(zoom, math.Sqrt(mostPixels/(canvas.x*canvas.y)))
	s.unruled = s.Pose.apply(ink, zoom, 0)
	s.Size, s.Zoom = s.unruled.bounds().Size(), zoom*float64(ink.width)/float64(page.Rect.Dx())
	s.shades = measureShades(s.unruled)
	s.traced = restoreReversed(s.unruled, s.shades)
	s.traced = append(s.traced, takeRules(s.unruled, s.shades)...)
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
