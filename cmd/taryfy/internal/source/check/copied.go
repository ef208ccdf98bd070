package check

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/tariff"
)

// copiedFromLastTariff finds what was left as it was in a copy of the last term's file.
func copiedFromLastTariff(c *checker) {
	for _, old := range c.predecessors() {
		if old.Start == c.Start && c.Status == tariff.Draft { // once approved, this is an error
			c.warnOfStart(diag.Say("check.same-start-as-previous", "id", old.ID))
		}
		c.copiedDecision(old.Tariff)
		c.copiedPrices(old.Tariff)
	}
}

func (c *checker) copiedDecision(old *tariff.Tariff) {
	for _, key := range []struct{ name, now, before string }{
		{"number", c.Decision.Number, old.Decision.Number}, {"file", c.Decision.File, old.Decision.File},
	} {
		if key.now != "" && key.now == key.before {
			c.warn(subject{about: "decision"}, []any{"decision", key.name}, diag.Say("check.decision-copied", "now", key.now, "id", old.ID))
		}
	}
}

func (c *checker) copiedPrices(old *tariff.Tariff) {
	const mostShown = 5
	all, shown := c.lineages(old), 0
	for _, l := range all {
		for charge := range tariff.Garden + 1 {
			period, stale := staleIn(l, charge, all)
			if !stale || shown == mostShown {
				continue
			}
			key, price := charge.String(), l.now.Price(charge)
			path, what := append(c.pathOf(l.now), key), diag.Say("check.key-of-group", "key", key, "id", l.now.ID)
			if period > 0 {
				path, what = append(path, period-1), diag.Say("check.key-of-group-in-period", "key", key, "id", l.now.ID, "period", period)
			}
			if c.warn(subject{l.now, key, period}, path, diag.Say("check.price-copied", "what", what, "price", money(price.In(max(period, 1))), "id", old.ID)) {
				shown++
			}
		}
	}
}

func samePrice(a, b tariff.Price) bool { return slices.EqualFunc(a, b, decimal.Decimal.Equal) }

func changesInTerm(price tariff.Price) bool {
	return slices.ContainsFunc(price, func(amount decimal.Decimal) bool { return !amount.Equal(price[0]) })
}

// staleIn reports whether a price seems not to have been updated, in one period or, with
// 0, in all. A constant price may well stay, unless those that equalled it have all moved.
func staleIn(l lineage, charge tariff.Charge, all []lineage) (period int, stale bool) {
	before, now := l.old.Price(charge), l.now.Price(charge)
	switch {
	case before == nil || now == nil:
		return 0, false
	case samePrice(before, now) && changesInTerm(now):
		return 0, true
	case samePrice(before, now):
		for _, twin := range all {
			if twin.now != l.now && twin.now.Service == l.now.Service && samePrice(twin.old.Price(charge), before) {
				if stale = !samePrice(twin.now.Price(charge), before); !stale {
					break
				}
			}
		}
		return 0, stale && !now[0].IsZero()
	case len(before) != len(now):
		return 0, false
	}
	// An old amount among new ones shows as a dip: below the period before it, or below the
	// price that the old term ended on.
	for i := range now {
		previous := before[len(before)-1]
		if i > 0 {
			previous = now[i-1]
		}
		if now[i].Equal(before[i]) && now[i].LessThan(previous) {
			return i + 1, true
		}
	}
	return 0, false
}
