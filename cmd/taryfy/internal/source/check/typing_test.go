package check

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/civil"
)

func inMemory(text string) textfile.File {
	return textfile.Root(fstest.MapFS{"t.yaml": {Data: []byte(text)}}, "").Join("t.yaml")
}

func TestTyping(t *testing.T) {
	const clean = "format: 1\nutility: ZGK\ngminas:\n  - name: Kolno\n    teryt: 2006032\nstarts: 2025-01-01\nwater:\n  - id: W1\n    name: Domy\n    per_m3: 4\n"
	for _, c := range [][3]string{
		{"Domy", "Osiedle #2 i bloki", `9:11: warning: "#2 i bloki" is taken for a comment, so pages and bills would show only "Osiedle"`},
		{"ZGK", "Wodociągi #NaszaWoda", "[cut_text]"},
		{"Domy", "Ujęcie # 3", "[cut_text]"},
		{"Domy", "Domy przy\n      ujęciu #3", `show only "Domy przy ujęciu"`},
		{"Domy", "Domy\n    label: #1", "[cut_text]"},
		{"name: Kolno\n    teryt: 2006032", "Kolno #2", "[cut_text]"},
		{"Domy", `"Osiedle #2"`, ""},
		{"Domy", "Osiedle#2", ""},
		{"Domy", "Domy # komentarz", ""},
		{"Domy", "Domy   #komentarz", ""},
		{"per_m3: 4", "per_m3: 4 #netto", ""},

		{"2006032", "3406032", "5:12: warning: the TERYT code 3406032 is in no voivodeship"},
		{"2006032", "2106032", "no voivodeship"},
		{"2006032", "200603", "it is taken for 0200603 (dolnośląskie), but may be a code in podlaskie"},
		{"2006032", "2006002", "not a gmina's"},
		{"2006032", "2000032", "not a gmina's"},
		{"2006032", "2006037", "not a gmina's"},
		{"2006032", "401022", ""},
		{"2006032", "0201022", ""},

		{"    per_m3", "    # TODO nieczytelne\n    per_m3", "10:5: warning: a doubt from the draft is still open (1 in all)"},
		{"water:", "status: draft\n# TODO nieczytelne\nwater:", ""},
	} {
		parsed, document := read.TariffFile(inMemory(strings.Replace(clean, c[0], c[1], 1)))
		got := slices.Concat(document.Problems, Tariff(parsed, document, nil))
		if len(got) != min(len(c[2]), 1) || !strings.Contains(got.In("en"), c[2]) || strings.Contains(got.In("pl"), "%!") {
			t.Errorf("%q: want %q, got %s", c[1], c[2], got.In("en"))
		}
	}
}

func TestVATRates(t *testing.T) {
	water := groups("per_m3: 4")
	cases{
		"the general rate":   {water + ", vat: 23", []finding{{"vat_rate", "23", "a bill of 108.00 zł would come to 123.00 zł"}}},
		"on gross prices":    {water + ", vat: 23, prices: gross", []finding{{"vat_rate", "23", "the wrong net amount"}}},
		"from a later day":   {water + ", vat: [{from: 2026-01-01, rate: 23}]", []finding{{"vat_rate", "23", "not 23%"}}},
		"a slip of a key":    {water + ", vat: 7", []finding{{"vat_rate", "7", "not 7%"}}},
		"no such later rate": {water + ", vat: [{from: 2026-01-01, rate: 9}]", []finding{{"vat_rate", "9", "not 9%"}}},
		"the statutory rate": {water + ", vat: 8", nil},
		"exempt":             {water + ", vat: 0", nil},
		"before the term":    {water + ", vat: [{from: 2020-01-01, rate: 23}, {from: 2025-01-01, rate: 8}]", nil},
		"before 2011":        {water + ", vat: 7, starts: 2009-01-01", nil},
		"fees":               {water + ", fees: [{id: a, name: A, amount: 9, vat: 23}, {id: b, name: B, amount: 9, vat: 32}]", []finding{{"vat_rate", "32", "no VAT of 32%"}}},
	}.run(t)
}

func TestOddGroups(t *testing.T) {
	const bare, whole = "per_m3: 4", "per_m3: 4, per_month: 6, billing_months: 2"
	withSewage := func(months, customers string) string {
		return groups(whole, whole, whole, whole, bare+", per_month: 6, customers: farm, billing_months: "+months) +
			", sewage: [{id: S1, name: A, per_m3: 8, billing_months: 2, customers: " + customers + "}]"
	}
	cases{
		"billed unlike its twin":   {withSewage("3", "farm"), []finding{{"odd_group", "3}", "every other group 2"}}},
		"the first billed unlike":  {strings.Replace(withSewage("2", "household"), "billing_months: 2", "billing_months: 3, customers: household", 1), []finding{{"odd_group", "3,", "W1"}}},
		"the second billed unlike": {strings.Replace(withSewage("2", "household"), "W2, name: A, "+whole, "W2, name: A, per_m3: 4, per_month: 6, billing_months: 3, customers: household", 1), []finding{{"odd_group", "3,", "W2"}}},
		"billed like its twin":     {withSewage("2", "farm"), nil},
		"with no twin":             {withSewage("3", "household"), nil},
		"no standing charge":       {groups(whole, bare+", billing_months: 2", whole), []finding{{"odd_group", "{id: W2", "too low"}}},
		"none, and says so":        {groups(whole, bare+", billing_months: 2, per_month: 0", whole), nil},
		"one of two":               {groups(whole, bare), nil},
		"two of four":              {groups(whole, bare, whole, bare), nil},
		"the gmina's own":          {groups(whole, whole, whole, bare+", customers: municipal"), nil},
		"paid with sewage":         {groups(whole, whole, bare) + ", sewage: [{id: S1, name: A, per_m3: 8, per_month: 9, standing_covers: both}]", nil},
		"the other key":            {groups(whole, whole, bare+", per_bill: 6, billing_months: 2"), []finding{{"odd_group", "6, billing", "as per_bill and the other groups as per_month"}}},
		"billed monthly":           {groups(whole, whole, bare+", per_bill: 6, billing_months: 1"), nil},
		"no billing period":        {groups(whole, whole, whole, bare+", per_month: 6"), []finding{{"odd_group", "{id: W4", "no billing period"}}},
		"where 1 is written":       {groups(bare+", billing_months: 1", bare+", billing_months: 2", bare), []finding{{"odd_group", "{id: W3", "no billing period"}}},
		"seven months":             {groups(bare + ", billing_months: 7"), []finding{{"odd_group", "7", "7 months"}}},
		"a lost heading":           {"water: [{id: W1, name: A, per_m3: 4}, {id: Ś1, name: A, per_m3: 8}]", []finding{{"wrong_service", "Ś1", `put the line "sewage:"`}}},
		"K for the customer":       {"water: [{id: K1, name: A, per_m3: 4}, {id: K2, name: A, per_m3: 4}]", nil},
	}.run(t)
}

func TestDeclaration(t *testing.T) {
	const whole = "publisher: Urząd\ncontact: {name: A, email: a@example.org, phone: 1}\naccessibility:\n  status: partial\n  published: 2025-01-01\n  updated: 2025-01-01\n" +
		"  prepared: 2025-03-01\n  limitations: A\n  assessment: A\n  address: A\n  phone: 2\n  architecture: A\n  communication: A\n  sign_language: A\n"
	missing := func(text string, today civil.Date) (keys []string) {
		settings, document := read.SiteFile(inMemory(text))
		for _, problem := range append(document.Problems, Settings(settings, document, today)...) {
			keys = append(keys, problem.Key)
		}
		return keys
	}
	inTime, late := civil.Of(2026, 3, 1), civil.Of(2026, 3, 2)
	expect := func(text string, today civil.Date, want ...string) {
		t.Helper()
		if got := missing(text, today); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q for\n%s", got, want, text)
		}
	}
	expect(whole, inTime)
	expect("title: Woda", late)
	expect("title: Woda #1", late, "title")
	expect(whole, late, "accessibility.reviewed")
	expect(whole+"  reviewed: 2026-02-01", late)
	expect(strings.NewReplacer("partial", "full", "  limitations: A\n", "").Replace(whole), inTime)
	expect(strings.SplitN(whole, "\n", 3)[2], inTime, "publisher", "contact.name", "contact.email", "contact.phone")
	for line := range strings.Lines(whole) {
		if key, _, _ := strings.Cut(line, ":"); strings.HasPrefix(key, " ") {
			expect(strings.Replace(whole, line, "", 1), inTime, "accessibility."+strings.TrimSpace(key))
		}
	}
}

func TestEveryCodeIsDocumented(t *testing.T) {
	page, err := os.ReadFile("../../../../../docs/check.md")
	if err != nil {
		t.Fatal(err)
	}
	noteless, codes := []string{"", "cut_text", "todo", "similar_utility", "continues", "accessibility"}, map[string]bool{"not_in_decision": true, "missing_from_file": true, "unchecked": true, "uncertain_gmina": true}
	for _, check := range checks {
		if check.code != "" && !strings.Contains(string(page), "| `"+check.code+"` |") {
			t.Errorf("docs/check.md has no row for %s", check.code)
		}
		if !slices.Contains(noteless, check.code) {
			codes[check.code] = true
		}
	}
	if got, want := slices.Sorted(slices.Values(format.Tariff().At("notes.acknowledges").Words())), slices.Sorted(maps.Keys(codes)); !slices.Equal(got, want) {
		t.Errorf("a note may acknowledge %q, want %q", got, want)
	}
}
