package figures

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
	"taryfy/wasm/words"
)

// Step is the compared household's yearly bill on some days of a gmina's history.
type Step struct {
	*Phase
	Area   tariff.Area
	Class  compare.Class
	Total  decimal.Decimal
	Before decimal.Decimal     // the total of the step before
	Change decimal.NullDecimal // from it, in percent; absent for the first, for other services, and past the term

	caveats []string // those of the comparison's flags that make the total uncertain
}

var caveats = []string{engine.NoteLapsed, compare.Choice, compare.NoMatch, compare.Seasonal, compare.PersonsAssumed}

// afterGap is the caveat of a step that follows a tariff's last prices, which were only assumed to last until then.
const afterGap = "after_gap"

// Doubts words the caveats, each after a space.
func (s *Step) Doubts(catalogue *words.Catalogue) (text string) {
	for _, flag := range s.caveats {
		text += " " + catalogue.Say("flag."+flag+".means")
	}
	return text
}

// history prices each phase of each tariff in a line of succession by the
// comparison's method. Seasons to come are listed only within the term.
func history(entry *compare.Entry, households []*Household, today civil.Date) (steps []Step) {
	var before *compare.Row
	for _, household := range households {
		for i := range household.Phases {
			phase := &household.Phases[i]
			query := compare.DefaultQuery(lastDay) // in hindsight, so that archived tariffs count
			query.On = phase.From
			row := entry.Price(query)
			if row == nil {
				continue
			}
			step := Step{Phase: phase, Area: household.Area, Class: row.Class(), Total: row.Bill.Total, Change: row.ChangeFrom(before)}
			if before != nil {
				step.Before = before.Bill.Total
			}
			step.caveats = slices.DeleteFunc(row.Flags(), func(flag string) bool { return !slices.Contains(caveats, flag) })
			switch {
			case row.Lapsed():
				step.Change = decimal.NullDecimal{}
			case step.Change.Valid && phase.From-1 > before.Bill.Area.TermEnd():
				step.caveats = append(step.caveats, afterGap)
			}
			if before = row; phase.From <= max(today, step.Area.TermEnd()) || !slices.Equal(phase.Causes, []tariff.Cause{tariff.NewSeason}) {
				steps = append(steps, step)
			}
		}
	}
	return steps
}
