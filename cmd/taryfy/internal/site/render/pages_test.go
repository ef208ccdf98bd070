package render_test

import (
	"bytes"
	"compress/gzip"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/civil"
)

const sokoly = "taryfy/sokoly-2024/index.html"

// says checks that a page shows each text, or not where it begins with "!".
func says(t *testing.T, files sitetest.Files, path string, texts []string) {
	t.Helper()
	page := sitetest.Text(files.Parse(t, path))
	for _, text := range texts {
		if text, absent := strings.CutPrefix(text, "!"); strings.Contains(page, text) == absent {
			t.Errorf("%s has %q: %t, in:\n%.1500s", path, text, absent, page)
		}
	}
}

// The amounts are worked out from the tariffs' files, apart from the engine.
func TestWhatPagesSay(t *testing.T) {
	for _, c := range []struct {
		name, source, day, page string
		texts                   []string
	}{
		{"today's prices lead", sitetest.Real, "2025-01-15", sokoly, []string{
			"Woda 3,14 zł za m³ 0,314 gr za litr", "Ścieki 7,38 zł za m³", "Razem 10,52 zł za m³", "abonament: 27,48 zł za 2 miesiące", "216,82",
			"1. okres od ok. 22.09.2024 2. okres od ok. 22.09.2025", "1. okres teraz 3,14 netto 2,91 6,83 netto 6,32 2. okres 3,21 netto 2,97", "Nie znamy dnia", "!3,21 zł za m³",
		}},
		{"the next period", sitetest.Real, "2025-09-22", sokoly, []string{"Woda 3,21 zł za m³", "!3,14 zł za m³", "!art. 24g"}},
		{"past the term", sitetest.Real, "2027-09-22", sokoly, []string{"Woda 3,26 zł za m³", "art. 24g", "do ok. 21.09.2027", "3. okres przyjmujemy, że nadal", "!teraz"}},
		{"before the start", sitetest.Real, "2024-09-21", sokoly, []string{"Tyle zapłaci", "jeszcze nie obowiązuje", "!teraz"}},
		{"in English", sitetest.Real, "2025-01-15", "en/" + sokoly, []string{"Water 3.14 zł per m³", "Households with a main meter"}},
		{"archived", sitetest.Real, "2025-01-15", "taryfy/pionki-2018/index.html", []string{
			"Tyle płaciło", "taryfa archiwalna", "3,43 netto 3,17 z wyliczenia: 3,42", "VAT 23%", "Składniki abonamentu", "!teraz",
		}},
		{"only archived", sitetest.Real, "2025-01-15", "gminy/pionki-1425082/index.html", []string{"Nie znamy obecnych cen", "!Tyle płaci"}},
		{"a doubtful row", sitetest.Real, "2025-01-15", "taryfy/szczecinek-2023/index.html", []string{"wiersz wątpliwy", "Przedział II: opłata za m³"}},
		{"history", sitetest.Real, "2025-01-15", "gminy/sokoly-2013082/index.html", []string{"1427,16 zł", "1446,60 zł +1,4%", "1468,63 zł +1,5%"}},
		{"coming changes", sitetest.Real, "2026-09-01", "zmiany/index.html", []string{"Sokoły od ok. 22.09.2026", "!Supraśl", "!Nie wiemy"}},
		{"no coming change", sitetest.Real, "2026-09-22", "zmiany/index.html", []string{"Nie wiemy o żadnej", "!Sokoły"}},
		{"the ranking", sitetest.Real, "2025-01-15", "porownanie/index.html", []string{"1. Sokoły", "1427,16 zł brak danych 11,89 zł", "daty przybliżone", "!Pionki"}},
		{"a net subsidy", sitetest.Field, "2024-01-15", "taryfy/lesznowola-2023/index.html", []string{
			"Woda 4,01 zł za m³", "cena 5,11 zł minus dopłata gminy 1,10 zł", "4,01 netto 4,73 netto po dopłacie 3,71 5,11 minus dopłata 1,10", "1,02 zł netto do każdego m³",
		}},
		{"a gross subsidy", sitetest.Field, "2024-06-01", "taryfy/bakalarzewo-2023/index.html", []string{"Woda 3,57 zł za m³", "Ścieki 10,03 zł za m³"}},
		{"a subsidy over", sitetest.Field, "2025-01-01", "taryfy/bakalarzewo-2023/index.html", []string{"Woda 4,08 zł za m³", "!minus dopłata gminy"}},
		{"many gminas", sitetest.Field, "2022-01-15", "taryfy/ekowod-2021/index.html", []string{"EKOWOD: taryfa", "Ceny zależą od gminy", "Ścieki 4,88 zł", "7,71 netto 7,14", "!Ścieki 7,71 zł"}},
		{"one of many gminas", sitetest.Field, "2022-01-15", "taryfy/ekowod-2021/index.html", []string{"gospodarstwo domowe Lidzbark Warmiński"}},
		{"a price by quantity", sitetest.Field, "2025-01-15", "taryfy/sosno-2024/index.html", []string{"Cena za jednostkę (m³)", "3,94 netto 3,65"}},
		{"a surcharge by load", sitetest.Field, "2017-06-01", "taryfy/czestochowa-2017/index.html", []string{
			"ChZT: opłata za kg", "2,85 netto 2,64", "opłata za g", "ChZT mg/l do 1200",
		}},
		{"blocks", sitetest.Field, "2025-01-15", "taryfy/rateparser/index.html", []string{"ponad 14 do 20 m³ miesięcznie", "powyżej cena jest inna"}},
		{"before a handover", sitetest.Field, "2024-06-05", "gminy/makow-podhalanski-1215063/index.html", []string{"Woda 7,31 zł", "zastąpi nowa", "!Woda 8,09 zł"}},
		{"after a handover", sitetest.Field, "2024-06-06", "gminy/makow-podhalanski-1215063/index.html", []string{"Woda 8,09 zł", "!Woda 7,31 zł"}},
		{"replaced", sitetest.Field, "2024-06-06", "taryfy/makow-2022/index.html", []string{"Tyle płaciło", "już nie obowiązuje", "!teraz"}},
		{"a declaration", sitetest.Format1, "2025-06-15", "deklaracja-dostepnosci/index.html", []string{"Fikcyjny Związek Gmin", "częściowo zgodna", "3 marca 2025"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			day, err := civil.Parse(c.day)
			if err != nil {
				t.Fatal(err)
			}
			says(t, sitetest.Build(t, c.source, render.Options{Today: day}, c.page), c.page, c.texts)
		})
	}
}

func TestGuessesAreNotShownAsFacts(t *testing.T) {
	const head = "format: 1\nutility: Zakład\nstarts: 2024-06-01\nperiods: [12]\n"
	files := sitetest.Build(t, sitetest.Source(t, map[string]string{
		"tariffs/a.yaml": head + "gminas: [{name: Sezonowo}]\nwater: [{id: W1, name: Wszyscy, per_m3: 5, seasons: [{from: 03-01, to: 08-31, per_m3: 7}]}]",
		"tariffs/b.yaml": head + "gminas: [{name: Dwojaki}]\nwater: [{id: W1, name: Firmy, per_m3: 9}, {id: W2, name: Domy, per_m3: 4}]",
		"tariffs/c.yaml": head + "gminas: [{name: Dopłaty}]\nwater: [{id: W1, name: Wszyscy, per_m3: 5}]\n" +
			"subsidies: [{service: water, from: 2024-06-01, to: 2026-06-30, per_m3: 1}]",
	}), render.Options{})
	for path, texts := range map[string][]string{
		"taryfy/a/index.html":      {"Woda 5,40 zł", "do 31.05.2025 5,40 netto 5,00 7,56 netto 7,00"},
		"taryfy/b/index.html":      {"do jednej z kilku grup", "nie ma ścieków"},
		"gminy/dwojaki/index.html": {"do jednej z kilku grup", "pasuje kilka grup"},
		"taryfy/c/index.html":      {"termin taryfy: do 31.05.2025"},
		"zmiany/index.html":        {"Sezonowo od 01.03.2025", "!od 01.09.2025", "koniec dopłaty gminy To już po terminie taryfy"},
	} {
		says(t, files, path, texts)
	}
	if !hasRow(table(t, files, "dane/ceny.csv"), cells("tariff=c | to=2026-06-30 | dates_assumed=true")) {
		t.Error("dates past the term are given as known")
	}
}

func TestGminaWithSeveralUtilities(t *testing.T) {
	const gmina = "format: 1\ngminas: [{name: Łąkowo}]\nwater: [{id: W1, name: Wszyscy, per_m3: 5}]\n"
	files := sitetest.Build(t, smallSite(t, map[string]string{
		"tariffs/b.yaml": gmina + "utility: Spółka\nstarts: 2024-01-01", "tariffs/c.yaml": gmina + "utility: Dawna\nstarts: 2018-01-01\nstatus: archived",
	}), render.Options{})
	says(t, files, "gminy/lakowo/index.html", []string{"Woda 4,32 zł", "Woda 5,40 zł", "!Nie znamy obecnych"})
}

func TestDeclarationHasEveryElementAndClaimsNothing(t *testing.T) {
	const path = "deklaracja-dostepnosci/index.html"
	headings := []string{
		"Przygotowanie deklaracji dostępności i jej aktualizacja", "Obsługa wniosków i skarg związanych z dostępnością", "Pozostałe informacje",
		"Rzecznika Praw Obywatelskich", "Tłumacz języka migowego", "Sposób oceny",
	}
	for settings, texts := range map[string][]string{
		"title: Woda": {"nie złożył", "!zobowiązuje się", "!zgodna", "Adres: Wydawca nie podał"},
		"publisher: Gmina\naccessibility: {status: partial, reviewed: 2025-01-02, address: Rynek 1, phone: 111 222, sign_language: Przez wideo., assessment: Samoocena.}": {
			"Gmina zobowiązuje się", "częściowo zgodna z załącznikiem do ustawy", "przeglądu deklaracji: 2 stycznia 2025", "Adres: Rynek 1 Telefon: 111 222",
			"migowego: Przez wideo.", "dostępności: Samoocena.", "Niedostępne treści Wydawca nie podał",
		},
	} {
		files := sitetest.Build(t, smallSite(t, map[string]string{"content/site.yaml": settings}), render.Options{}, path)
		says(t, files, path, append(texts, headings...))
		found := ids(t, path, files.Parse(t, path))
		for id := range strings.FieldsSeq(`wstep podmiot zakres url data-publikacja data-aktualizacja status data-sporzadzenie data-przeglad
			kontakt email telefon procedura architektura komunikacja`) {
			if !found["a11y-"+id] {
				t.Errorf("no a11y-%s with %s", id, settings)
			}
		}
	}
}

func TestPricesLeadToTheirPagesOfTheDecision(t *testing.T) {
	const rest = "format: 1\nutility: Zakład\nstarts: 2024-06-01\nwater: [{id: W1, name: Wszyscy, per_m3: [4, 5, 6], per_month: 3, pages: {per_m3: [3, 0, 4]}}]\n"
	files := sitetest.Build(t, smallSite(t, map[string]string{
		"content/site.yaml": "languages: [pl, en]", "tariffs/skan.pdf": "%PDF-1.4",
		"tariffs/a.yaml": rest + "gminas: [{name: Łąkowo}]\ndecision: {url: 'https://example.org/d.pdf#top'}",
		"tariffs/b.yaml": rest + "gminas: [{name: Borowo}]\ndecision: {file: skan.pdf}",
		"tariffs/c.yaml": rest + "gminas: [{name: Cisowo}]",
	}), render.Options{})
	for path, decision := range map[string]string{
		"taryfy/a/index.html": "https://example.org/d.pdf", "taryfy/b/index.html": "../../taryfy/b/decyzja.pdf", "en/taryfy/b/index.html": "../../../taryfy/b/decyzja.pdf",
	} {
		// Each is at the top of the page and in the table.
		page := string(files[path])
		if strings.Count(page, `"`+decision+`#page=3"`) != 2 || strings.Count(page, `"`+decision+`#page=4"`) != 2 || strings.Count(page, "#page=") != 4 {
			t.Errorf("%s has other links than to pages 3 and 4 of %s", path, decision)
		}
	}
	says(t, files, "taryfy/c/index.html", []string{"4,32 netto 4,00 decyzja, s. 3 3,24 netto 3,00 od 01.06.2025"})
}

func TestEveryNoteOfTheRealTariffsIsOnItsPage(t *testing.T) {
	files := sitetest.Build(t, sitetest.Real, render.Options{})
	for _, tariff := range sitetest.Load(t, sitetest.Real, sitetest.Day).Tariffs {
		page, remarks := sitetest.Text(files.Parse(t, "taryfy/"+tariff.ID+"/index.html")), tariff.Remarks
		for _, group := range tariff.AllGroups() {
			remarks = slices.Concat(remarks, group.Remarks)
		}
		for _, remark := range remarks {
			if !strings.Contains(page, remark.Text.PL) {
				t.Errorf("%s lacks %q", tariff.ID, remark.Text.PL)
			}
		}
	}
}

func packedSize(t *testing.T, content []byte) int {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	if _, err := packer.Write(content); err != nil || packer.Close() != nil {
		t.Fatal(err)
	}
	return packed.Len()
}

// The engine and its messages come later, in the background.
func TestTariffPagesAreLight(t *testing.T) {
	files := sitetest.Build(t, sitetest.Real, render.Options{})
	for _, path := range files.Pages() {
		if !strings.Contains(path, "taryfy/") {
			continue
		}
		size := packedSize(t, files[path])
		for asset, content := range files {
			if !strings.HasSuffix(asset, ".gz") && strings.HasPrefix(asset, "assets/") && bytes.Contains(files[path], []byte(asset)) {
				size += packedSize(t, content)
			}
		}
		if t.Logf("%s: %d bytes", path, size); size > 40_000 {
			t.Errorf("%s is over 40 kB", path)
		}
	}
}

func TestComparisonOfAllPolandIsWholeAndLight(t *testing.T) {
	sitetest.Slow(t)
	files := sitetest.Build(t, sitetest.National(t, sitetest.Poland), render.Options{})
	page := files["porownanie/index.html"]
	if rows := bytes.Count(page, []byte("<tr data-tariff=")); rows != sitetest.Poland {
		t.Errorf("%d rows", rows)
	}
	size := 0
	for path, content := range files {
		if strings.HasPrefix(path, "assets/comparison-") && strings.HasSuffix(path, ".gz") {
			size += len(content)
		}
	}
	t.Logf("page: %d bytes, data: %d", packedSize(t, page), size)
	if size == 0 || size > 300_000 {
		t.Errorf("the data take %d bytes", size)
	}
}
