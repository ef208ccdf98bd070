package chart

import (
	"strconv"
	"strings"

	"taryfy/wasm/markup"
)

// strokes differ in dashes as well as in colour.
var strokes = [...][2]string{{"#0b4a7d", ""}, {"#b3500f", "8 4"}, {"#14212b", "2 3"}, {"#2e7d4f", "10 3 2 3"}}

// Point is a value in grosze at a place along the horizontal axis.
type Point struct {
	X, Grosze int64
	Label     string // written above it where there is room
}

// Series is one line.
type Series struct {
	Label  string
	Points []Point
}

// Axes describes a plot. The vertical axis is in złoty and starts at zero.
type Axes struct {
	XTitle, YTitle string
	From, To       int64
	Ticks          []Point // along the horizontal axis
}

// plot is the area between the axes.
type plot struct {
	*canvas
	axes                Axes
	left, top           int
	topValue            int64
	plotWidth, plotRise int
}

func (p *plot) x(value int64) int {
	return p.left + scaled(value-p.axes.From, p.axes.To-p.axes.From, p.plotWidth)
}

func (p *plot) height(grosze int64) int {
	return p.top + p.plotRise - scaled(grosze, p.topValue, p.plotRise)
}

// gridStep returns a round step that reaches a value in at most five.
func gridStep(highest int64) int64 {
	for power := int64(100); ; power *= 10 {
		for _, step := range [...]int64{power, 2 * power, 5 * power} {
			if 5*step >= highest {
				return step
			}
		}
	}
}

func newPlot(c *canvas, axes Axes, series ...Series) *plot {
	var highest int64
	for _, line := range series {
		for _, point := range line.Points {
			highest = max(highest, point.Grosze+point.Grosze/8) // room for labels
		}
	}
	step := gridStep(highest)
	p := &plot{canvas: c, axes: axes, top: c.y + 24, topValue: max(1, (highest+step-1)/step) * step, plotRise: 160}
	whole := func(grosze int64) string { return strconv.FormatInt(grosze/100, 10) }
	p.left = margin + textWidth(whole(p.topValue), c.size) + 6
	p.plotWidth = width - 2*margin - p.left
	c.label(margin, c.y+10, axes.YTitle, "fill", muted)
	for value := int64(0); value <= p.topValue; value += step {
		c.Empty("path", "d", "M"+n(p.left)+" "+n(p.height(value))+"h"+n(p.plotWidth), "stroke", rule)
		c.label(p.left-6, p.height(value)+4, whole(value), "text-anchor", "end", "fill", muted)
	}
	c.y = p.height(0) + 18
	free := 0
	for _, tick := range axes.Ticks {
		if x, half := p.x(tick.X), textWidth(tick.Label, c.size)/2; x-half >= free {
			c.Empty("path", "d", "M"+n(x)+" "+n(p.height(0))+"v4", "stroke", muted)
			c.label(x, c.y, tick.Label, "text-anchor", "middle", "fill", muted)
			free = x + half + 6
		}
	}
	if axes.XTitle != "" {
		c.y += 16
		c.label(width-margin, c.y, axes.XTitle, "text-anchor", "end", "fill", muted)
	}
	return p
}

func (c *canvas) stroke(kind int, path string) {
	c.Empty("path", "d", path, "fill", "none", "stroke", strokes[kind][0], "stroke-dasharray", strokes[kind][1], "stroke-width", "2.2")
}

// Lines draws up to four series, and a ring at each mark.
func Lines(frame Frame, axes Axes, series []Series, marks []Point) markup.Fragment {
	c := newCanvas(frame)
	keys := make([]string, len(series))
	for i, line := range series {
		keys[i] = line.Label
	}
	c.legend(keys, 26, func(kind, x, y int) { c.stroke(kind, "M"+n(x)+" "+n(y+7)+"h26") })
	p := newPlot(c, axes, series...)
	for kind, line := range series {
		var path strings.Builder
		for _, point := range line.Points {
			path.WriteString(" " + n(p.x(point.X)) + " " + n(p.height(point.Grosze)))
		}
		c.stroke(kind, "M"+path.String())
	}
	for _, mark := range marks {
		c.Empty("circle", "cx", n(p.x(mark.X)), "cy", n(p.height(mark.Grosze)), "r", "4", "fill", paper, "stroke", ink, "stroke-width", "1.5")
	}
	return c.done()
}

// Step is a value that holds from its X until End.
type Step struct {
	Point
	End int64
}

// Steps draws values that change by leaps. A gap between two steps stays empty.
func Steps(frame Frame, axes Axes, steps []Step) markup.Fragment {
	c := newCanvas(frame)
	var levels Series
	for _, step := range steps {
		levels.Points = append(levels.Points, step.Point)
	}
	p := newPlot(c, axes, levels)
	var path strings.Builder
	free := 0
	for i, step := range steps {
		x, y := p.x(step.X), p.height(step.Grosze)
		if i > 0 && steps[i-1].End == step.X {
			path.WriteString("V" + n(y))
		} else {
			path.WriteString("M" + n(x) + " " + n(y))
		}
		path.WriteString("H" + n(p.x(step.End)))
		if needs := textWidth(step.Label, c.size); step.Label != "" && x >= free && x+needs < width {
			c.label(x+3, y-6, step.Label, "font-weight", "700")
			free = x + needs + 6
		}
	}
	c.stroke(0, path.String())
	return c.done()
}
