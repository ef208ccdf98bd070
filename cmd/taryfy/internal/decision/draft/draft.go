// Package draft writes a reading as a tariff file, with a mark on each doubt.
package draft

import (
	"strconv"

	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

// Options name the document, for the list of marks, and the language of the comments.
type Options struct {
	File, Lang string
}

type writer struct {
	page
	*reading.Reading

	prices map[reading.Key]reading.Price
	keys   []reading.Key
	gross  bool
}

// Write returns the draft and the list of its marks.
func Write(r *reading.Reading, options Options) ([]byte, diag.List) {
	w := writer{page: page{Options: options}, Reading: r, gross: r.Gross()}
	w.prices, w.keys = r.Prices()
	instructions := diag.Say("draft.instructions")
	if r.Facts.Temporary {
		instructions = diag.Say("draft.instructions-if-temporary")
	}
	w.put("# %s", instructions.In(options.Lang))
	w.put("format: 1\nstatus: draft")
	w.writeFacts()
	w.writeTerm()
	for _, service := range []reading.Service{reading.Water, reading.Sewage} {
		w.writeGroups(service)
	}
	if len(r.Groups) == 0 {
		w.ask("", "water", diag.Say("draft.no-prices"))
	}
	w.writeSubsidies()
	w.writeFees()
	w.writeLeftOut()
	return w.text.Bytes(), w.todo
}

func (w *writer) writeFacts() {
	facts := w.Facts
	if facts.Utility == "" {
		w.ask("", "utility", diag.Say("draft.utility-missing"))
	}
	w.field("", "utility", facts.Utility)
	if len(facts.Gminas) == 0 {
		w.ask("", "gminas", diag.Say("draft.gminas-missing"))
	} else {
		w.put("gminas:")
	}
	for _, name := range facts.Gminas {
		w.put("  - name: %s", scalar(name))
		w.field(indent, "teryt", facts.TERYT)
	}
	if facts.Authority+facts.Number+facts.Date != "" {
		w.put("decision:")
	}
	w.field("  ", "authority", facts.Authority)
	if facts.OddNumber {
		w.ask("  ", "decision.number", diag.Say("draft.number-unusual"))
	}
	w.field("  ", "number", facts.Number)
	if facts.Date != "" {
		w.put("  date: %s", facts.Date)
	}
}

func (w *writer) writeTerm() {
	if w.Facts.Starts == "" {
		w.ask("", "starts", diag.Say("draft.start-missing"))
	} else {
		w.put("starts: %s", w.Facts.Starts)
	}
	for _, doubt := range w.PeriodDoubts {
		w.ask("", "periods", doubt)
	}
	var lengths []string
	for _, months := range w.Periods {
		lengths = append(lengths, strconv.Itoa(months))
	}
	w.list("", "periods", lengths)
	for _, doubt := range w.TaxDoubts {
		w.ask("", "prices", doubt)
	}
	w.put("prices: %s", stated(w.gross))
}

func stated(gross bool) string {
	if gross {
		return "gross"
	}
	return "net"
}
