package reading

import (
	"cmp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// table is a block being read. The last one is kept, as the next may continue it.
type table struct {
	columns []column
	above   []string // the labels of the last row read
	passage int
	labels  map[[2]string]label
}

func (t *table) label(text, topic string) label {
	l, known := t.labels[[2]string{text, topic}]
	if !known {
		l = readLabel(text, topic)
		t.labels[[2]string{text, topic}] = l
	}
	return l
}

func (r *reader) table(first, end int) {
	var lines []line
	width := 0
	for i := first; i < end; i++ {
		width = max(width, len(r.rows[i].Cells))
	}
	for i := first; i < end; i++ {
		l := lineOf(r.rows[i], i)
		l.cells = append(l.cells, make([]cells.Cell, width-len(l.cells))...)
		lines = append(lines, l)
	}
	if len(r.loneHead) > 0 && len(r.loneHead[0].cells) == width && !lines[0].heads(1) {
		lines = slices.Concat(r.loneHead, lines)
	}
	priced := make([]bool, width)
	for c := 0; c < width && width == len(r.last.columns); c++ {
		priced[c] = r.last.columns[c].priced
	}
	lines = slices.DeleteFunc(lines, line.numbersColumns)
	findWholePrices(lines, priced)
	for _, b := range blocksOf(lines) {
		if r.loneHead = nil; b.body == nil && slices.ContainsFunc(b.head, line.namesPrices) && len(b.head) <= reach+1 {
			r.loneHead = b.head
			continue
		}
		columns := columnsOf(b, width)
		if !slices.ContainsFunc(columns, func(col column) bool { return col.priced }) {
			r.unpriced(b)
			continue
		}
		r.begin(b, columns)
		r.body(b.body)
	}
}

// unpriced reads a block with no column of prices: titles, groups described, or text laid out in cells.
func (r *reader) unpriced(b block) {
	for _, l := range slices.Concat(b.head, b.body) {
		text := r.rows[l.row].Text()
		switch columns := l.worded(); {
		case len(columns) == 1 && phrase.Amounts(text) == nil:
			if !r.describeRow(l, b.head) || b.head == nil {
				r.scope.title(l.text(columns[0]), "", true)
			}
		case r.describeRow(l, b.head):
		case len(phrase.Amounts(text)) > 0 && strings.Contains(phrase.Fold(text), "zl"):
			r.prose(passage{text: text, rows: []int{l.row}, starts: []int{0}})
		}
	}
}

// begin sets the head in force. A block with none, or with the last one again, continues the last.
func (r *reader) begin(b block, columns []column) {
	priced := func(columns []column) []column {
		return slices.DeleteFunc(slices.Clone(columns), func(col column) bool { return !col.priced })
	}
	sameHeadings := func(a, b column) bool { return slices.Equal(a.headings, b.headings) }
	last := r.last
	r.last = table{columns: columns, passage: b.body[0].row, labels: map[[2]string]label{}}
	switch before := priced(last.columns); {
	case len(before) != len(priced(columns)), b.head != nil && !slices.EqualFunc(before, priced(columns), sameHeadings):
		r.scope.leaveTable()
	case len(last.columns) == len(columns):
		r.last.above = last.above
		if b.head == nil {
			r.last.columns, r.last.passage = last.columns, last.passage
		}
	case b.head == nil:
		for c := range columns {
			if columns[c].priced {
				columns[c], before = before[0], before[1:]
			}
		}
	}
}

// body reads runs of rows with prices, between the rows that are titles.
func (r *reader) body(body []line) {
	t := &r.last
	body = slices.DeleteFunc(joinWrapped(body, t.columns), t.takeBilling)
	for len(body) > 0 {
		end := slices.IndexFunc(body, func(l line) bool { return !t.hasPrices(l) })
		if end == 0 {
			var texts []string
			for _, c := range body[0].worded() {
				texts = append(texts, body[0].text(c))
			}
			r.describeRow(body[0], nil)
			r.scope.title(strings.Join(texts, " "), "", true)
			t.above, body = nil, body[1:]
			continue
		}
		if end < 0 {
			end = len(body)
		}
		titles, fresh := r.scope.use()
		for i, texts := range labelTexts(body[:end], t.columns, t.above) {
			if len(r.figures) > MaxAmounts {
				return
			}
			r.row(body[i], texts, titles, fresh)
			t.above = texts
			for c, text := range texts { // a group named with its first item has the next rows too
				if l := t.label(text, t.columns[c].topic); l.symbols != nil && l.Priced {
					r.scope.push(title{label: label{symbols: l.symbols}, inTable: true})
					titles, _ = r.scope.use()
				}
			}
		}
		body = body[end:]
	}
}

// joinWrapped gives a row that only goes on with a label to the row that it belongs to.
func joinWrapped(body []line, columns []column) (joined []line) {
	for i, l := range body {
		worded := l.worded()
		goesOn := len(worded) > 0 && (l.spaced || columns[worded[0]].topic == "group" && i > 0 && body[i-1].prices != nil && !phrase.NamesCustomers(l.text(worded[0]))) && !slices.ContainsFunc(worded, func(c int) bool {
			return columns[c].priced || l.merged(c+1) || !phrase.StartsLower(l.text(c)) || readLabel(l.text(c), "").symbols != nil || phrase.Read(l.text(c)).Period != phrase.Period{} || !l.spaced && phrase.Read(l.text(c)).Service != 0
		})
		for _, c := range worded {
			isItem := phrase.Says("item", phrase.Fold(l.text(c))) && !strings.HasPrefix(l.text(c), "(")
			switch {
			case !goesOn:
			case len(joined) > 0 && !isItem:
				joined[len(joined)-1].cells[c].Text = strings.TrimSpace(joined[len(joined)-1].text(c) + "\n" + l.text(c))
			case i+1 < len(body) && (body[i+1].text(c) == "" || phrase.StartsLower(body[i+1].text(c)) && !phrase.Says("item", phrase.Fold(body[i+1].text(c)))):
				body[i+1].cells[c].Text = strings.TrimSpace(l.text(c) + "\n" + body[i+1].text(c))
			default:
				goesOn = false
			}
		}
		if !goesOn {
			joined = append(joined, l)
		}
	}
	return joined
}

func (t *table) hasPrices(l line) bool {
	for c, col := range t.columns {
		if col.priced && !l.merged(c) && (l.text(c) != "" || l.cells[c].Flaw == cells.Illegible) {
			return len(l.worded()) > 1 || l.text(c) == "" || strings.ContainsAny(l.text(c), "0123456789")
		}
	}
	return l.namesItem(slices.IndexFunc(t.columns, func(col column) bool { return col.priced })) && slices.ContainsFunc(l.cells, func(c cells.Cell) bool { return phrase.Read(c.Text).Priced })
}

// takeBilling reads a row that gives each column's billing period.
func (t *table) takeBilling(l line) bool {
	if !l.givesBilling() {
		return false
	}
	for c := 1; c < len(t.columns); c++ {
		t.columns[c].billing = cmp.Or(billingMonths(l.text(c)), t.columns[c-1].billing)
	}
	return true
}
