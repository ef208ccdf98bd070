package export_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"taryfy/cmd/taryfy/internal/decision"
	"taryfy/cmd/taryfy/internal/decision/against"
	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/site/export"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm"
	"taryfy/wasm/civil"
)

// lateDay is past the terms of Szczecinek and Bakałarzewo.
var lateDay = civil.Of(2026, 12, 24)

func exported(t *testing.T, site *catalog.Site, id string, kind export.Kind) []byte {
	t.Helper()
	var out bytes.Buffer
	engine := func() (wasm.Build, error) { return wasm.Build{Gzip: []byte("engine")}, nil } // package browsertest runs the real one
	if err := export.Write(&out, site, id, kind, export.Options{Today: lateDay, Engine: engine}); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// parts unpacks a notice, and checks that each part is well-formed.
func parts(t *testing.T, notice []byte) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(notice), int64(len(notice)))
	if err != nil {
		t.Fatal(err)
	}
	texts := map[string]string{}
	for _, file := range archive.File {
		content, err := fs.ReadFile(archive, file.Name)
		for decoder := xml.NewDecoder(bytes.NewReader(content)); err == nil; {
			_, err = decoder.Token()
		}
		if texts[file.Name] = string(content); !errors.Is(err, io.EOF) {
			t.Fatalf("%s: %v", file.Name, err)
		}
	}
	return texts
}

func parsed(t *testing.T, markup string) *html.Node {
	t.Helper()
	page, err := html.Parse(strings.NewReader(strings.TrimPrefix(markup, "\ufeff")))
	if err != nil {
		t.Fatal(err)
	}
	return page
}

// reading returns an export's words with single plain spaces, and a bar after each cell.
func reading(t *testing.T, site *catalog.Site, id string, kind export.Kind) string {
	t.Helper()
	content := exported(t, site, id, kind)
	markup := string(content)
	if kind == export.Notice {
		markup = parts(t, content)["word/document.xml"]
	}
	var text strings.Builder
	cells := strings.NewReplacer("</w:tc>", " |</w:tc>", "</td>", " |</td>", "</th>", " |</th>")
	for node := range parsed(t, cells.Replace(markup)).Descendants() {
		if node.Type == html.TextNode && node.Parent.Data != "script" && node.Parent.Data != "style" {
			text.WriteString(node.Data + " ")
		}
	}
	return plain(text.String())
}

func plain(text string) string { return strings.Join(strings.Fields(text), " ") }

// says checks that a text has each of some others, or lacks those that begin with "!".
func says(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if want, absent := strings.CutPrefix(want, "!"); strings.Contains(text, want) == absent {
			t.Errorf("has %q: %t, in: %.3000s", want, absent, text)
		}
	}
}

func TestWhatNoticeAndTableSay(t *testing.T) {
	for _, c := range []struct {
		source, id string
		wanted     []string
	}{
		{sitetest.Real, "sokoly-2024", []string{
			"Numer decyzji: B.127.70.115.2024", "29 sierpnia 2024 r.", "Okres 2: od ok. 22.09.2025 do ok. 21.09.2026", "Nie znamy dnia",
			"W1: Gospodarstwa domowe z wodomierzem głównym | 2,97 | 3,21 | 0,321 gr | 6,32 | 6,83 |", "rachunek co 2 miesiące", "!Termin tej taryfy minął",
		}},
		{sitetest.Real, "szczecinek-2023", []string{"Termin tej taryfy minął ok. 7 maja 2026", "ChZT (mg/l) | do 1000 | do 1500 |", "| niepewne |", "| 4,70 | 8% | 5,08 |"}},
		{sitetest.Real, "pionki-2018", []string{"To taryfa archiwalna", "| 3,17 | 3,43 | 0,343 gr |", "Z ceny netto 3,17 zł i VAT wychodzi 3,42 zł", "| 23% |"}},
		// A net subsidy of 1.02: (4.73 − 1.02) × 1.08 = 4.01.
		{sitetest.Field, "lesznowola-2023", []string{"Woda, za m³ (W1) | od 17.05.2023 do 16.05.2026 | 5,11 | 1,10 | 4,01 | 0,401 gr |"}},
		{sitetest.Field, "makow-2018", []string{"Od 1 stycznia 2022 r. zastąpiła ją nowa", "!Termin tej taryfy minął"}},
		{sitetest.Field, "jastrzebie-2019", []string{"Opublikowano tylko ceny brutto", "| 4,44 | 4,80 |"}},
		{sitetest.Format1, "przykladowo-2025", []string{
			"woda do ogrodu | 4,60 | 4,97 |", "dodatkowy wodomierz | – | – | – | 3,10 | 3,35 | 1,00 | 1,08 |",
			"ponad 60 m³ miesięcznie, co roku od 1 czerwca do 31 sierpnia | 6,50 | 7,02 |", "Okres 3: od 01.07.2027 do 29.02.2028", "VAT 5%",
			"https://example.org/woda/taryfy/przykladowo-2025/",
		}},
	} {
		site := sitetest.Load(t, c.source, lateDay)
		for _, kind := range []export.Kind{export.Notice, export.Table} {
			t.Run(c.id+"/"+string(kind), func(t *testing.T) { says(t, reading(t, site, c.id, kind), c.wanted...) })
		}
	}
}

func TestRatesByQuantityAndAPeriodThatNeverComes(t *testing.T) {
	site := sitetest.Load(t, sitetest.Source(t, map[string]string{"tariffs/t.yaml": `format: 1
utility: Zakład
gminas: [{name: Przykładowo}]
starts: 2026-01-01
ends: 2027-06-30
sewage: [{id: S1, name: Wszyscy, only_for: członkowie spółdzielni, per_m3: [8.00, 8.50, 9.00]}]
fees: [{id: dowoz, name: Ścieki dowożone, unit: m³, amount: 11.00}]
surcharge: {method: load, combine: highest, pollutants: [{id: chzt, name: ChZT, unit: mg/l, limit: 1200, per_kg: 2.64}]}
`}), lateDay)
	says(t, reading(t, site, "t", export.Notice), "Okres 2: od 01.01.2027 do 30.06.2027", "Okres 3: nie wchodzi w życie", "| 9,00 | 9,72 |",
		"Ścieki dowożone, za m³ | od 01.01.2026 do 30.06.2027 | 11,00 | 8% | 11,88 |", "ChZT, za kg | od 01.01.2026 do 30.06.2027 | 2,64 | 8% | 2,85 |",
		"tylko najwyższą", "do 1200", "warunek: członkowie spółdzielni")
}

func TestEveryExportCarriesEveryDoubt(t *testing.T) {
	for _, source := range []string{sitetest.Real, sitetest.Format1} {
		site := sitetest.Load(t, source, lateDay)
		for _, tr := range site.Tariffs {
			remarks := slices.Clone(tr.Remarks)
			for _, group := range tr.AllGroups() {
				remarks = append(remarks, group.Remarks...)
			}
			doubts := []string{"!⟦"}
			for _, remark := range remarks {
				doubts = append(doubts, plain(remark.Text.PL))
			}
			if tr.Surcharge != nil {
				for _, p := range tr.Surcharge.Pollutants {
					doubts = append(doubts, plain(p.Doubtful.PL))
				}
			}
			for _, kind := range export.Kinds {
				t.Run(tr.ID+"/"+string(kind), func(t *testing.T) { says(t, reading(t, site, tr.ID, kind), doubts...) })
			}
		}
	}
}

func TestNoticeIsFaithfulToItsTariff(t *testing.T) {
	site := sitetest.Load(t, sitetest.Real, lateDay)
	for _, tr := range site.Tariffs {
		file := filepath.Join(t.TempDir(), "notice.docx")
		sitetest.Write(t, file, string(exported(t, site, tr.ID, export.Notice)))
		_, read, err := decision.Read(t.Context(), []string{file}, document.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if differences := against.Compare(tr.Tariff, read); len(differences) > 0 {
			t.Errorf("%s: %d differences, first %v", tr.ID, len(differences), differences[0])
		}
	}
}

func TestNoticeHasRealHeadingsAndTables(t *testing.T) {
	notice := parts(t, exported(t, sitetest.Load(t, sitetest.Real, lateDay), "sokoly-2024", export.Notice))
	body := notice["word/document.xml"]
	// Three periods of two services; then billing and notes.
	for markup, want := range map[string]int{`"Heading1"`: 1, `"Heading2"`: 5, "<w:tbl>": 6, "<w:tblHeader/>": 6, "<w:tblCaption": 6, "Merge": 0, "gridSpan": 0} {
		if got := strings.Count(body, markup); got != want {
			t.Errorf("%d of %s, want %d", got, markup, want)
		}
	}
	says(t, notice["word/styles.xml"], `<w:lang w:val="pl-PL"/>`, `<w:name w:val="heading 1"/>`)
	says(t, notice["docProps/core.xml"], "<dc:title>Sokoły: taryfa")
}

func TestTableHasNothingForACMSToStrip(t *testing.T) {
	table := string(exported(t, sitetest.Load(t, sitetest.Format1, lateDay), "przykladowo-2025", export.Table))
	tags := strings.Fields("html head meta body div h2 h3 p strong em a table caption thead tbody tr th td")
	attributes := strings.Fields("charset lang href border cellpadding cellspacing width scope align")
	for node := range parsed(t, table).Descendants() {
		if node.Type == html.ElementNode && !slices.Contains(tags, node.Data) ||
			slices.ContainsFunc(node.Attr, func(a html.Attribute) bool { return !slices.Contains(attributes, a.Key) }) {
			t.Errorf("it has <%s %v>", node.Data, node.Attr)
		}
	}
}

func TestPublishersTextStaysText(t *testing.T) {
	site := sitetest.Load(t, sitetest.Hostile(t), lateDay)
	site.Tariffs[0].Decision.Number += "\x01\uffff"
	for _, kind := range export.Kinds {
		says(t, reading(t, site, sitetest.HostileID, kind), sitetest.Payload)
		for node := range parsed(t, string(exported(t, site, sitetest.HostileID, kind))).Descendants() {
			if kind != export.Notice && (sitetest.Attribute(node, "onerror") != "" || node.Data == "alert(1)") {
				t.Errorf("%s: text became markup", kind)
			}
		}
	}
}

func TestCalculatorNeedsNoOtherFile(t *testing.T) {
	const tariff = "format: 1\nutility: Zakład\ngminas: [{name: Przykładowo}]\nstarts: 2026-01-01\nwater: [{id: W1, name: Wszyscy, per_m3: 4.00}]\n"
	for base, wantLink := range map[string]string{"": "", "https://example.org/woda/": "https://example.org/woda/gminy/przykladowo/"} {
		site := sitetest.Load(t, sitetest.Source(t, map[string]string{
			"tariffs/t.yaml": tariff, "content/tariffs/t.md": "![Mapa](/mapa.svg)\n", "static/mapa.svg": "<svg/>",
			"static/print.css": `body { background: url(mapa.svg) } p::after { content: "</style>" }`,
		}), lateDay)
		site.Settings.BaseURL = base
		file := string(exported(t, site, "t", export.Calculator))
		const picture = "data:image/svg+xml;base64,"
		says(t, file, `<img src="`+picture, "url("+picture, ";base64,ZW5naW5l", wantLink, "Kopia z 24", "!assets/", "!../")
		for node := range parsed(t, file).Descendants() {
			for _, name := range []string{"href", "src"} {
				address := sitetest.Attribute(node, name)
				if address != "" && address[0] != '#' && !strings.HasPrefix(address, "data:") && (base == "" || !strings.HasPrefix(address, base) || node.Data != "a") {
					t.Errorf("<%s> needs %s", node.Data, address)
				}
			}
		}
	}
}

func TestSitesOwnTemplateIsUsed(t *testing.T) {
	site := sitetest.Load(t, sitetest.Real, lateDay)
	site.Source = sitetest.Source(t, map[string]string{"templates/export/table.html": "<h1>{{.Title}}</h1>", "templates/export/notice.xml": "\n{{.Title"})
	says(t, string(exported(t, site, "sokoly-2024", export.Table)), "<h1>Sokoły: taryfa", "!<table")
	var out bytes.Buffer
	if err := export.Write(&out, site, "sokoly-2024", export.Notice, export.Options{Today: lateDay}); err == nil || !strings.Contains(err.Error(), "notice.xml:2") || out.Len() > 0 {
		t.Errorf("a broken template gave %d bytes and %v", out.Len(), err)
	}
}
