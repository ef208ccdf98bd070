package cells

import (
	"slices"
	"strings"
)

// Grid is a table being built. Its rows are of one length, and a merged cell is the
// same pointer wherever it stands.
type Grid [][]*Cell

// Blank reports whether there is nothing to see in the cell.
func (c *Cell) Blank() bool { return c.Text == "" && c.Flaw != Illegible }

// Compact returns the grid without the rows and columns that hold nothing of their own.
func (g Grid) Compact() Grid {
	return g.ownRows().transposed().ownRows().transposed()
}

func (g Grid) ownRows() (kept Grid) {
	for r, row := range slices.Backward(g) {
		for c, cell := range row {
			if !cell.Blank() && (r == 0 || g[r-1][c] != cell) && (kept == nil || kept[len(kept)-1][c] != cell) {
				kept = append(kept, row)
				break
			}
		}
	}
	slices.Reverse(kept)
	return kept
}

func (g Grid) transposed() Grid {
	if len(g) == 0 {
		return nil
	}
	columns := make(Grid, len(g[0]))
	for c := range columns {
		columns[c] = make([]*Cell, len(g))
		for r, row := range g {
			columns[c][r] = row[c]
		}
	}
	return columns
}

// Add appends a grid as the next table, or as paragraphs if it has one column.
func (d *Document) Add(grid Grid, spaced bool) {
	table := 0
	if grid = grid.Compact(); len(grid) > 0 && len(grid[0]) > 1 {
		d.tables++
		table = d.tables
	}
	for _, line := range grid {
		row := Row{Table: table, Spaced: spaced && table > 0, Cells: make([]Cell, len(line))}
		for c, cell := range line {
			row.Cells[c] = *cell
		}
		if table == 0 {
			row.Cells[0].Text = strings.ReplaceAll(row.Cells[0].Text, "\n", " ")
		}
		d.Rows = append(d.Rows, row)
	}
}

// SetText gives the cell the text that stands in it. Text that is struck out or
// hidden takes its place only where none does.
func (c *Cell) SetText(standing, struck, hidden string) {
	switch {
	case standing != "" && struck != "" && c.Flaw == "":
		c.Text, c.Flaw, c.Others = standing, Struck, []string{struck}
	case standing != "" || c.Flaw != "":
		c.Text = standing
	case struck != "":
		c.Text, c.Flaw = struck, Struck
	case hidden != "":
		c.Text, c.Flaw = hidden, Hidden
	}
}
