package document

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/layout"
)

// Plain text is laid out as a typewriter would print it, in points.
const charWidth, charHeight, linePitch = 5, 10, 12

// addAligned adds lines in which only spaces can make a table. A form feed begins a page.
func (b *builder) addAligned(lines []item) {
	var pages [][]item
	from := 0
	for i := 1; i <= len(lines); i++ {
		if i == len(lines) || strings.Contains(lines[i].text, "\f") {
			pages, from = append(pages, lines[from:i]), i
		}
	}
	if b.err != nil {
		return
	}
	prints := make([]cells.Print, len(pages))
	for i, page := range pages {
		prints[i] = typed(page)
	}
	added := len(b.Rows)
	layout.Add(&b.Document, prints, 0)
	for _, row := range b.Rows[added:] {
		boxes := make([]cells.Place, len(row.Cells))
		for c, cell := range row.Cells {
			page := pages[cell.Place.Page]
			at := min(int(math.Round(cell.Place.Box.Top*float64(len(page)))), len(page)-1)
			boxes[c], row.Cells[c].Place = cell.Place, cells.Place{Line: page[at].line}
			if row.Table > 0 {
				row.Cells[c].Place.Column = slices.Index(boxes, cell.Place) + 1
			}
		}
	}
	b.fits(0, 0)
}

func typed(lines []item) cells.Print {
	longest := 1
	for _, l := range lines {
		longest = max(longest, len(l.text))
	}
	printed := cells.Print{Width: float64(longest * charWidth), Height: float64(len(lines) * linePitch)}
	for row, l := range lines {
		var word []rune
		var flaw cells.Flaw
		column := 0
		for _, r := range l.text + " " {
			if !unicode.IsSpace(r) && !unicode.IsControl(r) {
				word, column = append(word, r), column+1
				continue
			}
			if text := tidy(string(word)); text != "" {
				printed.Words = append(printed.Words, cells.Word{Text: text, Flaw: flaw, Box: cells.Box{
					Left: float64(column-len(word)) / float64(longest), Right: float64(column) / float64(longest),
					Top: float64(row*linePitch) / printed.Height, Bottom: float64(row*linePitch+charHeight) / printed.Height,
				}})
			}
			switch word = word[:0]; r {
			case struckFrom:
				flaw = cells.Struck
			case hiddenFrom:
				flaw = cells.Hidden
			case flawEnd:
				flaw = ""
			case '\f':
			default:
				column++
			}
		}
	}
	return printed
}
