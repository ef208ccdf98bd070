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
		"before the decision": {water + ", starts: 2025-02-03, decision: {date: 2025-02-04}", []finding{{"start_before_decision", "2025-02-03", "2025-02-04"}}},
		"on its day":          {water + ", starts: 2025-02-04, decision: {date: 2025-02-04}", nil},
		"assumed":             {water + ", starts_about: 2025-02-03", []finding{{"assumed_start", "2025-02-03", "give it as starts"}}},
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
		parsed, _ := readText(t, groups("per_m3: 4")+c.keys)
		for i := range c.successors {
			parsed.Gminas[i].Next.Tariff = &tariff.Tariff{}
		}
		if got, due := TermEnding(parsed, c.today); due != (c.want != "") || !strings.Contains(got.EN, c.want) {
			t.Errorf("%+v: got %q", c, got.EN)
		}
	}
}
