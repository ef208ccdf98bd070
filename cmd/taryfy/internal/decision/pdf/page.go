package pdf

import (
	"context"
	"regexp"
	"slices"
	"unicode"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// UsualDPI is fine enough for a person, and for recognition.
const UsualDPI = 200

// Page is what a page holds.
type Page struct {
	// Scanned says that the page must be recognised from its picture: it is a scan,
	// whatever text the scanner put in it, or its letters are only shapes.
	Scanned bool
	DPI     float64 // at which to draw it for recognition
	Turns   int     // quarter turns, clockwise, that set its text upright
	Print   cells.Print
	// Pictures are those among the text that are large enough to be a table.
	Pictures []cells.Box
}

// Page reads a page, counted from 1.
func (f *File) Page(ctx context.Context, number int) (Page, error) {
	return call(ctx, f, func() (Page, error) {
		page := f.page(number)
		crop := boxOf(must(f.pdfium.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: page})).Rect)
		rotation := must(f.pdfium.FPDFPage_GetRotation(&requests.FPDFPage_GetRotation{Page: page})).PageRotation
		view := matrix{a: 1, d: -1}.then(turning(int(rotation)))
		d := drawing{pdfium: f.pdfium, sheet: view.box(crop)}
		d.addAnnotations(page, view)
		d.addPage(page, view)
		glyphs, err := d.glyphs(page, view)
		if err != nil {
			return Page{}, err
		}
		return d.page(glyphs), nil
	})
}

// addAnnotations takes in what was struck out, typed or filled in with a PDF viewer.
func (d *drawing) addAnnotations(page requests.Page, view matrix) {
	const most = 1000
	written := false
	for i := range min(most, orZero(d.pdfium.FPDFPage_GetAnnotCount(&requests.FPDFPage_GetAnnotCount{Page: page})).Count) {
		note := orZero(d.pdfium.FPDFPage_GetAnnot(&requests.FPDFPage_GetAnnot{Page: page, Index: i})).Annotation
		switch orZero(d.pdfium.FPDFAnnot_GetSubtype(&requests.FPDFAnnot_GetSubtype{Annotation: note})).Subtype {
		case enums.FPDF_ANNOT_SUBTYPE_STRIKEOUT:
			for q := range min(most, orZero(d.pdfium.FPDFAnnot_CountAttachmentPoints(&requests.FPDFAnnot_CountAttachmentPoints{Annotation: note})).Count) {
				at := orZero(d.pdfium.FPDFAnnot_GetAttachmentPoints(&requests.FPDFAnnot_GetAttachmentPoints{Annotation: note, Index: q})).QuadPoints
				d.addRule(view.spot(float64(at.X1+at.X3)/2, float64(at.Y1+at.Y3)/2).With(view.spot(float64(at.X2+at.X4)/2, float64(at.Y2+at.Y4)/2)))
			}
		case enums.FPDF_ANNOT_SUBTYPE_FREETEXT, enums.FPDF_ANNOT_SUBTYPE_WIDGET, enums.FPDF_ANNOT_SUBTYPE_SQUARE, enums.FPDF_ANNOT_SUBTYPE_LINE:
			written = true
		default:
		}
		_, _ = d.pdfium.FPDFPage_CloseAnnot(&requests.FPDFPage_CloseAnnot{Annotation: note})
	}
	if written {
		must(d.pdfium.FPDFPage_Flatten(&requests.FPDFPage_Flatten{Page: page, Usage: requests.FPDFPage_FlattenUsageNormalDisplay}))
	}
}

var amount = regexp.MustCompile(`\d,\d\d`)

func (d *drawing) page(glyphs []glyph) Page {
	page := Page{DPI: min(max(d.dpi, UsualDPI), 300)}
	if page.Scanned = d.isScan(glyphs); page.Scanned {
		return page
	}
	page.Turns = turnsOf(glyphs)
	upright := turning(page.Turns)
	sheet := upright.box(d.sheet)
	fractions := matrix{a: 1, d: 1, e: -sheet.Left, f: -sheet.Top}.then(matrix{a: 1 / width(sheet), d: 1 / height(sheet)})
	page.Print = cells.Print{Width: width(sheet), Height: height(sheet)}
	var across []cells.Box
	for _, rule := range d.rules {
		if rule = upright.box(rule); width(rule) > height(rule) && len(across) < mostGrounds {
			across = append(across, rule)
		}
		page.Print.Rules = append(page.Print.Rules, fractions.box(rule))
	}
	for i, g := range glyphs { // so that a word ends where its striking does
		glyphs[i].crossed = g.turns == page.Turns && slices.ContainsFunc(across, func(rule cells.Box) bool { return rule.Strikes(g.box) })
	}
	page.Print.Words = wordsOf(glyphs, page.Turns)
	for i, word := range page.Print.Words {
		page.Print.Words[i].Box = fractions.box(word.Box)
	}
	if box, found := sidewaysTable(glyphs, page.Turns); found {
		page.Print.Unread = append(page.Print.Unread, upright.then(fractions).box(box))
	}
	for _, picture := range joinStrips(d.pictures) {
		box := upright.then(fractions).box(picture)
		inMargin := box.Bottom < 0.2 || box.Top > 0.85
		if !inMargin && width(box) > 0.35 && box.Area() > 0.03 && !isBackground(box, page.Print.Words) {
			page.Pictures = append(page.Pictures, box)
		}
	}
	return page
}

// isScan does not trust text on a page-sized picture unless it has amounts of its
// own: a scan often carries a typed stamp or an electronic signature.
func (d *drawing) isScan(glyphs []glyph) bool {
	var seen []rune
	garbled, covered := 0, 0.0
	for _, g := range glyphs {
		if !g.hidden {
			seen = append(seen, g.char)
		}
		if g.char == unicode.ReplacementChar || unicode.IsControl(g.char) || unicode.Is(unicode.Co, g.char) {
			garbled++
		}
	}
	for _, picture := range d.pictures {
		covered += picture.Area() / d.sheet.Area()
	}
	const fewLetters, fullPage, manyCurves = 20, 1000, 300
	switch {
	case garbled*4 > len(glyphs), d.steps >= mostSteps:
		return true
	case len(seen) < fewLetters && !amount.MatchString(string(seen)):
		return covered > 0.02 || d.curves > fewLetters || len(glyphs) > 2*fewLetters
	case covered > 0.5 && len(glyphs) > 2*len(seen):
		return true
	}
	return (covered > 0.5 && len(seen) < fullPage || d.curves > max(manyCurves, len(seen))) && !amount.MatchString(string(seen))
}

// sidewaysTable returns where amounts run in another direction than the page's text.
func sidewaysTable(glyphs []glyph, turns int) (box cells.Box, found bool) {
	var text []rune
	for _, g := range glyphs {
		if g.turns == turns || g.hidden {
			continue
		}
		at := turning(-g.turns).box(g.box)
		if text = append(text, g.char); len(text) == 1 {
			box = at
		}
		box = box.With(at)
	}
	return box, amount.MatchString(string(text))
}

// joinStrips puts together a picture that a printer's driver cut into bands.
func joinStrips(pictures []cells.Box) (whole []cells.Box) {
	for _, picture := range pictures {
		if last := len(whole) - 1; last >= 0 && whole[last].With(picture).Area() < 1.02*(whole[last].Area()+picture.Area()) {
			whole[last] = whole[last].With(picture)
		} else {
			whole = append(whole, picture)
		}
	}
	return whole
}

// isBackground reports whether text that can be seen is printed over a picture.
func isBackground(picture cells.Box, words []cells.Word) bool {
	const stamp = 20 // words
	over := 0
	for _, word := range words {
		if word.Flaw != cells.Hidden && picture.Holds(word.Box) {
			over++
		}
	}
	return over > stamp
}
