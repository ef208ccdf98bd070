package scantest

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
)

// JPEG saves a picture at a scanner's usual quality.
func JPEG(picture image.Image) []byte {
	var file bytes.Buffer
	return must(&file, jpeg.Encode(&file, picture, &jpeg.Options{Quality: 70})).Bytes()
}

// PNG saves a picture without loss.
func PNG(picture image.Image) []byte {
	var file bytes.Buffer
	return must(&file, (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, picture)).Bytes()
}

// TIFF saves pictures as the pages of one uncompressed file.
func TIFF(pictures ...*image.Gray) []byte {
	order := binary.LittleEndian
	file := []byte("II*\x00")
	for _, picture := range pictures {
		start := len(file) + 4
		file = order.AppendUint32(file, uint32(start+len(picture.Pix)))
		file = append(file, picture.Pix...)
		size := picture.Rect.Size()
		tags := [][2]int{{256, size.X}, {257, size.Y}, {258, 8}, {259, 1}, {262, 1}, {273, start}, {278, size.Y}, {279, len(picture.Pix)}}
		file = order.AppendUint16(file, uint16(len(tags)))
		for _, tag := range tags {
			const oneLong = "\x04\x00\x01\x00\x00\x00"
			file = order.AppendUint32(append(order.AppendUint16(file, uint16(tag[0])), oneLong...), uint32(tag[1]))
		}
	}
	return order.AppendUint32(file, 0)
}

// PDF saves pictures as a scanner does: a JPEG on each page, 210 mm wide or high, and no text.
func PDF(pictures ...*image.Gray) []byte {
	objects := []string{"<</Type/Catalog/Pages 2 0 R>>", ""}
	kids := ""
	for _, picture := range pictures {
		size, id := picture.Rect.Size(), len(objects)+1
		scale := 595 / float64(min(size.X, size.Y))
		width, height := scale*float64(size.X), scale*float64(size.Y)
		drawing, packed := fmt.Sprintf("%.2f 0 0 %.2f 0 0 cm /Scan Do", width, height), JPEG(picture)
		kids += fmt.Sprintf("%d 0 R ", id)
		objects = append(objects,
			fmt.Sprintf("<</Type/Page/Parent 2 0 R/MediaBox[0 0 %.2f %.2f]/Contents %d 0 R/Resources<</XObject<</Scan %d 0 R>>>>>>", width, height, id+1, id+2),
			fmt.Sprintf("<</Length %d>>stream\n%s\nendstream", len(drawing), drawing),
			fmt.Sprintf("<</Subtype/Image/Width %d/Height %d/ColorSpace/DeviceGray/BitsPerComponent 8/Filter/DCTDecode/Length %d>>stream\n%s\nendstream", size.X, size.Y, len(packed), packed))
	}
	objects[1] = fmt.Sprintf("<</Type/Pages/Count %d/Kids[%s]>>", len(pictures), kids)
	file, index := []byte("%PDF-1.4\n"), fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		index += fmt.Sprintf("%010d 00000 n \n", len(file))
		file = fmt.Appendf(file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(file, "%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", index, len(objects)+1, len(file))
}
