package document

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

type wordReader struct {
	*archive
	styles    map[string]*node
	numbering *numbering
	notes     []*node // those referred to, in order
	noteByID  map[string]*node
	line      int // paragraphs and rows so far
	inTable   int
}

// readDOCX reads the body, then its notes, then the pages' headers and footers.
func readDOCX(a *archive, main string) {
	r := &wordReader{archive: a, styles: map[string]*node{}, numbering: numberingOf(a.part("word/numbering.xml")), noteByID: map[string]*node{}}
	for _, s := range a.part("word/styles.xml").all("style") {
		r.styles[s.attr("styleId")] = s
	}
	for _, kind := range []string{"footnote", "endnote"} {
		for _, note := range a.part("word/" + kind + "s.xml").all(kind) {
			r.noteByID[kind+"Reference"+note.attr("id")] = note
		}
	}
	a.addItems(r.items(a.part(main), style{}))
	for i, note := range r.notes {
		if items := r.items(note, style{}); len(items) > 0 {
			items[0].text = cells.Raised(strconv.Itoa(i+1)) + " " + items[0].text
			a.addItems(items)
		}
	}
	unread := a.Unread // a picture in a margin is a logo
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(a.members))) {
		if marginPart.MatchString(name) {
			a.addItems(r.items(a.part(name), style{}))
		}
	}
	a.Unread = unread
}

var marginPart = regexp.MustCompile(`^word/(?:header|footer)\d*\.xml$`)

// isDouble reports whether an element repeats text that stands elsewhere, or holds none.
func isDouble(n *node) bool {
	return n.name == "Fallback" || n.name == "moveFrom" || strings.HasSuffix(n.name, "Pr")
}

func (r *wordReader) items(parent *node, outer style) (items []item) {
	for _, n := range parent.kids() {
		switch {
		case r.err != nil, isDouble(n):
		case n.name == "p":
			items = append(items, r.paragraph(n, outer)...)
		case n.name == "tbl":
			if t, last := r.table(n, outer), len(items)-1; last >= 0 && items[last].table != nil {
				items[last].table = append(items[last].table, t...) // Word shows tables that touch as one
			} else if t != nil {
				items = append(items, item{table: t})
			}
		case n.name == "altChunk":
			r.Unread = append(r.Unread, cells.Place{Line: r.line + 1})
		default:
			items = append(items, r.items(n, outer)...)
		}
	}
	return items
}

// inherited looks for a property in a named style and in those that it is based on.
func (r *wordReader) inherited(name *node, group, property string) *node {
	const deepest = 16
	for range deepest {
		s := r.styles[name.attr("val")]
		if found := s.child(group, property); found != nil || s == nil {
			return found
		}
		name = s.child("basedOn")
	}
	return nil
}

func (r *wordReader) paragraph(n *node, outer style) []item {
	if r.inTable == 0 {
		r.line++
	}
	p, line := paragraph{style: n.child("pPr", "pStyle")}, r.line
	list := n.child("pPr", "numPr")
	if list == nil {
		list = r.inherited(p.style, "pPr", "numPr")
	}
	if mark := n.child("pPr", "rPr"); list != nil && mark.child("del") == nil && !outer.struck {
		label := r.numbering.next(list.child("numId").attr("val"), list.child("ilvl").number("val", 0))
		p.text.WriteString(outer.with(r.styleOf(mark, nil)).mark(label + " "))
	}
	r.inline(n, &p, outer)
	r.spendRead(p.text.Len())
	return append([]item{{text: p.text.String(), line: line}}, p.boxes...)
}

func (r *wordReader) styleOf(properties, paragraphStyle *node) style {
	property := func(name string) *node {
		return cmp.Or(properties.child(name), r.inherited(properties.child("rStyle"), "rPr", name), r.inherited(paragraphStyle, "rPr", name))
	}
	return style{
		struck: property("strike").isOn() || property("dstrike").isOn(),
		hidden: property("vanish").isOn(),
		raised: property("vertAlign").attr("val") == "superscript",
	}
}

func (r *wordReader) inline(parent *node, p *paragraph, s style) {
	for _, n := range parent.kids() {
		switch n.name {
		case "r":
			r.inline(n, p, s.with(r.styleOf(n.child("rPr"), p.style)))
		case "del":
			r.inline(n, p, s.with(style{struck: true}))
		case "sup": // in an equation
			r.inline(n, p, s.with(style{raised: true}))
		case "t", "delText":
			p.text.WriteString(s.mark(strings.ReplaceAll(n.content(), "\n", " ")))
		case "tab", "ptab":
			p.text.WriteByte('\t')
		case "br", "cr":
			p.text.WriteByte('\n')
		case "noBreakHyphen":
			p.text.WriteString(s.mark("-"))
		case "footnoteReference", "endnoteReference":
			if note := r.noteByID[n.name+n.attr("id")]; note != nil {
				delete(r.noteByID, n.name+n.attr("id"))
				r.notes = append(r.notes, note)
				p.text.WriteString(s.mark(cells.Raised(strconv.Itoa(len(r.notes)))))
			}
		case "txbxContent":
			p.boxes = append(p.boxes, r.items(n, s)...)
		case "drawing", "pict", "object":
			if mayHoldTable(n) && !s.struck && !s.hidden {
				r.Unread = append(r.Unread, cells.Place{Line: r.line})
			}
			r.inline(n, p, s)
		default:
			if !isDouble(n) {
				r.inline(n, p, s)
			}
		}
	}
}

// A picture narrower or lower than this, in points, is a logo or a signature.
const narrowestTable, lowestTable = 200, 40

var shapeWidth = regexp.MustCompile(`(?:^|;)width:(\d+)[\d.]*pt`)

// mayHoldTable reports whether a drawing is a large picture, or another program's object.
func mayHoldTable(drawing *node) bool {
	const unitsInPoint = 12700
	if size := drawing.find("extent"); size != nil {
		return drawing.find("blip") != nil && size.number("cx", 0) > narrowestTable*unitsInPoint && size.number("cy", 0) > lowestTable*unitsInPoint
	}
	if m := shapeWidth.FindStringSubmatch(drawing.find("shape").attr("style")); m != nil {
		if width, _ := strconv.Atoi(m[1]); width < narrowestTable {
			return false
		}
	}
	return drawing.name == "object" || drawing.find("imagedata") != nil
}

// unwrapped returns the children of a name, and those inside content controls.
func unwrapped(parent *node, name string) (found []*node) {
	for _, n := range parent.kids() {
		switch n.name {
		case name:
			found = append(found, n)
		case "sdt", "sdtContent", "customXml":
			found = append(found, unwrapped(n, name)...)
		}
	}
	return found
}

func (r *wordReader) table(n *node, outer style) table {
	r.inTable++
	defer func() { r.inTable-- }()
	t := tableMaker{builder: r.builder}
	for _, row := range unwrapped(n, "tr") {
		if r.line++; r.err != nil {
			break
		}
		place, properties := cells.Place{Line: r.line}, row.child("trPr")
		s := outer.with(style{struck: properties.child("del") != nil, hidden: properties.child("hidden").isOn()})
		if before := properties.child("gridBefore").number("val", 0); before > 0 {
			t.addCell(&box{place: place}, before, 1)
		}
		for _, cell := range unwrapped(row, "tc") {
			t.addWordCell(cell.child("tcPr"), newBox(r.items(cell, s), place))
		}
		t.endRow(place)
	}
	return t.table
}

// addWordCell adds a cell, or the one that it continues. Word shows nothing of what a
// continuing cell holds.
func (t *tableMaker) addWordCell(properties *node, cell *box) {
	continues := func(name string) bool {
		return properties.child(name) != nil && properties.child(name).attr("val") != "restart"
	}
	switch c := len(t.row); {
	case continues("vMerge") && len(t.table) > 0 && c < len(t.table[len(t.table)-1]):
		cell = t.table[len(t.table)-1][c]
	case continues("hMerge") && c > 0:
		cell = t.row[c-1]
	}
	t.addCell(cell, properties.child("gridSpan").number("val", 1), 1)
}
