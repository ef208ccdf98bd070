package figures

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/advice"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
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

	ladder *engine.Ladder
	totals [LargestHousehold]int64 // in grosze, from one person up
}

// TypicalBill is one bill of a household of some size.
type TypicalBill struct{ M3, Total decimal.Decimal }

// Total returns the bill of a household of from one to LargestHousehold persons.
func (p *Phase) Total(persons int) decimal.Decimal { return number.FromHundredths(p.totals[persons-1]) }

// UseOf returns the cubic metres in that bill.
func (p *Phase) UseOf(persons int) decimal.Decimal { return p.ladder.UseOf(persons) }

// Typical returns the bill of a household of advice.TypicalPersons.
func (p *Phase) Typical() TypicalBill {
	return TypicalBill{p.UseOf(advice.TypicalPersons), p.Total(advice.TypicalPersons)}
}

// Monthly returns a month's part of the Typical bill.
func (p *Phase) Monthly() decimal.Decimal {
	return number.FromHundredths(number.DivideRounding(p.totals[advice.TypicalPersons-1], int64(p.ladder.Bill.Months)))
}

// NewHousehold prices the usual household. It has no phases if the tariff has no
// group in the area.
func NewHousehold(area tariff.Area, today civil.Date) *Household {
	found := advice.Match(area, advice.Answers{})
	h := &Household{Area: area, Groups: found.Groups.First(), Choice: found.Groups.Several(), Inexact: found.Inexact}
	for _, stretch := range Stretches(area, h.Groups, today) {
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
	ladder, err := engine.NewLadder(h.Area, h.Groups, stretch.From)
	if err != nil {
		return phase, false
	}
	for i := range phase.totals {
		phase.totals[i] = ladder.ForPersons(i + 1)
	}
	ladder.Bill.Lines, ladder.Bill.Taxes = nil, nil // no page shows them, and they are most of its size
	h.Months, phase.ladder, phase.Standing = ladder.Bill.Months, ladder, number.FromHundredths(ladder.Idle())
	phase.PerM3 = volumeQuotes(h.Area, h.Groups, stretch.From)
	return phase, true
}

// Ladder is engine.NewLadder in the household's area, but does not price its own phases
// again. The bill may lack its lines.
func (h *Household) Ladder(groups tariff.Pair, day civil.Date) (*engine.Ladder, error) {
	for i := range h.Phases {
		if groups == h.Groups && h.Phases[i].From == day {
			return h.Phases[i].ladder, nil
		}
	}
	return engine.NewLadder(h.Area, groups, day)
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
	return slices.EqualFunc(p.PerM3[:], other.PerM3[:], sameQuote) && p.totals == other.totals
}
