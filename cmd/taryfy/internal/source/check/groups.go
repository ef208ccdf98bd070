package check

import (
	"regexp"
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/tariff"
)

// oddGroups finds a group that lacks what all the others have, as after a lost line, or
// that has it under another key. The gmina's own group, for fires, often differs.
func oddGroups(c *checker) {
	for _, service := range tariff.Services {
		var ordinary []*tariff.Group
		for i := range c.Groups[service] {
			if group := &c.Groups[service][i]; !slices.Equal(group.Customers, []string{tariff.Municipal}) {
				ordinary = append(ordinary, group)
			}
		}
		c.oddStanding(ordinary)
		c.oddBilling(service, ordinary)
	}
	c.loneBillingPeriod()
}

// onlyOne returns the one group that fails a test, if enough others pass it.
func onlyOne(groups []*tariff.Group, enough int, test func(*tariff.Group) bool) *tariff.Group {
	var odd *tariff.Group
	for _, group := range groups {
		if !test(group) {
			if odd != nil {
				return nil
			}
			odd = group
		}
	}
	if len(groups)-1 < enough {
		return nil
	}
	return odd
}

func (c *checker) warnOfGroup(group *tariff.Group, key string, message diag.Text) {
	c.warn(subject{group: group, about: key}, append(c.pathOf(group), key), message)
}

func (c *checker) pathOf(group *tariff.Group) []any {
	return []any{group.Service.String(), slices.IndexFunc(c.Groups[group.Service], func(g tariff.Group) bool { return g.ID == group.ID })}
}

func (c *checker) oddStanding(groups []*tariff.Group) {
	if odd := onlyOne(groups, 2, (*tariff.Group).HasStanding); odd != nil {
		covered := slices.ContainsFunc(c.Groups[odd.Service.Other()], func(g tariff.Group) bool { return g.SharedStanding })
		key := tariff.PerMonth
		if !slices.ContainsFunc(groups, func(g *tariff.Group) bool { return g.Prices[key] != nil }) {
			key = tariff.PerBill
		}
		if !covered {
			c.warnOfGroup(odd, key.String(), diag.Say("check.standing-charge-missing", "id", odd.ID))
		}
		return
	}
	for _, pair := range [][2]tariff.Charge{{tariff.PerMonth, tariff.PerBill}, {tariff.PerBill, tariff.PerMonth}} {
		usual, other := pair[0], pair[1]
		odd := onlyOne(groups, 2, func(g *tariff.Group) bool { return g.Prices[usual] != nil })
		if odd != nil && odd.Prices[other] != nil && odd.BillingMonths > 1 {
			c.warnOfGroup(odd, other.String(), diag.Say("check.standing-charge-unit-differs",
				"id", odd.ID, "other", other, "usual", usual, "billing-months", odd.BillingMonths))
		}
	}
}

func (c *checker) oddBilling(service tariff.Service, groups []*tariff.Group) {
	enough := 3 // fewer may just be the groups that are not billed monthly
	if slices.ContainsFunc(groups, func(g *tariff.Group) bool { return g.BillingMonths == 1 }) {
		enough = 2
	}
	if odd := onlyOne(groups, enough, func(g *tariff.Group) bool { return g.BillingMonths > 0 }); odd != nil {
		c.warnOfGroup(odd, "billing_months", diag.Say("check.billing-months-missing", "id", odd.ID))
	}
	for i := range c.Groups[service] {
		if group := &c.Groups[service][i]; group.BillingMonths > 0 && 12%group.BillingMonths != 0 {
			c.warnOfGroup(group, "billing_months", diag.Say("check.billing-months-unusual", "id", group.ID, "billing-months", group.BillingMonths))
		}
	}
}

// loneBillingPeriod finds the one group of many that is billed at other times, although the
// same customers' group for the other service is not.
func (c *checker) loneBillingPeriod() {
	const enough = 5
	all := c.AllGroups()
	if len(all) <= enough {
		return
	}
	usual := all[0].BillingMonths
	if all[1].BillingMonths == all[2].BillingMonths {
		usual = all[1].BillingMonths
	}
	odd := onlyOne(all, enough, func(g *tariff.Group) bool { return g.BillingMonths == usual })
	if odd == nil || usual == 0 || odd.BillingMonths == 0 || 12%odd.BillingMonths != 0 {
		return
	}
	if slices.ContainsFunc(c.Groups[odd.Service.Other()], func(g tariff.Group) bool {
		return g.Customers != nil && slices.Equal(g.Customers, odd.Customers) && slices.Equal(g.Metering, odd.Metering)
	}) {
		c.warnOfGroup(odd, "billing_months", diag.Say("check.billing-months-differ", "id", odd.ID, "billing-months", odd.BillingMonths, "usual", usual))
	}
}

// idOf knows the ids by which people tell the services apart: W1, and S1, Ś1 or K1.
var idOf = [2]*regexp.Regexp{regexp.MustCompile(`^[Ww][-_.]?[0-9]`), regexp.MustCompile(`^[SsŚśKk][-_.]?[0-9]`)}

// wrongService finds one service's groups run on into the other's, as when a heading is lost.
func wrongService(c *checker) {
	for _, service := range tariff.Services {
		groups, other := c.Groups[service], service.Other()
		if len(c.Groups[other]) > 0 || !idOf[service].MatchString(groups[0].ID) {
			continue
		}
		if at := slices.IndexFunc(groups, func(g tariff.Group) bool { return idOf[other].MatchString(g.ID) }); at > 0 {
			c.warnOfGroup(&groups[at], "id", diag.Say("check.wrong-service", "id", groups[at].ID, "other", other, "service", service))
		}
	}
}
