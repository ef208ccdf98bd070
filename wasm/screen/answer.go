package screen

import (
	"slices"
	"strconv"
	"strings"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// estimate answers the estimator's form. Unless the page has a place for notes by
// the amount, they all stand with the bill's lines.
func estimate(f *form, t *tariff.Tariff, known findings, notesByAmount bool) Reply {
	e := &estimator{form: f, area: tariff.InGmina{Tariff: t}, findings: known}
	priced, problems := e.price()
	e.refuse("problems", problems)
	e.show("after-bill", priced != nil)
	e.putText("hint-m3", e.useHint(priced))
	if priced == nil {
		e.putText("total-label", e.Say("estimator.correct"))
		for _, id := range [...]string{"total", "total-rates", "total-when", "total-notes", "bill", "advice"} {
			e.Parts[id] = ""
		}
		if e.groups.Main() != nil {
			e.putText("total-whose", e.Whose(e.groups, &e.found))
		}
		return e.Reply
	}
	e.putAmount(priced)
	byAmount, withLines := e.notes(priced.Bill, notesByAmount)
	if notesByAmount {
		var w markup.Writer
		e.Notes(&w, byAmount)
		e.put("total-notes", w.Done())
		byAmount = nil
	}
	if !e.brief || !e.folded {
		e.put("bill", e.explain(priced.Bill, byAmount, withLines))
	}
	if !e.brief {
		e.put("advice", e.advise(priced))
	}
	return e.Reply
}

func (e *estimator) putAmount(priced *advice.Case) {
	bill := priced.Bill
	label := e.BillLabel(bill)
	if e.supposed {
		label = e.ExampleLabel(bill, view.MainVolume(bill))
	}
	e.putText("total-label", label)
	e.putText("total", e.Total(number.Money(bill.Total)))
	e.putText("total-rates", e.rates(priced))
	e.putText("total-whose", e.Whose(bill.Groups, &e.found))
	e.putText("hint-persons", e.PersonsHint(bill))
	if e.Parts["total-when"] = ""; bill.Dated || bill.Span.From != advice.NearestDay(e.area, e.today) {
		e.putText("total-when", e.OtherDay(bill))
	}
}

func (e *estimator) rates(priced *advice.Case) string {
	month, year, known := priced.Rates()
	key := "estimator.rates"
	switch {
	case !known:
		return ""
	case priced.Bill.Groups.Seasonal():
		key = "estimator.rates_in_season" // one season's bill says little of a year
	case priced.Bill.Months == 1 && !priced.Bill.Dated:
		key = "answer.yearly"
	}
	return e.Say(key, "month", number.Money(month), "year", number.Money(year))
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

// notes returns those that change the meaning of the total, and those that explain it.
// The page's own notices on the tariff's standing today are not repeated beside them.
func (e *estimator) notes(bill *engine.Bill, besideNotices bool) (first, later []engine.Note) {
	if e.Values["use"] == byReadings && !e.supposed && !e.filled("from", "months") {
		first = append(first, engine.Note{Code: "readings_undated", Args: []string{"months", strconv.Itoa(bill.Months)}})
	}
	first = append(first, e.GroupNotes(&e.found, e.groups)...)
	if besideNotices {
		byAmount, withLines := view.SortNotes(e.area.Tariff, bill.Notes)
		if e.today > e.area.TermEnd() && e.area.InForce().Contains(e.today) {
			byAmount = slices.DeleteFunc(byAmount, func(note engine.Note) bool { return note.Code == engine.NoteLapsed })
		}
		return append(first, byAmount...), withLines
	}
	if !bill.Dated || e.today < bill.Area.Start { // else its dates show that it is past
		first = append(first, e.notInForce(bill.Area)...)
	}
	for _, note := range bill.Notes {
		if note.Code == engine.NoteRemark || note.Code == engine.NoteStartAssumed || note.Code == "shared_by_days" {
			later = append(later, note)
		} else {
			first = append(first, note)
		}
	}
	return first, later
}

// explain shows how the total comes about.
func (e *estimator) explain(bill *engine.Bill, before, after []engine.Note) markup.Fragment {
	var w markup.Writer
	e.Notes(&w, before)
	e.Itemised(&w, e.When(bill), e.Rows(bill))
	w.Open("dl", "class", "groups")
	for _, group := range bill.Groups {
		if group != nil {
			w.Element("dt", e.Say("service."+group.Service.String())).Element("dd", e.GroupName(group))
		}
	}
	w.Close()
	if volumes := e.Volumes(bill); volumes != "" {
		w.Element("p", volumes)
	}
	e.Notes(&w, after)
	return w.Done()
}

// advise shows how the total will or could change, and what it is made of.
func (e *estimator) advise(priced *advice.Case) markup.Fragment {
	var w markup.Writer
	e.Outlook(&w, priced)
	e.Savings(&w, priced)
	if priced.Bill.Total.IsPositive() {
		e.PartsChart(&w, priced.Bill)
	}
	return w.Done()
}
