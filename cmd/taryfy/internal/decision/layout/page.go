package layout

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// extent is a stretch across or down the page, in points.
type extent struct{ from, to float64 }

func (e extent) size() float64               { return e.to - e.from }
func (e extent) middle() float64             { return (e.from + e.to) / 2 }
func (e extent) holds(at float64) bool       { return e.from <= at && at <= e.to }
func (e extent) shared(other extent) float64 { return min(e.to, other.to) - max(e.from, other.from) }
func (e extent) overlaps(other extent) bool  { return e.shared(other) > 0 }
func (e extent) grown(by float64) extent     { return extent{e.from - by, e.to + by} }

func (e extent) misalignment(other extent) float64 {
	return min(math.Abs(e.from-other.from), math.Abs(e.middle()-other.middle()), math.Abs(e.to-other.to))
}

// level reports whether two texts stand on one line.
func (e extent) level(other extent) bool {
	return e.shared(other) > 0.55*min(e.size(), other.size())
}

func (e extent) with(other extent) extent {
	return extent{min(e.from, other.from), max(e.to, other.to)}
}

type word struct {
	text   string
	x, y   extent
	flaw   cells.Flaw
	others []string
}

// page is a Print in points.
type page struct {
	number        int
	width, height float64
	em            float64 // the usual height of a word
	margin        float64 // where lines of running text wrap
	across, down  []rule
	ruled         []*block
	lines         []line // outside the ruled tables
	aside         []line // hidden text and a footer, which come after the rest
}

func newPage(printed cells.Print, number int) *page {
	p := &page{number: number, width: printed.Width, height: printed.Height}
	var heights []float64
	var shown []cells.Word
	for _, w := range printed.Words {
		if area := w.Box.Area(); !math.IsNaN(area) && !math.IsInf(area, 0) && w.Box.Bottom > w.Box.Top && (w.Text != "" || w.Flaw == cells.Illegible) {
			shown, heights = append(shown, w), append(heights, (w.Box.Bottom-w.Box.Top)*p.height)
		}
	}
	p.em = median(heights)
	p.setRules(strike(shown, printed.Rules))
	var words []word
	for _, w := range shown {
		x, y := p.extents(w.Box)
		words = append(words, withoutLeaders(word{w.Text, x, y, w.Flaw, w.Others})...)
	}
	p.sort(words)
	return p
}

func (p *page) extents(box cells.Box) (x, y extent) {
	return extent{box.Left * p.width, box.Right * p.width}, extent{box.Top * p.height, box.Bottom * p.height}
}

func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/2]
}

var leader = regexp.MustCompile(`[.…_]{4,}|…{2,}`)

// withoutLeaders makes a gap of the dots that lead the eye to a price.
func withoutLeaders(w word) (parts []word) {
	if !strings.Contains(w.text, "..") && !strings.ContainsAny(w.text, "…_") {
		return []word{w}
	}
	const most = 16
	pitch := w.x.size() / float64(utf8.RuneCountInString(w.text))
	at := func(i int) float64 { return w.x.from + pitch*float64(utf8.RuneCountInString(w.text[:i])) }
	from := 0
	for _, gap := range append(leader.FindAllStringIndex(w.text, most), []int{len(w.text), len(w.text)}) {
		if gap[0] > from {
			part := w
			part.text, part.x = w.text[from:gap[0]], extent{at(from), at(gap[0])}
			parts = append(parts, part)
		}
		from = gap[1]
	}
	return parts
}
