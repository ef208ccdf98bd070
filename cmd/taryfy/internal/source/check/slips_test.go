package check

import (
	"testing"
)

func TestPrintedGross(t *testing.T) {
	cases{
		"a grosz out": {groups("per_m3: 3.17, printed_gross: {per_m3: 3.43}"),
			[]finding{{"printed_gross", "3.43", "per_m3 of W1: 3.17 net with 8% VAT is 3.42"}}},
		"in one period": {groups("per_m3: [3.94, 3.98, 4.00], printed_gross: {per_m3: [4,26; 4,03; 4,32]}"),
			[]finding{{"printed_gross", "4,03", "in period 2: 3.98 net with 8% VAT is 4.30"}}},
		"one net for several gross": {groups("per_m3: 4, per_bill: 1.10, printed_gross: {per_bill: [1.19, 1.19, 1.20]}"),
			[]finding{{"printed_gross", "1.20", "per_bill of W1 in period 3"}}},
		"a fee's own rate": {groups("per_m3: 4") + ", fees: [{id: a, name: A, amount: 80, vat: 23, printed_gross: 98.40}, {id: b, name: B, amount: 80, printed_gross: 98.4}]",
			[]finding{{"printed_gross", "98.4}", "is 86.40"}}},
		"a band": {groups("per_m3: 4") + ", surcharge: {method: bands, bands: [{name: I, per_m3: 2.35, printed_gross: 2.45}], pollutants: [{id: a, name: A, limit: 1}]}",
			[]finding{{"printed_gross", "2.45", "is 2.54"}}},
		"printed before VAT changed": {groups("per_m3: [4, 4, 4], printed_gross: {per_m3: 4.32}") + ", vat: [{from: 2025-06-01, rate: 5}]", nil},
		"net prices marked gross": {groups("per_m3: 4, printed_gross: {per_m3: 4.32}") + ", prices: gross",
			[]finding{{"printed_gross", "4.32", "are they net?"}}},
	}.run(t)
}

func TestJumps(t *testing.T) {
	cases{
		"first period":        {groups("per_m3: [41.0, 4.25, 4.40]"), []finding{{"jump", "41.0", "4.25 of period 2; did you mean 4.10?"}}},
		"middle period":       {groups("per_m3: [4.10, 2.45, 4.40]"), []finding{{"jump", "2.45", "did you mean 4.25?"}}},
		"only the fall leaps": {groups("per_m3: [2.16, 2.71, 2.20]"), []finding{{"jump", "2.71", "did you mean 2.17?"}}},
		"last period":         {groups("per_m3: [4.10, 4.25, 440]"), []finding{{"jump", "440", "did you mean 4.40?"}}},
		"no known slip":       {groups("per_m3: [4.10, 4.25, 7.77]"), []finding{{"jump", "7.77", "compare it with the decision"}}},
		"a dropped price":     {groups("per_m3: [4, 4.1, 4.2], per_month: [6.30, 0, 6.50]"), []finding{{"jump", "0,", "per_month of W1 in period 2"}}},
		"in a season's block": {groups("per_m3: 4, seasons: [{from: 06-01, to: 08-31, blocks: [{up_to: 5, per_m3: 5}, {per_m3: [6, 6.1, 62]}]}]"),
			[]finding{{"jump", "62", "did you mean 6.20?"}}},
		"an additional meter":    {groups("per_m3: 4, extra_meter: {per_bill: [3.10, 32, 3.30]}"), []finding{{"jump", "32", "3.20?"}}},
		"an ordinary steep rise": {groups("per_m3: [4.00, 4.90, 5.20]"), nil},
		"all prices leap alike":  {groups("per_m3: [4.00, 5.80, 5.90]", "per_m3: [4.20, 6.05, 6.15]"), nil},
	}.run(t)
}

func TestOutliers(t *testing.T) {
	const series = "per_m3: [2.91, 2.97, 3.02]"
	cases{
		"far from the other group": {groups("per_m3: 1.90", "per_m3: 19.2"), []finding{{"outlier", "19.2", "1.90 of W1; did you mean 1.92?"}}},
		"far from a close cluster": {groups("per_m3: 3.94", "per_m3: 9.34", "per_m3: 4.00"), []finding{{"outlier", "9.34", "did you mean 3.94?"}}},
		"one period off its twins": {groups(series, "per_m3: [2.91, 2.79, 3.02]", series), []finding{{"outlier", "2.79", "did you mean 2.97?"}}},
		"the rougher of two twins": {groups("per_m3: [2.91, 2.79, 3.02]", series), []finding{{"outlier", "2.79", "2.97 of W2"}}},
		"out of step":              {groups(series, "per_m3: [3.26, 3.62, 3.38]", "per_m3: [2.96, 3.01, 3.08]"), []finding{{"outlier", "3.62", "would be about 3.30"}}},
		"out of step with one":     {groups(series, "per_m3: [3.26, 3.62, 3.38]"), nil},
		"in step with another":     {groups(series, "per_m3: [3.26, 3.62, 3.38]", "per_m3: [2.96, 3.01, 3.08]", "per_m3: [3.36, 3.73, 3.48]"), nil},
		"twins a grosz apart":      {groups("per_m3: [3.68, 3.78, 3.83]", "per_m3: [3.69, 3.78, 3.83]"), nil},
		"alone and tenfold":        {groups("per_m3: [41, 42.5, 44]"), []finding{{"outlier", "41,", "unusual price"}}},
		"a lone standing charge":   {groups("per_m3: 4.10, per_month: 63.0"), []finding{{"outlier", "63.0", "unusual price"}}},
		"a garden price":           {groups("per_m3: 3.18, garden_per_m3: 35.1"), []finding{{"outlier", "35.1", "3.18 of W1"}}},
		"a free block":             {groups("blocks: [{up_to: 1, per_m3: 0}, {per_m3: 5}]"), nil},
		"charges by size of meter": {groups("per_m3: 4, per_month: 6", "per_m3: 4, per_month: 19", "per_m3: 4, per_month: 64", "per_m3: 4, per_month: 210"), nil},
		"dearer water for firms":   {groups("per_m3: 4.00", "per_m3: 4.00", "per_m3: 6.50"), nil},
	}.run(t)
}

func TestSwaps(t *testing.T) {
	const sound = "per_m3: 2.91, per_month: 6.32"
	cases{
		"one group of three": {groups(sound, "per_m3: 4.56, per_month: 2.96", sound), []finding{{"swapped", "4.56", "per_m3 (4.56) and per_month (2.96) of W2"}}},
		"a lone group":       {groups("per_m3: 6.30, per_month: [4.10, 4.25, 4.40]"), []finding{{"swapped", "6.30", "every water group"}}},
		"too dear for water": {groups("per_m3: 22.77, per_bill: 6.98"), []finding{{"swapped", "22.77", "per_bill (6.98)"}}},
		"the meter sets the price": {groups("metering: main, per_m3: 6.32, per_month: 2.91", "metering: flat, per_m3: 4.56, per_month: 2.91"),
			[]finding{{"swapped", "6.32", "every water group"}}},
		"firms pay more for water": {groups("customers: household, per_m3: 4, per_month: 5", "customers: business, per_m3: 6, per_month: 5"), nil},
	}.run(t)
}

func TestAcknowledgements(t *testing.T) {
	const slipped = "per_m3: [4.10, 42.5, 4.40], per_month: 6"
	standing := []finding{{"jump", "42.5", ""}}
	note := func(keys string) string { return ", notes: [{text: A, " + keys + "}]" }
	cases{
		"on the group":       {groups(slipped + note("acknowledges: jump")), nil},
		"on the very figure": {groups(slipped + note("acknowledges: jump, about: per_m3, period: 2")), nil},
		"on the tariff":      {groups(slipped) + note("acknowledges: jump"), nil},
		"on the service":     {groups(slipped) + note("acknowledges: jump, about: water"), nil},
		"another code":       {groups(slipped + note("acknowledges: swapped")), standing},
		"another key":        {groups(slipped + note("acknowledges: jump, about: per_month")), standing},
		"another period":     {groups(slipped + note("acknowledges: jump, period: 3")), standing},
		"another group":      {groups(slipped, "per_m3: 4.20"+note("acknowledges: jump")), standing},
		"another service":    {groups(slipped) + note("acknowledges: jump, about: sewage"), standing},
	}.run(t)
}
