package sheet

import "image"

// blob is a connected patch of ink.
type blob struct {
	box     image.Rectangle
	area    int
	strokes []stroke
	soiled  bool // it is a piece of a stamp, a signature or a blot
}

// stroke is a run of ink in one row of pixels.
type stroke struct{ y, from, to int32 }

func (b *blob) add(s stroke) {
	b.box = b.box.Union(image.Rect(int(s.from), int(s.y), int(s.to), int(s.y)+1))
	b.area += int(s.to - s.from)
	b.strokes = append(b.strokes, s)
}

func middle(r image.Rectangle) image.Point { return r.Min.Add(r.Max).Div(2) }

// findBlobs returns the patches in an area that are at least as dark as edge.
func findBlobs(ink plane, area image.Rectangle, edge uint8) []blob {
	var strokes []stroke
	area = area.Intersect(ink.bounds())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		strokes = appendStrokes(strokes, ink, stroke{int32(y), int32(area.Min.X), int32(area.Max.X)}, edge)
	}
	return connect(strokes)
}

func appendStrokes(strokes []stroke, ink plane, within stroke, edge uint8) []stroke {
	row := ink.row(int(within.y))[:within.to]
	for x := int(within.from); x < len(row); x++ {
		if from := x; row[x] >= edge {
			for x < len(row) && row[x] >= edge {
				x++
			}
			strokes = append(strokes, stroke{within.y, int32(from), int32(x)})
		}
	}
	return strokes
}

// mostBlobs is many times a dense page's letters. A page with more is noise, of
// which only the larger grains are kept.
const mostBlobs = 60_000

// connect joins strokes, given in reading order, that touch at a side or a corner.
func connect(strokes []stroke) []blob {
	parents := make([]int32, len(strokes))
	root := func(i int32) int32 {
		for parents[i] != i {
			parents[i] = parents[parents[i]]
			i = parents[i]
		}
		return i
	}
	above := 0
	for i, s := range strokes {
		parents[i] = int32(i)
		for strokes[above].y < s.y-1 || strokes[above].y == s.y-1 && strokes[above].to < s.from {
			above++
		}
		for j := above; strokes[j].y == s.y-1 && strokes[j].from <= s.to; j++ {
			a, b := root(int32(i)), root(int32(j))
			parents[max(a, b)] = min(a, b)
		}
	}
	areas := make([]int32, len(strokes))
	for i, s := range strokes {
		areas[root(int32(i))] += s.to - s.from
	}
	least := smallestKept(areas)
	var blobs []blob
	numbers := make([]int32, len(strokes))
	for i, s := range strokes {
		first := root(int32(i))
		if areas[first] < least {
			continue
		}
		if int(first) == i {
			numbers[i], blobs = int32(len(blobs)), append(blobs, blob{})
		}
		blobs[numbers[first]].add(s)
	}
	return blobs
}

func smallestKept(areas []int32) int32 {
	for least := int32(3); ; least *= 2 {
		kept := 0
		for _, area := range areas {
			if area >= least {
				kept++
			}
		}
		if kept <= mostBlobs {
			return least
		}
	}
}
