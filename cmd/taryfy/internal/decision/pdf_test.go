package decision

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// pdfOf makes a PDF with a page for each content stream.
func pdfOf(pages ...string) []byte {
	objects := []string{"<</Type/Catalog/Pages 2 0 R>>", "", "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>"}
	kids := ""
	for _, content := range pages {
		kids += fmt.Sprintf("%d 0 R ", len(objects)+1)
		objects = append(objects,
			fmt.Sprintf("<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>/Contents %d 0 R>>", len(objects)+2),
			fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(content), content))
	}
	objects[1] = fmt.Sprintf("<</Type/Pages/Kids[%s]/Count %d>>", kids, len(pages))
	file, index := "%PDF-1.4\n", "0000000000 65535 f \n"
	for i, object := range objects {
		index += fmt.Sprintf("%010d 00000 n \n", len(file))
		file += fmt.Sprintf("%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(nil, "%sxref\n0 %[2]d\n%strailer\n<</Size %[2]d/Root 1 0 R>>\nstartxref\n%[4]d\n%%%%EOF\n", file, len(objects)+1, index, len(file))
}

type drawnCell struct {
	text                       string
	column, row, width, height int
}

// page draws cells of 85 by 20 points with their text centred, and their borders.
func page(border func(x, y, w, h int) string, cells ...drawnCell) string {
	var content strings.Builder
	for _, c := range cells {
		x, y, w, h := 40+85*c.column, 780-20*(c.row+c.height), 85*c.width, 20*c.height
		fmt.Fprintf(&content, "BT /F 8 Tf %.1f %d Td (%s) Tj ET\n%s\n", float64(x+w/2)-1.9*float64(len(c.text)), y+h/2-3, c.text, border(x, y, w, h))
	}
	return content.String()
}

func needPoppler(t *testing.T) {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
}

func TestPDFWithMergedCellsOverAPageBreak(t *testing.T) {
	needPoppler(t)
	head := []drawnCell{
		{"Grupa", 0, 0, 1, 2}, {"Rodzaj", 1, 0, 1, 2}, {"od 1 do 12 miesiaca", 2, 0, 2, 1}, {"od 13 do 24 miesiaca", 4, 0, 2, 1},
		{"netto", 2, 1, 1, 1}, {"brutto", 3, 1, 1, 1}, {"netto", 4, 1, 1, 1}, {"brutto", 5, 1, 1, 1},
	}
	group := func(name string, top int, rows ...string) []drawnCell {
		cells := []drawnCell{{name, 0, top, 1, len(rows)}}
		for r, row := range rows {
			for c, text := range strings.Split(row, ";") {
				cells = append(cells, drawnCell{text, c + 1, top + r, 1, 1})
			}
		}
		return cells
	}
	first := slices.Concat(head, group("Grupa I", 2, "cena wody;4,00;4,32;4,10;4,43", "abonament zl/m-c;5,00;5,40;5,10;5,51", "cena wskaznikowa;4,70;5,08;4,80;5,18"))
	second := group("Grupa II", 0, "cena wody;4,20;4,54;4,30;4,64", "abonament zl/m-c;6,00;6,48;6,10;6,59", "cena wskaznikowa;4,90;5,29;5,00;5,40")
	for name, border := range map[string]func(x, y, w, h int) string{
		"stroked": func(x, y, w, h int) string { return fmt.Sprintf("%d %d %d %d re S", x, y, w, h) },
		"filled": func(x, y, w, h int) string {
			return fmt.Sprintf("%[1]d %[2]d %[3]d .5 re f %[1]d %[2]d .5 %[4]d re f %[1]d %[6]d %[3]d .5 re f %[5]d %[2]d .5 %[4]d re f", x, y, w, h, x+w, y+h)
		},
		"unruled": func(_, _, _, _ int) string { return "" },
	} {
		t.Run(name, func(t *testing.T) {
			path := save(t, "a.pdf", pdfOf(page(border, first...), page(border, second...)))
			expect(t, path, `periods=12,12 prices=net
W1 per_m3=4.00,4.10 per_month=5.00,5.10 gross per_m3=4.32,4.43 per_month=5.40,5.51
W2 per_m3=4.20,4.30 per_month=6.00,6.10 gross per_m3=4.54,4.64 per_month=6.48,6.59`)
			_, todo, err := draftOf(path, "en")
			must(t, err)
			if warned := strings.Contains(todo.Error(), "spacing alone"); warned != (name == "unruled") {
				t.Errorf("warned of spacing: %v", warned)
			}
		})
	}
}

func TestScannedPDFNeedsOCR(t *testing.T) {
	needPoppler(t)
	if _, _, err := draftOf(save(t, "a.pdf", pdfOf("0 0 595 842 re f")), "en"); err == nil || !strings.Contains(err.Error(), "needs OCR") {
		t.Errorf("got %v", err)
	}
}

func TestMissingPdftotextIsNamed(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, _, err := draftOf(save(t, "a.pdf", pdfOf("")), "en"); err == nil || !strings.Contains(err.Error(), "install Poppler") {
		t.Errorf("got %v", err)
	}
}

func TestPDFRowSplitByAPageBreak(t *testing.T) {
	needPoppler(t)
	ruled := func(rows ...string) string {
		var cells []drawnCell
		for r, row := range rows {
			for c, text := range strings.Split(row, ";") {
				cells = append(cells, drawnCell{text, c, r, 1, 1})
			}
		}
		return page(func(x, y, w, h int) string { return fmt.Sprintf("%d %d %d %d re S", x, y, w, h) }, cells...)
	}
	pdf := pdfOf(ruled("Grupa;Rodzaj;netto", "W1;cena wody;4,00", "W1;stawka oplaty;5,00"), ruled(";abonamentowej zl/m-c;", "W2;cena wody;4,20"))
	expect(t, save(t, "a.pdf", pdf), "prices=net\nW1 per_m3=4.00 per_month=5.00\nW2 per_m3=4.20")
}
