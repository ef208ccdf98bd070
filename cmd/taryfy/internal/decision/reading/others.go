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
		return diag.Say("reading.is-indicator")
	case "surcharge":
		return diag.Say("reading.is-surcharge")
	case "fee", "connection", "tankered":
		return diag.Say("reading.is-fee")
	case "subsidy", "subsidised":
		return diag.Say("reading.is-subsidy")
	case "previous":
		return diag.Say("reading.is-previous-price")
	case "part":
		return diag.Say("reading.is-standing-part")
	case "total":
		return diag.Say("reading.is-sum")
	case "derived":
		return diag.Say("reading.is-tax-or-change")
	case "other-service":
		return diag.Say("reading.is-other-service")
	case "tiered":
		return diag.Say("reading.is-progressive")
	case "per-person":
		return diag.Say("reading.is-lump-sum")
	case "example":
		return diag.Say("reading.is-example")
	case "extra-meter":
		return diag.Say("reading.is-extra-meter-price")
	}
	if f.Kind != 0 {
		return serviceAssumed()
	}
	return diag.Say("reading.kind-unknown")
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
		a.doubt(diag.Say("reading.subsidy-derived", "price", prices[0]))
	}
	a.Kind, a.Service, a.Period, a.From, a.LeftOut = SubsidyPerM3, service, 0, days.From.String(), diag.Text{}
	if days.To != 0 {
		a.To = days.To.String()
	}
	a.doubt(diag.Say("reading.check-subsidy"))
}
