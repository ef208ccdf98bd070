package cli

import (
	"slices"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// What bill and surcharge have in common: both price one tariff and itemise the result.

var tariffArgument = oneArgument(diag.Say("cli.tariff-argument"))

func (a *app) findTariff(idOrFile string) (*tariff.Tariff, error) {
	found, problems := catalog.Find(a.source, idOrFile, catalog.Options{Today: a.today()})
	a.tellLines(problems.In(a.lang))
	if found == nil {
		return nil, errReported
	}
	return found, nil
}

func (a *app) printItemised(v *view.View, rows []view.Row, notes []engine.Note) {
	var table [][]string
	for _, row := range rows {
		if row.Kind == "subtotal" || row.Kind == "total" {
			table = append(table, nil)
		}
		table = append(table, []string{row.Label, row.Sum, row.Amount})
		if row.Days != "" {
			table = append(table, []string{"  " + row.Days, "", ""})
		}
	}
	a.out.Line("")
	a.out.Table("", []terminal.Align{terminal.Left, terminal.Right, terminal.Right}, table)
	if len(notes) > 0 {
		a.out.Line("")
	}
	for _, note := range notes {
		a.out.Item("* ", v.Note(note))
	}
}

type noteJSON struct {
	Code string `json:"code"`
	Text string `json:"text"`
}

func notesJSON(v *view.View, notes []engine.Note) []noteJSON {
	list := make([]noteJSON, len(notes))
	for i, note := range notes {
		list[i] = noteJSON{note.Code, v.Note(note)}
	}
	return list
}

// orNull makes a value that is absent null in JSON, so that every key is always there.
func orNull[T comparable](value T) *T {
	var absent T
	if value == absent {
		return nil
	}
	return &value
}

// keysThatHold returns the keys that are true, in order, and is never null in JSON.
func keysThatHold(facts map[string]bool) []string {
	keys := []string{}
	for key, holds := range facts {
		if holds {
			keys = append(keys, key)
		}
	}
	slices.Sort(keys)
	return keys
}
