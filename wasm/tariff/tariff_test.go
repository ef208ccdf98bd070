package tariff

import (
	"testing"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
)

func TestVATFallsBackOnTheStatute(t *testing.T) {
	tariff := Tariff{VAT: []VATRate{{civil.Of(2025, 1, 1), decimal.New(5, 0)}, {civil.Of(2026, 1, 1), decimal.New(23, 0)}}}
	for day, want := range map[civil.Date]int64{civil.Of(2024, 12, 31): 8, civil.Of(2025, 1, 1): 5, civil.Of(2030, 1, 1): 23} {
		if got := tariff.VATOn(day); got.IntPart() != want {
			t.Errorf("%s: got %s%%, want %d%%", day, got, want)
		}
	}
}

func TestStatutoryNorms(t *testing.T) {
	for i, want := range [NormCount][2]string{{"0.9", "0.9"}, {"1.5", "1.8"}, {"2.1", "2.7"}, {"2.4", "3"}, {"4.2", "5.4"}} {
		if got := [2]string{StatutoryNorm(i+1, false).String(), StatutoryNorm(i+1, true).String()}; got != want {
			t.Errorf("norm %d: got %v, want %v", i+1, got, want)
		}
	}
}

func TestWhatATERYTCodeImplies(t *testing.T) {
	for code, want := range map[string][2]string{
		"0201011": {"dolnośląskie", "urban"}, "1425082": {"mazowieckie", "rural"}, "3215043": {"zachodniopomorskie", "mixed"},
		"2002094": {"podlaskie", ""}, "0301011": {"", "urban"}, "3401011": {"", "urban"}, "0001011": {"", "urban"}, "": {},
	} {
		gmina := Gmina{TERYT: code}
		if got := [2]string{gmina.Voivodeship(), gmina.Kind()}; got != want {
			t.Errorf("%q: got %q, want %q", code, got, want)
		}
	}
}

func TestSeasonMayCrossTheNewYear(t *testing.T) {
	winter := Season{From: 1101, To: 331}
	for day, want := range map[YearDay]bool{1031: false, 1101: true, 101: true, 331: true, 401: false} {
		if winter.Contains(day) != want {
			t.Errorf("day %d: want %t", day, want)
		}
	}
}

func TestSewageIsBilledAsOftenAsWaterUnlessStated(t *testing.T) {
	for _, c := range []struct {
		pair Pair
		want int
	}{{Pair{{BillingMonths: 6}, {}}, 6}, {Pair{{BillingMonths: 6}, {BillingMonths: 2}}, 2}, {Pair{nil, {}}, 1}} {
		if got := c.pair.BillingMonths(Sewage); got != c.want {
			t.Errorf("got %d months, want %d", got, c.want)
		}
	}
}

func TestVariesByGmina(t *testing.T) {
	two := func() []Gmina { return make([]Gmina, 2) }
	plain, subsidised := &Tariff{Gminas: two()}, &Tariff{Gminas: two(), Subsidies: []Subsidy{{Gminas: []int{1}}}}
	followedBy := func(first, second *Tariff) *Tariff {
		return &Tariff{Gminas: []Gmina{{Next: InGmina{first, 0}}, {Next: InGmina{second, 1}}}}
	}
	for name, c := range map[string]struct {
		tariff *Tariff
		want   bool
	}{
		"nothing differs":         {followedBy(plain, plain), false},
		"a subsidy":               {subsidised, true},
		"a group":                 {&Tariff{Gminas: two(), Groups: [2][]Group{Sewage: {{Gminas: []int{0}}}}}, true},
		"a successor in one":      {followedBy(nil, plain), true},
		"a successor that varies": {followedBy(subsidised, subsidised), true},
	} {
		if c.tariff.VariesByGmina() != c.want {
			t.Errorf("%s: want %t", name, c.want)
		}
	}
}

func TestTextFallsBackOnPolish(t *testing.T) {
	both, polish := Text{"woda", "water"}, Text{PL: "woda"}
	if got := [3]string{both.In("en"), both.In("pl"), polish.In("en")}; got != [3]string{"water", "woda", "woda"} {
		t.Errorf("got %q", got)
	}
}

func TestPageOfAPrice(t *testing.T) {
	var group Group
	group.Pages[PerM3], group.Pages[PerMonth] = []int{4}, []int{5, 6}
	for _, test := range []struct {
		charge       Charge
		period, want int
	}{
		{PerM3, 1, 4}, {PerM3, 3, 4}, {PerBill, 1, 0},
		{PerMonth, 0, 0}, {PerMonth, 1, 5}, {PerMonth, 2, 6}, {PerMonth, 3, 0},
	} {
		if got := group.Page(test.charge, test.period); got != test.want {
			t.Errorf("%s in period %d is on page %d, want %d", test.charge, test.period, got, test.want)
		}
	}
}

func TestBandsOfATariffWithAndWithoutASurcharge(t *testing.T) {
	with := Tariff{Surcharge: &Surcharge{Bands: []Band{{Name: "I"}}}}
	if without := new(Tariff); len(with.Bands()) != 1 || without.Bands() != nil {
		t.Errorf("got %v and %v", with.Bands(), without.Bands())
	}
}

// Where both groups' charges cover both services, the water group's is the one due.
func TestOneStandingChargeForBothServices(t *testing.T) {
	for shared, want := range map[[2]bool][2]bool{
		{false, false}: {true, true}, {true, false}: {true, false}, {false, true}: {false, true}, {true, true}: {true, false},
	} {
		var pair Pair
		for service := range pair {
			pair[service] = &Group{SharedStanding: shared[service], Prices: [Charges]Price{PerMonth: make(Price, 1)}}
		}
		if got := [2]bool{pair.PaysStanding(Water), pair.PaysStanding(Sewage)}; got != want {
			t.Errorf("shared %v: got %v, want %v", shared, got, want)
		}
	}
}
