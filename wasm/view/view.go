// Package view words and draws results. The command line, the generated pages
// and the browser all use it, so a bill reads the same in each.
package view

import (
	"slices"
	"strconv"

	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/words"
)

// View is a language and a place in the site.
type View struct {
	*words.Catalogue
	Home string // the way from the page to its language's home page, such as "../../"
	Site string // the site's title, which charts name as their source
}

// TariffPath returns a tariff's address within a language.
func TariffPath(id string) string { return "taryfy/" + id + "/" }

// GminaPath returns a gmina's address within a language.
func GminaPath(slug string) string { return "gminy/" + slug + "/" }

// Note words a note or a problem.
func (v *View) Note(note engine.Note) string {
	return v.Say("note."+note.Code, append(slices.Clip(note.Args), "text", note.Text.In(v.Lang))...)
}

// Notes lists notes.
func (v *View) Notes(w *markup.Writer, notes []engine.Note) {
	if len(notes) == 0 {
		return
	}
	w.Open("ul", "class", "notes")
	for _, note := range notes {
		w.Element("li", v.Note(note))
	}
	w.Close()
}

// GroupName returns a group's id, its printed symbol and who belongs to it.
func (v *View) GroupName(group *tariff.Group) string {
	return GroupSymbol(group) + ": " + group.Name.In(v.Lang)
}

// GroupSymbol returns a group's id, with the symbol that an invoice would show.
func GroupSymbol(group *tariff.Group) string {
	if group.Label == "" || group.Label == group.ID {
		return group.ID
	}
	return group.ID + " (" + group.Label + ")"
}

// Place tells a gmina from its namesakes: its kind, powiat and voivodeship.
func (v *View) Place(gmina *tariff.Gmina) string {
	var place string
	if kind := gmina.Kind(); kind != "" {
		place = v.Say("gmina." + kind)
	}
	if gmina.Powiat != "" {
		place = join(place, v.Say("gmina.powiat", "name", gmina.Powiat))
	}
	if name := gmina.Voivodeship(); name != "" {
		place = join(place, v.Say("gmina.voivodeship", "name", name))
	}
	return place
}

// Causes says why prices change.
func (v *View) Causes(causes []tariff.Cause) (text string) {
	for _, cause := range causes {
		text = join(text, v.Say("cause."+string(cause)))
	}
	return text
}

// Days words a run of days given as ISO dates; either end may be empty.
func (v *View) Days(from, to string) string {
	if to == "" {
		return v.Say("days.from", "from", from)
	}
	return v.Say("days.span", "from", from, "to", to)
}

// Scroller opens a box in which a wide table can be moved, by keyboard too.
func Scroller(w *markup.Writer, label string) *markup.Writer {
	return w.Open("div", "class", "scroller", "role", "group", "tabindex", "0", "aria-label", label)
}

// Heads writes a table's column headings. All but the first are over numbers.
func (v *View) Heads(w *markup.Writer, keys ...string) {
	w.Open("thead").Open("tr")
	for _, key := range keys {
		w.Element("th", v.Say(key), "scope", "col")
	}
	w.Close().Close()
}

func join(list, item string) string {
	if list == "" {
		return item
	}
	return list + ", " + item
}

var count = strconv.Itoa
