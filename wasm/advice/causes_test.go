package advice_test

import (
	"testing"

	"taryfy/wasm/advice"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

func TestLikelyCauses(t *testing.T) {
	tr, water, sewage := tarifftest.Sample()
	water.Prices[tariff.PerMonth] = prices("2.50")
	tr.Fees = []tariff.Fee{{ID: "dowoz", Unit: tariff.Text{PL: "m³"}, Amount: prices("3")}, {ID: "proba", Amount: prices("75")}}
	// 20 × 4 + 2 × 2.50 + 15 × 10 is 235.00 net.
	c := caseOf(t, tr, "water=W1&sewage=S1&m3=20&garden-m3=5&from=2024-03-01&to=2024-04-30")
	for total, want := range map[string]advice.Verdict{
		"235.00": {Code: advice.NetAmount},
		"307.80": {Code: advice.NoGarden},
		"251.10": {Code: advice.OtherMonths, Count: 1},
		"280.80": {Code: advice.OtherMonths, Count: 12},
		"334.80": {Code: advice.WithFee, Fee: &tr.Fees[1]},
		"91.80":  {Code: advice.OneService, Groups: tariff.Pair{water}},
		"162.00": {Code: advice.OneService, Groups: tariff.Pair{nil, sewage}},
		"268.92": {Code: advice.OtherUse, Count: 21},
		"27.00":  {Code: advice.OtherUse, Count: 5},
		"0":      unexplained,
		"260.00": unexplained,
	} {
		judges(t, c, total, want)
	}
}

func TestOwnDoubtsAreNamedFirst(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	judges(t, caseOf(t, tr, "water=W1&persons=3&period=3"), "99", advice.Verdict{Code: advice.UseEstimated})
	judges(t, caseOf(t, tr, "water=W1&m3=10&on=2027-01-01"), "99", advice.Verdict{Code: advice.Lapsed})
	judges(t, caseOf(t, tr, "water=W1&m3=10&on=2026-12-31"), "99", unexplained)
}

// Between 43.20 and 54.00 lies a bill over New Year 2025.
func TestChangeThatTheBillMayHaveSpanned(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	spans, assumed := advice.Verdict{Code: advice.SpansChange, Day: day("2025-01-01")}, advice.Verdict{Code: advice.ChangeDayAssumed, Day: day("2025-01-01")}
	for when, want := range map[string][2]advice.Verdict{ // with the start known, and assumed
		"on=2025-01-01":                 {spans, spans},
		"on=2026-01-31":                 {spans, spans},
		"on=2026-02-01":                 {unexplained, unexplained},
		"on=2024-12-01":                 {spans, spans},
		"on=2024-11-30":                 {unexplained, unexplained},
		"from=2024-11-01&to=2024-12-01": {unexplained, assumed},
		"from=2024-11-01&to=2024-11-30": {unexplained, unexplained},
		"from=2025-01-31&to=2025-02-28": {unexplained, assumed},
		"from=2025-02-01&to=2025-02-28": {unexplained, unexplained},
	} {
		for i, verdict := range want {
			tr.StartAssumed = i == 1
			judges(t, caseOf(t, tr, "water=W1&m3=10&"+when), "50.01", verdict)
		}
	}
}

// Each end is widened by a grosz for every two lines. Where the price stays level, VAT
// by line on the split bill is a grosz more.
func TestLawfulRange(t *testing.T) {
	const dated = "water=W1&m3=10&from=2024-12-22&to=2025-01-20"
	for name, c := range map[string]struct {
		change      func(tr *tariff.Tariff)
		query, want string
	}{
		"no change leaves no room":              {nil, tenM3, "43.20 43.20"},
		"all at 4 or at 5, and a grosz":         {nil, dated, "43.19 54.01"},
		"a reading leaves the grosz":            {nil, dated + "&m3-before=7", "46.43 46.45"},
		"sewage falls on the same days":         {nil, dated + "&sewage=S1", "151.18 151.23"},
		"unless it has a meter":                 {nil, dated + "&sewage=S1&sewage-m3=10", "140.38 162.02"},
		"or the garden has":                     {nil, dated + "&sewage=S1&garden-m3=5&m3-before=7", "95.02 100.46"},
		"a tank is emptied on any day":          {nil, dated + "&m3-before=7&fee=dowoz=5,proba", "170.61 176.07"},
		"a subsidy that cancels the rise":       {func(tr *tariff.Tariff) { tr.Subsidies = []tariff.Subsidy{subsidy("2025-01-01", "2025-12-31", "1")} }, dated, "43.18 43.23"},
		"a second change after the one read at": {func(tr *tariff.Tariff) { tr.Subsidies = []tariff.Subsidy{subsidy("2025-01-20", "2025-12-31", "1")} }, dated + "&m3-before=7", "43.18 46.46"},
	} {
		tr, _, sewage := tarifftest.Sample()
		sewage.Blocks[0].PerM3 = prices("10", "9", "9")
		tr.Fees = []tariff.Fee{{ID: "dowoz", Unit: tariff.Text{PL: "m³"}, Amount: prices("3", "4", "4")}, {ID: "proba", Amount: prices("100", "200", "200")}}
		if c.change != nil {
			c.change(tr)
		}
		priced := caseOf(t, tr, c.query)
		lawful := priced.Lawful()
		if got := number.Money(lawful.Low) + " " + number.Money(lawful.High); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
		if !priced.CheckInvoice(lawful.Low).Lawful() || !priced.CheckInvoice(lawful.High).Lawful() || priced.CheckInvoice(lawful.High.Add(number.FromHundredths(1))).Lawful() {
			t.Errorf("%s: the verdicts do not follow the range", name)
		}
	}
}
