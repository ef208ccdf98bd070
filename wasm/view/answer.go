package view

import (
	"slices"
	"strings"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// This file words what stands around the amount. The generator uses it for the
// answers that a page gives before the engine has loaded, so those read the same.

// BillLabel says what an amount is.
func (v *View) BillLabel(bill *engine.Bill) string {
	if bill.Groups.Main() == nil {
		return v.label(bill, "estimator.fees", "")
	}
	return v.label(bill, "estimator.bill", "")
}

// ExampleLabel is BillLabel for a reader who has given no use, and is shown that of
// a typical household.
func (v *View) ExampleLabel(bill *engine.Bill, m3 string) string {
	if tariff.Admits(bill.Groups.Main().Customers, tariff.Household) {
		return v.label(bill, "estimator.example", m3)
	}
	return v.label(bill, "estimator.example_use", m3)
}

func (v *View) label(bill *engine.Bill, key, m3 string) string {
	label := v.Say(key, "months", count(bill.Months), "m3", m3, "persons", count(advice.TypicalPersons))
	if bill.Area.Status == tariff.Archived {
		return v.Say("estimator.archived", "label", label)
	}
	return label
}

// Total writes the amount to pay, with plain spaces.
func (v *View) Total(amount string) string {
	return strings.ReplaceAll(v.Digits(amount), "\u00a0", " ") + " zł"
}

// Whose says for whom a bill is: the kind of customer, the services and the groups.
// The sewage group is named too where it is one of several that fit.
func (v *View) Whose(groups tariff.Pair, found *advice.Finding) string {
	main := groups.Main()
	if main == nil {
		return v.Say("answer.whose.neither")
	}
	name, key := main.Name.In(v.Lang), "answer.whose."+main.Service.String()
	if sewage := groups[tariff.Sewage]; sewage != nil && sewage != main {
		if key = "answer.whose.both"; len(found.Groups[tariff.Sewage]) != 1 && sewage.Name != main.Name {
			name = v.Say("answer.whose.two", "water", name, "sewage", sewage.Name.In(v.Lang))
		}
	}
	return v.Say(key, "name", strings.TrimSuffix(name, "."), "groups", PairSymbols(groups))
}

// OtherDay says which prices a bill is at, for one that is not at today's.
func (v *View) OtherDay(bill *engine.Bill) string {
	if bill.Dated {
		return v.Days(bill.Span.From.String(), bill.Span.To.String())
	}
	return v.Say("answer.period", "period", count(bill.Area.PeriodOn(bill.Span.From)))
}

// PersonsHint says what each person is taken to use, if the bill goes by persons.
func (v *View) PersonsHint(bill *engine.Bill) string {
	for _, note := range bill.Notes {
		if at := slices.Index(note.Args, "each"); at >= 0 && at%2 == 0 {
			return v.Say("answer.each", "each", note.Args[at+1])
		}
	}
	return ""
}

// GroupNotes says what is doubtful about the choice of a customer's groups.
func (v *View) GroupNotes(found *advice.Finding, groups tariff.Pair) []engine.Note {
	notes := v.FindingNotes(found)
	if found.Groups.Several() && groups == found.Groups.First() {
		notes = append(notes, engine.Note{Code: "several_groups"})
	}
	return notes
}

// workings are the codes of notes that explain the sum and cast no doubt on it.
var workings = []string{"typical_use", "norm", "own_norm", "shared_by_days", "shared_by_reading"}

// SortNotes parts a bill's notes into those that belong by its amount and those
// that belong with its lines. It leaves out what the tariff's page says anyway.
func SortNotes(t *tariff.Tariff, notes []engine.Note) (byAmount, withLines []engine.Note) {
	for _, note := range notes {
		remark := slices.IndexFunc(t.Remarks, func(r tariff.Remark) bool { return note.Code == engine.NoteRemark && r.Text == note.Text })
		switch {
		case remark >= 0 && OnWholeTariff(t.Remarks[remark]), note.Code == string(t.Status):
		case note.Code == engine.NoteStartAssumed && slices.Contains(note.Args, t.Start.String()):
		case remark >= 0, slices.Contains(workings, note.Code):
			withLines = append(withLines, note)
		default:
			byAmount = append(byAmount, note)
		}
	}
	return byAmount, withLines
}

// OnWholeTariff reports whether a remark touches every bill.
func OnWholeTariff(remark tariff.Remark) bool { return remark.About == "" || remark.About == "gminas" }

// MainVolume returns the cubic metres that a bill is for.
func MainVolume(bill *engine.Bill) string {
	return number.Format(bill.Use.Volumes[bill.Groups.Main().Service], 0)
}
