// Package document reads a file of any supported format as cells with places. It
// recovers the layout and leaves the meaning to others.
package document

import (
	"bytes"
	"context"
	"net/http"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

var (
	errEmpty         = diag.Say("document.empty")
	errResave        = diag.Say("document.format-not-read")
	errPictureFormat = diag.Say("document.picture-format-not-read")
	errOnlyPictures  = diag.Say("document.only-pictures-inside")
	errNotPages      = diag.Say("document.cannot-be-a-page")
)

func damaged(cause error) error {
	return diag.Say("document.damaged", "cause", cause)
}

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

func startsWith(data []byte, marks ...string) bool {
	return slices.ContainsFunc(marks, func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) })
}

// IsPicture reports whether data is a JPEG, PNG or TIFF.
func IsPicture(data []byte) bool {
	return startsWith(data, "\xff\xd8\xff", "\x89PNG\r\n\x1a\n", "II*\x00", "MM\x00*")
}

const zipMark = "PK\x03\x04"

func head(data []byte) []byte { return data[:min(len(data), 1024)] }

func isPDF(data []byte) bool {
	return bytes.Contains(head(data), []byte("%PDF-")) && !startsWith(data, zipMark) && !IsPicture(data)
}

// Read returns a document's cells. Several files must be the pictures or PDFs of
// one decision, in order. Its errors are diagnostics, or the context's.
func Read(ctx context.Context, files []File, options Options) (*cells.Document, error) {
	if len(files) == 0 {
		return nil, errEmpty
	}
	for _, file := range files {
		switch {
		case len(file.Data) > MaxFileBytes:
			return nil, diag.From(file.Name, errLarge)
		case IsPicture(file.Data), isPDF(file.Data):
		case len(files) > 1:
			return nil, diag.From(file.Name, errNotPages)
		default:
			return readFlowing(ctx, file)
		}
	}
	return readPages(ctx, files, options)
}

// readFlowing reads a file that has no fixed pages, telling its format by its bytes.
func readFlowing(ctx context.Context, file File) (*cells.Document, error) {
	b := &builder{ctx: ctx, name: file.Name}
	switch start := head(file.Data); {
	case startsWith(start, zipMark):
		b.fail(readArchive(b, file.Data))
	case startsWith(start, "\xd0\xcf\x11\xe0", `{\rtf`):
		b.fail(errResave)
	case strings.HasPrefix(http.DetectContentType(start), "image/") && bytes.ContainsAny(start, "\x00\x1a"), bytes.Index(start, []byte("ftyp")) == 4:
		b.fail(errPictureFormat)
	case len(file.Data) > MaxTextBytes:
		b.fail(errText)
	default:
		text, err := textfile.Decode(file.Name, file.Data)
		b.fail(err)
		readText(b, text)
	}
	if len(b.Rows) == 0 && len(b.Unread) > 0 {
		b.fail(errOnlyPictures)
	} else if len(b.Rows) == 0 {
		b.fail(errEmpty)
	}
	if b.err != nil {
		return nil, failure(ctx, file, b.err)
	}
	return &b.Document, nil
}

// failure names the file in an error, unless the work was called off.
func failure(ctx context.Context, file File, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return diag.From(file.Name, err)
}
