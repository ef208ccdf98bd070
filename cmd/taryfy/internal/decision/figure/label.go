package figure

import (
	"cmp"
	"regexp"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/wasm/civil"
)

// shortLabel, in bytes, is the length up to which a group's name may also say
// when or how its price applies. Longer ones mention such things in passing.
const shortLabel = 90

// label is what a cell beside or above an amount says.
type label struct {
	phrase.Meaning
	Who
	item     string // the words that name what is charged for
	fallback phrase.Service
	billing  int
}

type labelSource struct {
	text  string
	topic phrase.Topic
}

var (
	romanNumeral  = regexp.MustCompile(`^[IVX]{1,6}\.?$`)
	groupInside   = regexp.MustCompile(`(?i)(?:^|[ (])((?:taryfow\pL+ )?(?:grup\pL*|gr\.) )|[ (]((?-i:[WSŚK] ?-?\d))`)
	customersCue  = regexp.MustCompile(`(?i)(?:^| )dla | [–—-] |: |\(`)
	mentionsPrice = regexp.MustCompile(`(?i)\bcen|\bstawk|abonam|dostarcz|odprowadz|zaopatrz`)
	letters       = regexp.MustCompile(`\pL{3}`)
)

// label reads a cell of a column with the given topic. Tables repeat their
// labels, so each is read once.
func (s *scanner) label(text string, topic phrase.Topic) label {
	source := labelSource{text, topic}
	known, found := s.labels[source]
	if !found && text != "" {
		known = readLabel(text, topic)
		s.labels[source] = known
	}
	return known
}

func readLabel(text string, topic phrase.Topic) label {
	switch topic {
	case phrase.RowNumbers:
		if !letters.MatchString(text) || romanNumeral.MatchString(text) {
			return label{}
		}
	case phrase.BillingPeriods:
		if phrase.IsWhole(text) {
			text += " mies."
		}
		return label{billing: phrase.BillingMonths(phrase.Fold("okres rozliczeniowy " + text))}
	case phrase.PricePeriods:
		if period := cmp.Or(phrase.Read(text).Period, phrase.Read("rok "+text).Period, phrase.Read("miesiące "+text).Period); period != (phrase.Period{}) {
			return label{Meaning: phrase.Meaning{Period: period}}
		}
	}
	if romanNumeral.MatchString(text) && topic == 0 {
		topic = phrase.Groups
	}
	text = phrase.Unlisted(text)
	symbols, rest := phrase.Symbols(text, topic == phrase.Groups)
	said := phrase.Read(rest)
	if len(symbols) > 0 && said.Aside == phrase.Tiered && !said.Priced {
		said = phrase.Meaning{} // the bound or season defines the group
	}
	found := label{Who: Who{Symbols: symbols}, billing: phrase.BillingMonths(phrase.Fold(rest))}
	switch name, item := cutNameAndItem(rest); {
	case !letters.MatchString(rest):
		found.Meaning = said
	case !said.Priced && phrase.IsTail(rest):
		found.fallback = said.Service.Single()
	case item != "":
		found.Name, found.item, found.Meaning = trimName(name), item, phrase.Read(item)
		found.fallback, found.Period, found.Aside = said.Service.Single(), said.Period, cmp.Or(found.Aside, phrase.Read(name).Aside)
		found.Who = Who{Symbols: append(symbols, whoIn(name).Symbols...), Name: found.Name}
	case phrase.IsItem(rest), said != phrase.Meaning{} && !describes(rest, said):
		found.Meaning, found.item = said, rest
		found.Who = found.or(whoIn(rest))
	default:
		found.Name, found.fallback = trimName(rest), said.Service.Single()
		if len(rest) <= shortLabel {
			found.Period, found.Tax = said.Period, said.Tax
		}
		if said.Aside == phrase.Tiered || len(rest) <= shortLabel && (said.Aside == phrase.Subsidy || said.Aside == phrase.Previous) {
			found.Aside = said.Aside
		}
		if len(symbols) == 0 {
			found.Symbols = whoIn(rest).Symbols
		}
	}
	return found
}

var itemAfterName = regexp.MustCompile(`(?i)(?: [–—-] ?|[:,] | ?\()(?:cena|stawka|op[łl]ata|abonament)(?:$|[ )])`)

// cutNameAndItem parts a label such as "Hotele – abonament", or returns nothing.
func cutNameAndItem(text string) (name, item string) {
	at := itemAfterName.FindStringIndex(text)
	if at == nil {
		return "", ""
	}
	name, item = text[:at[0]], strings.TrimLeft(text[at[0]:], " –—-:,(")
	if phrase.IsItem(name) || phrase.Gist(name) == "" || phrase.Read(name).Priced || howMeasured.MatchString(phrase.Fold(item)) {
		return "", ""
	}
	return name, item
}

// describes reports whether a text that does not begin as an item is about customers.
func describes(text string, said phrase.Meaning) bool {
	traits := phrase.TraitsOf(text)
	return phrase.NamesCustomers(text) || !said.Priced && said.Period == phrase.Period{} &&
		(len(text) > shortLabel || traits.Metering != nil || traits.BillingMonths > 0)
}

// namesOtherWork reports whether a label mentions water or sewers only as the
// object of something else, as "badanie wody" does.
func namesOtherWork(item string) bool {
	first, _, _ := strings.Cut(item, " ")
	return phrase.Gist(first) != "" && phrase.ServiceOf(phrase.Fold(item)) != 0 && !phrase.NamesCustomers(item) && !phrase.IsItem(item) && !mentionsPrice.MatchString(item)
}

// whoIn finds the customers inside a label such as "cena wody dla grupy 2".
func whoIn(text string) Who {
	for _, m := range groupInside.FindAllStringSubmatchIndex(text, 4) {
		if symbols, _ := phrase.Symbols(text[max(m[2], m[4]):], false); len(symbols) > 0 {
			return Who{Symbols: symbols}
		}
	}
	if !phrase.NamesCustomers(text) || phrase.NamesEveryone(text) {
		return Who{}
	}
	for _, cue := range customersCue.FindAllStringIndex(text, 4) {
		if phrase.NamesCustomers(text[cue[1]:]) && !phrase.NamesCustomers(text[:cue[0]]) {
			return Who{Name: trimName(strings.TrimLeft(text[cue[0]:], " ("))}
		}
	}
	return Who{Name: trimName(text)}
}

var aroundName = regexp.MustCompile(`(?i)^\d{1,2} | (?:wynos\pL+|b[ęe]dzie|ustala się|to) .*|[ (\[]+(?:zł|netto|brutto).*| (?:wynos\pL+|to)$`)

func trimName(text string) string {
	text = strings.Trim(aroundName.ReplaceAllString(text, ""), " .,:;–—-(")
	if !strings.Contains(text, "(") {
		text = strings.TrimSuffix(text, ")")
	}
	return text
}

// merge joins the labels of one row or column, the earlier taking precedence.
func merge(labels []label) (all label) {
	var itemNames Who
	for _, l := range labels {
		// "From" and "to" may have a column each.
		if days := &all.Period.Days; days.From != 0 && days.To == 0 {
			if last := max(l.Period.Days.From, l.Period.Days.To); last > days.From {
				days.To = last
			} else if first := l.Period.Days.From; first != 0 && first < days.From {
				days.From, days.To = first, days.From
			}
		}
		if all.Period.First == 0 && l.Period.First != 0 {
			all.Period.First, all.Period.Last, all.Period.Unmeasured, all.Period.Year = l.Period.First, l.Period.Last, l.Period.Unmeasured, 0
			all.Period.Follows = l.Period.Follows
		}
		if all.Period.Days == (civil.Span{}) {
			all.Period.Days, all.Period.Dayless = l.Period.Days, l.Period.Dayless
		}
		service := cmp.Or(all.Service.Single(), l.Service.Single())
		all.Meaning = all.Or(l.Meaning)
		all.Service = cmp.Or(service, all.Service)
		all.item, all.fallback, all.billing = cmp.Or(all.item, l.item), cmp.Or(all.fallback, l.fallback), cmp.Or(all.billing, l.billing)
		if len(all.Symbols) == 0 {
			all.Symbols = l.Symbols
		}
		switch {
		case l.item != "":
			itemNames = itemNames.or(l.Who)
		case l.Name != "" && !strings.Contains(all.Name, l.Name) && len(all.Name) < longestName:
			all.Name = strings.TrimPrefix(all.Name+", "+l.Name, ", ")
		}
	}
	all.Who = all.or(itemNames)
	return all
}
