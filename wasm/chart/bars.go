package chart

import "taryfy/wasm/markup"

// fills differ in lightness, so that they can be told apart in grey.
var fills = [...]string{"#0b4a7d", "#62a9d8", "#f3dfa6", "#7b7f83"}

// Bar is one stacked bar.
type Bar struct {
	Label, Value string
	Detail       string // tells the bar from a namesake
	Above        string // a line over the bar, such as how many bars are left out there
	Segments     [len(fills)]int64
	Deduction    int64 // hatched over the bar's end: the part that is not paid
}

// Keys name the segments, and last the deduction. An empty one is left out.
type Keys [len(fills) + 1]string

// Bars draws horizontal stacked bars to one scale, which starts at zero.
func Bars(frame Frame, keys Keys, bars []Bar) markup.Fragment {
	c := &barChart{canvas: newCanvas(frame), hatch: frame.ID + "-hatch"}
	c.Open("defs").Open("pattern", "id", c.hatch, "width", "5", "height", "5", "patternUnits", "userSpaceOnUse", "patternTransform", "rotate(45)").
		Empty("rect", "width", "5", "height", "5", "fill", paper, "fill-opacity", ".8").
		Empty("rect", "width", "1.5", "height", "5", "fill", ink).Close().Close()
	c.legend(keys[:], 13, func(kind, x, y int) { c.box(kind, x, y, 13, 13) })
	for i := range bars {
		bar := &bars[i]
		c.top = max(c.top, bar.sum())
		c.labels = min(max(c.labels, textWidth(bar.Label, c.size), textWidth(bar.Detail, detailSize)), c.inner()*2/5)
		c.values = min(max(c.values, textWidth(bar.Value, c.size+1)), c.inner()/2)
	}
	for i := range bars {
		if bars[i].Above != "" {
			c.y += 24
			c.label(c.width/2, c.y-4, clip(bars[i].Above, c.inner(), c.size), "text-anchor", "middle", "fill", muted)
		}
		if frame.Wide {
			c.beside(&bars[i], len(bars))
		} else {
			c.under(&bars[i])
		}
	}
	c.Open("g", "stroke", ink, "stroke-width", ".6").Take(&c.boxes).Close()
	return c.done()
}

const detailSize = 12

type barChart struct {
	*canvas
	boxes          markup.Writer // apart from the texts, so that they share an outline, and a redrawn chart keeps its nodes
	hatch          string
	top            int64 // the longest bar's sum
	labels, values int   // the widths of their columns
}

func (b *Bar) sum() (sum int64) {
	for _, segment := range b.Segments {
		sum += segment
	}
	return sum
}

// under draws a bar under its label, so that both have a phone's whole width.
func (c *barChart) under(bar *Bar) {
	const height = 16
	c.y += 18
	c.label(c.margin, c.y, clip(bar.Label+markup.If(bar.Detail != "", ", "+bar.Detail), c.inner()-c.values-6, c.size))
	c.value(bar, c.y)
	c.stack(bar, c.margin, c.y+5, c.inner(), height)
	c.y += height + 7
}

// beside draws a bar between its label and its value, thicker where there are few.
func (c *barChart) beside(bar *Bar, bars int) {
	const few, gap = 8, 12
	row, height := 34, 22
	if bars <= few {
		row, height = 48, 32
	}
	baseline := c.y + row/2 + 5
	if bar.Detail == "" {
		c.label(c.margin, baseline, clip(bar.Label, c.labels, c.size))
	} else {
		c.label(c.margin, baseline-7, clip(bar.Label, c.labels, c.size))
		c.label(c.margin, baseline+7, clip(bar.Detail, c.labels, detailSize), "font-size", n(detailSize), "fill", muted)
	}
	c.value(bar, baseline)
	c.stack(bar, c.margin+c.labels+gap, c.y+(row-height)/2, c.inner()-c.labels-c.values-2*gap, height)
	c.y += row
}

func (c *barChart) value(bar *Bar, y int) {
	c.label(c.width-c.margin, y, bar.Value, "text-anchor", "end", "font-weight", "700")
}

func (c *barChart) stack(bar *Bar, x, y, room, height int) {
	var sum int64
	for kind, segment := range bar.Segments {
		from := scaled(sum, c.top, room)
		if sum += segment; segment > 0 {
			c.box(kind, x+from, y, scaled(sum, c.top, room)-from, height)
		}
	}
	if from := scaled(sum-bar.Deduction, c.top, room); bar.Deduction > 0 {
		c.box(len(fills), x+from, y, scaled(sum, c.top, room)-from, height)
	}
}

func (c *barChart) box(kind, x, y, length, height int) {
	fill := "url(#" + c.hatch + ")"
	if kind < len(fills) {
		fill = fills[kind]
	}
	c.boxes.Empty("rect", "x", n(x), "y", n(y), "width", n(length), "height", n(height), "fill", fill)
}
