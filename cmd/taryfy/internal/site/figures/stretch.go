// Package figures derives the numbers that a site publishes from its tariffs:
// price lists, what a typical household pays, and each gmina's history. Pages and
// open data both take them from here, so they cannot disagree.
package figures

import (
	"cmp"
	"slices"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// yearsOfSeasons is how far ahead seasonal prices, which never stop changing, are listed.
const yearsOfSeasons = 5

var lastDay = civil.Of(civil.LastYear, 12, 31)

// Stretch is a run of days with the same prices. An open end means that they
// continue until something replaces them.
type Stretch struct {
	civil.Span
	Causes []tariff.Cause // of its beginning
}

// Stretches cuts all the days on which an area's prices apply to some groups.
func Stretches(area tariff.Area, groups tariff.Pair, today civil.Date) []Stretch {
	days := area.InForce()
	if area.Status == tariff.Archived {
		days.To = area.LastDay()
	}
	endless := days.To == 0 && groups.Seasonal()
	searched := days
	if endless {
		searched.To = civil.Of(max(today, area.TermEnd()).Year()+yearsOfSeasons, 12, 31)
	} else if days.To == 0 {
		searched.To = lastDay
	}
	all := cut(days, area.Changes(groups, searched))
	if endless {
		return all[:max(1, len(all)-1)]
	}
	return all
}

func cut(days civil.Span, changes []tariff.Change) []Stretch {
	all := append(make([]Stretch, 0, len(changes)+1), Stretch{days, []tariff.Cause{tariff.NewTariff}})
	for i, change := range changes {
		all[i].To = change.Day - 1
		all = append(all, Stretch{civil.Span{From: change.Day, To: days.To}, change.Causes})
	}
	return all
}

// Dates returns a span's ends as ISO dates, marked where they are assumed. An open
// span is shown to the end of the term, if it begins before that.
func Dates(area tariff.Area, span civil.Span) (from, to string) {
	if span.To == 0 && span.From <= area.TermEnd() {
		span.To = area.TermEnd()
	}
	return area.FirstDayText(span.From), area.LastDayText(span.To)
}

// Areas returns the tariff in each of its gminas, or in the first alone where all are alike.
func Areas(t *tariff.Tariff) []tariff.Area {
	areas := []tariff.Area{{Tariff: t}}
	if t.VariesByGmina() {
		for i := 1; i < len(t.Gminas); i++ {
			areas = append(areas, tariff.Area{Tariff: t, Gmina: i})
		}
	}
	return areas
}

// Longest returns the tariff in the gmina where it lasts longest.
func Longest(t *tariff.Tariff) tariff.Area {
	return slices.MaxFunc(Areas(t), func(a, b tariff.Area) int {
		return cmp.Compare(cmp.Or(a.Handover(), lastDay), cmp.Or(b.Handover(), lastDay))
	})
}
