package opendata

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/klauspost/compress/flate"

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

	wrapped = ` applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`
	styles  = `<styleSheet xmlns="` + spreadsheetML + `"><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\-mm\-dd"/>` +
		`<numFmt numFmtId="165" formatCode="0.00####"/></numFmts>` +
		`<fonts count="3"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font>` +
		`<font><b/><sz val="15"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>` +
		`<cellXfs count="6"><xf/><xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="165" applyNumberFormat="1"/>` +
		`<xf fontId="1" applyFont="1"` + wrapped + `<xf fontId="2" applyFont="1"/><xf` + wrapped + `</cellXfs></styleSheet>`

	// The attributes that pick one of those.
	dateStyle, amountStyle, headingStyle, titleStyle, paragraphStyle = ` s="1"`, ` s="2"`, ` s="3"`, ` s="4"`, ` s="5"`
)

type workbook struct {
	*zip.Writer
	sheets  []string // their names
	filters string   // the names that Excel wants for their filters
	strings markup.Writer
	indexOf map[string]int
}

func newWorkbook(out io.Writer) *workbook {
	book := &workbook{Writer: zip.NewWriter(out), indexOf: map[string]int{}}
	packer, _ := flate.NewWriter(nil, flate.BestSpeed) // only a bad level can fail
	book.RegisterCompressor(zip.Deflate, func(part io.Writer) (io.WriteCloser, error) {
		packer.Reset(part)
		return packer, nil
	})
	book.strings.Open("sst", "xmlns", spreadsheetML)
	return book
}

// XLSX writes the table as a workbook with real numbers and dates. Text is never
// a formula. Rows past a sheet's limit continue on the next.
func (t Table) XLSX(out io.Writer) error { return t.xlsx(out, sheetRows) }

func (t Table) xlsx(out io.Writer, rowsPerSheet int) error {
	book := newWorkbook(out)
	current := book.newSheet("ceny", nil, t.Columns, nil)
	for row, repeated := range t.Rows {
		if current.rows > rowsPerSheet {
			if err := current.end(); err != nil {
				return err
			}
			current = book.newSheet("ceny"+strconv.Itoa(len(book.sheets)+1), nil, t.Columns, nil)
		}
		current.add(row, repeated)
	}
	if err := current.end(); err != nil {
		return err
	}
	return book.finish()
}

func (b *workbook) finish() error {
	const relationships = `<Relationships xmlns="` + packageML + `relationships">`
	var sheets markup.Writer
	var links, types strings.Builder
	for i, name := range b.sheets {
		sheets.Empty("sheet", "name", name, "sheetId", strconv.Itoa(i+1), "r:id", "s"+strconv.Itoa(i+1))
		fmt.Fprintf(&links, `<Relationship Id="s%[1]d" Type="%[2]s/worksheet" Target="worksheets/sheet%[1]d.xml"/>`, i+1, relations)
		fmt.Fprintf(&types, `<Override PartName="/xl/worksheets/sheet%d.xml" ContentType="%sworksheet+xml"/>`, i+1, contentType)
	}
	for _, part := range []string{"styles", "sharedStrings"} {
		fmt.Fprintf(&links, `<Relationship Id="%[1]s" Type="%[2]s/%[1]s" Target="%[1]s.xml"/>`, part, relations)
		fmt.Fprintf(&types, `<Override PartName="/xl/%[1]s.xml" ContentType="%[2]s%[1]s+xml"/>`, part, contentType)
	}
	for _, part := range [][2]string{
		{"xl/sharedStrings.xml", string(b.strings.Done())},
		{"xl/styles.xml", styles},
		{"xl/workbook.xml", `<workbook xmlns="` + spreadsheetML + `" xmlns:r="` + relations + `"><sheets>` + string(sheets.Done()) + `</sheets>` +
			`<definedNames>` + b.filters + `</definedNames></workbook>`},
		{"xl/_rels/workbook.xml.rels", relationships + links.String() + `</Relationships>`},
		{"_rels/.rels", relationships + `<Relationship Id="book" Type="` + relations + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
		{"[Content_Types].xml", `<Types xmlns="` + packageML + `content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `sheet.main+xml"/>` + types.String() + `</Types>`},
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

// shared returns a text's place among the workbook's strings.
func (b *workbook) shared(text string) int {
	const longestCell = 32767 // Excel calls a file with a longer one damaged
	index, known := b.indexOf[text]
	if !known {
		index = len(b.indexOf)
		b.indexOf[text] = index
		if len(text) > longestCell {
			text = strings.ToValidUTF8(text[:longestCell-1], "") + "…"
		}
		// Excel reads _x0041_ as an escape.
		b.strings.Open("si").Element("t", strings.ReplaceAll(text, "_x", "_x005F_x")).Close()
	}
	return index
}
