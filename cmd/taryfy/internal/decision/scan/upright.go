package scan

import (
	"cmp"
	"context"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// rightWayUp returns the sheet that reads best, trying the likelier ways first.
func rightWayUp(ctx context.Context, ink *sheet.Ink) (*sheet.Sheet, error) {
	const beyondDoubt, legible = 0.85, 0.7
	var best, s *sheet.Sheet
	turns, highest := ink.LikelyTurns(), -1.0
	for way := 0; way < 4 && highest < beyondDoubt && (way != 2 || highest < legible); way++ {
		if way%2 == 0 {
			s = ink.Straighten((turns + way/2) % 2)
		} else {
			s = s.TurnedOver()
		}
		score, err := legibility(ctx, s)
		if err != nil || way == 0 && len(s.Lines) == 0 {
			return s, err
		}
		if score > highest && (way < 2 || score >= legible) {
			best, highest = s, score
		}
	}
	return best, nil
}

// legibility is the recogniser's confidence in the beginnings of a few of the
// longest lines, a letter at a time. Lines of a letter or two count for less: print
// on its side gives those.
func legibility(ctx context.Context, s *sheet.Sheet) (float64, error) {
	const samples, sampleWidth = 3, 6 * sheet.Capital
	lines := slices.SortedStableFunc(slices.Values(s.Lines), func(a, b sheet.Line) int { return cmp.Compare(len(b.Glyphs), len(a.Glyphs)) })
	confidence, letters := 0.0, 0
	for i := 0; i < min(len(lines), 3*samples) && (i < samples || letters < 10*samples); i++ {
		line := &lines[i]
		pieces := splitAtSpaces(line)
		last := max(0, slices.IndexFunc(pieces, func(w *word) bool { return w.right-line.Box.Min.X > sampleWidth || w.right == line.Box.Max.X }))
		words, err := (&page{Sheet: s}).look(ctx, line, line.Box.Min.X, pieces[last].right, firstLens)
		if err != nil {
			return 0, err
		}
		for _, w := range words {
			confidence, letters = confidence+w.Confidence*float64(len(w.Text)), letters+len(w.Text)
		}
	}
	return confidence / float64(max(letters, 1, min(len(lines), 3*samples)*3)), nil
}
