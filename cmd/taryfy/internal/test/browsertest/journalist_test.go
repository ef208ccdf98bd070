package browsertest

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/engine"
)

func TestPageCSVAndBillAgree(t *testing.T) {
	for _, source := range []string{sitetest.Real, sitetest.Field} {
		tab, files := newTab(t), sitetest.Build(t, source, render.Options{PinToday: true})
		rows, err := csv.NewReader(bytes.NewReader(files["dane/porownanie.csv"])).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		var want []string
		for _, row := range rows[1:] {
			cell := func(name string) string { return row[slices.Index(rows[0], name)] }
			fields := engine.Fields{
				"water": cell("water_group"), "sewage": cell("sewage_group"), "gmina": cell("teryt"), "m3": "120", "months": "12", "on": cell("on"), "persons": "3",
			}
			if total := nativeTotal(t, source, cell("tariff"), fields); total != cell("total") {
				t.Errorf("%s: the CSV has %s, the bill %s", cell("tariff"), cell("total"), total)
			}
			want = append(want, zloty(cell("total")))
		}
		tab.open(host(t, files) + "porownanie/")
		if got := tab.text("a.total"); got != strings.Join(want, " ") {
			t.Errorf("the page has %s, the CSV %s", got, want)
		}
		for i, link := range eval[[]string](tab, `[...document.querySelectorAll("a.total")].map(a => a.href)`) {
			tab.open(link)
			tab.total(want[i])
		}
	}
}

func TestReaderSetsTheComparison(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + "porownanie/")
	tab.enter("input-persons", "2")
	tab.sees("#summary", "72 m³")
	tab.enter("input-m3", "60")
	tab.choose("input-on", "2025-10-01")
	tab.choose("input-voivodeship", "podlaskie")
	tab.choose("input-sort", "dearest")
	tab.choose("input-customer", "business")
	yearly := zloty(nativeTotal(t, sitetest.Real, "sokoly-2024", engine.Fields{"water": "W3", "sewage": "S3", "m3": "60", "months": "12", "period": "2"}))
	tab.sees("#ranking", yearly, "!Szczecinek", "!Pionki")
	tab.sees(".ranks tbody tr:first-child", "3. ")
	shown := tab.text("#ranking")
	tab.open(eval[string](tab, `document.getElementById("share").href`))
	tab.sees("#ranking", shown)

	tab.enter("input-m3", "-1")
	tab.sees("main", "nie może być ujemna", "!"+yearly)
	tab.enter("input-m3", "")
	tab.choose("input-voivodeship", "")
	tab.choose("input-on", "2018-06-01")
	tab.sees("#ranking", "Pionki", "archiwalna", "!Sokoły")
}

func TestSideBySideAndSavedChart(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + "porownanie/")
	tab.answer("pick", "sokoly-2013082.sokoly-2024")
	tab.answer("pick", "suprasl-2002093.suprasl-2024")
	tab.sees("#side-by-side", "Sokoły", "wypada taniej niż Supraśl", "1427,16 zł")

	eval[bool](tab, `URL.createObjectURL = blob => { window.saved = blob; return "#" }; HTMLAnchorElement.prototype.click = () => {}; true`)
	tab.click("#side-by-side [data-action=save-chart]")
	var chart struct {
		XMLName xml.Name `xml:"http://www.w3.org/2000/svg svg"`
		Texts   []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(eval[string](tab, "saved.text()")), &chart); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"Roczny koszt", "15.01.2025", "Źródło"} {
		if !strings.Contains(strings.Join(chart.Texts, " "), want) {
			t.Errorf("the saved chart lacks %q: %q", want, chart.Texts)
		}
	}

	tab.click(".chip input")
	tab.click(".chip input")
	if eval[bool](tab, `!!document.querySelector("[name=pick]:checked")`) {
		t.Error("a gmina that was put away is still ticked")
	}
}

func TestLongRankingComesInParts(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.National(t, 200), sitetest.Day) + "porownanie/")
	tab.sees("#ranking", "Pokazano 25 z 200")
	tab.click("#more-both")
	tab.sees("#ranking", "Pokazano 100 z 200")
	if fetched := eval[int](tab, `performance.getEntriesByType("resource").length`); fetched > 6 {
		t.Errorf("%d files were fetched", fetched)
	}
}
