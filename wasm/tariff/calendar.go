package tariff

import (
	"slices"

	"taryfy/wasm/civil"
)

// PeriodStart returns the first day of a period, counted from 1. One past the
// last period gives the day after the full term.
func (t *Tariff) PeriodStart(period int) civil.Date {
	months := 0
	for _, length := range t.Periods[:period-1] {
		months += length
	}
	return t.Start.AddMonths(months)
}

// TermEnd returns the last day for which the tariff was approved.
func (t *Tariff) TermEnd() civil.Date {
	if t.Ends != 0 {
		return t.Ends
	}
	return t.PeriodStart(len(t.Periods)+1) - 1
}

// PeriodOn returns the period whose prices apply on a day. After the term, that
// is the last one that took effect.
func (t *Tariff) PeriodOn(day civil.Date) int {
	if t.Ends != 0 {
		day = min(day, t.Ends)
	}
	period := 1
	for period < len(t.Periods) && t.PeriodStart(period+1) <= day {
		period++
	}
	return period
}

// InGmina is a tariff as it applies in one of its gminas. Subsidies and successors
// may differ from one to the next.
type InGmina struct {
	*Tariff
	Gmina int // an index into Tariff.Gminas
}

// Area is the former name of InGmina.
type Area = InGmina

// Place returns the gmina.
func (a InGmina) Place() *Gmina { return &a.Gminas[a.Gmina] }

// Handover returns the day on which a successor starts here, or 0.
func (a InGmina) Handover() civil.Date {
	if next := a.Place().Next; next.Tariff != nil {
		return next.Start
	}
	return 0
}

// On follows the successors to the tariff that is in force here on a day.
func (a InGmina) On(day civil.Date) InGmina {
	for a.Handover() != 0 && a.Handover() <= day {
		a = a.Place().Next
	}
	return a
}

// InForce returns the days on which the tariff's prices apply here: they outlast
// the term until a successor starts (art. 24g).
func (a InGmina) InForce() civil.Span {
	return civil.Span{From: a.Start, To: max(a.Handover()-1, 0)}
}

// LastDay returns the end of the term, or the day before an earlier handover.
func (a InGmina) LastDay() civil.Date {
	if handover := a.Handover(); handover != 0 {
		return min(a.TermEnd(), handover-1)
	}
	return a.TermEnd()
}

// Assumed reports whether something begins on the day only because a start date,
// this tariff's or its successor's, was assumed.
func (a InGmina) Assumed(day civil.Date) bool {
	if day != 0 && day == a.Handover() {
		return a.Place().Next.StartAssumed
	}
	return a.StartAssumed && (day == a.PeriodStart(a.PeriodOn(day)) || a.Ends == 0 && day == a.TermEnd()+1)
}

// Approximate follows a date that rests on an assumption, as in ISO 8601-2.
const Approximate = "~"

// FirstDayText writes the first day of something, marked if it is assumed.
func (a InGmina) FirstDayText(day civil.Date) string {
	if a.Assumed(day) {
		return day.String() + Approximate
	}
	return day.String()
}

// LastDayText writes the last day of something, marked if it is assumed.
func (a InGmina) LastDayText(day civil.Date) string {
	if day != 0 && a.Assumed(day+1) {
		return day.String() + Approximate
	}
	return day.String()
}

// Cause is why a price may change on a day.
type Cause string

// The causes of a change.
const (
	NewTariff     Cause = "tariff"
	NewPeriod     Cause = "period"
	NewVAT        Cause = "vat"
	NewSeason     Cause = "season"
	SubsidyStarts Cause = "subsidy_starts"
	SubsidyEnds   Cause = "subsidy_ends"
)

// Change is a day on which some price may differ from the day before.
type Change struct {
	Day    civil.Date
	Causes []Cause
}

// Changes lists, in order, the days after the first of a closed span on which
// this tariff's prices may change for the groups. It stops before a handover.
func (a InGmina) Changes(groups Pair, span civil.Span) []Change {
	if handover := a.Handover(); handover != 0 {
		span.To = min(span.To, handover-1)
	}
	var changes []Change
	add := func(day civil.Date, cause Cause) {
		if day <= span.From || day > span.To {
			return
		}
		at, found := slices.BinarySearchFunc(changes, day, func(c Change, day civil.Date) int { return int(c.Day - day) })
		if !found {
			changes = slices.Insert(changes, at, Change{Day: day})
		}
		if !slices.Contains(changes[at].Causes, cause) {
			changes[at].Causes = append(changes[at].Causes, cause)
		}
	}
	for period := a.PeriodOn(span.To); period > 1; period-- {
		add(a.PeriodStart(period), NewPeriod)
	}
	for _, rate := range slices.Concat(a.VAT, StatutoryVAT) {
		if rate.From > span.From && !a.VATOn(rate.From).Equal(a.VATOn(rate.From-1)) {
			add(rate.From, NewVAT)
		}
	}
	for _, group := range groups {
		if group != nil {
			a.groupChanges(group, span, add)
		}
	}
	return changes
}

func (a InGmina) groupChanges(group *Group, span civil.Span, add func(civil.Date, Cause)) {
	for i := range a.Subsidies {
		if subsidy := &a.Subsidies[i]; subsidy.Covers(group, a.Gmina) {
			add(subsidy.Span.From, SubsidyStarts)
			if subsidy.Span.To != 0 {
				add(subsidy.Span.To+1, SubsidyEnds)
			}
		}
	}
	for _, season := range group.Seasons {
		for year := span.From.Year() - 1; year <= span.To.Year(); year++ {
			add(season.From.In(year), NewSeason)
			after := season.To.In(year)
			if YearDayOf(after) == season.To { // not so for 29 February in a common year
				after++
			}
			add(after, NewSeason)
		}
	}
}
