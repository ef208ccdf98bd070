package view

import (
	"taryfy/wasm/advice"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// Outlook says what the same use costs after the next changes.
func (v *View) Outlook(w *markup.Writer, c *advice.Case) {
	forecasts := c.Outlook()
	if forecasts == nil && c.Bill.Area.Status == tariff.Archived {
		return // to say that no change is known would pass its prices off as current
	}
	w.Element("h3", v.Say("outlook.title"))
	if forecasts == nil {
		w.Element("p", v.Say("outlook.none"))
		return
	}
	w.Open("ul", "class", "plain")
	for _, forecast := range forecasts {
		key := "outlook.unpriced"
		if forecast.Total.Valid {
			key = [...]string{"outlook.less", "outlook.same", "outlook.more"}[forecast.Difference.Sign()+1]
		}
		w.Open("li").Text(v.Say(key, "day", forecast.Area.FirstDayText(forecast.Day), "causes", v.Causes(forecast.Causes),
			"total", number.Money(forecast.Total.Decimal), "difference", number.Money(forecast.Difference.Abs())))
		if forecast.Causes[0] == tariff.NewTariff {
			w.Text(" ").Element("a", v.Say("tariff.see_next"), "href", v.Home+TariffPath(forecast.Area.Place().Next.ID))
		} else if forecast.Day > forecast.Area.TermEnd() {
			w.Text(" " + v.Say("flag.lapsed.means"))
		}
		w.Close()
	}
	w.Close()
}

// Savings says what a garden meter or an e-invoice would take off the bill.
func (v *View) Savings(w *markup.Writer, c *advice.Case) {
	var tips []string
	if groups, saving, ok := c.ElectronicInvoice(); ok {
		tips = append(tips, v.Say("saving.invoice", "amount", number.Money(saving), "groups", v.otherGroups(groups, c.Bill.Groups)))
	}
	if saving, ok := c.Garden(); ok {
		key := "saving.garden"
		if saving.Supposed {
			key += "_supposed"
		}
		if !saving.Amount.IsPositive() {
			key += "_none"
		}
		tips = append(tips, v.Say(key, "m3", saving.M3.String(), "amount", number.Money(saving.Amount.Abs())))
	}
	if tips == nil {
		return
	}
	w.Element("h3", v.Say("saving.title")).Open("ul", "class", "plain")
	for _, tip := range tips {
		w.Element("li", tip)
	}
	w.Close()
}

// otherGroups names those of the groups that are not the customer's own. The name
// may hold a condition that the traits lack.
func (v *View) otherGroups(groups, own tariff.Pair) (names string) {
	for service, group := range groups {
		if group != nil && group != own[service] {
			names += markup.If(names != "", "; ") + v.GroupName(group)
		}
	}
	return names
}

// PairSymbols lists the symbols of a customer's groups.
func PairSymbols(groups tariff.Pair) (symbols string) {
	for _, group := range groups {
		if group != nil {
			symbols = join(symbols, GroupSymbol(group))
		}
	}
	return symbols
}
