package view_test

import (
	"strings"
	"testing"

	"taryfy/wasm/compare"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

var query = compare.DefaultQuery(tarifftest.Day("2025-03-01"))

func row(gmina tariff.Gmina, utility, group string) *compare.Row {
	tr := tarifftest.New("t", "2025-01-01", tarifftest.Group(group, "1"))
	tr.Utility = utility
	entry := compare.NewEntry(gmina, tarifftest.Chain(tr))
	return entry.Price(query)
}

func TestChartTellsNamesakesApart(t *testing.T) {
	town := tariff.Gmina{Name: "Ełk", Slug: "a", Powiat: "x", TERYT: "9999011"}
	rural := tariff.Gmina{Name: "Ełk", Slug: "b", Powiat: "x", TERYT: "9999022"}
	rows := []*compare.Row{
		row(town, "A", "W1"), row(rural, "A", "W1"), row(rural, "B", "W1"),
		row(tariff.Gmina{Name: "Ełk", Slug: "c", Powiat: "y"}, "C", "W1"), row(tariff.Gmina{Name: "Hel", Slug: "d", Powiat: "z"}, "D", "W1"),
	}
	drawn := string(terse.Ranking(query, compare.Rank(rows, compare.ByName), 9))
	for _, label := range []string{"Ełk, town, p. x", "Ełk, rural, p. x, A", "Ełk, rural, p. x, B", "Ełk, p. y", "Hel"} {
		if !strings.Contains(drawn, ">1. "+label+"</text>") {
			t.Errorf("no bar is labelled %q", label)
		}
	}
	var entries []*compare.Entry
	for _, row := range rows {
		entries = append(entries, row.Entry)
	}
	compare.MarkUnique(entries)
	if again := string(terse.Ranking(query, compare.Rank(rows, compare.ByName), 9)); again != drawn || compare.Gminas(rows) != 4 {
		t.Errorf("with unique names marked, %d gminas in %s", compare.Gminas(rows), again)
	}
}

func TestLinkToABillEscapesItsValues(t *testing.T) {
	drawn := string(terse.Ranking(query, []*compare.Row{row(tariff.Gmina{Slug: "a"}, "", `Ś 1&m3="`)}, 1))
	const want = `href="../taryfy/t/#gmina=a&amp;water=%C5%9A%201%26m3%3D%22&amp;m3=120&amp;months=12&amp;on=2025-03-01"`
	if !strings.Contains(drawn, want) {
		t.Errorf("no %s in %s", want, drawn)
	}
}

func TestWholeRankingFoldsAwayItsRest(t *testing.T) {
	var rows []*compare.Row
	for range 53 {
		rows = append(rows, row(tariff.Gmina{}, "", "W1"))
	}
	open, folded, _ := strings.Cut(string(terse.WholeRanking(query, rows)), "<details>")
	if shown, rest := strings.Count(open, "data-tariff"), strings.Count(folded, "data-tariff"); shown != 25 || rest != 28 {
		t.Errorf("%d rows are shown and %d folded", shown, rest)
	}
}

func TestSideBySideTakesRowsThatAreOnlyEstimated(t *testing.T) {
	priced := []*compare.Row{row(tariff.Gmina{Name: "Ełk", Slug: "a"}, "A", "W1"), row(tariff.Gmina{Name: "Hel", Slug: "b"}, "B", "W1")}
	estimated := []*compare.Row{priced[0].Estimate(query), priced[1].Estimate(query)}
	if got, want := terse.SideBySide(estimated), terse.SideBySide(priced); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
