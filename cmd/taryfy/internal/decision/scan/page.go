package scan

import (
	"context"
	"image"
	"slices"

	"golang.org/x/sync/errgroup"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/ocr"
	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// pointsPerPixel makes the body text about 11 pt, whatever the picture's resolution.
const pointsPerPixel = 7.6 / sheet.Capital

// mostLines is more than the densest table has cells. Noise would take minutes to read.
const mostLines = 2000

// page is a sheet being read.
type page struct {
	*sheet.Sheet
	lines [][]*word // the words of each of Sheet.Lines
}

// readSheet recognises a page, with what the document's earlier pages have taught.
func readSheet(ctx context.Context, s *sheet.Sheet, known *lexicon) (cells.Print, error) {
	p := &page{Sheet: s}
	if len(s.Lines) > mostLines {
		printed := (&page{Sheet: &sheet.Sheet{Size: s.Size}}).print()
		printed.Unread = []cells.Box{{Right: 1, Bottom: 1}}
		return printed, nil
	}
	var err error
	if p.lines, err = known.read(ctx, p); err != nil {
		return cells.Print{}, err
	}
	err = inParallel(ctx, len(p.lines), func(ctx context.Context, i int) (err error) {
		p.lines[i], err = p.proofread(ctx, p.lines[i])
		return err
	})
	if err != nil {
		return cells.Print{}, err
	}
	p.spellOnes()
	p.compareDigits()
	p.checkColumns()
	return p.print(), nil
}

func inParallel(ctx context.Context, count int, work func(context.Context, int) error) error {
	group, inner := errgroup.WithContext(ctx)
	group.SetLimit(ocr.Workers())
	for i := 0; i < count && inner.Err() == nil; i++ {
		group.Go(func() error { return work(inner, i) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return ctx.Err()
}

func (p *page) words() []*word { return slices.Concat(p.lines...) }

func (p *page) print() cells.Print {
	printed := cells.Print{Width: float64(p.Size.X) * pointsPerPixel, Height: float64(p.Size.Y) * pointsPerPixel}
	for _, line := range p.lines {
		if isScribble(line) {
			continue
		}
		height := textHeight(line)
		for _, w := range line {
			if w.text == "" && w.flaw == "" {
				continue
			}
			box := image.Rect(w.left, w.line.Baseline-height*6/5, w.right, w.line.Baseline+height*3/10)
			printed.Words = append(printed.Words, cells.Word{Text: w.text, Box: p.fractions(box), Flaw: w.flaw, Others: w.others})
		}
	}
	for _, rule := range p.Rules {
		printed.Rules = append(printed.Rules, p.fractions(rule))
	}
	for _, area := range p.unreadAreas() {
		printed.Unread = append(printed.Unread, p.fractions(area))
	}
	return printed
}

func (p *page) fractions(r image.Rectangle) cells.Box {
	width, height := float64(p.Size.X), float64(p.Size.Y)
	r = r.Intersect(image.Rectangle{Max: p.Size})
	return cells.Box{Left: float64(r.Min.X) / width, Top: float64(r.Min.Y) / height, Right: float64(r.Max.X) / width, Bottom: float64(r.Max.Y) / height}
}
