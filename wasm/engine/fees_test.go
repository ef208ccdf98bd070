package engine_test

import (
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

func withFees() *tariff.Tariff {
	tr, _, _ := sample()
	tr.Fees = []tariff.Fee{
		{ID: "dowoz", Unit: tariff.Text{PL: "m³"}, Amount: prices("11", "12", "12")},
		{ID: "koparka", Unit: tariff.Text{PL: "godz."}, Amount: prices("80.14"), VAT: decimal.NewNullDecimal(amount("23"))},
		{ID: "proba", Amount: prices("50", "60", "70")},
	}
	return tr
}

func TestFeeEntries(t *testing.T) {
	for text, want := range map[string][]string{
		" ":                   nil,
		"a, b c;d,2":          {"a", "b", "c", "d", "2"},
		"a=7,5,b=0,9,c":       {"a=7,5", "b=0,9", "c"},
		"a=7;5":               {"a=7", "5"},
		"b a = 1 200,0 m³, c": {"b", "a=1 200,0 m³", "c"},
		"=1,":                 {"=1"},
	} {
		if got := engine.FeeEntries(text); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestFeesByQuantity(t *testing.T) {
	tr := withFees()
	alone := billFor(t, tr, "period=2&fee=DOWOZ=7,5").hasLines("dowoz 7.5 × 12 = 90.00").comesTo("90.00", "7.20", "97.20").hasNotes()
	if alone.Months != 1 {
		t.Errorf("fees alone count %d months", alone.Months)
	}
	billFor(t, tr, "period=1&fee=proba").comesTo("50.00", "4.00", "54.00")
	billFor(t, tr, "period=1&fee-dowoz=0").comesTo("0.00", "0.00", "0.00")
	// 8% of 36.00 + 82.50 + 50.00 is 13.48, and 23% of 200.35 is 46.0805.
	all := billFor(t, tr, "water=W1&m3=9&period=1&fee=proba,koparka=2.5&fee-dowoz=7.5&fee-proba=").comesTo("368.85", "59.56", "428.41")
	all.same(money(all.Per(2)), []string{"255.96"}) // twice (36.00 + 82.50) × 1.08
}

func TestFeeByQuantitySplitsOnlyAtItsOwnChange(t *testing.T) {
	const tenAndTwentyDays = "from=2024-12-22&to=2025-01-20&"
	billFor(t, withFees(), tenAndTwentyDays+"fee=dowoz=10,koparka=2,proba").
		hasLines("dowoz 3.333 × 11 = 36.66", "dowoz 6.667 × 12 = 80.00", "koparka 2 × 80.14 = 160.28", "proba 1 × 50 = 50.00").hasNotes("shared_by_days")
}

func TestFeeByQuantityFollowsASuccessor(t *testing.T) {
	const halves = "from=2024-04-01&to=2024-04-20&fee=dowoz=10"
	tr := withFees()
	succeed(tr, "next", "2024-04-11", group("W1", "5"))
	next := tr.Gminas[0].Next
	refused(t, tr, halves, "fee-dowoz: fee_not_continued fee dowoz tariff next day 2024-04-11")
	next.Fees = []tariff.Fee{{ID: "dowoz", Unit: tariff.Text{PL: "kurs"}, Amount: prices("20")}}
	refused(t, tr, halves, "fee-dowoz: fee_not_continued fee dowoz tariff next day 2024-04-11")
	next.Fees[0].Unit.PL = "M3"
	billFor(t, tr, halves).hasLines("dowoz 5 × 11 = 55.00", "dowoz 5 × 20 = 100.00").hasNotes("handover_of_fees day 2024-04-11 tariff next", "shared_by_days")
}

func TestFeeRefusals(t *testing.T) {
	for query, want := range map[string]string{
		"fee=dowoz":                  "fee-dowoz: fee_quantity_missing fee dowoz",
		"fee=dowoz=":                 "fee-dowoz: fee_quantity_missing fee dowoz",
		"fee=proba=2":                "fee: fee_is_one_off fee proba",
		"fee=x=2":                    "fee: unknown_fee_among fee x fees dowoz, koparka, proba",
		"fee=dowoz=-2":               "fee-dowoz: negative",
		"fee=dowoz=2 zł":             "fee-dowoz: not_a_number",
		"fee=dowoz=2&fee-Dowoz=1":    "fee-Dowoz: fee_twice fee Dowoz",
		"fee=dowoz=2&m3=1":           "water: group_missing groups W1, S1",
		"fee=dowoz=2&persons=1":      "water: group_missing groups W1, S1",
		"fee=dowoz=2&garden-m3=1":    "water: group_missing groups W1, S1",
		"fee=dowoz=2&sewage-m3=1":    "water: group_missing groups W1, S1",
		"fee=dowoz=2&extra-meters=1": "water: group_missing groups W1, S1",
		"fee=dowoz=2&water=W9":       "water: unknown_group group W9 groups W1",
		"fee=dowoz=2&sewage=S1":      "m3: use_missing",
	} {
		refused(t, withFees(), "period=1&"+query, want)
	}
}
