package scan

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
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
	return place(found, line, left, right), err
}

// proofread goes over a line's figures, and over the doubtful words of a short one.
func (p *page) proofread(ctx context.Context, words []*word) ([]*word, error) {
	words = dropSpecks(joinFigures(words))
	for i, w := range words {
		p.spell(w)
		short := len(words) <= 3
		if amountIn(w.text) != "" || hasDigit(w.text) && (short || w.confidence < 0.92) || w.confidence < 0.75 && short || w.text == "" {
			if err := p.vote(ctx, w); err != nil {
				return nil, err
			}
		}
		if short {
			dustOff(w)
		}
		if i > 0 {
			doubtIfParted(words[i-1], w)
		}
	}
	return words, nil
}

// dropSpecks takes out the words that are only a speck, unless that leaves none. A
// large one beside an amount may be what is left of a digit.
func dropSpecks(words []*word) []*word {
	var kept []*word
	for i, w := range words {
		glyphs := w.glyphs()
		if len(glyphs) != 1 || glyphs[0].IsDash() || 5*glyphs[0].Box.Dy() >= 2*w.line.Height {
			kept = append(kept, w)
			continue
		}
		for _, beside := range words[max(0, i-1):min(len(words), i+2)] {
			if amountIn(beside.text) != "" && 14*glyphs[0].Area > w.line.Height*w.line.Height {
				beside.doubt()
			}
		}
	}
	if kept == nil {
		return words
	}
	return kept
}

const dust = ".,:;'`‘’„”\"°-"

// dustOff drops the punctuation that specks add to a cell's amount. A real minus stays.
func dustOff(w *word) {
	if bare := strings.Trim(w.text, dust); amountIn(bare) != "" && (w.text[0] != '-' || !w.glyphs()[0].IsDash()) {
		w.text = bare
	}
}

// doubtIfParted doubts an amount so close after a digit that it may be its first.
func doubtIfParted(before, w *word) {
	if amountIn(w.text) != "" && before.gapTo(w) < 0.7 && len(before.text) == 1 && strings.ContainsAny(before.text, "123456789"+strokes) && strings.IndexAny(w.text, ",.") < 3 {
		w.doubt(before.text + w.text)
	}
}

var (
	// amountPattern matches a word that is an amount, perhaps in brackets or with a unit.
	amountPattern = regexp.MustCompile(`^[(=+–'‘„"-]?((?:\d{1,3}\.)*\d+,\d{1,4}|\d+\.\d{1,2})(?:[,.;:)*'’”"-]*|[zZ].*|PLN.*|/.*|%.*)$`)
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

// joinFigures puts together a figure that the recogniser broke at its comma, or
// after a narrow 1.
func joinFigures(words []*word) []*word {
	joined := words[:1]
	for _, next := range words[1:] {
		last := joined[len(joined)-1]
		widest := 0.42
		if strings.HasPrefix(next.text, ",") || strings.HasSuffix(last.text, ",") && len(words) <= 3 {
			widest = 0.7
		}
		text := last.text + next.text
		if digitsPattern.MatchString(last.text) && hasDigit(next.text) && (amountIn(text) != "" || digitsPattern.MatchString(text) && last.gapTo(next) < 0.4 && amountIn(last.text) == "") && last.gapTo(next) < widest {
			last.text, last.right, last.confidence = text, next.right, min(last.confidence, next.confidence)
		} else {
			joined = append(joined, next)
		}
	}
	return joined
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
