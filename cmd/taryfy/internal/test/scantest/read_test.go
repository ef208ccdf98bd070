package scantest

import (
	"context"
	"errors"
	"image"
	"os"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/document"
)

func small(style Style) Page { return Print(Small, style)[0].Trimmed() }

func fairBut(change func(*Wear)) Wear {
	wear := Fair
	change(&wear)
	return wear
}

func table(rows []cells.Row) (lines []string) {
	for _, row := range rows {
		if row.Table != 0 {
			var texts []string
			for _, cell := range row.Cells {
				texts = append(texts, strings.Join(strings.Fields(cell.Text), " "))
			}
			lines = append(lines, strings.Join(texts, "|"))
		}
	}
	return lines
}

func expectPrices(t *testing.T, text string, read *cells.Document) {
	t.Helper()
	if s := scoreOf(text, read); s.rightRows < s.rows || 10*s.marked > s.amounts || 10*s.foundWords < 9*s.words {
		t.Error(s)
	}
}

// A sideways page has every step of straightening to undo before a box finds its amount.
func TestPlacesPointAtThePicture(t *testing.T) {
	wear := fairBut(func(w *Wear) { w.Turns, w.Skew = 1, -4 })
	files := []document.File{{Name: "scan.jpg", Data: JPEG(wear.Scan(small(Style{}))[0])}}
	got := read(t, files[0].Data)
	want := []string{
		"Grupa|Rodzaj|od 1 do 12 miesiąca|od 13 do 24 miesiąca|od 25 do 36 miesiąca",
		"grupa 1|cena wody (zł/m³)|2,91|2,97|3,02",
		"grupa 1|abonament (zł/m-c)|6,32|6,32|6,32",
		"grupa 2|cena wody (zł/m³)|2,91|2,97|3,02",
		"grupa 2|abonament (zł/m-c)|4,56|4,56|4,56",
	}
	if !slices.Equal(table(got.Rows), want) {
		t.Fatalf("got %q", table(got.Rows))
	}
	page := got.Pages[0]
	if page.Turns != 3 || page.Skew < 3.8 || page.Skew > 4.2 {
		t.Errorf("got %+v", page)
	}
	if size := must(document.Picture(t.Context(), files, page)).Bounds().Size(); size.X < 2*size.Y {
		t.Errorf("the picture is still on its side: %v", size)
	}
	last := got.Rows[len(got.Rows)-2:]
	area := last[0].Cells[3].Place.Box.With(last[1].Cells[4].Place.Box)
	var again []string
	for _, row := range must(document.ReadArea(t.Context(), files, page, 1, area)) {
		again = append(again, row.Text())
	}
	if !slices.Equal(again, []string{"2,97 3,02", "4,56 4,56"}) {
		t.Errorf("the area of the last four prices holds %q", again)
	}
}

func TestDamageIsMarked(t *testing.T) {
	page := small(Style{})
	page.Smudge("2,97")
	page.Blot(page.Find("3,02").Min.Add(image.Pt(24, 15)), 26, 30) // hides it whole
	page.Blot(page.Find("6,32").Min.Add(image.Pt(13, 13)), 4, 30)  // makes the 6 an 8
	if s := scoreOf(Small, read(t, PNG(Fair.Scan(page)[0]))); s.marked != 3 || s.unmarked+s.lost > 0 {
		t.Error(s)
	}
}

func TestPagesOfSeveralFiles(t *testing.T) {
	NeedsRecogniser(t)
	pages := Print("Grupa\tCena\tAbonament\ngrupa 1\t2,91\t6,32\n\f\ngrupa 2\t2,96\t4,56\ngrupa 3\t3,26\t4,47", Style{})
	blank := Print("", Style{DPI: 40})[0]
	files := []document.File{
		{Name: "1.tif", Data: TIFF(Wear{}.Scan(blank, pages[0].Trimmed())...)},
		{Name: "2.png", Data: PNG(Wear{Turns: 2}.Scan(pages[1].Trimmed())[0])},
	}
	var steps [][2]int
	got := must(document.Read(t.Context(), files, document.Options{Progress: func(done, total int) { steps = append(steps, [2]int{done, total}) }}))
	if want := []string{"Grupa|Cena|Abonament", "grupa 1|2,91|6,32", "grupa 2|2,96|4,56", "grupa 3|3,26|4,47"}; !slices.Equal(table(got.Rows), want) {
		t.Fatalf("got %q", table(got.Rows))
	}
	if last := got.Rows[3]; last.Cells[1].Place.Page != 3 {
		t.Errorf("the last row is not on page 3: %+v", last)
	}
	if !slices.Equal(steps, [][2]int{{1, 3}, {2, 3}, {3, 3}}) {
		t.Errorf("progress: %v", steps)
	}
}

func TestStopsWhenCalledOff(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	blank, pagesDone := Print("", Style{DPI: 40})[0].Image, 0
	_, err := document.Read(ctx, []document.File{{Name: "a.tif", Data: TIFF(blank, small(Style{}).Image)}}, document.Options{Progress: func(int, int) { pagesDone++; stop() }})
	if !errors.Is(err, context.Canceled) || pagesDone != 1 {
		t.Errorf("got %v after %d pages", err, pagesDone)
	}
}

func TestTooManyPages(t *testing.T) {
	file := TIFF(slices.Repeat([]*image.Gray{image.NewGray(image.Rect(0, 0, 2, 2))}, document.MaxPages+1)...)
	if _, err := document.Read(t.Context(), []document.File{{Name: "a.tif", Data: file}}, document.Options{}); err == nil || !strings.Contains(err.Error(), "200") {
		t.Errorf("got %v", err)
	}
}

func TestRealScan(t *testing.T) {
	file, err := os.ReadFile(root + "/../shared/inputs/real-scan.jpg")
	if err != nil {
		t.Skip("the real scan is not here")
	}
	got := strings.Join(table(read(t, file).Rows), "\n")
	for _, want := range []string{"|W okresie od 1 do 12 miesiąca", "|Grupa 1|Cena wody (zł/m3)|3,00|3,04|3,09\n", "(zł/m-c)|2,59|2,59|2,59"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}

func TestKindsOfScan(t *testing.T) {
	slow(t)
	sans := liberationsansregular.TTF
	for name, c := range map[string]struct {
		Style
		Wear
	}{
		"upside down, no rules": {Style{Rules: NoRules, AlignRight: true}, fairBut(func(w *Wear) { w.Turns, w.Blur = 2, 1 })},
		"faint rules":           {Style{RuleGrey: 215, Points: 10}, fairBut(func(w *Wear) { w.Turns = 3 })},
		"fax":                   {Style{RuleGrey: 110, Points: 10, HeadShade: 50}, fairBut(func(w *Wear) { w.Bilevel, w.Noise = true, 14 })},
		"italics":               {Style{Font: liberationserifitalic.TTF, Points: 9}, Fair},
		"small and cramped":     {Style{DPI: 150, Points: 9, Padding: 1}, Fair},
		"pale":                  {Style{}, fairBut(func(w *Wear) { w.Ink = 150 })},
		"shaded headings":       {Style{HeadShade: 70}, Fair},
		"white on dark":         {Style{HeadShade: 190, Font: sans}, Fair},
		"photograph":            {Style{DPI: 300, Font: sans}, Wear{Skew: 7, Tilt: 0.05, Desk: 70, Paper: 200, Ink: 50, Shadow: 0.55, Blur: 2, Noise: 6}},
	} {
		t.Run(name, func(t *testing.T) {
			text := strings.ReplaceAll(Small, "³", "3")
			expectPrices(t, text, read(t, JPEG(c.Scan(Print(text, c.Style)[0].Trimmed())[0])))
		})
	}
}

func TestSzczecinekAsAPDF(t *testing.T) {
	slow(t)
	got := read(t, PDF(Fair.Scan(Print(Szczecinek, Style{})...)...))
	if s := scoreOf(Szczecinek, got); s.amounts != 180 || s.wrong+s.unmarked+s.lost > 0 || 10*s.marked > s.amounts {
		t.Error(s)
	}
	text := ""
	for _, row := range got.Rows {
		text += row.Text() + " "
	}
	for _, want := range []string{"14.04.2023", "BD.RZT.70.52.2022", "Przedsiębiorstwo Wodociągów i Kanalizacji Sp. z o.o.", "Gminy Szczecinek", "WSB-WG-WŚ", "WPO-P-W"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q was not read", want)
		}
	}
}

func TestNothingVanishes(t *testing.T) {
	slow(t)
	stamped := small(Style{})
	stamped.Stamp(stamped.Find("3,02").Max, 30)
	for name, picture := range map[string]*image.Gray{
		"under a stamp": Fair.Scan(stamped)[0],
		"out of focus":  fairBut(func(w *Wear) { w.Blur = 3 }).Scan(small(Style{DPI: 110, Points: 9}))[0],
	} {
		if s := scoreOf(Small, read(t, JPEG(picture))); s.unmarked+s.lost > 0 {
			t.Errorf("%s: %v", name, s)
		}
	}
}

func slow(t *testing.T) {
	t.Helper()
	if os.Getenv("TARYFY_SLOW") == "" {
		t.Skip("slow; TARYFY_SLOW=1 runs it")
	}
}

func FuzzPage(f *testing.F) {
	NeedsRecogniser(f)
	f.Add(uint16(1), uint8(1), []byte{0})
	f.Add(uint16(40), uint8(7), []byte("\xff\xff\xff\x00\xff\x00\x00\xff\xff\xff\xff\x00\x80"))
	f.Fuzz(func(t *testing.T, width uint16, grain uint8, greys []byte) {
		if len(greys) == 0 {
			return
		}
		picture := image.NewGray(image.Rect(0, 0, 1+int(width)%300, 1+int(width)%101))
		for i := range picture.Pix {
			size := 1 + int(grain)%12
			picture.Pix[i] = greys[(i%picture.Stride/size+i/picture.Stride/size*7)%len(greys)]
		}
		got, err := document.Read(t.Context(), []document.File{{Name: "a.png", Data: PNG(picture)}}, document.Options{})
		if err != nil {
			if !strings.Contains(err.Error(), "no text") {
				t.Error(err)
			}
			return
		}
		for _, row := range got.Rows {
			for _, cell := range row.Cells {
				if box := cell.Place.Box; !(box.Left >= 0 && box.Top >= 0 && box.Right <= 1 && box.Bottom <= 1) {
					t.Errorf("a cell outside its page: %+v", cell)
				}
			}
		}
	})
}
