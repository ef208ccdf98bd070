package reading

import (
	"slices"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/diag"
)

// Add reads the rows of a table that was missed, under the titles that stand before
// it, and appends them to the document. Unconfirmed amounts from the same places,
// and the holes that it fills, are left out.
func (r *Reading) Add(doc *cells.Document, rows []cells.Row) {
	if len(rows) == 0 || len(rows[0].Cells) == 0 {
		return
	}
	start := rows[0].Cells[0].Place
	before := slices.DeleteFunc(slices.Clone(doc.Rows), func(row cells.Row) bool {
		place := row.Cells[0].Place
		return place.Page > start.Page || place.Page == start.Page && place.Box.Top >= start.Box.Top
	})
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i].Table = len(doc.Rows) + 1
	}
	more := Of(&cells.Document{Rows: append(before, rows...), Pages: doc.Pages})
	if len(more.Periods) > len(r.Periods) {
		r.Periods, r.PeriodDoubts = more.Periods, more.PeriodDoubts
	}
	old := len(r.Amounts)
	for _, a := range more.Amounts {
		if a.Row < len(before) || a.Value == "" && a.Seen == "" {
			continue
		}
		a.Row, a.Group = a.Row-len(before)+len(doc.Rows), r.adopt(more.Groups, a.Group)
		for i, known := range r.Amounts[:old] {
			isHole := known.Value == "" && known.Key() == a.Key() && (known.Period == a.Period || known.Period == 0)
			if !known.Confirmed && known.Used() && (isHole || overlap(known.Place, a.Place)) {
				r.Amounts[i].LeftOut = diag.Say("reading.read-again")
			}
		}
		r.Amounts = append(r.Amounts, a)
	}
	doc.Rows = append(doc.Rows, rows...)
	r.Unread = slices.DeleteFunc(r.Unread, func(place cells.Place) bool { return overlap(place, start) })
	r.Review()
}

// adopt returns the id here of another reading's group, and adds the group if it is new.
func (r *Reading) adopt(groups []Group, id string) string {
	at := slices.IndexFunc(groups, func(g Group) bool { return g.ID == id })
	if at < 0 {
		return ""
	}
	g := groups[at]
	for _, known := range r.Groups {
		if known.Service == g.Service && known.Label == g.Label && (g.Label != "" || known.Name == g.Name) {
			return known.ID
		}
	}
	g.ID = r.nextID(g.Service)
	r.Groups = append(r.Groups, g)
	return g.ID
}

func overlap(a, b cells.Place) bool {
	x, y := (b.Box.Left+b.Box.Right)/2, (b.Box.Top+b.Box.Bottom)/2
	return a.Page == b.Page && a.Box.Left < x && x < a.Box.Right && a.Box.Top < y && y < a.Box.Bottom
}
