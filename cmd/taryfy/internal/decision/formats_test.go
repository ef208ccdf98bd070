package decision

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"fmt"
	"html"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// rowsOf splits Markdown into paragraphs and table rows.
func rowsOf(markdown string) (rows [][]string) {
	for line := range strings.Lines(markdown) {
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "|--") {
			continue
		}
		cells := strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|")
		for i, cell := range cells {
			cells[i] = strings.TrimSpace(cell)
		}
		rows = append(rows, cells)
	}
	return rows
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// delimited writes rows as a spreadsheet does, each as wide as the widest if padded.
func delimited(comma rune, padded bool, charset encoding.Encoding) func(testing.TB, [][]string) []byte {
	return func(t testing.TB, rows [][]string) []byte {
		var out bytes.Buffer
		writer := csv.NewWriter(encoding.ReplaceUnsupported(charset.NewEncoder()).Writer(&out))
		writer.Comma, writer.UseCRLF = comma, true
		width := 0
		for _, row := range rows {
			width = max(width, len(row))
		}
		for _, row := range rows {
			cells := make([]string, len(row), width)
			for i, cell := range row {
				cells[i] = strings.NewReplacer("³", "3", " zł", "\u00a0zł").Replace(cell)
			}
			if padded {
				cells = cells[:width]
			}
			must(t, writer.Write(cells))
		}
		writer.Flush()
		return out.Bytes()
	}
}

var plainNumber = regexp.MustCompile(`^\d+(?:[.,]\d+)?$`)

// asXLSX stores amounts as numbers, with the noise that formulas leave, from cell B2 on.
func asXLSX(t testing.TB, rows [][]string) []byte {
	book := excelize.NewFile()
	for r, row := range rows {
		for c, cell := range row {
			var value any = cell
			if number, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64); err == nil && plainNumber.MatchString(cell) {
				value = number * (1 + 1e-15)
			}
			must(t, book.SetCellValue("Sheet1", fmt.Sprintf("%c%d", 'B'+c, r+2), value))
		}
	}
	out, err := book.WriteToBuffer()
	must(t, err)
	return out.Bytes()
}

func asDOCX(t testing.TB, rows [][]string) []byte {
	var body strings.Builder
	paragraph := func(text string) string { return "<p><r><t>" + html.EscapeString(text) + "</t></r></p>" }
	for _, row := range rows {
		if len(row) == 1 {
			body.WriteString(paragraph(row[0]))
			continue
		}
		body.WriteString("<tbl><tr>")
		for _, cell := range row {
			body.WriteString("<tc>" + paragraph(cell) + "</tc>")
		}
		body.WriteString("</tr></tbl>")
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	member, err := archive.Create("word/document.xml")
	must(t, err)
	_, err = fmt.Fprintf(member, "<document><body>%s</body></document>", body.String())
	must(t, err)
	must(t, archive.Close())
	return out.Bytes()
}

var formats = map[string]func(testing.TB, [][]string) []byte{
	"semicolons in Windows-1250.csv": delimited(';', true, charmap.Windows1250),
	"commas with a BOM.csv":          delimited(',', false, unicode.UTF8BOM),
	"tabs in UTF-16.txt":             delimited('\t', true, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
	"numbers.xlsx":                   asXLSX,
	"tables.docx":                    asDOCX,
}

// TestEveryFormatGivesTheSameFigures takes a tenth of the tables unless TARYFY_SLOW is set.
func TestEveryFormatGivesTheSameFigures(t *testing.T) {
	for i, s := range samples(t, "tables.txtar") {
		if i%10 != 0 && os.Getenv("TARYFY_SLOW") == "" {
			continue
		}
		want := summary(t, drafted(t, save(t, s.name, []byte(s.text))))
		for name, write := range formats {
			t.Run(s.name+"/"+name, func(t *testing.T) { expect(t, save(t, name, write(t, rowsOf(s.text))), want) })
		}
	}
}
