package scantest

import (
	"image"
	"image/color"
	"regexp"
	"slices"
	"strings"
)

// Amount matches a cell that holds only a price.
var Amount = regexp.MustCompile(`^\d+[,.]\d+( zł)?$`)

// span is a cell with the rows and columns that it covers.
type span struct {
	text  string
	grid  image.Rectangle
	lines []string
}

func (p *printer) table(rows [][]string) {
	if len(rows) == 0 {
		return
	}
	p.y += p.leading / 3
	edges := p.columnEdges(rows)
	for start := 0; start < len(rows); {
		end := start + 1
		for end < len(rows) && rows[end][0] == "" {
			end++
		}
		p.band(spans(rows[start:end]), end-start, edges, start == 0)
		start = end
	}
	p.y += p.leading
}

func spans(rows [][]string) []*span {
	var all []*span
	above := map[int]*span{}
	for r, row := range rows {
		var left *span
		for c, text := range row {
			switch {
			case text == "" && left != nil:
				left.grid.Max.X = c + 1
			case text == "" && above[c] != nil:
				above[c].grid.Max.Y = r + 1
			default:
				left = &span{text: text, grid: image.Rect(c, r, c+1, r+1)}
				above[c], all = left, append(all, left)
			}
		}
	}
	return all
}

// columnEdges gives each column room for its longest word or amount, and shares the
// rest by the length of its texts.
func (p *printer) columnEdges(rows [][]string) []int {
	count := len(slices.MaxFunc(rows, func(a, b []string) int { return len(a) - len(b) }))
	least, wish := make([]int, count), make([]int, count)
	for _, s := range spans(rows) {
		if c := s.grid.Min.X; s.grid.Dx() == 1 {
			words := strings.Fields(s.text)
			if len(s.text) <= 10 {
				words = []string{s.text}
			}
			for _, word := range words {
				least[c] = max(least[c], width(word, p.regular)+2*p.inset())
			}
			wish[c] = max(wish[c], 1+width(s.text, p.regular)*min(s.grid.Min.Y+1, 3))
		}
	}
	spare, wished := p.frame.Dx(), 1
	for c := range count {
		spare, wished = spare-least[c], wished+wish[c]
	}
	edges := []int{p.frame.Min.X}
	for c := range count {
		edges = append(edges, edges[c]+least[c]+max(spare, 0)*wish[c]/wished)
	}
	return edges
}

func (p *printer) inset() int {
	if p.Rules != Grid {
		return p.pixels(7)
	}
	return p.pixels(p.Padding + 2)
}

// band prints rows that share merged cells, and so stay on one page.
func (p *printer) band(cells []*span, rows int, edges []int, head bool) {
	tops := make([]int, rows+1)
	for _, s := range cells {
		s.lines = wrap(s.text, p.regular, edges[s.grid.Max.X]-edges[s.grid.Min.X]-2*p.inset())
	}
	for r := 1; r <= rows; r++ {
		for _, s := range cells {
			if s.grid.Max.Y == r {
				tops[r] = max(tops[r], tops[s.grid.Min.Y]+max(len(s.lines), 1)*p.leading+p.pixels(p.Padding))
			}
		}
	}
	p.makeRoom(tops[rows])
	for _, s := range cells {
		p.cell(s, image.Rect(edges[s.grid.Min.X], p.y+tops[s.grid.Min.Y], edges[s.grid.Max.X], p.y+tops[s.grid.Max.Y]), head)
	}
	p.y += tops[rows]
}

func (p *printer) cell(s *span, area image.Rectangle, head bool) {
	ink := color.Black
	if head && p.HeadShade > 0 {
		p.fill(area, 255-p.HeadShade)
		if p.HeadShade >= 128 {
			ink = color.White
		}
	}
	var box image.Rectangle
	at := image.Pt(area.Min.X+p.inset(), area.Min.Y+(area.Dy()-len(s.lines)*p.leading)/2)
	for _, line := range s.lines {
		if figure := Amount.MatchString(s.text); figure && p.AlignRight {
			at.X = area.Max.X - p.inset() - width(line, p.regular)
		} else if figure || head {
			at.X = area.Min.X + (area.Dx()-width(line, p.regular))/2
		}
		box = box.Union(p.write(line, p.regular, at, ink))
		at.Y += p.leading
	}
	p.page().Cells = append(p.page().Cells, Cell{s.text, box})
	thick := max(1, p.pixels(0.6))
	if p.Rules != NoRules {
		p.fill(image.Rect(area.Min.X, area.Min.Y, area.Max.X+thick, area.Min.Y+thick), p.RuleGrey)
		p.fill(image.Rect(area.Min.X, area.Max.Y, area.Max.X+thick, area.Max.Y+thick), p.RuleGrey)
	}
	if p.Rules == Grid {
		p.fill(image.Rect(area.Min.X, area.Min.Y, area.Min.X+thick, area.Max.Y), p.RuleGrey)
		p.fill(image.Rect(area.Max.X, area.Min.Y, area.Max.X+thick, area.Max.Y), p.RuleGrey)
	}
}
