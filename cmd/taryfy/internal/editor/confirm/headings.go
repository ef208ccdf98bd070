package confirm

import "slices"

// First returns the first figure of a line or of the whole sheet, or nil.
func (s *Sheet) First(line *Line) *Figure {
	if figures := s.figuresOf(line); len(figures) > 0 {
		return figures[0]
	}
	return nil
}

// Headings returns the document's words that all of a line's figures stand under,
// but for those of the whole sheet.
func (s *Sheet) Headings(line *Line) []string {
	common := func(line *Line) (headings []string) {
		for i, f := range s.figuresOf(line) {
			if i == 0 {
				headings = slices.Clone(f.Headings)
			}
			headings = slices.DeleteFunc(headings, func(heading string) bool { return !slices.Contains(f.Headings, heading) })
		}
		return headings
	}
	whole := common(s.Whole)
	if line == s.Whole {
		return whole
	}
	return slices.DeleteFunc(common(line), func(heading string) bool { return slices.Contains(whole, heading) })
}
