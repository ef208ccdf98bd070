package tariff

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
)

func startingOn(year, month, day int) InGmina {
	return InGmina{Tariff: &Tariff{Start: civil.Of(year, month, day), Periods: []int{12, 12, 12}, Gminas: []Gmina{{}}}}
}

func TestPeriodsCountFromTheStart(t *testing.T) {
	area := startingOn(2024, 1, 31)
	area.Periods = []int{1, 1, 12}
	for period, want := range map[int]string{1: "2024-01-31", 2: "2024-03-01", 3: "2024-03-31"} {
		start := area.PeriodStart(period)
		if start.String() != want || area.PeriodOn(start) != period || area.PeriodOn(start-1) != max(1, period-1) {
			t.Errorf("period %d starts on %s, want %s; that day is in period %d", period, start, want, area.PeriodOn(start))
		}
	}
	if end := area.TermEnd(); end.String() != "2025-03-30" || area.PeriodOn(end+1) != 3 {
		t.Errorf("the term ends on %s, and period %d follows", end, area.PeriodOn(end+1))
	}
	if end := startingOn(2024, 2, 29).TermEnd(); end.String() != "2027-02-28" {
		t.Errorf("a term from a leap day ends on %s", end)
	}
}

func TestEarlyEndKeepsLaterPeriodsFromStarting(t *testing.T) {
	area := startingOn(2024, 1, 1)
	area.Ends = civil.Of(2025, 6, 30)
	if late := area.PeriodOn(civil.Of(2026, 6, 1)); late != 2 || area.LastDay() != area.Ends {
		t.Errorf("period %d, last day %s", late, area.LastDay())
	}
}

func TestPricesOutlastTheTermUntilAHandover(t *testing.T) {
	for _, c := range []struct {
		next             InGmina
		inForce, lastDay string
	}{
		{InGmina{}, "", "2026-12-31"},
		{startingOn(2025, 6, 1), "2025-05-31", "2025-05-31"},
		{startingOn(2027, 6, 1), "2027-05-31", "2026-12-31"},
	} {
		area := startingOn(2024, 1, 1)
		area.Place().Next = c.next
		if area.InForce().To.String() != c.inForce || area.LastDay().String() != c.lastDay {
			t.Errorf("in force to %q, last day %s; want %q and %s", area.InForce().To, area.LastDay(), c.inForce, c.lastDay)
		}
	}
}

func TestDatesThatRestOnAnAssumedStartAreMarked(t *testing.T) {
	area := startingOn(2024, 1, 1)
	area.StartAssumed = true
	got := []string{
		area.FirstDayText(area.Start), area.FirstDayText(area.PeriodStart(2)), area.LastDayText(area.TermEnd()),
		area.FirstDayText(civil.Of(2024, 6, 1)), area.FirstDayText(0), area.LastDayText(0),
	}
	area.Ends, area.Place().Next = civil.Of(2024, 6, 30), startingOn(2025, 1, 1)
	got = append(got, area.LastDayText(area.Ends), area.FirstDayText(area.Handover()))
	if want := []string{"2024-01-01~", "2025-01-01~", "2026-12-31~", "2024-06-01", "", "", "2024-06-30", "2025-01-01"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestChanges(t *testing.T) {
	area := startingOn(2024, 1, 1)
	area.Place().Next = startingOn(2025, 10, 1)
	area.VAT = []VATRate{{civil.Of(2024, 5, 1), decimal.New(8, 0)}, {civil.Of(2025, 7, 1), decimal.New(23, 0)}}
	area.Subsidies = []Subsidy{
		{Span: civil.Span{From: civil.Of(2024, 4, 1), To: civil.Of(2024, 12, 31)}},
		{Span: civil.Span{From: civil.Of(2024, 8, 1)}, Service: Sewage},
	}
	winter := &Group{Seasons: []Season{{From: 1101, To: 229}}}
	var got []string
	for _, change := range area.Changes(Pair{Water: winter}, civil.Span{From: area.Start, To: civil.Of(2026, 12, 31)}) {
		got = append(got, fmt.Sprint(change.Day, change.Causes))
	}
	want := []string{
		"2024-03-01 [season]", "2024-04-01 [subsidy_starts]", "2024-11-01 [season]",
		"2025-01-01 [period subsidy_ends]", "2025-03-01 [season]", "2025-07-01 [vat]",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}
