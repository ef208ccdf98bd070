// Package screen is the behaviour of the interactive pages, as pure functions
// from a form's fields to what the page should show. The TypeScript only carries
// fields in and replies out.
package screen

import (
	"errors"
	"maps"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
	"taryfy/wasm/wire"
	"taryfy/wasm/words"
)

// Event is a form's state after the reader has done something.
type Event struct {
	Fields  engine.Fields
	Changed string // the field that was edited; "" where all came from an address
	Today   civil.Date
	Brief   bool // the reader is typing: what is slow and can wait may be left as it is
	Folded  bool // the bill's lines are out of sight, so they too can wait
}

// Reply is what a page should now show.
type Reply struct {
	Values  map[string]string // for the form's controls, and for the next event
	Errors  map[string]string // messages by field
	Parts   map[string]string // markup by element id
	Hidden  map[string]string // by element id: "hidden", or "" to show
	Address map[string]string // the page's fragment
	Link    map[string]string // a fragment that gives the same result on any day
	Pending bool              // the work is not done: send the event again
}

// Screen answers a form's events.
type Screen func(Event) Reply

// Page is what a generated page hands over.
type Page struct {
	Lang, Messages, Home, Site string
	Data                       string // a tariff, or the comparison's entries, from package wire
}

// Open returns the screen of one of a page's forms: "answer", "invoice", "surcharge"
// or "comparison". "estimator" is "answer" for a site's own template that has no place
// for notes by the amount.
func Open(name string, page Page) (Screen, error) {
	messages, err := wire.ReadMessages(page.Messages)
	if err != nil {
		return nil, err
	}
	v := &view.View{Catalogue: &words.Catalogue{Lang: page.Lang, Messages: messages}, Home: page.Home, Site: page.Site}
	if name == "comparison" {
		return newComparison(v, page.Data).update, nil
	}
	t, err := wire.ReadTariff(page.Data)
	if err != nil {
		return nil, err
	}
	switch name {
	case "answer", "estimator":
		known := findings{}
		return func(e Event) Reply { return estimate(newForm(v, e), t, known, name == "answer") }, nil
	case "invoice":
		return func(e Event) Reply { return checkInvoice(newForm(v, e), t) }, nil
	case "surcharge":
		return func(e Event) Reply { return priceSurcharge(newForm(v, e), t) }, nil
	}
	return nil, errors.New("no screen named " + name)
}

// form is a reply in the making.
type form struct {
	*view.View
	Reply
	changed string
	today   civil.Date
	brief   bool
	folded  bool
}

// usualFields is room enough for a form's maps, whose growing is slow in WebAssembly.
const usualFields = 14

func newForm(v *view.View, e Event) *form {
	f := &form{View: v, changed: e.Changed, today: e.Today, brief: e.Brief, folded: e.Folded}
	f.Values, f.Errors = make(map[string]string, usualFields), map[string]string{}
	f.Parts, f.Hidden = make(map[string]string, usualFields), make(map[string]string, usualFields)
	maps.Copy(f.Values, e.Fields)
	return f
}

func (f *form) filled(fields ...string) bool {
	reader := engine.FieldReader{Fields: f.Values}
	for _, field := range fields {
		if reader.Text(field) != "" {
			return true
		}
	}
	return false
}

func (f *form) clear(fields ...string) {
	for _, field := range fields {
		delete(f.Values, field)
	}
}

// only returns those of the fields that are filled.
func (f *form) only(fields ...string) engine.Fields {
	kept := engine.Fields{}
	for _, field := range fields {
		if f.filled(field) {
			kept[field] = f.Values[field]
		}
	}
	return kept
}

func (f *form) show(id string, shown bool) { f.Hidden[id] = markup.If(!shown, "hidden") }

func (f *form) put(id string, fragment markup.Fragment) { f.Parts[id] = string(fragment) }

func (f *form) putText(id, text string) { f.put(id, new(markup.Writer).Text(text).Done()) }

// refuse puts each problem at its field, and all of them in the part with the id.
func (f *form) refuse(id string, problems []engine.Problem) {
	var w markup.Writer
	for i, problem := range problems {
		if i == 0 {
			w.Open("ul", "class", "problems")
		}
		message := f.Note(problem.Note)
		f.Errors[problem.Field] = message
		if label := f.Messages["field."+problem.Field]; label != "" {
			message = label + ": " + message
		}
		w.Element("li", message)
	}
	f.put(id, w.Done())
}

// notInForce says so where an area's prices do not apply today.
func (f *form) notInForce(area tariff.Area) []engine.Note {
	switch {
	case f.today < area.Start:
		return []engine.Note{{Code: "not_yet", Args: []string{"start", area.FirstDayText(area.Start)}}}
	case !area.InForce().Contains(f.today):
		return []engine.Note{{Code: "no_longer", Args: []string{"day", area.FirstDayText(area.Handover())}}}
	}
	return nil
}

func problemOf(err error) []engine.Problem {
	if problem, ok := errors.AsType[engine.Problem](err); ok {
		return []engine.Problem{problem}
	}
	return nil
}
