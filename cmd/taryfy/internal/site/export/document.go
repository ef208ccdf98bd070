package export

import (
	"strings"
	"unicode"
)

// Document is what the templates of the notice and of the table are given.
type Document struct {
	Lang, Title, Author string
	Day                 string // of the export, as an ISO date
	Blocks              []Block
}

// Block is a heading, a paragraph or a table.
type Block struct {
	Heading bool
	Doubt   bool   // the paragraph qualifies some figures
	Lead    string // a paragraph's first words, in bold
	Text    string // a table's caption
	Link    string // an address that ends the paragraph
	Table   *Grid
}

// Grid is a table with one row of headings and no merged cells, which a screen
// reader and any CMS can follow. Each row begins with its own heading.
type Grid struct {
	Heads []string
	Words int // how many columns, from the left, hold words and not numbers
	Rows  [][]string
}

// absent stands in a cell that has no price.
const absent = "–"

func (d *Document) add(block Block) {
	block.Lead, block.Text, block.Link = oneLine(block.Lead), oneLine(block.Text), oneLine(block.Link)
	if grid := block.Table; grid != nil {
		if len(grid.Rows) == 0 {
			return
		}
		for _, row := range append([][]string{grid.Heads}, grid.Rows...) {
			for i, cell := range row {
				row[i] = oneLine(cell)
			}
		}
	}
	d.Blocks = append(d.Blocks, block)
}

func (d *Document) heading(text string)   { d.add(Block{Heading: true, Text: text}) }
func (d *Document) paragraph(text string) { d.add(Block{Text: text}) }
func (d *Document) doubt(text string)     { d.add(Block{Doubt: true, Text: text}) }

// oneLine makes a space of a line's end, and of all else that XML forbids.
func oneLine(text string) string {
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text))
}
