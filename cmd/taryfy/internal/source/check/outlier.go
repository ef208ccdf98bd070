package check

import (
	"cmp"
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/tariff"
)

// usual holds the prices of a cubic metre that need no second look, by service.
// Each range is narrow enough that most of its prices leave it when moved tenfold.
var usual = [2]struct{ least, typical, most micro }{{zloty, 5 * zloty, 20 * zloty}, {2 * zloty, 9 * zloty, 40 * zloty}}

const (
	dearestStanding = 40 * zloty // a month, for a service's cheapest group
	closeTogether   = 25 * percent
	farFromClose    = 75 * percent
	roundingGap     = 2 * percent
)

func isUsual(service tariff.Service, value micro) bool {
	return usual[service].least <= value && value <= usual[service].most
}

func outliers(c *checker) {
	for _, f := range c.figures {
		if f.group != nil {
			c.outlier(f, &c.columns[f.group.Service])
		}
	}
}

// outlier reports a figure once, as what sets it apart tends to last.
func (c *checker) outlier(f *figure, table *columns) {
	for period := 1; period <= len(f.values); period++ {
		if f.isSuspected(period) {
			continue
		}
		var message diag.Text
		if other := cmp.Or(oddTwin(f, table[f.charge], period), distantNeighbour(f, table[f.charge], period)); other != nil {
			message = diag.Say("check.far-from-other-group",
				"price", money(f.price.In(period)), "other-price", money(other.price.In(period)), "owner", other.owner, "mend", mend(f.value(period), other.value(period)))
		} else if other, expected := outOfStep(f, table[f.charge], period); other != nil {
			message = diag.Say("check.out-of-step",
				"price", money(f.price.In(period)), "owner", other.owner, "round", money(expected.decimal().Round(2)), "mend", mend(f.value(period), expected))
		} else if isUnusual(f, table[f.charge], period) {
			message = diag.Say("check.unusual-price",
				"price", money(f.price.In(period)))
		} else {
			continue
		}
		if c.suspect(f, period, message) {
			return
		}
	}
}

func isUnusual(f *figure, column []*figure, period int) bool {
	switch f.charge {
	case tariff.PerM3:
		return len(f.group.Blocks) == 1 && f.base == nil && !isUsual(f.group.Service, f.value(period))
	case tariff.PerMonth, tariff.PerBill:
		return f.monthly(period) > dearestStanding && (f.charge == tariff.PerMonth || f.group.BillingMonths > 0) &&
			f == slices.MinFunc(column, func(a, b *figure) int { return cmp.Compare(a.monthly(period), b.monthly(period)) })
	}
	return false
}

func (f *figure) monthly(period int) micro {
	if f.charge == tariff.PerBill || f.charge == tariff.MeterPerBill {
		return f.value(period) / micro(f.months)
	}
	return f.value(period)
}

// oddTwin returns a figure that equals f in every period but this one, where f is
// the likelier of the two to be wrong.
func oddTwin(f *figure, column []*figure, period int) *figure {
	const leastPeriods = 3
	if len(f.values) < leastPeriods || f.base != nil {
		return nil
	}
	var twin *figure
	agreeing, differing := 0, 0
	for _, other := range column {
		switch {
		case !sameApartFrom(period, f, other):
		case gapOf(f.value(period), other.value(period)) <= roundingGap:
			agreeing++
		default:
			twin, differing = other, differing+1
		}
	}
	if twin == nil || twin.isSuspected(period) || agreeing > differing || agreeing == differing && f.roughness() < twin.roughness() {
		return nil
	}
	return twin
}

func sameApartFrom(period int, a, b *figure) bool {
	for p := 1; p <= len(a.values); p++ {
		if p != period && a.value(p) != b.value(p) {
			return false
		}
	}
	return true
}

// outOfStep returns a figure that f moves with in every period but this one, and what f would
// be if it did here too. It takes two such witnesses, and none that f follows throughout.
func outOfStep(f *figure, column []*figure, period int) (witness *figure, expected micro) {
	const inStep, apart = 15, 6 * percent
	if len(f.values) < 3 || f.base != nil || f.suspected != 0 {
		return nil, 0
	}
	anchor, witnesses := period%len(f.values)+1, 0
	for _, other := range column {
		if other == f || other.suspected != 0 || other.value(anchor) == 0 {
			continue
		}
		scaled := func(p int) micro {
			return micro(float64(other.value(p)) / float64(other.value(anchor)) * float64(f.value(anchor)))
		}
		follows := true
		for p := 1; p <= len(f.values) && follows; p++ {
			follows = p == period || gapOf(f.value(p), scaled(p)) <= inStep
		}
		if follows && gapOf(f.value(period), scaled(period)) <= apart {
			return nil, 0
		} else if follows {
			witness, expected, witnesses = other, scaled(period), witnesses+1
		}
	}
	if witnesses < 2 {
		return nil, 0
	}
	return witness, expected
}

// roughness sums a figure's steps. A fall counts more, being rarer.
func (f *figure) roughness() (sum gap) {
	for period := 2; period <= len(f.values); period++ {
		step := gapOf(f.value(period-1), f.value(period))
		if f.value(period) < f.value(period-1) {
			step *= 4
		}
		sum += step
	}
	return sum
}

// distantNeighbour returns the figure nearest to f, if even that one is far.
func distantNeighbour(f *figure, column []*figure, period int) *figure {
	value := f.value(period)
	if value == 0 {
		return nil // a free block or a waived charge is no slip of the finger
	}
	if f.base != nil {
		if base := f.base.value(period); base > 0 && !f.base.isSuspected(period) && gapOf(value, base) >= times(4) {
			return f.base
		}
		return nil
	}
	var nearest *figure
	count, least, most, sameGminas := 0, micro(0), micro(0), true
	for _, other := range column {
		theirs := other.value(period)
		if other == f || theirs == 0 || other.isSuspected(period) || !f.isVolume() && other.months != f.months {
			continue
		}
		if nearest == nil || gapOf(value, theirs) < gapOf(value, nearest.value(period)) {
			nearest = other
		}
		count, least, most = count+1, min(cmp.Or(least, theirs), theirs), max(most, theirs)
		sameGminas = sameGminas && slices.Equal(f.group.Gminas, other.group.Gminas)
	}
	far := times(4) // standing charges differ widely with the kind of meter
	switch {
	case f.isVolume() && count > 1 && sameGminas && gapOf(least, most) <= closeTogether:
		far = farFromClose
	case f.isVolume():
		far = times(3)
	}
	if nearest == nil || gapOf(value, nearest.value(period)) < far {
		return nil
	}
	if typical := usual[f.group.Service].typical; count == 1 && gapOf(f.monthly(period), typical) < gapOf(nearest.monthly(period), typical) {
		return nil // of a pair, the stranger price takes the blame
	}
	return nearest
}
