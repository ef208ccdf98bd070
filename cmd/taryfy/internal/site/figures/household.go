package figures

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/advice"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// LargestHousehold is the last row of the table of typical bills.
const LargestHousehold = 5

// Household is what the usual household pays in an area, through time.
type Household struct {
	Area    tariff.Area
	Groups  tariff.Pair
	Choice  bool // other groups fit it too
	Inexact bool // no group is meant for it
	Months  int  // that one bill covers
	Phases  []Phase
}

// Phase is a household's prices and typical bills on some days.
type Phase struct {
	Stretch
	PerM3    [2]engine.Quote // by service; of the first block, where there are blocks
	Standing decimal.Decimal // what a bill comes to at zero use
	Monthly  decimal.Decimal // of a household of advice.TypicalPersons
	Bills    [LargestHousehold]TypicalBill
}

// TypicalBill is one bill of a household of some size.
type TypicalBill struct{ M3, Total decimal.Decimal }

// Typical returns the bill of a household of advice.TypicalPersons.
func (p *Phase) Typical() TypicalBill { return p.Bills[advice.TypicalPersons-1] }

// NewHousehold prices the usual household. It has no phases if the tariff has no
// group in the area.
func NewHousehold(area tariff.Area, today civil.Date) *Household {
	found := advice.Match(area, advice.Answers{})
	h := &Household{Area: area, Groups: found.Groups.First(), Choice: found.Groups.Several(), Inexact: found.Inexact}
	for _, stretch := range stretches(area, h.Groups, today) {
		phase, priced := h.phase(stretch)
		if !priced {
			return h
		}
		if last := len(h.Phases) - 1; last >= 0 && h.Phases[last].samePrices(&phase) {
			h.Phases[last].To = stretch.To
		} else {
			h.Phases = append(h.Phases, phase)
		}
	}
	return h
}

func (h *Household) phase(stretch Stretch) (phase Phase, priced bool) {
	phase.Stretch = stretch
	request := engine.Request{Groups: h.Groups.IDs(), Gmina: h.Area.Place().Slug, On: stretch.From}
	for i := range phase.Bills {
		request.Persons = i + 1
		bill, err := engine.Price(h.Area.Tariff, request)
		if err != nil {
			return phase, false
		}
		h.Months, phase.Bills[i] = bill.Months, TypicalBill{bill.Use.Volumes[h.Groups.Main().Service], bill.Total}
		if request.Persons == advice.TypicalPersons {
			phase.Monthly = bill.Per(1)
		}
	}
	request.M3 = decimal.NewNullDecimal(decimal.Zero)
	idle, err := engine.Price(h.Area.Tariff, request)
	if err != nil {
		return phase, false
	}
	phase.Standing, phase.PerM3 = idle.Total, volumeQuotes(h.Area, h.Groups, stretch.From)
	return phase, true
}

func volumeQuotes(area tariff.Area, groups tariff.Pair, day civil.Date) (quotes [2]engine.Quote) {
	for service, group := range groups {
		if group != nil {
			quotes[service] = engine.QuoteOn(area, group, tariff.PerM3, group.BlocksOn(day)[0].PerM3, day)
		}
	}
	return quotes
}

func (p *Phase) samePrices(other *Phase) bool {
	sameQuote := func(a, b engine.Quote) bool { return a.Gross.Equal(b.Gross) && a.Pays.Equal(b.Pays) }
	sameBill := func(a, b TypicalBill) bool { return a.Total.Equal(b.Total) }
	return slices.EqualFunc(p.PerM3[:], other.PerM3[:], sameQuote) && slices.EqualFunc(p.Bills[:], other.Bills[:], sameBill)
}
