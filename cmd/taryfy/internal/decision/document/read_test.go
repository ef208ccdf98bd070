package document

import (
	"archive/zip"
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// zipped makes an archive of names and contents in turn.
func zipped(t testing.TB, members ...string) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for pair := range slices.Chunk(members, 2) {
		member, err := archive.CreateHeader(&zip.FileHeader{Name: pair[0]})
		must(t, err)
		_, err = member.Write([]byte(pair[1]))
		must(t, err)
	}
	must(t, archive.Close())
	return out.Bytes()
}

func expectRows(t *testing.T, data []byte, want string) *cells.Document {
	t.Helper()
	document, err := Read(t.Context(), []File{{"a", data}}, Options{})
	if err != nil {
		t.Errorf("got %v, want\n%s", err, want)
		return &cells.Document{}
	}
	if got := strings.Join(picture(document), "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	expectSound(t, document)
	return document
}

// expectSound checks what package cells promises of every document.
func expectSound(t *testing.T, document *cells.Document) {
	t.Helper()
	widths := map[int]int{0: 1}
	for _, row := range document.Rows {
		if widths[row.Table] == 0 {
			widths[row.Table] = len(row.Cells)
		}
		if len(row.Cells) != widths[row.Table] || len(row.Cells) > MaxColumns || !slices.ContainsFunc(pointers(row.Cells), filled) {
			t.Errorf("unsound row %+v", row)
		}
		for _, cell := range row.Cells {
			if cell.Place == (cells.Place{}) || strings.ContainsAny(cell.Text, "\t\r"+marks) || strings.Contains(cell.Text, "  ") || cell.Text != strings.TrimSpace(cell.Text) {
				t.Errorf("unsound cell %+v", cell)
			}
		}
	}
}

// sample is a file, or the members of an archive, and its rows as picture writes them.
type sample struct {
	name    string
	members []string
	want    string
}

func (s sample) data(t testing.TB) []byte {
	if s.members[0] == "" {
		return []byte(s.members[1])
	}
	return zipped(t, s.members...)
}

// samples reads files named "case" or "case: member", each case ending in "want".
func samples(t testing.TB, file string) (all []sample) {
	archive, err := txtar.ParseFile("testdata/" + file)
	must(t, err)
	var s sample
	for _, file := range archive.Files {
		if file.Name == "want" {
			s.want = strings.TrimSpace(string(file.Data))
			all, s = append(all, s), sample{}
			continue
		}
		name, member, _ := strings.Cut(file.Name, ": ")
		s.name, s.members = name, append(s.members, member, string(file.Data))
	}
	return all
}

func TestSamples(t *testing.T) {
	for _, file := range []string{"text.txtar", "html.txtar", "word.txtar", "sheets.txtar"} {
		for _, s := range samples(t, file) {
			t.Run(file+"/"+s.name, func(t *testing.T) { expectRows(t, s.data(t), s.want) })
		}
	}
}

func worksheet(t testing.TB, content string) []byte {
	return zipped(t, "xl/workbook.xml", `<workbook><sheets><sheet name="Woda"/></sheets></workbook>`, "xl/worksheets/sheet1.xml", "<worksheet>"+content+"</worksheet>")
}

func TestPlaces(t *testing.T) {
	const paragraph = "<p><r><t>%s</t></r></p>"
	for _, c := range []struct {
		data []byte
		want cells.Place
	}{
		{[]byte("Ceny\n\n\"a\nb\";1,00\nW1;4,10\n"), cells.Place{Line: 5, Column: 2}},
		{[]byte("Ceny\n\n|a|b|\n|-|-|\n|W1|4,10|\n"), cells.Place{Line: 5, Column: 2}},
		{[]byte("Ceny\n\fW0     1,00\nW1     4,10\n"), cells.Place{Line: 3, Column: 2}},
		{[]byte("<html>\n<table><tr><td>a<tr>\n<td colspan=2>W1\n<td>4,10\n</table>"), cells.Place{Line: 4, Column: 3, Row: 2}},
		{[]byte("<html><p>a\nb</p>\n<p>\n4,10"), cells.Place{Line: 4}},
		{zipped(t, "word/document.xml", fmt.Sprintf("<body><p/><tbl><tr><tc>"+paragraph+"</tc><tc>"+paragraph+"</tc></tr></tbl></body>", "W1", "4,10")), cells.Place{Line: 2, Column: 2}},
		{worksheet(t, `<sheetData><row r="7"><c r="B7"><v>1</v></c><c t="str"><v>4,10</v></c></row></sheetData>`), cells.Place{Sheet: "Woda", Cell: "C7", Line: 7, Column: 3}},
	} {
		document, err := Read(t.Context(), []File{{"a", c.data}}, Options{})
		must(t, err)
		last := document.Rows[len(document.Rows)-1].Cells
		if got := last[len(last)-1]; got.Text != "4,10" || got.Place != c.want {
			t.Errorf("got %+v, want 4,10 at %+v", got, c.want)
		}
	}
}

func TestNumberFormats(t *testing.T) {
	for _, c := range [][3]string{
		{"General", "3.7499999999999996", "3,75"},
		{"General", "5", "5"},
		{"0.00", "4.2552", "4,26"},
		{"0.00", "4.0049999999999999", "4,01"},
		{"0", "4.1", "4,1"},
		{"0.000", "4.1", "4,100"},
		{`#,##0.00\ "zł";[Red]\-#,##0.00\ "zł"`, "1234.5", "1234,50 zł"},
		{`_-* #,##0.00\ [$zł-415]_-`, "3.5", "3,50 zł"},
		{`0.00" zł/m-c"`, "6", "6,00 zł/m-c"},
		{`"Grupa "0`, "2", "Grupa 2"},
		{"0%", "0.08", "8%"},
		{"dd/mm/yyyy", "45717", "2025-03-01"},
		{`[$-415]d\ mmmm\ yyyy;@`, "45717", "2025-03-01"},
		{"mmm-yy", "45717", "03.2025"},
		{"d-mmm", "45992", "1-12"},
	} {
		if got := formatOf(c[0]).show(c[1], false); got != c[2] {
			t.Errorf("%s in %s: got %q, want %q", c[1], c[0], got, c[2])
		}
	}
}

func TestRefusals(t *testing.T) {
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "word/document.xml", UncompressedSize64: MaxUnpackedBytes + 1})
	must(t, err, archive.Close())
	key := "<" + strings.Repeat("ab", 32) + ">"
	whole := pdfOf(smallTable)
	for _, c := range []struct {
		want string
		data []byte
	}{
		{"is empty", nil},
		{"is empty", pdfOf("")},
		{"save it as a PDF", zipped(t, "word/document.xml", "<body><p><r><pict><imagedata/></pict></r></p></body>")},
		{"save it as JPEG", []byte("\x00\x00\x00\x18ftypheic")},
		{"Save As", []byte("\xd0\xcf\x11\xe0")},
		{"Save As", zipped(t, "content.xml", "\x01", "META-INF/manifest.xml", "<m><e><encryption-data/></e></m>")},
		{"an archive", zipped(t, "decyzja.pdf", string(whole))},
		{"damaged", []byte("PK\x03\x04")},
		{"damaged", zipped(t, "word/document.xml", "<p>")},
		{"PDF is damaged", whole[:40]},
		{"protected by a password", pdfWith("", "/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O"+key+"/U"+key+">>", smallTable)},
		{"a:2:1: commas separate both", []byte("usługa,cena\nwoda,4,50\n")},
		{"when unpacked", bomb.Bytes()},
		{"too many pages", pdfOf(make([]string, MaxPages+1)...)},
		{"too many rows", worksheet(t, fmt.Sprintf(`<sheetData><row r="%d"><c><v>1</v></c></row></sheetData>`, MaxRows+1))},
		{"too many cells", worksheet(t, `<sheetData><row r="9999"><c r="HA9999"><v>1</v></c></row></sheetData>`)},
		{"too many cells", zipped(t, "content.xml", `<d><body><spreadsheet><table><table-row number-rows-repeated="999999"><table-cell number-columns-repeated="999"><p>1</p></table-cell></table-row></table></spreadsheet></body></d>`)},
		{"too many columns", []byte(strings.Repeat("a\t", MaxColumns+1))},
		{"too many columns", []byte("<table><tr><td colspan=99999>a")},
		{"too many mebibytes", bytes.Repeat([]byte("a"), MaxTextBytes+1)},
		{"too many levels", zipped(t, "word/document.xml", strings.Repeat("<tbl>", MaxNesting+1))},
		{"too many levels", []byte(strings.Repeat("<div>", 1000))},
	} {
		if _, err := Read(t.Context(), []File{{"a", c.data}}, Options{}); err == nil || !strings.HasPrefix(err.Error(), "a:") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
	if _, err := Read(t.Context(), []File{{"a", whole}, {"b", []byte("woda")}}, Options{}); err == nil || !strings.Contains(err.Error(), "b:1:1: only pictures and PDFs") {
		t.Errorf("got %v", err)
	}
}

func TestDeeplyNestedMergedCells(t *testing.T) {
	const depth = 60
	expectRows(t, []byte("<html>"+strings.Repeat("<table><tr><td rowspan=2>", depth)+"4,10"+strings.Repeat("<tr></table>", depth)), "4,10")
}

func readsSoundly(t *testing.T, data []byte) {
	if document, err := Read(t.Context(), []File{{"a", data}}, Options{}); err == nil {
		expectSound(t, document)
	}
}

func FuzzText(f *testing.F) {
	for _, s := range append(samples(f, "text.txtar"), samples(f, "html.txtar")...) {
		f.Add(s.data(f))
	}
	f.Fuzz(readsSoundly)
}

// FuzzOffice changes one member of a sample at a time.
func FuzzOffice(f *testing.F) {
	all := append(samples(f, "word.txtar"), samples(f, "sheets.txtar")...)
	for i, s := range all {
		for m := 1; m < len(s.members); m += 2 {
			f.Add(uint8(i), uint8(m/2), s.members[m])
		}
	}
	f.Fuzz(func(t *testing.T, which, member uint8, content string) {
		members := slices.Clone(all[int(which)%len(all)].members)
		members[(2*int(member)+1)%len(members)] = content
		readsSoundly(t, zipped(t, members...))
	})
}

func FuzzPDF(f *testing.F) {
	f.Add(smallTable)
	f.Add(page(unruled, plain("Grupa;netto;brutto", "W1;4,00;4,32")...) + "135 748 m 170 748 l S")
	f.Fuzz(func(t *testing.T, content string) { readsSoundly(t, pdfOf(content, smallTable)) })
}
