package check

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
)

// The greatest ordinary changes from one period to the next. Prices seldom fall.
const (
	volumeRise, volumeFall = 30 * percent, 15 * percent
	otherRise, otherFall   = 50 * percent, 30 * percent
)

// leaps reports whether a figure changes abnormally on entering a period after the first.
func (f *figure) leaps(period int, column []*figure) bool {
	before, after := f.value(period-1), f.value(period)
	rise, fall := otherRise, otherFall
	if f.isVolume() {
		rise, fall = volumeRise, volumeFall
	}
	step := gapOf(before, after)
	if after > before && step <= rise || after <= before && step <= fall {
		return false
	}
	// Other prices that make the same move show that it is meant; equal ones may be copies.
	alike := func(other *figure) bool {
		from, to := other.value(period-1), other.value(period)
		return from != before && to != after && (to > from) == (after > before) && max(gapOf(from, to)-step, step-gapOf(from, to)) <= 10*percent
	}
	return step >= times(2) || !slices.ContainsFunc(column, alike)
}

// witness returns a third period that tells which side of a leap is odd, or 0.
func (f *figure) witness(period int) int {
	switch {
	case period > 2:
		return period - 2
	case len(f.values) > 2:
		return 3
	}
	return 0
}

func jumps(c *checker) {
	for _, f := range c.figures {
		if f.group != nil {
			c.blameLeaps(f, c.columns[f.group.Service][f.charge])
		} else {
			c.blameLeaps(f, nil)
		}
	}
}

// blameLeaps blames the period that stands apart from the rest.
func (c *checker) blameLeaps(f *figure, column []*figure) {
	for period := 2; period <= len(f.values); period++ {
		if !f.leaps(period, column) || f.isSuspected(period-1) || f.isSuspected(period) {
			continue
		}
		odd, other := period, period-1
		if witness := f.witness(period); witness > 0 && gapOf(f.value(period), f.value(witness)) < gapOf(f.value(period-1), f.value(witness)) {
			odd, other = other, odd
		}
		c.suspect(f, odd, diag.Say("check.jump-between-periods",
			"price", money(f.price.In(odd)), "other-price", money(f.price.In(other)), "other", other, "mend", mend(f.value(odd), f.value(other))))
	}
}
