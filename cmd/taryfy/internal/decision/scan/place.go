package scan

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"taryfy/cmd/taryfy/internal/decision/ocr"
	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// span is a stretch of columns on the sheet.
type span struct{ from, to int }

func (s span) width() float64 { return float64(s.to - s.from) }

// gaps returns the blank stretches within a line.
func gaps(line *sheet.Line) []span {
	var found []span
	end := line.Box.Min.X
	for _, g := range line.Glyphs {
		if g.Box.Min.X > end {
			found = append(found, span{end, g.Box.Min.X})
		}
		end = max(end, g.Box.Max.X)
	}
	return found
}

// spaces returns the gaps that are clearly wider than those between letters.
func spaces(line *sheet.Line) []span {
	all := gaps(line)
	widths := make([]float64, max(len(all), len(line.Glyphs)-1, 1)) // letters that overlap count as 0
	for i, gap := range all {
		widths[i] = gap.width()
	}
	slices.Sort(widths)
	least := max(0.26*float64(line.Height), min(0.6*float64(line.Height), 2*widths[len(widths)/4]+2))
	return slices.DeleteFunc(all, func(gap span) bool { return gap.width() < least })
}

// splitAtSpaces returns a line's words, still unread.
func splitAtSpaces(line *sheet.Line) []*word {
	words := []*word{{line: line, left: line.Box.Min.X, right: line.Box.Max.X}}
	for _, gap := range spaces(line) {
		words[len(words)-1].right = gap.from
		words = append(words, &word{line: line, left: gap.to, right: line.Box.Max.X})
	}
	return words
}

// breadth is roughly how wide a text is printed, in heights of a capital.
func breadth(text string) (sum float64) {
	for _, letter := range text {
		switch {
		case strings.ContainsRune("ijlłI.,:;'|!/", letter):
			sum += 0.38
		case strings.ContainsRune("frt-()[]", letter):
			sum += 0.48
		case strings.ContainsRune("mMW%—", letter):
			sum += 1.25
		case letter == 'w' || unicode.IsUpper(letter):
			sum++
		default:
			sum += 0.73
		}
	}
	return sum
}

// step is the cheapest way to have placed some words up to some gap.
type step struct {
	cost       float64
	words, gap int // before this step
}

// place shares the ink between left and right among the recognised words, so that
// they part at wide gaps and get the widths of their letters. (The recogniser's own
// boxes can be a letter or two off.) Ink that it passed over becomes an empty word.
func place(found []ocr.Word, line *sheet.Line, left, right int) []*word {
	const joining, passingOver, mostGaps = 0.7, 1.5, 40
	cuts := slices.DeleteFunc(gaps(line), func(gap span) bool { return gap.from <= left || gap.to >= right })
	cuts = slices.Concat([]span{{left, left}}, cuts, []span{{right, right}})
	height := float64(line.Height)
	before := make([]float64, len(found)+1) // the breadth of the words before each
	for i, f := range found {
		before[i+1] = before[i] + breadth(f.Text)
	}
	scale := min(1.4, max(0.7, (float64(right-left)/height-0.45*float64(len(found)-1))/(before[len(found)]+0.01)))
	steps := make([][]step, len(found)+1)
	for words := range steps {
		steps[words] = slices.Repeat([]step{{cost: math.Inf(1)}}, len(cuts))
		steps[0][0].cost = 0
		for gap := 1; gap < len(cuts); gap++ {
			merit := 4 * min(cuts[gap].width()/height, 0.4)
			for start := max(0, gap-mostGaps); start < gap; start++ {
				width := float64(cuts[gap].from-cuts[start].to) / height
				for first := max(0, words-3); first <= words; first++ {
					cost := math.Abs(width-scale*(before[words]-before[first])) + joining*float64(words-first-1)
					if first == words {
						cost = passingOver + 0.5*width + merit
					}
					if cost += steps[first][start].cost - merit; cost < steps[words][gap].cost {
						steps[words][gap] = step{cost, first, start}
					}
				}
			}
		}
	}
	var placed []*word
	for words, gap := len(found), len(cuts)-1; gap > 0; {
		s := steps[words][gap] // where nothing fits it is zero, and all becomes one word
		w := &word{line: line, left: cuts[s.gap].to, right: cuts[gap].from}
		w.text, w.confidence = runTogether(found[s.words:words])
		placed, words, gap = append(partAtSpaces(w), placed...), s.words, s.gap
	}
	return placed
}

// partAtSpaces parts words that the recogniser ran together, such as "cen i".
func partAtSpaces(w *word) []*word {
	blanks := spaces(w.line)
	i := slices.IndexFunc(blanks, func(gap span) bool {
		return gap.from > w.left && gap.to < w.right && (3*(gap.to-gap.from) >= w.line.Height || hasDigit(w.text))
	})
	if i < 0 {
		return []*word{w}
	}
	before, after := float64(blanks[i].from-w.left), float64(w.right-blanks[i].to)
	wanted := breadth(w.text) * before / (before + after)
	for at, letter := range w.text {
		last, _ := utf8.DecodeLastRuneInString(w.text[:at])
		mayPart := unicode.IsLower(last) && (unicode.IsLetter(letter) || unicode.IsDigit(letter)) || unicode.IsLower(letter) && (unicode.IsDigit(last) || w.text[:at] == "W")
		byCount := utf8.RuneCountInString(w.text[:at]) == w.letters(w.left, blanks[i].from) && utf8.RuneCountInString(w.text[at:]) == w.letters(blanks[i].to, w.right)
		if mayPart && (byCount || math.Abs(breadth(w.text[:at])-wanted) < 0.2) {
			rest := *w
			rest.text, rest.left, w.text, w.right = w.text[at:], blanks[i].to, w.text[:at], blanks[i].from
			return append([]*word{w}, partAtSpaces(&rest)...)
		}
	}
	return []*word{w}
}
