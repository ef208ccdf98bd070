package cli

import (
	"cmp"
	"slices"

	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// billJSON is read by other programs: add keys, but change none.
type billJSON struct {
	Tariff      string     `json:"tariff"`
	WaterGroup  *string    `json:"water_group"`
	SewageGroup *string    `json:"sewage_group"`
	On          *string    `json:"on"`
	From        *string    `json:"from"`
	To          *string    `json:"to"`
	Months      int        `json:"months"`
	Lines       []lineJSON `json:"lines"`
	Taxes       []taxJSON  `json:"taxes"`
	Net         string     `json:"net"`
	VAT         string     `json:"vat"`
	AfterVAT    string     `json:"after_vat"`
	Total       string     `json:"total"`
	Notes       []noteJSON `json:"notes"`
	Assumed     []string   `json:"assumed"`
}

type lineJSON struct {
	Kind      string   `json:"kind"`
	Label     string   `json:"label"`
	Service   *string  `json:"service"`
	Group     *string  `json:"group"`
	Charge    *string  `json:"charge"`
	Block     *int     `json:"block"`
	Fee       *string  `json:"fee"`
	From      *string  `json:"from"`
	To        *string  `json:"to"`
	Quantity  string   `json:"quantity"`
	UnitPrice string   `json:"unit_price"`
	Amount    string   `json:"amount"`
	Prices    string   `json:"prices"`
	VATRate   string   `json:"vat_rate"`
	Unit      *string  `json:"unit"`
	Assumed   []string `json:"assumed"`
}

type taxJSON struct {
	Rate   string `json:"rate"`
	Prices string `json:"prices"`
	Net    string `json:"net"`
	VAT    string `json:"vat"`
}

func newBillJSON(v *view.View, request *engine.Request, bill *engine.Bill) billJSON {
	groups := bill.Groups.IDs()
	result := billJSON{
		Tariff: bill.Area.ID, WaterGroup: orNull(groups[tariff.Water]), SewageGroup: orNull(groups[tariff.Sewage]),
		Months: bill.Months, Lines: []lineJSON{}, Taxes: []taxJSON{}, Notes: notesJSON(v, bill.Notes),
		Net: number.Money(bill.Net), VAT: number.Money(bill.VAT), AfterVAT: number.Money(bill.AfterVAT), Total: number.Money(bill.Total),
	}
	if bill.Dated {
		result.From, result.To = new(bill.Span.From.String()), new(bill.Span.To.String())
	} else {
		result.On = new(bill.Span.From.String())
	}
	main := bill.Groups.Main()
	monthsAssumed, totalAssumed := request.Months == 0 && !bill.Dated && main != nil && main.BillingMonths == 0, false
	for i := range bill.Lines {
		line := newLineJSON(v, &bill.Lines[i])
		line.Assumed = assumedInLine(bill, &bill.Lines[i], monthsAssumed)
		result.Lines = append(result.Lines, line)
		totalAssumed = totalAssumed || slices.Contains(line.Assumed, "amount")
	}
	result.Assumed = keysThatHold(map[string]bool{
		"on": request.Period > 0 && bill.Area.Assumed(bill.Span.From), "months": monthsAssumed, "total": totalAssumed,
	})
	for _, tax := range bill.Taxes {
		result.Taxes = append(result.Taxes, taxJSON{tax.Percent.String(), tariff.Stated(tax.Gross), number.Money(tax.Net), number.Money(tax.VAT)})
	}
	return result
}

func newLineJSON(v *view.View, line *engine.Line) lineJSON {
	result := lineJSON{
		Kind: "charge", Label: v.LineLabel(line), Block: orNull(line.Block),
		From: orNull(line.Span.From.String()), To: orNull(line.Span.To.String()),
		Quantity: line.Quantity.String(), UnitPrice: number.Money(line.UnitPrice), Amount: number.Money(line.Amount),
		Prices: tariff.Stated(line.Gross), VATRate: line.VAT.String(),
	}
	if line.Fee != nil {
		result.Kind, result.Fee, result.Unit = "fee", &line.Fee.ID, orNull(line.Fee.Unit.In(v.Lang))
		return result
	}
	if line.Metered() {
		result.Unit = new("m³")
	}
	if line.Subsidy != nil {
		result.Kind = "subsidy"
	}
	result.Service, result.Group, result.Charge = new(line.Group.Service.String()), &line.Group.ID, new(line.Charge.String())
	return result
}

// assumedInLine lists the keys of a line whose values nobody gave or stated.
func assumedInLine(bill *engine.Bill, line *engine.Line, monthsAssumed bool) []string {
	from, to := line.Span.From, line.Span.To
	assumed := map[string]bool{
		"from": from > bill.Span.From && bill.Area.On(from).Assumed(from),
		"to":   to != 0 && to < bill.Span.To && bill.Area.On(to).Assumed(to+1),
	}
	last := cmp.Or(to, bill.Span.To)
	if line.Fee != nil && !line.Fee.ByQuantity() {
		last = bill.Span.From
	}
	assumed["unit_price"] = line.Subsidy == nil && last > bill.Area.On(last).TermEnd()
	switch shared := from != 0; {
	case line.Metered():
		byMeter := bill.Reading.Day != 0 && len(bill.Changes()) == 1 && bill.Use.Garden.IsZero() &&
			bill.Use.Volumes[line.Group.Service].Equal(bill.Reading.Before.Add(bill.Reading.After))
		assumed["quantity"] = bill.Assumes(engine.AssumedUse) || shared && !byMeter
	default:
		assumed["quantity"] = shared || monthsAssumed && line.Fee == nil
	}
	assumed["amount"] = assumed["quantity"] || assumed["unit_price"]
	return keysThatHold(assumed)
}
