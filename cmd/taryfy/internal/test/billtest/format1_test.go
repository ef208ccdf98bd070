package billtest

import (
	"testing"
)

// format1Site is frozen: every later version must read it and price it the same.
const format1Site = "../../../testdata/format1"

func TestFormat1Bills(t *testing.T) {
	tariffs := readSite(t, format1Site)
	tariffs.link("przykladowo-2022", "przykladowo-2025")
	tariffs.link("wymyslin-2021", "wymyslin-2024")
	tariffs.checkBills(t, format1Site+"/bills.json")
}
