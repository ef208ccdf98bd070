package billtest

import (
	"slices"
	"testing"

	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// fieldSite holds parts of other utilities' tariffs, each with a structure that
// the published ones lack.
const fieldSite = "testdata/field"

func TestFieldCases(t *testing.T) {
	tariffs := readSite(t, fieldSite)
	tariffs.link("makow-2018", "makow-2022")
	tariffs.link("makow-2022", "makow-2024")
	bills := tariffs.checkBills(t, fieldSite+"/bills.json")
	for id := range tariffs {
		if !slices.ContainsFunc(bills, func(bill workedBill) bool { return bill.Tariff == id }) {
			t.Errorf("%s has no bill", id)
		}
	}
}

func TestSubsidisedPricesAreAsTheUtilityPrintsThem(t *testing.T) {
	lesznowola := readSite(t, fieldSite)["lesznowola-2023"]
	for id, want := range map[string][2]string{"W1": {"3.71", "4.01"}, "W2": {"3.97", "4.29"}} {
		group := lesznowola.Group(tariff.Water, id)
		quote := engine.QuoteOn(tariff.InGmina{Tariff: lesznowola}, group, tariff.PerM3, group.Price(tariff.PerM3), lesznowola.Start)
		if got := [2]string{number.Money(quote.NetPays), number.Money(quote.Pays)}; got != want {
			t.Errorf("%s pays %v, want %v", id, got, want)
		}
	}
}
