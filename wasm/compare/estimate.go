package compare

import (
	"math"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// The engine's decimals are too slow to price all of Poland on each keystroke. The
// compared bill is a narrow case, though: one day's prices, a meter, no extras. So its
// total is worked out here in integers, to put rows in order; a row that is shown is
// then itemised by the engine. A property test holds the two equal to the grosz.

// exact is a decimal as coefficient × 10^exponent.
type exact struct {
	coefficient int64
	exponent    int32
}

func exactOf(value decimal.Decimal) exact {
	if value.IsZero() {
		return exact{}
	}
	return exact{value.CoefficientInt64(), value.Exponent()}
}

// rates is a yearly bill with the use left open. Sums are in grosze.
type rates struct {
	perM3           [4]rate    // two services and two subsidies
	count           int        // of those
	taxed, afterVAT int64      // the lines that do not depend on the use
	vat             exact      // none where prices are gross
	usable          bool       // not so with progressive prices, more subsidies, or amounts too long for an integer
	days            civil.Span // around the one asked for, on which they are the same
}

type rate struct {
	price    exact
	afterVAT bool
}

// times returns the product in grosze, rounded as a bill's line is.
func times(a, b exact) (grosze int64, fits bool) {
	const largestFactor, mostPlaces = 1 << 27, 18
	shift := a.exponent + b.exponent + 2
	if max(a.coefficient, -a.coefficient, b.coefficient, -b.coefficient) > largestFactor || shift > 2 || shift < -mostPlaces {
		return 0, false
	}
	product, divisor := a.coefficient*b.coefficient, int64(1)
	for ; shift > 0; shift-- {
		product *= 10
	}
	for ; shift < 0; shift++ {
		divisor *= 10
	}
	return number.DivideRounding(product, divisor), true
}

// read takes some groups' rates off a tariff that is cut down to one gmina.
func (r *rates) read(t *tariff.Tariff, groups tariff.Pair, day civil.Date) {
	*r = rates{usable: true, days: steadyDays(t, groups, day)}
	period := t.PeriodOn(day)
	for _, group := range groups {
		if group == nil {
			continue
		}
		blocks := group.BlocksOn(day)
		r.usable = r.usable && len(blocks) == 1
		var counts [tariff.StandardCharges]exact
		if groups.PaysStanding(group.Service) {
			counts[tariff.PerMonth] = exact{year, 0}
			counts[tariff.PerBill] = exact{number.DivideRounding(year*1000, int64(groups.BillingMonths(group.Service))), -3}
		}
		prices := [...]tariff.Price{blocks[0].PerM3, group.Prices[tariff.PerMonth], group.Prices[tariff.PerBill]}
		r.add(&prices, &counts, period, nil)
		for i := range t.Subsidies {
			if subsidy := &t.Subsidies[i]; subsidy.Covers(group, 0) && subsidy.Span.Contains(day) {
				r.add(&subsidy.Amounts, &counts, period, subsidy)
			}
		}
	}
	if !t.Gross {
		r.vat = exactOf(t.VATOn(day))
	}
}

// steadyDays returns some days around one on which neither the groups' prices change nor the term ends.
func steadyDays(t *tariff.Tariff, groups tariff.Pair, day civil.Date) civil.Span {
	if groups.Seasonal() {
		return civil.Span{From: day, To: day}
	}
	days := civil.Span{From: t.Start, To: math.MaxInt32}
	cutAt := func(change civil.Date) {
		if change <= day {
			days.From = max(days.From, change)
		} else {
			days.To = min(days.To, change-1)
		}
	}
	cutAt(t.TermEnd() + 1)
	for period := 2; period <= len(t.Periods); period++ {
		cutAt(t.PeriodStart(period))
	}
	for _, table := range [...][]tariff.VATRate{t.VAT, tariff.StatutoryVAT} {
		for i := range table {
			cutAt(table[i].From)
		}
	}
	for i := range t.Subsidies {
		cutAt(t.Subsidies[i].Span.From)
		cutAt(t.Subsidies[i].Span.To + 1)
	}
	return days
}

// add takes a group's prices, or a subsidy's amounts.
func (r *rates) add(prices *[tariff.StandardCharges]tariff.Price, counts *[tariff.StandardCharges]exact, period int, subsidy *tariff.Subsidy) {
	for charge, price := range prices {
		if price == nil {
			continue
		}
		line := rate{exactOf(price.In(period)), subsidy != nil && subsidy.Gross}
		if subsidy != nil {
			line.price.coefficient = -line.price.coefficient
		}
		switch {
		case tariff.Charge(charge) != tariff.PerM3:
			r.charge(line, counts[charge])
		case r.count < len(r.perM3):
			r.perM3[r.count] = line
			r.count++
		default:
			r.usable = false
		}
	}
}

func (r *rates) charge(line rate, quantity exact) {
	grosze, fits := times(quantity, line.price)
	if r.usable = r.usable && fits; line.afterVAT {
		r.afterVAT += grosze
	} else {
		r.taxed += grosze
	}
}

// total returns what a use comes to, unless the bill is one for the engine.
func (r *rates) total(m3 exact) (grosze int64, known bool) {
	bill := *r
	for _, line := range r.perM3[:r.count] {
		bill.charge(line, m3)
	}
	vat, fits := times(exact{bill.taxed, -4}, r.vat) // grosze, and percent
	return bill.taxed + vat + bill.afterVAT, bill.usable && fits
}
