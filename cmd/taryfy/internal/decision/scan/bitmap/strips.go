package bitmap

import (
	"bytes"
	"cmp"
	"image"
	"image/draw"
	"image/jpeg"
	"io"
	"math/bits"

	"golang.org/x/image/ccitt"
	"golang.org/x/image/tiff"
)

// decodeStrips puts a TIFF's page together from its strips.
func (d directory) decodeStrips(decode func(packed []byte, size image.Point) (image.Image, error)) (image.Image, error) {
	whole := image.NewGray(image.Rect(0, 0, d.number(tagWidth), d.number(tagHeight)))
	rows, unused := cmp.Or(d.number(tagStripRows), whole.Rect.Dy()), len(d.file)
	for n := 0; n*rows < whole.Rect.Dy(); n++ {
		packed := part(d.file, uint64(d.nth(tagStripOffsets, n)), uint64(d.nth(tagStripSizes, n)))
		if unused -= len(packed); unused < 0 {
			return nil, tiff.FormatError("strips that overlap")
		}
		area := image.Rect(0, n*rows, whole.Rect.Dx(), (n+1)*rows).Intersect(whole.Rect)
		strip, err := decode(packed, area.Size())
		if err != nil {
			return nil, err
		}
		draw.Draw(whole, area, Grey(strip), image.Point{}, draw.Src)
	}
	return whole, nil
}

// jpegStrip reads a strip as office scanners keep colour.
func (d directory) jpegStrip(packed []byte, size image.Point) (image.Image, error) {
	// Both begin with a start mark, and the tables end with an end mark.
	if tables, _ := d.bytes(tagJPEGTables); len(tables) > 4 && len(tables) < 1<<12 && len(packed) > 2 {
		packed = append(bytes.Clone(tables[:len(tables)-2]), packed[2:]...)
	}
	config, err := jpeg.DecodeConfig(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	if config.Width != size.X || config.Height < size.Y || config.Height > min(d.number(tagStripRows), d.number(tagHeight))+16 && config.Height != size.Y {
		return nil, tiff.FormatError("a strip of the wrong size")
	}
	return jpeg.Decode(bytes.NewReader(packed))
}

// faxStrip reads a strip in Group 3 coding.
func (d directory) faxStrip(packed []byte, size image.Point) (image.Image, error) {
	const twoDimensional, lowBitFirst, blackIsZero = 1, 2, 1
	if d.number(tagFaxOptions)&twoDimensional != 0 {
		return nil, tiff.UnsupportedError("two-dimensional Group 3 compression")
	}
	strip := image.NewGray(image.Rectangle{Max: size})
	lines := faxLines(packed, d.number(tagFillOrder) == lowBitFirst, size.Y)
	if len(lines) < size.Y {
		return nil, io.ErrUnexpectedEOF
	}
	for y := range size.Y {
		row := &image.Gray{Pix: strip.Pix[y*size.X:], Stride: size.X, Rect: image.Rect(0, 0, size.X, 1)}
		options := &ccitt.Options{Invert: d.number(tagPhotometric) == blackIsZero}
		if err := ccitt.DecodeIntoGray(row, bytes.NewReader(lines[y]), ccitt.MSB, ccitt.Group3, options); err != nil {
			return nil, err
		}
	}
	return strip, nil
}

// faxLines gives each of a fax's lines a stream of its own, since the library trips
// over the zeros with which lines are padded. A line begins after eleven zeros and a one.
func faxLines(packed []byte, lowBitFirst bool, most int) [][]byte {
	var lines [][]byte
	zeros, length := 0, 0
	for _, eight := range packed {
		if lowBitFirst {
			eight = bits.Reverse8(eight)
		}
		for shift := 7; shift >= 0 && len(lines) <= most; shift-- {
			bit := eight >> shift & 1
			if bit == 1 && zeros >= 11 {
				lines, length = append(lines, []byte{0, 0x10}), 12
			} else if last := len(lines) - 1; last >= 0 {
				if length%8 == 0 {
					lines[last] = append(lines[last], 0)
				}
				lines[last][length/8] |= bit << (7 - length%8)
				length++
			}
			if zeros++; bit == 1 {
				zeros = 0
			}
		}
	}
	return lines
}
