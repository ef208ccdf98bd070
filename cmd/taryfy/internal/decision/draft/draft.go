// Package draft sorts a document's figures into groups and periods and writes
// them as a tariff file. Wherever they leave a choice, it leaves a mark.
package draft

import (
	"slices"
	"strconv"

	"taryfy/cmd/taryfy/internal/decision/facts"
	"taryfy/cmd/taryfy/internal/decision/figure"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// What a tariff file may hold.
const (
	maxGroups  = 500
	maxPeriods = 40
)

// Source is all that was read from one document.
type Source struct {
	File         string
	Facts        facts.Facts
	Figures      []figure.Figure
	Descriptions []figure.Description
}

type writer struct {
	page
	stated facts.Facts
	term   term
	basis  phrase.Tax

	// Of the service that is being written:
	groups      int
	othersStand bool // some group has a standing charge
}

// Write returns the draft, with comments in lang, and the list of its marks.
func Write(source Source, lang string) ([]byte, diag.List, error) {
	w := writer{page: page{file: source.File, lang: lang}, stated: source.Facts}
	services, leftOut := w.arrange(source.Figures)
	if w.term.count() > maxPeriods || len(services[0].groups) > maxGroups || len(services[1].groups) > maxGroups {
		return nil, nil, diag.Say("the document has too many groups or periods: the limits are %d and %d",
			"dokument ma za dużo grup lub okresów: limity to %d i %d", maxGroups, maxPeriods)
	}
	var charges [][]figure.Figure
	for _, g := range slices.Concat(services[0].groups, services[1].groups) {
		charges = append(charges, g.volume, g.standing)
	}
	basis, assumed := settleTax(charges, w.stated.Tax)
	w.basis = basis

	w.put("# %s", diag.Say("Compare this draft with the document and settle every mark, then remove the status line.",
		"Porównaj ten szkic z dokumentem, wyjaśnij oznaczone miejsca, a potem usuń wiersz status.").In(lang))
	w.put("format: 1\nstatus: draft")
	w.writeNames()
	w.writeTerm()
	if assumed {
		w.ask("some prices are marked neither net nor gross; check the prices line", "przy części cen nie podano, czy są netto, czy brutto; sprawdź wiersz prices")
	}
	w.put("prices: %s", map[phrase.Tax]string{phrase.Net: "net", phrase.Gross: "gross"}[basis])
	if at := slices.IndexFunc(source.Figures, func(f figure.Figure) bool { return f.Spaced && f.Aside == 0 }); at >= 0 {
		w.mark("", "", doubt{source.Figures[at].Line, diag.Say("columns were told from spacing alone; check that each amount has the right group and period",
			"kolumny rozpoznano tylko po odstępach; sprawdź, czy każda kwota ma właściwą grupę i okres")})
	}
	w.writeService("water", "W", services[0], source.Descriptions)
	w.writeService("sewage", "S", services[1], source.Descriptions)
	if len(charges) == 0 {
		w.ask("no water or sewage prices were found; enter them under water and sewage", "nie znaleziono cen wody ani ścieków; wpisz je w sekcjach water i sewage")
	}
	w.writeLeftOut(leftOut)
	return w.text.Bytes(), w.todo, nil
}

// arrange finds the groups and the term, and returns the figures left over.
func (w *writer) arrange(figures []figure.Figure) (services [2]*roster, leftOut []figure.Figure) {
	var billed []figure.Figure
	for _, f := range figures {
		if f.Aside == 0 && f.Kind != 0 {
			billed = append(billed, f)
		}
	}
	rough := termOf(billed, w.stated)
	billed = billed[:0]
	for _, f := range figures {
		if f.Aside == 0 && rough.ended(f.Period) {
			f.Aside = phrase.Previous
		}
		if f.Aside == 0 && f.Kind != 0 {
			billed = append(billed, f)
		} else {
			leftOut = append(leftOut, f)
		}
	}
	services, unplaced := rosters(billed)
	billed = nil
	for _, r := range services {
		for _, f := range leftOut {
			if f.Aside == phrase.Part && f.Service&r.service != 0 {
				for _, g := range r.find(figure.Figure{Who: f.Who}, false) {
					g.inParts = true
				}
			}
		}
		billed = slices.Concat(billed, r.everyone.volume, r.everyone.standing)
		for _, g := range r.groups {
			billed = append(append(billed, g.volume...), g.standing...)
		}
		unplaced = append(unplaced, r.close()...)
		r.groups = subdivide(r.groups)
	}
	w.term = termOf(billed, w.stated)
	return services, append(leftOut, unplaced...)
}

func (w *writer) writeNames() {
	if w.stated.Utility == "" {
		w.ask("utility: add the utility's name", "utility: dopisz nazwę przedsiębiorstwa")
	} else {
		w.put("utility: %s", scalar(w.stated.Utility))
	}
	if len(w.stated.Gminas) == 0 {
		w.ask("gminas: add the gminas, each with its name and teryt code", "gminas: dopisz gminy, każdą z nazwą (name) i kodem teryt")
	} else {
		w.put("gminas:")
	}
	for _, name := range w.stated.Gminas {
		w.put("  - name: %s", scalar(name))
		if w.stated.TERYT != "" {
			w.put(indent+"teryt: %q", w.stated.TERYT)
		}
	}
	d := w.stated.Decision
	if d != (facts.Decision{}) {
		w.put("decision:")
	}
	if d.Authority != "" {
		w.put("  authority: %s", scalar(d.Authority))
	}
	if d.OddNumber {
		w.mark("  ", "", doubt{text: diag.Say("the decision's number looks unusual; check it", "numer decyzji wygląda nietypowo; sprawdź go")})
	}
	if d.Number != "" {
		w.put("  number: %s", scalar(d.Number))
	}
	if d.Date != 0 {
		w.put("  date: %s", d.Date)
	}
}

func (w *writer) writeTerm() {
	switch {
	case w.stated.MonthFirst:
		w.ask("dates are written month first; rewrite them as 2025-01-13 and import again", "w datach miesiąc stoi przed dniem; zapisz je jak 2025-01-13 i zaimportuj ponownie")
	case w.term.start == 0 || w.term.dayless:
		w.ask("the document gives no first day; add it as starts, or as starts_about if it is assumed",
			"dokument nie podaje pierwszego dnia taryfy; dopisz go jako starts albo, jeśli jest przybliżony, jako starts_about")
	default:
		w.put("starts: %s", w.term.start)
	}
	for _, d := range w.term.doubts {
		w.mark("", "periods", d)
	}
	if w.term.bounds == nil {
		w.ask("the document gives no term; add periods unless it is 36 months", "dokument nie podaje czasu trwania taryfy; dopisz periods, jeśli nie jest to 36 miesięcy")
		return
	}
	var lengths []string
	for i, bound := range w.term.bounds[1:] {
		lengths = append(lengths, strconv.Itoa(bound-w.term.bounds[i]))
	}
	w.put("periods: %s", list(lengths))
}

func (w *writer) writeService(key, letter string, r *roster, descriptions []figure.Description) {
	if len(r.groups) == 0 {
		return
	}
	w.put("%s:", key)
	w.groups = len(r.groups)
	w.othersStand = slices.ContainsFunc(r.groups, func(g *group) bool { return len(g.standing) > 0 })
	about := describe(descriptions, r.service)
	for i, g := range r.groups {
		w.writeGroup(letter+strconv.Itoa(i+1), g, about[keyOf(g.symbol, r.service)])
	}
}
