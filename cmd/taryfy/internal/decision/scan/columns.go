package scan

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

var (
	lettersPattern = regexp.MustCompile(`\pL\p{Ll}{2}|\p{Lu}{4}|^(od|do|[IVXx]+)$|m³`)
	// What else stands in a column of amounts: its number, months, years, days and units.
	headingPattern = regexp.MustCompile(`^[(\[]?(\d\d?\.?|\d\d?[-–]\d\d|20[123]\d.*|\d\d?\.\d\d\.20.*|\d+%|[–—+-]|r\.|zł.*|VAT|PLN)[)\]]?$`)
	// An amount whose comma faded.
	commalessPattern = regexp.MustCompile(`^\d+ \d\d( zł)?$`)
)

func textOf(line []*word) string {
	texts := make([]string, len(line))
	for i, w := range line {
		texts[i] = w.text
	}
	return strings.Join(texts, " ")
}

// confidenceOf weighs a line's words by their width.
func confidenceOf(line []*word) float64 {
	sum, width := 0.0, 1
	for _, w := range line {
		sum, width = sum+w.confidence*float64(w.right-w.left), width+w.right-w.left
	}
	return sum / float64(width)
}

func hasAmount(line []*word) bool {
	return slices.ContainsFunc(line, func(w *word) bool { return amountIn(w.text) != "" })
}

func hasWording(line []*word) bool {
	return slices.ContainsFunc(line, func(w *word) bool { return w.confidence >= 0.75 && lettersPattern.MatchString(w.text) })
}

// isScribble reports whether a line is a signature, an emblem or dirt, where no
// amount was to be expected.
func isScribble(line []*word) bool {
	if hasAmount(line) || hasWording(line) || slices.ContainsFunc(line, func(w *word) bool { return w.inColumn && w.flaw != "" }) {
		return false
	}
	return confidenceOf(line) < 0.45 || slices.ContainsFunc(line, (*word).isSoiled) && confidenceOf(line) < 0.9 ||
		!line[0].line.IsDash() && !strings.ContainsFunc(textOf(line), func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}

// checkColumns uses the amounts that were read to tell where others should be, so
// that ink there never passes for a word or for dirt.
func (p *page) checkColumns() {
	var amounts []*word
	for _, line := range p.lines {
		for _, w := range line {
			if amountIn(w.text) != "" && !hasWording(line) {
				amounts = append(amounts, w)
			}
		}
	}
	for _, w := range amounts {
		doubtIfShort(w, amounts)
	}
	for _, line := range p.lines {
		if hasWording(line) || line[0].line.IsDash() {
			continue
		}
		for _, w := range line {
			if w.inColumn = amountIn(w.text) == "" && slices.ContainsFunc(amounts, w.sharesColumn); w.inColumn {
				judgeStranger(w, line)
			}
		}
	}
}

// judgeStranger flaws a word that stands among amounts, unless it is plainly something else.
func judgeStranger(w *word, line []*word) {
	isHeading := w.confidence >= 0.8 && !w.isSoiled() && headingPattern.MatchString(w.text) || len(line) > 2 && lettersPattern.MatchString(w.text)
	isDust := w.letters(w.left, w.right) == 0 || len(w.glyphs()) == 1 && w.right-w.left < sheet.Capital/2 && !hasDigit(w.text)
	switch {
	case commalessPattern.MatchString(textOf(line)):
		w.doubt()
	case isHeading, isDust, strings.HasPrefix(w.text, "zł"):
	case hasDigit(w.text):
		w.doubt()
	default:
		w.flaw, w.text = cells.Illegible, ""
	}
}

func (w *word) sharesColumn(amount *word) bool {
	const nearby = 12 * sheet.Capital
	apart := max(w.line.Baseline-amount.line.Baseline, amount.line.Baseline-w.line.Baseline)
	return apart > sheet.Capital && apart < nearby && w.left < amount.right && amount.left < w.right
}

func (w *word) sharesRow(other *word) bool {
	return w != other && 2*max(w.line.Baseline-other.line.Baseline, other.line.Baseline-w.line.Baseline) < sheet.Capital
}

// doubtIfShort doubts an amount with one decimal place unless its row has more of
// them: the last digit may have faded away.
func doubtIfShort(w *word, amounts []*word) {
	isShort := func(w *word) bool {
		_, decimals, _ := strings.Cut(amountIn(w.text), ",")
		return len(decimals) < 2
	}
	if isShort(w) && !slices.ContainsFunc(amounts, func(other *word) bool { return w.sharesRow(other) && isShort(other) }) &&
		slices.ContainsFunc(amounts, func(other *word) bool { return w.sharesColumn(other) && !isShort(other) }) {
		w.doubt()
	}
}
