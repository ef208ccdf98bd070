package document

import (
	"context"
	"image"

	"golang.org/x/sync/semaphore"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/scan"
	"taryfy/cmd/taryfy/internal/decision/scan/bitmap"
)

// decoding lets the process unpack one picture at a time, since that takes the most memory.
var decoding = semaphore.NewWeighted(1)

// scanPage is a page that is a picture.
type scanPage struct {
	Page  *cells.Page
	Print *cells.Print
	Image func() (image.Image, error)
}

// recognise fills each page's Print and pose, and calls done after each.
func recognise(ctx context.Context, pages []scanPage, done func()) error {
	draw := func(i int) (image.Image, error) { return pages[i].Image() }
	return scan.Read(ctx, len(pages), draw, func(i int, printed cells.Print, pose scan.Pose) {
		*pages[i].Print = printed
		pages[i].Page.Turns, pages[i].Page.Skew, pages[i].Page.Tilt = pose.Turns, pose.Skew, pose.Tilt
		done()
	})
}

// picturePages counts a picture's pages, and holds them to the limit on pixels.
func picturePages(file File) (int, error) { return bitmap.Count(file.Data) }

// decodePicture returns a picture's page, counted from 1.
func decodePicture(ctx context.Context, file File, number int) (image.Image, error) {
	if err := decoding.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer decoding.Release(1)
	return bitmap.Decode(file.Data, number)
}

// The longer side of an upright page, in pixels: A4 at about 200 and 350 dpi.
const shownSide, readSide = 2400, 4100

// upright turns a picture as its page says, and shrinks it if a side exceeds longest.
func upright(drawn image.Image, page cells.Page, longest int) image.Image {
	pose := scan.Pose{Turns: page.Turns, Skew: page.Skew, Tilt: page.Tilt}
	if size := drawn.Bounds().Size(); pose == (scan.Pose{}) && max(size.X, size.Y) <= longest {
		return drawn
	}
	return pose.Apply(bitmap.Grey(drawn), longest)
}
