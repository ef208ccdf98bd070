package screen

import (
	"strings"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

// priceSurcharge is the calculator for industrial sewage.
func priceSurcharge(f *form, t *tariff.Tariff) Reply {
	const part = "surcharge-result"
	if t.Surcharge != nil && t.Surcharge.Percent && !f.filled("sewage") {
		for _, group := range t.Groups[tariff.Sewage] {
			if !f.filled("sewage") && tariff.Admits(t.Surcharge.Groups, group.ID) {
				f.Values["sewage"] = group.ID
			}
		}
	}
	reader := engine.FieldReader{Fields: f.Values}
	request := reader.SurchargeRequest()
	if reader.Problems != nil {
		f.refuse(part, reader.Problems)
		return f.Reply
	}
	area := longestInForce(t)
	if request.Period == 0 && request.On == 0 {
		request.On = advice.NearestDay(area, f.today)
	}
	var w markup.Writer
	bill, err := engine.PriceSurcharge(t, request)
	switch problems := problemOf(err); {
	case problems == nil:
		w.Open("ul", "class", "plain")
		for _, sentence := range f.Findings(bill) {
			w.Element("li", sentence)
		}
		w.Close()
		f.Itemised(&w, f.Say("surcharge.when", "day", area.FirstDayText(bill.Day)), f.SurchargeRows(bill))
		f.Notes(&w, append(f.notInForce(area), bill.Notes...))
	case strings.HasSuffix(problems[0].Code, "_missing"): // not a fault: the form is not filled in yet
		w.Element("p", f.Note(problems[0].Note))
	default:
		f.refuse(part, problems)
		return f.Reply
	}
	f.put(part, w.Done())
	return f.Reply
}

// longestInForce returns the gmina that keeps the tariff longest, as the
// calculator does not ask for one.
func longestInForce(t *tariff.Tariff) tariff.InGmina {
	longest := tariff.InGmina{Tariff: t}
	for i := range t.Gminas {
		if area := (tariff.InGmina{Tariff: t, Gmina: i}); longest.Handover() != 0 && area.InForce().Contains(longest.Handover()) {
			longest = area
		}
	}
	return longest
}
