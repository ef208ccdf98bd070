package sheet

import (
	"image"
	"math"
	"slices"
)

// The most that a page is expected to be off, in radians and in Pose.Tilt's measure.
const (
	mostSkew  = 0.4
	mostShear = 0.08
	mostTilt  = 0.24
)

// findPose lays the lines of text level, then stands margins and rules upright.
func findPose(ink plane, blobs []blob, edge uint8, turns int, mayTilt bool) Pose {
	size := ink.bounds().Size()
	pose := Pose{Turns: turns}
	capital := capitalHeight(blobs, pose.Turns == 1)
	precision := capital / 8 / unit(size)
	var feet []point // and heads, since the page may be upside down
	for _, b := range blobs {
		centre := middle(b.box)
		height, ends := b.box.Dy(), [2]image.Point{{centre.X, b.box.Min.Y}, {centre.X, b.box.Max.Y}}
		if pose.Turns == 1 {
			height, ends = b.box.Dx(), [2]image.Point{{b.box.Min.X, centre.Y}, {b.box.Max.X, centre.Y}}
		}
		if float64(height) > capital/2 && float64(height) < 2*capital {
			feet = append(feet, centred(float64(ends[0].X), float64(ends[0].Y), size), centred(float64(ends[1].X), float64(ends[1].Y), size))
		}
	}
	if len(feet) < 20 {
		return pose
	}
	pose.Skew = -degrees(bestFan(pose.moveAll(feet), precision, mostSkew, 0).slope)
	if !mayTilt {
		return pose
	}
	level := simplestFan(pose.moveAll(feet), precision, mostShear)
	pose.Skew, pose.Tilt[1] = math.Round((pose.Skew-degrees(level.slope))*100)/100+0, level.spread

	// The same search with the axes swapped.
	posts := pose.moveAll(findPosts(ink, blobs, edge, capital, pose))
	for i, at := range posts {
		posts[i] = point{at.y, at.x}
	}
	if upright := simplestFan(posts, precision, mostShear); upright.score > 1.15*(fan{}).measure(posts, precision) && upright.score > 5*float64(len(posts)) {
		pose.Tilt[0], pose.Tilt[2] = upright.slope, upright.spread
	}
	return pose
}

func degrees(slope float64) float64 { return math.Atan(slope) * 180 / math.Pi }

// moveAll moves a sample of the points that is large enough to judge by.
func (p Pose) moveAll(points []point) []point {
	var moved []point
	for i := 0; i < len(points); i += 1 + len(points)/3000*2 {
		moved = append(moved, p.move(points[i]))
	}
	return moved
}

// isSideways relies on letters touching their neighbours in a word, or standing closer
// to them than to the next line.
func isSideways(blobs []blob, size image.Point) bool {
	const longest = 150
	blobs = slices.DeleteFunc(slices.Clone(blobs), func(b blob) bool {
		long := max(b.box.Dx(), b.box.Dy())
		return long < 6 || long > longest
	})
	letters := newPlane(size.X, size.Y)
	for _, b := range blobs {
		for _, run := range b.strokes {
			fill(letters.row(int(run.y))[run.from:run.to], 1)
		}
	}
	across, down := 0, 0
	for _, b := range blobs {
		width, height, centre := b.box.Dx(), b.box.Dy(), middle(b.box)
		if meetsInk(letters, 1, image.Pt(b.box.Max.X, centre.Y), image.Pt(1, 0), 1+height/3) {
			across += min(height, 2*width)
		}
		if meetsInk(letters, 1, image.Pt(centre.X, b.box.Max.Y), image.Pt(0, 1), 1+width/3) {
			down += min(width, 2*height)
		}
		if min(width, height) >= 6 {
			across, down = across+max(0, width-2*height), down+max(0, height-2*width)
		}
	}
	return down > across
}

func meetsInk(ink plane, edge uint8, from, step image.Point, steps int) bool {
	for range steps {
		if ink.at(from.X, from.Y) >= edge {
			return true
		}
		from = from.Add(step)
	}
	return false
}

// findPosts returns points that stand above one another on a straight page: on the
// rules of tables, and where lines begin and end.
func findPosts(ink plane, blobs []blob, edge uint8, capital float64, pose Pose) []point {
	size, pitch := ink.bounds().Size(), int(capital)
	along := image.Pt(1-pose.Turns, pose.Turns)
	var posts []point
	for _, b := range blobs {
		if long := max(b.box.Dx(), b.box.Dy()); long > 4*pitch {
			posts = append(posts, thinCrossings(ink, edge, b, along, pitch)...)
		} else if long > pitch/2 {
			centre, half := middle(b.box), image.Pt(b.box.Dx()*along.X, b.box.Dy()*along.Y).Div(2)
			for _, way := range []int{-1, 1} {
				end := centre.Add(half.Mul(way))
				if !meetsInk(ink, edge, end.Add(along.Mul(2*way)), along.Mul(way), 3*pitch) {
					posts = append(posts, centred(float64(end.X), float64(end.Y), size))
				}
			}
		}
	}
	return posts
}

// thinCrossings walks over a large blob along the lines of text, every pitch pixels,
// and returns where it enters a thin part.
func thinCrossings(ink plane, edge uint8, b blob, along image.Point, pitch int) []point {
	var found []point
	for _, s := range b.strokes {
		for x, y := int(s.from), int(s.y); x < int(s.to); x++ {
			if (x*along.Y+y*along.X)%pitch == 0 && ink.at(x-along.X, y-along.Y) < edge && ink.at(x+along.X*pitch/3, y+along.Y*pitch/3) < edge {
				found = append(found, centred(float64(x), float64(y), ink.bounds().Size()))
			}
		}
	}
	return found
}

// fan is a family of lines: the one that crosses x = 0 at y has the gradient
// slope + spread × y.
type fan struct{ slope, spread, score float64 }

// measure tells how closely points keep to few of the fan's lines.
func (f fan) measure(points []point, precision float64) float64 {
	const reach = 3 // no point of a picture moves further from its centre
	bins := make([]float32, int(2*reach/precision)+2)
	for _, at := range points {
		place := ((at.y-f.slope*at.x)/(1+f.spread*at.x) + reach) / precision
		if bin := int(place); bin >= 0 && bin < len(bins)-1 {
			share := float32(place - float64(bin))
			bins[bin] += 1 - share
			bins[bin+1] += share
		}
	}
	score := float32(0)
	for i, count := range bins[1:] { // in pairs, or lying on a bin's centre would be a merit
		score += (count + bins[i]) * (count + bins[i])
	}
	return float64(score) / 2
}

// bestFan searches on ever finer grids.
func bestFan(points []point, precision, slopes, spreads float64) fan {
	if len(points) == 0 {
		return fan{}
	}
	heights := make([]float64, len(points))
	for i, at := range points {
		heights[i] = at.y
	}
	slices.Sort(heights)
	pivot := heights[len(heights)/2] // spreading about it leaves the points' own slope alone
	var best fan
	steps := max(8, int(slopes/0.008))
	for range 4 {
		around, coarseness := best, max(precision, slopes/float64(steps)/3)
		best.score = best.measure(points, coarseness)
		for i := -steps; i <= steps; i++ {
			for j := -steps; j <= steps; j++ {
				if spreads == 0 && j != 0 {
					continue
				}
				spread := spreads * float64(j) / float64(steps)
				f := fan{slope: around.slope + slopes*float64(i)/float64(steps) - spread*pivot, spread: around.spread + spread}
				if f.score = f.measure(points, coarseness); f.score > best.score {
					best = f
				}
			}
		}
		slopes, spreads, steps = slopes/float64(steps), spreads/float64(steps), 3
	}
	return best
}

// simplestFan takes parallel lines, unless spreading ones fit clearly better.
func simplestFan(points []point, precision, slopes float64) fan {
	parallel, spreading := bestFan(points, precision, slopes, 0), bestFan(points, precision, slopes, mostTilt)
	if spreading.score > 1.05*parallel.score {
		return spreading
	}
	return parallel
}
