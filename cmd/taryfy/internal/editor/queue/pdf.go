package queue

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/draw"
	"image/jpeg"

	"taryfy/cmd/taryfy/internal/decision/document"
)

// PDF returns a document that has pages as a file to publish: itself, or its pictures bound in order.
func (q *Queue) PDF(ctx context.Context, job Job) ([]byte, error) {
	files, err := q.Files(job)
	if err != nil {
		return nil, err
	} else if len(files) == 1 && !document.IsPicture(files[0].Data) {
		return files[0].Data, nil
	}
	work, err := q.Work(job)
	if err != nil {
		return nil, err
	}
	var pdf binder
	for page := range work.Document.Pages {
		picture, err := q.Picture(ctx, job, page+1)
		if err == nil {
			err = pdf.addPage(picture)
		}
		if err != nil {
			return nil, err
		}
	}
	return pdf.bytes(), nil
}

// binder writes a PDF whose pages are pictures. Objects 1 and 2 are the catalogue and the page tree.
type binder struct {
	objects [][]byte
	pages   []byte
}

func (b *binder) add(format string, args ...any) (number int) {
	b.objects = append(b.objects, fmt.Appendf(nil, format, args...))
	return len(b.objects) + 2
}

func (b *binder) addPage(picture image.Image) error {
	const a4Width = 595 // points
	colour := image.NewRGBA(picture.Bounds())
	draw.Draw(colour, colour.Rect, picture, colour.Rect.Min, draw.Src)
	var packed bytes.Buffer
	if err := jpeg.Encode(&packed, colour, &jpeg.Options{Quality: 70}); err != nil {
		return err
	}
	size := colour.Rect.Size()
	height := a4Width * size.Y / size.X
	drawing := fmt.Sprintf("%d 0 0 %d 0 0 cm /P Do", a4Width, height)
	page := b.add("<</Type/Page/Parent 2 0 R/MediaBox[0 0 %d %d]/Resources<</XObject<</P %d 0 R>>>>/Contents %d 0 R>>", a4Width, height,
		b.add("<</Subtype/Image/Width %d/Height %d/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode/Length %d>>stream\n%s\nendstream",
			size.X, size.Y, packed.Len(), packed.Bytes()),
		b.add("<</Length %d>>stream\n%s\nendstream", len(drawing), drawing))
	b.pages = fmt.Appendf(b.pages, "%d 0 R ", page)
	return nil
}

func (b *binder) bytes() []byte {
	tree := fmt.Appendf(nil, "<</Type/Pages/Kids[%s]/Count %d>>", b.pages, len(b.objects)/3)
	objects := append([][]byte{[]byte("<</Type/Catalog/Pages 2 0 R>>"), tree}, b.objects...)
	out, index := []byte("%PDF-1.4\n"), fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		index = fmt.Appendf(index, "%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(out, "%strailer<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", index, len(objects)+1, len(out))
}
