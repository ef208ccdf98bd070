package engine

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// addSubsidies follows the rule "Subsidies", for each tariff that the bill runs through.
func (p *pricer) addSubsidies(service tariff.Service) {
	for i := range p.timeline {
		first := &p.timeline[i]
		if i > 0 && first.area == p.timeline[i-1].area {
			continue
		}
		for j := range first.area.Subsidies {
			if subsidy := &first.area.Subsidies[j]; subsidy.Covers(first.groups[service], first.area.Gmina) {
				p.addSubsidy(subsidy, first.area)
			}
		}
	}
}

func (p *pricer) addSubsidy(subsidy *tariff.Subsidy, area tariff.InGmina) {
	var within []segment
	for _, s := range p.timeline {
		if s.area == area && subsidy.Span.Contains(s.span.From) {
			within = append(within, s)
		}
	}
	if within == nil {
		return
	}
	days := civil.Span{From: within[0].span.From, To: within[len(within)-1].span.To}
	for charge := range tariff.StandardCharges {
		if subsidy.Amounts[charge] == nil {
			continue
		}
		line := Line{Charge: charge, Subsidy: subsidy}
		quantity := p.sharerOf(&line)(p.subsidised(subsidy, charge, &within[0]), days, p.bill.Span)
		if quantity.IsPositive() {
			p.addItem(within, subsidy.Service, line, func(*segment) (decimal.Decimal, tariff.Price) {
				return quantity, subsidy.Amounts[charge]
			})
		}
	}
}

// subsidised returns the quantity that the subsidy would cover if its tariff,
// whose norm may differ from a successor's, lasted all bill long.
func (p *pricer) subsidised(subsidy *tariff.Subsidy, charge tariff.Charge, s *segment) decimal.Decimal {
	use := p.useOf(s.groups)
	switch {
	case charge == tariff.PerM3 && subsidy.Service == tariff.Water && subsidy.NoGarden:
		return use.Volumes[tariff.Water].Sub(use.Garden)
	case charge == tariff.PerM3:
		return use.Volumes[subsidy.Service]
	case s.groups.PaysStanding(subsidy.Service):
		return p.count(s, subsidy.Service, charge)
	}
	return decimal.Zero
}
