package browsertest

import (
	"bytes"
	"encoding/base64"
	"encoding/csv"
	"encoding/xml"
	"image/png"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/engine"
)

func TestPageCSVAndBillAgree(t *testing.T) {
	sitetest.Slow(t)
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
		for i, link := range eval[[]string](tab, `[...document.querySelectorAll("a.total")].map(a => a.href)`)[:3] { // package billtest follows them all
			tab.open(link)
			tab.total(want[i])
		}
	}
}

func TestReaderSetsTheComparison(t *testing.T) {
	sitetest.Slow(t)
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
	sitetest.Slow(t)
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

func TestFindingAndChartCanBeQuoted(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + "porownanie/")
	tab.sees("#summary", "15 stycznia 2025", "spośród 5 gmin najdroższa to Bakałarzewo", "najtańsza to Sokoły", "o 421,32 zł (29,5%)")
	tab.sees("#overview svg text", "1. Sokoły* 1427,16 zł")
	if hidden := eval[int](tab, `{ const box = document.querySelector("#ranking .scroller"); box.scrollWidth - box.clientWidth }`); hidden > 0 {
		t.Errorf("%d px of the table are out of a phone's sight", hidden)
	}

	eval[bool](tab, `URL.createObjectURL = blob => { window.saved = blob; return "#" }; HTMLAnchorElement.prototype.click = () => {}; true`)
	tab.click("#overview [value=svg]")
	svg := eval[string](tab, "saved.text()")
	for _, want := range []string{`width="800"`, "Roczny koszt wody i ścieków", "15.01.2025", "Źródło: Taryfy za wodę i ścieki", subPath + "porownanie/", "1848,48"} {
		if !strings.Contains(svg, want) {
			t.Errorf("the SVG lacks %q", want)
		}
	}
	tab.click("#overview [value=png]")
	tab.await(`saved.type === "image/png"`)
	picture, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(eval[string](tab,
		`new Promise(done => { const r = new FileReader(); r.onload = () => done(r.result.split(",")[1]); r.readAsDataURL(saved) })`))))
	if err != nil {
		t.Fatal(err)
	}
	// Count the pixels of a band that are not paper: the title's at the top, the source's at the bottom.
	size := picture.Bounds().Size()
	for name, top := range map[string]int{"title": 60, "bars": size.Y / 2, "source": size.Y - 130} {
		inked := 0
		for i := range 70 * size.X {
			if red, _, _, alpha := picture.At(i%size.X, top+i/size.X).RGBA(); red < alpha/2 {
				inked++
			}
		}
		if size.X != 2400 || inked < 2000 {
			t.Errorf("the PNG is %v, with %d dark pixels where its %s should be", size, inked, name)
		}
	}
}

func TestOlderTemplateStillGetsItsChart(t *testing.T) {
	sitetest.Slow(t)
	tab, source := newTab(t), sitetest.National(t, 3)
	sitetest.Write(t, filepath.Join(source, "templates", "comparison.html"), `{{template "top" .Page}}<div id="comparison" data-entries="{{.Data}}">
{{template "engine" .Page}}<p id="summary">{{.Summary}}</p><div id="ranking">{{.Ranking}}</div><a id="share" href="./">link</a></div>
{{template "bottom" .Page}}{{define "method"}}{{end}}`)
	tab.open(publish(t, source, sitetest.Day) + "porownanie/#m3=50")
	if charts := eval[[]string](tab, `[...document.querySelectorAll("figure")].map(figure => figure.textContent)`); len(charts) != 1 || !strings.Contains(charts[0], "50\u00a0m³") {
		t.Errorf("the charts are %q", charts)
	}
}

func TestLongRankingComesInParts(t *testing.T) {
	sitetest.Slow(t)
	tab := newTab(t)
	tab.open(publish(t, sitetest.National(t, 200), sitetest.Day) + "porownanie/")
	tab.sees("#ranking", "Pokazano 25 z 200")
	tab.audit()
	tab.click("#more-both")
	tab.sees("#ranking", "Pokazano 100 z 200")
	if fetched := eval[int](tab, `performance.getEntriesByType("resource").length`); fetched > 6 {
		t.Errorf("%d files were fetched", fetched)
	}
}
