package browsertest

import (
	"testing"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// The amounts are those of the field cases in package billtest.
func TestTankLoadAndReadingAreTypedIntoThePage(t *testing.T) {
	sitetest.Slow(t)
	tab, site := newTab(t), publish(t, sitetest.Field, sitetest.Day)

	tab.open(site + "taryfy/sosno-2024/")
	tab.answer("services", "water")
	tab.enter("input-m3", "9")
	tab.enter("input-fee-dowoz", "7,5")
	tab.total(zloty("68.45"))
	tab.answer("services", "neither")
	tab.total(zloty("29.57"))

	tab.open(site + "taryfy/stawiski-2020/#water=W1&period=1&m3=11&fee=usluga=2.5")
	tab.total(zloty("293.95"))

	tab.open(site + "taryfy/czestochowa-2017/")
	tab.enter("surcharge-input-m3", "100")
	tab.enter("surcharge-input-value-chzt", "1700")
	tab.sees("#surcharge-result", "132,00", "142,56")

	tab.open(site + "taryfy/makow-2022/#water=W1&from=2024-05-01&to=2024-06-30&m3=20")
	tab.enter("input-invoice-total", "155,96")
	tab.sees("#verdict", "mieści się w dopuszczalnych granicach")
	tab.enter("input-m3-before", "7,5")
	tab.total(zloty("155.96"))
	tab.sees("#verdict", "co do grosza")
}
