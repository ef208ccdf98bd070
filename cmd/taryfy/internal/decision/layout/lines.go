package layout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// piece is words of one line with no more than a space between them.
type piece struct {
	words  []word
	text   string
	x, y   extent
	figure bool // it has the shape of a price
}

func pieceOf(words []word) piece {
	p := piece{words: words, x: words[0].x, y: words[0].y}
	var texts []string
	for _, w := range words {
		if p.x, p.y = p.x.with(w.x), p.y.with(w.y); w.text != "" {
			texts = append(texts, w.text)
		}
	}
	p.text = strings.Join(texts, " ")
	p.figure = isFigure(p.text, words[0].flaw)
	return p
}

// joined makes one piece of several on a line.
func joined(pieces []piece) piece {
	if len(pieces) == 1 {
		return pieces[0]
	}
	var words []word
	for _, p := range pieces {
		words = append(words, p.words...)
	}
	return pieceOf(words)
}

var (
	anyAmount   = regexp.MustCompile(`\d,\d\d\b`)
	figureShape = regexp.MustCompile(`^[(+–-]? ?(?:\d[\d .]*,(?:\d|-|\S\d)|\S{1,2},\d\d|\d+\.\d\d?(?:$|[^.\d])|\d[\d ]*(?:z[łl]|PLN))`)
	outlineMark = regexp.MustCompile(`^\d+\.\d+$`)
	listMark    = regexp.MustCompile(`^(?:[-–—•·*▪●○§]|(?:\d{1,2}\.)*\d{1,2}[.)]|\pL\)|[a-z]\.|[IVX]+\.)$`)
)

// isFigure reports whether text is an amount with no more than a unit after it.
func isFigure(text string, flaw cells.Flaw) bool {
	const longest, mostWords, longestUnit = 60, 5, 14
	if len(text) > longest || strings.Count(text, " ") >= mostWords {
		return false
	}
	letters := 0
	for _, r := range text {
		if unicode.IsLetter(r) {
			letters++
		}
	}
	return letters <= longestUnit && (flaw == cells.Unsure && letters <= 2 || figureShape.MatchString(text))
}

// line is the pieces at one height, from left to right.
type line struct {
	pieces []piece
	y      extent
}

func (l line) x() extent { return l.pieces[0].x.with(l.pieces[len(l.pieces)-1].x) }

func (l line) hasFigure() bool {
	return slices.ContainsFunc(l.pieces, func(p piece) bool { return p.figure })
}

// linesOf sorts words into lines, from the top down.
func (p *page) linesOf(words []word) (lines []line) {
	slices.SortStableFunc(words, func(a, b word) int { return cmp.Compare(a.y.middle(), b.y.middle()) })
	for len(words) > 0 {
		y, n := words[0].y, 1
		for ; n < len(words) && y.level(words[n].y); n++ {
			// A dash is too low to stand for the line, and a large letter too tall.
			if next := words[n].y; y.size() < p.em/2 && next.size() > y.size() || y.size() > 1.6*next.size() && next.size() > p.em/2 {
				y = next
			}
		}
		slices.SortStableFunc(words[:n], func(a, b word) int { return cmp.Compare(a.x.from, b.x.from) })
		lines = append(lines, line{p.piecesOf(words[:n:n], max(y.size(), 0.8*p.em)), y})
		words = words[n:]
	}
	return lines
}

// piecesOf cuts a line's words at rules and at gaps wider than a space.
func (p *page) piecesOf(words []word, em float64) (pieces []piece) {
	gap := func(i int) float64 { return (words[i].x.from - words[i-1].x.to) / em }
	widest, tabular := max(0.72, 1.3*justifiedSpace(words)/em), false
	for i := 1; i < len(words); i++ {
		tabular = tabular || gap(i) > widest
	}
	from := 0
	for i := 1; i <= len(words); i++ {
		if i < len(words) {
			before, w := words[i-1], words[i]
			amount := anyAmount.MatchString(w.text) && isFigure(w.text, "")
			// A bullet belongs to its text, but a number may have a column of its own.
			marked := i == 1 && !amount && gap(i) < 4 && listMark.MatchString(before.text) && !numeral.MatchString(before.text)
			// In narrow columns, prices stand as close as words do.
			squeezed := tabular && amount && gap(i) > 0.4 && before.flaw == w.flaw &&
				(isFigure(before.text, "") || i == len(words)-1 && from > 0 || i+1 < len(words) && gap(i+1) > widest && from > 0) && strings.ContainsFunc(before.text, isAlphanumeric) && strings.Trim(before.text, "0123456789") != ""
			if (gap(i) <= widest || marked) && !squeezed && !parts(p.down, extent{before.x.to - 1, w.x.from + 1}, w.y.middle()) {
				continue
			}
		}
		pieces, from = append(pieces, pieceOf(words[from:i:i])), i
	}
	if len(pieces) > 1 && outlineMark.MatchString(pieces[0].text) {
		pieces[0].figure = false
	}
	return pieces
}

// justifiedSpace returns the width of a line's spaces if all are alike and it is a
// sentence, which may have been stretched to the margin; otherwise 0.
func justifiedSpace(words []word) float64 {
	const fewest = 5
	var gaps []float64
	plain := map[string]bool{}
	for i, w := range words[1:] {
		if gaps = append(gaps, w.x.from-words[i].x.to); startsLower(w.text) {
			plain[w.text] = true
		}
	}
	space := median(gaps)
	if len(words) < fewest || len(plain) < max(3, len(words)/3) || gaps[len(gaps)-1] > 1.25*space || gaps[len(gaps)/4] < 0.8*space || space > 2*words[0].y.size() {
		return 0
	}
	return space
}

func startsLower(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLower(first)
}
