package tariff

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
)

// Charge is a kind of price that a group may have.
type Charge int

// The charges. The first StandardCharges of them can be subsidised.
const (
	PerM3 Charge = iota
	PerMonth
	PerBill
	Garden
	MeterPerMonth
	MeterPerBill
	Charges

	StandardCharges = PerBill + 1
)

// String returns the charge's name in files and in JSON.
func (c Charge) String() string {
	return [Charges]string{"per_m3", "per_month", "per_bill", "garden_per_m3", "extra_meter_per_month", "extra_meter_per_bill"}[c]
}

// The values of a group's traits, in the order in which they are offered.
var (
	Customers = []string{Household, "housing", "farm", Business, Public, Municipal}
	Meterings = []string{MainMeter, FlatMeter, Norms, Device, Report}
	Invoices  = []string{Paper, Electronic}
)

// The traits' values that the rules refer to.
const (
	Household  = "household"
	Business   = "business"
	Public     = "public"
	Municipal  = "municipal"
	MainMeter  = "main"
	FlatMeter  = "flat"
	Norms      = "norms"
	Device     = "device"
	Report     = "report"
	Paper      = "paper"
	Electronic = "electronic"
	Both       = "both"
	Single     = "single"
)

// Group is a tariff group. A trait that is empty admits everybody.
type Group struct {
	Service   Service
	ID, Label string
	Name      Text

	Customers []string
	Metering  []string
	Invoice   string
	Services  string // Both or Single
	Gminas    []int  // indexes into Tariff.Gminas
	OnlyFor   Text   // a condition of belonging that the traits cannot express

	BillingMonths int                 // 0 where not stated
	Norm          decimal.NullDecimal // the utility's own, in m³ per person and month

	Blocks          []Block // the price of a cubic metre; a flat price is one block
	BlocksPerPerson bool
	Seasons         []Season
	Prices          [Charges]Price // all charges but PerM3
	PrintedGross    [Charges]Price
	Pages           [Charges][]int // the decision's pages: one for all periods, or one each
	SharedStanding  bool           // its standing charge covers the other service too
	StandingParts   []StandingPart

	Continues []string // ids of the previous tariff's groups that move here
	Remarks   []Remark
}

// Block is a band of monthly use with one price. The last has no bound.
type Block struct {
	UpTo  decimal.Decimal
	PerM3 Price
}

// StandingPart is a stated ingredient of a standing charge. It is never billed.
type StandingPart struct {
	Name   Text
	Amount Price
	Months int
}

// YearDay is a day of any year, as month × 100 + day.
type YearDay int

// YearDayOf drops a date's year.
func YearDayOf(date civil.Date) YearDay {
	_, month, day := date.Parts()
	return YearDay(month*100 + day)
}

// In returns the day in a year. In a common year 29 February is 1 March.
func (d YearDay) In(year int) civil.Date { return civil.Of(year, int(d)/100, int(d)%100) }

// Season replaces a group's volume price on the same days of every year.
type Season struct {
	From, To YearDay
	Blocks   []Block
}

// Contains reports whether the season, which may cross a new year, has the day.
func (s Season) Contains(day YearDay) bool {
	if s.From <= s.To {
		return s.From <= day && day <= s.To
	}
	return s.From <= day || day <= s.To
}

// BlocksOn returns the volume prices of a day.
func (g *Group) BlocksOn(day civil.Date) []Block {
	for _, season := range g.Seasons {
		if season.Contains(YearDayOf(day)) {
			return season.Blocks
		}
	}
	return g.Blocks
}

// Price returns a charge's price; for PerM3, the first block's out of season.
func (g *Group) Price(charge Charge) Price {
	if charge == PerM3 && len(g.Blocks) > 0 {
		return g.Blocks[0].PerM3
	}
	return g.Prices[charge]
}

// Page returns the page of the decision that prints a charge's price for a
// period, counted from 1, or 0 if that is not known.
func (g *Group) Page(charge Charge, period int) int {
	pages := g.Pages[charge]
	switch {
	case len(pages) == 1:
		return pages[0]
	case period < 1 || period > len(pages):
		return 0
	}
	return pages[period-1]
}

// HasStanding reports whether the group pays a standing charge.
func (g *Group) HasStanding() bool {
	return g.Prices[PerMonth] != nil || g.Prices[PerBill] != nil
}

// OnNorms reports whether the group's customers have no meter.
func (g *Group) OnNorms() bool {
	return len(g.Metering) == 1 && g.Metering[0] == Norms
}

// Pair is a customer's water and sewage group. Either may be nil.
type Pair [2]*Group

// Main returns the water group, or the sewage group of a customer without one.
func (p Pair) Main() *Group {
	if p[Water] != nil {
		return p[Water]
	}
	return p[Sewage]
}

// Any reports whether the test holds for a group of the pair.
func (p Pair) Any(test func(*Group) bool) bool {
	return p[Water] != nil && test(p[Water]) || p[Sewage] != nil && test(p[Sewage])
}

// Seasonal reports whether a price of the pair depends on the season.
func (p Pair) Seasonal() bool { return p.Any(func(g *Group) bool { return len(g.Seasons) > 0 }) }

// IDs returns the groups' ids, "" for a service that is not taken.
func (p Pair) IDs() (ids [2]string) {
	for service, group := range p {
		if group != nil {
			ids[service] = group.ID
		}
	}
	return ids
}

// BillingMonths returns how many months one bill for the service covers.
func (p Pair) BillingMonths(service Service) int {
	if own := p[service].BillingMonths; own > 0 {
		return own
	}
	return max(p.Main().BillingMonths, 1)
}

// PaysStanding reports whether the service's standing charge is due, as it is
// unless the other group's covers both.
func (p Pair) PaysStanding(service Service) bool {
	own, other := p[service], p[service.Other()]
	covered := other != nil && other.SharedStanding && (!own.SharedStanding || service == Sewage)
	return own.HasStanding() && !covered
}
