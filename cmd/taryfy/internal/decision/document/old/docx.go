package old

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
)

// walkXML hands every token to visit, refusing deep nesting. If visit returns
// skip for a start tag, the element's content is passed over.
func walkXML(source io.Reader, visit func(xml.Token) (skip bool, err error)) error {
	decoder := xml.NewDecoder(source)
	depth, skipBelow := 0, 0
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return damaged(err)
		}
		if _, opens := token.(xml.StartElement); opens {
			if depth++; depth > MaxNesting {
				return errNesting
			}
		}
		if skipBelow == 0 {
			skip, err := visit(token)
			if err != nil {
				return err
			} else if skip {
				skipBelow = depth
			}
		}
		if _, closes := token.(xml.EndElement); closes {
			if depth--; depth < skipBelow {
				skipBelow = 0
			}
		}
	}
}

func walkMember(member *zip.File, visit func(xml.Token) (bool, error)) error {
	source, err := member.Open()
	if err != nil {
		return damaged(err)
	}
	defer source.Close()
	return walkXML(source, visit)
}

func attribute(tag xml.StartElement, name string) string {
	for _, a := range tag.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// wordTable is a table being read. Tables nest, so they are kept on a stack.
type wordTable struct {
	above, row []string
	cell       strings.Builder
	span       int
	fromAbove  bool
	fromLeft   bool
}

type wordReader struct {
	*builder
	tables    []*wordTable
	paragraph strings.Builder
	count     int // paragraphs and rows so far
	inText    bool
	hiddenRun bool
	raised    bool
	pictures  bool
}

func readDOCX(b *builder, body *zip.File) error {
	r := wordReader{builder: b}
	err := walkMember(body, func(token xml.Token) (skip bool, _ error) {
		switch token := token.(type) {
		case xml.StartElement:
			skip = r.open(token)
		case xml.EndElement:
			r.close(token.Name.Local)
		case xml.CharData:
			r.write(string(token))
		}
		return skip, b.err
	})
	if err == nil && len(b.rows) == 0 && r.pictures {
		return errScan
	}
	return err
}

func (r *wordReader) write(text string) {
	if !r.inText || r.hiddenRun {
		return
	}
	if r.raised {
		text = superscripts.Replace(text)
	}
	if r.paragraph.WriteString(text); r.paragraph.Len() > MaxTextBytes {
		r.fail(errText)
	}
}

func (r *wordReader) open(tag xml.StartElement) (skip bool) {
	switch tag.Name.Local {
	case "del", "moveFrom", "Fallback", "pPr", "rPrChange", "tcPrChange", "trPrChange":
		return true // tracked deletions, doubles and formatting hold no current text
	case "r":
		r.hiddenRun, r.raised = false, false
	case "strike", "dstrike", "vanish":
		r.hiddenRun = r.hiddenRun || !slices.Contains([]string{"0", "false", "off"}, attribute(tag, "val"))
	case "vertAlign":
		r.raised = attribute(tag, "val") == "superscript"
	case "t":
		r.inText = true
	case "tab":
		r.paragraph.WriteByte('\t')
	case "br", "cr":
		r.paragraph.WriteByte('\n')
	case "noBreakHyphen":
		r.paragraph.WriteByte('-')
	case "drawing", "pict":
		r.pictures = true
	case "tbl":
		r.tables = append(r.tables, &wordTable{})
	default:
		if len(r.tables) > 0 {
			r.tables[len(r.tables)-1].open(tag)
		}
	}
	return false
}

func (t *wordTable) open(tag xml.StartElement) {
	count := func() int {
		n, _ := strconv.Atoi(attribute(tag, "val")) // a bad count is read as none
		return min(max(n, 0), MaxColumns+1)
	}
	switch tag.Name.Local {
	case "tc":
		t.span, t.fromAbove, t.fromLeft = 1, false, false
	case "gridBefore":
		t.row = make([]string, count())
	case "gridSpan":
		t.span = max(count(), 1)
	case "vMerge":
		t.fromAbove = attribute(tag, "val") != "restart"
	case "hMerge":
		t.fromLeft = attribute(tag, "val") != "restart"
	}
}

func (r *wordReader) close(name string) {
	r.inText = false
	if len(r.tables) == 0 {
		if name == "p" {
			r.closeParagraph()
		}
		return
	}
	table := r.tables[len(r.tables)-1]
	switch name {
	case "p":
		table.cell.WriteString(r.paragraph.String() + " ")
		r.paragraph.Reset()
	case "tc":
		if table.closeCell(); len(table.row) > MaxColumns {
			r.fail(errColumns)
		}
	case "tr":
		r.count++
		r.add(r.count, table.row...)
		table.above, table.row = table.row, nil
	case "tbl":
		r.tables = r.tables[:len(r.tables)-1]
	}
}

// closeParagraph splits at tabs, with which people lay out tables too.
func (r *wordReader) closeParagraph() {
	r.count++
	for line := range strings.SplitSeq(r.paragraph.String(), "\n") {
		r.add(r.count, strings.FieldsFunc(line, func(c rune) bool { return c == '\t' })...)
	}
	r.paragraph.Reset()
}

func (t *wordTable) closeCell() {
	text, column := t.cell.String(), len(t.row)
	t.cell.Reset()
	if t.fromAbove && column < len(t.above) {
		text = t.above[column]
	} else if t.fromLeft && column > 0 {
		text = t.row[column-1]
	}
	for range t.span {
		t.row = append(t.row, text)
	}
}
