// Package chart draws accessible SVG that stays legible in grey and on a phone.
// A chart carries its own title, date and source, so it can be saved and cited.
// Values are whole numbers, such as grosze, and arrive with their labels.
package chart

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"taryfy/wasm/markup"
)

const (
	// A chart is drawn for a phone's width or, if Wide, for a desktop's or a printed page's.
	width     = 360
	wideWidth = 800
	margin    = 10

	ink   = "#14212b"
	muted = "#4a5863"
	rule  = "#d3dae0"
	paper = "#ffffff"
)

// Frame is the wording around a chart.
type Frame struct {
	ID          string // unique in its page
	Title       string
	Subtitle    string // says for which day
	Description string // the gist, for a screen reader
	Source      string // in one line or several
	Wide        bool   // for bars only
}

// canvas is a chart being drawn from the top down.
type canvas struct {
	markup.Writer
	frame         Frame
	width, margin int
	size          int // of ordinary text
	y             int
}

func newCanvas(frame Frame) *canvas {
	c, title := &canvas{frame: frame, width: width, margin: margin, size: 13, y: 6}, 16
	if frame.Wide {
		c.width, c.margin, c.size, c.y, title = wideWidth, 2*margin, 15, 14, 22
	}
	c.paragraph(frame.Title, title, "font-weight", "700")
	c.y += 2
	c.paragraph(frame.Subtitle, c.size, "fill", muted)
	c.y += 12
	return c
}

func (c *canvas) inner() int { return c.width - 2*c.margin }

func (c *canvas) done() markup.Fragment {
	c.y += 6
	for line := range strings.SplitSeq(c.frame.Source, "\n") {
		c.paragraph(line, 12, "fill", muted)
	}
	var w markup.Writer
	id, height := c.frame.ID, n(c.y+c.margin)
	w.Open("svg", "xmlns", "http://www.w3.org/2000/svg", "id", id, "class", "chart"+markup.If(c.frame.Wide, " wide"), "viewBox", "0 0 "+n(c.width)+" "+height,
		"role", "img", "aria-labelledby", id+"-title", "aria-describedby", id+"-text",
		"font-family", "system-ui, Arial, sans-serif", "font-size", n(c.size), "fill", ink)
	w.Element("title", c.frame.Title, "id", id+"-title")
	w.Element("desc", c.frame.Subtitle+". "+c.frame.Description, "id", id+"-text")
	w.Empty("rect", "width", n(c.width), "height", height, "fill", paper)
	return w.Take(&c.Writer).Done()
}

func n(value int) string { return strconv.Itoa(value) }

// lettersWidth errs on the wide side, as the reader's font is not known.
func lettersWidth(letters, size int) int { return letters * size * 57 / 100 }

func textWidth(text string, size int) int { return lettersWidth(utf8.RuneCountInString(text), size) }

func (c *canvas) label(x, y int, text string, attributes ...string) {
	all := append(make([]string, 0, 12), "x", n(x), "y", n(y)) // a constant size keeps it on the stack
	c.Element("text", text, append(all, attributes...)...)
}

// paragraph writes text across the chart, in as many lines as it needs.
func (c *canvas) paragraph(text string, size int, attributes ...string) {
	attributes, inner := append(attributes, "font-size", n(size)), c.inner()
	for text != "" {
		end := lineEnd(text, inner, size)
		c.y += size + 4
		c.label(c.margin, c.y, clip(text[:end], inner, size), attributes...)
		text = strings.TrimLeft(text[end:], " ")
	}
}

// lineEnd returns where the words that fit in a line end. The first one always counts.
func lineEnd(text string, room, size int) (end int) {
	letters := 0
	for i, r := range text {
		if r == ' ' {
			end = i
		}
		if letters++; lettersWidth(letters, size) > room && end > 0 {
			return end
		}
	}
	return len(text)
}

func clip(text string, room, size int) string {
	if textWidth(text, size) <= room {
		return text
	}
	return string([]rune(text)[:max(0, room*100/(size*57)-1)]) + "…"
}

// legend lays keys out in rows. mark draws key i's sample with its corner at x, y.
func (c *canvas) legend(keys []string, markWidth int, mark func(i, x, y int)) {
	const row, gap = 22, 18
	x := c.margin
	for i, key := range keys {
		if key == "" {
			continue
		}
		key = clip(key, c.inner()-markWidth-5, c.size)
		needs := markWidth + 5 + textWidth(key, c.size)
		if x > c.margin && x+needs > c.width-c.margin {
			x, c.y = c.margin, c.y+row
		}
		mark(i, x, c.y)
		c.label(x+markWidth+5, c.y+12, key)
		x += needs + gap
	}
	c.y += row
}

// scaled maps a value from 0 to top onto 0 to length.
func scaled(value, top int64, length int) int {
	for top > 1<<40 {
		value, top = value>>8, top>>8
	}
	return int(max(value, 0) * int64(length) / max(top, 1))
}
