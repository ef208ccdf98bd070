package check

import (
	"strings"
	"testing"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

func TestStart(t *testing.T) {
	water := groups("per_m3: 4")
	cases{
		"before the decision":    {water + ", starts: 2025-02-03, decision: {date: 2025-02-04}", []finding{{"start_before_decision", "2025-02-03", "2025-02-04"}}},
		"on its day":             {water + ", starts: 2025-02-04, decision: {date: 2025-02-04}", []finding{{"start_too_soon", "2025-02-04,", "the day of its decision"}}},
		"six days on":            {water + ", starts: 2025-02-10, decision: {date: 2025-02-04}", []finding{{"start_too_soon", "2025-02-10", "less than a week"}}},
		"a week on":              {water + ", starts: 2025-02-11, decision: {date: 2025-02-04}", nil},
		"37 months":              {water + ", periods: [12, 12, 13]", []finding{{"term_length", "[12", "37 months"}}},
		"counted from the start": {water + ", periods: [12, 24, 36]", []finding{{"term_length", "[12", "each period's own length"}}},
		"in years":               {water + ", periods: [1, 1, 1]", []finding{{"term_length", "[1", "3 months, not 36"}}},
		"a lost digit":           {water + ", periods: [12, 2, 12]", []finding{{"term_length", "[12", "26 months"}}},
		"a short first period":   {water + ", periods: [6, 12, 12]", nil},
		"a new utility's":        {water + ", periods: [18]", nil},
		"an amended tariff's":    {water + ", periods: [7, 12]", nil},
		"assumed":                {water + ", starts_about: 2025-02-03", []finding{{"assumed_start", "2025-02-03", "give it as starts"}}},
		"both explained": {water + ", starts_about: 2025-02-03, decision: {date: 2025-02-04}, notes: [" +
			"{text: A, about: starts, acknowledges: assumed_start}, {text: A, about: decision, acknowledges: start_before_decision}]", nil},
	}.run(t)
}

func TestTermEnding(t *testing.T) {
	for _, c := range []struct {
		keys       string
		today      civil.Date
		successors int
		want       string
	}{
		{"", civil.Of(2027, 9, 1), 0, ""},
		{"", civil.Of(2027, 9, 2), 0, "ends on 2027-12-31 and no tariff follows in Kolno"},
		{"", civil.Of(2027, 12, 31), 1, "ends on 2027-12-31 and no tariff follows in Lubomino"},
		{"", civil.Of(2028, 1, 1), 0, "ended on 2027-12-31"},
		{"", civil.Of(2028, 1, 1), 2, ""},
		{", ends: 2025-06-30", civil.Of(2025, 6, 1), 0, "ends on 2025-06-30"},
		{", status: archived", civil.Of(2028, 1, 1), 0, ""},
		{", notes: [{text: A, acknowledges: term_ending}]", civil.Of(2028, 1, 1), 0, ""},
	} {
		parsed, document := readText(t, groups("per_m3: 4")+c.keys)
		for i := range c.successors {
			parsed.Gminas[i].Next.Tariff = &tariff.Tariff{}
		}
		if got := InSite(parsed, document.At, Surroundings{Today: c.today}); (got != nil) != (c.want != "") || !strings.Contains(got.In("en"), c.want) {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}
