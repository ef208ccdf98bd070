package figures

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/civil"
	"taryfy/wasm/compare"
	"taryfy/wasm/tariff"
)

// Site holds a site's figures. Each is computed when first asked for, so a preview
// pays only for the page that is open.
type Site struct {
	*catalog.Site
	Today civil.Date
	Lines []*Line // in the order of the gminas
	// DefaultRanking returns the ranking of compare.DefaultQuery.
	DefaultRanking func() []*compare.Row

	linesOf    map[*catalog.Gmina][]*Line
	households map[tariff.Area]func() *Household
	priceLists map[tariff.Area]func() []Item
	amounts    amountsCache
}

// Line is one utility in one gmina, through all its tariffs.
type Line struct {
	compare.Entry
	Chain   []tariff.Area
	History func() []Step
}

// New prepares the figures of a site as of a day.
func New(site *catalog.Site, today civil.Date) *Site {
	s := &Site{
		Site: site, Today: today, linesOf: map[*catalog.Gmina][]*Line{},
		households: map[tariff.Area]func() *Household{}, priceLists: map[tariff.Area]func() []Item{},
		amounts: amountsCache{byPrice: map[statedPrice]*Amounts{}},
	}
	for _, t := range site.Tariffs {
		for i := range t.Gminas {
			area := tariff.Area{Tariff: t.Tariff, Gmina: i}
			s.households[area] = sync.OnceValue(func() *Household { return NewHousehold(area, today) })
			s.priceLists[area] = sync.OnceValue(func() []Item { return priceList(area, &s.amounts) })
		}
	}
	for _, gmina := range site.Gminas {
		for _, chain := range gmina.Chains {
			line := &Line{Chain: chain}
			line.Gmina = gmina.Gmina
			line.History = sync.OnceValue(func() []Step {
				households := make([]*Household, len(chain))
				for i, area := range chain {
					households[i] = s.Household(area)
				}
				return history(&line.Entry, households, today)
			})
			s.Lines, s.linesOf[gmina] = append(s.Lines, line), append(s.linesOf[gmina], line)
		}
	}
	catalog.InParallel(len(s.Lines), nil, func(i int) {
		line := s.Lines[i]
		line.Entry = compare.NewEntry(line.Gmina, line.Chain)
	})
	s.DefaultRanking = sync.OnceValue(func() []*compare.Row {
		rows := s.Ranking(compare.DefaultQuery(today))
		for _, row := range rows {
			row.Change() // a row remembers it, and from here on is only read
		}
		return rows
	})
	return s
}

// Tariff returns one of the site's tariffs by its id.
func (s *Site) Tariff(id string) *catalog.Tariff {
	at, _ := slices.BinarySearchFunc(s.Tariffs, id, func(t *catalog.Tariff, id string) int { return cmp.Compare(t.ID, id) })
	return s.Tariffs[at]
}

// LinesOf returns a gmina's lines.
func (s *Site) LinesOf(gmina *catalog.Gmina) []*Line { return s.linesOf[gmina] }

// Household returns what the usual household pays in an area.
func (s *Site) Household(area tariff.Area) *Household { return s.households[area]() }

// PriceList returns every price of every group that exists in an area.
func (s *Site) PriceList(area tariff.Area) []Item { return s.priceLists[area]() }

// Ranking returns the comparison's rows, the cheapest first.
func (s *Site) Ranking(query compare.Query) []*compare.Row {
	rows := make([]*compare.Row, 0, len(s.Lines))
	for _, line := range s.Lines {
		if row := line.Price(query); row != nil {
			rows = append(rows, row)
		}
	}
	return compare.Rank(rows, compare.Cheapest)
}

// Event is a step in one gmina's history.
type Event struct {
	Gmina *tariff.Gmina
	*Step
}

// Events returns every step of every gmina's history, by day and then by name.
func (s *Site) Events() (events []Event) {
	for _, line := range s.Lines {
		steps := line.History()
		for i := range steps {
			events = append(events, Event{&line.Gmina, &steps[i]})
		}
	}
	return ByDay(events, func(e Event) civil.Date { return e.From })
}

// ByDay returns events in the order of some day of theirs. Those of one day keep their own.
func ByDay(events []Event, day func(Event) civil.Date) []Event {
	onDay := map[civil.Date][]Event{}
	for _, e := range events {
		onDay[day(e)] = append(onDay[day(e)], e)
	}
	sorted := make([]Event, 0, len(events))
	for _, day := range slices.Sorted(maps.Keys(onDay)) {
		sorted = append(sorted, onDay[day]...)
	}
	return sorted
}
