package advice

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/engine"
)

// Rates returns what the bill comes to in a month and in a year. Use measured between
// two dates is scaled by days, as a bill's months are rounded.
func (c *Case) Rates() (month, year decimal.Decimal, ok bool) {
	const daysInYear, monthsInYear = 365, 12
	bill := c.Bill
	if bill.Groups.Main() == nil { // fees alone cover no stated time
		return month, year, false
	}
	if request := c.Request.OnDay(bill.Span.To); bill.Dated && request.Faulty == "" {
		for _, volume := range []*decimal.NullDecimal{&request.M3, &request.GardenM3, &request.SewageM3} {
			volume.Decimal = engine.Scale(volume.Decimal, daysInYear, bill.Span.Days())
		}
		request.Fees, request.Quantities = nil, slices.Clone(request.Quantities)
		for i := range request.Quantities {
			request.Quantities[i].Quantity = engine.Scale(request.Quantities[i].Quantity, daysInYear, bill.Span.Days())
		}
		request.Months = monthsInYear
		if bill, _ = engine.Price(c.Tariff, request); bill == nil {
			return month, year, false
		}
	}
	return bill.Per(1), bill.Per(monthsInYear), true
}
