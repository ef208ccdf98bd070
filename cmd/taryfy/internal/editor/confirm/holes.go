package confirm

import (
	"slices"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/reading"
)

// isHole reports whether the reading wants an amount that the document did not give.
// Its place is then a neighbour's.
func isHole(a reading.Amount) bool {
	return a.Value == "" && a.Seen == "" && len(a.Doubts) == len(a.Weighed)
}

// locate moves a hole to the cell where its amount should stand, or else takes its box
// away: a neighbour's cut-out must not pass for its own.
func (w *Work) locate(hole *Figure, figures []*Figure) {
	row := w.Row(hole.Row)
	for _, f := range figures {
		if f.Hole || f.Table != hole.Table || f.Table == 0 || f.Period != hole.Period || f.Gross != hole.Gross || f.Column >= len(row.Cells) {
			continue
		}
		if !slices.ContainsFunc(figures, func(other *Figure) bool { return !other.Hole && other.Row == hole.Row && other.Column == f.Column }) {
			hole.Column, hole.Place = f.Column, row.Cells[f.Column].Place
			return
		}
		break
	}
	hole.Table, hole.Beside, hole.Place.Box = 0, hole.Place.Box, cells.Box{}
	hole.Homeless = true
}

// review has the reading weigh its evidence again and find its holes afresh, but for
// those that a person has passed over. It returns each amount's new index.
func (w *Work) review() (moved []int) {
	var kept []reading.Amount
	passedOver := map[string]bool{}
	role := func(a reading.Amount) string { return meaningOf(a).of(aspects...) }
	for _, a := range w.Reading.Amounts {
		moved = append(moved, len(kept))
		if isHole(a) && a.LeftOut == dropped {
			passedOver[role(a)] = true
		} else if isHole(a) {
			continue
		}
		kept = append(kept, a)
	}
	w.Reading.Amounts = kept
	w.Reading.Review()
	fresh := slices.DeleteFunc(w.Reading.Amounts[len(kept):], func(a reading.Amount) bool { return passedOver[role(a)] })
	w.Reading.Amounts = w.Reading.Amounts[:len(kept)+len(fresh)]
	return moved
}
