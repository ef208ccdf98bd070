package old

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/wasm/civil"
)

const englishMonth = `(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)`

var (
	englishStems = strings.Fields("jan feb mar apr may jun jul aug sep oct nov dec")
	dayThenMonth = regexp.MustCompile(`(?i)\b(\d\d?)[- ]` + englishMonth + `[- ](?:20)?(\d\d)\b`)
	monthThenDay = regexp.MustCompile(`(?i)\b` + englishMonth + ` (\d\d?), 20(\d\d)\b`)
	dateHeading  = regexp.MustCompile(`(?:^| )(?:od|do)(?: dnia)?:?$|^(?:data|poczatek|koniec|start)\b|w zycie:?$`)
)

// polishDates rewrites the dates that a spreadsheet in English writes.
func polishDates(text string) string {
	lower := strings.ToLower(text)
	if !strings.ContainsAny(text, "123") || !slices.ContainsFunc(englishStems, func(stem string) bool { return strings.Contains(lower, stem) }) {
		return text
	}
	for _, form := range []struct {
		wording    *regexp.Regexp
		day, month int
	}{{dayThenMonth, 1, 2}, {monthThenDay, 2, 1}} {
		text = form.wording.ReplaceAllStringFunc(text, func(date string) string {
			m := form.wording.FindStringSubmatch(date)
			month := 1 + slices.Index(englishStems, strings.ToLower(m[form.month][:3]))
			return m[form.day] + "." + strconv.Itoa(100 + month)[1:] + ".20" + m[3]
		})
	}
	return text
}

func serialDay(serial int) civil.Date { return civil.Of(1899, 12, 30) + civil.Date(serial) }

// spellSerials turns a spreadsheet's count of days into a date, where the heading
// above it or the label before it asks for one.
func spellSerials(rows []Row) {
	const first, last = 36526, 54789 // the years 2000 to 2049
	var headings [MaxColumns]string
	asksDate := func(label string) bool {
		return len(label) < longestHeading && dateHeading.MatchString(phrase.Fold(label))
	}
	for _, row := range rows {
		for c, cell := range row.Cells {
			serial := 0
			if len(cell) == len("46023") {
				serial, _ = strconv.Atoi(cell) // 0 if it is no number
			}
			switch {
			case serial < first, serial > last:
				if cell != "" && (cell[0] < '0' || cell[0] > '9') {
					headings[c] = cell
				}
			case asksDate(headings[c]), c > 0 && asksDate(row.Cells[c-1]):
				row.Cells[c] = serialDay(serial).String()
			}
		}
	}
}
