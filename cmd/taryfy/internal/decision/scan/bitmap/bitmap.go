// Package bitmap opens the pages of JPEG, PNG and TIFF files, in grey and the way
// up that their camera or scanner recorded.
package bitmap

import (
	"bytes"
	"image"
	"image/jpeg"
	"image/png"
	"io"

	"taryfy/cmd/taryfy/internal/diag"
)

// MaxPixels is the limit for one page. A4 at 600 dpi has 35 million.
const MaxPixels = 52_000_000

// page is a picture that has not been decoded yet.
type page struct {
	size   image.Point
	tags   directory
	decode func() (image.Image, error)
}

// Count returns the number of a file's pages. It reads only their headers, and
// refuses a page of more than MaxPixels.
func Count(data []byte) (int, error) {
	all, err := pages(data)
	return len(all), err
}

// Decode returns a file's page, counted from 1.
func Decode(data []byte, number int) (*image.Gray, error) {
	all, err := pages(data)
	if err != nil {
		return nil, err
	}
	if number < 1 || number > len(all) {
		return nil, diag.Say("document.no-page-numbered", "number", number)
	}
	p := all[number-1]
	decoded, err := p.decode()
	if err != nil {
		return nil, unreadable(err)
	}
	return orient(squarePixels(Grey(decoded), p.tags), p.tags.number(tagOrientation)), nil
}

func pages(data []byte) (all []page, err error) {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xd8")):
		all, err = onlyPage(data, jpeg.DecodeConfig, jpeg.Decode, jpegTags(data))
	case bytes.HasPrefix(data, []byte("\x89PNG")):
		all, err = onlyPage(data, png.DecodeConfig, png.Decode, directory{})
	default:
		all, err = tiffPages(data)
	}
	if err != nil {
		return nil, unreadable(err)
	}
	for _, p := range all {
		if p.size.X <= 0 || p.size.Y <= 0 {
			return nil, unreadable(io.ErrUnexpectedEOF)
		}
		if p.size.X > MaxPixels/p.size.Y {
			return nil, diag.Say("document.picture-too-large", "x", p.size.X, "y", p.size.Y, "max-pixels", MaxPixels/1_000_000)
		}
	}
	return all, nil
}

func onlyPage(data []byte, header func(io.Reader) (image.Config, error), decode func(io.Reader) (image.Image, error), tags directory) ([]page, error) {
	config, err := header(bytes.NewReader(data))
	return []page{{image.Pt(config.Width, config.Height), tags, func() (image.Image, error) { return decode(bytes.NewReader(data)) }}}, err
}

func unreadable(cause error) error {
	return diag.Say("document.picture-damaged", "cause", cause)
}
