package advice

import (
	"cmp"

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
	other := c.Request
	if !c.mayMeterGarden() {
		return saving, false
	}
	saving.M3 = c.Bill.Use.Garden
	with, without := c.Bill, c.Bill
	if saving.M3.IsPositive() {
		other.GardenM3, other.ExtraMeters = decimal.NullDecimal{}, max(other.ExtraMeters-1, 0)
		without = c.reprice(other)
	} else if c.Bill.Area.Status != tariff.Archived {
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

// mayMeterGarden reports whether sewage follows a main water meter, as only then can
// a second one be deducted from it.
func (c *Case) mayMeterGarden() bool {
	request, groups := &c.Request, c.Bill.Groups
	otherwiseMetered := func(g *tariff.Group) bool { return !tariff.Admits(g.Metering, tariff.MainMeter) }
	noMainMeter := cmp.Or(request.Metering, tariff.MainMeter) != tariff.MainMeter || request.Norm != 0 ||
		!request.M3.Valid && !c.Bill.Assumes(engine.AssumedUse)
	return groups[tariff.Water] != nil && groups[tariff.Sewage] != nil && !request.SewageM3.Valid && !noMainMeter && !groups.Any(otherwiseMetered)
}

// ElectronicInvoice returns the groups that the customer would be in with an
// e-invoice, and the saving if there is one.
func (c *Case) ElectronicInvoice() (groups tariff.Pair, saving decimal.Decimal, ok bool) {
	if c.Inexact || c.Bill.Area.Tariff != c.Tariff || c.Tariff.Status == tariff.Archived {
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
