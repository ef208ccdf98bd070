package render_test

import (
	"net/url"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

func TestEveryEarlyAmountIsTheEngines(t *testing.T) {
	for _, source := range []string{sitetest.Real, sitetest.Field, sitetest.Format1} {
		files, amounts := sitetest.Build(t, source, render.Options{}), 0
		for _, file := range sitetest.Load(t, source, sitetest.Day).Tariffs {
			for node := range files.Parse(t, "taryfy/"+file.ID+"/index.html").Descendants() {
				if sitetest.Attribute(node, "data-fields") != "" {
					amounts += checkEarly(t, file.Tariff, node)
				}
			}
		}
		if t.Logf("%s: %d amounts", source, amounts); amounts < 1000 {
			t.Errorf("%s has too few", source)
		}
	}
}

// checkEarly prices each of a case's amounts on its first and last day in turn.
func checkEarly(t *testing.T, priced *tariff.Tariff, known *html.Node) (amounts int) {
	query, err := url.ParseQuery(sitetest.Attribute(known, "data-fields"))
	if err != nil {
		t.Fatal(err)
	}
	days := strings.Fields(sitetest.Attribute(known, "data-first") + " " + sitetest.Attribute(known, "data-last"))
	for list, use := range map[string]func(i int) (string, string){
		"data-persons": func(i int) (string, string) { return "persons", strconv.Itoa(i + 1) },
		"data-whole":   func(i int) (string, string) { return "m3", strconv.Itoa(i) },
		"data-tenths":  func(i int) (string, string) { return "m3", strconv.Itoa(i/10) + "." + strconv.Itoa(i%10) },
	} {
		for i, got := range strings.FieldsFunc(sitetest.Attribute(known, list), func(r rune) bool { return r == '|' }) {
			name, value := use(i)
			reader := engine.FieldReader{Fields: engine.Fields{
				"water": query.Get("water"), "sewage": query.Get("sewage"), "gmina": query.Get("gmina"), "on": days[i%len(days)], name: value,
			}}
			bill, err := engine.Price(priced, reader.Request())
			if err != nil || strings.NewReplacer(",", ".", "\u00a0", "").Replace(got) != number.Money(bill.Total) {
				t.Fatalf("%s, %v: the page has %s; the engine gives %+v, %v", priced.ID, reader.Fields, got, bill, err)
			}
			amounts++
		}
	}
	return amounts
}
