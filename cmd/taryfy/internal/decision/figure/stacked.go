package figure

import (
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// Where each of several labels in one cell may begin, the likeliest way first.
var labelStarts = []*regexp.Regexp{
	regexp.MustCompile(`(?i)(?:^| )(?:[-–•] ?|\d\) |[a-z]\) )?(?:cena|stawka|opłata|dopłata|abonament)(?: |$)`),
	regexp.MustCompile(`(?i)(?:^| )(?:woda|ścieki|abonament)(?: |$)`),
	regexp.MustCompile(`(?i)(?:^| )(?:grupa \S|(?-i:[WSK]\d))`),
	regexp.MustCompile(`(?i)(?:^| )(?:I{1,3} rok|od \d|\d\d? ?[-–] ?\d\d)`),
	regexp.MustCompile(`(?i)(?:^| )(?:netto|brutto)`),
	regexp.MustCompile(`(?i)(?:^| )zł ?/`),
	regexp.MustCompile(`(?:^| )[-–•] ?\pL`),
}

// unstack makes several rows of one whose cells each hold several lines: as many
// labels in one cell as amounts in the others.
func (s *scanner) unstack(row document.Row) []document.Row {
	const tallest = 12
	pieces := make([][]string, len(row.Cells))
	height := 0
	for c, cell := range row.Cells {
		if !phrase.IsPrice(cell) {
			continue
		}
		var starts []int
		for _, amount := range phrase.Amounts(cell) {
			starts = append(starts, amount.Start)
		}
		if height != 0 && height != len(starts) || len(starts) < 2 || len(starts) > tallest {
			return []document.Row{row}
		}
		pieces[c], height = cutAt(cell, starts), len(starts)
	}
	labelled := false
	for c, cell := range row.Cells {
		if pieces[c] == nil && height > 0 {
			pieces[c] = cutLabels(cell, height)
			labelled = labelled || pieces[c] != nil && s.label(pieces[c][0], 0).Tax == 0
		}
	}
	if !labelled {
		return []document.Row{row}
	}
	rows := make([]document.Row, height)
	for i := range rows {
		rows[i] = row
		rows[i].Cells = slices.Clone(row.Cells)
		for c, lines := range pieces {
			if lines != nil {
				rows[i].Cells[c] = lines[i]
			}
		}
	}
	return rows
}

func cutLabels(cell string, count int) []string {
	for _, start := range labelStarts {
		if found := start.FindAllStringIndex(cell, count+1); len(found) == count && found[0][0] == 0 {
			starts := make([]int, count)
			for i, at := range found {
				starts[i] = at[0]
			}
			return cutAt(cell, starts)
		}
	}
	return nil
}

func cutAt(text string, starts []int) []string {
	pieces := make([]string, len(starts))
	for i, start := range slices.Backward(starts) {
		pieces[i], text = strings.TrimSpace(text[start:]), text[:start]
	}
	return pieces
}
