package terminal

import "strings"

// Align is the side of its column that a cell keeps to.
type Align bool

// The alignments: Left for words, Right for numbers.
const (
	Left  Align = false
	Right Align = true
)

const columnGap = "  "

// Table prints rows in columns. A nil row is a rule, a column with no text takes
// no room, and a last column of words may be wrapped.
func (p *Printer) Table(indent string, columns []Align, rows [][]string) {
	widths := make([]int, len(columns))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], width(cell))
		}
	}
	last := len(columns) - 1
	for _, row := range rows {
		switch {
		case row == nil:
			p.Line(indent + rule(widths))
		case columns[last] == Left:
			p.Item(indent+padded(row[:last], columns, widths), row[last])
		default:
			p.Line(indent + padded(row, columns, widths))
		}
	}
}

func padded(cells []string, columns []Align, widths []int) (line string) {
	for i, cell := range cells {
		switch padding := strings.Repeat(" ", widths[i]-width(cell)); {
		case widths[i] == 0:
		case columns[i] == Right:
			line += padding + cell + columnGap
		default:
			line += cell + padding + columnGap
		}
	}
	return line
}

func rule(widths []int) string {
	length := -len(columnGap)
	for _, w := range widths {
		if w > 0 {
			length += w + len(columnGap)
		}
	}
	return strings.Repeat("-", max(length, 0))
}
