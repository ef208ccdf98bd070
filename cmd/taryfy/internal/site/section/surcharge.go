package section

import (
	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/tariff"
)

// Surcharge is what industry pays for sewage that exceeds its limits.
type Surcharge struct {
	Method string // in a sentence
	Tables []Table
	Bands  []string // their names
	Limits []Limit
	Notes  []string
}

// Limit is a pollutant's row.
type Limit struct {
	Name, Unit     string
	Values         []string // what is allowed, then the range of each band
	Doubt, Printed string   // instead, for a row that cannot be trusted
	Columns        int
}

// Surcharge is nil where there is nothing to say.
func (m *Maker) Surcharge(t *tariff.Tariff) *Surcharge {
	rules, notes := t.Surcharge, m.Remarks(t.Remarks, "surcharge")
	switch {
	case rules == nil && notes == nil:
		return nil
	case rules == nil:
		return &Surcharge{Notes: notes}
	}
	s, area := &Surcharge{Method: m.Say("page.surcharge." + rules.Method()), Notes: notes}, figures.Longest(t)
	if rules.Load {
		s.Method += " " + m.Say("page.surcharge.combine_"+string(rules.Combine))
	}
	var rates []column
	for i := range rules.Bands {
		band := &rules.Bands[i]
		s.Bands = append(s.Bands, band.Name)
		rates = append(rates, column{title: m.Say("page.surcharge.rate", "band", band.Name), prices: figures.BandPrices(area, band)})
	}
	for i := range rules.Pollutants {
		p := &rules.Pollutants[i]
		s.Limits = append(s.Limits, m.limit(p, len(rules.Bands)))
		if prices := figures.LoadPrices(area, p); prices != nil {
			rates = append(rates, column{title: m.Say("page.surcharge.per_mass", "name", p.Name.In(m.Lang), "unit", p.MassUnit()), prices: prices})
		}
	}
	s.Tables = m.tables(area, "", rates)
	return s
}

func (m *Maker) limit(p *tariff.Pollutant, bands int) Limit {
	row := Limit{Name: p.Name.In(m.Lang), Unit: p.Unit, Doubt: p.Doubtful.In(m.Lang), Printed: p.Printed, Columns: bands + 1}
	if row.Doubt != "" {
		return row
	}
	allowed := m.Say("page.surcharge.up_to", "value", p.Limit.String())
	if p.Min.Valid {
		allowed = m.Number(p.Min.Decimal) + "–" + m.Number(p.Limit)
	}
	row.Values = []string{allowed}
	for band := range bands {
		row.Values = append(row.Values, m.bandRange(p, band, bands))
	}
	return row
}

func (m *Maker) bandRange(p *tariff.Pollutant, band, bands int) string {
	top := p.Limit
	if bounded := min(len(p.UpTo), bands-1); bounded > 0 {
		top = p.UpTo[bounded-1]
	}
	switch {
	case band == bands-1 && p.Min.Valid:
		return m.Say("page.surcharge.outside", "min", p.Min.Decimal.String(), "value", top.String())
	case band == bands-1:
		return m.Say("page.surcharge.above", "value", top.String())
	case band < len(p.UpTo):
		return m.Say("page.surcharge.up_to", "value", p.UpTo[band].String())
	}
	return "–"
}
