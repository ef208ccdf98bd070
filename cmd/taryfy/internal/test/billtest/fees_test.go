package billtest

import "testing"

// In Sośno water is 4.00 net and a tank's sewage 3.65.
func TestHouseholdPricesItsWaterAndItsTank(t *testing.T) {
	sosno := linkedTariffs(t, fieldSite)["sosno-2024"]
	f := estimator(t, sosno, "").edit("services=water&m3=9&fee-dowoz=7,5").costs("68.45").says("bill", "7.5 m³ × 3.65 zł 27.38 zł")
	same(t, []string{f.Address["fee"]}, "dowoz=7,5")
	f.load(f.Link).costs("68.45").holds("fee-dowoz=7,5&fee=")
	for _, slip := range []string{"dużo", "-1", "7;5", "7,x"} {
		f.edit("fee-dowoz="+slip).refuses("fee-dowoz", "total")
	}
	f.edit("fee-dowoz=").costs("38.88")
}

func TestFeeIsPricedWithNoGroup(t *testing.T) {
	sosno := linkedTariffs(t, fieldSite)["sosno-2024"]
	estimator(t, sosno, "m3=9").edit("services=neither").refuses("fee-dowoz", "total").edit("fee-dowoz=7.5").costs("29.57")
	f := estimator(t, sosno, "water=W1&m3=9").edit("fee-dowoz=7.5&water=").costs("29.57").holds("services=neither")
	f.edit("fee-dowoz=&fee-dowoz=10").costs("39.42").load(f.Link).costs("39.42").edit("water=W1&m3=9").costs("78.30")
	estimator(t, sosno, "fee=dowoz").refuses("fee-dowoz", "total").edit("fee-dowoz=0&services=water&m3=9").costs("38.88")
}
