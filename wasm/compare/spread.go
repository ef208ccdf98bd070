package compare

import (
	"slices"
	"sort"

	"github.com/shopspring/decimal"

	"taryfy/wasm/number"
)

// Spread is what a ranking of one class comes to.
type Spread struct {
	Cheapest, Dearest []*Row // several where they tie
	Least, Most       decimal.Decimal
	Median            decimal.Decimal
	Percent           decimal.NullDecimal // by which Most exceeds Least
	Lapsed            int                 // how many rows have assumed prices
	Gminas            int                 // fewer than the rows where a gmina has two utilities
}

// NewSpread sums up rows of one class, given from the cheapest.
func NewSpread(rows []*Row) Spread {
	last := len(rows) - 1
	cheapest, dearest := rows[0].Itemise(), rows[last].Itemise()
	s := Spread{Cheapest: rows, Least: cheapest.Bill.Total, Most: dearest.Bill.Total, Percent: percentOf(dearest.riseFrom(cheapest))}
	if end := slices.IndexFunc(rows, func(row *Row) bool { return row.Grosze != cheapest.Grosze }); end > 0 {
		s.Cheapest = rows[:end]
	}
	s.Dearest = rows[sort.Search(last, func(i int) bool { return rows[i].Grosze >= dearest.Grosze }):]
	s.Median = number.FromHundredths(number.DivideRounding(rows[last/2].Grosze+rows[len(rows)/2].Grosze, 2))
	s.Gminas = Gminas(rows)
	for _, row := range rows {
		if row.lapsed {
			s.Lapsed++
		}
	}
	return s
}

// Gminas counts the gminas of some rows.
func Gminas(rows []*Row) int {
	alone, shared := 0, map[string]bool{}
	for _, row := range rows {
		if row.onlyInGmina {
			alone++
		} else {
			shared[row.Gmina.Slug] = true
		}
	}
	return alone + len(shared)
}
