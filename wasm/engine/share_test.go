package engine_test

import (
	"testing"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// Water goes from 4 to 5 after the first ten of these thirty days.
const overNewYear = "water=W1&from=2024-12-22&to=2025-01-20&"

func TestReadingAtTheChangeSharesTheUseButNotTheStandingCharge(t *testing.T) {
	tr, water, sewage := sample()
	water.Prices[tariff.PerMonth], sewage.Blocks[0].PerM3 = prices("3", "6", "6"), prices("10", "20", "20")
	for _, use := range []string{"m3=10&m3-before=7", "reading-from=100&reading-change=107&reading-to=110"} {
		billFor(t, tr, overNewYear+"sewage=S1&garden-m3=2&"+use).hasNotes("shared_by_reading day 2025-01-01 before 7 after 3").hasLines(
			"W1 per_m3 7 × 4 = 28.00", "W1 per_m3 3 × 5 = 15.00", "W1 per_month 0.333 × 3 = 1.00", "W1 per_month 0.667 × 6 = 4.00",
			"S1 per_m3 5.6 × 10 = 56.00", "S1 per_m3 2.4 × 20 = 48.00")
	}
}

func TestReadingMayPutAllUseOnOneSide(t *testing.T) {
	tr, _, _ := sample()
	billFor(t, tr, overNewYear+"reading-from=5&reading-change=5&reading-to=15").comesTo("50.00", "4.00", "54.00")
	billFor(t, tr, overNewYear+"reading-from=5&reading-change=15&reading-to=15").comesTo("40.00", "3.20", "43.20")
	billFor(t, tr, overNewYear+"m3=0&m3-before=0").comesTo("0.00", "0.00", "0.00")
}

func TestOtherChangesGoByDaysOnTheirSideOfTheReading(t *testing.T) {
	tr, _, _ := sample()
	tr.Subsidies = []tariff.Subsidy{{Span: civil.Span{From: day("2025-01-16")}, Amounts: [tariff.StandardCharges]tariff.Price{prices("1")}}}
	// 5 of the 20 days after the reading are subsidised.
	billFor(t, tr, overNewYear+"m3=10&m3-before=2").hasLines("W1 per_m3 2 × 4 = 8.00", "W1 per_m3 8 × 5 = 40.00", "W1 per_m3 2 × -1 = -2.00")
	// 10 of the 25 days before it are at the old price.
	billFor(t, tr, overNewYear+"m3=10&m3-before=9&change-on=2025-01-16").
		hasLines("W1 per_m3 3.6 × 4 = 14.40", "W1 per_m3 6.4 × 5 = 32.00", "W1 per_m3 1 × -1 = -1.00")
	refused(t, tr, overNewYear+"m3=10&m3-before=9&change-on=2025-01-15", "change-on: no_change_on_day days 2025-01-01, 2025-01-16")
}

func TestReadingOnTheLastDayOrWithNoChange(t *testing.T) {
	tr, _, _ := sample()
	billFor(t, tr, "water=W1&from=2024-12-01&to=2025-01-01&m3=10&m3-before=9").comesTo("41.00", "3.28", "44.28")
	billFor(t, tr, "sewage=S1&from=2024-12-01&to=2025-01-31&m3=10&m3-before=9").comesTo("100.00", "8.00", "108.00").hasNotes("reading_needless")
}

func TestReadingRefusals(t *testing.T) {
	tr, _, _ := sample()
	for query, want := range map[string]string{
		"m3=10&m3-before=10.001":                                   "m3-before: before_above_use m3 10",
		"persons=2&m3-before=1":                                    "m3-before: reading_without_meter",
		"m3=9&faulty=year&m3-before=1":                             "m3-before: reading_without_meter",
		"m3=9&change-on=2025-01-01":                                "change-on: change_without_reading",
		"reading-change=5":                                         "reading-from: reading_missing",
		"reading-from=5&reading-change=4&reading-to=9":             "reading-change: reading_outside",
		"reading-from=5&reading-change=10&reading-to=9":            "reading-change: reading_outside",
		"reading-from=5&reading-change=6&reading-to=9&m3-before=1": "m3-before: use_twice",
	} {
		refused(t, tr, overNewYear+query, want)
	}
	refused(t, tr, "water=W1&period=1&m3=9&m3-before=1", "from: span_open")
}
