package sheet

import (
	"cmp"
	"image"
	"slices"
)

// chain is a line being gathered.
type chain struct {
	blobs       []blob
	box         image.Rectangle
	top, bottom float64 // of its last few letters
	tallest     int
}

func (c *chain) add(b blob) {
	c.blobs, c.box = append(c.blobs, b), c.box.Union(b.box)
}

func byLeft(a, b blob) int { return cmp.Compare(a.box.Min.X, b.box.Min.X) }

// link chains letters from left to right.
func link(letters []blob, walls walls) []*chain {
	slices.SortFunc(letters, byLeft)
	var all, open []*chain
	for _, b := range letters {
		top, bottom, height := float64(b.box.Min.Y), float64(b.box.Max.Y), b.box.Dy()
		open = slices.DeleteFunc(open, func(c *chain) bool { return b.box.Min.X-c.box.Max.X > c.reach() })
		var best *chain
		bestOverlap := 0.55
		for _, c := range open {
			overlap := (min(bottom, c.bottom) - max(top, c.top)) / min(bottom-top, c.bottom-c.top)
			if overlap > bestOverlap && float64(height) < 2.6*(c.bottom-c.top) && !walls.part(c.box.Max.X, b.box.Min.X, middle(b.box).Y) {
				best, bestOverlap = c, overlap
			}
		}
		if best == nil {
			best = &chain{top: top, bottom: bottom}
			all, open = append(all, best), append(open, best)
		}
		best.add(b)
		best.top, best.bottom, best.tallest = (2*best.top+top)/3, (2*best.bottom+bottom)/3, max(best.tallest, height)
	}
	return all
}

// reach is the widest gap within a line.
func (c *chain) reach() int { return max(c.tallest, Capital) * 6 / 5 }

// attach gives dots, commas, accents and dashes to their lines, and returns the rest.
func attach(marks []blob, chains []*chain, walls walls) (rest []blob) {
	slices.SortFunc(marks, byLeft)
	rows := chainsByRow(chains)
	for _, b := range marks {
		var best *chain
		centre, least := middle(b.box), Capital
		for _, c := range rows[centre.Y/Capital] {
			top, bottom := c.band(centre.X)
			aside, beyond := max(0, c.box.Min.X-b.box.Max.X, b.box.Min.X-c.box.Max.X), max(0, top-centre.Y, centre.Y-bottom)
			if distance := aside + 2*beyond; distance < least && aside <= Capital*2/3 && beyond <= Capital*2/5 &&
				!walls.part(c.box.Max.X, b.box.Min.X, centre.Y) && !walls.part(b.box.Max.X, c.box.Min.X, centre.Y) {
				best, least = c, distance
			}
		}
		if best == nil {
			rest = append(rest, b)
		} else {
			best.add(b)
		}
	}
	return rest
}

// chainsByRow lists the chains near each strip of the page, a Capital high.
func chainsByRow(chains []*chain) map[int][]*chain {
	rows := map[int][]*chain{}
	for _, c := range chains {
		for row := c.box.Min.Y/Capital - 1; row <= c.box.Max.Y/Capital+1; row++ {
			rows[row] = append(rows[row], c)
		}
	}
	return rows
}

// band returns the top and bottom of the chain's letters near x.
func (c *chain) band(x int) (top, bottom int) {
	var near image.Rectangle
	for _, b := range c.blobs {
		if b.box.Max.X > x-2*Capital && b.box.Min.X < x+2*Capital && 2*b.box.Dy() > c.tallest {
			near = near.Union(b.box)
		}
	}
	if near.Empty() {
		near = c.box
	}
	return near.Min.Y, near.Max.Y
}

// mend joins the parts of a line that only marks or small letters had connected.
func mend(chains []*chain, walls walls) []*chain {
	slices.SortFunc(chains, func(a, b *chain) int { return cmp.Compare(a.box.Min.X, b.box.Min.X) })
	var all, open []*chain
	for _, next := range chains {
		open = slices.DeleteFunc(open, func(c *chain) bool { return next.box.Min.X-c.box.Max.X > Capital*2/3 })
		top, bottom := next.band(next.box.Min.X)
		i := slices.IndexFunc(open, func(c *chain) bool {
			y := (top + bottom) / 2
			above, below := c.band(next.box.Min.X)
			return y > above && y < below && !walls.part(c.box.Max.X, next.box.Min.X, y)
		})
		if i < 0 {
			all, open = append(all, next), append(open, next)
			continue
		}
		for _, b := range next.blobs {
			open[i].add(b)
		}
	}
	return all
}
