package catalog

import (
	"fmt"
	"maps"
	"os"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/source/textfile"
)

func TestASuccessorIsComparedWithTheLastTariff(t *testing.T) {
	const (
		utility = "Zakład Gospodarki Komunalnej"
		old     = "decision: {number: A.1, date: 2021-12-01}\nwater:\n" +
			"  - {id: W1, name: A, per_m3: [4.00, 4.10, 4.20], per_month: 6}\n  - {id: W2, name: B, per_m3: 4.15, per_month: 6}\n" + sewage
		sound = "decision: {number: A.2, date: 2024-12-01}\nwater:\n" +
			"  - {id: W1, name: A, per_m3: [4.30, 4.40, 4.50], per_month: 7.0}\n  - {id: W2, name: B, per_m3: 4.45, per_month: 7.00}\n" + sewage
	)
	for name, c := range map[string]struct {
		changes []string
		more    files
		want    []string
	}{
		"a clean successor": {},
		"abbreviated": {[]string{utility, "ZGK"}, nil, []string{
			"a.yaml:*[term_ending]", `b.yaml:2:10: warning: "ZGK" looks like*both tariffs stay in force in Sokoły*replaces: a*alongside: a [similar_utility]`,
		}},
		"said to be one":     {[]string{utility, "ZGK\nreplaces: a"}, nil, nil},
		"said to be two":     {[]string{utility, "ZGK\nalongside: a"}, nil, []string{"a.yaml:*[term_ending]"}},
		"beside nothing":     {[]string{utility, utility + "\nalongside: aa"}, nil, []string{"b.yaml:3:12: *did you mean a? [alongside]"}},
		"plainly two":        {[]string{utility, "Spółka Wodna"}, nil, []string{"a.yaml:*[term_ending]"}},
		"abbreviated, draft": {[]string{utility, "ZGK\n" + draft}, nil, []string{"a.yaml:*[term_ending]", "b.yaml:2:10: *looks like"}},
		"two, once and for all": {
			[]string{utility, "ZGK\nalongside: a"}, files{"tariffs/c.yaml": decision(utility, sokoly, "2025-02-01", water+sewage)}, nil,
		},
		"the old case number":            {[]string{"A.2", "A.1"}, nil, []string{"b.yaml:5:20: warning: A.1 is also in the last tariff, a"}},
		"the old decision's date":        {[]string{"2024-12-01", "2021-12-01"}, nil, []string{"b.yaml:4:9: *long after its decision*[far_start]"}},
		"the old prices":                 {[]string{"4.30, 4.40, 4.50", "4.00, 4.10, 4.20"}, nil, []string{"b.yaml:7:31: warning: per_m3 of W1: 4.00 is as in the last tariff"}},
		"the old first price":            {[]string{"4.30", "4.00"}, nil, []string{"per_m3 of W1 in period 1: 4.00*[copied]"}},
		"the old last price":             {[]string{"4.50", "4.20"}, nil, []string{"per_m3 of W1 in period 3: 4.20*[copied]"}},
		"one old standing charge":        {[]string{"7.00", "6"}, nil, []string{"per_month of W2: 6.00*[copied]"}},
		"standing charges stay":          {[]string{"7.00", "6", "7.0", "6"}, nil, nil},
		"a price stays":                  {[]string{"4.45", "4.15"}, nil, nil},
		"a leap":                         {[]string{"8.00", "20.00"}, nil, []string{"per_m3 of S1: 20.00 is far from the 8.00*[jump]"}},
		"a fall":                         {[]string{"8.00", "4.00"}, nil, []string{"4.00 is far from the 8.00*[jump]"}},
		"a leap for other customers":     {[]string{"name: Wszyscy, per_m3: 8.00", "name: Firmy, customers: business, per_m3: 20.00"}, nil, nil},
		"a leap into blocks":             {[]string{"per_m3: 8.00", "blocks: [{up_to: 1, per_m3: 3}, {per_m3: 9}]"}, nil, nil},
		"a leap when cut short":          {[]string{"2025-01-01", "2024-01-01", "2024-12-01", "2023-12-01", "4.30, 4.40, 4.50", "10.30, 10.40, 10.50", "4.45", "10.35"}, nil, []string{"10.30 is far from the 4.10"}},
		"a steep rise":                   {[]string{"8.00", "19.00"}, nil, nil},
		"a lost service":                 {[]string{sewage, ""}, nil, []string{"b.yaml:*has no sewage groups*[lost_service]"}},
		"a service handed over":          {[]string{sewage, ""}, files{"tariffs/c.yaml": decision("Oczyszczalnia\nreplaces: a", sokoly, "2025-01-01", sewage)}, nil},
		"nine months after the decision": {[]string{"2024-12-01", "2024-04-01"}, nil, nil},
		"a day more":                     {[]string{"2024-12-01", "2024-03-29"}, nil, []string{"[far_start]"}},
		"a renumbered group":             {[]string{"id: W1, name: A, per_m3: [4.30", "id: W9, continues: W1, name: A, per_m3: [4.00"}, nil, []string{"per_m3 of W9 in period 1*[copied]"}},
		"an unknown group":               {[]string{"name: B,", "name: B, continues: [w2, W3],"}, nil, []string{`b.yaml:8:39: *no group "W3"*[continues]`}},
	} {
		t.Run(name, func(t *testing.T) {
			site := files{
				"tariffs/a.yaml": decision(utility, sokoly, "2022-01-01", old),
				"tariffs/b.yaml": strings.NewReplacer(c.changes...).Replace(decision(utility, sokoly, "2025-01-01", sound)),
			}
			maps.Copy(site, c.more)
			site.load(t, Options{Today: today.Today, Drafts: true}, c.want...)
		})
	}
}

func TestAConstantPriceIsCopiedOnlyIfAllItsTwinsHaveMoved(t *testing.T) {
	charging := func(day string, charges ...string) string {
		text := "water:\n"
		for i, charge := range charges {
			text += fmt.Sprintf("  - {id: W%d, name: G%[1]d, per_m3: 4.%s, per_month: %s}\n", i+1, day[2:4], charge)
		}
		return decision("ZGK", sokoly, day, text)
	}
	old := charging("2022-01-01", "6", "6", "6")
	files{"tariffs/a.yaml": old, "tariffs/b.yaml": charging("2025-01-01", "6", "7", "7")}.load(t, today, "per_month of W1: 6.00*[copied]")
	files{"tariffs/a.yaml": old, "tariffs/b.yaml": charging("2025-01-01", "6", "7", "6")}.load(t, today)
}

func TestAStartFarAhead(t *testing.T) {
	starting := func(day string) string { return decision("ZGK", sokoly, day, water) }
	files{"tariffs/b.yaml": starting("2026-01-01")}.load(t, today)
	files{"tariffs/b.yaml": starting("2026-01-02")}.load(t, today, "b.yaml:4:9: *more than a year from now*[far_start]")
	files{"tariffs/a.yaml": sound, "tariffs/b.yaml": starting("2027-01-01")}.load(t, today)
	files{"tariffs/a.yaml": sound, "tariffs/b.yaml": starting("2028-01-01")}.load(t, today, "b.yaml:*[far_start]")
	files{"tariffs/a.yaml": sound, "tariffs/b.yaml": starting("2026-06-01")}.load(t, today, "b.yaml:*[far_start]")
}

func TestUnsavedTextIsChecked(t *testing.T) {
	files{"tariffs/a.yaml": sound, "tariffs/b.yaml": "broken: [", "tariffs/c.yaml": "broken: ["}.enter(t)
	loader, o := new(Loader), today
	for _, price := range []string{"x", "y"} { // of one size, which must not pass for unchanged
		o.Files = textfile.Overlay(os.DirFS("."), map[string][]byte{
			"tariffs/b.yaml":    []byte(decision("ZGK", sokoly, "2025-01-01", draft+"water: [{id: W1, per_m3: [4,10; "+price+"; 4,30]}]")),
			"tariffs/c.yaml":    nil,
			"content/site.yaml": []byte("title: Woda"),
		})
		survey := loader.Survey(".", o)
		if len(survey.Tariffs) != 2 || survey.Tariffs[0].Tariff == nil || survey.Site.Settings.Title.PL != "Woda" || survey.Problems.Errors() > 0 {
			t.Fatalf("got %+v", survey)
		}
		got := survey.Tariffs[1].Problems
		if expect(t, got, "name is missing", price+`" is not a number`); got.Errors() != 2 || got[0].Key != "water.0.name" || got[1].Key != "water.0.per_m3.1" {
			t.Errorf("got %#v", got)
		}
	}
}

func TestFindInSite(t *testing.T) {
	files{"tariffs/a.yaml": sound, "tariffs/b.yaml": "[", "content/tariffs/a.md": "Warunki", "content/site.yaml": "title: Woda", "alone.yaml": sound}.enter(t)
	site, found, problems := FindInSite(".", "a", today)
	if expect(t, problems, "b.yaml:*[sibling]"); found.Conditions.PL != "Warunki" || site.Settings.Title.PL != "Woda" || len(site.Gminas) != 1 {
		t.Errorf("got %+v in %+v", found, site)
	}
	site, found, problems = FindInSite(".", "alone.yaml", today)
	if expect(t, problems); found.ID != "alone" || site.Settings.Title.PL != "Woda" || len(site.Tariffs) != 1 {
		t.Errorf("got %+v in %+v", found, site)
	}
}

func TestASubsidyInATariffThatWasCutShort(t *testing.T) {
	from := func(day, gminas string) files {
		return files{
			"tariffs/a.yaml": decision("ZGK", gminas, "2024-01-01", water+"subsidies: [{service: water, per_m3: 1, from: "+day+"}]"),
			"tariffs/b.yaml": decision("ZGK", sokoly, "2025-01-01", water),
		}
	}
	from("2024-12-31", sokoly).load(t, today)
	from("2025-01-01", sokoly+", Kolno").load(t, today)
	from("2025-01-01", sokoly).load(t, today, "a.yaml:6:*when tariff b has replaced this one*[subsidy_outside_term]")
	from("2027-01-01", sokoly).load(t, today, "a.yaml:6:*after the term ends*[subsidy_outside_term]")
}
