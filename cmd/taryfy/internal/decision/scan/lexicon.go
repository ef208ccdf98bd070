package scan

import (
	"context"
	"regexp"
	"slices"
)

// lexicon remembers how a document's words look, so that one printed many times is
// recognised once. That is most of a decision's text. It never answers for a figure.
type lexicon struct {
	entries map[int][]*entry // by size
}

type entry struct {
	outline    *outline
	text       string // "" until the word has been read well
	confidence float64
	spurned    bool // it was read, but not well
}

// piece is the ink between two spaces.
type piece struct {
	*word
	entry *entry
	first bool // the entry was made for it
}

var plainPattern = regexp.MustCompile(`^(\D*\p{Ll}\D*\p{Ll}\D*|[wzaou])$`)

// read recognises a page's lines in two rounds: the words that are new, and then
// those whose earlier twins turned out to be figures or hard to read. The result does
// not depend on the number of cores.
func (l *lexicon) read(ctx context.Context, p *page) ([][]*word, error) {
	pieces, lines := make([][]piece, len(p.Lines)), make([][]*word, len(p.Lines))
	for i := range p.Lines {
		for _, w := range splitAtSpaces(&p.Lines[i]) {
			pieces[i] = append(pieces[i], l.find(p, w))
		}
	}
	for _, isUnknown := range []func(piece) bool{
		func(c piece) bool { return c.first || c.entry.spurned },
		func(c piece) bool { return c.entry.text == "" },
	} {
		err := inParallel(ctx, len(lines), func(ctx context.Context, i int) (err error) {
			lines[i], err = p.readUnknown(ctx, lines[i], pieces[i], isUnknown)
			return err
		})
		if err != nil {
			return nil, err
		}
		for i := range lines {
			pieces[i] = learn(lines[i], pieces[i])
		}
	}
	for i := range lines {
		for _, c := range pieces[i] {
			c.text, c.confidence = c.entry.text, c.entry.confidence
			lines[i] = append(lines[i], c.word)
		}
		slices.SortFunc(lines[i], func(a, b *word) int { return a.left - b.left })
	}
	return lines, nil
}

// readUnknown adds to words the readings of the unknown pieces. It reads neighbours
// together, and gives a short piece its context.
func (p *page) readUnknown(ctx context.Context, words []*word, pieces []piece, isUnknown func(piece) bool) ([]*word, error) {
	adjacent := func(i int) bool { // to the one before it
		return i > 0 && i < len(pieces) && !slices.ContainsFunc(words, func(w *word) bool { return w.left > pieces[i-1].left && w.left < pieces[i].left })
	}
	isShort := func(i int) bool {
		return isUnknown(pieces[i]) && 2*(pieces[i].right-pieces[i].left) < 3*pieces[i].line.Height
	}
	isWanted := func(i int) bool { return isUnknown(pieces[i]) || adjacent(i+1) && isShort(i+1) }
	for from := 0; from < len(pieces); from++ {
		if !isWanted(from) {
			continue
		}
		to := from
		for adjacent(to+1) && isWanted(to+1) {
			to++
		}
		found, err := p.readStretch(ctx, pieces[from].line, pieces[from].left, pieces[to].right)
		if err != nil {
			return nil, err
		}
		words, from = append(words, found...), to
	}
	return words, nil
}

// learn enters the pieces that have been read, and returns the others.
func learn(words []*word, pieces []piece) []piece {
	return slices.DeleteFunc(pieces, func(c piece) bool {
		i := slices.IndexFunc(words, func(w *word) bool { return w.left < c.right && c.left < w.right })
		if i < 0 {
			return false
		}
		if w := words[i]; c.entry.text == "" {
			if c.entry.spurned = w.left != c.left || w.right != c.right || w.confidence < 0.88 || !plainPattern.MatchString(w.text); !c.entry.spurned {
				c.entry.text, c.entry.confidence = w.text, w.confidence
			}
		}
		return true
	})
}

// find returns a word with the entry that looks like it, which may be a new one.
func (l *lexicon) find(p *page, w *word) piece {
	const mostOfOneSize = 300
	seen := p.outlineOf(w)
	var best *entry
	least := alike
	for size := seen.size() - 1; size <= seen.size()+1; size++ {
		for _, e := range l.entries[size] {
			if difference := seen.difference(e.outline, least); difference < least {
				best, least = e, difference
			}
		}
	}
	if best != nil {
		return piece{w, best, false}
	}
	if l.entries == nil {
		l.entries = map[int][]*entry{}
	}
	made := &entry{outline: seen}
	if len(l.entries[seen.size()]) < mostOfOneSize {
		l.entries[seen.size()] = append(l.entries[seen.size()], made)
	}
	return piece{w, made, true}
}
