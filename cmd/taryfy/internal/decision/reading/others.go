package reading

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// reasonFor says why a figure is no group's price.
func reasonFor(f *figure) diag.Text {
	switch f.Aside {
	case "indicator":
		return diag.Say("an indicator, not a price to bill", "wskaźnik, a nie cena do rozliczeń")
	case "surcharge":
		return diag.Say("an industrial surcharge; enter it under surcharge", "opłata za przekroczenia; wpisz ją w sekcji surcharge")
	case "fee", "connection", "tankered":
		return diag.Say("a fee; if customers pay it, enter it under fees", "opłata dodatkowa; jeśli płacą ją odbiorcy, wpisz ją w sekcji fees")
	case "subsidy", "subsidised":
		return diag.Say("a subsidy or a price after it; enter it under subsidies", "dopłata lub cena po dopłacie; wpisz ją w sekcji subsidies")
	case "previous":
		return diag.Say("a price of the previous tariff", "cena z poprzedniej taryfy")
	case "part":
		return diag.Say("a part of a standing charge; see standing_parts", "składnik opłaty stałej; zob. standing_parts")
	case "total":
		return diag.Say("a sum of prices", "suma cen")
	case "derived":
		return diag.Say("a tax amount or a change in price", "kwota podatku lub zmiana ceny")
	case "other-service":
		return diag.Say("the price of another service", "cena innej usługi")
	case "tiered":
		return diag.Say("a progressive or seasonal price; enter it under blocks or seasons", "cena progresywna lub sezonowa; wpisz ją w blocks lub seasons")
	case "per-person":
		return diag.Say("an amount per person or a lump sum; see norm", "kwota na osobę lub ryczałt; zob. norm")
	case "example":
		return diag.Say("an example or a comparison", "przykład lub porównanie")
	case "extra-meter":
		return diag.Say("a price for an additional meter; see garden_per_m3", "cena dla dodatkowego wodomierza; zob. garden_per_m3")
	}
	if f.Kind != 0 {
		return serviceAssumed()
	}
	return diag.Say("no heading says what it pays for", "żaden nagłówek nie mówi, za co się ją płaci")
}

// addOthers enters the fees and subsidies that are stated in full, and lists every
// other figure that no group took.
func (s *settler) addOthers(figures []*figure) {
	var last phrase.Service
	for _, f := range figures {
		last = cmp.Or(f.Service, last)
		if f.amount.Used() || f.empty || f.waived || !f.hasValue() && !phrase.IsGarbled(f.amount.Seen) && !f.prose && f.amount.Seen != "" {
			continue
		}
		a := f.amount
		a.Gross, a.Service = cmp.Or(f.Tax, s.basis) == phrase.Gross, services[f.Service]
		if from, to := s.term.covered(f.Period); to-from == 1 && s.term.count() > 1 {
			a.Period = to
		}
		if f.hasValue() && a.LeftOut == reasonFor(f) {
			s.asFee(f, &a)
			s.asSubsidy(f, &a, services[last])
		}
		s.Amounts = append(s.Amounts, a)
	}
}

func (s *settler) asFee(f *figure, a *Amount) {
	byVolume := f.Aside == "tankered" && f.Kind == phrase.Volume
	if !byVolume && (f.Aside != "connection" || f.prose) {
		return
	}
	a.Kind, a.Name, a.Service, a.LeftOut = Fee, phrase.Unlisted(f.label), "", diag.Text{}
	if at := slices.IndexFunc(a.Headings, func(text string) bool { return phrase.Read(text).Aside == f.Aside }); at >= 0 && phrase.Read(f.label).Aside != f.Aside {
		if a.Name = a.Headings[at]; phrase.Gist(f.label) != nil {
			a.Name += ": " + f.label
		}
	}
	if byVolume {
		a.Unit = "m³"
	}
}

// asSubsidy needs a first day. From a price after the subsidy, it takes the difference.
func (s *settler) asSubsidy(f *figure, a *Amount, service Service) {
	days := f.Period.Days
	if f.Aside != "subsidy" && f.Aside != "subsidised" || days.From == 0 || f.Kind != phrase.Volume || service == "" || f.symbols != nil {
		return
	}
	var prices []string
	for _, price := range s.Amounts {
		if price.Service == service && price.Kind == PerM3 && price.Gross == a.Gross && price.Value != "" {
			prices = append(prices, price.Value)
		}
	}
	if f.Aside == "subsidised" {
		if prices = slices.Compact(prices); len(prices) != 1 || !decimal.RequireFromString(prices[0]).GreaterThan(f.value) {
			return
		}
		a.Value = decimal.RequireFromString(prices[0]).Sub(f.value).StringFixed(2)
		a.doubt(diag.Say("the subsidy was worked out as %s less this price", "dopłatę wyliczono jako %s minus ta cena", prices[0]))
	}
	a.Kind, a.Service, a.Period, a.From, a.LeftOut = SubsidyPerM3, service, 0, days.From.String(), diag.Text{}
	if days.To != 0 {
		a.To = days.To.String()
	}
	a.doubt(diag.Say("check who gets this subsidy, and its dates", "sprawdź, komu i w jakich dniach przysługuje ta dopłata"))
}
