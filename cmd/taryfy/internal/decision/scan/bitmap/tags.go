package bitmap

import (
	"bytes"
	"encoding/binary"
)

// The tags in use, by their numbers in TIFF 6.0.
const (
	tagSubfileType  = 254
	tagWidth        = 256
	tagHeight       = 257
	tagCompression  = 259
	tagPhotometric  = 262
	tagFillOrder    = 266
	tagStripOffsets = 273
	tagOrientation  = 274
	tagStripRows    = 278
	tagStripSizes   = 279
	tagXResolution  = 282
	tagYResolution  = 283
	tagFaxOptions   = 292
	tagTileWidth    = 322
	tagTileHeight   = 323
	tagJPEGTables   = 347
)

// directory is the list of tags that describes a TIFF's page, or a JPEG in its EXIF
// block. What is missing or out of the file's bounds reads as nothing.
type directory struct {
	file         []byte
	order        binary.ByteOrder
	entries      []byte
	offset, next uint32
}

const entrySize = 12

func part(data []byte, offset, length uint64) []byte {
	if offset+length > uint64(len(data)) {
		return nil
	}
	return data[offset:][:length]
}

func firstDirectory(file []byte) (directory, bool) {
	if len(file) < 8 {
		return directory{}, false
	}
	d := directory{file: file, order: binary.LittleEndian}
	if file[0] == 'M' {
		d.order = binary.BigEndian
	}
	d.next = d.order.Uint32(file[4:])
	return d.following()
}

func (d directory) following() (directory, bool) {
	count := part(d.file, uint64(d.next), 2)
	if count == nil || d.next == 0 {
		return directory{}, false
	}
	length := entrySize * uint64(d.order.Uint16(count))
	body := part(d.file, uint64(d.next)+2, length+4)
	if body == nil {
		return directory{}, false
	}
	return directory{d.file, d.order, body[:length], d.next, d.order.Uint32(body[length:])}, true
}

// bytes returns a tag's values, and how many bytes each number in them takes.
func (d directory) bytes(tag uint16) (values []byte, width int) {
	const short, long, fraction = 3, 4, 5
	for entry := d.entries; len(entry) > 0; entry = entry[entrySize:] {
		if d.order.Uint16(entry) != tag {
			continue
		}
		count := uint64(d.order.Uint32(entry[4:]))
		switch width = 1; d.order.Uint16(entry[2:]) {
		case short:
			width = 2
		case long:
			width = 4
		case fraction:
			width, count = 4, 2*count
		}
		if length := count * uint64(width); length > 4 {
			return part(d.file, uint64(d.order.Uint32(entry[8:])), length), width
		}
		return entry[8:][:int(count)*width], width
	}
	return nil, 1
}

// nth returns one of a tag's numbers, counted from 0.
func (d directory) nth(tag uint16, n int) int {
	switch values, width := d.bytes(tag); {
	case len(values) < (n+1)*width:
		return 0
	case width == 2:
		return int(d.order.Uint16(values[2*n:]))
	case width == 4:
		return int(d.order.Uint32(values[4*n:]))
	default:
		return int(values[n])
	}
}

func (d directory) number(tag uint16) int { return d.nth(tag, 0) }

func (d directory) fraction(tag uint16) float64 {
	return float64(d.nth(tag, 0)) / float64(max(1, d.nth(tag, 1)))
}

// jpegTags finds the EXIF block among the segments that precede the pixels.
func jpegTags(file []byte) directory {
	const application1, pixels = 0xe1, 0xda
	for rest := file[2:]; len(rest) >= 4 && rest[0] == 0xff && rest[1] != pixels; {
		segment := part(rest, 2, uint64(binary.BigEndian.Uint16(rest[2:])))
		if len(segment) < 2 {
			break
		}
		if block, is := bytes.CutPrefix(segment[2:], []byte("Exif\x00\x00")); is && rest[1] == application1 {
			tags, _ := firstDirectory(block)
			return tags
		}
		rest = rest[2+len(segment):]
	}
	return directory{}
}
