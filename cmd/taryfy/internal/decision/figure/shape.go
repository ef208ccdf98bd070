package figure

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/wasm/number"
)

// cellKind is what a cell holds, judged by its own row alone.
type cellKind int

const (
	blank cellKind = iota
	words
	bare // a whole number, a dash or a misread amount
	money
)

var (
	dottedNumber = regexp.MustCompile(`^\d{1,2}(?:\.\d\d?|,\d)$`)
	year         = regexp.MustCompile(`^20\d\d$`)
)

func kindsOf(cells []string) []cellKind {
	kinds := make([]cellKind, len(cells))
	labelled := false
	for c, cell := range cells {
		switch {
		case cell == "":
		case !labelled && dottedNumber.MatchString(cell) && c+1 < len(cells) && letters.MatchString(cells[c+1]) && !phrase.IsPrice(cells[c+1]):
			kinds[c] = words // the row's number
		case phrase.IsPrice(cell), labelled && cell != cells[c-1] && slices.ContainsFunc(phrase.Mentions(cell), phrase.Mention.IsMoney):
			kinds[c] = money
		case c == 0 && len(cells) > 1 && netBeforeGross(cell, cells[1]):
			kinds[c] = money
		case c > 0 && (phrase.IsWhole(cell) && !year.MatchString(cell) || phrase.IsNoCharge(cell) || phrase.IsGarbled(cell)):
			kinds[c] = bare
		default:
			kinds[c] = words
		}
		labelled = labelled || kinds[c] == words
	}
	return kinds
}

// netBeforeGross tells whole złoty in a first column from a row's number.
func netBeforeGross(first, second string) bool {
	if !phrase.IsWhole(first) || !phrase.IsPrice(second) {
		return false
	}
	net, err := number.Parse(first)
	return err == nil && net.Mul(decimal.New(108, -2)).Equal(phrase.Amounts(second)[0].Value)
}

// isBody reports whether a row is one of a table's rows of amounts.
func isBody(row document.Row) bool {
	if len(row.Cells) < 2 {
		return false
	}
	kinds := kindsOf(row.Cells)
	if slices.Contains(kinds, money) {
		return true
	}
	label := slices.Index(kinds, words)
	first := label + 1 + slices.Index(kinds[label+1:], bare)
	if first == label || countsColumns(row.Cells) {
		return false
	} else if label < 0 { // a group's number and whole złoty
		return len(row.Texts()) > 1 && len(row.Cells[first]) == 1
	}
	return !slices.ContainsFunc(row.Cells[first:], func(cell string) bool { return len(cell) > shortLabel/3 || phrase.Read(cell).Tax != 0 })
}

// countsColumns reports whether a row is 1, 2, 3…, perhaps after a word that
// says what is counted.
func countsColumns(cells []string) bool {
	texts := document.Row{Cells: cells}.Texts()
	if len(texts) > 0 && phrase.TopicOf(texts[0]) > phrase.BillingPeriods && !strings.ContainsAny(texts[0], "0123456789IVX") {
		texts = texts[1:]
	}
	first := 0
	for i, text := range texts {
		n, err := strconv.Atoi(strings.TrimSuffix(text, "."))
		if i == 0 {
			first = n
		}
		if err != nil || n != first+i || first > 1 {
			const enough = 4 // the rest may be formulas, such as 6=4+5, or a later addition
			return i >= enough && !slices.ContainsFunc(texts[i:], phrase.IsPrice)
		}
	}
	return len(texts) > 1
}

// goesOn reports whether a row with no amounts still belongs to the body above:
// it has text in their columns, and that text is no heading.
func (s *scanner) goesOn(above, row document.Row) bool {
	if len(row.Cells) != len(above.Cells) || len(row.Texts()) < 2 {
		return false
	}
	filled := false
	for c, kind := range kindsOf(above.Cells) {
		cell := row.Cells[c]
		if kind < bare && !phrase.IsPercentage(above.Cells[c]) || cell == "" {
			continue
		}
		if len(cell) > shortLabel/3 || s.heads(cell) || cell == row.Cells[0] {
			return false
		}
		filled = true
	}
	return filled && !countsColumns(row.Cells)
}

// heads reports whether a text could head a column of amounts.
func (s *scanner) heads(text string) bool {
	l := s.label(text, 0)
	return l.Meaning != phrase.Meaning{} || len(l.Symbols) > 0 || l.Name != "" && phrase.NamesCustomers(text)
}

// dropSpareTabs narrows the rows that outgrow their headings only by empty cells
// before their amounts, as rows typed with tabs do.
func dropSpareTabs(body []document.Row, width int) {
	fitting := slices.IndexFunc(body, func(row document.Row) bool { return len(row.Cells) == width })
	if fitting < 0 {
		return
	}
	first := slices.Index(kindsOf(body[fitting].Cells), money)
	for i, row := range body {
		spare := len(row.Cells) - width
		if spare > 0 && first > 0 && slices.Index(kindsOf(row.Cells), money) == first+spare && strings.Join(row.Cells[first:first+spare], "") == "" {
			body[i].Cells = slices.Concat(row.Cells[:first], row.Cells[first+spare:])
		}
	}
}

// align gives every row the same width. Where a format drops the cells that a
// merged one covers, a row is short at its left, and its amounts show by how much.
func align(body []document.Row, above []string) {
	width := len(above)
	for _, row := range body {
		width = max(width, len(row.Cells))
	}
	for i := range body {
		cells := body[i].Cells
		if shift := len(above) - len(cells); shift > 0 {
			first := func(cells []string) int {
				return slices.IndexFunc(kindsOf(cells), func(k cellKind) bool { return k >= bare })
			}
			if at := first(cells); at >= 0 && at+shift == first(above) {
				cells = slices.Concat(make([]string, shift), cells)
			}
		}
		above = cells
		body[i].Cells = slices.Concat(cells, make([]string, width-len(cells)))
	}
}

// columnKinds returns, for each column, money if it has any, bare if it has
// nothing else or, past the labels, mostly that, and otherwise words or blank.
func columnKinds(body []document.Row) []cellKind {
	if len(body) == 0 {
		return nil
	}
	columns := make([]cellKind, len(body[0].Cells))
	counts := make([][money + 1]int, len(columns))
	for _, row := range body {
		for c, kind := range kindsOf(row.Cells) {
			counts[c][kind]++
		}
	}
	pastLabels := false
	for c, count := range counts {
		switch {
		case count[money] > 0:
			columns[c], pastLabels = money, true
		case count[words] > 0 && (!pastLabels || count[words] > count[bare]):
			columns[c] = words
		case count[bare] > 0:
			columns[c] = bare
		}
	}
	return columns
}

// firstValueColumn returns the first column of numbers after the labels, or -1.
func firstValueColumn(kinds []cellKind) int {
	labels := max(slices.Index(kinds, words), 0)
	if first := slices.Index(kinds, money); first >= 0 {
		for first > labels+1 && kinds[first-1] == bare {
			first--
		}
		return first
	}
	if first := slices.Index(kinds[labels:], bare); first >= 0 {
		return labels + first
	}
	return -1
}
