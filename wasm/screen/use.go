package screen

import (
	"slices"
	"strconv"
	"strings"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// The ways of giving use, which are the values of the field "use".
const (
	byVolume   = "m3"
	byReadings = "readings"
	byPersons  = "persons"
)

// regrouped reports whether the event may have moved the customer to other groups.
func (e *estimator) regrouped() bool {
	return slices.Contains(advice.Topics[:], e.changed) || e.changed == "water" || e.changed == "sewage" ||
		e.changed == "gmina" || strings.HasPrefix(e.changed, view.PickPrefix)
}

// settleWay picks the way of giving use.
func (e *estimator) settleWay(unmetered bool) string {
	way := e.Values["use"]
	switch {
	case e.regrouped() && unmetered:
		way = byPersons
	case e.regrouped() && way == byPersons && !e.filled("persons") && e.filled("m3"):
		way = byVolume // back from a group with no meter
	case way == byVolume || way == byReadings || way == byPersons:
	case e.filled("reading-from", "reading-to"):
		way = byReadings
	case !e.filled("m3") && (e.filled("persons", "norm") || unmetered):
		way = byPersons
	default:
		way = byVolume
	}
	e.Values["use"] = way
	return way
}

// settleUse shows the fields that go with the way of giving use, and returns those of the bill.
func (e *estimator) settleUse() engine.Fields {
	main, water := e.groups.Main(), e.groups[tariff.Water]
	onNorms := main != nil && main.OnNorms()
	unmetered := onNorms || e.Values[advice.Metering] == tariff.Norms
	way := e.settleWay(unmetered)
	asked := []string{"gmina", "water", "sewage", "months", "on", "period", "from", "to", "fee"}
	if e.found.Inexact || e.feesAlone() || unmetered != onNorms { // the groups alone would not bring these answers back
		asked = append(asked, advice.Topics[:]...)
	}
	ask := func(field string, shown bool) {
		shown = shown && !e.feesAlone()
		if e.show("field-"+field, shown); shown {
			asked = append(asked, field)
		}
	}
	// A field that has no bearing on new groups is emptied; one from an address stays.
	offer := func(field string, bears, shown bool) {
		if !bears && e.regrouped() {
			e.clear(field)
		}
		ask(field, shown && (bears || e.filled(field) || e.changed == field))
	}
	meterCharged := e.groups.Any(func(g *tariff.Group) bool {
		return g.Prices[tariff.MeterPerMonth] != nil || g.Prices[tariff.MeterPerBill] != nil
	})
	if e.changed == "garden-m3" && meterCharged && e.filled("garden-m3") && !e.filled("extra-meters") {
		e.Values["extra-meters"] = "1"
	}
	ask("m3", way == byVolume)
	ask("faulty", way == byVolume)
	ask("reading-from", way == byReadings)
	ask("reading-to", way == byReadings)
	ask("persons", way == byPersons || e.groups.Any(perPerson) || successorPerPerson(e.area.Tariff))
	offer("norm", unmetered || main != nil && tariff.Admits(main.Metering, tariff.Norms), way == byPersons)
	offer("garden-m3", water != nil && !unmetered, true)
	offer("sewage-m3", water != nil && e.groups[tariff.Sewage] != nil, true)
	offer("extra-meters", meterCharged, true)
	dated := e.filled("from") && e.filled("to")
	ask("m3-before", dated && way == byVolume && !e.filled("faulty"))
	ask("reading-change", dated && way == byReadings)
	ask("change-on", dated && (way == byVolume && e.filled("m3-before") || way == byReadings && e.filled("reading-change")))
	fields := e.only(asked...)
	e.gatherFees(fields)
	return fields
}

// hideNeedlessReadings hides the empty fields of a price change that the bill lacks.
func (e *estimator) hideNeedlessReadings(bill *engine.Bill) {
	changes := len(bill.Changes())
	for field, least := range map[string]int{"m3-before": 1, "reading-change": 1, "change-on": 2} {
		if changes < least && !e.filled(field) {
			e.show("field-"+field, false)
		}
	}
}

func perPerson(group *tariff.Group) bool { return group.BlocksPerPerson }

// successorPerPerson reports whether a bill that runs on may need the number of people.
func successorPerPerson(t *tariff.Tariff) bool {
	var seen *tariff.Tariff
	for i := range t.Gminas {
		if next := t.Gminas[i].Next.Tariff; next != nil && next != seen {
			if seen = next; slices.ContainsFunc(next.AllGroups(), perPerson) || successorPerPerson(next) {
				return true
			}
		}
	}
	return false
}

// settleTime keeps the last of the three ways of saying when.
func (e *estimator) settleTime() {
	if !e.filled(e.changed) {
		return
	}
	switch e.changed {
	case "period":
		e.clear("on", "from", "to")
	case "on":
		e.clear("period", "from", "to")
	case "from", "to":
		e.clear("period", "on")
	}
}

// supposeUse fills in a typical household where no use was given.
func supposeUse(fields engine.Fields) (supposed bool) {
	given := fields["m3"] + fields["reading-from"] + fields["reading-to"] + fields["persons"] + fields["faulty"]
	if given != "" || fields["water"] == "" && fields["sewage-m3"] != "" {
		return false
	}
	fields["persons"] = strconv.Itoa(advice.TypicalPersons)
	return true
}
