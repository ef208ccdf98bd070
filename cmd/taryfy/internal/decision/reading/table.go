package reading

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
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
	for _, b := range blocksOf(lines) {
		if b.head == nil && b.body != nil && len(r.loneHead) > 0 && len(r.loneHead[0].cells) == width {
			b.head = r.loneHead
		}
		if r.loneHead = nil; b.body == nil {
			r.loneHead = b.head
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
		case r.describeRow(l, b.head):
		case len(columns) == 1 && phrase.Amounts(text) == nil:
			r.scope.title(l.text(columns[0]), "", true)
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
		}
		body = body[end:]
	}
}

// joinWrapped gives a row that only goes on with a label to the row that it belongs to.
func joinWrapped(body []line, columns []column) (joined []line) {
	for i, l := range body {
		worded := l.worded()
		goesOn := len(worded) > 0 && !slices.ContainsFunc(worded, func(c int) bool {
			return columns[c].priced || l.merged(c+1) || !phrase.StartsLower(l.text(c)) || readLabel(l.text(c), "").symbols != nil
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
			return l.prices != nil || len(l.worded()) > 1 || l.text(c) == ""
		}
	}
	return false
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

func (r *reader) row(l line, texts []string, titles []label, fresh phrase.Meaning) {
	t := &r.last
	for c, col := range t.columns {
		f := r.figureAt(l.row, min(max(c-l.shift, 0), len(r.rows[l.row].Cells)-1), l.cells[c])
		f.passage, f.billing = t.passage, col.billing
		if !col.priced {
			r.amountsInText(f, l, c)
			continue
		}
		if l.merged(c) && !isAmount(l.cells[c]) {
			continue
		}
		if col.sides == nil {
			t.columns[c].sides = labelColumns(t.columns, c)
		}
		sides := t.columns[c].sides
		var corner []label
		headings := slices.Clone(col.headings)
		for _, side := range sides {
			corner, headings = append(corner, t.columns[side].corner()...), append(headings, texts[side])
			if t.columns[side].topic == "billing" {
				f.billing = billingMonths(texts[side])
			}
		}
		if col.headings == nil && slices.ContainsFunc(t.columns, func(other column) bool { return other.priced && other.headings != nil }) {
			f.amount.doubt(diag.Say("its column has no heading", "jej kolumna nie ma nagłówka"))
		}
		found := r.figuresIn(f, l.cells[c], headings)
		for i, f := range found {
			f.assign(t.rowLabels(texts, sides, i, len(found)), col.labels, slices.Concat(corner, titles))
			f.announced = fresh.Service.Single()
			r.add(f)
		}
	}
}

// rowLabels reads a row's labels for one of the count amounts in a cell.
func (t *table) rowLabels(texts []string, sides []int, nth, count int) (labels []label) {
	for _, side := range sides {
		text, topic := wording(texts, t.columns, side), t.columns[side].topic
		if topic == "" && t.columns[side].headings == nil && !phrase.IsWhole(text) {
			topic = "group"
		}
		if each := parts(text, count); count > 1 && each != nil && t.label(text, topic).symbols == nil {
			if first := t.label(each[0], topic); nth > 0 {
				labels = append(labels, label{name: first.name})
			}
			text = each[nth]
		}
		if text != "" {
			labels = append(labels, t.label(text, topic))
		}
	}
	return labels
}

// figuresIn returns a figure for each amount of a cell in a column of prices.
func (r *reader) figuresIn(blank figure, cell cells.Cell, headings []string) (found []*figure) {
	text := oneLine(cell.Text)
	mentions := phrase.Mentions(text)
	if !phrase.IsPrice(text) {
		switch f := &blank; {
		case phrase.IsWhole(text):
			f.read(decimal.RequireFromString(text))
		case strings.HasSuffix(text, "%"):
			return nil
		case text == "" && cell.Flaw != cells.Illegible:
			f.empty = true
		case phrase.Says("no-charge", phrase.Fold(text)) && cell.Flaw == "":
			f.waived = true
		case len(mentions) == 1 && !phrase.IsGarbled(text):
			f.read(mentions[0].Value)
			f.Meaning = phrase.Read(mentions[0].Lead + mentions[0].Units + mentions[0].Tail)
			f.amount.doubt(diag.Say("its cell holds other words too", "w tej komórce są też inne słowa"))
		default:
			f.unreadable()
		}
		return []*figure{&blank}
	}
	values := make([]decimal.Decimal, len(mentions))
	for i, m := range mentions {
		values[i] = m.Value
	}
	roles := spread(values, headings)
	for i, m := range mentions {
		f := blank
		f.read(m.Value)
		if len(mentions) > 1 {
			f.amount.Seen = text[m.Start:m.End]
		}
		f.Meaning = phrase.Read(strings.Trim(m.Lead, " /()+=") + " " + m.Units)
		if f.Aside = ""; roles != nil {
			f.Meaning = f.Or(roles[i])
		}
		found = append(found, &f)
	}
	return found
}

// amountsInText accounts for money that a table's label or remark mentions.
func (r *reader) amountsInText(blank figure, l line, c int) {
	for _, m := range phrase.Mentions(oneLine(l.text(c))) {
		if f := blank; m.IsMoney() && !l.merged(c) {
			f.read(m.Value)
			f.amount.Headings = []string{oneLine(l.text(c))}
			f.leaveOut(diag.Say("it stands in a label or a remark", "stoi w opisie albo w uwagach"))
			r.add(&f)
		}
	}
}
