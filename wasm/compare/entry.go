// Package compare ranks gminas by one method: a single twelve-month bill at the
// prices of one day, after subsidy and with VAT, for a customer on a main meter
// with both services and a paper invoice.
package compare

import (
	"slices"

	"taryfy/wasm/advice"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// Customers are the kinds of customer that can be compared, the default first.
var Customers = [...]string{tariff.Household, "housing", "farm", tariff.Business, "public"}

// Entry is one utility in one gmina, through all its tariffs.
type Entry struct {
	Gmina tariff.Gmina
	Stops []Stop     // oldest first
	Until civil.Date // the day on which another entry takes over, or 0

	onlyOfName, onlyInGmina bool // known to be; see MarkUnique
}

// MarkUnique finds the entries that share their gmina, or its name, with no other. It is
// only for speed: a ranking then need not look for their like each time.
func MarkUnique(entries []*Entry) {
	ofName, inGmina := make(map[string]int, len(entries)), make(map[string]int, len(entries))
	for _, e := range entries {
		ofName[e.Gmina.Name]++
		inGmina[e.Gmina.Slug]++
	}
	for _, e := range entries {
		e.onlyOfName, e.onlyInGmina = ofName[e.Gmina.Name] == 1, inGmina[e.Gmina.Slug] == 1
	}
}

// Unique reports whether MarkUnique has found no namesake of the entry.
func (e *Entry) Unique() bool { return e.onlyOfName }

// Stop is one tariff, cut down to one gmina and to the groups that are compared.
type Stop struct {
	Tariff *tariff.Tariff
	Picks  [len(Customers)]Pick
}

// Pick is the groups that stand for one kind of customer.
type Pick struct {
	Groups   [2]string
	Choice   bool // other groups fitted too
	Inexact  bool // no group fitted
	Remarked int  // the periodBit of each period in which the publisher has a note on them
}

// NewEntry makes an entry of one line of succession.
func NewEntry(gmina tariff.Gmina, chain []tariff.Area) Entry {
	gmina.Next = tariff.Area{}
	entry := Entry{Gmina: gmina, Stops: make([]Stop, len(chain)), Until: chain[len(chain)-1].Handover()}
	for i, area := range chain {
		entry.Stops[i] = newStop(area)
	}
	return entry
}

func newStop(area tariff.Area) Stop {
	cut := &tariff.Tariff{
		ID: area.ID, Utility: area.Utility, Gminas: make([]tariff.Gmina, 1), Status: area.Status, Gross: area.Gross, VAT: area.VAT,
		Start: area.Start, StartAssumed: area.StartAssumed, Periods: area.Periods, Ends: area.Ends,
	}
	stop := Stop{Tariff: cut}
	var picked [2][]*tariff.Group
	for i, customer := range Customers {
		found := advice.Match(area, advice.Answers{customer})
		pair := found.Groups.First()
		stop.Picks[i] = Pick{pair.IDs(), found.Groups.Several(), found.Inexact, remarked(area.Tariff, pair)}
		for service, g := range pair {
			if g != nil && !slices.Contains(picked[service], g) {
				picked[service] = append(picked[service], g)
			}
		}
	}
	for service, groups := range picked {
		cut.Groups[service] = slices.Grow(cut.Groups[service], len(groups)) // a group is large
		for _, g := range groups {
			cut.Groups[service] = append(cut.Groups[service], tariff.Group{
				Service: g.Service, ID: g.ID, BillingMonths: g.BillingMonths, SharedStanding: g.SharedStanding,
				Blocks: g.Blocks, BlocksPerPerson: g.BlocksPerPerson, Seasons: g.Seasons,
				Prices: [tariff.Charges]tariff.Price{tariff.PerMonth: g.Prices[tariff.PerMonth], tariff.PerBill: g.Prices[tariff.PerBill]},
			})
		}
	}
	for _, subsidy := range area.Subsidies {
		if tariff.Admits(subsidy.Gminas, area.Gmina) {
			subsidy.Gminas = nil
			cut.Subsidies = append(cut.Subsidies, subsidy)
		}
	}
	return stop
}

func remarked(t *tariff.Tariff, pair tariff.Pair) (periods int) {
	for period := 1; period <= len(t.Periods); period++ {
		if len(engine.RemarkNotes(t, pair, period)) > 0 {
			periods |= periodBit(period)
		}
	}
	return periods
}

// periodBit gives periods past the thirtieth one bit between them.
func periodBit(period int) int { return 1 << min(period-1, 30) }

// stopOn returns the tariff whose prices apply on a day, or nil. An archived one
// speaks only for days of its term that have passed.
func (e *Entry) stopOn(day, today civil.Date) *Stop {
	if e.Until != 0 && day >= e.Until {
		return nil
	}
	for i := len(e.Stops) - 1; i >= 0; i-- {
		if t := e.Stops[i].Tariff; t.Start <= day {
			if t.Status == tariff.Archived && (day >= today || day > t.TermEnd()) {
				return nil
			}
			return &e.Stops[i]
		}
	}
	return nil
}

// Key names the entry in a page's address.
func (e *Entry) Key() string { return e.Gmina.Slug + "." + e.Stops[0].Tariff.ID }
