package compare

import (
	"slices"
	"sort"
)

// The orders of a ranking, the default first.
const (
	Cheapest = "cheapest"
	Dearest  = "dearest"
	ByName   = "name"
	ByChange = "change"
)

// Orders lists them all.
var Orders = []string{Cheapest, Dearest, ByName, ByChange}

// Rank numbers rows by cost within their classes and returns them in an order,
// class by class. They come in the order of their gminas' names.
func Rank(named []*Row, order string) []*Row {
	ranked := Sort(named, Cheapest)
	first := 0
	for i, row := range ranked {
		if i > 0 && row.Class() != ranked[i-1].Class() {
			first = i
		}
		if row.Rank = i - first + 1; i > first && row.Grosze == ranked[i-1].Grosze {
			row.Rank = ranked[i-1].Rank
		}
	}
	if order == Cheapest || order == "" {
		return ranked
	}
	return Sort(named, order)
}

// Sort returns rows in an order, class by class. Those that are level keep their own.
func Sort(rows []*Row, order string) []*Row {
	return sorted(rows, func(row *Row) int64 {
		switch order {
		case Dearest:
			return -row.Grosze
		case ByName:
			return 0
		case ByChange:
			if tenths, known := row.yearlyChange(); known {
				return -tenths
			}
			return 1 << 62
		}
		return row.Grosze
	})
}

func sorted(rows []*Row, key func(*Row) int64) []*Row {
	type keyed struct {
		class, place int
		key          int64
	}
	keys := make([]keyed, len(rows))
	for i, row := range rows {
		keys[i] = keyed{int(row.Class()), i, key(row)}
	}
	slices.SortFunc(keys, func(a, b keyed) int {
		switch {
		case a.class != b.class:
			return a.class - b.class
		case a.key < b.key:
			return -1
		case a.key > b.key:
			return 1
		}
		return a.place - b.place
	})
	out := make([]*Row, len(rows))
	for i, k := range keys {
		out[i] = rows[k.place]
	}
	return out
}

// ByClass cuts ranked rows into their classes, leaving out empty ones.
func ByClass(rows []*Row) (classes [][]*Row) {
	for len(rows) > 0 {
		end := sort.Search(len(rows), func(i int) bool { return rows[i].Class() != rows[0].Class() })
		classes, rows = append(classes, rows[:end]), rows[end:]
	}
	return classes
}
