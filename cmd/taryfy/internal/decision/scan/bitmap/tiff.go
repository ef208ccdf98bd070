package bitmap

import (
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"io"

	"golang.org/x/image/tiff"
)

// mostDirectories ends a chain that runs in a circle. It is above any limit on pages.
const mostDirectories = 2000

func tiffPages(file []byte) ([]page, error) {
	const thumbnail, jpegCompression = 1, 7
	var all []page
	seen := map[uint32]bool{}
	for d, found := firstDirectory(file); !seen[d.offset] && len(seen) < mostDirectories; d, found = d.following() {
		if !found { // a file cut short must not pass for one of fewer pages
			return nil, io.ErrUnexpectedEOF
		}
		seen[d.offset] = true
		p := page{image.Pt(d.number(tagWidth), d.number(tagHeight)), d, d.decodeTIFF}
		if d.number(tagCompression) == jpegCompression {
			p.decode = d.decodeStrips
		}
		if d.number(tagSubfileType)&thumbnail == 0 || len(all) == 0 {
			all = append(all, p)
		}
		if d.next == 0 {
			break
		}
	}
	return all, nil
}

// decodeTIFF shows the library, which reads only a file's first page, a file that
// begins with this one.
func (d directory) decodeTIFF() (image.Image, error) {
	file := bytes.Clone(d.file)
	d.order.PutUint32(file[4:], d.offset)
	config, err := tiff.DecodeConfig(bytes.NewReader(file))
	if err != nil {
		return nil, err
	}
	if config.Width != d.number(tagWidth) || config.Height != d.number(tagHeight) ||
		d.number(tagTileWidth) > MaxPixels/max(1, d.number(tagTileHeight)) {
		return nil, tiff.FormatError("sizes that disagree")
	}
	return tiff.Decode(bytes.NewReader(file))
}

// decodeStrips reads a page kept as JPEG strips, as office scanners keep colour.
func (d directory) decodeStrips() (image.Image, error) {
	whole := image.NewGray(image.Rect(0, 0, d.number(tagWidth), d.number(tagHeight)))
	tables, _ := d.bytes(tagJPEGTables)
	for n, top := 0, 0; top < whole.Rect.Dy(); n++ {
		file := part(d.file, uint64(d.nth(tagStripOffsets, n)), uint64(d.nth(tagStripSizes, n)))
		if len(tables) > 4 && len(file) > 2 { // both begin with a start mark, and the tables end with an end mark
			file = append(bytes.Clone(tables[:len(tables)-2]), file[2:]...)
		}
		config, err := jpeg.DecodeConfig(bytes.NewReader(file))
		if err != nil {
			return nil, err
		}
		if config.Width != whole.Rect.Dx() || config.Height < 1 || config.Height > MaxPixels/config.Width {
			return nil, tiff.FormatError("a strip of another size than its page")
		}
		strip, err := jpeg.Decode(bytes.NewReader(file))
		if err != nil {
			return nil, err
		}
		draw.Draw(whole, strip.Bounds().Add(image.Pt(0, top)), Grey(strip), image.Point{}, draw.Src)
		top += config.Height
	}
	return whole, nil
}
