package reading

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

func (s *settler) addGroups(service phrase.Service, groups []*group) {
	othersStand := slices.ContainsFunc(groups, func(g *group) bool { return g.has(phrase.Standing, "") })
	for _, g := range groups {
		if len(s.Amounts) > MaxAmounts {
			return
		}
		entry := s.entryOf(g, service)
		first := len(s.Amounts)
		for _, f := range g.figures {
			if f.amount.Used() && !f.waived && !f.empty {
				s.addPrice(f, g, &entry)
			}
		}
		s.Groups = append(s.Groups, entry)
		if first == len(s.Amounts) {
			continue
		}
		switch a := &s.Amounts[first]; {
		case g.symbol.Key == "" && len(groups) > 1 && g.name+g.variant == "":
			a.doubt(diag.Say("reading.group-not-named"))
		case g.symbol.Key == "" && len(groups) > 1 && !phrase.NamesCustomers(g.name+" "+g.variant):
			a.doubt(diag.Say("reading.may-be-no-group", "name", phrase.Shorten(entry.Name, longestName)))
		case othersStand && !g.has(phrase.Standing, ""):
			a.doubt(diag.Say("reading.standing-charge-missing"))
		}
	}
}

func (r *Reading) nextID(service Service) string {
	letter, last := strings.ToUpper(string(service[:1])), 0
	for _, g := range r.Groups {
		if number, err := strconv.Atoi(strings.TrimPrefix(g.ID, letter)); err == nil {
			last = max(last, number)
		}
	}
	return letter + strconv.Itoa(last+1)
}

// entryOf says who belongs to a group.
func (s *settler) entryOf(g *group, service phrase.Service) Group {
	entry := Group{ID: s.nextID(services[service]), Service: services[service], Label: g.symbol.Printed}
	if word, rest, _ := strings.Cut(entry.Label, " "); strings.HasPrefix(strings.ToLower(word), "grup") && rest != "" {
		entry.Label = "Grupa " + strings.TrimPrefix(strings.ReplaceAll(rest, "|", "1"), "od ")
	}
	var own, shared []string
	for _, d := range g.described {
		for _, symbol := range slices.Concat(d.symbols[:1], d.aliases) {
			if d.aliases != nil && symbol.Key != g.symbol.Key {
				entry.Aliases = append(entry.Aliases, symbol.Printed)
			}
		}
		if entry.BillingMonths = cmp.Or(entry.BillingMonths, d.billing); len(d.symbols) > 1 {
			shared = append(shared, d.text)
		} else if d.text != "" {
			own = append(own, d.text)
		}
	}
	own = append(own, g.name)
	entry.Name = strings.Trim(strings.TrimRight(own[0], " .,;")+", "+g.variant, " ,")
	if first, size := utf8.DecodeRuneInString(entry.Name); size > 0 {
		entry.Name = string(unicode.ToUpper(first)) + entry.Name[size:]
	}
	text := strings.Join(append(own, g.variant), "; ")
	traits := phrase.TraitsOf(text)
	entry.Customers, entry.Metering, entry.Invoice, entry.Services = traits.Customers, strings.Join(traits.Metering, ", "), traits.Invoice, traits.Services
	for _, f := range g.figures {
		entry.BillingMonths = cmp.Or(entry.BillingMonths, f.billing)
	}
	entry.BillingMonths = cmp.Or(entry.BillingMonths, phrase.BillingMonths(phrase.Fold(text)), phrase.BillingMonths(phrase.Fold(strings.Join(shared, "; "))), s.stated.BillingMonths)
	if place, isGmina := strings.CutPrefix(cmp.Or(g.variant, g.name), "Gmina "); isGmina && len(strings.Fields(place)) <= 3 && (g.symbol.Key == "" || g.variant != "") {
		entry.Gminas, entry.Customers = []string{place}, nil
	}
	return entry
}

// addPrice enters a figure under its group's key, once for each period that it covers.
func (s *settler) addPrice(f *figure, g *group, entry *Group) {
	a := f.amount
	a.Service, a.Group, a.Gross, a.Kind = entry.Service, entry.ID, f.Tax == phrase.Gross, PerM3
	if f.Kind == phrase.Standing {
		a.Kind = s.standingKind(f, &a, entry)
	}
	from, to := s.term.covered(f.Period)
	if s.term.stretch[f.Period].to != 0 {
		for a.Period = from + 1; a.Period <= to; a.Period++ {
			s.Amounts = append(s.Amounts, a)
		}
		return
	}
	// An amount with no period fills those for which the group has no other.
	taken := g.dated(role{kind: f.Kind, tax: f.Tax, aside: f.Aside}, &s.term)
	if len(taken) > 1 && !f.Period.Whole && (f.Period.First == 0 && f.Period.Days.From == 0 || !slices.Contains(taken, true)) {
		a.doubt(diag.Say("reading.names-no-period"))
	}
	if !slices.Contains(taken, true) {
		s.Amounts = append(s.Amounts, a)
	} else if !slices.Contains(taken, false) {
		f.leaveOut(diag.Say("reading.fits-no-period"))
	}
	for period := range taken {
		if a.Period = period + 1; !taken[period] && slices.Contains(taken, true) {
			s.Amounts = append(s.Amounts, a)
		}
	}
}

// UnitUnknown is the doubt on a standing charge that was taken to be monthly.
func UnitUnknown() diag.Text {
	return diag.Say("reading.standing-unit-unknown")
}

func (s *settler) standingKind(f *figure, a *Amount, entry *Group) Kind {
	kinds := [2]Kind{PerMonth, PerBill}
	if f.Aside != "" {
		kinds = [2]Kind{ExtraMeterMonth, ExtraMeterBill}
		a.doubt(diag.Say("reading.may-be-extra-meter"))
	} else if f.forBoth {
		entry.StandingCovers = "both"
	}
	switch per := cmp.Or(f.Per, s.stated.StandingPer); {
	case per == 0:
		a.doubt(UnitUnknown())
	case per > 1 && cmp.Or(entry.BillingMonths, per) != per:
		a.doubt(diag.Say("reading.months-differ-from-bill", "per", per, "billing-months", entry.BillingMonths))
		return kinds[1]
	case per > 1:
		entry.BillingMonths = per
		return kinds[1]
	case per == phrase.PerBill:
		return kinds[1]
	}
	return kinds[0]
}

// addUnpriced adds the numbered groups that the document describes and whose prices were not found.
func (s *settler) addUnpriced(service phrase.Service, descriptions []description, doc *cells.Document) {
	priced := map[string]bool{}
	for _, g := range s.Groups {
		if symbols, _ := phrase.Symbols(g.Label, true); symbols != nil && g.Service == services[service] {
			priced[keyOf(symbols[0], service)] = true
		}
	}
	for _, d := range descriptions {
		key := keyOf(d.symbols[0], service)
		number, err := strconv.Atoi(key)
		if other := phrase.Both &^ service; !d.sure || phrase.ServiceOf(phrase.Fold(d.text)) == other {
			continue
		}
		isKnown := slices.ContainsFunc(slices.Concat(d.symbols, d.aliases), func(symbol phrase.Symbol) bool { return priced[keyOf(symbol, service)] })
		if d.service != service || isKnown || err != nil || !priced[strconv.Itoa(number-1)] && !priced[strconv.Itoa(number+1)] || len(s.Groups) > 2*MaxGroups {
			continue
		}
		priced[key] = true
		entry := s.entryOf(&group{symbol: d.symbols[0], described: []description{d}}, service)
		s.Groups = append(s.Groups, entry)
		s.Amounts = append(s.Amounts, Amount{
			Service: entry.Service, Group: entry.ID, Kind: PerM3, Gross: s.Gross(), Row: d.row, Place: doc.Rows[d.row].Cells[0].Place,
			Doubts: []diag.Text{diag.Say("reading.group-has-no-price")},
		})
	}
}
