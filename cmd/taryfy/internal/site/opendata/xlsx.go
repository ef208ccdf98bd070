package opendata

import (
	"archive/zip"
	"bufio"
	"compress/flate"
	"encoding/xml"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"

	"taryfy/wasm/civil"
	"taryfy/wasm/markup"
)

// A national table has millions of cells, most of which repeat the one above.
// Writing the few parts of a workbook directly is many times faster than a
// general library; the tests read the result with one.

const (
	// sheetRows is Excel's limit, less the heading.
	sheetRows = 1<<20 - 1

	spreadsheetML = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relations     = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageML     = "http://schemas.openxmlformats.org/package/2006/"
	contentType   = "application/vnd.openxmlformats-officedocument.spreadsheetml."

	// Style 1 is a date, 2 an amount and 3 a heading.
	styles = `<styleSheet xmlns="` + spreadsheetML + `"><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\-mm\-dd"/>` +
		`<numFmt numFmtId="165" formatCode="0.00####"/></numFmts>` +
		`<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>` +
		`<cellXfs count="4"><xf/><xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="165" applyNumberFormat="1"/>` +
		`<xf fontId="1" applyFont="1"/></cellXfs></styleSheet>`
)

// excelEpoch is the day that Excel counts from.
var excelEpoch = civil.Of(1899, 12, 30)

type workbook struct {
	*zip.Writer
	columns []Column
	strings markup.Writer
	indexOf map[string]int
}

// XLSX writes the table as a workbook with real numbers and dates. Text is never
// a formula. Rows past a sheet's limit continue on the next.
func (t Table) XLSX(out io.Writer) error { return t.xlsx(out, sheetRows) }

func (t Table) xlsx(out io.Writer, rowsPerSheet int) error {
	book := &workbook{Writer: zip.NewWriter(out), columns: t.Columns, indexOf: map[string]int{}}
	book.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	book.strings.Open("sst", "xmlns", spreadsheetML)
	next, stop := iter.Pull(t.Rows)
	defer stop()
	var sheets, links, types strings.Builder
	row, more := next()
	for number := 1; number == 1 || more; number++ {
		sheet, err := book.newSheet(number, t.names())
		if err != nil {
			return err
		}
		for ; more && sheet.rows <= rowsPerSheet; row, more = next() {
			sheet.add(row)
		}
		if err := sheet.end(); err != nil {
			return err
		}
		fmt.Fprintf(&sheets, `<sheet name="ceny%[2]s" sheetId="%[1]d" r:id="s%[1]d"/>`, number, markup.If(number > 1, strconv.Itoa(number)))
		fmt.Fprintf(&links, `<Relationship Id="s%[1]d" Type="%[2]s/worksheet" Target="worksheets/sheet%[1]d.xml"/>`, number, relations)
		fmt.Fprintf(&types, `<Override PartName="/xl/worksheets/sheet%d.xml" ContentType="%sworksheet+xml"/>`, number, contentType)
	}
	for _, part := range []string{"styles", "sharedStrings"} {
		fmt.Fprintf(&links, `<Relationship Id="%[1]s" Type="%[2]s/%[1]s" Target="%[1]s.xml"/>`, part, relations)
		fmt.Fprintf(&types, `<Override PartName="/xl/%[1]s.xml" ContentType="%[2]s%[1]s+xml"/>`, part, contentType)
	}
	return book.finish(sheets.String(), links.String(), types.String())
}

func (b *workbook) finish(sheets, links, types string) error {
	const relationships = `<Relationships xmlns="` + packageML + `relationships">`
	for _, part := range [][2]string{
		{"xl/sharedStrings.xml", string(b.strings.Done())},
		{"xl/styles.xml", styles},
		{"xl/workbook.xml", `<workbook xmlns="` + spreadsheetML + `" xmlns:r="` + relations + `"><sheets>` + sheets + `</sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", relationships + links + `</Relationships>`},
		{"_rels/.rels", relationships + `<Relationship Id="book" Type="` + relations + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
		{"[Content_Types].xml", `<Types xmlns="` + packageML + `content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `sheet.main+xml"/>` + types + `</Types>`},
	} {
		file, err := b.Create(part[0])
		if err != nil {
			return err
		}
		if _, err := io.WriteString(file, xml.Header+part[1]); err != nil {
			return err
		}
	}
	return b.Close()
}

// shared returns the end of a cell that holds a text.
func (b *workbook) shared(text string) string {
	index, known := b.indexOf[text]
	if !known {
		index = len(b.indexOf)
		b.indexOf[text] = index
		// Excel reads _x0041_ as an escape.
		b.strings.Open("si").Element("t", strings.ReplaceAll(text, "_x", "_x005F_x")).Close()
	}
	return ` t="s"><v>` + strconv.Itoa(index) + `</v></c>`
}

func (b *workbook) cell(kind Kind, value string) string {
	switch {
	case value == "":
		return `<c/>`
	case kind == Text:
		return `<c` + b.shared(value)
	case kind == Boolean:
		return `<c t="b"><v>` + strconv.Itoa(strings.Count(value, "true")) + `</v></c>`
	case kind == Date:
		day, _ := civil.Parse(value)
		return `<c s="1"><v>` + strconv.Itoa(int(day-excelEpoch)) + `</v></c>`
	case strings.Contains(value, "."):
		return `<c s="2"><v>` + value + `</v></c>`
	}
	return `<c><v>` + value + `</v></c>`
}

type sheet struct {
	book          *workbook
	out           *bufio.Writer // keeps its first error for end
	rows          int
	above, markup []string // the previous row, and how it was written
	written       [Boolean + 1]map[string]string
}

func (b *workbook) newSheet(number int, headings []string) (*sheet, error) {
	file, err := b.Create("xl/worksheets/sheet" + strconv.Itoa(number) + ".xml")
	if err != nil {
		return nil, err
	}
	s := &sheet{book: b, out: bufio.NewWriterSize(file, 1<<16), rows: 1, above: make([]string, len(headings)), markup: make([]string, len(headings))}
	for kind := range s.written {
		s.written[kind] = map[string]string{}
	}
	s.write(xml.Header + `<worksheet xmlns="` + spreadsheetML + `"><sheetViews><sheetView workbookViewId="0">` +
		`<pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>` +
		`<cols><col min="1" max="` + strconv.Itoa(len(headings)) + `" width="16" customWidth="1"/></cols><sheetData><row r="1">`)
	for i, heading := range headings {
		s.write(`<c s="3"` + b.shared(heading))
		s.markup[i] = b.cell(Text, "")
	}
	return s, nil
}

func (s *sheet) write(text string) { _, _ = s.out.WriteString(text) }

func (s *sheet) add(row []string) {
	s.rows++
	s.write(`</row><row r="` + strconv.Itoa(s.rows) + `">`)
	for i, value := range row {
		if value != s.above[i] {
			kind := s.book.columns[i].Kind
			if s.above[i], s.markup[i] = value, s.written[kind][value]; s.markup[i] == "" {
				s.markup[i] = s.book.cell(kind, value)
				s.written[kind][value] = s.markup[i]
			}
		}
		s.write(s.markup[i])
	}
}

func (s *sheet) end() error {
	s.write(`</row></sheetData></worksheet>`)
	return s.out.Flush()
}
