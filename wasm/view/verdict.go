package view

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/advice"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// Verdict says how an invoice relates to the estimate and, where it differs, why
// that may be or what to ask the utility.
func (v *View) Verdict(c *advice.Case, total decimal.Decimal) markup.Fragment {
	verdict, lawful := c.CheckInvoice(total), c.Lawful()
	args := append(v.verdictArgs(c, verdict), "low", number.Money(lawful.Low), "high", number.Money(lawful.High))
	difference, side := total.Sub(c.Bill.Total), "higher"
	if difference.IsNegative() {
		side = "lower"
	}
	args = append(args, "difference", number.Money(difference.Abs()), "side", side)

	var w markup.Writer
	w.Open("div", "class", "verdict"+markup.If(verdict.Lawful(), " lawful"), "data-verdict", verdict.Code)
	w.Element("p", v.Say("verdict."+verdict.Code, args...))
	switch {
	case verdict.Code == advice.WithinSplit && c.Request.M3.Valid && c.Bill.Reading.Day == 0 && len(c.Bill.Changes()) > 0:
		w.Element("p", v.Say("verdict.give_reading"))
	case verdict.Code == advice.Unexplained:
		w.Open("ul")
		for _, question := range [...]string{"group", "days", "use", "extras"} {
			w.Element("li", v.Say("verdict.ask_"+question))
		}
		if w.Close(); lawful.High.GreaterThan(lawful.Low) {
			w.Element("p", v.Say("verdict.range", args...))
		}
	}
	return w.Done()
}

func (v *View) verdictArgs(c *advice.Case, verdict advice.Verdict) []string {
	area := tariff.InGmina{Tariff: c.Tariff}
	switch verdict.Code {
	case advice.OtherPeriod:
		return []string{"period", count(verdict.Period), "from", area.FirstDayText(area.PeriodStart(verdict.Period))}
	case advice.OtherGroups:
		return []string{"groups", v.otherGroups(verdict.Groups, c.Bill.Groups)}
	case advice.OneService:
		return []string{"service", verdict.Groups.Main().Service.String()}
	case advice.WithFee:
		return []string{"fee", verdict.Fee.Name.In(v.Lang)}
	}
	return []string{"count", count(verdict.Count), "day", area.On(verdict.Day - 1).FirstDayText(verdict.Day)}
}
