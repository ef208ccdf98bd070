package engine_test

import (
	"slices"
	"testing"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

func TestHalfAGroszRoundsAwayFromZero(t *testing.T) {
	got := money(engine.Grosze(amount("0.125")), engine.Grosze(amount("-0.125")), engine.Grosze(amount("0.124999")),
		engine.WithVAT(amount("1.5"), amount("23")), engine.TaxOn(amount("0.03"), amount("20"), true).VAT)
	if want := []string{"0.13", "-0.13", "0.12", "1.85", "0.01"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestVATIsDueOnTheSumOfLines(t *testing.T) {
	tr := newTariff("a", "2024-01-01", group("W1", "1.06"), group("S1", "1.06"))
	billFor(t, tr, "water=W1&sewage=S1&period=1&m3=1").comesTo("2.12", "0.17", "2.29") // line by line it would be 0.16
}

func TestVATIsTakenOutOfGrossPrices(t *testing.T) {
	tr, _, _ := sample()
	tr.Gross = true
	billFor(t, tr, "water=W1&sewage=S1&period=1&m3=10").comesTo("129.63", "10.37", "140.00")
}

func TestPartsAndAverages(t *testing.T) {
	tr, water, _ := sample()
	water.Prices[tariff.PerMonth] = prices("1.03")
	tr.Fees = []tariff.Fee{{ID: "test", Amount: prices("50")}}
	addSubsidy(tr, tariff.PerM3, "1", civil.Span{From: tr.Start})
	b := billFor(t, tr, "water=W1&sewage=S1&period=1&months=2&m3=10.014&fee=test").comesTo("182.25", "14.58", "196.83")
	parts := b.Parts()
	// Sewage alone would be 108.15; as the largest part it absorbs a grosz.
	b.same(money(parts[:]...), []string{"43.26", "108.16", "2.22", "54.00", "-10.81"})
	b.same(money(b.Per(1), b.Per(12)), []string{"71.42", "856.98"})
	b.same(money(engine.TotalOf(b.Lines), engine.TotalOf(b.Lines[:1])), []string{"196.83", "43.26"})
}

func TestQuotes(t *testing.T) {
	tr, water, _ := sample()
	water.Prices[tariff.Garden], water.Prices[tariff.PerMonth] = prices("7"), prices("2")
	addSubsidy(tr, tariff.PerM3, "1", civil.Span{From: day("2024-02-01")}).NoGarden = true
	addSubsidy(tr, tariff.PerM3, "0.5", civil.Span{From: day("2024-03-01")}).Gross = true
	addSubsidy(tr, tariff.PerMonth, "0.25", civil.Span{From: tr.Start})
	on := func(charge tariff.Charge, date string) engine.Quote {
		return engine.QuoteOn(tariff.InGmina{Tariff: tr}, water, charge, water.Price(charge), day(date))
	}
	for name, c := range map[string]struct {
		quote engine.Quote
		want  []string // net, gross, subsidy, pays, net pays
	}{
		"no subsidy":    {on(tariff.PerM3, "2024-01-31"), []string{"4.00", "4.32", "0.00", "4.32", "4.00"}},
		"net":           {on(tariff.PerM3, "2024-02-01"), []string{"4.00", "4.32", "1.08", "3.24", "3.00"}},
		"net and gross": {on(tariff.PerM3, "2025-01-01"), []string{"5.00", "5.40", "1.58", "3.82", "4.00"}},
		"garden":        {on(tariff.Garden, "2024-03-01"), []string{"7.00", "7.56", "0.50", "7.06", "7.00"}},
		"standing":      {on(tariff.PerMonth, "2024-03-01"), []string{"2.00", "2.16", "0.27", "1.89", "1.75"}},
		"gross price":   {engine.QuoteOf(amount("4.80"), amount("8"), true), []string{"4.44", "4.80", "0.00", "4.80", "4.44"}},
	} {
		if got := money(c.quote.Net, c.quote.Gross, c.quote.Subsidy, c.quote.Pays, c.quote.NetPays); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
