package document

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

func zipped(t testing.TB, name, content string) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	member, err := archive.Create(name)
	must(t, err)
	_, err = member.Write([]byte(content))
	must(t, err)
	must(t, archive.Close())
	return out.Bytes()
}

func must(t testing.TB, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func expectRows(t *testing.T, data []byte, want ...string) {
	t.Helper()
	rows, err := Parse("a", data)
	must(t, err)
	var got []string
	for _, row := range rows {
		got = append(got, fmt.Sprintf("%d:%s", row.Line, strings.Join(row.Cells, "|")))
	}
	if strings.Join(got, "\n") != strings.Join(want, "\n") {
		t.Errorf("got %q, want %q", got, want)
	}
}

const wordBody = `<body><p><r><t>Ce</t></r><r><t>ny</t></r></p><tbl>
<tr><tc><tcPr><vMerge val="restart"/></tcPr><p><r><t>W1</t></r></p></tc><tc><tcPr><gridSpan val="2"/></tcPr><p><r><t>I</t></r></p><p><r><t>rok</t></r></p></tc></tr>
<tr><tc><tcPr><vMerge/></tcPr><p/></tc>
<tc><p><del><r><t>3,90</t></r></del><r><rPr><strike/></rPr><t>3,95</t></r><ins><r><t>4,00</t></r></ins></p></tc>
<tc><p><r><t>4,32</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></p></tc></tr></tbl></body>`

func TestDOCXHasMergesButNoDeletedText(t *testing.T) {
	expectRows(t, zipped(t, "word/document.xml", wordBody), "1:Ceny", "2:W1|I rok|I rok", "3:W1|4,00|4,32¹")
}

func TestXLSXCellsAreReadAsShown(t *testing.T) {
	const sheet = "Sheet1"
	book := excelize.NewFile()
	must(t, book.SetSheetRow(sheet, "A1", &[]any{"W1", 3.7499999999999996, 4.2552, 3.5, 0.08, time.Date(2025, 3, 1, 0, 0, 0, 0, time.UTC)}))
	for cell, format := range map[string]string{"C1": "0.00", "D1": `#,##0.00" zł"`, "E1": "0%", "F1": "mm-dd-yy"} {
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
		must(t, err, book.SetCellStyle(sheet, cell, cell, style))
	}
	_, err := book.NewSheet("robocze")
	must(t, err, book.SetCellValue(sheet, "B2", 5), book.MergeCell(sheet, "A1", "A2"), book.SetCellValue("robocze", "A1", 9.99), book.SetSheetVisible("robocze", false))
	data, err := book.WriteToBuffer()
	must(t, err)
	expectRows(t, data.Bytes(), "1:Sheet1", "1:W1|3,75|4,26|3,50 zł|8%|2025-03-01", "2:W1|5||||")
}

func TestXLSXDatesInEnglishFormats(t *testing.T) {
	for format, want := range map[string]string{"mmm-yy": "03.2025", "d-mmm-yy": "2025-03-01", "mmmm d, yyyy": "2025-03-01"} {
		book := excelize.NewFile()
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
		must(t, err, book.SetCellValue("Sheet1", "A1", 45717), book.SetCellStyle("Sheet1", "A1", "A1", style))
		data, err := book.WriteToBuffer()
		must(t, err)
		expectRows(t, data.Bytes(), "1:Sheet1", "1:"+want)
	}
}

func TestWebPage(t *testing.T) {
	expectRows(t, []byte("<html><script>x=1,50</script><p>Ceny</p>\n<table><tr><td rowspan=2>W1<td colspan=2>a<br>b\n<tr><td><s>3,90</s>4,00<td>4,32<sup>1</sup></table>"),
		"1:Ceny", "3:W1|a b|a b", "3:W1|4,00|4,32¹")
}

func TestCSVWithAQuotedLineBreakAndAStrayQuote(t *testing.T) {
	expectRows(t, []byte("\"cena\nwody\";4,00\n\n;;\nścieki;8,00\n"), "1:cena wody|4,00", "5:ścieki|8,00")
	expectRows(t, []byte("rura 1\";4,00\nścieki;8,00\n"), `1:rura 1"|4,00`, "2:ścieki|8,00")
}

func TestRefusals(t *testing.T) {
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "word/document.xml", UncompressedSize64: MaxUnpackedBytes + 1})
	must(t, err, archive.Close())
	book := excelize.NewFile()
	must(t, book.SetCellValue("Sheet1", fmt.Sprint("A", MaxRows+1), 1))
	farCell, err := book.WriteToBuffer()
	must(t, err)
	for _, c := range []struct {
		want string
		data []byte
	}{
		{"needs OCR", []byte("\x89PNG\r\n\x1a\n\x00")},
		{"needs OCR", zipped(t, "word/document.xml", "<p><r><drawing/></r></p>")},
		{"Save As", []byte("\xd0\xcf\x11\xe0")},
		{"Save As", zipped(t, "content.xml", "")},
		{"an archive", zipped(t, "decyzja.pdf", "")},
		{"damaged", []byte("PK\x03\x04")},
		{"damaged", zipped(t, "word/document.xml", "<p>")},
		{"a:2:1: commas separate both", []byte("usługa,cena\nwoda,4,50\n")},
		{"a:2:1: an amount has too many digits", []byte("usługa;cena\nwoda;1234567890123,50\n")},
		{"when unpacked", bomb.Bytes()},
		{"too many rows", farCell.Bytes()},
		{"too many columns", []byte(strings.Repeat("a\t", MaxColumns+1))},
		{"too many mebibytes", bytes.Repeat([]byte("a"), MaxTextBytes+1)},
		{"too many levels", zipped(t, "word/document.xml", strings.Repeat("<tbl>", MaxNesting+1))},
	} {
		if _, err := Parse("a", c.data); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func expectSound(t *testing.T, rows []Row) {
	t.Helper()
	for _, row := range rows {
		if len(row.Texts()) == 0 || len(row.Cells) > MaxColumns || strings.ContainsAny(row.Text(), "\n\t") {
			t.Errorf("unsound row %q", row.Cells)
		}
	}
}

func FuzzDOCX(f *testing.F) {
	f.Add(wordBody)
	f.Fuzz(func(t *testing.T, body string) {
		rows, _ := Parse("a", zipped(t, "word/document.xml", body))
		expectSound(t, rows)
	})
}

func FuzzXLSX(f *testing.F) {
	empty, err := excelize.NewFile().WriteToBuffer()
	must(f, err)
	members, err := zip.NewReader(bytes.NewReader(empty.Bytes()), int64(empty.Len()))
	must(f, err)
	f.Add(`<worksheet><sheetData><row r="2"><c r="B2"><v>4.1</v></c><c t="inlineStr"><is><t>a</t></is></c></row></sheetData><mergeCells><mergeCell ref="B2:C3"/></mergeCells></worksheet>`)
	f.Fuzz(func(t *testing.T, sheet string) {
		var out bytes.Buffer
		archive := zip.NewWriter(&out)
		for _, member := range members.File {
			if member.Name != "xl/worksheets/sheet1.xml" {
				must(t, archive.Copy(member))
				continue
			}
			replaced, err := archive.Create(member.Name)
			must(t, err)
			_, err = replaced.Write([]byte(sheet))
			must(t, err)
		}
		must(t, archive.Close())
		rows, _ := Parse("a", out.Bytes())
		expectSound(t, rows)
	})
}

func FuzzPDFPages(f *testing.F) {
	listing := "<page>"
	for i, word := range strings.Fields("Grupa netto brutto W1 4,00 4,32") {
		listing += fmt.Sprintf(`<word xMin="%d" yMin="%d" xMax="%d" yMax="%d">%s</word>`, 10+i%3*50, 5+i/3*20, 40+i%3*50, 15+i/3*20, word)
	}
	f.Add(listing+"</page>", `<path fill="none" d="M 0 0 L 150 0 L 150 40 L 0 40 Z M 50 0 L 50 40 M 99 0 L 99 40 M 0 20 L 150 20"/>`)
	f.Add(listing+"</page>", "")
	f.Fuzz(func(t *testing.T, listing, drawing string) {
		var b builder
		b.fail(readPages(&b, []byte(listing), func(int) []byte { return []byte(drawing) }))
		expectSound(t, b.rows)
	})
}
