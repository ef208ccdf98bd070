package billtest

import (
	"testing"

	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
	"taryfy/wasm/wire"
)

const surchargeResult = "surcharge-result"

func surcharge(t *testing.T, tr *tariff.Tariff) *form {
	t.Helper()
	return openForm(t, "surcharge", "en", wire.Tariff(tr)).load(nil)
}

func TestSurchargeByBands(t *testing.T) {
	f := surcharge(t, linkedTariffs(t, repository)["szczecinek-2023"]).says(surchargeResult, "Give the volume")
	if len(f.Errors) > 0 {
		t.Errorf("an empty form has errors: %v", f.Errors)
	}
	f.edit("m3=100&value-chzt=1000").says(surchargeResult, "COD: 1000 mg/l is within the limit", "To pay 0.00 zł")
	f.edit("value-chzt=1600&value-fosfor=15").says(surchargeResult, "sets the rate: II", "100 m³ × 4.78 zł") // today is in period 2
	f.edit("period=1").says(surchargeResult, "100 m³ × 4.70 zł 470.00 zł", "To pay 507.60 zł", "about 8 May 2023")
	f.edit("value-ph=6,4").says(surchargeResult, "sets the rate: IV", "1410.00 zł")
	f.edit("value-nikiel=1").refuses("value-nikiel").says(surchargeResult, "Band IV starts below the limit").omits(surchargeResult, "To pay")
	f.edit("value-nikiel=&m3=x").refuses("m3").omits(surchargeResult, "To pay")
}

func TestSurchargeByPercent(t *testing.T) {
	surcharge(t, linkedTariffs(t, repository)["pionki-2018"]).holds("sewage=S3").edit("m3=100&exceedance=12,5; 20").
		says(surchargeResult, "from 6.04 zł to 7.248 zł", "724.80 zł", "To pay 782.78 zł", "archived")
}

func TestSurchargeOfAReplacedTariffSaysSo(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	tr.Surcharge, tr.Gross = &tariff.Surcharge{Percent: true}, true
	tarifftest.Chain(tr, tarifftest.New("next", "2025-01-01", tarifftest.Group("S1", "20")))
	const edits, replaced = "m3=10&exceedance=8", "no longer applies"
	surcharge(t, tr).edit(edits).says(surchargeResult, "To pay 108.00 zł of which VAT at 8% 8.00 zł", replaced)

	tr.Gminas = append(tr.Gminas, tariff.Gmina{Name: "Dolna"})
	surcharge(t, tr).edit(edits).says(surchargeResult, "1 March 2025").omits(surchargeResult, replaced)
}

// The utility's own example: 500 mg/l too much in 100 m³ is 50 kg, which costs 132.00.
func TestSurchargeByLoad(t *testing.T) {
	tr := linkedTariffs(t, fieldSite)["czestochowa-2017"]
	f := surcharge(t, tr).edit("m3=100&value-chzt=1200").says(surchargeResult, "within the limit", "no surcharge", "To pay 0.00 zł")
	f.edit("value-chzt=1700").says(surchargeResult, "COD 50 kg × 2.64 zł 132.00 zł", "To pay 142.56 zł")
	f.edit("value-rtec=0,1").says(surchargeResult, "132.00 zł Mercury 4 g × 9.61 zł 38.44 zł", "To pay 184.08 zł")

	tr.Surcharge.Combine = tariff.Highest
	surcharge(t, tr).edit("m3=100&value-chzt=1700&value-rtec=0,1").says(surchargeResult, "38.44 zł is not due", "To pay 142.56 zł").omits(surchargeResult, "4 g ×")
}
