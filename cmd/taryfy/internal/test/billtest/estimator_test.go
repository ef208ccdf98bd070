package billtest

import (
	"testing"

	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
	"taryfy/wasm/wire"
)

var billParts = []string{"total", "total-rates", "bill", "advice"}

func TestEstimatorGivesEveryWorkedBill(t *testing.T) {
	for source, file := range map[string]string{repository: "testdata/published-bills.json", fieldSite: fieldSite + "/bills.json"} {
		tariffs := linkedTariffs(t, source)
		for _, want := range readBills(t, file) {
			f := openForm(t, "estimator", "pl", wire.Tariff(tariffs[want.Tariff])).load(want.Flags).costs(want.Total)
			same(t, []string{f.Address["water"], f.Address["sewage"]}, want.Flags["water"], want.Flags["sewage"])
		}
	}
}

// In period 1, Sokoły's households pay 9.74 net for a cubic metre and 12.72 a month.
func sokoly(t *testing.T, address string) *form {
	t.Helper()
	return estimator(t, linkedTariffs(t, repository)["sokoly-2024"], address)
}

func TestBillIsItemised(t *testing.T) {
	address := tarifftest.Typed("water=W1&sewage=S1&m3=20&months=2&period=1")
	f := openForm(t, "estimator", "pl", wire.Tariff(linkedTariffs(t, repository)["sokoly-2024"])).load(address)
	same(t, []string{f.Parts["total"], f.text("total-rates")}, "237,86 zł", "118,93 zł miesięcznie, 1427,16 zł rocznie")
	f.says("bill", "Woda 20 m³ × 2,91 zł 58,20 zł", "2 miesiące × 6,32 zł 12,64 zł", "Ścieki 20 m³ × 6,83 zł 136,60 zł",
		"Razem netto 220,24 zł VAT 8% od 220,24 zł 17,62 zł Do zapłaty 237,86 zł", "Nie znamy dnia")
	f.says("advice", "Od ok. 22 września 2025 r. to samo zużycie kosztuje 241,10 zł, czyli o 3,24 zł więcej")
}

func TestExampleIsShownAsOneUntilUseIsGiven(t *testing.T) {
	f := sokoly(t, "").costs("216.82").says("total-label", "Example").says("bill", "The use is an estimate") // 18 m³
	if f.Address["persons"] != "" {
		t.Errorf("the supposed household is in the address: %v", f.Address)
	}
	f.edit("m3=20").costs("237.86").omits("total-label", "Example").omits("bill", "The use is an estimate")
}

func TestWaysOfGivingUse(t *testing.T) {
	for edits, want := range map[string]string{
		"m3=12,5":    "158.98",
		"m3=12.5":    "158.98",
		"m3=1 234,5": "13013.44",
		"m3=0":       "27.48",
		"m3=99&use=readings&reading-from=1 100,5&reading-to=1113": "158.98",
		"m3=99&use=persons&persons=2":                             "153.71", // 12 m³
		"use=persons&persons=2&use=m3&m3=20":                      "237.86",
		"m3=99&metering=norms&persons=2&norm=5":                   "247.09", // 21.6 m³, and 9.20 a month
		"m3=30&faulty=quarter":                                    "237.86",
		"m3=20&garden-m3=5":                                       "200.98",
		"m3=20&sewage-m3=15":                                      "200.98",
		"m3=20&garden-m3=5&metering=norms&persons=2":              "146.10", // no garden meter without a main one
		"m3=20&period=3&on=2025-10-01":                            "241.10",
		"m3=20&period=3&from=2025-01-01&to=2025-02-28":            "237.86",
	} {
		sokoly(t, "").edit(edits).costs(want)
	}
}

func TestSlipIsToldAtItsFieldAndLeavesNoTotal(t *testing.T) {
	for edits, field := range map[string]string{
		"m3=abc": "m3", "m3=-1": "m3", "m3=99999999": "m3", "m3=20 zł": "m3", "garden-m3=21": "garden-m3", "months=0": "months",
		"use=persons&persons=1,5": "persons", "use=readings&reading-from=5": "reading-to", "use=readings&reading-from=5&reading-to=4": "reading-to",
		"from=2025-02-01": "to", "from=2025-02-01&to=2025-01-01": "to", "on=2020-01-01": "on", "on=?": "on", "water=&sewage=": "water",
	} {
		f := sokoly(t, "m3=20").costs("237.86").edit(edits).refuses(field, billParts...)
		same(t, []string{f.Hidden["after-bill"], f.Hidden["field-"+field]}, "hidden", "")
	}
}

func TestAddressNamesExactlyItsGroups(t *testing.T) {
	sokoly(t, "water=w1&m3=20").costs("76.51").holds("water=W1&sewage=&services=water")
	sokoly(t, "water=W4&sewage=S4&m3=20").costs("229.69").holds("customer=household&metering=flat")
	sokoly(t, "water=W3&sewage=S1&m3=20").costs("238.94").holds("customer=&metering=").says("bill", "rarely share a bill")
	sokoly(t, "water=W9&sewage=S1&m3=20").refuses("water", billParts...).edit("water=W1").costs("237.86")
}

func TestSlipInAnAddressDoesNotLockTheForm(t *testing.T) {
	sokoly(t, "gmina=nigdzie").refuses("gmina", billParts...).edit("m3=20").costs("237.86")
	sokoly(t, "fee=zadna").refuses("fee", billParts...).edit("m3=20").costs("237.86")
	estimator(t, linkedTariffs(t, fieldSite)["warszawa-2025"], "water=W1&sewage=S1").refuses("sewage").edit("m3=30").costs("176.90")
}

func TestPricesFollowTheDayButALinkDoesNot(t *testing.T) {
	f := sokoly(t, "m3=20").costs("237.86")
	address, link := f.Address, f.Link
	f.today = tarifftest.Day("2025-09-22")
	f.load(address).costs("241.10").load(link).costs("237.86")
	f.today = tarifftest.Day("2027-09-22")
	f.load(address).costs("244.77").says("bill", "The term of this tariff ended on about 21 September 2027")
	f.today = tarifftest.Day("2024-01-01")
	f.load(address).costs("237.86").says("bill", "does not apply yet")
}

func TestOldTariffIsNotShownAsCurrent(t *testing.T) {
	pionki := estimator(t, linkedTariffs(t, repository)["pionki-2018"], "m3=10").costs("84.35")
	pionki.says("total-label", "archived").omits("advice", "no later change")
	pionki.edit("fee=przylacze-wodociagowe").costs("182.75").says("total-rates", "28.12 zł a month")
	estimator(t, linkedTariffs(t, fieldSite)["makow-2022"], "m3=10").costs("73.12").
		says("bill", "a new one replaced it on 6 June 2024").says("advice", "From 6 June 2024 the same use costs 80.89 zł, which is 7.77 zł more")
}

func TestAnAnswerThatIsAssumedIsTold(t *testing.T) {
	tariffs := linkedTariffs(t, fieldSite)
	estimator(t, tariffs["jastrzebie-2019"], "").edit("m3=7,25").costs("101.76").says("bill", "we assume: “What kind of invoice do you get? An e-invoice”")
	estimator(t, tariffs["wielopole-2021"], "").edit("persons=1").costs("21.35").says("bill", "we assume: “Do you have a water meter? No”")
	sokoly(t, "m3=20").omits("bill", "we assume:").omits("bill", "No group")
}

// A year is 365 days of the same daily use, and twelve standing charges.
func TestYearOfADatedBillGoesByDays(t *testing.T) {
	// (121.667 × 2.91 + 121.667 × 6.83 + 12 × 12.72) × 1.08, though one bill counts a month and the other two.
	sokoly(t, "m3=15&from=2024-10-01&to=2024-11-14").says("total-rates", "1444.69 zł a year")
	sokoly(t, "m3=16&from=2024-10-01&to=2024-11-17").says("total-rates", "1444.69 zł a year")
	sokoly(t, "reading-from=100&reading-to=220").says("bill", "The readings have no dates, so we take them to be 2 months apart")
}

func TestSavingsAreOffered(t *testing.T) {
	tariffs := linkedTariffs(t, fieldSite)
	estimator(t, tariffs["wolka-2024"], "m3=8").says("advice", "With an e-invoice this bill would be 0.44 zł lower. You would be in W2: Odbiorcy z e-fakturą")
	// 9.5 × (4.60 − 0.33) with VAT.
	estimator(t, tariffs["lukow-2022"], "m3=22&garden-m3=9.5").says("advice", "takes 43.80 zł off").says("bill", "22 m³ − 9.5 m³ = 12.5 m³")
}

func TestGardenMeterBringsItsCharge(t *testing.T) {
	f := estimator(t, linkedTariffs(t, fieldSite)["przyszowice-2018"], "m3=10").costs("95.47")
	f.edit("garden-m3=2").holds("extra-meters=1").costs("101.79")
	f.edit("extra-meters=0").costs("95.47").says("bill", "This bill leaves that out")
}

func TestGminaPicksItsGroups(t *testing.T) {
	ekowod := linkedTariffs(t, fieldSite)["ekowod-2021"]
	estimator(t, ekowod, "m3=11").costs("92.13").edit("gmina=" + ekowod.Gminas[2].Slug).costs("123.26")

	own := tarifftest.Group("W2", "5")
	own.Gminas = []int{1}
	tr := tarifftest.New("t", "2025-01-01", tarifftest.Group("W1", "4"), own)
	tr.Gminas = append(tr.Gminas, tariff.Gmina{Name: "Dolna", Slug: "dolna"})
	estimator(t, tr, "m3=10").costs("43.20").edit("gmina=dolna").costs("54.00")
}

func TestInvoiceVerdicts(t *testing.T) {
	f := openForm(t, "invoice", "en", wire.Tariff(linkedTariffs(t, repository)["sokoly-2024"]))
	f.load(tarifftest.Typed("invoice-total=237,86")).says("verdict", "First enter").edit("m3=20")
	for total, want := range map[string]string{
		"237,86 zł": "It agrees to the grosz",
		"237,88":    "The difference of 0.02 zł arises when the bill is worked from rounded gross prices", // 20 × 10.52 + 2 × 13.74
		"241,10":    "matches price period 2 (from about 22 September 2025)",
		"229,69":    "matches another group: W4: Flats and units in apartment buildings, with their own meter; S4",
		"300":       "62.14 zł higher than our estimate. That need not be a mistake",
		"200":       "37.86 zł lower",
	} {
		f.edit("invoice-total="+total).says("verdict", want)
	}
	f.edit("invoice-total=dużo").refuses("invoice-total").omits("verdict", "estimate")
	f.edit("invoice-total=237,86&m3=x").omits("verdict", "agrees")
}
