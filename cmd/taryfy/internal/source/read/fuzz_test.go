package read

import (
	"strings"
	"testing"
	"unicode/utf8"

	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/tariff"
)

// FuzzTariff wants a refusal with a place, or a tariff that the engine can rely on.
func FuzzTariff(f *testing.F) {
	f.Add(clean)
	f.Add(clean + "sewage: [&s {id: S1, name: A, blocks: [{up_to: 9, per_m3: [1,5; 2; 3]}, {per_m3: 2,5}], gminas: 201022}, {<<: *s, id: S2}]\n" +
		"subsidies: [{service: sewage, groups: s1, from: 1 V 2022, per_m3: 0,4}]\nvat: [{from: 2021-01-01, rate: 8}]\n")
	f.Fuzz(func(t *testing.T, text string) {
		parsed := &tariff.Tariff{}
		d := parseText("t.yaml", text)
		readTariff(parsed, d)
		for _, problem := range d.Problems {
			if problem.File == "" || strings.Contains(problem.In("pl"), "%!") && !strings.Contains(text, "%") {
				t.Errorf("badly worded: %s", problem.In("pl"))
			}
		}
		if len(d.Problems) == 0 {
			requireComplete(t, parsed)
		}
	})
}

func requireComplete(t *testing.T, parsed *tariff.Tariff) {
	t.Helper()
	if parsed.Utility == "" || parsed.Start == 0 || parsed.TermEnd() < parsed.Start || len(parsed.Gminas) == 0 || len(parsed.AllGroups()) == 0 {
		t.Fatalf("incomplete: %+v", parsed)
	}
	for _, gmina := range parsed.Gminas {
		if gmina.Slug == "" || gmina.Slug != format.Slug(gmina.Slug) {
			t.Errorf("bad slug: %+v", gmina)
		}
	}
	for _, group := range parsed.AllGroups() {
		if group.ID == "" || group.Name.PL == "" || len(group.Blocks) == 0 {
			t.Fatalf("incomplete: %+v", group)
		}
		for charge := range tariff.Charges {
			if price := group.Price(charge); price != nil && len(price) != 1 && len(price) != len(parsed.Periods) || price.In(1).IsNegative() {
				t.Errorf("%s is %v", charge, price)
			}
		}
	}
}

// FuzzMarkdown wants a body that is a part of the file.
func FuzzMarkdown(f *testing.F) {
	f.Add("---\ntitle: A\n---\n# B\nC")
	f.Add("A *b*\n===\nC")
	f.Fuzz(func(t *testing.T, text string) {
		if title, body := parseMarkdown("a.md", text).Titled(); !strings.Contains(text, body) || utf8.ValidString(text) && !utf8.ValidString(title) {
			t.Errorf("got %q, %q", title, body)
		}
	})
}
