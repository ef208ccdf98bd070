package advice_test

import (
	"testing"

	"github.com/shopspring/decimal"

	"taryfy/wasm/advice"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

func judges(t *testing.T, c *advice.Case, total string, want advice.Verdict) {
	t.Helper()
	if got := c.CheckInvoice(decimal.RequireFromString(total)); got != want {
		t.Errorf("%s: got %+v, want %+v", total, got, want)
	}
}

var unexplained = advice.Verdict{Code: advice.Unexplained}

func TestLawfulWaysOfRounding(t *testing.T) {
	tr, water, sewage := tarifftest.Sample()
	water.Blocks[0].PerM3, water.Prices[tariff.PerMonth] = prices("4.03"), prices("2.04")
	sewage.Blocks[0].PerM3, sewage.Prices[tariff.PerMonth] = prices("9.03"), prices("3.04")
	// The lines are 40.30, 2.04, 90.30 and 3.04, whose VAT is 3.224, 0.1632, 7.224 and 0.2432.
	c := caseOf(t, tr, "water=W1&sewage=S1&m3=10&period=1")
	for total, code := range map[string]string{
		"146.53": advice.Agrees,        // 135.68 + 10.85
		"146.52": advice.VATPerLine,    // + 3.22 + 0.16 + 7.22 + 0.24
		"146.54": advice.VATPerService, // + 3.39 + 7.47
		"146.48": advice.VATFromGross,  // 10 × 4.35 + 2.20 + 10 × 9.75 + 3.28
		"146.50": advice.WithinRounding,
		"146.55": advice.Unexplained,
	} {
		judges(t, c, total, advice.Verdict{Code: code})
	}
}

func TestAnotherPeriod(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	judges(t, caseOf(t, tr, tenM3), "64.80", advice.Verdict{Code: advice.OtherPeriod, Period: 3})
	judges(t, caseOf(t, tr, "water=W1&m3=10&from=2024-12-22&to=2025-01-10"), "64.80", advice.Verdict{Code: advice.OtherPeriod, Period: 3})
}

func TestOwnPeriodIsNotAnother(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	tr.Subsidies = []tariff.Subsidy{subsidy("2024-02-01", "2024-06-30", "1")}
	judges(t, caseOf(t, tr, tenM3), "43.20", advice.Verdict{Code: advice.NoSubsidy})
}

func TestSuccessorsPricesAreNotAPeriodOfTheOldTariff(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	tarifftest.Chain(tr, tarifftest.New("next", "2024-06-01", tarifftest.Group("W1", "7", "8", "9")))
	judges(t, caseOf(t, tr, "water=W1&m3=10&on=2024-07-01"), "86.40", unexplained)
}

func TestOtherGroups(t *testing.T) {
	group := tarifftest.Group
	tr := tarifftest.New("t", "2024-01-01", group("W1", "4"), group("W2", "5"), group("S1", "10"), group("S2", "12"))
	c := caseOf(t, tr, "water=W1&sewage=S1&m3=10&period=1")
	for total, ids := range map[string][2]string{"162.00": {"W2", "S1"}, "172.80": {"W1", "S2"}, "183.60": {"W2", "S2"}} {
		pair := tariff.Pair{tr.Group(tariff.Water, ids[0]), tr.Group(tariff.Sewage, ids[1])}
		judges(t, c, total, advice.Verdict{Code: advice.OtherGroups, Groups: pair})
	}
}

func TestPrintedGrossPriceCountsOnlyIfAGroszOff(t *testing.T) {
	tr, water, _ := tarifftest.Sample()
	water.PrintedGross[tariff.PerM3] = prices("4.33", "5.42", "6.47") // for 4.32, 5.40 and 6.48
	const use = "water=W1&m3=100&period="
	judges(t, caseOf(t, tr, use+"1"), "433.00", advice.Verdict{Code: advice.VATFromGross})
	judges(t, caseOf(t, tr, use+"2"), "542.00", unexplained)
	judges(t, caseOf(t, tr, use+"3"), "647.00", advice.Verdict{Code: advice.VATFromGross})
}

// Less the subsidy, the prices are 3.97 and 4.97, printed as 4.29 and 5.37.
func TestGrossPriceAfterASubsidy(t *testing.T) {
	tr, water, _ := tarifftest.Sample()
	water.Blocks[0].PerM3, water.Prices[tariff.PerMonth] = prices("4.03", "5.03", "6"), prices("10")
	tr.Subsidies = []tariff.Subsidy{subsidy("2024-01-01", "2025-12-31", "0.06")}
	const dated, fromGross = "water=W1&sewage=S1&m3=300&from=2024-12-22&to=2025-01-20", advice.VATFromGross
	// 100 × 4.29 + 200 × 5.37 + 10.80 + 300 × 10.80
	judges(t, caseOf(t, tr, dated), "4753.80", advice.Verdict{Code: fromGross})
	// 100 × 4.35 + 100 × 5.48 + 100 × 5.41 + 10.80 + 300 × 10.80
	tr.Subsidies[0].Span.From, water.Blocks[0].PerM3 = day("2025-01-11"), prices("4.03", "5.07", "6")
	judges(t, caseOf(t, tr, dated), "4774.80", advice.Verdict{Code: fromGross})
}

func TestSubsidyLowersOnlyItsOwnServicesGrossPrice(t *testing.T) {
	tr, water, sewage := tarifftest.Sample()
	water.Blocks[0].PerM3, sewage.Blocks[0].PerM3 = prices("4.03"), prices("5.07")
	tr.Subsidies = []tariff.Subsidy{subsidy("2024-01-01", "2024-12-31", "0.06")}
	tr.Subsidies[0].Service = tariff.Sewage
	judges(t, caseOf(t, tr, "water=W1&sewage=S1&m3=100&period=1"), "976.00", advice.Verdict{Code: advice.VATFromGross}) // 4.35 and 5.41
}
