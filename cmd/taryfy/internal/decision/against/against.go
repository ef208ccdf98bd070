// Package against compares a tariff file with the reading of its decision.
package against

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/draft"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// The codes of the warnings.
const (
	differs   = "not_in_decision"
	dropped   = "missing_from_file"
	unchecked = "unchecked"
)

type comparison struct {
	tariff  *tariff.Tariff
	reading *reading.Reading
	prices  map[reading.Key]reading.Price
	byValue map[string][]*reading.Amount
	// periods holds, for each of the file's periods, those of the document that it overlaps, from 0.
	periods [][]int

	found []check.Difference
}

// Compare returns where the file departs from the decision, and what could not be checked.
func Compare(t *tariff.Tariff, r *reading.Reading) []check.Difference {
	c := comparison{tariff: t, reading: r, byValue: map[string][]*reading.Amount{}}
	c.prices, _ = r.Prices()
	for i := range r.Amounts {
		a := &r.Amounts[i]
		for _, seen := range phrase.Amounts(a.Seen) {
			if a.Value == "" {
				c.byValue[seen.Value.String()] = append(c.byValue[seen.Value.String()], a)
			}
		}
		if value, err := decimal.NewFromString(a.Value); err == nil {
			c.byValue[value.String()] = append(c.byValue[value.String()], a)
		}
	}
	for _, place := range r.Unread {
		c.say(unchecked, nil, diag.Say("against.part-unread", "place", draft.Where(place)))
	}
	if len(r.Groups) == 0 && len(c.byValue) == 0 {
		c.say(unchecked, nil, diag.Say("against.no-prices-read"))
		return c.found
	}
	c.compareTerm()
	if !c.compareBasis() {
		return c.found
	}
	for _, service := range tariff.Services {
		c.compareGroups(service)
	}
	c.compareOthers()
	return c.found
}

func (c *comparison) say(code string, path []any, message diag.Text) {
	about := ""
	if path != nil {
		about, _ = path[0].(string)
	}
	c.found = append(c.found, check.Difference{Code: code, About: about, Path: path, Message: message})
}

func bounds(first int, lengths []int) []int {
	all := []int{first}
	for _, months := range lengths {
		all = append(all, all[len(all)-1]+months)
	}
	return all
}

// compareTerm lays the document's periods over the file's. A notice may give a later year alone.
func (c *comparison) compareTerm() {
	own, offset := bounds(0, c.tariff.Periods), 0
	if start, err := civil.Parse(c.reading.Facts.Starts); err == nil {
		if at := slices.IndexFunc(own, func(months int) bool { return c.tariff.Start.AddMonths(months) == start }); at >= 0 {
			offset = own[at]
		} else {
			c.say(differs, []any{"starts"}, diag.Say("against.other-start", "start", start, "own", c.tariff.Start))
		}
	}
	theirs, sure := bounds(offset, c.reading.Periods), len(c.reading.PeriodDoubts) == 0
	c.periods = make([][]int, len(c.tariff.Periods))
	for i := range c.periods {
		for j := range c.reading.Periods {
			sameCount := len(c.reading.Periods) == len(c.periods)
			if sameCount && i == j || !sameCount && own[i] < theirs[j+1] && theirs[j] < own[i+1] {
				c.periods[i] = append(c.periods[i], j)
			}
		}
		if len(c.reading.Periods) == 0 && own[i] == offset {
			c.periods[i] = []int{0}
		}
	}
	switch end := theirs[len(theirs)-1]; {
	case sure && offset == 0 && !slices.Equal(own, theirs) && (len(own) == len(theirs) || end > own[len(own)-1]):
		c.say(differs, []any{"periods"}, diag.Say("against.other-periods", "periods", c.reading.Periods, "own", c.tariff.Periods))
	case len(c.reading.Periods) > 0 && slices.ContainsFunc(c.periods, func(theirs []int) bool { return theirs == nil }):
		c.say(unchecked, []any{"periods"}, diag.Say("against.some-months-only", "offset", offset+1, "end", end))
	}
}

// compareBasis reports false if the file calls net prices gross, or the reverse: that is one fault, not one for each price.
func (c *comparison) compareBasis() bool {
	var example *reading.Amount
	same, other := 0, 0
	for _, g := range c.tariff.AllGroups() {
		for _, value := range g.Price(tariff.PerM3) {
			for _, a := range c.byValue[value.String()] {
				if a.Kind == reading.PerM3 && a.Gross == c.tariff.Gross {
					same++
				} else if a.Kind == reading.PerM3 {
					other, example = other+1, a
				}
			}
		}
	}
	if other <= 4*same {
		return true
	}
	if len(c.reading.TaxDoubts) > 0 {
		c.say(unchecked, []any{"prices"}, diag.Say("against.basis-not-stated"))
		return true
	}
	c.say(differs, []any{"prices"}, diag.Say("against.other-basis", "basis", basis(c.tariff.Gross), "other-basis", basis(example.Gross), "value", example.Value, "place", draft.Where(example.Place)))
	return false
}

func basis(gross bool) diag.Text {
	if gross {
		return diag.Say("against.gross")
	}
	return diag.Say("against.net")
}

// compareOthers looks for the prices that a reading gives no role anywhere in the document.
func (c *comparison) compareOthers() {
	entered := map[string]bool{}
	for i, fee := range c.tariff.Fees {
		c.occurs(nil, "fees", []any{"fees", i, "amount"}, fee.Amount)
		for _, value := range slices.Concat(fee.Amount, fee.PrintedGross) {
			entered[value.StringFixed(2)] = true
		}
	}
	for _, a := range c.reading.Amounts {
		if a.Kind == reading.Fee && a.Used() && a.Gross == c.tariff.Gross && len(a.Doubts) == 0 && !entered[a.Value] {
			entered[a.Value] = true
			c.say(dropped, []any{"fees"}, diag.Say("against.fee-missing", "name", a.Name, "value", a.Value, "place", draft.Where(a.Place)))
		}
	}
	for i, band := range c.tariff.Bands() {
		c.occurs(nil, "surcharge", []any{"surcharge", "bands", i, "per_m3"}, band.PerM3)
	}
	if c.tariff.Surcharge != nil {
		for i, pollutant := range c.tariff.Surcharge.Pollutants {
			c.occurs(nil, "surcharge", []any{"surcharge", "pollutants", i, "per_" + pollutant.MassUnit()}, pollutant.Rate)
		}
	}
}

func (c *comparison) occurs(g *tariff.Group, about string, path []any, price tariff.Price) {
	for i, value := range price {
		if c.byValue[value.String()] == nil && !value.IsZero() {
			c.found = append(c.found, check.Difference{
				Code: differs, Group: g, About: about, Period: periodOf(price, i), Path: append(slices.Clip(path), i),
				Message: diag.Say("against.value-not-found", "value", shown(value)),
			})
		}
	}
}

func periodOf(price tariff.Price, index int) int {
	if len(price) < 2 {
		return 0
	}
	return index + 1
}

func shown(value decimal.Decimal) string { return value.StringFixed(max(2, -value.Exponent())) }
