package figure

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

var (
	clauseEnd = regexp.MustCompile(`[,;:] `)
	addedTax  = regexp.MustCompile(`\+ ?\d+,\d\d(?: ?zł)? \(?(?:\d+ ?% )?VAT\)?`)
	bareJoint = regexp.MustCompile(`^ ?(?:[/,;=(]|i|oraz) ?$`)
	changeOld = regexp.MustCompile(`(?i)(?:^| )(?:z|ze|zamiast)(?: kwoty| poziomu| obecnych)? $`)
)

// mentioned reads the amounts of a sentence or a cell. What is said of one
// amount holds for the next, until something else is said.
func mentioned(text string) []Figure {
	var figures []Figure
	var previous Figure
	var uncharged phrase.Service // priced since the last standing charge
	mentions := phrase.Mentions(addedTax.ReplaceAllString(text, "+ VAT"))
	for _, mention := range mentions {
		lead := readLead(mention.Lead)
		after := phrase.Read(strings.TrimSpace(mention.Units + mention.Tail))
		f := Figure{Value: mention.Value, Meaning: after.Or(lead.Meaning), Who: whoIn(mention.Tail).or(lead.Who), Label: lead.item, Billing: lead.billing}
		added := f.Kind == 0 && after.Per != 0 && previous.Kind == phrase.Volume && !letters.MatchString(mention.Lead) // "4,00 zł/m³ + 5,00 zł/m-c"
		if lead.Kind == phrase.Standing || added {
			f.Kind = phrase.Standing
		}
		f.Service = cmp.Or(after.Service.Single(), lead.Service)
		inherited := previous.Meaning
		if lead.Priced && lead.Tax == 0 || f.Kind != 0 && f.Kind != previous.Kind {
			inherited = phrase.Meaning{Service: previous.Service, Period: previous.Period, Tax: previous.Tax}
		} else {
			f.Label, f.obscure = cmp.Or(previous.Label, f.Label), previous.obscure
		}
		if len(figures) > 0 && !letters.MatchString(mention.Lead) && mention.Tail == "" {
			f.Label = previous.Label
		}
		if f.Kind == phrase.Standing && uncharged == phrase.Both {
			inherited.Service = phrase.Both
		}
		f.Meaning, f.Who = f.Or(inherited), f.or(previous.Who)
		if uncharged |= f.Service; f.Kind == phrase.Standing {
			uncharged = 0
		}
		f.judgeLead(lead.item)
		previous = f
		previous.Tax = cmp.Or(lead.Tax, inherited.Tax)
		if after.Aside != 0 || f.Aside == phrase.Derived || opensAside(mention.Lead, lead) {
			previous.Aside = 0
		}
		if changeOld.MatchString(mention.Lead) {
			f.Aside = phrase.Previous
		}
		if len(figures) == 1 && after.Tax == 0 && !letters.MatchString(mention.Lead) && mention.Lead != " i " {
			f.Tax = 0 // in "netto 4,00 (4,32)" the word is the first amount's alone
		}
		if figures = append(figures, f); len(figures) > MaxFigures {
			break
		}
	}
	shareUnits(figures, mentions)
	return figures
}

// opensAside reports whether an aside stands in brackets, and so ends with them.
func opensAside(text string, lead label) bool {
	return lead.Aside != 0 && strings.LastIndex(text, "(") > strings.LastIndex(text, ")")
}

// judgeLead notes whether the words before an amount may be about something
// other than a tariff's prices.
func (f *Figure) judgeLead(lead string) {
	strange := f.obscure || phrase.Gist(lead) != "" && (!phrase.NamesCustomers(lead) || len(lead) > 2*shortLabel)
	f.obscure = len(f.Symbols) == 0 && (strange && f.Service == 0 || f.Kind == 0 && namesOtherWork(lead))
	if f.obscure && !phrase.NamesCustomers(f.Name) && f.Kind != 0 {
		f.Name = ""
	}
}

// shareUnits gives the unit at the end of "4,10 / 4,20 zł za m³" to both amounts.
func shareUnits(figures []Figure, mentions []phrase.Mention) {
	for i := len(figures) - 2; i >= 0; i-- {
		if f, next := &figures[i], figures[i+1]; f.Kind == 0 && f.Per == 0 && mentions[i].Tail == "" && bareJoint.MatchString(mentions[i+1].Lead) {
			f.Kind, f.Per = next.Kind, next.Per
		}
	}
}

// readLead reads the words before an amount, the nearest clause first.
func readLead(lead string) label {
	lead = phrase.Unlisted(strings.TrimLeft(lead, " ,;.)"))
	if lead == "" {
		return label{}
	}
	lead = lead[max(0, len(lead)-longestName):]
	symbols, rest := phrase.Symbols(lead, false)
	var found label
	if name, item := phrase.CutItem(rest); len(symbols) > 0 || phrase.NamesCustomers(name) && !salutation.MatchString(phrase.Fold(name)) {
		found = readLabel(name, 0)
		found.Symbols, rest = append(symbols, found.Symbols...), item
		if who := whoIn(name); len(symbols) == 0 {
			found.Who = who
		}
	}
	clauses := clauseEnd.Split(rest, -1)
	var said phrase.Meaning
	for _, clause := range slices.Backward(clauses) {
		meaning := phrase.Read(strings.Trim(clause, " :–-"))
		if !phrase.DatesPrices(clause) {
			meaning.Period = phrase.Period{}
		}
		said = said.Or(meaning)
		if !salutation.MatchString(phrase.Fold(clause)) {
			found.Who = found.or(whoIn(clause))
		}
	}
	found.Meaning = said.Or(found.Meaning)
	if rest == "" && found.item == "" && len(lead) > shortLabel {
		found.Aside = phrase.Read(lead).Aside
	}
	found.Service = cmp.Or(found.Service, found.fallback)
	found.item = strings.Trim(cmp.Or(rest, found.item, lead), " :–-")
	return found
}
