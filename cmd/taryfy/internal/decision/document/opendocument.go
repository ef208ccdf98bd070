package document

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// openReader reads LibreOffice's ODT and ODS.
type openReader struct {
	*archive
	styles  map[string]*node
	counts  map[string]int // of each list style's items so far
	notes   []*node
	line    int
	inTable int
}

func readOpenDocument(a *archive) {
	r := &openReader{archive: a, styles: map[string]*node{}, counts: map[string]int{}}
	content, shared := a.part("content.xml"), a.part("styles.xml")
	for _, group := range []*node{shared.child("styles"), content.child("automatic-styles")} {
		for _, s := range group.kids() {
			r.styles[s.attr("name")] = s
		}
	}
	for _, table := range content.child("body", "spreadsheet").all("table") {
		r.addWorksheet(table)
	}
	a.addItems(r.items(content.child("body", "text"), style{}))
	for _, note := range r.notes {
		a.addItems(r.items(note, style{}))
	}
}

// property looks in an element's style and in those that it is based on.
func (r *openReader) property(n *node, group, name string) string {
	const deepest = 16
	s := r.styles[n.attr("style-name")]
	for i := 0; i < deepest && s != nil && n.attr("style-name") != ""; i++ {
		if value := s.child(group).attr(name); value != "" || s.attr("parent-style-name") == "" {
			return value
		}
		s = r.styles[s.attr("parent-style-name")]
	}
	return ""
}

var raisedPosition = regexp.MustCompile(`^(?:super|[1-9])`)

func (r *openReader) styleOf(n *node, outer style) style {
	line := r.property(n, "text-properties", "text-line-through-style")
	return outer.with(style{
		struck: line != "" && line != "none",
		hidden: r.property(n, "text-properties", "display") == "none" || n.name == "section" && n.attr("display") == "none",
		raised: raisedPosition.MatchString(r.property(n, "text-properties", "text-position")),
	})
}

func (r *openReader) items(parent *node, outer style) (items []item) {
	for _, n := range parent.kids() {
		if r.err != nil {
			break
		}
		switch s := r.styleOf(n, outer); n.name {
		case "tracked-changes", "annotation":
		case "p", "h":
			if r.inTable == 0 {
				r.line++
			}
			p, line := paragraph{}, r.line
			r.inline(n, &p, s)
			r.spendRead(p.text.Len())
			items = append(append(items, item{text: p.text.String(), line: line}), p.boxes...)
		case "list":
			items = append(items, r.list(n, outer)...)
		case "table":
			if t := r.table(n, outer); t != nil {
				items = append(items, item{table: t})
			}
		case "frame":
			r.notePicture(n)
			fallthrough
		default:
			items = append(items, r.items(n, s)...)
		}
	}
	return items
}

// list numbers the items of a list's first level, and marks the others with a dash.
func (r *openReader) list(n *node, s style) (items []item) {
	name := n.attr("style-name")
	form := r.styles[name].child("list-level-style-number")
	if n.attr("continue-numbering") != "true" && n.attr("continue-list") == "" {
		r.counts[name] = form.number("start-value", 1) - 1
	}
	for _, entry := range n.kids() {
		content := r.items(entry, s)
		if entry.name == "list-item" && len(content) > 0 && entry.find("").name != "list" {
			label := "-"
			if r.counts[name] = entry.number("start-value", r.counts[name]+1); form.attr("level") == "1" {
				label = form.attr("num-prefix") + numeral(r.counts[name], cmp.Or(form.attr("num-format"), "-")) + form.attr("num-suffix")
			}
			r.spendRead(len(label))
			content[0].text = s.mark(label) + " " + content[0].text
		}
		items = append(items, content...)
	}
	return items
}

func (r *openReader) inline(parent *node, p *paragraph, s style) {
	for _, n := range parent.kids() {
		switch n.name {
		case "":
			p.text.WriteString(s.mark(htmlSpace.ReplaceAllString(n.text, " ")))
		case "s":
			p.text.WriteString(strings.Repeat(" ", min(n.number("c", 1), 100)))
		case "tab":
			p.text.WriteByte('\t')
		case "line-break":
			p.text.WriteByte('\n')
		case "note":
			p.text.WriteString(s.mark(cells.Raised(n.child("note-citation").content())))
			r.notes = append(r.notes, n.child("note-body"))
		case "frame", "custom-shape":
			r.notePicture(n)
			p.boxes = append(p.boxes, r.items(n, s)...)
		case "annotation":
		default:
			r.inline(n, p, r.styleOf(n, s))
		}
	}
}

var pointsIn = map[string]float64{"cm": 72 / 2.54, "mm": 72 / 25.4, "in": 72, "pt": 1}

func (r *openReader) notePicture(frame *node) {
	points := func(name string) float64 {
		length := frame.attr(name)
		unit := max(0, len(length)-2)
		value, _ := strconv.ParseFloat(length[:unit], 64) // a length that is none is 0
		return value * pointsIn[length[unit:]]
	}
	if frame.child("image") != nil && points("width") > narrowestTable && points("height") > lowestTable {
		r.Unread = append(r.Unread, cells.Place{Line: max(r.line, 1)})
	}
}

// grouped returns a table's rows or columns, in whatever groups they stand.
func grouped(parent *node, name string) (found []*node) {
	for _, n := range parent.kids() {
		if n.name == name {
			found = append(found, n)
		} else if strings.HasSuffix(n.name, "-group") || strings.HasSuffix(n.name, "-rows") || strings.HasSuffix(n.name, "-columns") {
			found = append(found, grouped(n, name)...)
		}
	}
	return found
}

func (r *openReader) table(n *node, s style) table {
	r.inTable++
	defer func() { r.inTable-- }()
	t := tableMaker{builder: r.builder}
	for _, row := range grouped(n, "table-row") {
		if r.line++; r.err != nil {
			break
		}
		place := cells.Place{Line: r.line}
		for _, cell := range row.all("table-cell") {
			content := r.items(cell, s)
			for range min(cell.number("number-columns-repeated", 1), MaxColumns+1-len(t.row)) {
				t.addCell(newBox(content, place), cell.number("number-columns-spanned", 1), cell.number("number-rows-spanned", 1))
				content = slices.DeleteFunc(slices.Clone(content), func(it item) bool { return it.table != nil }) // or nested repeats would multiply
			}
		}
		t.endRow(place)
	}
	return t.table
}

func isFolded(n *node) bool { return n.attr("visibility") != "" && n.attr("visibility") != "visible" }

func (r *openReader) addWorksheet(n *node) {
	s := &sheet{name: n.attr("name"), hidden: r.property(n, "table-properties", "display") == "false"}
	var hiddenColumns []bool
	for _, column := range grouped(n, "table-column") {
		for range min(column.number("number-columns-repeated", 1), MaxColumns-len(hiddenColumns)) {
			hiddenColumns = append(hiddenColumns, isFolded(column))
		}
	}
	line := 1
	for _, row := range grouped(n, "table-row") {
		column, rows := 1, row.number("number-rows-repeated", 1)
		r.line = line
		for _, cell := range row.kids() {
			columns := cell.number("number-columns-repeated", 1)
			if cell.name == "table-cell" && cell.find("") != nil && r.spendCells(rows*columns) {
				for i := 0; i < rows*columns && r.err == nil; i++ {
					at := column + i%columns
					hidden := s.hidden || isFolded(row) || at <= len(hiddenColumns) && hiddenColumns[at-1]
					s.put(cellOf(r.value(cell, style{hidden: hidden}), sheetPlace(s.name, line+i/columns, at)))
				}
				s.merges = append(s.merges, [4]int{column, line, column + cell.number("number-columns-spanned", 1) - 1, line + cell.number("number-rows-spanned", 1) - 1})
			}
			if cell.name != "" {
				column += columns
			}
		}
		line += rows
	}
	r.addSpreadsheet(s)
}

var shownDigits = regexp.MustCompile(`\d(?:[\d,. \x{a0}]*\d)?`)

// value returns a cell's text as it is shown, with its number or date in one form
// whatever the language of the program that saved it.
func (r *openReader) value(cell *node, outer style) string {
	r.inTable++
	defer func() { r.inTable-- }()
	s := r.styleOf(cell, outer)
	shown := textOf(r.items(cell, s))
	digits := shownDigits.FindAllStringIndex(shown, -1)
	switch kind := cell.attr("value-type"); {
	case kind == "date":
		day, _, _ := strings.Cut(cell.attr("date-value"), "T")
		if t, err := time.Parse(time.DateOnly, day); err == nil {
			form := r.styles[r.styles[cell.attr("style-name")].attr("data-style-name")]
			whole := form.find("day") == nil && form.find("year") == nil
			return s.mark(numberFormat{day: whole || form.find("day") != nil, month: true, year: whole || form.find("year") != nil}.showDay(t))
		}
	case (kind == "float" || kind == "currency") && len(digits) > 0:
		at := digits[0]
		format := numberFormat{prefix: strings.TrimSuffix(shown[:at[0]], "-"), suffix: shown[at[1]:]}
		if point := strings.LastIndexAny(shown[:at[1]], ",."); point > at[0] && at[1]-point == len(",00") {
			format.decimals = 2
		}
		return format.show(cell.attr("value"), false)
	}
	return shown
}
