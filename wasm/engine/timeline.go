package engine

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// segment is a run of a bill's days within which no price changes.
type segment struct {
	span   civil.Span
	area   tariff.InGmina
	groups tariff.Pair
	period int
	vat    decimal.Decimal
}

// timeline cuts a span wherever a price may change, following the customer from
// one tariff into its successors.
func timeline(area tariff.InGmina, groups tariff.Pair, span civil.Span, chosen [2]string) (segments []segment, notes []Note, err error) {
	for {
		handover := area.Handover()
		last := handover == 0 || handover > span.To
		own := civil.Span{From: max(span.From, area.Start), To: span.To}
		if !last {
			own.To = handover - 1
		}
		if own.From <= own.To {
			segments = appendSegments(segments, area, groups, own)
		}
		if last {
			return segments, notes, nil
		}
		next := area.Place().Next
		final := next.Handover() == 0 || next.Handover() > span.To
		subsidised := own.From <= own.To && subsidisedOn(handover, area, groups)
		if groups, err = followGroups(area, groups, &chosen, final); err != nil {
			return nil, nil, err
		}
		if ids := groups.IDs(); groups.Main() == nil {
			notes = append(notes, note("handover_of_fees", "day", area.FirstDayText(handover), "tariff", next.ID))
		} else {
			notes = append(notes, note("handover", "day", area.FirstDayText(handover), "tariff", next.ID,
				"groups", strings.Trim(ids[0]+", "+ids[1], ", ")))
		}
		if subsidised && !subsidisedOn(handover, next, groups) {
			notes = append(notes, note("subsidy_cut", "day", area.FirstDayText(handover)))
		}
		area = next
	}
}

func subsidisedOn(day civil.Date, area tariff.InGmina, groups tariff.Pair) bool {
	return slices.ContainsFunc(area.Subsidies, func(s tariff.Subsidy) bool {
		return s.Span.Contains(day) && groups.Any(func(g *tariff.Group) bool { return s.Covers(g, area.Gmina) })
	})
}

func appendSegments(segments []segment, area tariff.InGmina, groups tariff.Pair, span civil.Span) []segment {
	add := func(from, to civil.Date) {
		segments = append(segments, segment{civil.Span{From: from, To: to}, area, groups, area.PeriodOn(from), area.VATOn(from)})
	}
	from := span.From
	if span.To > from {
		for _, change := range area.Changes(groups, span) {
			add(from, change.Day-1)
			from = change.Day
		}
	}
	add(from, span.To)
	return segments
}
