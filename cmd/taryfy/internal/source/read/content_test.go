package read

import (
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

func TestSite(t *testing.T) {
	got, problems := Site(save(t, "site.yaml", "Title: Woda\ntitle_en: Water\nbase_url: https://example.org/woda\nlanguages: PL, en\n"+
		"publisher: Urząd\ncontact: biuro@example.org\naccessibility: {status: partial, published: 1 marca 2025}\n"))
	expect(t, problems)
	if want := (Accessibility{Status: "partial", Published: civil.Of(2025, 3, 1)}); *got.Accessibility != want {
		t.Errorf("got %+v", got.Accessibility)
	}
	got.Accessibility = nil
	if want := (Settings{tariff.Text{PL: "Woda", EN: "Water"}, "https://example.org/woda/", true, "Urząd", Contact{Email: "biuro@example.org"}, nil, ""}); got != want {
		t.Errorf("got %+v", got)
	}
}

func TestFaultySettings(t *testing.T) {
	for text, want := range map[string][]string{
		"# nic":                            nil,
		"baseurl: a\nlanguages: [pl, de]":  {"1:1: did you mean base_url?", `2:17: "de" is not allowed`},
		"base_url: example.org":            {"1:11: must begin with https://"},
		"base_url: https://example.org/?a": {"1:11: cannot contain"},
		"contact: {email: biuro}":          {"1:18: not an e-mail address"},
	} {
		_, problems := Site(save(t, "site.yaml", text))
		expect(t, problems, want...)
	}
}

func TestMarkdown(t *testing.T) {
	for text, want := range map[string][2]string{
		"---\ntitle: O nas\ndate: 2025\n---\n\n# Wstęp\nTekst\n":     {"O nas", "# Wstęp\nTekst"},
		"\ufeff\r\n---\r\n# uwaga\r\nTitle: „O nas”\r\n...\r\nTekst": {"O nas", "Tekst"},
		"---\n---\n# O *nas* &amp; `was` #\n\n    kod":               {"O nas & was", "    kod"},
		"O nas\ni was\n=====\nTekst":                                 {"O nas i was", "Tekst"},
		"## O nas":                                                   {"O nas", ""},
		"Tekst\n\n## Dalej":                                          {"", "Tekst\n\n## Dalej"},
		"---\nTekst po linii\n\n---\nDalej":                          {"", "---\nTekst po linii\n\n---\nDalej"},
		"```\n# kod\n```":                                            {"", "```\n# kod\n```"},
	} {
		page := MarkdownFile(textfile.OnDisk(save(t, "a.md", text)))
		expect(t, page.Problems)
		if title, body := page.Titled(); [2]string{title, body} != want {
			t.Errorf("%q: got %q, %q", text, title, body)
		}
	}
	expect(t, MarkdownFile(textfile.OnDisk(save(t, "a.md", "\n---\ntitle: Woda: ceny\n---\n"))).Problems, "3:1: put quotes")
}

func TestMarkdownLimits(t *testing.T) {
	times := strings.Repeat
	table := func(columns, rows int) string {
		return times("|a", columns) + "|\n" + times("|-", columns) + "|\n" + times("|x\n", rows)
	}
	for _, c := range [][2]string{
		{table(9000, 9000), "2:1: 9000 columns; the limit is 100"},
		{"> " + strings.ReplaceAll(table(101, 1), "\n", "\n> "), "2:1: 101 columns"},
		{table(100, 1000), "1002:1: 100000 cells"},
		{table(100, 999) + "\n" + times("a\n", 2000), ""},
		{"a\n\n" + times("> - ", 150_000) + "a", "3:1: limit of 20 levels"},
		{times("1. ", 21) + "a", "1:1: limit of 20 levels"},
		{times(" ", 80) + "-", "1:1: limit of 20 levels"},
		{times("> - ", 10) + "a\n" + times("- ", 80) + "\n" + times(" ", 200) + "kod", ""},
		{times("a\n", 30_001), "30001:1: 30000 lines"},
		{times("[a](", 200) + times("b", 500_000), "1:1: divide it with blank lines"},
		{times("[a](b)\n", 5000), "4083:1: divide it with blank lines"},
		{times("- [a](b) *c*\n", 20_000), ""},
		{times("*a* `b` _c_ [d] <e>\n\n", 12_501), "25001:1: 100000 marks"},
		{times("a\\|", 1001), "1:1: 1000 escaped bars"},
		{"[a]: /" + times("x", 500_000) + "\n\n" + times("![a] [a]\n\n", 5), "1:1: limit of 4 MiB"},
	} {
		if page := parseMarkdown("a.md", c[0]); c[1] == "" {
			expect(t, page.Problems)
		} else if expect(t, page.Problems, c[1]); page.Body != "" {
			t.Errorf("%s: the text would still be parsed", c[1])
		}
	}
}
