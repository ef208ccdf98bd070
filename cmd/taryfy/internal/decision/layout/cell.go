package layout

import (
	"math"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// cell is a table's cell or a paragraph.
type cell struct {
	page  *page
	lines []piece
	x, y  extent
}

func (p *page) cellOf(first piece) *cell {
	return &cell{page: p, lines: []piece{first}, x: first.x, y: first.y}
}

func (c *cell) last() piece { return c.lines[len(c.lines)-1] }

// add puts more lines into the cell, and widens its box around them.
func (c *cell) add(lines ...piece) {
	for _, l := range lines {
		if len(c.lines) == 0 {
			c.x, c.y = l.x, l.y
		}
		c.lines, c.x, c.y = append(c.lines, l), c.x.with(l.x), c.y.with(l.y)
	}
}

func (c *cell) hasFigure() bool {
	return slices.ContainsFunc(c.lines, func(l piece) bool { return l.figure })
}

// text returns the words that keep passes, line by line.
func (c *cell) text(keep func(cells.Flaw) bool) string {
	var lines []string
	for _, l := range c.lines {
		var words []string
		for _, w := range l.words {
			if keep(w.flaw) {
				words = append(words, strings.Fields(w.text)...)
			}
		}
		if len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return strings.Join(lines, "\n")
}

func (c *cell) whole() string { return c.text(func(cells.Flaw) bool { return true }) }

func (c *cell) finished() *cells.Cell {
	// Seven places tell apart the lines of the longest text.
	share := func(at, whole float64) float64 { return math.Round(min(max(at/whole, 0), 1)*1e7) / 1e7 }
	p := c.page
	made := &cells.Cell{Place: cells.Place{Page: p.number, Box: cells.Box{
		Left: share(c.x.from, p.width), Top: share(c.y.from, p.height), Right: share(c.x.to, p.width), Bottom: share(c.y.to, p.height),
	}}}
	for _, l := range c.lines {
		for _, w := range l.words {
			if w.flaw == cells.Unsure || w.flaw == cells.Illegible && made.Flaw == "" {
				made.Flaw, made.Others = w.flaw, append(made.Others, w.others...)
			}
		}
	}
	made.SetText(
		c.text(func(f cells.Flaw) bool { return f != cells.Struck && f != cells.Hidden }),
		c.text(func(f cells.Flaw) bool { return f == cells.Struck }),
		c.text(func(f cells.Flaw) bool { return f == cells.Hidden }))
	return made
}
