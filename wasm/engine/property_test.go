package engine_test

import (
	"errors"
	"flag"
	"maps"
	"os"
	"slices"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

// TestMain fixes the random cases; -rapid.seed and -rapid.checks explore others.
func TestMain(m *testing.M) {
	checks := "200"
	if os.Getenv("TARYFY_SLOW") != "" {
		checks = "2000"
	}
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.checks", checks), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	m.Run()
}

// drawn is a random request that could be priced.
type drawn struct {
	*engine.Bill
	tariff  *tariff.Tariff
	request engine.Request
}

func forRandomBills(t *testing.T, property func(*rapid.T, drawn)) {
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		reader := engine.FieldReader{Fields: tarifftest.Fields(t, tr)}
		request := reader.Request()
		priced, err := engine.Price(tr, request)
		if err != nil || len(reader.Problems) > 0 {
			t.Skip("refused")
		}
		t.Log(reader.Fields)
		property(t, drawn{priced, tr, request})
	})
}

func wantEqual(t *rapid.T, what string, got, want decimal.Decimal) {
	if !got.Equal(want) {
		t.Fatalf("%s: got %s, want %s", what, got, want)
	}
}

func TestLinesAddUpToTheTotal(t *testing.T) {
	forRandomBills(t, func(t *rapid.T, b drawn) {
		var shown decimal.Decimal
		for _, line := range b.Lines {
			wantEqual(t, "a line", line.Amount, line.Quantity.Mul(line.UnitPrice).Round(2))
			shown = shown.Add(line.Amount)
		}
		for _, tax := range b.Taxes {
			if !tax.Gross {
				shown = shown.Add(tax.VAT)
			}
		}
		parts := b.Parts()
		wantEqual(t, "lines and VAT", shown, b.Total)
		wantEqual(t, "sums", decimal.Sum(b.Net, b.VAT, b.AfterVAT), b.Total)
		wantEqual(t, "parts", decimal.Sum(parts[0], parts[1:]...), b.Total)
		wantEqual(t, "whole grosze", b.Total.Round(2), b.Total)
	})
}

func TestSplitQuantitiesAddUp(t *testing.T) {
	forRandomBills(t, func(t *rapid.T, b drawn) {
		var volumes, months [2]decimal.Decimal
		for _, line := range b.Lines {
			switch {
			case line.Quantity.IsNegative():
				t.Fatalf("a quantity is %s", line.Quantity)
			case line.Fee != nil || line.Subsidy != nil:
			case line.Charge == tariff.PerM3 || line.Charge == tariff.Garden:
				volumes[line.Group.Service] = volumes[line.Group.Service].Add(line.Quantity)
			case line.Charge == tariff.PerMonth:
				months[line.Group.Service] = months[line.Group.Service].Add(line.Quantity)
			}
		}
		for _, service := range tariff.Services {
			wantEqual(t, service.String(), volumes[service], b.Use.Volumes[service])
			if oneTariff := b.Area.InForce().Contains(b.Span.To); oneTariff && !months[service].IsZero() {
				wantEqual(t, "months", months[service], number.Int(b.Months))
			}
		}
		if b.request.M3.Valid && b.request.Faulty == "" && b.Groups[tariff.Water] != nil {
			wantEqual(t, "metered water", volumes[tariff.Water], b.request.M3.Decimal)
		}
	})
}

func TestSubsidyNeverRaisesABill(t *testing.T) {
	forRandomBills(t, func(t *rapid.T, b drawn) {
		b.Area.Subsidies = append(b.Area.Subsidies, tarifftest.Subsidy(t, b.Area.Tariff))
		after, err := engine.Price(b.tariff, b.request)
		if err != nil {
			t.Skip("the subsidy made the gmina matter")
		}
		if after.Total.GreaterThan(b.Total) || after.Total.IsNegative() {
			t.Fatalf("%s became %s", b.Total, after.Total)
		}
	})
}

// Bills at one day's prices are never split, so they check the splitting.
func TestDatedBillIsTheMeanOfItsDays(t *testing.T) {
	forRandomBills(t, func(t *rapid.T, b drawn) {
		if !b.Dated || len(b.request.Fees) > 0 || b.request.NextGroups != [2]string{} {
			t.Skip("the days are not independent")
		}
		b.request.Months, b.request.Gmina = b.Months, b.Area.Place().TERYT
		var sum decimal.Decimal
		for day := b.Span.From; day <= b.Span.To; day++ {
			daily, err := engine.Price(b.tariff, b.request.OnDay(day))
			if err != nil {
				t.Fatalf("%s: %v", day, err)
			}
			sum = sum.Add(daily.Total)
		}
		mean, rounding := sum.DivRound(number.Int(b.Span.Days()), 2), decimal.New(2*int64(len(b.Lines)+1), -2)
		if b.Total.Sub(mean).Abs().GreaterThan(rounding) {
			t.Fatalf("the bill is %s, but its days average %s", b.Total, mean)
		}
	})
}

func TestAnyTextGivesABillOrAProblem(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		fields := tarifftest.Fields(t, tr)
		other := tarifftest.Fields(t, tr)
		name := rapid.SampledFrom(slices.Sorted(maps.Keys(other))).Draw(t, "field")
		fields[name] = rapid.OneOf(rapid.Just(other[name]), rapid.StringMatching(`[-0-9., ]{0,14}`), rapid.String()).Draw(t, "text")
		var problem engine.Problem
		if priced, err := price(tr, fields); priced == nil && (!errors.As(err, &problem) || problem.Field == "" || problem.Code == "") {
			t.Fatalf("%v: no bill, and the error is %v", fields, err)
		}
	})
}
