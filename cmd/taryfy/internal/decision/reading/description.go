package reading

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// description says who belongs to one group or several.
type description struct {
	symbols []phrase.Symbol
	aliases []phrase.Symbol
	text    string
	service phrase.Service
	sure    bool // a symbol or a title just above its list names the service
	billing int
	row     int
}

// describe keeps a text that begins with a group's symbol, and reports whether it does.
func (r *reader) describe(text string, aliases []phrase.Symbol, billing, row int) bool {
	symbols, rest := phrase.Symbols(phrase.Unlisted(text), false)
	if symbols == nil {
		return false
	}
	d := description{symbols: symbols, aliases: aliases, text: phrase.Shorten(rest, 2*longestLabel), billing: billing, row: row}
	for _, symbol := range slices.Concat(symbols, aliases) {
		d.service = cmp.Or(d.service, symbol.Service())
	}
	d.sure = d.service != 0
	if last := len(r.descriptions) - 1; !d.sure && last >= 0 && row-r.descriptions[last].row <= reach && follows(symbols[0], r.descriptions[last].symbols[0]) {
		d.service, d.sure = r.descriptions[last].service, r.descriptions[last].sure // the same list
	}
	// A description may mention either service, so it counts only where no title stands just above.
	var fresh phrase.Service
	for _, t := range r.scope.titles {
		if t.age <= 1 && !t.used {
			fresh = cmp.Or(t.Service, fresh)
		}
	}
	named := phrase.ServiceOf(phrase.Fold(d.text)).Single()
	if pair := phrase.Pair(d.text); pair != nil {
		named = pair[0].Service
	}
	d.sure = d.sure || d.service == 0 && fresh != 0
	d.service = cmp.Or(d.service, fresh, named, r.scope.meaning().Service.Single())
	r.descriptions = append(r.descriptions, d)
	return true
}

// follows reports whether a symbol goes on with the series of the one before it.
func follows(symbol, before phrase.Symbol) bool {
	const digits = "0123456789"
	return strings.TrimRight(symbol.Key, digits) == strings.TrimRight(before.Key, digits) && symbol.Key != strings.TrimRight(symbol.Key, digits)+"1"
}

// misreadS is what a scan makes of a symbol such as S2.
var misreadS = regexp.MustCompile(`^[$§Ss]{1,2}(\d{1,2})$`)

// describeRow reads a table's row as a group's description, or as the rest of the last one.
func (r *reader) describeRow(l line, head []line) bool {
	var symbols []phrase.Symbol
	var words []string
	billing := 0
	for c := range l.cells {
		topic := ""
		if len(head) > 0 {
			topic = phrase.First("topic", phrase.Fold(head[0].text(c)))
		}
		text := oneLine(l.text(c))
		found, rest := phrase.Symbols(misreadS.ReplaceAllString(text, "S$1"), topic == "group")
		switch {
		case l.merged(c) || text == "" || topic == "number" || found == nil && rowNumber.MatchString(text):
		case topic == "billing":
			billing = billingMonths(text)
		case found != nil && words == nil:
			if symbols = append(symbols, found[0]); rest != "" {
				words = append(words, rest)
			}
		default:
			words = append(words, text)
		}
	}
	text := strings.Join(words, " ")
	if last := len(r.descriptions) - 1; symbols == nil {
		goesOn := last >= 0 && l.row-r.descriptions[last].row <= reach && l.text(0) == "" && phrase.StartsLower(text)
		if goesOn {
			r.descriptions[last].text = phrase.Shorten(r.descriptions[last].text+" "+text, 2*longestLabel)
		}
		return goesOn
	}
	printed := symbols[0].Printed
	if found, _ := phrase.Symbols(printed, false); found == nil {
		printed = "Grupa " + printed
	}
	return r.describe(printed+" – "+text, symbols[1:], billing, l.row)
}

// keyOf returns a symbol's identity within a service, where W1 is Grupa 1.
func keyOf(symbol phrase.Symbol, service phrase.Service) string {
	if symbol.Service() == service {
		return symbol.Number()
	}
	return symbol.Key
}

// describedBy indexes a service's descriptions by their symbols. Those that name
// the service come first.
func describedBy(descriptions []description, service phrase.Service) map[string][]description {
	const most = 4
	index := map[string][]description{}
	for _, named := range []phrase.Service{service, 0} {
		for _, d := range descriptions {
			for _, symbol := range slices.Concat(d.symbols, d.aliases) {
				key := keyOf(symbol, service)
				if known := index[key]; d.service == named && len(known) < most && (known == nil || known[0].service == named) {
					index[key] = append(known, d)
				}
			}
		}
	}
	return index
}
