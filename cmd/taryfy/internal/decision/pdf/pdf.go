// Package pdf gives what is printed on a PDF's pages, and their pictures. It runs
// PDFium as WebAssembly, which sees no file.
package pdf

import (
	"cmp"
	"context"
	"errors"
	"image"
	"io"
	"math"
	"slices"
	"sync"
	"time"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"taryfy/cmd/taryfy/internal/decision/machine"
	"taryfy/cmd/taryfy/internal/diag"
)

// The limits on one page.
const (
	MaxCharacters = 50_000
	// MaxRenderedPixels is A3 at 300 dpi. A larger page is drawn less finely.
	MaxRenderedPixels = 18_000_000
	maxMemoryPages    = 512 << 20 >> 16
	maxTime           = 2 * time.Minute
)

var (
	errPassword   = diag.Say("document.pdf-has-password")
	errDamaged    = diag.Say("document.pdf-damaged")
	errSlow       = diag.Say("document.pdf-page-too-complex", "minutes", int(maxTime.Minutes()))
	errCharacters = diag.Say("document.pdf-page-too-long", "max-characters", MaxCharacters)
)

// library compiles PDFium on first use.
var library = sync.OnceValues(func() (pdfium.Pool, error) {
	return webassembly.Init(webassembly.Config{
		Context:  machine.Compiling(context.Background()),
		MaxTotal: -1,
		FSConfig: wazero.NewFSConfig(), // the default is the whole disk
		RuntimeConfig: machine.Config().WithMemoryLimitPages(maxMemoryPages).
			WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling),
		Stdout: io.Discard,
		Stderr: io.Discard,
	})
})

// File is an open PDF, with a PDFium of its own. Its methods may be called from
// several goroutines, and return at once when their context ends.
type File struct {
	turn     sync.Mutex
	pdfium   pdfium.Pdfium
	document references.FPDF_DOCUMENT
	pages    int
}

// Open opens a PDF, which must be closed after use.
func Open(ctx context.Context, data []byte) (*File, error) {
	f := &File{}
	_, err := call(ctx, f, func() (_ struct{}, err error) {
		pool, err := library()
		if err != nil {
			return struct{}{}, err
		}
		if f.pdfium, err = pool.GetInstanceWithContext(ctx); err != nil {
			return struct{}{}, err
		}
		return struct{}{}, f.load(data)
	})
	if err != nil {
		f.Close()
		return nil, err
	}
	return f, nil
}

func (f *File) load(data []byte) error {
	opened, err := f.pdfium.OpenDocument(&requests.OpenDocument{File: &data})
	if errors.Is(err, pdfiumerrors.ErrPassword) || errors.Is(err, pdfiumerrors.ErrSecurity) {
		return errPassword
	}
	f.document = must(opened, err).Document
	if f.pages = must(f.pdfium.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: f.document})).PageCount; f.pages < 1 {
		return errDamaged
	}
	return nil
}

// Pages returns the number of pages.
func (f *File) Pages() int { return f.pages }

// Close frees the file once the work on it has ended, and does not wait for that.
func (f *File) Close() {
	go func() {
		f.turn.Lock()
		defer f.turn.Unlock()
		if f.pdfium != nil {
			_ = f.pdfium.Close() // its memory goes either way
		}
	}()
}

// Render draws a page, counted from 1, as a viewer shows it.
func (f *File) Render(ctx context.Context, number int, dpi float64) (image.Image, error) {
	return call(ctx, f, func() (image.Image, error) {
		size := must(f.pdfium.GetPageSize(&requests.GetPageSize{Page: f.page(number)}))
		scale := min(dpi/72, math.Sqrt(MaxRenderedPixels/(size.Width*size.Height)))
		drawn := must(f.pdfium.RenderPageInPixels(&requests.RenderPageInPixels{
			Page: f.page(number), Width: int(math.Round(size.Width * scale)), Height: int(math.Round(size.Height * scale)),
			RenderFlags: enums.FPDF_RENDER_FLAG_ANNOT,
		}))
		defer drawn.Cleanup()
		return onWhite(drawn.Result.RenderedImage.(*image.RGBA), drawn.Result.HasTransparency), nil
	})
}

// onWhite copies a picture out of PDFium's memory, where colours are not yet
// multiplied by their opacity.
func onWhite(drawn *image.RGBA, transparent bool) *image.RGBA {
	pixels := slices.Clone(drawn.Pix)
	for at := 0; transparent && at+3 < len(pixels); at += 4 {
		opacity := int(pixels[at+3])
		for c := at; c < at+3; c++ {
			pixels[c] = uint8(255 - (255-int(pixels[c]))*opacity/255)
		}
		pixels[at+3] = 255
	}
	return &image.RGBA{Pix: pixels, Stride: drawn.Stride, Rect: drawn.Rect}
}

func (f *File) page(number int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: f.document, Index: number - 1}}
}

// call runs work in the file's turn. Letting wazero interrupt PDFium would slow it
// several times over, so work that is no longer wanted is left to end alone.
func call[T any](ctx context.Context, f *File, work func() (T, error)) (none T, _ error) {
	type result struct {
		value T
		err   error
	}
	done := make(chan result, 1)
	go func() {
		f.turn.Lock()
		defer f.turn.Unlock()
		var outcome result
		defer func() {
			_ = recover() // from must, or from the bindings on a broken file
			done <- outcome
		}()
		if outcome.err = cmp.Or[error](ctx.Err(), errDamaged); ctx.Err() == nil {
			outcome.value, outcome.err = work()
		}
	}()
	select {
	case outcome := <-done:
		return outcome.value, outcome.err
	case <-ctx.Done():
		return none, ctx.Err()
	case <-time.After(maxTime):
		return none, errSlow
	}
}

// must ends the work in call, which then reports a damaged file.
func must[T any](response *T, err error) *T {
	if err != nil {
		panic(err)
	}
	return response
}

// orZero is for what a sound file may lack.
func orZero[T any](response *T, err error) *T {
	if err != nil {
		return new(T)
	}
	return response
}
