package reading

import (
	"cmp"
	"slices"
)

// Price is the amounts of one key: a list for each period.
type Price [][]*Amount

// Key names a price. Owner is a group's id, a fee's name or a subsidy's service and days.
type Key struct {
	Owner string
	Kind  Kind
	Gross bool
}

// Key returns the price that the amount belongs to.
func (a *Amount) Key() Key {
	owner := cmp.Or(a.Group, a.Name)
	if a.Kind == SubsidyPerM3 || a.Kind == SubsidyPerMonth {
		owner = string(a.Service) + a.Group + a.From + a.To
	}
	return Key{owner, a.Kind, a.Gross}
}

// Prices sorts the amounts in use by key and period, and lists the keys in order.
func (r *Reading) Prices() (prices map[Key]Price, keys []Key) {
	prices = map[Key]Price{}
	for i := range r.Amounts {
		a := &r.Amounts[i]
		if !a.Used() {
			continue
		}
		if prices[a.Key()] == nil {
			prices[a.Key()], keys = make(Price, max(1, len(r.Periods))), append(keys, a.Key())
		}
		for period, others := range prices[a.Key()] {
			if a.Period == 0 || a.Period == period+1 {
				prices[a.Key()][period] = append(others, a)
			}
		}
	}
	return prices, keys
}

// Value returns a period's amount, counted from 0. It is "" where there is none, or several.
func (p Price) Value(period int) (value string) {
	if period >= len(p) {
		return ""
	}
	for _, a := range p[period] {
		if value != "" && a.Value != "" && a.Value != value {
			return ""
		}
		value = cmp.Or(value, a.Value)
	}
	return value
}

// Gross reports whether the groups have gross prices only.
func (r *Reading) Gross() bool {
	has := func(gross bool) bool {
		return slices.ContainsFunc(r.Amounts, func(a Amount) bool {
			return a.Used() && a.Kind != Fee && a.From == "" && a.Gross == gross && a.Value != ""
		})
	}
	return has(true) && !has(false)
}

// Count returns how many amounts are used, how many of those are in doubt, and how many are left out.
func (r *Reading) Count() (used, doubted, leftOut int) {
	for _, a := range r.Amounts {
		if !a.Used() {
			leftOut++
			continue
		}
		if used++; len(a.Doubts) > 0 && !a.Confirmed {
			doubted++
		}
	}
	return used, doubted, leftOut
}
