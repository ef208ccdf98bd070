package compare

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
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

// ledger sums the lines of one yearly bill, in grosze.
type ledger struct {
	period          int
	taxed, afterVAT int64
	overflow        bool
}

// times returns the product in grosze, rounded as a bill's line is.
func (l *ledger) times(a, b exact) int64 {
	const largestFactor, mostPlaces = 1 << 27, 18
	shift := a.exponent + b.exponent + 2
	if max(a.coefficient, -a.coefficient, b.coefficient, -b.coefficient) > largestFactor || shift > 2 || shift < -mostPlaces {
		l.overflow = true
		return 0
	}
	product, divisor := a.coefficient*b.coefficient, int64(1)
	for ; shift > 0; shift-- {
		product *= 10
	}
	for ; shift < 0; shift++ {
		divisor *= 10
	}
	return divide(product, divisor)
}

// divide rounds half away from zero. The divisor is positive.
func divide(dividend, divisor int64) int64 {
	if dividend < 0 {
		return -divide(-dividend, divisor)
	}
	return (dividend + divisor/2) / divisor
}

func (l *ledger) line(quantity exact, price tariff.Price) int64 {
	if price == nil {
		return 0
	}
	return l.times(quantity, exactOf(price.In(l.period)))
}

func (l *ledger) addService(t *tariff.Tariff, groups tariff.Pair, service tariff.Service, day civil.Date, m3 exact) {
	group := groups[service]
	quantities := [tariff.StandardCharges]exact{tariff.PerM3: m3}
	if groups.PaysStanding(service) {
		quantities[tariff.PerMonth] = exact{year, 0}
		quantities[tariff.PerBill] = exact{divide(year*1000, int64(groups.BillingMonths(service))), -3}
	}
	l.taxed += l.line(m3, group.BlocksOn(day)[0].PerM3) +
		l.line(quantities[tariff.PerMonth], group.Prices[tariff.PerMonth]) + l.line(quantities[tariff.PerBill], group.Prices[tariff.PerBill])
	for i := range t.Subsidies {
		subsidy := &t.Subsidies[i]
		if !subsidy.Covers(group, 0) || !subsidy.Span.Contains(day) {
			continue
		}
		sum := &l.taxed
		if subsidy.Gross {
			sum = &l.afterVAT
		}
		for charge, quantity := range quantities {
			*sum -= l.line(quantity, subsidy.Amounts[charge])
		}
	}
}

// estimate returns the total in grosze, unless the bill is one for the engine: with
// progressive prices, or with amounts too long for an integer.
func (s *Stop) estimate(query *Query) (grosze int64, known bool) {
	t := s.Tariff
	var groups tariff.Pair
	for service, id := range s.Picks[query.Customer].Groups {
		if id == "" {
			continue
		}
		if groups[service] = t.Group(tariff.Service(service), id); len(groups[service].BlocksOn(query.On)) != 1 {
			return 0, false
		}
	}
	l := ledger{period: t.PeriodOn(query.On)}
	for service, group := range groups {
		if group != nil {
			l.addService(t, groups, tariff.Service(service), query.On, exactOf(query.M3))
		}
	}
	var vat int64
	if !t.Gross {
		vat = l.times(exact{l.taxed, -4}, exactOf(t.VATOn(query.On))) // grosze, and percent
	}
	return l.taxed + vat + l.afterVAT, !l.overflow
}
