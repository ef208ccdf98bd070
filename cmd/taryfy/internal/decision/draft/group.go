package draft

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"taryfy/cmd/taryfy/internal/decision/figure"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

const indent = "    "

var groupWord = regexp.MustCompile(`^(?:[Gg]rup(?:a|y|ie|ę)) `)

// described is what the descriptions say of one group.
type described struct {
	own    []string // of this group alone
	shared []string // of several at once
}

// describe indexes a service's descriptions by every symbol that they have.
func describe(descriptions []figure.Description, service phrase.Service) map[string]described {
	const most = 4
	index := map[string]described{}
	for _, exact := range []phrase.Service{service, 0} {
		settled := map[string]bool{}
		for key, d := range index {
			settled[key] = len(d.own) > 0
		}
		for _, d := range descriptions {
			for _, symbol := range slices.Concat(d.Symbols, d.Aliases) {
				key := keyOf(symbol, service)
				entry := index[key]
				switch {
				case d.Service != exact, d.Name == "", slices.Contains(entry.own, d.Name):
				case len(d.Symbols) > 1 && len(entry.shared) < most:
					entry.shared = append(entry.shared, d.Name)
				case len(d.Symbols) == 1 && len(entry.own) < most && !settled[key]:
					entry.own = append(entry.own, d.Name)
				}
				index[key] = entry
			}
		}
	}
	return index
}

func (w *writer) writeGroup(id string, g *group, about described) {
	w.put("  - id: %s", id)
	label := groupWord.ReplaceAllString(g.symbol.Printed, "Grupa ")
	mark := func(text diag.Text) { w.mark(indent, id, doubt{g.line, text}) }
	if g.symbol.Printed != "" {
		w.put(indent+"label: %s", scalar(label))
	}
	texts := slices.DeleteFunc(append(slices.Clone(about.own), g.name), func(text string) bool { return printable(text) == "" })
	if printable(g.variant) != "" {
		mark(diag.Say("one group has several prices, so it was divided; check the name and traits", "jedna grupa ma kilka cen, więc ją podzielono; sprawdź nazwę i cechy"))
		texts = []string{strings.Join(append(texts[:min(len(texts), 1)], g.variant), ", ")}
	}
	if g.symbol.Printed == "" && g.name != "" && w.groups > 1 && !phrase.NamesCustomers(g.name) {
		mark(diag.Say("is this a group of customers? If it is some other row of the table, remove it", "czy to grupa odbiorców? Jeśli to inny wiersz tabeli, usuń ją"))
	}
	switch {
	case len(texts) > 0:
		w.put(indent+"name: %s", scalar(capitalise(strings.TrimRight(texts[0], " .,;"))))
	case g.symbol.Printed != "":
		mark(diag.Say("name: say who belongs to this group", "name: napisz, kto należy do tej grupy"))
		w.put(indent+"name: %s", scalar(label))
	default:
		if w.groups > 1 {
			mark(diag.Say("this price names no group, though others do; check that each group has its own prices",
				"przy tej cenie nie ma grupy, choć przy innych jest; sprawdź, czy każda grupa ma swoje ceny"))
		}
		w.put(indent + "name: Wszyscy odbiorcy")
	}
	traits := phrase.TraitsOf(strings.Join(texts, "; "))
	for _, trait := range []struct {
		key   string
		words []string
	}{{"customers", traits.Customers}, {"metering", traits.Metering}, {"invoice", strings.Fields(traits.Invoice)}, {"services", strings.Fields(traits.Services)}} {
		if len(trait.words) == 1 && trait.key != "customers" {
			w.put(indent+"%s: %s", trait.key, trait.words[0])
		} else if len(trait.words) > 0 {
			w.put(indent+"%s: %s", trait.key, list(trait.words))
		}
	}
	billing := cmp.Or(traits.BillingMonths, phrase.BillingMonths(phrase.Fold(strings.Join(about.shared, "; "))))
	figures := slices.Concat(g.volume, g.standing)
	for _, f := range figures {
		billing = cmp.Or(billing, f.Billing)
	}
	if slices.ContainsFunc(figures, func(f figure.Figure) bool { return f.InProse }) {
		mark(diag.Say("amounts were read from running text; check them", "kwoty odczytano z tekstu ciągłego; sprawdź je"))
	}
	if slices.ContainsFunc(figures, func(f figure.Figure) bool { return f.ServiceAssumed }) {
		mark(diag.Say("no title says whether this is water or sewage; check it", "żaden tytuł nie mówi, czy chodzi o wodę, czy o ścieki; sprawdź to"))
	}
	w.writeCharges(id, g, billing)
}

func capitalise(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}
