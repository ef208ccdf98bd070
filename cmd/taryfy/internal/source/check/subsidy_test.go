package check

import "testing"

func TestStackedSubsidies(t *testing.T) {
	two := func(first, second string) string {
		return groups("per_m3: 4, per_month: 5", "per_m3: 4, per_month: 5") + ", sewage: [{id: S1, name: A, per_m3: 8}],\n" +
			"subsidies: [{service: water, per_m3: 0.40, from: 2025-01-01" + first + "},\n{" + second + "}]"
	}
	const next = "service: water, per_m3: 0.55, from: 2026-01-01"
	stacked := func(at, says string) []finding { return []finding{{"stacked_subsidy", at, says}} }
	cases{
		"on an open-ended one":     {two("", next), stacked("2026", "no last day, so both would come off a bill, 0.40 and 0.55; if this one replaces it, end that one on 2025-12-31")},
		"listed first":             {two("", "service: water, per_m3: 0.55, from: 2024-06-01"), stacked("2025-01-01}", "from 2024-06-01 has no last day")},
		"for one of the groups":    {two("", next+", groups: W2"), stacked("2026", "")},
		"a day too long":           {two(", to: 2026-01-01", next+", groups: W2"), stacked("2026", "still runs on 2026-01-01")},
		"a year too long":          {two(", to: 2026-12-31, groups: [W1, W2]", next+", groups: [W2, W1]"), stacked("2026", "still runs")},
		"typed twice":              {two("", "service: water, per_m3: 0.40, from: 2025-01-01"), stacked("2025", "remove one")},
		"in turn":                  {two(", to: 2025-12-31", next), nil},
		"other groups":             {two(", groups: W1", next+", groups: W2"), nil},
		"other gminas":             {two(", gminas: Kolno", next+", gminas: Lubomino"), nil},
		"the other service":        {two("", "service: sewage, per_m3: 0.55, from: 2026-01-01"), nil},
		"the standing charge":      {two("", "service: water, per_month: 1, from: 2026-01-01"), nil},
		"more for one group":       {two("", "service: water, per_m3: 1, from: 2025-01-01, groups: W1"), nil},
		"more for one gmina":       {two(", to: 2026-12-31", next+", gminas: Kolno"), nil},
		"a note on something else": {two("", next) + ", notes: [{text: A, about: decision, acknowledges: stacked_subsidy}]", stacked("2026", "")},
		"explained":                {two("", next) + ", notes: [{text: A, about: subsidies, acknowledges: stacked_subsidy}]", nil},
	}.run(t)
}

func TestSubsidiesOutsideTheTerm(t *testing.T) {
	from := func(days string) string { return subsidised("per_m3: 4", "per_m3: 1, from: "+days) }
	cases{
		"before":           {from("2024-01-01, to: 2024-12-31"), []finding{{"subsidy_outside_term", "2024-12-31", "no bill"}}},
		"after":            {from("2028-01-01"), []finding{{"subsidy_outside_term", "2028", "ends on 2027-12-31"}}},
		"on the first day": {from("2024-01-01, to: 2025-01-01"), nil},
		"on the last day":  {from("2027-12-31"), nil},
		"from long before": {from("2020-01-01"), nil},
	}.run(t)
}
