package document

import (
	"context"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// builder collects a document and holds every format to the limits. After the first
// error it takes nothing more.
type builder struct {
	cells.Document
	ctx         context.Context
	name        string
	made        int // cells, at every step on their way
	slots       int // and those added
	read, bytes int // text, as a file gives it and as added
	err         error
}

func (b *builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// fits reports whether a table is within the limits, before it is made.
func (b *builder) fits(rows, columns int) bool {
	switch {
	case columns > MaxColumns:
		b.fail(errColumns)
	case len(b.Rows)+rows > MaxRows:
		b.fail(errRows)
	case b.slots+rows*columns > MaxCells:
		b.fail(errCells)
	default:
		b.spendCells(rows * columns)
	}
	return b.err == nil
}

// spendCells bounds the work on cells that a small file can ask for by merging,
// repeating and nesting them, and reports whether to go on.
func (b *builder) spendCells(count int) bool {
	const steps = 4 // the most that one cell goes through
	if b.made += min(count, steps*MaxCells+1); b.made > steps*MaxCells {
		b.fail(errCells)
	}
	b.fail(b.ctx.Err())
	return b.err == nil
}

// spendRead counts the text that a packed file gives towards the limit.
func (b *builder) spendRead(bytes int) {
	if b.read += bytes; b.read > MaxTextBytes {
		b.fail(errText)
	}
}

// add appends a table, filling short rows with empty cells on the right.
func (b *builder) add(grid cells.Grid, spaced bool) {
	width := 0
	for _, row := range grid {
		width = max(width, len(row))
	}
	if !b.fits(len(grid), width) {
		return
	}
	b.slots += len(grid) * width
	grid = slices.DeleteFunc(grid, func(row []*cells.Cell) bool { return len(row) == 0 })
	for r, row := range grid {
		for c := len(row); c < width; c++ {
			grid[r] = append(grid[r], &cells.Cell{Place: beside(grid[r][c-1].Place)})
		}
	}
	from := len(b.Rows)
	b.Add(grid, spaced)
	for r, row := range b.Rows[from:] {
		if row.Table == 0 {
			b.Rows[from+r].Cells[0].Place.Column = 0
		}
		for _, cell := range row.Cells { // a merged cell is read wherever it stands
			b.bytes += len(cell.Text)
		}
	}
	if b.bytes > MaxTextBytes {
		b.fail(errText)
	}
}

func beside(place cells.Place) cells.Place {
	if place.Column++; place.Sheet != "" {
		return sheetPlace(place.Sheet, place.Line, place.Column)
	}
	return place
}

func (b *builder) addParagraph(text string, line int) {
	b.add(cells.Grid{{cellOf(text, cells.Place{Line: line})}}, false)
}

// rowOf makes a row of the marked texts of one line.
func rowOf(texts []string, line int) []*cells.Cell {
	row := make([]*cells.Cell, len(texts))
	for c, text := range texts {
		row[c] = cellOf(text, cells.Place{Line: line, Column: c + 1})
	}
	return row
}

func filled(cell *cells.Cell) bool { return !cell.Blank() }

func isAmount(cell *cells.Cell) bool { return len(cell.Text) < 40 && anyAmount.MatchString(cell.Text) }

func hasAmount(row []*cells.Cell) bool { return slices.ContainsFunc(row, isAmount) }

// addSheet cuts rows that record no tables, as a spreadsheet's do, into titles and
// tables. A table ends at a title, or at a gap after its prices, unless prices follow.
func (b *builder) addSheet(rows cells.Grid) {
	margin := MaxColumns
	for _, row := range rows {
		if first := slices.IndexFunc(row, filled); first >= 0 && !isLone(row) {
			margin = min(margin, first)
		}
	}
	var table, titles cells.Grid
	priced, gap := false, false
	flush := func() {
		b.add(table, false)
		for _, title := range titles {
			b.add(cells.Grid{{title[slices.IndexFunc(title, filled)]}}, false)
		}
		table, titles, priced = nil, nil, false
	}
	for r, row := range rows {
		first := slices.IndexFunc(row, filled)
		merged := func(n int) bool {
			return n >= 0 && n < len(rows) && first < len(rows[n]) && rows[n][first] == row[first] && !isLone(rows[n])
		}
		switch {
		case first < 0:
			gap = true
			continue
		case first <= margin && isLone(row) && !merged(r-1) && !merged(r+1):
			if len(titles) == 0 || !slices.Contains(titles[len(titles)-1], row[first]) {
				titles = append(titles, row)
			}
			continue
		case len(titles) > 0 && (table == nil || len(titles) > 2 || gap || !hasAmount(row)), gap && priced && !hasAmount(row),
			gap && table != nil && len(row) != len(table[len(table)-1]):
			flush()
		}
		table, titles = append(append(table, titles...), row), nil
		priced, gap = priced || hasAmount(row), false
	}
	flush()
}

// isLone reports whether a row has no more than one cell with something in it.
func isLone(row []*cells.Cell) bool {
	first := slices.IndexFunc(row, filled)
	return !slices.ContainsFunc(row, func(cell *cells.Cell) bool { return filled(cell) && cell != row[first] })
}
