package screen

import (
	"maps"
	"slices"
	"strings"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

// estimator is the form that prices a resident's bill.
type estimator struct {
	*form
	area     tariff.Area
	groups   tariff.Pair
	found    advice.Finding
	findings findings
	supposed bool // no use was given, so the bill is an example
}

// price settles the form and prices it, or says why it cannot.
func (e *estimator) price() (*advice.Case, []engine.Problem) {
	e.spreadFees()
	if e.changed != "" {
		e.dropUncorrectable()
	}
	e.settleTime()
	e.settleGroups()
	fields := e.settleUse()
	e.settleNextGroups(fields)
	e.Address = maps.Clone(fields)
	if e.feesAlone() && fields["fee"] == "" {
		return nil, e.quantityMissing()
	}
	e.supposed = !e.feesAlone() && supposeUse(fields)
	if !e.filled("on", "period", "from", "to") {
		fields["on"] = advice.NearestDay(e.area, e.today).String()
	}
	e.Link = fields
	reader := engine.FieldReader{Fields: fields}
	request := reader.Request()
	if reader.Problems != nil {
		return nil, reader.Problems
	}
	bill, err := engine.Price(e.area.Tariff, request)
	if err != nil {
		return nil, problemOf(err)
	}
	e.hideNeedlessReadings(bill)
	return &advice.Case{Tariff: e.area.Tariff, Request: request, Bill: bill, Inexact: e.found.Inexact}, nil
}

// dropUncorrectable forgets those slips in an address that no control can undo.
func (e *estimator) dropUncorrectable() {
	t, reader := e.area.Tariff, engine.FieldReader{Fields: e.Values}
	if engine.FindGmina(t, reader.Text("gmina")) < 0 {
		e.clear("gmina")
	}
	for _, service := range tariff.Services {
		if len(t.Groups[service]) == 0 {
			e.clear(service.String())
		}
	}
	var fees []string
	for _, fee := range t.Fees {
		if !fee.ByQuantity() && slices.ContainsFunc(reader.List("fee"), func(id string) bool { return strings.EqualFold(id, fee.ID) }) {
			fees = append(fees, fee.ID)
		}
	}
	e.Values["fee"] = strings.Join(fees, ",")
}

// checkInvoice answers apart from the estimator, as it may try hundreds of bills.
func checkInvoice(f *form, t *tariff.Tariff) Reply {
	const field, part = "invoice-total", "verdict"
	reader := engine.FieldReader{Fields: f.Values}
	total := reader.Quantity(field, 1_000_000_000)
	e := &estimator{form: newForm(f.View, Event{Fields: f.Values, Today: f.today}), area: tariff.Area{Tariff: t}, findings: findings{}}
	priced, _ := e.price()
	switch {
	case !total.Valid || priced == nil:
		f.refuse(part, reader.Problems)
	case e.supposed:
		f.put(part, new(markup.Writer).Element("p", f.Say("verdict.use_first"), "class", "verdict").Done())
	default:
		f.put(part, f.Verdict(priced, total.Decimal))
	}
	return f.Reply
}
