package engine_test

import (
	"testing"

	"github.com/shopspring/decimal"

	"taryfy/wasm/tariff"
)

func (b bill) uses(water, sewage string) bill {
	b.t.Helper()
	return b.same([]string{b.Use.Volumes[tariff.Water].String(), b.Use.Volumes[tariff.Sewage].String()}, []string{water, sewage})
}

func TestSewageFollowsWater(t *testing.T) {
	tr, _, _ := sample()
	billFor(t, tr, "water=W1&sewage=S1&period=1&m3=12,5 m³").uses("12.5", "12.5")
	billFor(t, tr, "water=w1&sewage=s1&period=1&reading-from=1 230,5&reading-to=1243").uses("12.5", "12.5")
	billFor(t, tr, "water=W1&sewage=S1&period=1&m3=12&garden-m3=5").uses("12", "7")
	billFor(t, tr, "water=W1&sewage=S1&period=1&m3=12&garden-m3=12").uses("12", "0")
	billFor(t, tr, "water=W1&sewage=S1&period=1&m3=12&garden-m3=5&sewage-m3=20").uses("12", "20")
	billFor(t, tr, "sewage=S1&period=1&m3=12").uses("0", "12")
	billFor(t, tr, "sewage=S1&period=1&sewage-m3=8&persons=3").uses("0", "8").hasNotes()
}

func TestGardenPrice(t *testing.T) {
	tr, water, _ := sample()
	water.Prices[tariff.Garden] = prices("4.5")
	billFor(t, tr, "water=W1&sewage=S1&period=1&m3=12&garden-m3=5").hasLines(
		"W1 per_m3 7 × 4 = 28.00", "W1 garden_per_m3 5 × 4.5 = 22.50", "S1 per_m3 7 × 10 = 70.00")
}

func TestUseFromPersonsAlwaysNamesItsSource(t *testing.T) {
	tr, water, sewage := sample()
	const family = "water=W1&period=1&months=2&persons=3"
	billFor(t, tr, family).uses("18", "0").hasNotes("typical_use persons 3 each 3 months 2 m3 18")
	billFor(t, tr, family+"&norm=5").uses("25.2", "0").hasNotes("norm persons 3 each 4.2 months 2 m3 25.2")
	billFor(t, tr, family+"&norm=5&sewage=S1").uses("32.4", "32.4").hasNotes("norm persons 3 each 5.4 months 2 m3 32.4")

	water.Metering = []string{tariff.Norms}
	billFor(t, tr, family).uses("14.4", "0").hasNotes("norm_assumed persons 3 each 2.4 months 2 m3 14.4")
	billFor(t, tr, family+"&m3=5").uses("5", "0").hasNotes("metered_on_norms group W1")

	sewage.Norm = decimal.NewNullDecimal(amount("2"))
	billFor(t, tr, family+"&sewage=S1").uses("12", "12").hasNotes("own_norm persons 3 each 2 months 2 m3 12")
	billFor(t, tr, family+"&sewage=S1&norm=1").uses("5.4", "5.4").hasNotes("norm_not_own persons 3 each 0.9 months 2 m3 5.4")
}

func TestImplausibleUseIsPricedWithANote(t *testing.T) {
	tr, water, _ := sample()
	water.Customers = []string{tariff.Household, "housing"}
	billFor(t, tr, "water=W1&period=1&months=2&m3=300").hasNotes()
	billFor(t, tr, "water=W1&period=1&months=2&m3=301").hasNotes("high_use")
	water.Customers = []string{tariff.Business}
	billFor(t, tr, "water=W1&period=1&months=2&m3=301").hasNotes()
}

func TestFaultyMeter(t *testing.T) {
	tr, _, _ := sample()
	const fault = "water=W1&sewage=S1&period=1&months=2&m3=31&faulty="
	billFor(t, tr, fault+"quarter").uses("20.667", "20.667").hasNotes("faulty_quarter earlier 31 months 2 m3 20.667").comesTo("289.34", "23.15", "312.49")
	billFor(t, tr, fault+"same-period").uses("31", "31").hasNotes("faulty_same-period earlier 31 months 2 m3 31")
	billFor(t, tr, fault+"year").uses("5.167", "5.167").hasNotes("faulty_year earlier 31 months 2 m3 5.167")
}

func TestCustomerWithNoMeterInAMeteredGroup(t *testing.T) {
	tr, water, _ := sample()
	water.Metering = []string{tariff.MainMeter}
	const family = "water=W1&period=1&persons=3"
	billFor(t, tr, family+"&norm=2").hasNotes("norm_on_metered group W1", "norm persons 3 each 1.5 months 1 m3 4.5")
	billFor(t, tr, family+"&norm=2&metering=norms").hasNotes("norm persons 3 each 1.5 months 1 m3 4.5")
	billFor(t, tr, family+"&metering=norms").hasNotes("norm_assumed persons 3 each 2.4 months 1 m3 7.2")
	water.Norm = decimal.NewNullDecimal(amount("2"))
	billFor(t, tr, family).uses("9", "0")
	billFor(t, tr, family+"&metering=norms").uses("6", "0")
}
