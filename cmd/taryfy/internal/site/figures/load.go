package figures

import (
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// LoadPrices returns what a kilogram of a pollutant above its limit costs, or a
// gram. A doubtful row has no prices.
func LoadPrices(area tariff.InGmina, p *tariff.Pollutant) []Price {
	if p.Rate == nil || p.Doubtful.PL != "" {
		return nil
	}
	l := newLister(area)
	return l.prices(l.stretches(tariff.Pair{}), func(day civil.Date) Amounts {
		return l.amounts(engine.QuoteOf(p.Rate.In(l.uncut.PeriodOn(day)), area.VATOn(day), area.Gross), nil, day)
	})
}
