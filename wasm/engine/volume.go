package engine

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// addVolume prices a service's cubic metres. A season or a successor may bring
// other blocks or another norm, so the use is first shared among the
// stretches that are alike in those. Most bills have just one.
func (p *pricer) addVolume(service tariff.Service) error {
	stretches, spans := p.stretches(service)
	share := p.sharerOf(&Line{Charge: tariff.PerM3}).share
	var total, garden decimal.Decimal
	for i, stretch := range stretches {
		use := p.useOf(stretch[0].groups)
		if water := use.Volumes[tariff.Water]; use.Garden.IsPositive() && use.Garden.GreaterThan(water) {
			return refusal("garden-m3", "garden_above_use", "garden", use.Garden.String(), "m3", water.String())
		}
		volume := share(use.Volumes[service], spans, i)
		total, garden = plus(total, volume), use.Garden
		pricedApart := use.Garden.IsPositive() && stretch[0].groups[service].Prices[tariff.Garden] != nil
		var apart decimal.Decimal
		if pricedApart {
			apart = decimal.Min(volume, share(use.Garden, spans, i))
			volume = volume.Sub(apart)
		}
		if err := p.addBlocks(stretch, service, volume, spans[i]); err != nil {
			return err
		}
		if pricedApart {
			p.addItem(stretch, service, Line{Charge: tariff.Garden}, func(s *segment) (decimal.Decimal, tariff.Price) {
				return apart, s.groups[service].Prices[tariff.Garden]
			})
		}
	}
	p.bill.Use.Volumes[service], p.bill.Use.Garden = total, garden
	return nil
}

func (p *pricer) stretches(service tariff.Service) (stretches [][]segment, spans []civil.Span) {
	start := 0
	for end := 1; end <= len(p.timeline); end++ {
		if end == len(p.timeline) || !p.alike(&p.timeline[start], &p.timeline[end], service) {
			stretches = append(stretches, p.timeline[start:end])
			spans = append(spans, civil.Span{From: p.timeline[start].span.From, To: p.timeline[end-1].span.To})
			start = end
		}
	}
	return stretches, spans
}

func (p *pricer) alike(a, b *segment, service tariff.Service) bool {
	one, other := a.groups[service], b.groups[service]
	_, oneNorm := p.request.perPerson(a.groups)
	_, otherNorm := p.request.perPerson(b.groups)
	sameBound := func(x, y tariff.Block) bool { return x.UpTo.Equal(y.UpTo) }
	return (p.request.M3.Valid || oneNorm.Equal(otherNorm)) &&
		(!p.request.GardenM3.Decimal.IsPositive() || (one.Prices[tariff.Garden] == nil) == (other.Prices[tariff.Garden] == nil)) &&
		one.BlocksPerPerson == other.BlocksPerPerson &&
		slices.EqualFunc(one.BlocksOn(a.span.From), other.BlocksOn(b.span.From), sameBound)
}

// addBlocks follows the rule "Blocks". A flat price is a single block with no bound.
func (p *pricer) addBlocks(stretch []segment, service tariff.Service, volume decimal.Decimal, span civil.Span) error {
	group := stretch[0].groups[service]
	blocks := group.BlocksOn(span.From)
	multiple := p.bill.Months
	if group.BlocksPerPerson && len(blocks) > 1 {
		if p.request.Persons == 0 {
			return refusal("persons", "persons_needed", "group", group.ID)
		}
		multiple *= p.request.Persons
	}
	var filled decimal.Decimal
	for i, block := range blocks {
		top := volume
		if i < len(blocks)-1 {
			top = decimal.Min(volume, Scale(block.UpTo.Mul(number.Int(multiple)), span.Days(), p.bill.Span.Days()))
		}
		quantity, line := top, Line{Charge: tariff.PerM3}
		if i > 0 {
			quantity = top.Sub(filled)
		}
		if len(blocks) > 1 {
			line.Block = i + 1
		}
		if i == 0 || quantity.IsPositive() {
			p.addItem(stretch, service, line, func(s *segment) (decimal.Decimal, tariff.Price) {
				return quantity, s.groups[service].BlocksOn(s.span.From)[i].PerM3
			})
		}
		filled = top
	}
	return nil
}
