package draft

import (
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

// writeLeftOut lists the parts that were not read, and the amounts that the draft
// does not use: one mark for those that follow each other and have one reason.
func (w *writer) writeLeftOut() {
	const rowsApart, longestLabel = 4, 70
	var runs [][]*reading.Amount
	last := map[diag.Text]int{}
	for i := range w.Amounts {
		a := &w.Amounts[i]
		if a.Used() || a.Confirmed || a.Seen == "" {
			continue
		}
		at, known := last[a.LeftOut]
		if !known || a.Row-runs[at][len(runs[at])-1].Row > rowsApart || a.Place.Page != runs[at][0].Place.Page {
			at, runs = len(runs), append(runs, nil)
		}
		runs[at], last[a.LeftOut] = append(runs[at], a), at
	}
	if len(runs)+len(w.Unread) > 0 {
		w.put("")
	}
	for _, place := range w.Unread {
		w.mark("", "", "", place, diag.Say("draft.part-unread", "place", Where(place)))
	}
	for _, run := range runs {
		type seen struct {
			text  string
			place cells.Place
		}
		var amounts []string
		listed := map[seen]bool{}
		for _, a := range run {
			if !listed[seen{a.Seen, a.Place}] {
				amounts, listed[seen{a.Seen, a.Place}] = append(amounts, a.Seen), true
			}
		}
		first := run[0]
		headings := first.Headings[max(0, len(first.Headings)-2):]
		label := phrase.Shorten(strings.Join(headings, " / "), longestLabel)
		w.mark("", "", "", first.Place, diag.Say("draft.left-out", "list", strings.Join(amounts, "; "), "label", label, "left-out", first.LeftOut, "place", Where(first.Place)))
	}
}
