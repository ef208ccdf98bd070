package reading

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// figure is an amount with what the words around it say.
type figure struct {
	phrase.Meaning

	amount    Amount
	value     decimal.Decimal
	label     string // the nearest wording
	symbols   []phrase.Symbol
	names     []string       // of its customers, the nearest first
	details   []string       // other wording that may set it apart
	hint      phrase.Service // what the description of its customers mentions
	titled    phrase.Service // what its titles say, where its labels do not
	announced phrase.Service // what the title just above its table says
	billing   int            // months per bill, where its table states them
	passage   int            // the first row of its table or paragraph

	prose   bool
	strayed bool // running text since its title named another service
	forBoth bool // it is the one charge of those who take both services
	waived  bool // a dash: nothing is charged
	empty   bool // an empty cell among prices
}

// conflict reports whether two things are both said, and differ.
func conflict[T comparable](a, b T) bool {
	var unsaid T
	return a != unsaid && b != unsaid && a != b
}

// assign gives the figure the role that its labels state. The nearest wins.
func (f *figure) assign(row, column, titles []label) {
	var said [3]phrase.Meaning
	for i, labels := range [][]label{row, column, titles} {
		for _, l := range labels {
			said[i] = said[i].Or(l.Meaning)
			f.takeCustomers(l, i == 2)
			if l.text != "" && !slices.Contains(f.amount.Headings, l.text) {
				f.amount.Headings = slices.Insert(f.amount.Headings, 0, l.text)
			}
		}
	}
	own, inRow, inColumn := f.Meaning, said[0], said[1]
	if inColumn.Aside == "total" && inColumn.Kind == phrase.Standing && inColumn.Service != phrase.Both { // of its parts
		inColumn.Aside = ""
	}
	f.Meaning = own.Or(inRow).Or(inColumn)
	if conflict(inRow.Service.Single(), inColumn.Service.Single()) || conflict(inRow.Tax, inColumn.Tax) && own.Tax == 0 ||
		inRow.Kind == phrase.Volume && inColumn.Kind == phrase.Standing && own.Kind == 0 {
		f.amount.doubt(diag.Say("reading.row-and-column-disagree"))
	}
	if f.Service.Single() == 0 {
		f.titled = said[2].Service.Single()
	}
	said[2].Service, f.forBoth = 0, inRow.Service == phrase.Both || f.hint == phrase.Both
	f.Meaning = f.Or(said[2])
}

func (f *figure) takeCustomers(l label, isTitle bool) {
	f.label, f.hint = cmp.Or(f.label, l.text), cmp.Or(f.hint, l.hint)
	if isTitle && f.symbols != nil && l.symbols != nil {
		return
	}
	if len(l.symbols) > 0 && f.symbols == nil {
		f.symbols = l.symbols
	} else if len(l.symbols) == 1 && l.symbols[0].Service() != 0 {
		f.hint = l.symbols[0].Service()
	}
	if l.name != "" {
		f.names = append(f.names, l.name)
	}
	if l.detail != "" {
		f.details = append(f.details, l.detail)
	}
}

// read takes an amount's value. More than two decimals are no price, and on a scan
// fewer suggest a lost digit or comma.
func (f *figure) read(value decimal.Decimal) {
	f.value = value
	switch places := -value.Exponent(); {
	case !value.Equal(value.Round(2)):
		f.unreadable()
		return
	case places < 2 && f.amount.Scanned && !value.IsZero():
		f.amount.doubt(diag.Say("reading.not-two-decimals"))
	}
	f.amount.Value = value.StringFixed(2)
}

func (f *figure) unreadable() {
	f.amount.doubt(diag.Say("reading.not-an-amount"))
}

func (f *figure) leaveOut(reason diag.Text) { f.amount.LeftOut = cmp.Or(f.amount.LeftOut, reason) }

func (f *figure) hasValue() bool { return f.amount.Value != "" }

// customers returns who pays, where no symbol says it.
func (f *figure) customers() []string {
	named := slices.DeleteFunc(slices.Clone(f.names), func(name string) bool { return !phrase.NamesCustomers(name) })
	if len(named) == 0 {
		return f.names[:min(1, len(f.names))]
	}
	slices.Reverse(named)
	return named
}
