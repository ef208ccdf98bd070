package reading

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// line is a table's row.
type line struct {
	cells  []cells.Cell
	row    int // in the document
	shift  int // columns by which its cells were moved right
	prices []int
	spaced bool // its label may be wrapped over several rows
}

// block is a part of a table under one head.
type block struct {
	head, body []line
}

var (
	rowNumber   = regexp.MustCompile(`^(?:\d{1,3}(?:[.,]\d{1,2})?|[IVXl|]{1,4}|[A-Za-z])[.)]?$`)
	subNumber   = regexp.MustCompile(`^\d[.,]\d$`)
	calendarish = regexp.MustCompile(`^(?:19|20)\d\d$`)
)

func isAmount(c cells.Cell) bool {
	return phrase.IsPrice(c.Text) || phrase.IsGarbled(c.Text) || c.Flaw == cells.Unsure && len(c.Text) < len("000,00 zł") && !rowNumber.MatchString(c.Text)
}

func lineOf(row cells.Row, index int) line {
	l := line{cells: slices.Clone(row.Cells), row: index, spaced: row.Spaced}
	for c, cell := range l.cells {
		l.cells[c].Text = inGrosze.ReplaceAllString(cell.Text, "$1,$2 zł")
		if isAmount(l.cells[c]) && (c > 0 || !subNumber.MatchString(cell.Text)) {
			l.prices = append(l.prices, c)
		}
	}
	if l.prices != nil || row.Spaced {
		return l
	}
	for c := 1; c < len(l.cells); c++ { // prices in sentences
		if text := oneLine(l.text(c)); len(text) < longestTitle && !l.merged(c) && phrase.Says("item", phrase.Fold(text)) && slices.ContainsFunc(phrase.Mentions(text), phrase.Mention.IsMoney) {
			l.prices = append(l.prices, c)
		}
	}
	return l
}

func (l line) text(column int) string {
	if column < 0 || column >= len(l.cells) {
		return ""
	}
	return l.cells[column].Text
}

// merged reports whether a cell is the one on its left.
func (l line) merged(column int) bool {
	return column > 0 && column < len(l.cells) && l.text(column) != "" && l.text(column) == l.text(column-1) && l.cells[column].Place == l.cells[column-1].Place
}

// worded returns the columns in which a text begins, but for a row's number.
func (l line) worded() (columns []int) {
	for c := range l.cells {
		if l.text(c) != "" && !l.merged(c) {
			columns = append(columns, c)
		}
	}
	if len(columns) > 1 && columns[0] == 0 && rowNumber.MatchString(l.text(0)) {
		return columns[1:]
	}
	return columns
}

// numbersColumns reports whether the row only counts the columns.
func (l line) numbersColumns() bool {
	for first := range 2 {
		count, matching := 0, 0
		for c := range l.cells {
			if !l.merged(c) {
				if strings.TrimSuffix(l.text(c), ".") == strconv.Itoa(first+count) {
					matching++
				}
				count++
			}
		}
		if l.prices == nil && matching > 2 && 3*matching >= 2*count {
			return true
		}
	}
	return false
}

// givesBilling reports whether the row states the billing period of each column.
func (l line) givesBilling() bool {
	return l.prices == nil && phrase.First("topic", phrase.Fold(l.text(0))) == "billing" &&
		slices.ContainsFunc(l.cells[1:], func(c cells.Cell) bool { return billingMonths(c.Text) != 0 && !phrase.Read(c.Text).Priced })
}

// givesUnitsOf reports whether a row holds only the units of the prices above it.
func (l line) givesUnitsOf(above line) bool {
	for c := range l.cells {
		if text := l.text(c); slices.Contains(above.prices, c) != (strings.HasPrefix(text, "zł") && text != above.text(c)) || text != "" && text != above.text(c) && c < above.prices[0] {
			return false
		}
	}
	return true
}

// heads reports whether a row with no prices names the columns from the first of them on.
func (l line) heads(firstPrice int) bool {
	return slices.ContainsFunc(l.worded(), func(c int) bool {
		if c < firstPrice || phrase.Amounts(l.text(c)) != nil {
			return false
		}
		said := readLabel(l.text(c), "")
		said.Aside = ""
		return said.Meaning != phrase.Meaning{} || said.symbols != nil || calendarish.MatchString(l.text(c))
	})
}

// namesPrices reports whether a row is a head of prices, and describes no group.
func (l line) namesPrices() bool {
	return readLabel(l.text(0), "").symbols == nil && slices.ContainsFunc(l.cells[1:], func(c cells.Cell) bool {
		said := phrase.Read(c.Text)
		return len(c.Text) < 2*longestName && phrase.Amounts(c.Text) == nil && (said.Tax != 0 || said.Kind != 0 || said.Period != phrase.Period{})
	})
}

// blocksOf cuts a table wherever a new head begins, and turns the rows that stand
// above a head, alone across the table, into the body of a block with no head.
func blocksOf(lines []line) []block {
	firstPrice := alignPrices(lines)
	blocks := []block{{}}
	for _, l := range lines {
		b := &blocks[len(blocks)-1]
		hasPrices := slices.ContainsFunc(b.body[max(0, len(b.body)-reach*4):], func(l line) bool { return l.prices != nil })
		columns := l.worded()
		isTitle := len(columns) == 1 && columns[0] < max(firstPrice, 1)
		switch last := len(b.body) - 1; {
		case last >= 0 && b.body[last].prices != nil && l.givesUnitsOf(b.body[last]):
			for _, c := range b.body[last].prices {
				b.body[last].cells[c].Text += " " + l.text(c)
			}
		case l.prices != nil || isTitle || len(columns) == 0 || l.givesBilling():
			b.body = append(b.body, l)
		case b.body == nil && (b.head == nil || l.heads(firstPrice) || columns[0] >= firstPrice || !l.isIllegible() && !l.namesItem(firstPrice)):
			b.head = append(b.head, l)
		case l.heads(firstPrice) || !hasPrices && b.head == nil:
			blocks = append(blocks, block{head: []line{l}})
		default:
			b.body = append(b.body, l)
		}
	}
	return blocks
}

// namesItem reports whether a row's labels are those of a price, whether or not it has one.
func (l line) namesItem(firstPrice int) bool {
	return len(l.worded()) > 1 && slices.ContainsFunc(l.cells[:min(firstPrice, len(l.cells))], func(c cells.Cell) bool {
		return readLabel(c.Text, "").symbols != nil || len(c.Text) < longestName && phrase.Says("item", phrase.Fold(phrase.Unlisted(c.Text))) && phrase.Read(c.Text).Kind != 0
	})
}

func (l line) isIllegible() bool {
	return slices.ContainsFunc(l.cells, func(c cells.Cell) bool { return c.Flaw == cells.Illegible })
}

// findWholePrices adds the whole numbers that their column shows to be złoty: a
// spreadsheet writes 4,00 as 4.
// Priced holds the columns of prices in the table before, which this one may continue.
func findWholePrices(lines []line, priced []bool) {
	for i, l := range lines {
		corner := slices.IndexFunc(l.cells, func(c cells.Cell) bool { return c.Text != "" })
		isHead := corner < 0 || i > 0 && l.cells[corner].Place == lines[i-1].cells[corner].Place && l.cells[corner].Text == lines[i-1].text(corner) && lines[i-1].prices == nil ||
			phrase.Gist(l.text(corner)) == nil && phrase.First("topic", phrase.Fold(l.text(corner))) != "" && !strings.ContainsAny(l.text(corner), "0123456789IVX") || l.givesBilling()
		for c := range l.cells {
			switch text := l.text(c); {
			case slices.Contains(l.prices, c):
				priced[c] = true
			case phrase.IsWhole(text):
				if priced[c] && c > corner && !isHead && !calendarish.MatchString(text) {
					lines[i].prices = append(lines[i].prices, c)
				}
			case text != "" && l.prices == nil && (c > corner || i == 0):
				said := phrase.Read(text)
				names := said.Priced || said.Service.Single() != 0 || said.Period != phrase.Period{}
				priced[c] = c > 0 && said.Aside == "" && phrase.First("topic", phrase.Fold(text)) == "" && (names || priced[c] && i > 0)
			}
		}
		slices.Sort(lines[i].prices)
	}
}

// alignPrices moves the rows that a dropped or doubled cell has put out of line,
// and returns the first column of prices.
func alignPrices(lines []line) (first int) {
	model := slices.IndexFunc(lines, func(l line) bool { return l.prices != nil })
	if model < 0 {
		return 1
	}
	usual := lines[model].prices
	first = usual[0]
	for i, l := range lines {
		if l.prices == nil {
			continue
		}
		end := l.prices[len(l.prices)-1] + 1
		shift := usual[len(usual)-1] + 1 - end
		isRun := len(l.prices) == len(usual) && len(usual) > 1 && end-l.prices[0] == len(usual) && usual[0]+len(usual) == end+shift
		switch {
		case !isRun || shift == 0:
		case shift > 0 && len(l.prices) > 1 && l.text(end) == "" && lines[model].text(l.prices[0]) != "" && l.prices[0] < usual[0]:
			lines[i].cells = slices.Concat(make([]cells.Cell, shift), l.cells[:len(l.cells)-shift])
			lines[i].shift, lines[i].prices = shift, usual
		case shift < 0 && l.text(usual[0]) == "" && lines[model].text(end-1) == "" && !slices.ContainsFunc(lines[:model], func(h line) bool { return h.text(end-1) != "" }):
			lines[i].cells = slices.Concat(l.cells[:usual[0]], l.cells[l.prices[0]:], make([]cells.Cell, -shift))
			lines[i].shift, lines[i].prices = shift, usual
		}
		first = min(first, lines[i].prices[0])
	}
	return first
}
