package bitmap

import (
	"bytes"
	"image"
	"io"

	"golang.org/x/image/tiff"
)

// mostDirectories ends a chain that runs in a circle. It is above any limit on pages.
const mostDirectories = 2000

func tiffPages(file []byte) ([]page, error) {
	const thumbnail, faxCompression, jpegCompression = 1, 3, 7
	var all []page
	seen := map[uint32]bool{}
	for d, found := firstDirectory(file); !seen[d.offset] && len(seen) < mostDirectories; d, found = d.following() {
		if !found { // a file cut short must not pass for one of fewer pages
			return nil, io.ErrUnexpectedEOF
		}
		seen[d.offset] = true
		p := page{image.Pt(d.number(tagWidth), d.number(tagHeight)), d, d.decodeTIFF}
		switch d.number(tagCompression) { // the library takes these badly or not at all
		case faxCompression:
			p.decode = func() (image.Image, error) { return d.decodeStrips(d.faxStrip) }
		case jpegCompression:
			p.decode = func() (image.Image, error) { return d.decodeStrips(d.jpegStrip) }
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
