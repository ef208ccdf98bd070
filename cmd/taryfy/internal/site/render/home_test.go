package render_test

import (
	"testing"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

func TestHomePageOpensOnPricesWhereThereIsNoChoice(t *testing.T) {
	const (
		water  = "format: 1\nwater: [{id: W1, name: Wszyscy, per_m3: 5}]\n"
		here   = water + "gminas: [{name: Łąkowo}]\n"
		search = "Szukaj gminy"
		form   = "Ile wody zużywasz?"
	)
	for name, c := range map[string]struct {
		more  map[string]string
		texts []string
	}{
		"one tariff":        {nil, []string{"Woda 4,32 zł", form, "!" + search}},
		"and its forebear":  {map[string]string{"tariffs/b.yaml": here + "utility: Zakład\nstarts: 2021-06-01"}, []string{"Woda 4,32 zł", form, "!5,40"}},
		"a successor ahead": {map[string]string{"tariffs/b.yaml": here + "utility: Zakład\nstarts: 2025-06-01"}, []string{"Woda 4,32 zł", "zastąpi nowa", "!" + search}},
		"two utilities":     {map[string]string{"tariffs/b.yaml": here + "utility: Spółka\nstarts: 2024-01-01"}, []string{"Woda 4,32 zł", "Woda 5,40 zł", "!" + search}},
		"two gminas":        {map[string]string{"tariffs/b.yaml": water + "gminas: [{name: Borowo}]\nutility: Inny\nstarts: 2024-01-01"}, []string{search, "!" + form}},
		"the publisher's text": {
			map[string]string{"content/index.md": "# Nasza woda\n\nWitamy.", "templates/messages/pl.yaml": "page.home.lead: Czysta i zimna."},
			[]string{"Nasza woda", "Witamy.", "Czysta i zimna.", form},
		},
	} {
		t.Run(name, func(t *testing.T) {
			says(t, sitetest.Build(t, smallSite(t, c.more), render.Options{}, "index.html"), "index.html", c.texts)
		})
	}
}
