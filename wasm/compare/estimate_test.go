package compare_test

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"taryfy/wasm/civil"
	"taryfy/wasm/compare"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

func TestEstimateIsTheEnginesTotal(t *testing.T) {
	quick := 0
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		gmina := rapid.IntRange(0, len(tr.Gminas)-1).Draw(t, "gmina")
		entry := compare.NewEntry(tr.Gminas[gmina], tarifftest.Succession(tariff.InGmina{Tariff: tr, Gmina: gmina}))
		for range 20 {
			query := tarifftest.Query(t, tr)
			if rapid.Bool().Draw(t, "any use") {
				query.M3 = decimal.New(rapid.Int64Range(0, 1e7).Draw(t, "m3"), -rapid.Int32Range(0, 6).Draw(t, "places"))
			}
			estimated, priced := entry.Estimate(query), entry.Price(query)
			if (estimated == nil) != (priced == nil) || priced != nil && estimated.Grosze != priced.Grosze {
				t.Fatalf("%+v: estimated %+v, priced %+v", query, estimated, priced)
			}
			if estimated == nil {
				continue
			}
			if estimated.Bill == nil {
				quick++
			}
			estimated.Change()
			other := tarifftest.Query(t, tr)
			query.M3, query.Persons = other.M3, other.Persons
			estimated.SetUse(query.M3, query.Persons)
			priced = entry.Price(query)
			if got, want := fmt.Sprint(estimated.Grosze, estimated.Change()), fmt.Sprint(priced.Grosze, priced.Change()); got != want {
				t.Fatalf("%+v: after SetUse %s, priced %s", query, got, want)
			}
		}
	})
	if quick < 100 {
		t.Errorf("only %d bills were estimated without the engine", quick)
	}
}

func TestRowReusedForAnotherDayIsAsNew(t *testing.T) {
	describe := func(row *compare.Row) string {
		if row == nil {
			return "no prices"
		}
		return fmt.Sprint(row.Grosze, row.Groups, row.Change(), row.Lapsed(), row.Flags())
	}
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		area := tariff.InGmina{Tariff: tr}
		entry := compare.NewEntry(tr.Gminas[0], tarifftest.Succession(area))
		query, room := tarifftest.Query(t, tr), new(compare.Row)
		edges := []civil.Date{query.On, tr.Start, tr.TermEnd() + 1, max(area.Handover(), tr.Start)}
		for _, group := range tr.AllGroups() {
			for _, change := range area.Changes(tariff.Pair{group}, civil.Span{From: tr.Start, To: tr.TermEnd() + 400}) {
				edges = append(edges, change.Day)
			}
		}
		for range 20 {
			edge := rapid.SampledFrom(edges).Draw(t, "edge")
			query.Customer = rapid.SampledFrom([]int{0, 0, 0, 3}).Draw(t, "customer")
			for _, query.On = range []civil.Date{edge - 1, edge, edge - 1} {
				if got, want := describe(entry.EstimateOver(room, &query)), describe(entry.Price(query)); got != want {
					t.Fatalf("%+v: reused %s, priced %s", query, got, want)
				}
			}
		}
	})
}

func TestEstimateRoundsEachLineAndTheTax(t *testing.T) {
	tr, water, _ := tarifftest.Sample()
	water.BillingMonths, water.Prices[tariff.PerBill] = 7, prices("10.01")
	tr.Groups[tariff.Sewage], water.Blocks = nil, group("W1", "0.0125").Blocks
	entry := compare.NewEntry(tr.Gminas[0], tarifftest.Chain(tr))
	query := compare.DefaultQuery(day(today))
	for m3, want := range map[string]int64{
		"0":           1853,     // 1.714 bills × 10.01 = 17.16, and 1.37 of VAT
		"2":           1857,     // 0.025 rounds up to 0.03; 17.19 and 1.38
		"9999999.999": 13501853, // past what the integers hold
	} {
		query.M3 = decimal.RequireFromString(m3)
		if got := entry.Estimate(query).Grosze; got != want {
			t.Errorf("%s m³: %d grosze, want %d", m3, got, want)
		}
	}
}

func TestEstimateCountsEverySubsidy(t *testing.T) {
	tr := waterAt("2025-01-01", "9")
	for want := int64(8); want > 2; want-- { // each takes 1 off the price, or 129.60 off the year
		tr.Subsidies = append(tr.Subsidies, tariff.Subsidy{Amounts: [tariff.StandardCharges]tariff.Price{prices("1")}})
		entry := compare.NewEntry(tr.Gminas[0], tarifftest.Chain(tr))
		if got := entry.Estimate(compare.DefaultQuery(day(today))).Grosze; got != want*12960 {
			t.Errorf("with %d subsidies: %d grosze", len(tr.Subsidies), got)
		}
	}
}

func TestSpread(t *testing.T) {
	var rows []*compare.Row
	for i, price := range []string{"5", "1", "2", "5", "3", "1.5"} {
		entry := compare.NewEntry(tariff.Gmina{Slug: strconv.Itoa(i / 2)}, tarifftest.Chain(waterAt("2025-01-01", price)))
		rows = append(rows, entry.Estimate(compare.DefaultQuery(day(today))))
	}
	s := compare.NewSpread(compare.Rank(rows, compare.Cheapest))
	// At 129.60 a year for each złoty of the price; the median is that of 2.50.
	if got := fmt.Sprint(len(s.Cheapest), len(s.Dearest), s.Least, s.Most, s.Median, s.Percent.Decimal, s.Gminas); got != "1 2 129.6 648 324 400 3" {
		t.Errorf("got %s", got)
	}
}
