package compare_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"taryfy/wasm/compare"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

func TestRanksAndOrders(t *testing.T) {
	var named []*compare.Row
	for _, tr := range []*tariff.Tariff{
		tarifftest.New("A", "2024-01-01", group("S1", "1")),
		tarifftest.New("B", "2024-01-01", group("W1", "5", "4"), group("S1", "5")),
		tarifftest.New("C", "2024-01-01", group("W1", "2")),
		tarifftest.New("D", "2025-01-01", group("W1", "3"), group("S1", "5")),
		tarifftest.New("E", "2024-01-01", group("W1", "1", "3"), group("S1", "5")),
		tarifftest.New("F", "2024-01-01", group("W1", "2"), group("S1", "5")),
		tarifftest.New("G", "2024-01-01", group("W1", "9", "9.5"), group("S1", "5")),
	} {
		named = append(named, rowOf(t, "", tr))
	}
	for order, want := range map[string]string{
		compare.Cheapest: "both 1F 2D 2E 4B 5G water 1C sewage 1A",
		compare.Dearest:  "both 5G 4B 2D 2E 1F water 1C sewage 1A",
		compare.ByName:   "both 4B 2D 2E 1F 5G water 1C sewage 1A",
		compare.ByChange: "both 2E 5G 1F 4B 2D water 1C sewage 1A", // +33.3%, +3.6%, 0, −10% and unknown
	} {
		var words []string
		for _, class := range compare.ByClass(compare.Rank(named, order)) {
			words = append(words, class[0].Class().String())
			for _, row := range class {
				words = append(words, fmt.Sprint(row.Rank, row.Bill.Area.ID))
			}
		}
		if got := strings.Join(words, " "); got != want {
			t.Errorf("%s: got %s, want %s", order, got, want)
		}
	}
}

func TestSortAgreesWithTheLibrarys(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2)) //nolint:gosec // repeatable by design
	classes := [][2]string{{"W1", "S1"}, {"W1", ""}, {"", "S1"}}
	for bits := range 62 {
		rows := make([]*compare.Row, random.IntN(300))
		for i := range rows {
			rows[i] = &compare.Row{Grosze: random.Int64N(2<<bits) - 1<<bits/4, Pick: compare.Pick{Groups: classes[random.IntN(len(classes))]}}
		}
		for order, sign := range map[string]int{compare.Cheapest: 1, compare.Dearest: -1, compare.ByName: 0} {
			want := slices.SortedStableFunc(slices.Values(rows), func(a, b *compare.Row) int {
				return cmp.Or(cmp.Compare(a.Class(), b.Class()), sign*cmp.Compare(a.Grosze, b.Grosze))
			})
			if !slices.Equal(compare.Sort(rows, order), want) {
				t.Errorf("totals of %d bits are out of order by %s", bits, order)
			}
		}
	}
}
