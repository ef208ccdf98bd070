package scan

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/ocr"
)

// candidate is one thing that a word was read as, and the votes for it.
type candidate struct {
	key, text  string // readings with one key say the same
	votes      int
	sum, best  float64 // of confidences
	wellFormed bool    // as an amount
}

type ballot []*candidate

var numberPattern = regexp.MustCompile(`\d+`)

func (b *ballot) cast(text string, confidence float64) {
	key := amountIn(text)
	wellFormed := key != ""
	if !wellFormed {
		key = cmp.Or(strings.Join(numberPattern.FindAllString(text, -1), " "), text)
	}
	i := slices.IndexFunc(*b, func(c *candidate) bool { return c.key == key })
	if i < 0 {
		i, *b = len(*b), append(*b, &candidate{key: key, text: text, wellFormed: wellFormed})
	}
	c := (*b)[i]
	c.votes, c.sum = c.votes+1, c.sum+confidence
	if confidence > c.best {
		c.text, c.best = text, confidence
	}
	slices.SortStableFunc(*b, func(a, b *candidate) int { return cmp.Compare(b.weight(), a.weight()) })
}

// weight favours amounts and digits, since the recogniser loses them far more often
// than it imagines them.
func (c *candidate) weight() float64 {
	switch {
	case c.wellFormed:
		return 4 * c.sum
	case hasDigit(c.text):
		return 2 * c.sum
	}
	return c.sum
}

// isSettled reports whether more readings are not worth their time.
func (b ballot) isSettled() bool {
	leader, needed := b[0], 2
	if leader.wellFormed {
		needed = 3
	}
	return len(b) == 1 && leader.votes >= needed && (leader.sum >= 0.85*float64(leader.votes) || !hasDigit(leader.text))
}

// vote reads a word through other lenses, keeps the likeliest reading, and doubts a
// figure whose readings disagree.
func (p *page) vote(ctx context.Context, w *word) error {
	var b ballot
	b.cast(w.text, w.confidence)
	if w.line.Box.Dx() > w.right-w.left && !b[0].wellFormed { // the words around it were a help
		b[0].sum *= 1.5
	}
	for i, l := range otherLenses {
		found, err := p.look(ctx, w.line, w.left, w.right, l)
		if err != nil {
			return err
		}
		again := *w
		again.text, again.confidence = runTogether(found)
		p.spell(&again)
		if b.cast(again.text, again.confidence); b.isSettled() || i > 0 && b[0].best < 0.4 && !hasDigit(b[0].text) {
			break
		}
	}
	if len(b) > 1 && b[0].wellFormed {
		b = b.withoutShorter(len(inkSpans(p.Cut(*w.line, w.left, w.right), w.line)))
	}
	b.decide(w)
	return nil
}

// withoutShorter drops the readings that lost a digit, if the leader has as many as the print.
func (b ballot) withoutShorter(printed int) ballot {
	if len(b[0].key)-len(",") != printed {
		return b
	}
	return slices.DeleteFunc(b, func(c *candidate) bool { return c.wellFormed && len(c.key)-len(",") < printed })
}

func runTogether(found []ocr.Word) (text string, confidence float64) {
	for i, f := range found {
		if text += f.Text; i == 0 || f.Confidence < confidence {
			confidence = f.Confidence
		}
	}
	return text, confidence
}

func (b ballot) decide(w *word) {
	winner := b[0]
	w.text, w.confidence = winner.text, min(1, winner.sum/float64(winner.votes))
	if b.isSettled() {
		return
	}
	w.confidence *= min(1, float64(winner.votes)/4)
	if !hasDigit(winner.text) {
		return
	}
	for _, rival := range b[1:] {
		switch {
		case winner.wellFormed && rival.wellFormed && (rival.votes > 1 || rival.best >= 0.5):
			w.doubt(rival.text)
		case !winner.wellFormed && hasDigit(rival.text) && (rival.wellFormed || 2*rival.sum > winner.sum):
			w.doubt(rival.text)
		}
	}
	if winner.wellFormed && (winner.votes < 4 || w.confidence < 0.7) {
		w.doubt()
	}
}
