package confirm

import (
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
)

// SetPeriods takes the periods' lengths in months, as typed, unless it returns a problem.
func (w *Work) SetPeriods(typed string) (problem diag.Text) {
	var periods []int
	for word := range strings.FieldsFuncSeq(typed, func(r rune) bool { return strings.ContainsRune(" ,;+\u00a0", r) }) {
		months, _ := strconv.Atoi(word) // else it is 0, and refused
		periods = append(periods, months)
	}
	if len(periods) == 0 || len(periods) > maxColumns || slices.Min(periods) < 1 {
		return diag.Say("editor.bad-periods")
	}
	for i := range w.Reading.Amounts {
		if a := &w.Reading.Amounts[i]; a.Period > len(periods) {
			a.Confirmed = false // its table asks for another period
		}
	}
	w.Reading.Periods, w.Reading.PeriodDoubts = periods, nil
	w.review()
	return diag.Text{}
}
