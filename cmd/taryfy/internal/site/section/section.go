// Package section draws the parts of generated pages that are made of figures:
// price tables, typical bills and histories. The templates place them.
//
// Whatever depends on the date is written for every date, with data-from and
// data-to, and hidden unless it holds on the day of the build. A small script then
// shows what holds today, so an old build never goes stale.
package section

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// Maker draws sections for one page.
type Maker struct {
	*view.View
	Figures *figures.Site
}

// during opens an element that is shown only on some days.
func (m *Maker) during(w *markup.Writer, days civil.Span, tag, class string) *markup.Writer {
	return w.Open(tag, "class", class, "data-from", days.From.String(), "data-to", days.To.String(),
		"hidden", markup.If(!days.Contains(m.Figures.Today), "hidden"))
}

// remarks writes the publisher's remarks on some subjects.
func (m *Maker) remarks(w *markup.Writer, remarks []tariff.Remark, about ...string) {
	var notes []engine.Note
	for _, remark := range remarks {
		if slices.Contains(about, remark.About) {
			notes = append(notes, engine.Note{Code: engine.NoteRemark, Text: remark.Text})
		}
	}
	m.Notes(w, notes)
}

// Remarks returns the publisher's remarks on one subject.
func (m *Maker) Remarks(t *tariff.Tariff, about string) markup.Fragment {
	var w markup.Writer
	m.remarks(&w, t.Remarks, about)
	return w.Done()
}

// GminaNames lists some of a tariff's gminas, or all if none is given.
func (m *Maker) GminaNames(t *tariff.Tariff, indexes ...int) string {
	var names []string
	for i := range t.Gminas {
		gmina := &t.Gminas[i]
		if !tariff.Admits(indexes, i) {
			continue
		}
		name := gmina.Name
		if slices.ContainsFunc(t.Gminas, func(other tariff.Gmina) bool { return other.Name == name && other.Slug != gmina.Slug }) {
			name += " (" + m.Place(gmina) + ")"
		}
		names = append(names, name)
	}
	return strings.Join(names, ", ")
}

// Term says from when to when a tariff was approved.
func (m *Maker) Term(area tariff.Area) string {
	return m.Days(area.FirstDayText(area.Start), area.LastDayText(area.LastDay()))
}

// days writes a run of days in a narrow column.
func (m *Maker) days(w *markup.Writer, from, to string) {
	w.Element("span", m.Say("page.days.from", "day", from), "class", "whole")
	if to != "" {
		w.Text(" ").Element("span", m.Say("page.days.to", "day", to), "class", "whole")
	}
}

// now marks a row as the current one while it is. Past the term that is only our reading.
func (m *Maker) now(w *markup.Writer, area tariff.Area, days civil.Span) {
	if area.Status == tariff.Archived {
		return
	}
	if end := area.TermEnd(); days.To == 0 || days.To > end {
		m.during(w.Text(" "), civil.Span{From: max(days.From, end+1), To: days.To}, "span", "tag").Text(m.Say("page.still")).Close()
		days.To = end
	}
	m.during(w.Text(" "), days, "span", "now").Text(m.Say("page.now")).Close()
}
