package document

import (
	"context"
	"errors"
	"image"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// scanPage is a page that is a picture.
type scanPage struct {
	Page  *cells.Page
	Print *cells.Print
	Image func() (image.Image, error)
}

// recognise fills each page's Print, Turns and Skew, and calls done after each.
func recognise(context.Context, []scanPage, func()) error { return errors.ErrUnsupported }

// picturePages counts a picture's pages, and holds them to the limit on pixels.
func picturePages(File) (int, error) { return 0, errors.ErrUnsupported }

// decodePicture returns a picture's page, counted from 1.
func decodePicture(File, int) (image.Image, error) { return nil, errors.ErrUnsupported }

// upright turns a picture as its page says.
func upright(picture image.Image, _ cells.Page) image.Image { return picture }

// recogniseArea reads a part of an upright page. The boxes refer to the whole page.
func recogniseArea(context.Context, image.Image, cells.Box) (cells.Print, error) {
	return cells.Print{}, errors.ErrUnsupported
}
