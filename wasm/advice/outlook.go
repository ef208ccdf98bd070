package advice

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// TypicalPersons is the household of every example.
const TypicalPersons = 3

// NearestDay returns today if the area's own prices apply then, and otherwise the
// nearest day on which they do.
func NearestDay(area tariff.InGmina, today civil.Date) civil.Date {
	if area.Status == tariff.Archived {
		today = min(today, area.LastDay())
	}
	if handover := area.Handover(); handover != 0 {
		today = min(today, handover-1)
	}
	return max(today, area.Start)
}

// Case is a request and its bill.
type Case struct {
	Tariff  *tariff.Tariff
	Request engine.Request
	Bill    *engine.Bill
	Inexact bool // the groups are only the nearest to the customer
}

// reprice prices a changed request for as many months, or returns nil.
func (c *Case) reprice(request engine.Request) *engine.Bill {
	request.Months = c.Bill.Months
	bill, _ := engine.Price(c.Tariff, request)
	return bill
}

// Forecast is what the same use costs from some later day, without one-off fees.
type Forecast struct {
	tariff.Change
	Area       tariff.InGmina      // in force on the day before
	Total      decimal.NullDecimal // absent where pricing that day needs more answers
	Difference decimal.Decimal     // from the case's own bill
}

// Outlook returns the next few days on which the same use gets another total.
func (c *Case) Outlook() (forecasts []Forecast) {
	const most = 3
	request, own := c.Request, c.Bill
	request.Fees = nil
	if len(c.Request.Fees) > 0 {
		own = c.reprice(request)
	}
	last := own
	if c.Bill.Dated {
		last = c.reprice(request.OnDay(c.Bill.Span.To))
	}
	if own == nil || last == nil {
		return nil
	}
	for changes := laterChanges(last); len(changes) > 0 && len(forecasts) < most; {
		forecast := Forecast{Change: changes[0], Area: last.Area}
		next := c.reprice(request.OnDay(forecast.Day))
		if next == nil {
			return append(forecasts, forecast)
		}
		if !next.Total.Equal(last.Total) {
			forecast.Total, forecast.Difference = decimal.NewNullDecimal(next.Total), next.Total.Sub(own.Total)
			forecasts = append(forecasts, forecast)
		}
		if changes = changes[1:]; next.Area != last.Area {
			changes = laterChanges(next)
		}
		last = next
	}
	return forecasts
}

// laterChanges lists the changes after a one-day bill, up to its tariff's handover.
func laterChanges(bill *engine.Bill) []tariff.Change {
	const yearsAhead = 5
	area, day := bill.Area, bill.Span.To
	span := civil.Span{From: day, To: day.AddMonths(12 * yearsAhead)}
	if area.Status == tariff.Archived {
		span.To = area.TermEnd()
	}
	changes := area.Changes(bill.Groups, span)
	if handover := area.Handover(); handover != 0 {
		changes = append(changes, tariff.Change{Day: handover, Causes: []tariff.Cause{tariff.NewTariff}})
	}
	return changes
}
