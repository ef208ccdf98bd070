package screen

import (
	"slices"
	"strings"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// spreadFees gives each quantity in an address (fee=ID=QUANTITY) to its own field.
func (e *estimator) spreadFees() {
	var others []string
	for _, entry := range engine.FeeEntries(e.Values["fee"]) {
		id, quantity, _ := strings.Cut(entry, "=")
		if fee := engine.FindFee(e.area.Tariff, id); fee != nil && fee.ByQuantity() && quantity != "" && !e.filled(engine.FeePrefix+fee.ID) {
			e.Values[engine.FeePrefix+fee.ID] = quantity
		} else {
			others = append(others, entry)
		}
	}
	if e.filled("fee") {
		e.Values["fee"] = strings.Join(others, ",")
	}
}

// gatherFees puts the quantities into the bill's field "fee", as an address has them.
func (e *estimator) gatherFees(fields engine.Fields) {
	for _, fee := range e.area.Fees {
		field := engine.FeePrefix + fee.ID
		switch entry := fee.ID + "=" + e.Values[field]; {
		case !e.filled(field):
		case len(engine.FeeEntries(entry)) > 1: // no number: it stays whole, to be refused
			fields[field] = e.Values[field]
		default:
			fields["fee"] = strings.TrimPrefix(fields["fee"]+";"+entry, ";")
		}
	}
}

// wantsFeesAlone reports whether a quantity comes with no group: an address named
// nothing else, or the reader has just given up both groups.
func (e *estimator) wantsFeesAlone() bool {
	taken := func(fee tariff.Fee) bool { return e.filled(engine.FeePrefix + fee.ID) }
	return !e.filled("water", "sewage") && slices.ContainsFunc(e.area.Fees, taken) && (e.changed == "water" || e.changed == "sewage" ||
		e.changed == "" && !e.filled("m3", "persons", "reading-from", "reading-to", advice.Services))
}

// feesAlone reports whether the reader takes neither water nor sewage.
func (e *estimator) feesAlone() bool { return e.found.Answers.Of(advice.Services) == advice.Neither }

// quantityMissing asks for a quantity at the first fee that has a unit.
func (e *estimator) quantityMissing() []engine.Problem {
	at := slices.IndexFunc(e.area.Fees, func(fee tariff.Fee) bool { return fee.ByQuantity() })
	return []engine.Problem{{Note: engine.Note{Code: "quantity_missing"}, Field: engine.FeePrefix + e.area.Fees[at].ID}}
}
