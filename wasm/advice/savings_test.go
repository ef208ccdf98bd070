package advice_test

import (
	"fmt"
	"testing"

	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

func TestGardenSaving(t *testing.T) {
	const both = "water=W1&sewage=S1&period=1&"
	meterCharge := func(water, _ *tariff.Group) { water.Prices[tariff.MeterPerMonth] = prices("15") }
	for name, c := range map[string]struct {
		change      func(water, sewage *tariff.Group)
		query, want string
	}{
		"sewage at 10.80 is spared":   {nil, both + "m3=20&garden-m3=4", "4 43.20 false"},
		"a quarter is supposed":       {nil, both + "m3=20", "5 54.00 true"},
		"less the meter's 16.20":      {meterCharge, both + "m3=20", "5 37.80 true"},
		"which may outweigh it":       {meterCharge, both + "m3=20&garden-m3=1&extra-meters=1", "1 -5.40 false"},
		"less a higher garden price":  {func(water, _ *tariff.Group) { water.Prices[tariff.Garden] = prices("6") }, both + "m3=20", "5 43.20 true"},
		"nothing without a sewer":     {nil, "water=W1&period=1&m3=20", ""},
		"nor with a sewage meter":     {nil, both + "m3=20&sewage-m3=9", ""},
		"nor on a norm":               {nil, both + "persons=4&norm=4", ""},
		"nor at a tiny use":           {meterCharge, both + "m3=1", ""},
		"nor in a flat":               {func(water, _ *tariff.Group) { water.Metering = []string{"flat"} }, both + "m3=20", ""},
		"nor where it would be a nil": {func(_, sewage *tariff.Group) { sewage.Blocks[0].PerM3 = prices("0") }, both + "m3=20", ""},
	} {
		tr, water, sewage := tarifftest.Sample()
		if c.change != nil {
			c.change(water, sewage)
		}
		got := ""
		if saving, ok := caseOf(t, tr, c.query).Garden(); ok {
			got = fmt.Sprint(saving.M3, " ", number.Money(saving.Amount), " ", saving.Supposed)
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestElectronicInvoiceSaving(t *testing.T) {
	tr := groups("W1 household paper", "W2 household paper", "W3 household electronic", "W4 household electronic",
		"W5 business paper", "W6 farm paper", "W7 farm electronic", "S1", "S2 paper")
	for i, charge := range []struct {
		perMonth string
		months   int
	}{{"9", 1}, {"5", 3}, {"4", 3}, {"7", 1}, {"9", 1}, {"9", 1}, {"10", 1}} {
		group := &tr.Groups[tariff.Water][i]
		group.Prices[tariff.PerMonth], group.BillingMonths = prices(charge.perMonth), charge.months
	}
	for query, want := range map[string]string{
		"water=W1&sewage=S1": "[W4 S1] 2.16",
		"water=W2":           "[W3 ] 3.24",
		"water=W4":           "", // has one already
		"water=W5":           "", // has no twin
		"water=W6":           "", // would pay more
		"water=W1&sewage=S2": "", // sewage would stay on paper
	} {
		got := ""
		if pair, saving, ok := caseOf(t, tr, query+"&m3=10&period=1").ElectronicInvoice(); ok {
			got = fmt.Sprint(pair.IDs(), " ", number.Money(saving))
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", query, got, want)
		}
	}
}

func TestElectronicTwinMustBeForTheSameCustomers(t *testing.T) {
	for _, c := range []struct {
		paper, electronic string
		advised           bool
	}{
		{"Gospodarstwa domowe, faktura papierowa", "GOSPODARSTWO DOMOWE z e-fakturą", true},
		{"Grupa VII", "Grupa VIII (faktura w formie elektronicznej, eBOK)", true},
		{"Szkoły i urzędy", "Urzędy", true},
		{"Urzędy", "Szkoły i urzędy", false},
		{"Wspólnoty mieszkaniowe", "Spółdzielnia mieszkaniowa", false},
		{"Firmy", "Duże firmy", false},
		{"Firmy", "Firmy z Góry", false},
		{"Firmy", "Firmy: bazy", false},
	} {
		tr := groups("W1 paper", "W2 electronic")
		paper, electronic := &tr.Groups[tariff.Water][0], &tr.Groups[tariff.Water][1]
		paper.Name.PL, electronic.Name.PL, paper.Prices[tariff.PerMonth] = c.paper, c.electronic, prices("1")
		if _, _, advised := caseOf(t, tr, "water=W1&m3=1&period=1").ElectronicInvoice(); advised != c.advised {
			t.Errorf("%s and %s: advised is %t", c.paper, c.electronic, advised)
		}
		electronic.OnlyFor.PL = "emeryci"
		if _, _, advised := caseOf(t, tr, "water=W1&m3=1&period=1").ElectronicInvoice(); advised {
			t.Errorf("%s is advised despite its condition", c.electronic)
		}
	}
}
