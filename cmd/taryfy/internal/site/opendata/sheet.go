package opendata

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"taryfy/wasm/civil"
)

const (
	emptyCell = `<c/>`
	// A row with wrapped text is given its height, in points: not every spreadsheet works it out.
	lineHeight, spacing = 15, 6
)

// excelEpoch is the day that Excel counts from.
var excelEpoch = civil.Of(1899, 12, 30)

// sheet is a worksheet being written: perhaps a title and some paragraphs, then perhaps a table.
type sheet struct {
	book    *workbook
	out     *bufio.Writer // keeps its first error for end
	err     error
	columns []Column
	cells   rowEncoder
	days    map[string]string // as Excel counts them
	rows    int
	heading int    // the row of the table's headings
	merged  string // the paragraphs' ranges
}

// newSheet starts a sheet under a name that needs no escaping. A width is in letters,
// and 16 unless given. Paragraphs run across the first columns, as far as a screen shows.
func (b *workbook) newSheet(name string, paragraphs []string, columns []Column, widths []int) *sheet {
	const usualWidth, screen = 16, 120
	b.sheets = append(b.sheets, name)
	s := &sheet{book: b, columns: columns, days: map[string]string{}}
	s.cells.cell = s.appendCell
	var file io.Writer
	if file, s.err = b.Create("xl/worksheets/sheet" + strconv.Itoa(len(b.sheets)) + ".xml"); s.err != nil {
		file = io.Discard
	}
	s.out = bufio.NewWriterSize(file, 1<<16)
	s.write(xml.Header + `<worksheet xmlns="` + spreadsheetML + `">`)
	if columns != nil {
		s.heading = len(paragraphs) + 1
		fmt.Fprintf(s.out, `<sheetViews><sheetView workbookViewId="0"><pane ySplit="%d" topLeftCell="A%d" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`, s.heading, s.heading+1)
	}
	s.write(`<cols>`)
	across, letters, headingLines := 0, 0, 1
	for i := range max(len(columns), len(widths)) {
		width := usualWidth
		if i < len(widths) {
			width = cmp.Or(widths[i], usualWidth)
		}
		if i < len(columns) && strings.Contains(columns[i].Name, " ") {
			headingLines = max(headingLines, utf8.RuneCountInString(columns[i].Name)/(width-2)+1)
		}
		if fmt.Fprintf(s.out, `<col min="%[1]d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, width); letters < screen {
			across, letters = across+1, letters+width
		}
	}
	s.write(`</cols><sheetData>`)
	for _, text := range paragraphs {
		s.addParagraph(text, across, letters)
	}
	if columns != nil {
		s.rows++
		fmt.Fprintf(s.out, `<row r="%d" ht="%d" customHeight="1">`, s.rows, headingLines*lineHeight+spacing)
		for _, column := range columns {
			s.write(string(s.appendText(nil, headingStyle, column.Name)))
		}
		s.write(`</row>`)
	}
	return s
}

// addParagraph adds a row of text. The first is the title.
func (s *sheet) addParagraph(text string, across, letters int) {
	style, lines := paragraphStyle, utf8.RuneCountInString(text)/letters+1
	if s.rows++; s.rows == 1 {
		style = titleStyle
	}
	fmt.Fprintf(s.out, `<row r="%d" ht="%d" customHeight="1">%s</row>`, s.rows, lines*lineHeight+spacing, s.appendText(nil, style, text))
	if across > 1 {
		s.merged += fmt.Sprintf(`<mergeCell ref="A%[1]d:%s%[1]d"/>`, s.rows, columnName(across))
	}
}

// columnName counts from 1: A to Z, then AA.
func columnName(number int) string {
	const letters = 26
	if number == 0 {
		return ""
	}
	return columnName((number-1)/letters) + string(rune('A'+(number-1)%letters))
}

func (s *sheet) write(text string) { _, _ = s.out.WriteString(text) }

func (s *sheet) add(row []string, repeated int) {
	cells := s.cells.encode(row, repeated)
	for i := len(row) - 1; i >= 0 && row[i] == ""; i-- {
		cells = cells[:len(cells)-len(emptyCell)]
	}
	s.rows++
	line := strconv.AppendInt(append(s.out.AvailableBuffer(), `<row r="`...), int64(s.rows), 10)
	_, _ = s.out.Write(append(append(append(line, `">`...), cells...), `</row>`...))
}

func (s *sheet) appendCell(line []byte, column int, value string) []byte {
	attribute := ""
	switch kind := s.columns[column].Kind; {
	case value == "":
		return append(line, emptyCell...)
	case kind == Text:
		return s.appendText(line, "", value)
	case kind == Boolean && value == "true":
		attribute, value = ` t="b"`, "1"
	case kind == Boolean:
		attribute, value = ` t="b"`, "0"
	case kind == Date:
		attribute, value = dateStyle, s.day(value)
	case strings.Contains(value[:max(0, len(value)-2)], "."): // with two places or more
		attribute = amountStyle
	}
	return append(append(append(append(append(line, `<c`...), attribute...), `><v>`...), value...), `</v></c>`...)
}

func (s *sheet) appendText(line []byte, style, text string) []byte {
	line = append(append(append(line, `<c`...), style...), ` t="s"><v>`...)
	return append(strconv.AppendInt(line, int64(s.book.shared(text)), 10), `</v></c>`...)
}

func (s *sheet) day(iso string) string {
	serial, known := s.days[iso]
	if !known {
		day, _ := civil.Parse(iso)
		serial = strconv.Itoa(int(day - excelEpoch))
		s.days[iso] = serial
	}
	return serial
}

func (s *sheet) end() error {
	s.write(`</sheetData>`)
	if last := columnName(len(s.columns)); s.columns != nil {
		fmt.Fprintf(s.out, `<autoFilter ref="A%d:%s%d"/>`, s.heading, last, s.rows)
		index := len(s.book.sheets) - 1
		s.book.filters += fmt.Sprintf(`<definedName name="_xlnm._FilterDatabase" localSheetId="%d" hidden="1">'%s'!$A$%d:$%s$%d</definedName>`,
			index, s.book.sheets[index], s.heading, last, s.rows)
	}
	if s.merged != "" {
		s.write(`<mergeCells>` + s.merged + `</mergeCells>`)
	}
	s.write(`</worksheet>`)
	return cmp.Or(s.err, s.out.Flush())
}
