package reading

import (
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// column is what a table's head says of one column.
type column struct {
	headings []string // the nearest first
	topic    string   // a sense of the vocabulary's "topic"
	labels   []label
	priced   bool
	billing  int
	sides    []int // the columns that label its prices
}

var (
	numeral         = regexp.MustCompile(`^(?:[IVX]{1,4}|\d)\.?$`)
	letteredPeriods = strings.NewReplacer("kres A", "kres 1", "kres B", "kres 2", "kres C", "kres 3")
	digitFirst      = regexp.MustCompile(`^\d\d?\p{Lu}{1,2}$`) // a symbol such as 2W
	trailingNumeral = regexp.MustCompile(`((?i:netto|brutto|cena|abonament)) (I{1,3})$`)
)

// columnsOf reads a block's head.
func columnsOf(b block, width int) []column {
	columns := make([]column, width)
	for _, l := range b.body {
		for _, c := range l.prices {
			columns[c].priced = true
		}
	}
	owners := spans(b.head, columns)
	for c := range columns {
		col := &columns[c]
		wasNarrow := false
		for r, l := range b.head {
			text := oneLine(l.text(owners[r][c]))
			if corner := phrase.First("topic", phrase.Fold(l.text(0))); c > 0 && startsWithDigit(text) && (corner == "from" || corner == "to") {
				text = map[string]string{"from": "od ", "to": "do "}[corner] + text
			}
			narrow := owners[r][c] == c && (c+1 == width || owners[r][c+1] != c)
			switch {
			case text == "" || r > 0 && text == oneLine(b.head[r-1].text(owners[r-1][c])):
				continue
			case narrow && wasNarrow: // one heading in several lines
				col.headings[0] += " " + text
			default:
				col.headings = slices.Insert(col.headings, 0, text)
			}
			wasNarrow = narrow
		}
		col.read(b.body, c)
	}
	return columns
}

func startsWithDigit(text string) bool { return text != "" && text[0] >= '0' && text[0] <= '9' }

// spans returns, for each row of a head and each column, the column whose cell
// covers it. Formats that record no merges leave the covered cells empty.
func spans(head []line, columns []column) [][]int {
	owners := make([][]int, len(head))
	for r, l := range head {
		if owners[r] = evenSpans(l, columns); owners[r] != nil {
			continue
		}
		owners[r] = make([]int, len(columns))
		for c := range columns {
			owners[r][c] = c
			worded := func(l line) bool { return l.text(c) != "" }
			sameParent := c > 0 && !slices.ContainsFunc(owners[:r], func(above []int) bool { return above[c] != above[c-1] && head[0].text(above[c]) != "" })
			covered := slices.ContainsFunc(head[r+1:], worded) || columns[c].priced && !slices.ContainsFunc(head, worded)
			if l.merged(c) || l.text(c) == "" && sameParent && covered && l.text(owners[r][c-1]) != "" {
				owners[r][c] = owners[r][c-1]
			}
		}
	}
	return owners
}

// evenSpans shares the prices' columns among the like headings of a row that has
// lost the cells before or between them. For any other row it returns nil.
func evenSpans(l line, columns []column) []int {
	var prices, named []int
	var facets [3]int
	owners := slices.Repeat([]int{-1}, len(columns))
	for c := range columns {
		if columns[c].priced {
			prices = append(prices, c)
		}
		said := phrase.Read(l.text(c))
		says := [3]bool{said.Period != phrase.Period{}, said.Tax != 0 && said.Kind == 0, said.Kind != 0 && (c == 0 || facets[2] > 0)}
		for i := range says {
			if says[i] {
				facets[i]++
			}
		}
		switch {
		case says != [3]bool{}:
			named = append(named, c)
		case !columns[c].priced:
			owners[c] = c
		case l.text(c) != "":
			return nil
		}
	}
	count := len(named)
	if count < 2 || !slices.Contains(facets[:], count) || len(prices) == 0 || len(prices)%count != 0 || slices.ContainsFunc(named, l.merged) ||
		named[count-1] >= prices[len(prices)-1] || named[0] >= prices[0] && named[count-1]-named[0] >= count {
		return nil
	}
	for i, c := range prices {
		owners[c] = named[i*count/len(prices)]
	}
	return owners
}

func (col *column) read(body []line, c int) {
	var all phrase.Meaning
	above := phrase.Fold(strings.Join(col.headings[min(1, len(col.headings)):], " "))
	for i, text := range col.headings {
		topic := ""
		switch {
		case digitFirst.MatchString(text):
			topic = "group"
		case i > 0 || !numeral.MatchString(text):
			text = letteredPeriods.Replace(trailingNumeral.ReplaceAllString(text, "$1 okres $2"))
		case phrase.Says("topic.group", above):
			topic = "group"
		case strings.Contains(above, "rok"):
			text = "rok " + text
		default:
			text = "okres " + text
		}
		l := readLabel(text, topic)
		if !phrase.NamesCustomers(l.name) && l.symbols == nil || phrase.Gist(l.name) == nil {
			l.name, l.detail = "", l.text
		}
		col.labels, all = append(col.labels, l), all.Or(l.Meaning)
	}
	if len(col.headings) > 0 {
		col.topic = phrase.First("topic", phrase.Fold(col.headings[0]))
	}
	// Only its heading tells whole złoty from other numbers.
	wholes := slices.ContainsFunc(body, func(l line) bool { return phrase.IsWhole(l.text(c)) || l.cells[c].Flaw != "" && l.text(c) == "" })
	worded := slices.ContainsFunc(body, func(l line) bool { return len(l.text(c)) > len("nie dotyczy") && !l.merged(c) })
	col.priced = col.topic != "number" && col.topic != "remarks" && (col.priced || wholes && !worded && col.topic == "" && all.Aside == "" && (all.Priced || all.Period != phrase.Period{}))
}

// corner returns what the heading of a column of labels says of all the prices.
func (col *column) corner() (labels []label) {
	for _, l := range col.labels {
		said := phrase.Read(l.text)
		if said = (phrase.Meaning{Service: said.Service.Single(), Tax: said.Tax, Period: said.Period}); said != (phrase.Meaning{}) || l.symbols != nil {
			labels = append(labels, label{Meaning: said, symbols: l.symbols})
		}
	}
	return labels
}
