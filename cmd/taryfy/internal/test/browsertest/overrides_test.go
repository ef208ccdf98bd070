package browsertest

import (
	"maps"
	"path"
	"slices"
	"testing"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// givesABill walks a site whose theme is partly the first release's.
func givesABill(t *testing.T, overrides map[string]string) {
	const lapsed = "taryfy/szczecinek-2023/"
	source, tab := sitetest.Overlaid(t, sitetest.Real, overrides), newTab(t)
	tab.open(host(t, sitetest.Build(t, source, render.Options{Today: lateDay, PinToday: true})) + lapsed + "#m3=10")
	tab.total("138,62 zł") // (10 × (4,00 + 8,06) + 3,77 + 3,98) × 1,08
	tab.enter("input-m3", "20")
	tab.answer("services", "water")
	tab.total("94,39 zł") // (20 × 4,00 + 7,40) × 1,08
	tab.sees("#kalkulator", "Termin tej taryfy minął")
	tab.enter("input-invoice-total", "94,39")
	tab.unfold()
	tab.sees("main", "co do grosza", "Do zapłaty", "4,32", "netto 3,94", "Nie znamy dnia", "to mediana", "ChZT", "!⟦")
}

func TestFirstThemeWorksAsAWhole(t *testing.T) { givesABill(t, sitetest.FirstTheme()) }

func TestEachFileOfTheFirstThemeWorksAmongTodays(t *testing.T) {
	sitetest.Slow(t)
	theme := sitetest.FirstTheme()
	parts := map[string]map[string]string{".html": {}, ".ts": {}, ".css": {}}
	for name, text := range theme {
		if kind := parts[path.Ext(name)]; kind != nil {
			kind[name] = text
		}
	}
	for _, name := range []string{
		"templates/tariff.html", "templates/estimator.html", "templates/fields.html", "templates/surcharge.html",
		"static/tariff.ts", "static/form.ts", "static/engine.ts", "static/address.ts", "static/forms.css",
	} {
		parts[name] = map[string]string{name: theme[name]}
	}
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		t.Run(name, func(t *testing.T) { givesABill(t, parts[name]) })
	}
}
