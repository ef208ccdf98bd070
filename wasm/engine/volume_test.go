package engine_test

import (
	"testing"

	"taryfy/wasm/tariff"
)

func twoBlocks(bound string, lower, upper tariff.Price) []tariff.Block {
	return []tariff.Block{{UpTo: amount(bound), PerM3: lower}, {PerM3: upper}}
}

func TestBlockBoundsGrowWithMonths(t *testing.T) {
	tr, water, _ := sample()
	water.Blocks = twoBlocks("10", prices("4"), prices("6"))
	billFor(t, tr, "water=W1&period=1&months=2&m3=20").hasLines("W1 per_m3 20 × 4 = 80.00")
	b := billFor(t, tr, "water=W1&period=1&months=2&m3=20.001").hasLines("W1 per_m3 20 × 4 = 80.00", "W1 per_m3 0.001 × 6 = 0.01")
	if b.Lines[0].Block != 1 || b.Lines[1].Block != 2 {
		t.Errorf("the blocks are numbered %d and %d", b.Lines[0].Block, b.Lines[1].Block)
	}
}

func TestBlocksPerPerson(t *testing.T) {
	tr, water, _ := sample()
	water.Blocks, water.BlocksPerPerson = twoBlocks("2.5", prices("4"), prices("6")), true
	billFor(t, tr, "water=W1&period=1&months=2&m3=20&persons=3").hasLines("W1 per_m3 15 × 4 = 60.00", "W1 per_m3 5 × 6 = 30.00")
	refused(t, tr, "water=W1&period=1&m3=20", "persons: persons_needed group W1")
}

func TestBlocksAreFilledBeforeTheyAreSplit(t *testing.T) {
	tr, water, _ := sample()
	water.Blocks = twoBlocks("10", prices("4"), prices("6", "9", "9"))
	billFor(t, tr, "water=W1&from=2024-12-22&to=2025-01-20&m3=16").hasLines(
		"W1 per_m3 10 × 4 = 40.00", "W1 per_m3 2 × 6 = 12.00", "W1 per_m3 4 × 9 = 36.00")
}

func TestGardenWaterWithItsOwnPriceFillsNoBlock(t *testing.T) {
	tr, water, _ := sample()
	water.Blocks, water.Prices[tariff.Garden] = twoBlocks("10", prices("4"), prices("6")), prices("5")
	billFor(t, tr, "water=W1&period=1&m3=16&garden-m3=7").hasLines("W1 per_m3 9 × 4 = 36.00", "W1 garden_per_m3 7 × 5 = 35.00")
}

func TestSeasonalPrice(t *testing.T) {
	tr, water, _ := sample()
	water.Seasons = []tariff.Season{{From: 601, To: 831, Blocks: []tariff.Block{{PerM3: prices("7")}}}}
	billFor(t, tr, "water=W1&on=2024-08-31&m3=10").hasLines("W1 per_m3 10 × 7 = 70.00")
	billFor(t, tr, "water=W1&on=2024-09-01&m3=10").hasLines("W1 per_m3 10 × 4 = 40.00")
	billFor(t, tr, "water=W1&from=2024-05-01&to=2024-09-30&m3=153").hasLines(
		"W1 per_m3 31 × 4 = 124.00", "W1 per_m3 92 × 7 = 644.00", "W1 per_m3 30 × 4 = 120.00")
}

func TestSeasonWithOtherBoundsSharesUseAndBoundsByDays(t *testing.T) {
	tr, water, _ := sample()
	water.Seasons = []tariff.Season{{From: 601, To: 831, Blocks: twoBlocks("12", prices("5"), prices("8"))}}
	// 10 days of May and 20 of June: 20 m³ fall in the season, against a bound of 8.
	billFor(t, tr, "water=W1&from=2024-05-22&to=2024-06-20&m3=30").hasLines(
		"W1 per_m3 10 × 4 = 40.00", "W1 per_m3 8 × 5 = 40.00", "W1 per_m3 12 × 8 = 96.00")
}

func TestGardenPriceThatOnlyASuccessorHas(t *testing.T) {
	tr, _, _ := sample()
	next := group("W1", "4")
	next.Prices[tariff.Garden] = prices("7")
	succeed(tr, "next", "2024-04-11", next)
	const halves = "water=W1&from=2024-04-01&to=2024-04-20&m3=20"
	billFor(t, tr, halves).hasLines("W1 per_m3 20 × 4 = 80.00")
	billFor(t, tr, halves+"&garden-m3=6").hasLines("W1 per_m3 10 × 4 = 40.00", "W1 per_m3 7 × 4 = 28.00", "W1 garden_per_m3 3 × 7 = 21.00")
}

func TestUseByPersonsSplitsOnlyAtItsOwnPriceChange(t *testing.T) {
	tr, _, _ := sample()
	billFor(t, tr, "water=W1&sewage=S1&persons=3&from=2024-12-22&to=2025-01-20").
		hasLines("W1 per_m3 3 × 4 = 12.00", "W1 per_m3 6 × 5 = 30.00", "S1 per_m3 9 × 10 = 90.00")
}
