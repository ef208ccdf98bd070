package pdf

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/klippa-app/go-pdfium/requests"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

// glyph is a character. Its box is one em high, in the plane where it stands upright.
type glyph struct {
	char    rune
	box     cells.Box
	turns   int // that set it upright
	spaced  bool
	hidden  bool
	crossed bool
}

const ascent = 0.8 // of an em

func (g glyph) baseline() float64 { return g.box.Top + ascent*height(g.box) }

// glyphs returns a page's characters in the order of their drawing, but for those
// off the page and those set aslant, as a watermark is.
func (d *drawing) glyphs(page requests.Page, view matrix) ([]glyph, error) {
	p := d.pdfium
	text := must(p.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: page})).TextPage
	defer func() { _, _ = p.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: text}) }()
	count := must(p.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: text})).Count
	if count > MaxCharacters {
		return nil, errCharacters
	}
	var glyphs []glyph
	concealed, spaced := d.concealed(), false
	for i := range count {
		g := glyph{char: rune(must(p.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: text, Index: i})).Unicode)}
		unmapped := orZero(p.FPDFText_HasUnicodeMapError(&requests.FPDFText_HasUnicodeMapError{TextPage: text, Index: i})).HasUnicodeMapError
		switch {
		case unmapped:
			g.char = unicode.ReplacementChar
		case g.char == 2, g.char == 0xfffe, g.char == 0xad: // PDFium's marks for a hyphen that ends a line
			g.char = '-'
		case unicode.IsSpace(g.char):
			spaced = spaced || !orZero(p.FPDFText_IsGenerated(&requests.FPDFText_IsGenerated{TextPage: text, Index: i})).IsGenerated
			continue
		}
		m := matrixOf(orZero(p.FPDFText_GetMatrix(&requests.FPDFText_GetMatrix{TextPage: text, Index: i})).Matrix).then(view)
		size := orZero(p.FPDFText_GetFontSize(&requests.FPDFText_GetFontSize{TextPage: text, Index: i})).FontSize
		loose := view.box(boxOf(orZero(p.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: text, Index: i})).Rect))
		origin := orZero(p.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: text, Index: i}))
		if !d.sheet.Holds(loose) || !g.place(m, size, loose, view.spot(origin.X, origin.Y)) {
			continue
		}
		if len(concealed) > 0 {
			object := orZero(p.FPDFText_GetTextObject(&requests.FPDFText_GetTextObject{TextPage: text, Index: i})).TextObject
			bounds := orZero(p.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: object}))
			g.hidden = slices.ContainsFunc(concealed[*bounds], func(patch cells.Box) bool { return patch.Holds(turning(-g.turns).box(g.box)) })
		}
		g.spaced, spaced = spaced, false
		glyphs = append(glyphs, g)
	}
	return glyphs, nil
}

// place sets the glyph's box, and reports whether it runs along a side of the page.
func (g *glyph) place(m matrix, size float64, loose, origin cells.Box) bool {
	quarters := math.Atan2(m.b*size, m.a*size) / (math.Pi / 2)
	g.turns = -int(math.Round(quarters)) & 3
	loose, origin = turning(g.turns).box(loose), turning(g.turns).box(origin)
	em := math.Abs(size * (m.a*m.d - m.b*m.c) / math.Hypot(m.a, m.b))
	if em < height(loose)/8 { // a font of bitmaps has a scale of its own
		em = height(loose)
	}
	g.box = cells.Box{Left: loose.Left, Top: origin.Top - ascent*em, Right: loose.Right, Bottom: origin.Top + (1-ascent)*em}
	return em > 0 && math.Abs(quarters-math.Round(quarters)) < 0.1
}

// turnsOf returns the turns that set most of the text upright. Digits count most,
// since a table of prices may lie sideways among upright paragraphs.
func turnsOf(glyphs []glyph) int {
	var weights [4]int
	for _, g := range glyphs {
		if weights[g.turns]++; unicode.IsDigit(g.char) {
			weights[g.turns] += 10
		}
	}
	return slices.Index(weights[:], slices.Max(weights[:]))
}

// wordsOf joins glyphs into words, in the plane that turns sets upright. A line
// that runs another way, as a narrow column's heading may, becomes one small word
// at its middle, so that it ties no rows together.
func wordsOf(glyphs []glyph, turns int) (words []cells.Word) {
	for len(glyphs) > 0 {
		first, sideways := glyphs[0], glyphs[0].turns != turns
		text, box, taken := nextWord(glyphs, sideways)
		glyphs = glyphs[taken:]
		if box = turning(turns - first.turns).box(box); sideways {
			middle, half := (box.Top+box.Bottom)/2, height(first.box)/2
			box.Top, box.Bottom = middle-half, middle+half
		}
		word := cells.Word{Text: strings.TrimSpace(textfile.Clean(text)), Box: box}
		if first.hidden {
			word.Flaw = cells.Hidden
		} else if strings.ContainsRune(text, unicode.ReplacementChar) && strings.ContainsAny(text, "0123456789") {
			word.Flaw = cells.Unsure
		}
		if word.Text != "" {
			words = append(words, word)
		}
	}
	return words
}

func nextWord(glyphs []glyph, wholeLine bool) (_ string, box cells.Box, taken int) {
	var text strings.Builder
	base, box := glyphs[0], glyphs[0].box
	for ; taken < len(glyphs); taken++ {
		g, em := glyphs[taken], height(base.box)
		gap, rise := (g.box.Left-box.Right)/em, (base.baseline()-g.baseline())/em
		raised := rise > 0.15 && rise < 0.7 && height(g.box) < 0.9*em
		parted := taken > 0 && (g.spaced || gap > 0.17)
		if g.turns != base.turns || g.hidden != base.hidden || g.crossed != base.crossed || gap > 0.7 ||
			g.box.Right < box.Left || gap < -1.2 && taken > 0 || math.Abs(rise) > 0.25 && !raised || parted && !raised && !wholeLine {
			break
		}
		if parted {
			text.WriteByte(' ')
		}
		switch box.Right = max(box.Right, g.box.Right); {
		case unicode.IsControl(g.char), unicode.Is(unicode.Co, g.char): // such as a symbol font's bullet
		case raised:
			text.WriteString(cells.Raised(string(g.char)))
		default:
			text.WriteRune(g.char)
		}
	}
	return text.String(), box, max(taken, 1)
}
