package confirm

import "taryfy/cmd/taryfy/internal/decision/cells"

// AddTable reads the rows of a box that a person has drawn on a page, in place of
// any amounts that were read there before. It returns the new table, or 0 if the
// rows hold no amount.
func (w *Work) AddTable(rows []cells.Row, page int, box cells.Box) (table int) {
	for _, f := range w.Figures() {
		at := f.Place.Box
		x, y := (at.Left+at.Right)/2, (at.Top+at.Bottom)/2
		if f.Place.Page == page && box.Left < x && x < box.Right && box.Top < y && y < box.Bottom {
			w.drop(f)
		}
	}
	before := len(w.Reading.Amounts)
	w.Reading.Add(w.Document, rows)
	for _, a := range w.Reading.Amounts[before:] {
		table = max(table, w.Row(a.Row).Table)
	}
	return table
}
