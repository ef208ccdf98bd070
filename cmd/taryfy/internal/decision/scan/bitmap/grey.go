package bitmap

import (
	"image"
	"image/draw"

	xdraw "golang.org/x/image/draw"
)

// Grey returns a picture in greys, with its corner at the origin and no gaps between
// its rows. What is transparent turns white. Colours turn paler than black of the
// same brightness, which helps to tell a stamp from the print under it.
func Grey(picture image.Image) *image.Gray {
	bounds := picture.Bounds()
	if grey, is := picture.(*image.Gray); is && bounds.Min == (image.Point{}) && len(grey.Pix) == bounds.Dx()*bounds.Dy() {
		return grey
	}
	grey := image.NewGray(image.Rectangle{Max: bounds.Size()})
	row := image.NewRGBA(image.Rect(0, 0, bounds.Dx(), 1))
	for y := range bounds.Dy() {
		draw.Draw(row, row.Rect, picture, bounds.Min.Add(image.Pt(0, y)), draw.Src)
		out := grey.Pix[y*grey.Stride:][:bounds.Dx()]
		for x := range out {
			pixel := row.Pix[4*x:][:4]
			red, green, blue, clearness := int(pixel[0]), int(pixel[1]), int(pixel[2]), 255-int(pixel[3])
			out[x] = uint8(min(255, (2*red+3*green+3*max(red, green, blue))/8+clearness))
		}
	}
	return grey
}

// squarePixels stretches a fax, whose rows lie further apart than its columns.
func squarePixels(grey *image.Gray, tags directory) *image.Gray {
	ratio := tags.fraction(tagXResolution) / tags.fraction(tagYResolution)
	size := grey.Rect.Size()
	switch {
	case ratio > 1.1 && ratio < 5:
		size.Y = int(float64(size.Y) * ratio)
	case ratio < 0.9 && ratio > 0.2:
		size.X = int(float64(size.X) / ratio)
	}
	if size == grey.Rect.Size() || size.X*size.Y > MaxPixels {
		return grey
	}
	stretched := image.NewGray(image.Rectangle{Max: size})
	xdraw.ApproxBiLinear.Scale(stretched, stretched.Rect, grey, grey.Rect, xdraw.Src, nil)
	return stretched
}

// orient applies an orientation as EXIF and TIFF number them.
func orient(grey *image.Gray, orientation int) *image.Gray {
	if orientation < 2 || orientation > 8 {
		return grey
	}
	size, first, across, down := grey.Rect.Size(), 0, 1, grey.Stride
	if orientation == 2 || orientation == 3 || orientation >= 7 { // the stored columns run backwards
		first, across = size.X-1, -1
	}
	if orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7 { // and the rows
		first, down = first+(size.Y-1)*down, -down
	}
	if orientation >= 5 {
		size.X, size.Y, across, down = size.Y, size.X, down, across
	}
	turned := image.NewGray(image.Rectangle{Max: size})
	for y := range size.Y {
		for x := range size.X {
			turned.Pix[y*size.X+x] = grey.Pix[first+y*down+x*across]
		}
	}
	return turned
}
