package check

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/tariff"
)

const published = "../../../../../tariffs/*.yaml"

func glob(t *testing.T, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no files match %s: %v", pattern, err)
	}
	return paths
}

var nowhere = new(read.Document)

// unaided drops the notes and the printed gross prices, leaving the bare figures.
func unaided(t *testing.T, path string) *tariff.Tariff {
	t.Helper()
	parsed, _ := readFile(t, path)
	parsed.Remarks, parsed.StartAssumed = nil, false
	for _, group := range parsed.AllGroups() {
		group.Remarks, group.PrintedGross = nil, [tariff.Charges]tariff.Price{}
	}
	return parsed
}

func TestRealPricesRaiseNoAlarm(t *testing.T) {
	for _, path := range append(glob(t, published), glob(t, "../../test/billtest/testdata/field/tariffs/*.yaml")...) {
		if got := Tariff(unaided(t, path), nowhere, nil); len(got) > 0 {
			t.Errorf("%s:\n%s", path, got.In("en"))
		}
	}
}

func TestPublishedTariffsAcknowledgeTheirWarnings(t *testing.T) {
	for _, path := range glob(t, published) {
		parsed, document := readFile(t, path)
		if got := Tariff(parsed, document, nil); len(got) > 0 {
			t.Error(got)
		}
	}
}

// exchange swaps the digit at an offset from the point with the next digit.
func exchange(offset int) func(decimal.Decimal) decimal.Decimal {
	return func(amount decimal.Decimal) decimal.Decimal {
		digits := []byte(strings.Replace(amount.StringFixed(2), ".", "", 1))
		at := len(digits) - 2 + offset
		digits[at], digits[at+1] = digits[at+1], digits[at]
		return decimal.RequireFromString(string(digits)).Shift(-2)
	}
}

func TestSlipsInRealPricesAreCaught(t *testing.T) {
	for _, c := range []struct {
		name         string
		slip         func(decimal.Decimal) decimal.Decimal
		leastPercent int
	}{
		{"ten times", func(d decimal.Decimal) decimal.Decimal { return d.Shift(1) }, 100},
		{"a tenth", func(d decimal.Decimal) decimal.Decimal { return d.Shift(-1) }, 100},
		{"no decimal mark", func(d decimal.Decimal) decimal.Decimal { return d.Shift(2) }, 100},
		{"digits exchanged across the mark", exchange(-1), 90},
		{"digits exchanged after the mark", exchange(0), 70},
	} {
		made, caught := 0, 0
		for _, path := range glob(t, published) {
			parsed := unaided(t, path)
			for _, group := range parsed.AllGroups() {
				for charge := range tariff.StandardCharges {
					price := group.Price(charge)
					for i, right := range price {
						price[i] = c.slip(right)
						if matters := price[i].Sub(right).Abs().GreaterThan(right.Shift(-2).Mul(decimal.New(5, 0))); matters {
							made, caught = made+1, caught+min(1, len(Tariff(parsed, nowhere, nil)))
						}
						price[i] = right
					}
				}
			}
		}
		if t.Logf("%s: %d of %d", c.name, caught, made); made == 0 || caught*100 < made*c.leastPercent {
			t.Errorf("%s: fewer than %d%% were caught", c.name, c.leastPercent)
		}
	}
}

func swapColumns(group *tariff.Group) {
	charge := tariff.PerMonth
	if group.Prices[charge] == nil {
		charge = tariff.PerBill
	}
	if group.HasStanding() {
		group.Blocks[0].PerM3, group.Prices[charge] = group.Prices[charge], group.Blocks[0].PerM3
	}
}

func TestSwapsInRealPricesAreCaught(t *testing.T) {
	made := 0
	for _, path := range glob(t, published) {
		parsed := unaided(t, path)
		for _, group := range slices.DeleteFunc(parsed.AllGroups(), func(g *tariff.Group) bool { return !g.HasStanding() }) {
			swapColumns(group)
			if got := Tariff(parsed, nowhere, nil); len(got) != 1 || got[0].Code != "swapped" || !strings.Contains(got[0].Message.EN, group.ID+" ") {
				t.Errorf("%s %s: got\n%s", parsed.ID, group.ID, got.In("en"))
			}
			swapColumns(group)
			made++
		}
		for _, group := range parsed.AllGroups() {
			swapColumns(group)
		}
		if len(Tariff(parsed, nowhere, nil)) == 0 {
			t.Errorf("%s passes with every group swapped", parsed.ID)
		}
	}
	t.Logf("%d groups swapped", made)
}
