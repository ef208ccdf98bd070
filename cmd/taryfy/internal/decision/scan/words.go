package scan

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/ocr"
	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// word is a stretch of a line. All of a line's ink belongs to one word or another.
type word struct {
	line        *sheet.Line
	left, right int
	text        string
	confidence  float64
	flaw        cells.Flaw
	others      []string
	inColumn    bool // of amounts
}

func (w *word) glyphs() []sheet.Glyph {
	return slices.DeleteFunc(slices.Clone(w.line.Glyphs), func(g sheet.Glyph) bool { return g.Box.Max.X <= w.left || g.Box.Min.X >= w.right })
}

// letters counts the glyphs in a part of the word that are more than dots and accents.
func (w *word) letters(left, right int) int {
	return len(slices.DeleteFunc(w.glyphs(), func(g sheet.Glyph) bool {
		return 2*g.Box.Dy() < w.line.Height || g.Box.Min.X < left || g.Box.Max.X > right
	}))
}

func (w *word) isSoiled() bool {
	return slices.ContainsFunc(w.glyphs(), func(g sheet.Glyph) bool { return g.Soiled })
}

// gapTo is the distance to a later word, in heights of a capital.
func (w *word) gapTo(next *word) float64 { return float64(next.left-w.right) / float64(w.line.Height) }

func (w *word) doubt(others ...string) {
	w.flaw = cells.Unsure
	for _, other := range others {
		if other != w.text && !slices.Contains(w.others, other) {
			w.others = append(w.others, other)
		}
	}
}

// readStretch reads a line between left and right.
func (p *page) readStretch(ctx context.Context, line *sheet.Line, left, right int) ([]*word, error) {
	if line.IsDash() {
		return []*word{{line: line, left: left, right: right, text: "-", confidence: 1}}, nil
	}
	found, err := p.look(ctx, line, left, right, firstLens)
	return place(partMonths(found), line, left, right), err
}

var monthsPattern = regexp.MustCompile(`^([Oo]d)?([\dIl|]+)?(do)?(\d+)?$`)

// partMonths parts "od 1 do 12", whose spaces a narrow 1 makes hard to see.
func partMonths(found []ocr.Word) (parted []ocr.Word) {
	for _, f := range found {
		parts := monthsPattern.FindStringSubmatch(f.Text)
		if bare := strings.Trim(f.Text, dust); len(bare) > 4 && strings.Contains(bare, "do") {
			parts = monthsPattern.FindStringSubmatch(bare)
		}
		if parts == nil {
			parts = []string{"", f.Text}
		}
		for _, part := range parts[1:] {
			if part != "" {
				parted = append(parted, ocr.Word{Text: part, Confidence: f.Confidence})
			}
		}
	}
	return parted
}

var (
	// amountPattern matches a word that is an amount, perhaps in brackets or with a unit.
	amountPattern = regexp.MustCompile(`^[(=+–'‘„".,:-]?((?:\d{1,3}\.)*\d+,\d{1,4}|\d+\.\d{1,2})(?:[,.;:)*'’”"-]*|[zZ].*|PLN.*|/.*|%.*)$`)
	digitsPattern = regexp.MustCompile(`^[\d,.]+$`)
)

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// amountIn returns the amount that a word is, with a decimal comma, or "".
func amountIn(text string) string {
	match := amountPattern.FindStringSubmatch(text)
	if match == nil {
		return ""
	}
	if strings.Contains(match[1], ",") {
		return strings.ReplaceAll(match[1], ".", "")
	}
	return strings.Replace(match[1], ".", ",", 1)
}

// textHeight is the height that capitals have in a line, or would have.
func textHeight(line []*word) int {
	height := line[0].line.Height
	if line[0].line.IsDash() {
		return sheet.Capital
	}
	if !slices.ContainsFunc(line, func(w *word) bool { return strings.Trim(w.text, "aąceęgmnopqrsuvwxyz.,:;-") != "" }) {
		return height * 3 / 2
	}
	return height
}
