package compare

import (
	"cmp"
	"slices"

	"taryfy/wasm/number"
)

// MostSideBySide is how many rows can be set side by side.
const MostSideBySide = 4

// Curves is the yearly cost of a few rows against use.
type Curves struct {
	Uses   []int     // in m³, evenly spaced from zero
	Grosze [][]int64 // by row, then by use
	Flips  []Flip    // by use
}

// Flip is the first whole use from which one row is cheaper than another that
// was cheaper below it.
type Flip struct {
	M3              int
	Cheaper, Dearer *Row
	Grosze          int64 // what the cheaper costs there
}

// NewCurves prices the rows from no use to at least twice their own.
func NewCurves(rows []*Row) Curves {
	const steps, leastStep = 24, 10
	step := leastStep * (1 + int(rows[0].query.M3.IntPart()-1)*2/(steps*leastStep))
	curves := Curves{Grosze: make([][]int64, len(rows))}
	for i := range steps + 1 {
		curves.Uses = append(curves.Uses, i*step)
		for j, row := range rows {
			curves.Grosze[j] = append(curves.Grosze[j], row.costAt(i*step))
		}
	}
	for a := range rows {
		for b := range a {
			curves.addFlips(rows, a, b)
		}
	}
	slices.SortStableFunc(curves.Flips, func(a, b Flip) int { return a.M3 - b.M3 })
	return curves
}

func (r *Row) costAt(m3 int) int64 {
	query := r.query
	query.M3 = number.Int(m3)
	return r.Estimate(query).Grosze
}

func (c *Curves) addFlips(rows []*Row, a, b int) {
	order, low := 0, 0
	for i, use := range c.Uses {
		now := cmp.Compare(c.Grosze[a][i], c.Grosze[b][i])
		if now == 0 {
			continue
		}
		if order == -now {
			flip := Flip{M3: use, Cheaper: rows[a], Dearer: rows[b]}
			if now > 0 {
				flip.Cheaper, flip.Dearer = rows[b], rows[a]
			}
			for low+1 < flip.M3 {
				if middle := (low + flip.M3) / 2; flip.Cheaper.costAt(middle) < flip.Dearer.costAt(middle) {
					flip.M3 = middle
				} else {
					low = middle
				}
			}
			flip.Grosze = flip.Cheaper.costAt(flip.M3)
			c.Flips = append(c.Flips, flip)
		}
		order, low = now, use
	}
}
