package advice

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// Range is the totals from Low to High, both included.
type Range struct{ Low, High decimal.Decimal }

// Holds reports whether the total is in the range.
func (r Range) Holds(total decimal.Decimal) bool {
	return !total.LessThan(r.Low) && !total.GreaterThan(r.High)
}

// with widens the range to all that the lines may come to.
func (r Range) with(lines []engine.Line) Range {
	for _, way := range vatMethods {
		total := way.total(lines)
		r = Range{decimal.Min(r.Low, total), decimal.Max(r.High, total)}
	}
	return r
}

// Lawful returns the range in which an invoice for this bill may lie. VAT may be
// worked out in several ways, and the use may fall on either side of a price change
// unless a reading says where it did (§ 17 of the tariff regulation).
func (c *Case) Lawful() Range {
	bill := c.Bill
	lawful := Range{bill.Total, bill.Total}.with(bill.Lines)
	days := priceDays(bill)
	if len(days) == 1 {
		return lawful
	}
	request := c.Request
	request.Fees = nil
	var daily []*engine.Bill
	for _, day := range days {
		if priced := c.reprice(request.OnDay(day)); priced != nil {
			daily = append(daily, priced)
		}
	}
	for _, dearest := range [...]bool{false, true} {
		lawful = lawful.with(c.extreme(daily, dearest))
	}
	for _, lopsided := range c.lopsided() {
		lawful = lawful.with(lopsided.Lines)
	}
	// Each part of a split item is rounded on its own.
	rounding := number.FromHundredths(int64(len(bill.Lines)+1) / 2)
	return Range{decimal.Max(lawful.Low.Sub(rounding), decimal.Zero), lawful.High.Add(rounding)}
}

// lopsided returns a bill in blocks with all its use before, or after, each change.
// Where the bounds change too, that overfills them as no single day's prices would.
func (c *Case) lopsided() (bills []*engine.Bill) {
	request := c.Request
	if request.BeforeM3.Valid || !slices.ContainsFunc(c.Bill.Lines, func(line engine.Line) bool { return line.Block > 0 }) {
		return nil
	}
	for _, request.ChangeOn = range c.Bill.Changes() {
		for _, request.BeforeM3 = range [...]decimal.NullDecimal{{Valid: true}, request.M3} {
			if bill := c.reprice(request); bill != nil {
				bills = append(bills, bill)
			}
		}
	}
	return bills
}

// priceDays returns the bill's first day, and each on which one of its lines changes.
func priceDays(bill *engine.Bill) []civil.Date {
	days := []civil.Date{bill.Span.From}
	for i := range bill.Lines {
		if span := bill.Lines[i].Span; span.From != 0 {
			days = append(days, span.From, span.To+1)
		}
	}
	slices.Sort(days)
	return slices.DeleteFunc(slices.Compact(days), func(day civil.Date) bool { return day > bill.Span.To })
}

// The quantities of a bill that can fall on its days independently of each other.
const (
	waterMeter = iota
	sewageMeter
	standing
	feeQuantities
	quantityKinds
)

func (c *Case) kindOf(line *engine.Line) int {
	switch {
	case line.Fee != nil:
		return feeQuantities
	case !line.Metered():
		return standing
	case line.Group.Service == tariff.Sewage && c.Bill.Groups[tariff.Water] != nil && (c.Request.SewageM3.Valid || c.Bill.Use.Garden.IsPositive()):
		return sewageMeter
	}
	return waterMeter
}

// extreme returns the lines of a bill in which each quantity falls on its cheapest
// or its dearest day, given the whole bill at each day's prices.
func (c *Case) extreme(daily []*engine.Bill, dearest bool) (lines []engine.Line) {
	for _, line := range c.Bill.Lines {
		if line.Fee != nil && !line.Fee.ByQuantity() {
			lines = append(lines, line)
		}
	}
	reading := c.Bill.Reading
	use := reading.Before.Add(reading.After)
	change := slices.IndexFunc(daily, func(b *engine.Bill) bool { return b.Span.From == reading.Day })
	for kind := range quantityKinds {
		if kind != waterMeter || change < 1 || use.IsZero() {
			lines = append(lines, c.extremeOf(kind, daily, dearest)...)
			continue
		}
		lines = append(lines, scaled(c.extremeOf(kind, daily[:change], dearest), reading.Before, use)...)
		lines = append(lines, scaled(c.extremeOf(kind, daily[change:], dearest), reading.After, use)...)
	}
	return lines
}

func (c *Case) extremeOf(kind int, daily []*engine.Bill, dearest bool) (best []engine.Line) {
	for i, bill := range daily {
		lines := slices.DeleteFunc(slices.Clone(bill.Lines), func(line engine.Line) bool { return c.kindOf(&line) != kind })
		if i == 0 || engine.TotalOf(lines).GreaterThan(engine.TotalOf(best)) == dearest {
			best = lines
		}
	}
	return best
}

func scaled(lines []engine.Line, part, whole decimal.Decimal) []engine.Line {
	for i := range lines {
		line := &lines[i]
		line.Quantity = line.Quantity.Mul(part).DivRound(whole, 3)
		line.Amount = number.RoundedProduct(line.Quantity, line.UnitPrice, 0)
	}
	return lines
}
