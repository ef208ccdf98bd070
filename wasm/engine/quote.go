package engine

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// Quote is a unit price as a price list shows it. Bills are never computed from
// it: VAT is due on their sum, not on each unit.
type Quote struct {
	Net, Gross decimal.Decimal
	Subsidy    decimal.Decimal // by how much subsidies lower Gross
	Pays       decimal.Decimal // Gross less Subsidy
	NetPays    decimal.Decimal // Net less the net subsidies
}

// QuoteOf returns a stated price both net and gross, with no subsidy.
func QuoteOf(price, vat decimal.Decimal, gross bool) Quote {
	if gross {
		net := TaxOn(price, vat, true).Net
		return Quote{Net: net, Gross: price, Pays: price, NetPays: net}
	}
	withVAT := WithVAT(price, vat)
	return Quote{Net: price, Gross: withVAT, Pays: withVAT, NetPays: price}
}

// QuoteOn returns one of a group's prices on a day, with its subsidies.
func QuoteOn(area tariff.InGmina, group *tariff.Group, charge tariff.Charge, price tariff.Price, day civil.Date) Quote {
	vat := area.VATOn(day)
	quote := QuoteOf(price.In(area.PeriodOn(day)), vat, area.Gross)
	net, gross := SubsidiesOn(area, group, charge, day)
	if net.IsZero() && gross.IsZero() {
		return quote
	}
	if !net.IsZero() {
		quote.NetPays = quote.Net.Sub(net)
		quote.Pays = WithVAT(quote.NetPays, vat)
	}
	quote.Pays = quote.Pays.Sub(gross)
	quote.Subsidy = quote.Gross.Sub(quote.Pays)
	return quote
}

// SubsidiesOn sums the net and the gross subsidies on one unit of a charge.
func SubsidiesOn(area tariff.InGmina, group *tariff.Group, charge tariff.Charge, day civil.Date) (net, gross decimal.Decimal) {
	for i := range area.Subsidies {
		subsidy := &area.Subsidies[i]
		if !subsidy.Covers(group, area.Gmina) || !subsidy.Span.Contains(day) {
			continue
		}
		var amount tariff.Price
		switch {
		case charge == tariff.Garden && !subsidy.NoGarden, charge == tariff.PerM3:
			amount = subsidy.Amounts[tariff.PerM3]
		case charge < tariff.StandardCharges && group.HasStanding():
			amount = subsidy.Amounts[charge]
		}
		if subsidy.Gross {
			gross = plus(gross, amount.In(area.PeriodOn(day)))
		} else {
			net = plus(net, amount.In(area.PeriodOn(day)))
		}
	}
	return net, gross
}
