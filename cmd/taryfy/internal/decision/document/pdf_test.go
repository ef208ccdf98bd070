package document

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"slices"
	"strings"
	"sync"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

// pdfOf makes a PDF with a page for each content stream.
func pdfOf(pages ...string) []byte { return pdfWith("", "", pages...) }

// pdfWith puts more keys into each page, and into the trailer.
func pdfWith(pageKeys, trailerKeys string, pages ...string) []byte {
	objects := []string{"<</Type/Catalog/Pages 2 0 R>>", "", "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>"}
	kids := ""
	for _, content := range pages {
		kids += fmt.Sprintf("%d 0 R ", len(objects)+1)
		objects = append(objects,
			fmt.Sprintf("<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>/Contents %d 0 R%s>>", len(objects)+2, pageKeys),
			fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(content), content))
	}
	objects[1] = fmt.Sprintf("<</Type/Pages/Kids[%s]/Count %d>>", kids, len(pages))
	file, index := "%PDF-1.4\n", "0000000000 65535 f \n"
	for i, object := range objects {
		index += fmt.Sprintf("%010d 00000 n \n", len(file))
		file += fmt.Sprintf("%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(nil, "%sxref\n0 %[2]d\n%strailer\n<</Size %[2]d/Root 1 0 R%[5]s>>\nstartxref\n%[4]d\n%%%%EOF\n", file, len(objects)+1, index, len(file), trailerKeys)
}

type drawnCell struct {
	text                       string
	column, row, width, height int
}

// page draws cells of 85 by 20 points with their text centred, and their borders.
func page(border func(x, y, w, h int) string, drawn ...drawnCell) string {
	var content strings.Builder
	for _, c := range drawn {
		x, y, w, h := 40+85*c.column, 780-20*(c.row+c.height), 85*c.width, 20*c.height
		fmt.Fprintf(&content, "BT /F 8 Tf %.1f %d Td (%s) Tj ET\n%s\n", float64(x+w/2)-1.9*float64(len(c.text)), y+h/2-3, c.text, border(x, y, w, h))
	}
	return content.String()
}

func stroked(x, y, w, h int) string { return fmt.Sprintf("%d %d %d %d re S", x, y, w, h) }

func unruled(_, _, _, _ int) string { return "" }

// plain returns rows of cells, parted by semicolons, with none merged.
func plain(rows ...string) (drawn []drawnCell) {
	for r, row := range rows {
		for c, text := range strings.Split(row, ";") {
			drawn = append(drawn, drawnCell{text, c, r, 1, 1})
		}
	}
	return drawn
}

func textAt(x, y int, text string) string {
	return fmt.Sprintf("BT /F 10 Tf %d %d Td (%s) Tj ET\n", x, y, text)
}

var smallTable = page(stroked, plain("Grupa;netto", "W1;4,10", "W2;4,50")...)

const smallRows = "1:Grupa|netto\n1:W1|4,10\n1:W2|4,50"

func TestPDFWithMergedCellsOverAPageBreak(t *testing.T) {
	head := []drawnCell{
		{"Grupa", 0, 0, 1, 2}, {"Rodzaj", 1, 0, 1, 2}, {"od 1 do 12 miesiaca", 2, 0, 2, 1}, {"od 13 do 24 miesiaca", 4, 0, 2, 1},
		{"netto", 2, 1, 1, 1}, {"brutto", 3, 1, 1, 1}, {"netto", 4, 1, 1, 1}, {"brutto", 5, 1, 1, 1},
	}
	group := func(name string, top int, rows ...string) []drawnCell {
		drawn := []drawnCell{{name, 0, top, 1, len(rows)}}
		for _, c := range plain(rows...) {
			drawn = append(drawn, drawnCell{c.text, c.column + 1, top + c.row, 1, 1})
		}
		return drawn
	}
	first := slices.Concat(head, group("Grupa I", 2, "cena wody;4,00;4,32;4,10;4,43", "abonament;5,00;5,40;5,10;5,51", "wskaznik;4,70;5,08;4,80;5,18"))
	second := group("Grupa II", 0, "cena wody;4,20;4,54;4,30;4,64", "abonament;6,00;6,48;6,10;6,59")
	const want = `Zaklad Komunalny
1:Grupa|Rodzaj|od 1 do 12 miesiaca|<|od 13 do 24 miesiaca|<
1:^|^|netto|brutto|netto|brutto
1:Grupa I|cena wody|4,00|4,32|4,10|4,43
1:^|abonament|5,00|5,40|5,10|5,51
1:^|wskaznik|4,70|5,08|4,80|5,18
1:Grupa II|cena wody|4,20|4,54|4,30|4,64
1:^|abonament|6,00|6,48|6,10|6,59
ul. Wodna 1`
	margins := func(number string) string {
		return textAt(40, 820, "Zaklad Komunalny") + textAt(40, 50, "ul. Wodna 1") + textAt(280, 20, "Strona "+number+" z 2")
	}
	for name, border := range map[string]func(x, y, w, h int) string{
		"stroked": stroked,
		"filled": func(x, y, w, h int) string {
			return fmt.Sprintf("%[1]d %[2]d %[3]d .5 re f %[1]d %[2]d .5 %[4]d re f %[1]d %[6]d %[3]d .5 re f %[5]d %[2]d .5 %[4]d re f", x, y, w, h, x+w, y+h)
		},
		"between rectangles": func(x, y, w, h int) string {
			return fmt.Sprintf("%d %d %d %d re %d %d %d %d re f*", x, y, w, h, x+1, y+1, w-2, h-2)
		},
		"unruled": unruled,
	} {
		t.Run(name, func(t *testing.T) {
			want := want
			if name == "unruled" {
				want = strings.ReplaceAll(want, "1:", "1~")
			}
			expectRows(t, pdfOf(margins("1")+page(border, first...), margins("2")+page(border, second...)), want)
		})
	}
}

func TestPDFRowCutByAPageBreak(t *testing.T) {
	expectRows(t, pdfOf(page(stroked, plain("Grupa;Rodzaj;netto", "W1;stawka oplaty;5,00")...), page(stroked, plain(";abonamentowej;", "W2;cena wody;4,20")...)),
		"1:Grupa|Rodzaj|netto\n1:W1|stawka oplaty¶abonamentowej|5,00\n1:W2|cena wody|4,20")
}

func TestPDFHeadingsLeftOnThePageBefore(t *testing.T) {
	expectRows(t, pdfOf(page(unruled, plain("Grupa;netto;brutto")...), page(unruled, plain("W1;4,00;4,32", "W2;5,00;5,40")...)),
		"1~Grupa|netto|brutto\n1~W1|4,00|4,32\n1~W2|5,00|5,40")
}

func TestPDFTableOverleafUnderOtherWordsIsAnother(t *testing.T) {
	expectRows(t, pdfOf(smallTable, page(stroked, plain("Grupa;brutto", "W1;4,43")...)), smallRows+"\n2:Grupa|brutto\n2:W1|4,43")
	expectRows(t, pdfOf(textAt(40, 820, "Tabela 1")+smallTable, textAt(40, 820, "Tabela 2")+smallTable),
		"Tabela 1\n"+smallRows+"\nTabela 2\n"+strings.ReplaceAll(smallRows, "1:", "2:"))
}

func TestPDFTurnedAnyWayGivesItsCellsOnThePicture(t *testing.T) {
	for name, data := range map[string][]byte{
		"upright":           pdfOf(smallTable),
		"text to the left":  pdfOf("0 1 -1 0 842 0 cm " + smallTable),
		"text to the right": pdfOf("0 -1 1 0 -300 842 cm " + smallTable),
		"upside down":       pdfOf("-1 0 0 -1 595 842 cm " + smallTable),
		"page turned":       pdfWith("/Rotate 90", "", smallTable),
		"both turned":       pdfWith("/Rotate 90", "", "0 1 -1 0 842 0 cm "+smallTable),
		"cropped":           pdfWith("/CropBox[20 600 400 830]", "", smallTable),
	} {
		t.Run(name, func(t *testing.T) {
			document := expectRows(t, data, smallRows)
			picture, err := Picture(t.Context(), []File{{"a", data}}, document.Pages[0])
			must(t, err)
			box, size := document.Rows[1].Cells[1].Place.Box, picture.Bounds().Size()
			isInk := func(x, y float64) bool {
				return color.GrayModel.Convert(picture.At(int(x*float64(size.X)), int(y*float64(size.Y)))).(color.Gray).Y < 128
			}
			across, down := (box.Left+box.Right)/2, (box.Top+box.Bottom)/2
			if !isInk(box.Left, down) || !isInk(box.Right, down) || !isInk(across, box.Top) || !isInk(across, box.Bottom) || isInk(box.Left+0.01, down) {
				t.Errorf("the box %v is not on the cell's rules", box)
			}
		})
	}
}

func TestPDFTextThatDoesNotStand(t *testing.T) {
	// In Helvetica of 10 points, an amount is 19.5 wide.
	old, row := textAt(135, 745, "4,90"), page(stroked, plain("Grupa;netto", "W1;")...)
	for name, c := range map[string]struct{ annotations, content, want string }{
		"struck":             {"", old + "135 748 m 154.5 748 l S " + textAt(160, 745, "4,10"), "4,10{struck 4,90}"},
		"struck, no space":   {"", textAt(135, 745, "4,904,10") + "135 747.5 19.5 .6 re f", "4,10{struck 4,90}"},
		"struck wholly":      {"", old + "133 748 m 157 748 l S", "4,90{struck}"},
		"struck in a viewer": {"/Annots[<</Subtype/StrikeOut/Rect[135 743 155 753]/QuadPoints[135 753 155 753 135 743 155 743]>>]", old, "4,90{struck}"},
		"underlined":         {"", old + "135 743.8 m 154.5 743.8 l S", "4,90"},
		"painted over":       {"", old + "q 1 g 133 743 25 12 re f Q " + textAt(136, 745, "4,10"), "4,10"},
		"white":              {"", "1 g " + old, "4,90{hidden}"},
		"white on a shade":   {"", "0.3 g 126 741 83 18 re f 1 g " + old, "4,90"},
		"invisible":          {"", "3 Tr " + old, "4,90{hidden}"},
		"a footnote's mark":  {"", old + "BT /F 6 Tf 154.6 749 Td (1) Tj ET", "4,90¹"},
		"a watermark":        {"", old + "0.8 g BT /F 20 Tf .7 .7 -.7 .7 130 735 Tm (PROJEKT) Tj ET", "4,90"},
	} {
		t.Run(name, func(t *testing.T) {
			expectRows(t, pdfWith(c.annotations, "", row+c.content), "1:Grupa|netto\n1:W1|"+c.want)
		})
	}
}

func TestPDFHeadingSetSideways(t *testing.T) {
	table := page(stroked, drawnCell{"", 0, 0, 1, 3}, drawnCell{"netto", 1, 0, 1, 1}, drawnCell{"4,10", 1, 1, 1, 1}, drawnCell{"4,50", 1, 2, 1, 1})
	expectRows(t, pdfOf(table+"BT /F 8 Tf 0 1 -1 0 80 730 Tm (Woda pitna) Tj ET"), "1:Woda pitna|netto\n1:^|4,10\n1:^|4,50")
}

func TestReadAreaOfATextPage(t *testing.T) {
	files := []File{{"a", pdfOf("", textAt(40, 820, "Ceny")+smallTable)}}
	rows, err := ReadArea(t.Context(), files, cells.Page{Number: 2}, 7, cells.Box{Top: 0.06, Right: 0.5, Bottom: 0.122})
	must(t, err)
	if got := strings.Join(picture(&cells.Document{Rows: rows}), "\n"); got != "1:Grupa|netto\n1:W1|4,10" || rows[0].Cells[0].Place.Page != 7 {
		t.Errorf("got %s at %v", got, rows)
	}
	for _, page := range []cells.Page{{Number: 3}, {File: 1, Number: 1}, {}} {
		if _, err := Picture(t.Context(), files, page); err == nil || !strings.Contains(err.Error(), "no such page") {
			t.Errorf("%v: got %v", page, err)
		}
	}
}

func TestSeveralPDFsAreThePagesOfOne(t *testing.T) {
	var progress []int
	document, err := Read(t.Context(), []File{{"a", pdfOf(smallTable)}, {"b", pdfOf(page(stroked, plain("W3;4,70")...))}},
		Options{Progress: func(done, total int) { progress = append(progress, done, total) }})
	must(t, err)
	if got := strings.Join(picture(document), "\n"); got != smallRows+"\n1:W3|4,70" || document.Rows[3].Cells[1].Place.Page != 2 ||
		document.Pages[1] != (cells.Page{File: 1, Number: 1}) || !slices.Equal(progress, []int{1, 2, 2, 2}) {
		t.Errorf("got %s\n%v, progress %v", got, document.Pages, progress)
	}
}

func TestPDFsAreReadSideBySide(t *testing.T) {
	var all sync.WaitGroup
	for i := range 4 {
		all.Go(func() {
			price := fmt.Sprintf("4,1%d", i)
			expectRows(t, pdfOf(page(stroked, plain("W1;"+price)...)), "1:W1|"+price)
		})
	}
	all.Wait()
}

func TestReadingStopsWhenCalledOff(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	pages := 0
	_, err := Read(ctx, []File{{"a", pdfOf(smallTable, smallTable, smallTable)}}, Options{Progress: func(int, int) { pages++; cancel() }})
	if !errors.Is(err, context.Canceled) || pages != 1 {
		t.Errorf("got %v after %d pages", err, pages)
	}
	if _, err := Read(ctx, []File{{"a", []byte("woda;4,10")}}, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
