package document

import (
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// item is a paragraph or a table of a word processor's file or a web page.
type item struct {
	text  string // marked, with its tabs and line breaks
	line  int
	table table
}

// paragraph is one being read, and the text boxes anchored in it.
type paragraph struct {
	style *node
	text  strings.Builder
	boxes []item
}

// table has the same pointer wherever a merged cell stands.
type table [][]*box

// box is a table's cell, which may hold more tables.
type box struct {
	items []item
	place cells.Place
	nests bool // it holds a table of more than one column
}

func newBox(items []item, place cells.Place) *box {
	return &box{items, place, slices.ContainsFunc(items, func(it item) bool {
		return slices.ContainsFunc(it.table, func(row []*box) bool { return row[0] != row[len(row)-1] || row[0].nests })
	})}
}

// tableMaker lays out cells that say how many rows and columns they cover.
type tableMaker struct {
	*builder
	table table
	below []int // how many more rows each column's last cell covers
	row   []*box
}

func (t *tableMaker) skipCovered() {
	for c := len(t.row); c < len(t.below) && t.below[c] > 0; c++ {
		t.row = append(t.row, t.table[len(t.table)-1][c])
		t.below[c]--
	}
}

func (t *tableMaker) addCell(cell *box, columns, rows int) {
	if t.skipCovered(); cell.place.Column == 0 {
		cell.place.Column = len(t.row) + 1
	}
	for range min(max(columns, 1), MaxColumns+1-len(t.row)) {
		if len(t.below) == len(t.row) {
			t.below = append(t.below, 0)
		}
		t.below[len(t.row)], t.row = rows-1, append(t.row, cell)
	}
}

func (t *tableMaker) endRow(place cells.Place) {
	for t.skipCovered(); len(t.row) < len(t.below) && slices.Max(t.below[len(t.row):]) > 0; t.skipCovered() {
		t.addCell(&box{place: place}, 1, 1)
	}
	if t.spendCells(len(t.row)); len(t.row) > MaxColumns {
		t.fail(errColumns)
	}
	if len(t.row) > 0 {
		t.table, t.row = append(t.table, t.row), nil
	}
}

// addItems adds paragraphs and tables, among them those typed with tabs or spaces.
func (b *builder) addItems(items []item) {
	var lines []item
	for _, it := range items {
		if it.table == nil {
			for text := range strings.SplitSeq(it.text, "\n") {
				lines = append(lines, item{text: listTab.ReplaceAllString(text, "$1 "), line: it.line})
			}
			continue
		}
		b.addLines(lines)
		b.addTable(it.table)
		lines = nil
	}
	b.addLines(lines)
}

var (
	listTab = regexp.MustCompile(`^\s*([-–•·]|\d{1,2}[.)]|\pL\))\t+`)
	tabbed  = regexp.MustCompile(`\S *\t\s*\S`)
	spaced  = regexp.MustCompile(`\S {3,}\S`)
)

func (b *builder) addLines(lines []item) {
	lines = slices.DeleteFunc(lines, func(l item) bool { return isBlank(l.text) })
	for len(lines) > 0 && b.err == nil {
		run := func(shape *regexp.Regexp) (n int) {
			for n < len(lines) && shape.MatchString(lines[n].text) {
				n++
			}
			return n
		}
		n := run(tabbed)
		if n > 0 {
			b.addTabbed(lines[:n])
		} else if n = run(spaced); n > 1 {
			b.addAligned(lines[:n])
		} else {
			n = 1
			b.addParagraph(lines[0].text, lines[0].line)
		}
		lines = lines[n:]
	}
}

// addTabbed adds a table typed with tabs. Unless every line has as many, the typist
// pressed the key until the text looked right, and an indented line lacks its first cells.
func (b *builder) addTabbed(lines []item) {
	texts, width := make([][]string, len(lines)), 0
	for i, l := range lines {
		texts[i] = strings.Split(strings.TrimRight(l.text, "\t "), "\t")
	}
	even := !slices.ContainsFunc(texts, func(row []string) bool {
		return len(row) != len(texts[0])
	})
	for i := range texts {
		if !even {
			texts[i] = slices.DeleteFunc(texts[i], isBlank)
		}
		width = max(width, len(texts[i]))
	}
	if width > MaxColumns {
		b.fail(errColumns)
		return
	}
	grid := make(cells.Grid, len(lines))
	for i, l := range lines {
		if strings.HasPrefix(strings.TrimLeft(l.text, " "), "\t") {
			texts[i] = append(make([]string, width-len(texts[i])), texts[i]...)
		}
		grid[i] = rowOf(texts[i], l.line)
	}
	b.add(grid, !even)
}

// addTable adds a table. Rows that only frame or arrange the page give up their content.
func (b *builder) addTable(t table) {
	oneColumn := !slices.ContainsFunc(t, func(row []*box) bool { return row[0] != row[len(row)-1] })
	from, unwrapped := 0, map[*box]bool{}
	for r, row := range t {
		if !oneColumn && !isFrame(row) {
			continue
		}
		b.add(b.gridOf(t[from:r]), false)
		for _, cell := range row {
			if !unwrapped[cell] {
				unwrapped[cell] = true
				b.addItems(cell.items)
			}
		}
		from = r + 1
	}
	b.add(b.gridOf(t[from:]), false)
}

// isFrame reports whether a row has a table in it, and beside that no label, or more
// than any label holds.
func isFrame(row []*box) bool {
	const longestLabel = 6 // paragraphs
	if !slices.ContainsFunc(row, func(cell *box) bool { return cell.nests }) {
		return false
	}
	labelled := false
	for _, cell := range row {
		if len(cell.items) > longestLabel {
			return true
		}
		labelled = labelled || !cell.nests && !isBlank(textOf(cell.items))
	}
	return !labelled
}

func textOf(items []item) string {
	var lines []string
	seen := map[*box]bool{}
	for _, it := range items {
		lines = append(lines, it.text)
		for _, cell := range slices.Concat(it.table...) {
			if !seen[cell] {
				seen[cell], lines = true, append(lines, textOf(cell.items))
			}
		}
	}
	return strings.Join(lines, "\n")
}

// gridOf flattens a table: a cell with a table in it takes as many rows and columns as
// that needs, and the cells around it are merged to match.
func (b *builder) gridOf(t table) (grid cells.Grid) {
	inner := map[*box]cells.Grid{}
	var widths []int
	for _, row := range t {
		for c, cell := range row {
			if c == len(widths) {
				widths = append(widths, 1)
			}
			if inner[cell] == nil {
				inner[cell] = b.contentOf(cell)
				widths[c] = max(widths[c], len(inner[cell][0]))
			}
		}
	}
	for _, row := range t {
		height := 1
		for _, cell := range row {
			height = max(height, len(inner[cell]))
		}
		for r := range height {
			var line []*cells.Cell
			for c := 0; c < len(row); {
				cell, width := row[c], 0
				for ; c < len(row) && row[c] == cell; c++ {
					width += widths[c]
				}
				line = append(line, stretched(inner[cell], r, width)...)
			}
			if !b.spendCells(len(line)) {
				return nil
			}
			grid = append(grid, line)
		}
		for _, cell := range row {
			if content := inner[cell]; len(content) > 1 { // once, however many rows it covers
				inner[cell] = cells.Grid{{{Place: cell.place}}}
			}
		}
	}
	return grid
}

// stretched returns a grid's row at a width, its first cell taking up the slack.
func stretched(grid cells.Grid, r, width int) []*cells.Cell {
	if r >= len(grid) && len(grid)*len(grid[0]) > 1 {
		return slices.Repeat([]*cells.Cell{{Place: grid[0][0].Place}}, width)
	}
	row := grid[min(r, len(grid)-1)]
	return append(slices.Repeat(row[:1], max(0, width-len(row))), row...)
}

// contentOf returns a cell's content as a grid, of one cell unless it holds a table.
func (b *builder) contentOf(cell *box) cells.Grid {
	if !cell.nests {
		return cells.Grid{{cellOf(textOf(cell.items), cell.place)}}
	}
	var grid cells.Grid
	for _, it := range cell.items {
		if it.table != nil {
			grid = append(grid, b.gridOf(it.table)...)
		} else if !isBlank(it.text) {
			grid = append(grid, rowOf([]string{it.text}, it.line))
		}
	}
	width := 0
	for _, row := range grid {
		width = max(width, len(row))
	}
	if width == 0 || width > MaxColumns {
		b.fail(errColumns)
		return cells.Grid{{{}}}
	}
	for r, row := range grid {
		filler := row[0]
		if len(row) > 1 {
			filler = &cells.Cell{Place: beside(row[len(row)-1].Place)}
		}
		grid[r] = append(row, slices.Repeat([]*cells.Cell{filler}, width-len(row))...)
	}
	return grid
}
