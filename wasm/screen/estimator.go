package screen

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// estimator is the form that prices a resident's bill.
type estimator struct {
	*form
	area     tariff.Area
	groups   tariff.Pair
	found    advice.Finding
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
	return &advice.Case{Tariff: e.area.Tariff, Request: request, Bill: bill}, nil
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

func estimate(f *form, t *tariff.Tariff) Reply {
	e := &estimator{form: f, area: tariff.Area{Tariff: t}}
	priced, problems := e.price()
	e.refuse("problems", problems)
	e.show("after-bill", priced != nil)
	e.putText("hint-m3", e.useHint(priced))
	if priced == nil {
		e.putText("total-label", e.Say("estimator.correct"))
		e.Parts["total"], e.Parts["total-rates"], e.Parts["bill"], e.Parts["advice"] = "", "", "", ""
		return e.Reply
	}
	bill := priced.Bill
	label, m3 := "estimator.fees", ""
	if main := bill.Groups.Main(); main != nil {
		label, m3 = "estimator.bill", number.Format(bill.Use.Volumes[main.Service], 0)
	}
	if e.supposed && tariff.Admits(bill.Groups.Main().Customers, tariff.Household) {
		label = "estimator.example"
	} else if e.supposed {
		label = "estimator.example_use"
	}
	label = e.Say(label, "months", strconv.Itoa(bill.Months), "m3", m3, "persons", strconv.Itoa(advice.TypicalPersons))
	if bill.Area.Status == tariff.Archived {
		label = e.Say("estimator.archived", "label", label)
	}
	e.putText("total-label", label)
	e.putText("total", strings.ReplaceAll(e.Money(bill.Total), "\u00a0", " "))
	e.putText("total-rates", e.rates(priced))
	if e.put("bill", e.explain(bill)); !e.brief {
		e.put("advice", e.advise(priced))
	}
	return e.Reply
}

func (e *estimator) rates(priced *advice.Case) string {
	month, year, known := priced.Rates()
	key := "estimator.rates"
	if priced.Bill.Groups.Seasonal() {
		key = "estimator.rates_in_season" // one season's bill says little of a year
	}
	return markup.If(known, e.Say(key, "month", number.Money(month), "year", number.Money(year)))
}

func (e *estimator) useHint(priced *advice.Case) string {
	switch faulty := strings.ToLower(e.Values["faulty"]); {
	case slices.Contains(engine.FaultyMethods, faulty):
		return e.Say("estimator.hint_" + faulty)
	case priced == nil:
		return e.Say("estimator.hint")
	}
	return e.Say("estimator.hint_months", "months", strconv.Itoa(priced.Bill.Months))
}

// explain shows how the total comes about.
func (e *estimator) explain(bill *engine.Bill) markup.Fragment {
	// What changes the meaning of the total comes before the lines.
	var first, later []engine.Note
	for _, note := range append(e.ownNotes(bill), bill.Notes...) {
		if note.Code == engine.NoteRemark || note.Code == engine.NoteStartAssumed || note.Code == "shared_by_days" {
			later = append(later, note)
		} else {
			first = append(first, note)
		}
	}
	var w markup.Writer
	e.Notes(&w, first)
	w.Open("dl", "class", "groups")
	for _, group := range bill.Groups {
		if group != nil {
			w.Element("dt", e.Say("service."+group.Service.String())).Element("dd", e.GroupName(group))
		}
	}
	w.Close()
	e.Itemised(&w, e.When(bill), e.Rows(bill))
	if volumes := e.Volumes(bill); volumes != "" {
		w.Element("p", volumes)
	}
	e.Notes(&w, later)
	return w.Done()
}

// advise shows what the total is made of, and how it will or could change.
func (e *estimator) advise(priced *advice.Case) markup.Fragment {
	var w markup.Writer
	if priced.Bill.Total.IsPositive() {
		e.PartsChart(&w, priced.Bill)
	}
	e.Outlook(&w, priced)
	e.Savings(&w, priced)
	return w.Done()
}

// ownNotes are those that the engine cannot give, as it knows neither the answers
// nor the date.
func (e *estimator) ownNotes(bill *engine.Bill) (notes []engine.Note) {
	if e.Values["use"] == byReadings && !e.supposed && !e.filled("from", "months") {
		notes = append(notes, engine.Note{Code: "readings_undated", Args: []string{"months", strconv.Itoa(bill.Months)}})
	}
	notes = append(notes, e.FindingNotes(&e.found)...)
	if bill.Dated && e.today >= bill.Area.Start { // its dates show that it is past
		return notes
	}
	return append(notes, e.notInForce(bill.Area)...)
}

// checkInvoice answers apart from the estimator, as it may try hundreds of bills.
func checkInvoice(f *form, t *tariff.Tariff) Reply {
	const field, part = "invoice-total", "verdict"
	reader := engine.FieldReader{Fields: f.Values}
	total := reader.Quantity(field, 1_000_000_000)
	e := &estimator{form: newForm(f.View, Event{Fields: f.Values, Today: f.today}), area: tariff.Area{Tariff: t}}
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
