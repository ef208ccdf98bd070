package engine_test

import (
	"testing"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

func succeed(old *tariff.Tariff, id, start string, groups ...tariff.Group) *tariff.Tariff {
	next := newTariff(id, start, groups...)
	old.Gminas[0].Next = tariff.InGmina{Tariff: next}
	return next
}

// april has 10 days before a handover on the 11th, and 20 from it.
const april = "water=W1&from=2024-04-01&to=2024-04-30&m3=30"

func TestBillAcrossAHandover(t *testing.T) {
	old, _, _ := sample()
	next := succeed(old, "next", "2024-04-11", group("W1", "7"), group("S1", "10"))
	billFor(t, old, april+"&sewage=S1").hasLines("W1 per_m3 10 × 4 = 40.00", "W1 per_m3 20 × 7 = 140.00", "S1 per_m3 30 × 10 = 300.00").
		hasNotes("handover day 2024-04-11 tariff next groups W1, S1", "shared_by_days")
	billFor(t, old, "water=W1&on=2024-04-10&m3=1").hasLines("W1 per_m3 1 × 4 = 4.00").hasNotes()
	if b := billFor(t, old, "water=W1&on=2024-04-11&m3=1").hasLines("W1 per_m3 1 × 7 = 7.00"); b.Area.Tariff != next {
		t.Errorf("the bill names tariff %s", b.Area.ID)
	}
	next.Gross, next.StartAssumed = true, true
	billFor(t, old, april).comesTo("169.63", "13.57", "183.20").
		hasNotes("handover day 2024-04-11~ tariff next groups W1", "shared_by_days", "start_assumed start 2024-04-11")
}

func TestLastPricesLastUntilTheSuccessorStarts(t *testing.T) {
	old, _, _ := sample()
	succeed(old, "next", "2027-04-11", group("W1", "7"))
	billFor(t, old, "water=W1&from=2027-04-01&to=2027-04-30&m3=30").hasLines("W1 per_m3 10 × 6 = 60.00", "W1 per_m3 20 × 7 = 140.00").
		hasNotes("handover day 2027-04-11 tariff next groups W1", "shared_by_days", "lapsed end 2026-12-31")
}

func TestFindingTheNewGroup(t *testing.T) {
	const asked = "next-water: next_group_needed day 2024-04-11 tariff next service water groups W1, W2"
	for name, c := range map[string]struct {
		change func(old, first, second *tariff.Group)
		want   string // the new group, or "" where the customer is asked
	}{
		"an equal id is not enough": {func(_, _, _ *tariff.Group) {}, ""},
		"by name":                   {func(old, _, second *tariff.Group) { second.Name = old.Name }, "W2"},
		"the id breaks a tie":       {func(old, first, second *tariff.Group) { first.Name, second.Name = old.Name, old.Name }, "W1"},
		"continues beats the name":  {func(old, first, second *tariff.Group) { first.Name, second.Continues = old.Name, []string{"w1"} }, "W2"},
		"by traits": {func(old, _, second *tariff.Group) {
			old.Customers, second.Customers = []string{"farm"}, []string{"farm"}
		}, "W2"},
		"a name with other traits": {func(old, first, _ *tariff.Group) {
			first.Name, old.Invoice, first.Invoice = old.Name, tariff.Paper, tariff.Electronic
		}, ""},
		"the only group in the gmina": {func(_, first, _ *tariff.Group) { first.Gminas = []int{1} }, "W2"},
	} {
		t.Run(name, func(t *testing.T) {
			old, water, _ := sample()
			water.Name.PL = "Domy"
			next := succeed(old, "next", "2024-04-11", group("W1", "7"), group("W2", "9"))
			c.change(water, &next.Groups[tariff.Water][0], &next.Groups[tariff.Water][1])
			if c.want == "" {
				refused(t, old, april, asked)
			} else {
				billFor(t, old, april).hasNotes("handover day 2024-04-11 tariff next groups "+c.want, "shared_by_days")
			}
			billFor(t, old, april+"&next-water=W2").hasLines("W1 per_m3 10 × 4 = 40.00", "W2 per_m3 20 × 9 = 180.00")
			refused(t, old, april+"&next-water=W9", asked)
		})
	}
}

func TestChosenGroupServesOneHandover(t *testing.T) {
	old, _, _ := sample()
	middle := succeed(old, "middle", "2024-04-11", group("W1", "5"), group("W2", "6"))
	last := succeed(middle, "last", "2024-04-21", group("W2", "7"), group("W3", "8"))
	last.Groups[tariff.Water][0].Name.PL = "Inna grupa"
	billFor(t, old, april+"&next-water=W2").hasLines("W1 per_m3 10 × 4 = 40.00", "W1 per_m3 10 × 5 = 50.00", "W2 per_m3 10 × 7 = 70.00")

	middle.Groups[tariff.Water][0].Name.PL = "Inna grupa"
	refused(t, old, april+"&next-water=W2", "next-water: next_group_needed day 2024-04-21 tariff last service water groups W2, W3")
	billFor(t, old, april+"&next-water=W2, W3").hasLines("W1 per_m3 10 × 4 = 40.00", "W2 per_m3 10 × 6 = 60.00", "W3 per_m3 10 × 8 = 80.00")
}

func TestMereNumberIsNoMatchAmongOtherGroups(t *testing.T) {
	old, water, _ := sample()
	next := succeed(old, "next", "2024-04-11", group("W1", "5"), group("W2", "6"))
	water.Name.PL, next.Groups[tariff.Water][0].Name.PL = "Grupa 1", "Grupa 1"
	refused(t, old, april, "next-water: next_group_needed day 2024-04-11 tariff next service water groups W1, W2")
}

func TestSuccessorWithoutTheService(t *testing.T) {
	old, _, _ := sample()
	succeed(old, "next", "2024-04-11", group("W1", "7"))
	refused(t, old, april+"&sewage=S1", "sewage: service_absent service sewage tariff next")
}

func TestSubsidyAndNormEndWithTheirTariff(t *testing.T) {
	old, water, _ := sample()
	next := succeed(old, "next", "2024-04-11", group("W1", "7"))
	water.Norm, next.Groups[tariff.Water][0].Norm = decimal.NewNullDecimal(amount("3")), decimal.NewNullDecimal(amount("6"))
	addSubsidy(old, tariff.PerM3, "1", civil.Span{From: old.Start})
	billFor(t, old, "water=W1&from=2024-04-01&to=2024-04-30&persons=1").hasLines(
		"W1 per_m3 1 × 4 = 4.00", "W1 per_m3 4 × 7 = 28.00", "W1 per_m3 1 × -1 = -1.00")
	billFor(t, old, april).hasNotes("handover day 2024-04-11 tariff next groups W1", "subsidy_cut day 2024-04-11", "shared_by_days")
}

func TestEqualFigureWithAnotherMeaningSplitsALine(t *testing.T) {
	old, water, _ := sample()
	next := succeed(old, "next", "2024-04-11", group("W1", "4"))
	later := &next.Groups[tariff.Water][0]

	next.Gross = true
	billFor(t, old, april).comesTo("114.07", "9.13", "123.20") // 40 net and 80 gross

	next.Gross, water.Prices[tariff.PerBill], later.Prices[tariff.PerBill], later.BillingMonths = false, prices("6"), prices("6"), 2
	billFor(t, old, april).hasLines("W1 per_m3 30 × 4 = 120.00", "W1 per_bill 0.333 × 6 = 2.00", "W1 per_bill 0.333 × 6 = 2.00")

	water.Prices[tariff.PerBill], later.Prices[tariff.PerBill] = nil, nil
	water.Blocks = twoBlocks("15", prices("4"), prices("6"))
	later.Blocks, later.BlocksPerPerson = water.Blocks, true
	billFor(t, old, april+"&persons=2").hasLines("W1 per_m3 5 × 4 = 20.00", "W1 per_m3 5 × 6 = 30.00", "W1 per_m3 20 × 4 = 80.00")
}
