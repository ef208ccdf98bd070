package scan

import (
	"context"
	"strings"
)

// proofread goes over a line's figures, and over the doubtful words of a short one.
func (p *page) proofread(ctx context.Context, words []*word) ([]*word, error) {
	words = dropSpecks(joinFigures(words))
	for i, w := range words {
		p.spell(w)
		if i > 0 && spellCompany(words[i-1], w) {
			continue
		}
		short := len(words) <= 3
		priced := i+1 < len(words) && strings.HasPrefix(words[i+1].text, "zł")
		if amountIn(w.text) != "" || hasDigit(w.text) && (short || priced || w.confidence < 0.92) || w.confidence < 0.75 && short || w.text == "" {
			if err := p.vote(ctx, w); err != nil {
				return nil, err
			}
		}
		if short {
			dustOff(w)
		}
		if i > 0 {
			doubtIfParted(words[i-1], w)
			spellCube(words[i-1], w)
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
