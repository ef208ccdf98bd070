package engine

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/number"
)

// Reading is what a meter showed on the day of a price change.
type Reading struct {
	Day           civil.Date      // the first day at the new price; 0 where there was no reading
	Before, After decimal.Decimal // the use on each side
}

// sharer returns the part of a quantity that falls on some days of a longer span.
type sharer func(quantity decimal.Decimal, part, whole civil.Span) decimal.Decimal

func byDays(quantity decimal.Decimal, part, whole civil.Span) decimal.Decimal {
	return Scale(quantity, part.Days(), whole.Days())
}

// sharerOf returns how a line's quantity is shared: water and sewage by the
// reading, if there is one, and all else by days.
func (p *pricer) sharerOf(line *Line) sharer {
	if p.bill.Reading.Day == 0 || !line.Metered() {
		return byDays
	}
	return func(quantity decimal.Decimal, part, whole civil.Span) decimal.Decimal {
		all := p.bill.weight(whole)
		if part == whole || all.IsZero() {
			return byDays(quantity, part, whole)
		}
		return quantity.Mul(p.bill.weight(part)).DivRound(all, 3)
	}
}

// weight is proportional to the use in some of the bill's days, taken as even on
// each side of the reading. It is not divided, so that it stays exact.
func (b *Bill) weight(span civil.Span) decimal.Decimal {
	day := b.Reading.Day
	before := max(0, int(min(span.To+1, day)-span.From))
	after := span.Days() - before
	daysBefore := int(day - b.Span.From)
	daysAfter := b.Span.Days() - daysBefore
	return b.Reading.Before.Mul(number.Int(before * daysAfter)).Add(b.Reading.After.Mul(number.Int(after * daysBefore)))
}

// share returns one part of a quantity shared among adjoining spans. The last
// takes the remainder, and rounding never takes more than is left.
func (scale sharer) share(quantity decimal.Decimal, spans []civil.Span, index int) decimal.Decimal {
	whole := civil.Span{From: spans[0].From, To: spans[len(spans)-1].To}
	left := quantity
	for i, span := range spans[:len(spans)-1] {
		part := decimal.Min(left, scale(quantity, span, whole))
		if i == index {
			return part
		}
		left = left.Sub(part)
	}
	return left
}

// Changes returns the days within the bill on which a cubic metre gets another
// price or subsidy, in order.
func (b *Bill) Changes() (days []civil.Date) {
	for i := range b.Lines {
		if line := &b.Lines[i]; line.Metered() && line.Span.From != 0 {
			days = append(days, line.Span.From, line.Span.To+1)
		}
	}
	days = slices.DeleteFunc(days, func(day civil.Date) bool { return day == b.Span.From || day > b.Span.To })
	slices.Sort(days)
	return slices.Compact(days)
}

// followReading prices the lines again, with the use shared as the meter showed.
func (p *pricer) followReading() error {
	request, bill := p.request, p.bill
	changes := bill.Changes()
	if len(changes) == 0 {
		p.note("reading_needless")
		return nil
	}
	day := changes[0]
	if request.ChangeOn != 0 {
		day = request.ChangeOn
	}
	if !slices.Contains(changes, day) {
		days := make([]string, len(changes))
		for i, change := range changes {
			days[i] = change.String()
		}
		return refusal("change-on", "no_change_on_day", "days", strings.Join(days, ", "))
	}
	before := request.BeforeM3.Decimal
	bill.Reading = Reading{day, before, request.M3.Decimal.Sub(before)}
	err := p.addLines()
	bill.Notes = slices.DeleteFunc(bill.Notes, note("shared_by_days").equal)
	p.note("shared_by_reading", "day", bill.Area.On(day).FirstDayText(day), "before", before.String(), "after", bill.Reading.After.String())
	return err
}
