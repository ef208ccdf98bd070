package compare

import "sort"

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

// keyed is a row's place among those given, with what it is sorted by.
type keyed struct {
	key   uint64
	place int32
	class uint8
}

// sorted goes by the keys' bytes, from the lowest, and last by class. In a browser that
// is several times quicker than comparing.
func sorted(rows []*Row, key func(*Row) int64) []*Row {
	keys, spare := make([]keyed, len(rows)), make([]keyed, len(rows))
	var differing uint64 // the bits in which some keys differ
	for i, row := range rows {
		keys[i] = keyed{uint64(key(row)) ^ 1<<63, int32(i), uint8(row.Class())} //nolint:gosec // the flipped sign keeps the order
		differing |= keys[i].key ^ keys[0].key
	}
	for shift := 0; shift < 64; shift += 8 {
		if byte(differing>>shift) != 0 {
			keys, spare = deal(spare, keys, shift), keys
		}
	}
	for i := range keys {
		keys[i].key = uint64(keys[i].class)
	}
	out := make([]*Row, len(rows))
	for i, k := range deal(spare, keys, 0) {
		out[i] = rows[k.place]
	}
	return out
}

// deal copies keys in the order of one of their bytes. Those that are level keep their own.
func deal(to, from []keyed, shift int) []keyed {
	var next [257]int
	for i := range from {
		next[from[i].key>>shift&0xff+1]++
	}
	for i := range 256 {
		next[i+1] += next[i]
	}
	for i := range from {
		at := &next[from[i].key>>shift&0xff]
		to[*at] = from[i]
		*at++
	}
	return to
}

// ByClass cuts ranked rows into their classes, leaving out empty ones.
func ByClass(rows []*Row) (classes [][]*Row) {
	for len(rows) > 0 {
		end := sort.Search(len(rows), func(i int) bool { return rows[i].Class() != rows[0].Class() })
		classes, rows = append(classes, rows[:end]), rows[end:]
	}
	return classes
}
