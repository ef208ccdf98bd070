package figure

import (
	"regexp"
	"slices"
	"strconv"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

var firstMonthHeading, lastMonthHeading = regexp.MustCompile(`^(?:miesi\pL+ )?od(?: m\S+)?$`), regexp.MustCompile(`^(?:miesi\pL+ )?do(?: m\S+)?$`)

// joinMonthColumns makes one label of a period's first and last months.
func joinMonthColumns(body []document.Row, columns []column) {
	for c := 1; c < len(columns); c++ {
		if !firstMonthHeading.MatchString(phrase.Fold(columns[c-1].heading)) || !lastMonthHeading.MatchString(phrase.Fold(columns[c].heading)) {
			continue
		}
		for _, row := range body {
			if months := row.Cells[c-1] + "-" + row.Cells[c]; bareRange.MatchString(months) {
				row.Cells[c-1], row.Cells[c] = "miesiące "+months, ""
				columns[c-1], columns[c] = column{}, column{}
			}
		}
	}
}

var monthCount = regexp.MustCompile(`(?i)^(\d\d) ?(?:mies|m-?c)[\pL.]*$`)

// spellYearEnds reads "12 months, 24 months, 36 months" as the ends of periods.
func spellYearEnds(cells []string) {
	spelled, last := slices.Clone(cells), 0
	for c, cell := range cells {
		m := monthCount.FindStringSubmatch(cell)
		if m == nil {
			continue
		}
		if m[1] == strconv.Itoa(last+12) {
			last += 12
		} else if m[1] != strconv.Itoa(last) {
			return
		}
		spelled[c] = "miesiące " + strconv.Itoa(last-11) + "-" + m[1]
	}
	if last > 12 {
		copy(cells, spelled)
	}
}

// nameNumbers completes the headings 1, 2, 3 from the one above them that says
// what is counted. Numbers of columns would begin further left.
func nameNumbers(rows []document.Row) {
	for i := 1; i < len(rows); i++ {
		cells, above := rows[i].Cells, rows[i-1].Cells
		first := slices.Index(cells, "1")
		if first < 1 || first >= len(above) || phrase.IsWhole(cells[first-1]) || !countsColumns(cells[first:]) {
			continue
		}
		word := map[phrase.Topic]string{phrase.Groups: "Grupa ", phrase.PricePeriods: "rok "}[phrase.TopicOf(above[first])]
		if word == "" || first+1 < len(above) && above[first+1] != "" && above[first+1] != above[first] {
			continue
		}
		for c, cell := range cells {
			if phrase.IsWhole(cell) {
				cells[c] = word + cell
			}
		}
	}
}
