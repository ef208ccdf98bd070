package opendata

import (
	"slices"
	"strings"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// A table has three columns for the publisher's remarks, and each remark is in one:
// note if it touches the row's price, decision_note if the case number or its date,
// and tariff_note otherwise.
var noteColumns = []Column{{"decision_note", Text}, {"tariff_note", Text}}

func noteCells(t *tariff.Tariff) []string {
	hasRows := map[string]bool{
		tariff.Water.String(): len(t.Groups[tariff.Water]) > 0, tariff.Sewage.String(): len(t.Groups[tariff.Sewage]) > 0,
		"fees": len(t.Fees) > 0, "surcharge": hasSurchargePrices(t), "decision": true,
	}
	rest := remarksOn(t.Remarks, 0, func(subject string) bool { return !hasRows[subject] })
	if !hasRows["surcharge"] {
		rest = sentences(rest, doubtfulRows(t))
	}
	return []string{remarksAbout(t, "decision", 0), rest}
}

func hasSurchargePrices(t *tariff.Tariff) bool {
	return t.Surcharge != nil && (len(t.Bands()) > 0 ||
		slices.ContainsFunc(t.Surcharge.Pollutants, func(p tariff.Pollutant) bool { return p.Rate != nil && p.Doubtful.PL == "" }))
}

// remarksOn joins the wanted remarks of a period, or of any if it is 0.
func remarksOn(remarks []tariff.Remark, period int, wanted func(subject string) bool) (text string) {
	for _, remark := range remarks {
		if (period == 0 || remark.Period == 0 || remark.Period == period) && wanted(remark.About) {
			text = sentences(text, remark.Text.PL)
		}
	}
	return text
}

func remarksAbout(t *tariff.Tariff, subject string, period int) string {
	return remarksOn(t.Remarks, period, func(about string) bool { return about == subject })
}

// doubtfulRows tells which rows of the table of limits cannot be trusted, and why.
func doubtfulRows(t *tariff.Tariff) (text string) {
	if t.Surcharge == nil {
		return ""
	}
	for _, p := range t.Surcharge.Pollutants {
		if p.Doubtful.PL != "" {
			text = sentences(text, p.Name.PL+": "+p.Doubtful.PL)
		}
	}
	return text
}

// sentences adds some to a text, unless it has them.
func sentences(text, more string) string {
	switch {
	case text == "":
		return more
	case strings.Contains(text, more):
		return text
	}
	return text + " " + more
}

// statusFlags returns the codes of what qualifies all of an area's prices on a day.
func statusFlags(area tariff.InGmina, day civil.Date) (flags []string) {
	for _, note := range engine.StatusNotes(area, day) {
		if note.Code != engine.NoteLapsed || area.InForce().Contains(day) {
			flags = append(flags, note.Code)
		}
	}
	return flags
}
