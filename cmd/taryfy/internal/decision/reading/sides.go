package reading

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/wasm/civil"
)

// labelTexts returns the labels of a run of rows, with those filled in that
// formats with no merges leave out. Above holds the labels of the row before.
func labelTexts(run []line, columns []column, above []string) [][]string {
	texts := make([][]string, len(run))
	for r, l := range run {
		texts[r] = make([]string, len(columns))
		for c, col := range columns {
			if !col.priced && col.topic != "number" && (col.topic != "remarks" || phrase.Gist(l.text(c)) == nil) && !l.merged(c) {
				texts[r][c] = l.text(c)
			}
		}
	}
	gatherGroups(texts, columns, above != nil, run[0].spaced)
	for _, row := range texts {
		for c := range min(len(row), len(above)) {
			goesOn := columns[c].topic == "group" && phrase.StartsLower(row[c]) && phrase.Read(row[c]) == phrase.Meaning{} && !slices.Equal(row[c+1:], above[min(c+1, len(above)):])
			if phrase.Says("ditto", phrase.Fold(row[c])) || goesOn && readLabel(above[c], "group").symbols != nil && readLabel(row[c], "group").symbols == nil {
				row[c] = above[c]
			}
		}
		for c := range min(len(row), len(above)) {
			// A new label on the left begins the row anew; its number does not.
			if columns[c].priced || row[c] != "" && row[c] != above[c] && (c > 0 || columns[c].topic != "" || !rowNumber.MatchString(row[c])) {
				break
			}
			row[c] = cmp.Or(row[c], above[c])
		}
		above = row
	}
	return texts
}

// gatherGroups handles a group's label that stands beside the middle of its rows,
// or is wrapped over them. The rows of a group begin where the first item recurs.
func gatherGroups(texts [][]string, columns []column, continued, spaced bool) {
	kindOf := func(row []string, c int) phrase.Kind { return phrase.Read(phrase.Shorten(row[c], longestName)).Kind }
	item := slices.IndexFunc(texts[0], func(text string) bool { return phrase.Says("item", phrase.Fold(phrase.Unlisted(text))) })
	if item < 1 || kindOf(texts[0], item) == 0 || continued && kindOf(texts[0], item) != phrase.Volume {
		return
	}
	var cycles [][][]string
	start := 0
	for r := 1; r <= len(texts); r++ {
		if r == len(texts) || kindOf(texts[r], item) == kindOf(texts[0], item) && kindOf(texts[r-1], item) != kindOf(texts[0], item) {
			cycles, start = append(cycles, texts[start:r]), r
		}
	}
	for c := range item {
		var gathered []string
		for _, cycle := range cycles {
			mayWrap := spaced && columns[c].topic != "description" && len(cycle) > 1 && kindOf(cycle[1], item) != kindOf(cycle[0], item)
			if text := labelOf(cycle, c, mayWrap); text != "" {
				gathered = append(gathered, text)
			}
		}
		for i := 0; i < len(cycles) && len(gathered) == len(cycles); i++ {
			for _, row := range cycles[i] {
				row[c] = gathered[i]
			}
		}
	}
}

// labelOf returns the one label that some rows have in a column, or "".
func labelOf(rows [][]string, c int, mayWrap bool) string {
	var pieces []string
	for _, row := range rows {
		if row[c] != "" && !slices.Contains(pieces, row[c]) && len(pieces) < 3 {
			pieces = append(pieces, row[c])
		}
	}
	isWrapped := mayWrap && len(pieces) == 2 && readLabel(pieces[1], "").symbols == nil &&
		(phrase.StartsLower(pieces[1]) && len(pieces[0]) > len("Grupa 10") || strings.EqualFold(pieces[0], "grupa"))
	if len(pieces) != 1 && !isWrapped {
		return ""
	}
	return strings.Join(pieces, " ")
}

var (
	serialDay     = regexp.MustCompile(`^[345]\d{4}$`)
	leadingNumber = regexp.MustCompile(`^\d{1,2}\b`)
)

// wording turns a bare value into the words that its column's topic implies.
func wording(texts []string, columns []column, c int) string {
	day := func(text string) string {
		if serial, err := strconv.Atoi(text); err == nil && serialDay.MatchString(text) {
			return (civil.Of(2000, 1, 1) + civil.Date(serial-36526)).String() // a spreadsheet's count of days
		}
		return text
	}
	switch text := texts[c]; {
	case text == "":
	case phrase.Says("tick", phrase.Fold(text)) && columns[c].topic == "":
		return strings.Join(columns[c].headings[:min(1, len(columns[c].headings))], "")
	case columns[c].topic == "period" && numeral.MatchString(text):
		return "rok " + text
	case columns[c].topic == "from":
		text = "od " + day(text)
		if end := slices.IndexFunc(columns, func(col column) bool { return col.topic == "to" }); end >= 0 {
			text += " do " + day(texts[end])
		}
		return text
	case columns[c].topic == "to" && !slices.ContainsFunc(columns, func(col column) bool { return col.topic == "from" }):
		return "do " + day(text)
	case columns[c].topic == "to", columns[c].topic == "billing", columns[c].topic == "" && strings.Trim(text, "0123456789.,% ") == "":
	default:
		return text
	}
	return ""
}

// billingMonths reads a cell under or beside the words for a billing period.
func billingMonths(text string) int {
	if months, _ := strconv.Atoi(leadingNumber.FindString(text)); months > 0 && months <= 12 {
		return months
	}
	return phrase.BillingMonths("okres rozliczeniowy " + phrase.Fold(text))
}

// labelColumns returns the columns that label a price, the nearest first. Of
// tables side by side, only the price's own counts.
func labelColumns(columns []column, price int) (found []int) {
	add := func(c int) {
		twin := func(other int) bool {
			return len(columns[c].headings) > 0 && len(columns[other].headings) > 0 && columns[other].headings[0] == columns[c].headings[0] &&
				slices.ContainsFunc(columns[min(c, other):max(c, other)], func(col column) bool { return col.priced })
		}
		if !columns[c].priced && !slices.ContainsFunc(found, twin) {
			found = append(found, c)
		}
	}
	for c := price - 1; c >= 0; c-- {
		add(c)
	}
	for c := price + 1; c < len(columns); c++ {
		add(c)
	}
	return found
}
