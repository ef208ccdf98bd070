package document

import (
	"bytes"
	"context"
	"errors"
	"image"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

// File is a document, or some pages of one. Its name is for messages.
type File struct {
	Name string
	Data []byte
}

// Options steer Read.
type Options struct {
	Progress func(done, total int) // in pages; may be nil
}

// Load reads files from the disk. Its errors are diagnostics.
func Load(paths ...string) ([]File, error) {
	files := make([]File, len(paths))
	for i, path := range paths {
		data, err := textfile.ReadBytes(path, MaxFileBytes)
		if err != nil {
			return nil, err
		}
		files[i] = File{path, data}
	}
	return files, nil
}

// IsPicture reports whether data is a JPEG, PNG or TIFF.
func IsPicture(data []byte) bool {
	return slices.ContainsFunc([]string{"\xff\xd8\xff", "\x89PNG\r\n\x1a\n", "II*\x00", "MM\x00*"}, func(mark string) bool {
		return bytes.HasPrefix(data, []byte(mark))
	})
}

// Read returns a document's cells. Several files must be the pictures or PDFs of
// one decision, in order. Its errors are diagnostics, or the context's.
func Read(_ context.Context, files []File, _ Options) (*cells.Document, error) {
	var document cells.Document
	table, width := 0, 0
	for _, file := range files {
		rows, err := Parse(file.Name, file.Data)
		if err != nil {
			return nil, err
		}
		for _, row := range rows {
			out := cells.Row{Spaced: row.Spaced}
			if len(row.Cells) > 1 {
				if len(row.Cells) != width {
					table++
				}
				out.Table = table
			}
			width = len(row.Cells)
			for c, text := range row.Cells {
				out.Cells = append(out.Cells, cells.Cell{Text: text, Place: cells.Place{Line: row.Line, Column: c + 1}})
			}
			document.Rows = append(document.Rows, out)
		}
	}
	return &document, nil
}

// Picture returns the upright page to which boxes refer, at about 200 dpi.
func Picture(context.Context, []File, cells.Page) (image.Image, error) {
	return nil, errors.ErrUnsupported
}

// ReadArea reads a part of a page as one table. The page is the document's
// number-th, and the places refer to the whole of it.
func ReadArea(ctx context.Context, files []File, page cells.Page, number int, area cells.Box) ([]cells.Row, error) {
	return nil, errors.ErrUnsupported
}
