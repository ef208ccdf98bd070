package reading

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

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
		for _, l := range titles {
			headings = append(headings, l.text)
		}
		if col.headings == nil && slices.ContainsFunc(t.columns, func(other column) bool { return other.priced && other.headings != nil }) {
			f.amount.doubt(diag.Say("reading.column-has-no-heading"))
		}
		found := figuresIn(f, l.cells[c], headings)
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
		if each := parts(text, count); each != nil && (t.label(text, topic).symbols == nil || t.label(each[1], topic).symbols != nil) {
			if first := t.label(each[0], topic); nth > 0 && t.label(each[nth], topic).name == "" && first.symbols == nil {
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
func figuresIn(blank figure, cell cells.Cell, headings []string) (found []*figure) {
	text := oneLine(cell.Text)
	mentions := phrase.Mentions(text)
	if mentions == nil || phrase.IsGarbled(text) && !phrase.IsPrice(text) {
		switch f := &blank; {
		case phrase.IsWhole(text):
			f.read(decimal.RequireFromString(text))
		case strings.HasSuffix(text, "%"):
			return nil
		case text == "" && cell.Flaw != cells.Illegible:
			f.empty = true
		case phrase.Says("no-charge", phrase.Fold(text)) && cell.Flaw == "":
			f.waived = true
		default:
			f.unreadable()
		}
		return []*figure{&blank}
	}
	values := make([]decimal.Decimal, len(mentions))
	for i, m := range mentions {
		values[i] = m.Value
	}
	roles, isPrice := spread(values, headings), phrase.IsPrice(text)
	for i, m := range mentions {
		f := blank
		f.read(m.Value)
		if len(mentions) > 1 {
			f.amount.Seen = text[m.Start:m.End]
		}
		if f.Meaning = phrase.Read(strings.Trim(m.Lead, " ./()+=") + " " + m.Units + m.Tail); isPrice {
			f.Aside = ""
		} else {
			f.amount.doubt(diag.Say("reading.among-other-words"))
		}
		if roles != nil {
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
			f.leaveOut(diag.Say("reading.in-label-or-remark"))
			r.add(&f)
		}
	}
}
