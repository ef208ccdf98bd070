package figure

import (
	"regexp"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/document"
)

var caption = regexp.MustCompile(`(?i)^(?:tabela|tab\.|zestawienie) ?(?:nr )?\d`)

// raiseCaptions moves captions above their tables in a document that puts them
// below: there every caption follows a table, and no table follows the last.
func raiseCaptions(rows []document.Row) {
	tabular := func(row document.Row) bool { return len(row.Texts()) > 1 }
	var captions []int
	for i, row := range rows {
		if !tabular(row) && caption.MatchString(row.Text()) {
			if i == 0 || !tabular(rows[i-1]) {
				return
			}
			captions = append(captions, i)
		}
	}
	if len(captions) == 0 || slices.ContainsFunc(rows[captions[len(captions)-1]:], isBody) {
		return
	}
	top := 0
	for _, printed := range captions {
		for at := printed; at > top && (tabular(rows[at-1]) || rows[at-1].Cells[0] == ""); at-- {
			rows[at-1], rows[at] = rows[at], rows[at-1]
		}
		top = printed + 1
	}
}
