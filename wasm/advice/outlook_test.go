package advice_test

import (
	"fmt"
	"slices"
	"testing"

	"taryfy/wasm/advice"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

var day, prices = tarifftest.Day, tarifftest.Prices

func caseOf(t *testing.T, tr *tariff.Tariff, query string) *advice.Case {
	t.Helper()
	reader := engine.FieldReader{Fields: tarifftest.Typed(query)}
	request := reader.Request()
	bill, err := engine.Price(tr, request)
	if err != nil || reader.Problems != nil {
		t.Fatal(query, err, reader.Problems)
	}
	return &advice.Case{Tariff: tr, Request: request, Bill: bill}
}

func foresees(t *testing.T, tr *tariff.Tariff, query string, want ...string) {
	t.Helper()
	var got []string
	for _, forecast := range caseOf(t, tr, query).Outlook() {
		text := fmt.Sprint(forecast.Day, " ", forecast.Causes)
		if forecast.Total.Valid {
			text += " " + number.Money(forecast.Total.Decimal) + " " + number.Money(forecast.Difference)
		}
		got = append(got, text)
	}
	if !slices.Equal(got, want) {
		t.Errorf("%s:\n got %q\nwant %q", query, got, want)
	}
}

func subsidy(from, to, perM3 string) tariff.Subsidy {
	return tariff.Subsidy{Span: civil.Span{From: day(from), To: day(to)}, Amounts: [tariff.StandardCharges]tariff.Price{prices(perM3)}}
}

// At 8% VAT, 10 m³ cost 10.80 for each złoty of the price.
const tenM3 = "water=W1&m3=10&on=2024-03-01"

func TestOutlookFollowsPeriods(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	foresees(t, tr, tenM3, "2025-01-01 [period] 54.00 10.80", "2026-01-01 [period] 64.80 21.60")
	foresees(t, tr, "water=W1&m3=10&period=3")
	foresees(t, tr, "sewage=S1&m3=10&period=1")
}

func TestOutlookNamesEachCauseAndStopsAtThree(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	tr.Subsidies = []tariff.Subsidy{subsidy("2024-01-01", "2024-06-30", "1"), subsidy("2025-01-01", "2025-03-31", "3")}
	foresees(t, tr, tenM3,
		"2024-07-01 [subsidy_ends] 43.20 10.80", "2025-01-01 [period subsidy_starts] 21.60 -10.80", "2025-04-01 [subsidy_ends] 54.00 21.60")
}

func TestOutlookOfADatedBillStartsAfterIt(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	// Half at 4 and half at 5 is 48.60.
	foresees(t, tr, "water=W1&m3=10&from=2024-12-22&to=2025-01-10", "2026-01-01 [period] 64.80 16.20")
}

func TestOutlookLeavesOutOneOffFees(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	tr.Fees = []tariff.Fee{{ID: "proba", Amount: prices("80", "90", "99")}}
	tarifftest.Chain(tr, tarifftest.New("next", "2025-06-01", tarifftest.Group("W1", "7")))
	foresees(t, tr, tenM3+"&fee=proba", "2025-01-01 [period] 54.00 10.80", "2025-06-01 [tariff] 75.60 32.40")
}

func TestOutlookLooksPastASuccessorThatStartsAtTheSamePrice(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	tarifftest.Chain(tr, tarifftest.New("next", "2024-06-01", tarifftest.Group("W1", "4", "9", "9")))
	foresees(t, tr, tenM3, "2025-06-01 [period] 97.20 54.00")
}

func TestOutlookLooksPastManySeasonsThatChangeNothing(t *testing.T) {
	tr, water, _ := tarifftest.Sample()
	water.Blocks[0].PerM3 = prices("4")
	water.Seasons = []tariff.Season{{From: 401, To: 430, Blocks: water.Blocks}, {From: 601, To: 831, Blocks: water.Blocks}}
	tarifftest.Chain(tr, tarifftest.New("next", "2028-01-01", tarifftest.Group("W1", "5")))
	foresees(t, tr, tenM3, "2028-01-01 [tariff] 54.00 10.80")
}

func TestOutlookGivesNoAmountForUnmatchedGroups(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	tarifftest.Chain(tr, tarifftest.New("next", "2024-06-01", tarifftest.Group("W7", "7"), tarifftest.Group("W8", "8")))
	foresees(t, tr, tenM3, "2024-06-01 [tariff]")
}

func TestArchivedTariffHasNoFuture(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	tr.Status, tr.Subsidies = tariff.Archived, []tariff.Subsidy{subsidy("2026-01-01", "2026-12-31", "1")}
	foresees(t, tr, "water=W1&m3=10&period=3")
}

func TestNearestDay(t *testing.T) {
	lapsing, _, _ := tarifftest.Sample()
	archived, _, _ := tarifftest.Sample()
	replaced, _, _ := tarifftest.Sample()
	archived.Status = tariff.Archived
	tarifftest.Chain(replaced, tarifftest.New("next", "2025-06-01"))
	for _, c := range []struct {
		tariff      *tariff.Tariff
		today, want string
	}{
		{lapsing, "2023-05-05", "2024-01-01"}, {lapsing, "2030-05-05", "2030-05-05"},
		{archived, "2030-05-05", "2026-12-31"}, {replaced, "2025-06-01", "2025-05-31"},
	} {
		if got := advice.NearestDay(tariff.InGmina{Tariff: c.tariff}, day(c.today)); got != day(c.want) {
			t.Errorf("on %s: got %s, want %s", c.today, got, c.want)
		}
	}
}

func TestOutlookPassesOverChangesWithinADatedBill(t *testing.T) {
	tr, water, _ := tarifftest.Sample()
	water.Blocks[0].PerM3 = prices("4", "5", "5")
	foresees(t, tr, "water=W1&m3=10&from=2024-12-22&to=2025-01-10")
}

func TestOutlookAndYearCountATanksEmptying(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	tr.Fees = []tariff.Fee{{ID: "dowoz", Unit: tariff.Text{PL: "m³"}, Amount: prices("10", "10", "20")}}
	foresees(t, tr, tenM3+"&fee=dowoz=5", "2025-01-01 [period] 108.00 10.80", "2026-01-01 [period] 172.80 75.60")
	// 73 days are a fifth of a year: 50 m³ at 4 and 25 m³ at 10.
	month, year, ok := caseOf(t, tr, "water=W1&m3=10&fee=dowoz=5&from=2024-03-01&to=2024-05-12").Rates()
	if got := fmt.Sprint(month, year, ok); got != "40.5 486 true" {
		t.Errorf("got %s", got)
	}
	if _, _, ok := caseOf(t, tr, "fee=dowoz=5&period=1").Rates(); ok {
		t.Error("fees alone have a yearly figure")
	}
}
