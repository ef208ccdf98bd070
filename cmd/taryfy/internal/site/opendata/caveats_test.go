package opendata_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// lateDay is past the terms of Szczecinek and Bakałarzewo, and within those of Sokoły and Supraśl.
var lateDay = civil.Of(2026, 12, 24)

func records(t *testing.T, table opendata.Table) (rows []map[string]string) {
	t.Helper()
	lines, err := csv.NewReader(bytes.NewReader(written(t, table.CSV))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, name := range lines[0] {
			row[name] = line[i]
		}
		rows = append(rows, row)
	}
	return rows
}

// hasRow checks for a row with some cells, written as "name=value | name=value". A value
// that begins with "~" need only be in its cell.
func hasRow(t *testing.T, rows []map[string]string, want string) {
	t.Helper()
	if !slices.ContainsFunc(rows, func(row map[string]string) bool {
		return !slices.ContainsFunc(strings.Split(want, " | "), func(pair string) bool {
			name, value, _ := strings.Cut(pair, "=")
			cell, known := row[name]
			part, loose := strings.CutPrefix(value, "~")
			return !known || cell != value && (!loose || !strings.Contains(cell, part))
		})
	}) {
		t.Errorf("no row has %s", want)
	}
}

func doubtsOf(t *tariff.Tariff) (texts []string) {
	remarks := slices.Clone(t.Remarks)
	for _, group := range t.AllGroups() {
		remarks = append(append(remarks, group.Remarks...), tariff.Remark{Text: group.OnlyFor})
	}
	for _, remark := range remarks {
		texts = append(texts, remark.Text.PL)
	}
	if t.Surcharge != nil {
		for _, p := range t.Surcharge.Pollutants {
			texts = append(texts, p.Doubtful.PL)
		}
	}
	return texts
}

// leaves returns the strings in decoded JSON, however deep.
func leaves(value any) (text string) {
	switch value := value.(type) {
	case map[string]any:
		for _, member := range value {
			text += leaves(member)
		}
	case []any:
		for _, item := range value {
			text += leaves(item)
		}
	case string:
		return value + "\n"
	}
	return text
}

func decoded(t *testing.T, write func(io.Writer) error) (value map[string]any) {
	t.Helper()
	if err := json.Unmarshal(written(t, write), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func TestEveryDoubtIsInTheTableAndInJSON(t *testing.T) {
	for _, source := range []string{sitetest.Real, sitetest.Field, sitetest.Format1} {
		site, _ := load(t, source, sitetest.Day)
		inTable := map[string]string{}
		for _, row := range records(t, opendata.Prices(site)) {
			inTable[row["tariff"]] += row["note"] + row["decision_note"] + row["tariff_note"] + row["only_for"]
		}
		for _, tr := range site.Tariffs {
			inJSON := leaves(decoded(t, func(out io.Writer) error { return opendata.Tariff(out, site, tr.Tariff) }))
			for _, doubt := range doubtsOf(tr.Tariff) {
				if csv, json := strings.Contains(inTable[tr.ID], doubt), strings.Contains(inJSON, doubt); !csv || !json {
					t.Errorf("%s: in CSV %t, in JSON %t: %s", tr.ID, csv, json, doubt)
				}
			}
		}
	}
}

func TestDoubtStandsInTheRowThatItTouches(t *testing.T) {
	site, polish := load(t, sitetest.Real, lateDay)
	const garbled = "Znak sprawy jest w skanie zniekształcony"
	prices := records(t, opendata.Prices(site))
	for _, want := range []string{
		"tariff=sokoly-2024 | group=W1 | period=3 | flags=start_assumed | decision_note=~" + garbled + " | tariff_note=~plus 24 dni",
		"tariff=bakalarzewo-2023 | group=W6 | charge=per_m3 | period=1 | note=~To może być literówka | flags=start_assumed",
		"tariff=bakalarzewo-2023 | group=W6 | charge=per_m3 | period=2 | note=",
		"tariff=szczecinek-2023 | group=W1 | period=3 | flags=start_assumed lapsed",
		"tariff=pionki-2018 | flags=archived",
	} {
		hasRow(t, prices, want)
	}
	ranking := records(t, opendata.Ranking(site, polish, site.DefaultRanking()))
	// Sokoły: 120 × 10.06 + 12 × 12.72 = 1359.84, after 120 × 9.89 + 12 × 12.72 = 1339.44.
	hasRow(t, ranking, "tariff=sokoly-2024 | total=1468.63 | change_percent=1.5 | decision_note=~"+garbled)
	hasRow(t, ranking, "tariff=szczecinek-2023 | change_percent= | flags=~lapsed | caveats=~po terminie taryfy")
	if index := leaves(decoded(t, func(out io.Writer) error { return opendata.Index(out, site) })); !strings.Contains(index, garbled) || !strings.Contains(index, "\nlapsed\n") {
		t.Errorf("the index lacks a doubt: %s", index)
	}
}

const byQuantity = `format: 1
utility: Zakład
gminas: [{name: Przykładowo}]
starts: 2025-01-01
periods: [12, 12]
sewage: [{id: S1, name: Wszyscy, per_m3: 8.00, pages: {per_m3: [3, 4]}}]
fees:
  - {id: dowoz, name: Ścieki dowożone, unit: m³, amount: [11.00, 12.00]}
  - {id: proba, name: Próba, amount: 100.00, vat: 23}
surcharge:
  method: load
  combine: highest
  pollutants:
    - {id: chzt, name: ChZT, unit: mg/l, limit: 1200, per_kg: 2.64}
    - {id: rtec, name: Rtęć, unit: mg/l, limit: 0.06, per_g: 1.50}
`

func TestPricesByQuantityAndByLoad(t *testing.T) {
	site, polish := load(t, sitetest.Source(t, map[string]string{"tariffs/t.yaml": byQuantity}), sitetest.Day)
	prices := records(t, opendata.Prices(site))
	for _, want := range []string{
		"group=S1 | period=2 | decision_page=4 | unit= | combine=",
		"group=dowoz | charge=fee_per_unit | unit=m³ | period=2 | net=12.00 | gross=12.96",
		"group=proba | charge=fee | unit= | gross=123.00",
		"group=chzt | charge=surcharge_per_kg | unit=kg | limit=1200 | limit_unit=mg/l | combine=highest | net=2.64 | gross=2.85",
		"group=rtec | charge=surcharge_per_g | limit=0.06 | gross=1.62",
	} {
		hasRow(t, prices, want)
	}
	hasRow(t, records(t, opendata.Ranking(site, polish, site.DefaultRanking())), "services=sewage | water= | sewage=1036.80")
	text := string(written(t, func(out io.Writer) error { return opendata.Tariff(out, site, site.Tariffs[0].Tariff) }))
	for _, want := range []string{
		`{"id":"dowoz","name":"Ścieki dowożone","unit":"m³","prices":[{"charge":"fee_per_unit","period":1,"from":"2025-01-01","to":"2025-12-31",`,
		`"surcharge":{"method":"load","combine":"highest","pollutants":[{"id":"chzt","name":"ChZT","unit":"mg/l","limit":"1200","prices":[{"charge":"surcharge_per_kg",`,
	} {
		if !strings.Contains(text, want) {
			t.Errorf("no %s in %s", want, text)
		}
	}
}

func TestWorkbookCanBeQuoted(t *testing.T) {
	site, polish := load(t, sitetest.Real, lateDay)
	book, err := excelize.OpenReader(bytes.NewReader(written(t, func(out io.Writer) error {
		return opendata.Workbook(out, opendata.Ranking(site, polish, site.DefaultRanking()), site, polish, "https://example.org/porownanie/")
	})))
	if err != nil {
		t.Fatal(err)
	}
	for sheet, wanted := range map[string][]string{
		"Porównanie": {
			"spośród 5 gmin", "24 grudnia 2026", "jeden rachunek za 12 miesięcy", "Nasza strona", "https://example.org/porownanie/",
			"Miejsce|Gmina|Rocznie (zł)", "\n1|Sokoły|1468.63|1.5|12.24|daty przybliżone", "Znak sprawy jest w skanie zniekształcony",
			"|Miasto Szczecinek|1663.42||13.86|po terminie", // 120 × 12.06 + 12 × 7.75, with VAT
		},
		"Metoda": {"wodomierzem głównym", "„po terminie”. To już po terminie taryfy", "Pominęliśmy 1 gminę"},
	} {
		rows, err := book.GetRows(sheet)
		var text string
		for _, row := range rows {
			text += strings.ReplaceAll(strings.Join(row, "|"), "\u00a0", " ") + "\n"
		}
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				t.Errorf("%s has no %q (%v) in %s", sheet, want, err, text)
			}
		}
	}
	if kind, err := book.GetCellType("Porównanie", "C5"); err != nil || kind != excelize.CellTypeUnset {
		t.Errorf("an amount has type %v, not a number's: %v", kind, err)
	}
}

func TestGminaWithNewTownRightsIsRankedOnce(t *testing.T) {
	const rural = "format: 1\nutility: Zakład\ngminas: [{name: Przykładowo, teryt: \"2099012\"}]\nstarts: 2022-01-01\nwater: [{id: W1, name: Wszyscy, per_m3: 4.00}]\n"
	site, polish := load(t, sitetest.Source(t, map[string]string{
		"tariffs/old.yaml": rural, "tariffs/new.yaml": strings.NewReplacer("2022", "2025", "4.00", "5.00", "2099012", "2099013").Replace(rural),
	}), sitetest.Day)
	rows := records(t, opendata.Ranking(site, polish, site.DefaultRanking()))
	if hasRow(t, rows, "tariff=new | teryt=2099013 | total=648.00 | change_percent=25.0"); len(rows) != 1 {
		t.Errorf("the ranking is %v", rows)
	}
}

func TestFeedGivesNoChangePastATerm(t *testing.T) {
	const old = "format: 1\nutility: Zakład\ngminas: [{name: Przykładowo}]\nstarts: 2020-01-01\nwater: [{id: W1, name: Wszyscy, per_m3: 4.00}]\n"
	site, polish := load(t, sitetest.Source(t, map[string]string{
		"tariffs/old.yaml": old + "subsidies: [{service: water, from: 2020-01-01, to: 2023-06-30, per_m3: 1.00}]\n",
		"tariffs/new.yaml": strings.NewReplacer("2020", "2024", "4.00", "5.00").Replace(old),
	}), sitetest.Day)
	entries := strings.Split(opendata.Feed(polish, site), "<entry>")
	if next := entries[1]; !strings.Contains(next, "+25,0%") || !strings.Contains(next, "od jej ostatnich znanych cen") {
		t.Errorf("the new tariff's entry is %s", next)
	}
	if lapsed := entries[2]; strings.Contains(lapsed, "%") || !strings.Contains(lapsed, "po terminie") {
		t.Errorf("the entry for the subsidy's end is %s", lapsed)
	}
}
