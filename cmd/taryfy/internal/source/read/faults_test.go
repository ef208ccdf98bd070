package read

import (
	"fmt"
	"strings"
	"testing"

	"taryfy/wasm/tariff"
)

func TestFaultsInValues(t *testing.T) {
	const prices = "[2.91, 2.97, 3.02]"
	for _, c := range [][3]string{
		{"per_month: 3", "per_mont: 3", `13:5: unknown key "per_mont"; did you mean per_month?`},
		{"per_m3", "per_m³", "12:5: did you mean per_m3?"},
		{"starts", "start", "5:1: did you mean starts?"},
		{"billing_months", "billing", "11:5: did you mean billing_months?"},
		{"billing_months", "okres", "11:5: the keys here are id, label"},
		{"billing_months: 2", "NAME: B", "11:5: key name is repeated; it is already on line 9"},
		{"Przyłącze", "Przyłącze, wodne", "16:30: put quotes around a value that contains a comma"},
		{"utility: Zakład Wodociągów w Śremie", "utility: ' '", "2:10: utility is missing"},
		{"    name: Mieszkańcy\n", "", "8:5: name is missing"},
		{"Mieszkańcy", "[Mieszkańcy]", "9:11: expected a single value"},
		{"household,", "houshold,", "10:17: did you mean household?"},
		{"id: W1", "id: W 1", "8:9: may have only letters"},
		{"months: 2", "months: 1,5", "11:21: not a whole number"},
		{"format: 1", "format: 2\nfuture: key", "1:9: upgrade taryfy"},
		{"format: 1", "format: 1.1", "1:9: upgrade taryfy"},
		{"format: 1", "format: 0", "1:9: not allowed"},

		{prices, "[2.91, 2.97]", "12:13: lists 2 prices, but the tariff has 3 periods"},
		{prices, "[2,91, 2,97]", "12:13: lists 2 prices"},
		{prices, "[2.91]", "12:13: lists 1 prices"},
		{prices, "[2,91,2,97,3,02]", "12:14: is ambiguous"},
		{prices, "[100,200,300]", "12:14: is ambiguous"},
		{prices, "[3,3.1, 3.2]", "12:14: is ambiguous"},
		{prices, "2,91; 2,97; -3,02", "12:25: is negative"},
		{prices, "[2.91, '?', 3.02]", "12:20: has not been filled in"},
		{prices, "2,91 zł/m-c", "12:13: is not a number"},
		{"3.75", "", "13:15: has not been filled in"},
		{"3.75", "3,75 zł/m³", "13:16: is not a number"},
		{"3.75", "3,7S", "13:16: is not a number"},
		{"3.75", "1e3", "13:16: is not a number"},
		{"3.75", ".nan", "13:16: is not a number"},
		{"3.75", "0x10", "13:16: is not a number"},
		{"3.75", "3.1234567", "13:16: too many digits"},
		{"3.75", "1000000.01", "13:16: above the limit"},
		{"5.43", "5, 43", `14:33: unknown key "43"`},
		{"vat: 23", "vat: 0.23", "16:52: in percent"},

		{"2021-08-13", "2021-02-29", "5:9: impossible date"},
		{"2021-08-13", "13.08.1021", "5:9: impossible date"},
		{"2021-08-13", "01/02/2024", "5:9: ambiguous"},
		{"2021-08-13", "13.08.21", "5:9: ambiguous"},
		{"2021-08-13", "sierpień", "5:9: is not a date"},
		{"2021-08-13", "2009-01-01", "5:9: give it under vat"},
		{"[12, 12, 12]", "[12, 0]", "6:15: not a whole number"},
		{`"0201022"`, "201308", "4:32: has seven digits"},
		{"Bolesławiec,", "'???',", "4:5: needs some Latin letters"},
		{"\n  - {name: Bolesławiec, teryt: \"0201022\", powiat: bolesławiecki}", " Kolno, Lubomino", "3:9: would be read as one gmina"},

		{"    name: M", "\tname: M", "9:1: not tabs"},
		{"Mieszkańcy", "Grupa 1: mieszkańcy", "9:1: put quotes around a text that contains a colon"},
		{"Mieszkańcy", "*mieszkancy", "9:1: begins with *"},
		{"Mieszkańcy", "Miesz\vkańcy", "9:1: invisible character"},
		{"per_month: 3.75", "per_month:3.75", "13:1: a colon and a space"},
		{"    per_month: 3.75", "   per_month: 3.75", "13:1: too many or too few spaces"},
		{"    per_month: 3.75", "  per_month: 3.75", "13:1: too many or too few spaces"},
		{"    per_m3", "     per_m3", "12:1: too many or too few spaces"},
		{"periods", "\n# okresy\n periods", "8:1: too many or too few spaces"},
		{"Mieszkańcy", `"Mieszkańcy" bloków`, "9:1: check its quotes"},
		{"  - id: W1", "  – id: W1", "8:1: plain hyphen"},
		{"format: 1", "```yaml\nformat: 1", "1:1: remove the lines with ```"},
		{"fees:", "---\nfees:", "15:1: a second document"},
		{clean, "# nic", "1:1: the file is empty"},
		{clean, "Taryfa", "1:1: expected keys with values"},
	} {
		t.Run(c[1], func(t *testing.T) {
			_, document := Tariff(save(t, "t.yaml", retyped(t, c[0], c[1])))
			expect(t, document.Problems, c[2])
		})
	}
}

// Each case is added as line 17.
func TestFaultsBetweenValues(t *testing.T) {
	sewage := func(keys string) string { return "sewage: [{id: S1, name: A, " + keys + "}]" }
	subsidy := func(keys string) string { return "subsidies: [{from: 2022-01-01, per_m3: 1, " + keys + "}]" }
	pollutant := func(keys string) string {
		return "surcharge: {method: bands, bands: [{name: I, per_m3: 1}, {name: II, per_m3: 2}], pollutants: [{id: a, name: A, " + keys + "}]}"
	}
	for _, c := range [][3]string{
		{"starts_about: 2021-08-13", "2021", "not both"},
		{"ends: 2024-08-13", "2024", "within the term, 2021-08-13 to 2024-08-12"},
		{"vat: [{from: 2023-01-01, rate: 8}, {from: 2022-01-01, rate: 5}]", "2022", "from the earliest"},
		{"norm: 0", "0", "above zero"},
		{"decision: {url: 'javascript:alert(1)'}", "'", "not a web address"},
		{"decision: {file: /etc/a.pdf}", "/", "inside the tariffs folder"},
		{`decision: {file: 'C:\a.pdf'}`, "'", "inside the tariffs folder"},
		{"decision: {file: a.html}", "a.", "must be a PDF"},
		{"notes: [{text: A, period: 4}]", "4", "from 1 to 3"},
		{"notes: [{text: A, acknowledges: outliers}]", "out", "did you mean outlier?"},
		{sewage("per_m3: 1}, {id: s1, name: B, per_m3: 1"), "s1", "used twice"},
		{sewage("per_month: 1"), "{", "per_m3 or blocks is missing"},
		{sewage("per_m3: 1, gminas: Kolno"), "Kolno", "does not name one of this tariff's gminas"},
		{sewage("per_m3: 1, garden_per_m3: 7"), "7", "only a water group"},
		{sewage("per_m3: 1, standing_covers: both"), "{", "per_month or per_bill is missing"},
		{sewage("per_m3: 1, printed_gross: {per_bill: 1}"), "{", "per_bill is missing"},
		{sewage("blocks: [{up_to: 7, per_m3: 1}]"), "7", "the last block must have no up_to"},
		{sewage("blocks: [{up_to: 9, per_m3: 1}, {up_to: 7, per_m3: 1}, {per_m3: 1}]"), "7", "must be above 9"},
		{sewage("per_m3: 1, seasons: [{from: 02-30, to: 03-01, per_m3: 1}]"), "02-30", "not a day of the year"},
		{sewage("per_m3: 1, seasons: [{from: 11-01, to: 03-01, per_m3: 1}, {from: 1 lutego, to: 04-01, per_m3: 1}]"), "{from: 1 l", "overlaps"},
		{sewage("per_m3: &bad -1, per_month: *bad"), "&bad", "is negative"},
		{subsidy("service: sewage"), "sewage", "no sewage groups"},
		{subsidy("service: water, groups: W2"), "W2", `no group "W2"`},
		{subsidy("service: water, to: 2021-12-31"), "2021", "before it starts"},
		{subsidy("service: water, prices: net") + "\nprices: gross", "net", "must be gross too"},
		{"surcharge: {method: percent}", "percent", "needs a sewage price"},
		{pollutant("min: 7, limit: 6"), "7", "min is above limit"},
		{pollutant("limit: 8, up_to: 7"), "7", "must be above 8"},
		{pollutant("limit: 1, up_to: [7, 8]"), "[7", "at most 1"},
	} {
		t.Run(c[0], func(t *testing.T) {
			_, document := Tariff(save(t, "t.yaml", clean+c[0]))
			expect(t, document.Problems, fmt.Sprintf("17:%d: %s", strings.Index(c[0], c[1])+1, c[2]))
		})
	}
}

func TestEveryFaultInOneRun(t *testing.T) {
	text := strings.NewReplacer("2021-08-13", "31.06.2021", "customers", "customer", ", 3.02", "", "3.75", "-3.75").Replace(clean)
	_, document := Tariff(save(t, "№.yaml", text))
	expect(t, document.Problems, "1:1: the file's name", "5:9: impossible", "10:5: unknown key", "12:13: lists 2", "13:16: negative")
}

func TestTwoPricesOrOne(t *testing.T) {
	_, document := Tariff(save(t, "t.yaml", strings.NewReplacer("12, 12, 12", "12, 12", "2.91, 2.97, 3.02", "3,4").Replace(clean)))
	expect(t, document.Problems, "12:13: one price with a decimal comma, or two prices?")
}

func TestABrokenDraftIsStillADraft(t *testing.T) {
	for text, want := range map[string]tariff.Status{"Status: draft # szkic\nwater: [": tariff.Draft, "# status: draft\nwater: [": tariff.Approved} {
		if parsed, _ := Tariff(save(t, "t.yaml", text)); parsed.Status != want {
			t.Errorf("%q is %s", text, parsed.Status)
		}
	}
}

func TestLimits(t *testing.T) {
	laughs := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := range 12 {
		laughs += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 10))
	}
	for want, text := range map[string]string{
		"the limit is 1 MiB":              clean + strings.Repeat("#", MaxFileSize),
		"limit of 200000 values":          laughs,
		"nesting exceeds the limit of 32": "a: " + strings.Repeat("[", 40) + strings.Repeat("]", 40),
		"nesting exceeds":                 "a: &a [*a]",
		"the limit on nesting":            strings.Repeat("[", 500_000),
		"limit of 2000 characters":        clean + "decision: {number: " + strings.Repeat("ż", 2001) + "}",
		"501 entries; the limit is 500":   clean + "sewage: [" + strings.Repeat("a,", 501) + "]",
		"exceeds the limit of 4 MiB":      "a: &a " + strings.Repeat("x", 2000) + "\nb: [" + strings.Repeat("*a, ", 2100) + "]",
		"too many errors":                 clean + "sewage: [" + strings.Repeat("a,", 500) + "]",
		"41 entries; the limit is 40":     retyped(t, "[12, 12, 12]", strings.Repeat("1; ", 40)+"1"),
	} {
		_, document := Tariff(save(t, "t.yaml", text))
		if got := document.Problems; len(got) > maxProblems+1 || !strings.Contains(got.In("en"), want) {
			t.Errorf("want %q, got %.300s", want, got.In("en"))
		}
	}
}

func TestFaultsInLaterKeys(t *testing.T) {
	load := func(keys, row string) string {
		return "surcharge: {method: load, " + keys + "pollutants: [{id: a, name: A, limit: 1, " + row + "}]}"
	}
	for _, c := range [][3]string{
		{load("", "per_kg: 2"), "surcharge.combine", "combine is missing"},
		{load("combine: sum, groups: S1, ", "per_kg: 2"), "surcharge.groups", "method: load has no groups"},
		{load("combine: sum, ", "unit: mg/l"), "surcharge.pollutants.0.per_kg", "per_kg or per_g is missing"},
		{load("combine: sum, ", "per_kg: 2, per_g: 2"), "surcharge.pollutants.0.per_g", "not both"},
		{load("combine: sum, ", "per_kg: 2, up_to: 5"), "surcharge.pollutants.0.up_to", "has no up_to"},
		{load("combine: sum, ", "per_kg: 2, unit: µg/l"), "surcharge.pollutants.0.unit", "worked out from mg/l"},
		{load("combine: sum, ", "per_kg: [2, 3]"), "surcharge.pollutants.0.per_kg", "lists 2 prices"},
		{"surcharge: {method: bands, bands: {name: I, per_m3: 1}, pollutants: [{id: a, name: A, limit: 1, per_kg: 2}]}", "surcharge.pollutants.0.per_kg", "has no per_kg"},
		{"sewage: [{id: S1, name: A, per_m3: 8, pages: {per_m3: [1, 2]}}]", "sewage.0.pages.per_m3", "lists 2 pages"},
		{"sewage: [{id: S1, name: A, per_m3: 8, pages: {per_m3: [1, -2, 3]}}]", "sewage.0.pages.per_m3.1", "from 0 to 10000"},
	} {
		_, document := Tariff(save(t, "t.yaml", clean+c[0]))
		if got := document.Problems; len(got) != 1 || got[0].Key != c[1] || !strings.Contains(got[0].Message.EN, c[2]) {
			t.Errorf("%s: got %#v", c[0], got)
		}
	}
	_, document := Tariff(save(t, "t.yaml", retyped(t, "Przyłącze", "Przyłącze #2")))
	expect(t, document.Problems, "16:1: a text that contains #")
}

func TestLaterKeys(t *testing.T) {
	parsed, document := Tariff("../format/testdata/later/tariffs/nowinki-2026.yaml")
	expect(t, document.Problems)
	group, s := parsed.Groups[tariff.Water][0], parsed.Surcharge
	got := fmt.Sprint(group.Pages, group.OnlyFor.EN, parsed.Fees[1].Unit, parsed.Fees[1].VAT.Decimal, s.Method(), " ", s.Combine,
		s.Pollutants[0].Rate, s.Pollutants[0].PerGram, s.Pollutants[1].Rate, s.Pollutants[1].PerGram)
	if want := "[[3 0 4] [5] [6] [7] [8] [9]]The estate's cooperative alone{godz. h} 23load highest[2.64] false [9.61] true"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestAPasswordIsRefusedAndNotRepeated(t *testing.T) {
	_, problems := Site(save(t, "site.yaml", "publish_to: sftp://woda:taj/ne@example.org/www"))
	if expect(t, problems, "1:13: remove the password"); strings.Contains(problems.In("en"), "taj") {
		t.Error(problems)
	}
}
