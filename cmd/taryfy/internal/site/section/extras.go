package section

import (
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/tariff"
)

// Subsidies is what the councils have voted, as they stated it.
type Subsidies struct{ List, Notes []string }

// Subsidies is nil where there is nothing to say.
func (m *Maker) Subsidies(t *tariff.Tariff) *Subsidies {
	all := &Subsidies{Notes: m.Remarks(t.Remarks, "subsidies")}
	for i := range t.Subsidies {
		all.List = append(all.List, m.subsidy(t, &t.Subsidies[i]))
	}
	if all.List == nil && all.Notes == nil {
		return nil
	}
	return all
}

func (m *Maker) subsidy(t *tariff.Tariff, s *tariff.Subsidy) string {
	var amounts []string
	for charge, price := range s.Amounts {
		if price != nil {
			amounts = append(amounts, m.Say("page.subsidy."+tariff.Charge(charge).String(), "amounts", m.amounts(price), "stated", tariff.Stated(s.Gross)))
		}
	}
	text := m.Say("page.subsidy", "service", m.Say("service."+s.Service.String()), "amounts", strings.Join(amounts, "; "),
		"days", m.Days(s.Span.From.String(), s.Span.To.String()))
	add := func(holds bool, key, list string) {
		if holds {
			text += " " + m.Say(key, "list", list)
		}
	}
	add(len(s.Groups) > 0, "page.subsidy.groups", strings.Join(s.Groups, ", "))
	add(len(s.Gminas) > 0, "page.subsidy.gminas", m.GminaNames(t, s.Gminas...))
	add(s.NoGarden, "page.subsidy.no_garden", "")
	add(s.Resolution != "", "page.subsidy.resolution", s.Resolution)
	if area := figures.Longest(t); area.Handover() != 0 && s.Span.Contains(area.Handover()) {
		text += " " + m.Say("page.subsidy.cut", "day", area.FirstDayText(area.Handover()))
	}
	return text
}

// Fees is the charges outside the groups.
type Fees struct {
	Tables []Table
	Notes  []string
}

// Fees is nil where there is nothing to say.
func (m *Maker) Fees(t *tariff.Tariff) *Fees {
	all := &Fees{Notes: m.Remarks(t.Remarks, "fees")}
	for i := range t.Fees {
		fee, area := &t.Fees[i], figures.Longest(t)
		prices := column{title: m.Say("page.fees.one_off"), prices: figures.FeePrices(area, fee)}
		if fee.ByQuantity() {
			prices.title = m.Say("page.fees.per_unit", "unit", fee.Unit.In(m.Lang))
		}
		caption := m.Say("page.fees.caption", "name", fee.Name.In(m.Lang), "rate", prices.prices[0].VAT)
		all.Tables = append(all.Tables, m.table(area, caption, []column{prices}))
	}
	if all.Tables == nil && all.Notes == nil {
		return nil
	}
	return all
}
