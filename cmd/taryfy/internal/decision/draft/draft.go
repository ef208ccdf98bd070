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
	w.put("# %s", diag.Say("Compare this draft with the document and settle every mark, then remove the status line.",
		"Porównaj ten szkic z dokumentem, wyjaśnij oznaczone miejsca, a potem usuń wiersz status.").In(options.Lang))
	w.put("format: 1\nstatus: draft")
	w.writeFacts()
	w.writeTerm()
	for _, service := range []reading.Service{reading.Water, reading.Sewage} {
		w.writeGroups(service)
	}
	if len(r.Groups) == 0 {
		w.ask("", "water", diag.Say("no water or sewage prices were found; enter them under water and sewage", "nie znaleziono cen wody ani ścieków; wpisz je w sekcjach water i sewage"))
	}
	w.writeSubsidies()
	w.writeFees()
	w.writeLeftOut()
	return w.text.Bytes(), w.todo
}

func (w *writer) writeFacts() {
	facts := w.Facts
	if facts.Utility == "" {
		w.ask("", "utility", diag.Say("add the utility's name", "dopisz nazwę przedsiębiorstwa"))
	}
	w.field("", "utility", facts.Utility)
	if len(facts.Gminas) == 0 {
		w.ask("", "gminas", diag.Say("add the gminas, each with its name and teryt code", "dopisz gminy, każdą z nazwą (name) i kodem teryt"))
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
		w.ask("  ", "decision.number", diag.Say("the decision's number looks unusual; check it", "numer decyzji wygląda nietypowo; sprawdź go"))
	}
	w.field("  ", "number", facts.Number)
	if facts.Date != "" {
		w.put("  date: %s", facts.Date)
	}
}

func (w *writer) writeTerm() {
	if w.Facts.Starts == "" {
		w.ask("", "starts", diag.Say("the document gives no first day; add it as starts, or as starts_about if it is assumed",
			"dokument nie podaje pierwszego dnia taryfy; dopisz go jako starts albo, jeśli jest przybliżony, jako starts_about"))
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
