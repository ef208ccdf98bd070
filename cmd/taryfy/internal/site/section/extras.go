package section

import (
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// Subsidies lists what the councils have voted, as they stated it.
func (m *Maker) Subsidies(t *tariff.Tariff) markup.Fragment {
	var w markup.Writer
	if len(t.Subsidies) > 0 {
		w.Open("ul")
		for i := range t.Subsidies {
			w.Element("li", m.subsidy(t, &t.Subsidies[i]))
		}
		w.Close()
	}
	m.remarks(&w, t.Remarks, "subsidies")
	return w.Done()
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

// Fees lists the one-off fees.
func (m *Maker) Fees(t *tariff.Tariff) markup.Fragment {
	var w markup.Writer
	if len(t.Fees) > 0 {
		area := figures.Longest(t)
		w.Open("div", "class", "cards")
		for i := range t.Fees {
			prices := figures.FeePrices(area, &t.Fees[i])
			m.priceTable(w.Open("div", "class", "card"), area, m.Say("page.fees.caption", "name", t.Fees[i].Name.In(m.Lang), "rate", prices[0].VAT), prices, true)
			w.Close()
		}
		w.Close()
	}
	m.remarks(&w, t.Remarks, "fees")
	return w.Done()
}

// Surcharge shows an industrial surcharge's rates and limits.
func (m *Maker) Surcharge(t *tariff.Tariff) markup.Fragment {
	var w markup.Writer
	switch {
	case t.Surcharge == nil:
	case t.Surcharge.Percent:
		w.Element("p", m.Say("page.surcharge.percent"))
	default:
		area := figures.Longest(t)
		w.Element("p", m.Say("page.surcharge.bands")).Open("div", "class", "cards")
		for i := range t.Bands() {
			band := &t.Bands()[i]
			m.priceTable(w.Open("div", "class", "card"), area, m.Say("page.surcharge.rate", "band", band.Name), figures.BandPrices(area, band), true)
			w.Close()
		}
		m.limits(w.Close(), t.Surcharge)
	}
	m.remarks(&w, t.Remarks, "surcharge")
	return w.Done()
}

func (m *Maker) limits(w *markup.Writer, table *tariff.Surcharge) {
	caption := m.Say("page.surcharge.limits")
	view.Scroller(w, caption).Open("table", "class", "limits").Element("caption", caption).Open("thead").Open("tr").
		Element("th", m.Say("page.surcharge.pollutant"), "scope", "col").Element("th", m.Say("page.surcharge.limit"), "scope", "col")
	for _, band := range table.Bands {
		w.Element("th", m.Say("page.surcharge.band", "band", band.Name), "scope", "col")
	}
	w.Close().Close().Open("tbody")
	for _, p := range table.Pollutants {
		w.Open("tr").Open("th", "scope", "row").Text(p.Name.In(m.Lang)+" ").Element("small", p.Unit).Close()
		if p.Doubtful.PL != "" {
			w.Open("td", "class", "doubtful", "colspan", strconv.Itoa(len(table.Bands)+1)).Element("span", m.Say("page.surcharge.doubtful"), "class", "tag").
				Text(" "+p.Printed).Element("small", p.Doubtful.In(m.Lang)).Close().Close()
			continue
		}
		allowed := m.Say("page.surcharge.up_to", "value", p.Limit.String())
		if p.Min.Valid {
			allowed = m.Number(p.Min.Decimal) + "–" + m.Number(p.Limit)
		}
		w.Element("td", allowed)
		for band := range table.Bands {
			w.Element("td", m.bandRange(&p, band, len(table.Bands)))
		}
		w.Close()
	}
	w.Close().Close().Close()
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
