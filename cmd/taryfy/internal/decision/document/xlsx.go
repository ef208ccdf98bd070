package document

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// workbook reads an XLSX in one pass over its XML. excelize would search the sheet
// anew for each cell's style and runs of text.
type workbook struct {
	*archive
	texts    []*node
	looks    []look
	from1904 bool
}

// look is how a cell is shown.
type look struct {
	style
	format numberFormat
}

func readXLSX(a *archive) {
	const main = "xl/workbook.xml"
	root, links := a.part(main), a.links(main)
	book := workbook{
		archive: a, texts: a.part("xl/sharedStrings.xml").all("si"), looks: looksOf(a.part("xl/styles.xml")),
		from1904: isTrue(root.child("workbookPr").attr("date1904")),
	}
	for i, sheet := range root.child("sheets").all("sheet") {
		part := links[sheet.attr("id")]
		if part == "" {
			part = "xl/worksheets/sheet" + strconv.Itoa(i+1) + ".xml"
		}
		book.addWorksheet(sheet.attr("name"), part, strings.Contains(strings.ToLower(sheet.attr("state")), "hidden"))
	}
}

func fontStyle(font *node) style {
	return style{struck: font.child("strike").isOn(), raised: font.child("vertAlign").attr("val") == "superscript"}
}

func looksOf(styles *node) (looks []look) {
	formats, fonts := map[int]numberFormat{}, styles.child("fonts").all("font")
	for id, code := range builtInFormats {
		formats[id] = formatOf(code)
	}
	for _, format := range styles.child("numFmts").all("numFmt") {
		formats[format.number("numFmtId", -1)] = formatOf(format.attr("formatCode"))
	}
	for _, xf := range styles.child("cellXfs").all("xf") {
		l := look{format: formats[xf.number("numFmtId", 0)]}
		if font := xf.number("fontId", 0); font < len(fonts) {
			l.style = fontStyle(fonts[font])
		}
		looks = append(looks, l)
	}
	return looks
}

func sheetPlace(sheet string, row, column int) cells.Place {
	name, _ := excelize.CoordinatesToCellName(column, row) // within the limits, it has one
	return cells.Place{Sheet: sheet, Cell: name, Line: row, Column: column}
}

// sheet is a spreadsheet's cells that have something in them, and its merges.
type sheet struct {
	name          string
	hidden        bool
	cells         []*cells.Cell
	merges        [][4]int // left, top, right, bottom
	width, height int
}

func (s *sheet) put(cell *cells.Cell) {
	if !cell.Blank() {
		s.cells, s.width, s.height = append(s.cells, cell), max(s.width, cell.Place.Column), max(s.height, cell.Place.Line)
	}
}

// addSpreadsheet adds a sheet under its name, which is often all that says "water" or "year 2".
func (b *builder) addSpreadsheet(s *sheet) {
	if len(s.cells) == 0 || !b.fits(s.height, s.width) {
		return
	}
	grid := make(cells.Grid, s.height)
	for r := range grid {
		grid[r] = make([]*cells.Cell, s.width)
	}
	for _, cell := range s.cells {
		grid[cell.Place.Line-1][cell.Place.Column-1] = cell
	}
	for r, row := range grid {
		keepOutline(row)
		for c := range row {
			if row[c] == nil {
				row[c] = &cells.Cell{Place: sheetPlace(s.name, r+1, c+1)}
			}
		}
	}
	for _, merge := range s.merges {
		left, top, right, bottom := merge[0], merge[1], min(merge[2], s.width), min(merge[3], s.height)
		if !b.spendCells(max(1, right-left+1) * max(1, bottom-top+1)) {
			return
		}
		for r := top; r <= bottom; r++ {
			for c := left; c <= right; c++ {
				grid[r-1][c-1] = grid[top-1][left-1]
			}
		}
	}
	b.add(cells.Grid{{cellOf(style{hidden: s.hidden}.mark(s.name), cells.Place{Sheet: s.name})}}, false)
	b.addSheet(grid)
}

var outlineNumber = regexp.MustCompile(`^\d\d?,[1-9]$`)

// keepOutline gives back its point to a row's number, such as 1.2, which the spreadsheet
// took for a fraction.
func keepOutline(row []*cells.Cell) {
	own := slices.DeleteFunc(slices.Clone(row), func(cell *cells.Cell) bool { return cell == nil })
	if len(own) > 2 && outlineNumber.MatchString(own[0].Text) && !isAmount(own[1]) {
		own[0].Text = strings.Replace(own[0].Text, ",", ".", 1)
	}
}

func (w workbook) addWorksheet(name, part string, hidden bool) {
	root, s := w.part(part), &sheet{name: name, hidden: hidden}
	var hiddenColumns [MaxColumns + 1]bool
	for _, columns := range root.child("cols").all("col") {
		for c := columns.number("min", 1); c <= min(columns.number("max", 0), MaxColumns); c++ {
			hiddenColumns[c] = isTrue(columns.attr("hidden")) || columns.attr("width") == "0"
		}
	}
	line := 0
	for _, row := range root.child("sheetData").all("row") {
		line = max(1, row.number("r", line+1))
		column, hiddenRow := 0, hidden || isTrue(row.attr("hidden")) || row.attr("ht") == "0"
		for _, c := range row.all("c") {
			column++
			if named, _, err := excelize.CellNameToCoordinates(c.attr("r")); err == nil {
				column = named
			}
			if w.err == nil {
				s.put(w.cell(c, sheetPlace(name, line, column), hiddenRow || column <= MaxColumns && hiddenColumns[column]))
			}
		}
	}
	for _, merge := range root.child("mergeCells").all("mergeCell") {
		first, last, _ := strings.Cut(merge.attr("ref"), ":")
		left, top, firstErr := excelize.CellNameToCoordinates(first)
		right, bottom, lastErr := excelize.CellNameToCoordinates(last)
		if firstErr == nil && lastErr == nil {
			s.merges = append(s.merges, [4]int{left, top, right, bottom})
		}
	}
	w.addSpreadsheet(s)
	if drawing := root.child("drawing"); drawing != nil && !hidden {
		w.addDrawing(w.part(w.links(part)[drawing.attr("id")]), name)
	}
}

// addDrawing lists the pictures that cover several rows and columns as unread, and
// adds the text of text boxes.
func (w workbook) addDrawing(drawing *node, sheet string) {
	const fewestRows = 4
	for _, anchor := range drawing.kids() {
		at := func(corner, axis string) int {
			number, _ := strconv.Atoi(anchor.child(corner, axis).content())
			return max(0, number) + 1
		}
		place := sheetPlace(sheet, at("from", "row"), at("from", "col"))
		if anchor.child("pic") != nil && (anchor.child("to") == nil || at("to", "row")-place.Line >= fewestRows) {
			w.Unread = append(w.Unread, place)
		}
		for _, paragraph := range anchor.child("sp", "txBody").all("p") {
			w.add(cells.Grid{{cellOf(richText(paragraph, style{}), place)}}, false)
		}
	}
}

func (w workbook) cell(c *node, place cells.Place, hidden bool) *cells.Cell {
	var l look
	if at := c.number("s", 0); at < len(w.looks) {
		l = w.looks[at]
	}
	l.hidden = hidden || l.format.hides
	value, text := c.child("v").content(), ""
	switch kind := c.attr("t"); {
	case kind == "e", value == "" && c.child("f") != nil && kind != "str":
		// A formula that failed, or that the program which wrote it never worked out.
		if !l.hidden {
			return &cells.Cell{Text: tidy(value), Place: place, Flaw: cells.Illegible}
		}
	case kind == "s":
		if at, err := strconv.Atoi(value); err == nil && at >= 0 && at < len(w.texts) {
			text = richText(w.texts[at], l.style)
		}
	case kind == "inlineStr":
		text = richText(c.child("is"), l.style)
	case kind == "d":
		day, _, _ := strings.Cut(value, "T")
		text = l.mark(day)
	case kind == "str", kind == "b":
		text = l.mark(unescaped(value))
	default:
		text = l.mark(l.format.show(value, w.from1904))
	}
	w.spendRead(len(text))
	return cellOf(text, place)
}

func richText(parent *node, cell style) string {
	var text strings.Builder
	text.WriteString(cell.mark(unescaped(parent.child("t").content())))
	for _, run := range parent.all("r") {
		s := cell
		if font := run.child("rPr"); font != nil {
			s = fontStyle(font).with(style{hidden: cell.hidden})
		}
		text.WriteString(s.mark(unescaped(run.child("t").content())))
	}
	return text.String()
}

var escapedControl = regexp.MustCompile(`_x00[01][0-9A-Fa-f]_`)

// unescaped reads the way in which Excel writes a line break from the clipboard.
func unescaped(text string) string {
	return escapedControl.ReplaceAllStringFunc(text, func(code string) string {
		if slices.Contains([]string{"_x000A_", "_x000D_"}, code) {
			return "\n"
		}
		return " "
	})
}
