package scan

import (
	"cmp"
	"context"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/scan/sheet"
)

// rightWayUp returns the sheet or its opposite, whichever reads better.
func rightWayUp(ctx context.Context, s *sheet.Sheet) (*sheet.Sheet, error) {
	const beyondDoubt = 0.85
	asItLies, err := legibility(ctx, s)
	if err != nil || asItLies >= beyondDoubt {
		return s, err
	}
	turned := s.TurnedOver()
	if turnedOver, err := legibility(ctx, turned); err != nil || turnedOver > asItLies {
		return turned, err
	}
	return s, nil
}

// legibility is the recogniser's confidence in the beginnings of a few of the
// longest lines, a letter at a time.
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
	return confidence / float64(max(1, letters)), nil
}
