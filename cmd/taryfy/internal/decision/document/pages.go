package document

import (
	"context"
	"image"
	"slices"
	"sync"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/layout"
	"taryfy/cmd/taryfy/internal/decision/pdf"
	"taryfy/cmd/taryfy/internal/decision/scan"
	"taryfy/cmd/taryfy/internal/diag"
)

var errNoPage = diag.Say("document.no-such-page")

// source is a file with pages: a PDF, or else a picture.
type source struct {
	File
	pdf   *pdf.File
	pages int
}

func openSource(ctx context.Context, file File) (s source, err error) {
	if s.File = file; !isPDF(file.Data) {
		s.pages, err = picturePages(file)
	} else if s.pdf, err = pdf.Open(ctx, file.Data); err == nil {
		s.pages = s.pdf.Pages()
	}
	if err != nil {
		return s, failure(ctx, file, err)
	}
	return s, nil
}

func (s source) close() {
	if s.pdf != nil {
		s.pdf.Close()
	}
}

// page returns what the file says of a page before any recognition.
func (s source) page(ctx context.Context, number int) (pdf.Page, error) {
	if s.pdf == nil {
		return pdf.Page{Scanned: true}, nil
	}
	page, err := s.pdf.Page(ctx, number)
	if err != nil {
		return page, failure(ctx, s.File, err)
	}
	return page, nil
}

func (s source) image(ctx context.Context, number int, dpi float64) (picture image.Image, err error) {
	if s.pdf == nil {
		picture, err = decodePicture(ctx, s.File, number)
	} else {
		picture, err = s.pdf.Render(ctx, number, dpi)
	}
	if err != nil {
		return nil, failure(ctx, s.File, err)
	}
	return picture, nil
}

func readPages(ctx context.Context, files []File, options Options) (*cells.Document, error) {
	var document cells.Document
	sources := make([]source, len(files))
	defer func() {
		for _, s := range sources {
			s.close()
		}
	}()
	for i, file := range files {
		var err error
		if sources[i], err = openSource(ctx, file); err != nil {
			return nil, err
		} else if len(document.Pages)+sources[i].pages > MaxPages {
			return nil, diag.From(file.Name, errPages)
		}
		for n := range sources[i].pages {
			document.Pages = append(document.Pages, cells.Page{File: i, Number: n + 1})
		}
	}
	prints, err := printsOf(ctx, sources, document.Pages, counter(options.Progress, len(document.Pages)))
	if err != nil {
		return nil, err
	}
	layout.Add(&document, prints, 1)
	for i, printed := range prints {
		for _, box := range printed.Unread {
			document.Unread = append(document.Unread, cells.Place{Page: i + 1, Box: box})
		}
	}
	if len(document.Rows)+len(document.Unread) == 0 {
		return nil, diag.From(files[0].Name, errEmpty)
	}
	return &document, nil
}

// counter returns a function that reports one more page done, from any goroutine.
func counter(progress func(done, total int), total int) func() {
	var turn sync.Mutex
	done := 0
	return func() {
		turn.Lock()
		defer turn.Unlock()
		if done++; progress != nil {
			progress(done, total)
		}
	}
}

func printsOf(ctx context.Context, sources []source, pages []cells.Page, done func()) ([]cells.Print, error) {
	prints, text := make([]cells.Print, len(pages)), 0
	var scans []scanPage
	for i := range pages {
		s, number := sources[pages[i].File], pages[i].Number
		page, err := s.page(ctx, number)
		if err != nil {
			return nil, err
		}
		for _, word := range page.Print.Words {
			if text += len(word.Text) + 1; text > MaxTextBytes {
				return nil, diag.From(s.Name, errText)
			}
		}
		if pages[i].Scanned, pages[i].Turns = page.Scanned, page.Turns; page.Scanned {
			scans = append(scans, scanPage{Page: &pages[i], Print: &prints[i], Image: func() (image.Image, error) { return s.image(ctx, number, page.DPI) }})
			continue
		}
		prints[i] = s.withPictures(ctx, page, pages[i])
		done()
	}
	if len(scans) > 0 {
		if err := recognise(ctx, scans, done); err != nil {
			return nil, failure(ctx, sources[scans[0].Page.File].File, err)
		}
	}
	return prints, ctx.Err()
}

// withPictures adds to a page of text the tables that were pasted into it as
// pictures. One that cannot be recognised is listed as unread, and the text stands.
func (s source) withPictures(ctx context.Context, page pdf.Page, at cells.Page) cells.Print {
	printed := page.Print
	picture := sync.OnceValues(func() (image.Image, error) {
		drawn, err := s.image(ctx, at.Number, page.DPI)
		if err != nil {
			return nil, err
		}
		return upright(drawn, at, readSide), nil
	})
	for _, area := range page.Pictures {
		drawn, err := picture()
		var seen cells.Print
		if err == nil {
			seen, err = scan.ReadArea(ctx, drawn, area)
		}
		if err != nil {
			printed.Unread = append(printed.Unread, area)
			continue
		}
		printed.Words = append(slices.DeleteFunc(printed.Words, func(w cells.Word) bool { return area.Holds(w.Box) }), seen.Words...)
		printed.Rules, printed.Unread = append(printed.Rules, seen.Rules...), append(printed.Unread, seen.Unread...)
	}
	return printed
}

// onPage opens the file of one page for the time of a call.
func onPage[T any](ctx context.Context, files []File, at cells.Page, use func(source, pdf.Page) (T, error)) (none T, _ error) {
	if at.File < 0 || at.File >= len(files) {
		return none, errNoPage
	}
	s, err := openSource(ctx, files[at.File])
	if err != nil {
		return none, err
	}
	defer s.close()
	if at.Number < 1 || at.Number > s.pages {
		return none, diag.From(s.Name, errNoPage)
	}
	page, err := s.page(ctx, at.Number)
	if err != nil {
		return none, err
	}
	return use(s, page)
}

// Picture returns the upright page to which boxes refer, at about 200 dpi.
func Picture(ctx context.Context, files []File, at cells.Page) (image.Image, error) {
	return onPage(ctx, files, at, func(s source, _ pdf.Page) (image.Image, error) {
		picture, err := s.image(ctx, at.Number, pdf.UsualDPI)
		if err != nil {
			return nil, err
		}
		return upright(picture, at, shownSide), nil
	})
}

// ReadArea reads a part of a page as one table. The page is the document's
// number-th, and the places refer to the whole of it.
func ReadArea(ctx context.Context, files []File, at cells.Page, number int, area cells.Box) ([]cells.Row, error) {
	return onPage(ctx, files, at, func(s source, page pdf.Page) ([]cells.Row, error) {
		printed := cropped(page.Print, area)
		pictured := slices.ContainsFunc(page.Pictures, func(picture cells.Box) bool { return picture.Within(area).Area() > area.Area()/3 })
		if len(printed.Words) == 0 || pictured || at.Turns != page.Turns {
			picture, err := s.image(ctx, at.Number, page.DPI)
			if err != nil {
				return nil, err
			}
			if printed, err = scan.ReadArea(ctx, upright(picture, at, readSide), area); err != nil {
				return nil, failure(ctx, s.File, err)
			}
		}
		return layout.Rows([]cells.Print{printed}, number), nil
	})
}

func cropped(printed cells.Print, area cells.Box) cells.Print {
	part := cells.Print{Width: printed.Width, Height: printed.Height}
	for _, word := range printed.Words {
		if area.Holds(word.Box) {
			part.Words = append(part.Words, word)
		}
	}
	for _, rule := range printed.Rules {
		if rule = rule.Within(area); min(rule.Right-rule.Left, rule.Bottom-rule.Top) >= 0 {
			part.Rules = append(part.Rules, rule)
		}
	}
	return part
}
