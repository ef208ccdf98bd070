package scantest

import (
	"cmp"
	"image"
	"math"
	"math/rand/v2"
)

// Wear is what a scanner or a camera does to a page. Its zero value does nothing.
type Wear struct {
	Skew       float64 // degrees, clockwise
	Turns      int     // quarter turns, clockwise
	Tilt       float64 // how much narrower the top of a photographed page is than its middle
	Desk       uint8   // if not 0, the page lies on a desk of this grey
	Paper, Ink uint8   // their greys; white and black if not given
	Shadow     float64 // the share of light lost in the far corner
	Blur       int     // passes of a 3 × 3 filter
	Noise      float64 // standard deviation, in greys
	Specks     int     // grains of dust
	Bilevel    bool    // black and white only, as a fax
	Seed       uint64
}

// Fair is an office scanner's usual work: a little skewed, grey and noisy.
var Fair = Wear{Skew: 1.3, Paper: 222, Ink: 45, Shadow: 0.1, Noise: 5, Specks: 40}

// Scan returns the pages' pictures.
func (w Wear) Scan(pages ...Page) []*image.Gray {
	var pictures []*image.Gray
	for i, page := range pages {
		random := rand.New(rand.NewPCG(w.Seed, uint64(i)))
		picture := w.lay(page.Image)
		for range w.Specks {
			at := image.Pt(random.IntN(picture.Rect.Dx()), random.IntN(picture.Rect.Dy()))
			Page{Image: picture}.Blot(at, 0.5+1.5*random.Float64(), 60)
		}
		for range w.Blur {
			blur(picture)
		}
		w.expose(picture, random)
		pictures = append(pictures, picture)
	}
	return pictures
}

// lay places the page before the lens.
func (w Wear) lay(page *image.Gray) *image.Gray {
	size, around := page.Rect.Size(), uint8(255)
	halfWidth, halfHeight := float64(size.X-1)/2, float64(size.Y-1)/2
	if w.Desk != 0 {
		size, around = size.Mul(9).Div(8), w.Desk
	}
	if w.Turns%2 != 0 {
		size.X, size.Y = size.Y, size.X
	}
	picture := image.NewGray(image.Rectangle{Max: size})
	sin, cos := math.Sincos((w.Skew + 90*float64(w.Turns)) * math.Pi / 180)
	for i := range picture.Pix {
		x, y := float64(i%size.X)-float64(size.X-1)/2, float64(i/size.X)-float64(size.Y-1)/2
		x, y = x*cos+y*sin, y*cos-x*sin
		depth := 1 + w.Tilt*y/halfHeight
		x, y = x/depth+halfWidth, y/depth+halfHeight
		if x < 0 || y < 0 || x >= 2*halfWidth || y >= 2*halfHeight {
			picture.Pix[i] = around
			continue
		}
		near := page.Pix[int(y)*page.Stride+int(x):]
		right, down := x-float64(int(x)), y-float64(int(y))
		picture.Pix[i] = uint8(0.5 + (1-down)*((1-right)*float64(near[0])+right*float64(near[1])) +
			down*((1-right)*float64(near[page.Stride])+right*float64(near[page.Stride+1])))
	}
	return picture
}

func blur(picture *image.Gray) {
	for _, step := range []int{1, picture.Stride} {
		old := append([]uint8(nil), picture.Pix...)
		for i := step; i < len(old)-step; i++ {
			picture.Pix[i] = uint8((int(old[i-step]) + 2*int(old[i]) + int(old[i+step]) + 2) / 4)
		}
	}
}

func (w Wear) expose(picture *image.Gray, random *rand.Rand) {
	paper, ink := float64(cmp.Or(w.Paper, 255)), float64(w.Ink)
	width, height := picture.Rect.Dx(), picture.Rect.Dy()
	for i, old := range picture.Pix {
		far := (float64(i%width)/float64(width) + float64(i/width)/float64(height)) / 2
		grey := (ink+(paper-ink)*float64(old)/255)*(1-w.Shadow*far*far) + w.Noise*random.NormFloat64()
		if w.Bilevel {
			grey = math.Copysign(255, grey-(0.58*paper+0.42*ink))
		}
		picture.Pix[i] = uint8(min(255, max(0, grey+0.5)))
	}
}
