package check

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func subsidised(group string, subsidies ...string) string {
	for i, subsidy := range subsidies {
		if !strings.Contains(subsidy, "from:") {
			subsidy += ", from: 2025-01-01"
		}
		subsidies[i] = "{service: water, " + subsidy + "}"
	}
	return groups(group) + ",\nsubsidies: [" + strings.Join(subsidies, ",\n") + "]"
}

func TestTooManyCombinations(t *testing.T) {
	var subsidies []string
	for year := 2000; year < 2190; year++ {
		subsidies = append(subsidies, fmt.Sprintf("{service: water, per_m3: 1, from: %d-01-01, to: %[1]d-06-30}", year))
	}
	cases{"190 subsidies for 70 groups": {
		groups(slices.Repeat([]string{"per_m3: 4"}, 70)...) + ", subsidies: [" + strings.Join(subsidies, ",\n") + "]", []finding{{"", "[{", "more combinations than the limit"}},
	}}.runErrors(t)
}

func TestSubsidiesMayNotExceedThePrice(t *testing.T) {
	refused := func(at, says string) []finding { return []finding{{"", at, says}} }
	cases{
		"the whole price": {subsidised("per_m3: 4", "per_m3: 4"), nil},
		"a grosz more":    {subsidised("per_m3: 4", "per_m3: 4.01"), refused("4.01", "on 2025-01-01 the subsidies of W1 in Kolno, 4.01 net in all, exceed its price of 4.00 net")},
		"two that overlap for a day": {subsidised("per_m3: 4", "per_m3: 3, to: 2025-06-30", "per_m3: 2, from: 2025-06-30"),
			refused("2,", "on 2025-06-30")},
		"two in turn":            {subsidised("per_m3: 4", "per_m3: 3, to: 2025-06-30", "per_m3: 2, from: 2025-07-01"), nil},
		"in other gminas":        {subsidised("per_m3: 4", "per_m3: 3, gminas: Kolno", "per_m3: 2, gminas: Lubomino"), nil},
		"in the last gmina":      {subsidised("per_m3: 4", "per_m3: 3", "per_m3: 2, gminas: Lubomino"), refused("2,", "in Lubomino")},
		"where the group is not": {subsidised("per_m3: 4, gminas: Kolno", "per_m3: 5, gminas: Lubomino"), nil},
		"in a later period":      {subsidised("per_m3: [4, 3.9, 4]", "per_m3: [1, 3.95, 1]"), refused("3.95", "on 2026-01-01")},
		"after the term":         {subsidised("per_m3: 4", "per_m3: 5, from: 2031-01-01"), refused("5,", "on 2031-01-01")},
		"before the start":       {subsidised("per_m3: 4", "per_m3: 5, from: 2024-01-01, to: 2024-12-31"), nil},
		"the cheaper block":      {subsidised("blocks: [{up_to: 9, per_m3: 5}, {per_m3: 3}]", "per_m3: 4"), refused("4,", "price of 3.00")},
		"a season":               {subsidised("per_m3: 5, seasons: [{from: 11-01, to: 11-30, per_m3: 3}]", "per_m3: 4"), refused("4,", "on 2025-11-01")},
		"the garden price":       {subsidised("per_m3: 5, garden_per_m3: 3", "per_m3: 4"), refused("4,", "price of 3.00")},
		"garden left out":        {subsidised("per_m3: 5, garden_per_m3: 3", "per_m3: 4, garden: false"), nil},

		// 3.10 × 1.08 = 3.348, which is printed as 3.35.
		"the exact gross":   {subsidised("per_m3: 3.10", "per_m3: 3.348, prices: gross"), nil},
		"the rounded gross": {subsidised("per_m3: 3.10", "per_m3: 3.35, prices: gross"), refused("3.35", "3.35 gross in all")},
		"net, then gross":   {subsidised("per_m3: 4", "per_m3: 3", "per_m3: 1.09, prices: gross"), refused("1.09", "3.00 net and 1.09 gross")},
		"gross prices":      {subsidised("per_m3: 4", "per_m3: 4.10") + ", prices: gross", refused("4.10", "price of 4.00 gross")},

		"a standing charge":      {subsidised("per_m3: 4, per_month: 5", "per_month: 5.50"), refused("5.50", "standing charge of 5.00 net")},
		"monthly, on a bill":     {subsidised("per_m3: 4, per_bill: 6, billing_months: 3", "per_month: 2"), nil},
		"monthly, beyond a bill": {subsidised("per_m3: 4, per_bill: 6, billing_months: 3", "per_month: 2.01"), refused("2.01", "6.03 net in all")},
		"no standing charge":     {subsidised("per_m3: 4", "per_month: 1"), refused("1,", "pays a standing charge; did you mean per_m3?")},
		"sewage on its own bill": {groups("per_m3: 4, billing_months: 6") +
			", sewage: [{id: S1, name: A, per_m3: 8, per_bill: 5, billing_months: 1}], subsidies: [{service: sewage, from: 2025-01-01, per_month: 1}]", nil},
		"sewage on the water's bill": {groups("per_m3: 4, billing_months: 1", "per_m3: 4, billing_months: 6") +
			", sewage: [{id: S1, name: A, per_m3: 8, per_bill: 5}], subsidies: [{service: sewage, from: 2025-01-01, per_month: 1}]",
			refused("1}", "6.00 net in all")},
	}.runErrors(t)
}
