package advice

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// GardenSaving is what a garden meter takes off the bill.
type GardenSaving struct {
	M3, Amount decimal.Decimal // Amount is negative where the meter costs more than it saves
	Supposed   bool            // the customer gave no garden use, so M3 is an example
}

// Garden returns the saving, if the customer could have a garden meter and it
// changes the bill.
func (c *Case) Garden() (saving GardenSaving, ok bool) {
	water, other := c.Bill.Groups[tariff.Water], c.Request
	if water == nil || c.Bill.Groups[tariff.Sewage] == nil || other.SewageM3.Valid || other.Norm != 0 ||
		!tariff.Admits(water.Metering, tariff.MainMeter) {
		return saving, false
	}
	saving.M3 = c.Bill.Use.Garden
	with, without := c.Bill, c.Bill
	if saving.M3.IsPositive() {
		other.GardenM3, other.ExtraMeters = decimal.NullDecimal{}, max(other.ExtraMeters-1, 0)
		without = c.reprice(other)
	} else {
		saving.M3, saving.Supposed = engine.Scale(c.Bill.Use.Volumes[tariff.Water], 1, 4).Round(0), true
		other.GardenM3, other.ExtraMeters = decimal.NewNullDecimal(saving.M3), max(other.ExtraMeters, 1)
		with = c.reprice(other)
	}
	if with == nil || without == nil || saving.M3.IsZero() {
		return saving, false
	}
	saving.Amount = without.Total.Sub(with.Total)
	return saving, !saving.Amount.IsZero()
}

// ElectronicInvoice returns the groups that the customer would be in with an
// e-invoice, and the saving if there is one.
func (c *Case) ElectronicInvoice() (groups tariff.Pair, saving decimal.Decimal, ok bool) {
	if c.Bill.Area.Tariff != c.Tariff {
		return groups, saving, false
	}
	groups = c.Bill.Groups
	for service, group := range groups {
		if twin := electronicTwin(c.Bill.Area, group); twin != nil {
			groups[service] = twin
		}
	}
	if groups == c.Bill.Groups || groups.Any(func(g *tariff.Group) bool { return g.Invoice == tariff.Paper }) {
		return groups, saving, false
	}
	other := c.Request
	other.Groups = groups.IDs()
	if bill := c.reprice(other); bill != nil {
		saving = c.Bill.Total.Sub(bill.Total)
	}
	return groups, saving, saving.IsPositive()
}

// electronicTwin finds the group that differs by its invoice alone. Among groups
// billed equally often, decisions list twins in the same order.
func electronicTwin(area tariff.InGmina, group *tariff.Group) *tariff.Group {
	if group == nil || group.Invoice == tariff.Electronic {
		return nil
	}
	var paper, electronic []*tariff.Group
	for _, g := range engine.GroupsIn(area, group.Service) {
		switch {
		case !slices.Equal(g.Customers, group.Customers) || !slices.Equal(g.Metering, group.Metering) || g.Services != group.Services:
		case g.Invoice == tariff.Electronic:
			electronic = append(electronic, g)
		default:
			paper = append(paper, g)
		}
	}
	if len(paper) > 1 || len(electronic) > 1 {
		otherwiseBilled := func(g *tariff.Group) bool { return g.BillingMonths != group.BillingMonths }
		paper, electronic = slices.DeleteFunc(paper, otherwiseBilled), slices.DeleteFunc(electronic, otherwiseBilled)
	}
	if at := slices.Index(paper, group); at >= 0 && len(paper) == len(electronic) {
		return electronic[at]
	}
	return nil
}
