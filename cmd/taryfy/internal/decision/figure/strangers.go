package figure

import (
	"slices"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// markItemColumns finds the columns of labels that say what is charged for, beside
// one that says who is. Unfamiliar words in them name no group.
func (s *scanner) markItemColumns(body []document.Row, columns []column) {
	for c := 1; c < len(columns) && !columns[c-1].prices && !columns[c].prices; c++ {
		items := 0
		for _, row := range body {
			if l := s.label(row.Cells[c], columns[c].topic); l.item != "" && l.Everyone() {
				items++
			}
		}
		names := func(row document.Row) bool {
			return slices.ContainsFunc(row.Cells[:c], func(cell string) bool { return !s.label(cell, phrase.Groups).Everyone() && !phrase.IsWhole(cell) })
		}
		columns[c].items = 2*items >= len(body) && slices.ContainsFunc(body, names)
	}
}

// asItem rereads a name that stands in a column of items.
func asItem(l label) label {
	if l.item == "" && len(l.Symbols) == 0 && !describesGroup(l.Name) {
		l.item, l.Name = l.Name, ""
	}
	return l
}

func describesGroup(text string) bool {
	traits := phrase.TraitsOf(text)
	return phrase.NamesCustomers(text) || traits.Metering != nil || traits.Invoice != "" || traits.Services != "" || traits.BillingMonths != 0
}

// dropStrangers leaves out a row with unfamiliar words that competes with its
// group's plainly labelled price. No list of such rows could be complete.
func dropStrangers(figures []Figure) {
	type slot struct {
		phrase.Meaning
		who string
	}
	slotOf := func(f Figure) slot {
		return slot{phrase.Meaning{Service: f.Service, Kind: f.Kind, Tax: f.Tax, Period: f.Period, Aside: f.Aside}, f.key()}
	}
	plain := map[slot]bool{}
	for _, f := range figures {
		if f.Kind == phrase.Volume && f.Aside == 0 && f.plain {
			plain[slotOf(f)] = true
			f.Tax = 0
			plain[slotOf(f)] = true
		}
	}
	for i, f := range figures {
		if plain[slotOf(f)] && !f.plain && !f.InProse && phrase.Gist(f.Label) != "" && !describesGroup(f.Label) {
			figures[i].Kind = 0
		}
	}
}
