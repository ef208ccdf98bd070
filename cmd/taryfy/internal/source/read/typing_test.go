package read

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"taryfy/wasm/tariff"
)

func TestTheCleanFile(t *testing.T) {
	parsed := mustRead(t, clean)
	group := parsed.Groups[tariff.Water][0]
	got := fmt.Sprintln(parsed.ID, parsed.Status, parsed.Utility, parsed.Gminas[0].Slug, parsed.Start, parsed.Periods, group.Customers, group.BillingMonths,
		group.Price(tariff.PerM3), group.Price(tariff.PerMonth), group.Price(tariff.MeterPerMonth), parsed.Fees[0].Amount, parsed.Fees[0].VAT.Decimal)
	const want = "t approved Zakład Wodociągów w Śremie boleslawiec-0201022 2021-08-13 [12 12 12] [household farm] 2 [2.91 2.97 3.02] [3.75] [5.43] [1234.5] 23\n"
	if got != want {
		t.Errorf("got  %swant %s", got, want)
	}
}

func TestNoAmountPassesThroughAFloat(t *testing.T) {
	const exact = "999999999.999999" // more digits than a float64 always keeps
	parsed := mustRead(t, clean+"surcharge: {method: bands, bands: [{name: I, per_m3: 1}], pollutants: [{id: a, name: A, limit: "+exact+"}]}")
	if got := parsed.Surcharge.Pollutants[0].Limit.String(); got != exact {
		t.Errorf("got %s", got)
	}
}

func TestEveryWayOfTyping(t *testing.T) {
	want := dump(mustRead(t, clean))
	for old, ways := range map[string][]string{
		"3.75": {"3,75", "3,75 zł", "3,75zł", "3,75\u00a0ZŁ", "3.75 PLN", `"3,75"`, "„3,75”", "3,750", "3,75 zł/m-c", "3,75 # netto", "03,75"},
		"[2.91, 2.97, 3.02]": {
			"[2,91, 2,97, 3,02]", "[2,91; 2,97; 3,02]", "[2,91;2,97;3,02]", "2,91; 2,97; 3,02", "2,91, 2,97, 3,02", "2.91, 2.97, 3.02",
			"[2.91,2.97,3.02]", "[2,91 zł, 2,97 zł/m³, 3,02 zł/m3]", "[2.91, 2,97, 3.02,]", `["2,91","2,97","3,02"]`,
			"\n      - 2,91\n      - 2,97\n      - 3,02", "[2,91,\n      2,97,\n      3,02]",
		},
		"{per_month: 5.43}": {"{per_month: 5,43}", "{ per_month: 5,43 zł }", "{per_month: 5,43,}", "\n      per_month: 5,43"},
		"1234.50, vat: 23":  {"1234,50, vat: 23%", "1 234,50, vat: 23 %", "1\u202f234,5 zł, vat: 23,0", `"1.234,50", vat: 23`},
		"2021-08-13":        {"13.08.2021", "13.08.2021 r.", "13.8.2021r", "13 sierpnia 2021", "13 Sierpnia 2021 roku", "13 VIII 2021", "13/08/2021", "2021-08-13 00:00:00", `"2021.08.13"`},
		`"0201022"`:         {"0201022", "201022", "02 01 02 2", "020102_2", "“0201022”"},
		"powiat: bol":       {"powiat: powiat bol", "powiat: pow. bol"},
		"[household, farm]": {"household, farm", "[FARM; Household]", "[farm, household, farm]"},
		"[12, 12, 12]":      {"[12,12,12]", "12; 12; 12", ""},
		"billing_months":    {"Billing_Months", "BILLING MONTHS", "billing-months"},
		"Zakład Wod":        {"  Zakład \u00a0Wod", "Zakład\tWod", ">-\n  Zakład\n  Wod", "Za\u00adkład Wod"},
		"format: 1\n":       {"\n\n# Taryfa\n---\nformat: '1'\n", "format: 1\nstatus: Approved\nsewage:\ndecision:\n"},
		"    name: Miesz":   {"    <<: {billing_months: 6, name: Inni}\n    name: Miesz"},
	} {
		for _, way := range ways {
			t.Run(way, func(t *testing.T) {
				if got := dump(mustRead(t, retyped(t, old, way))); got != want {
					t.Errorf("got  %s\nwant %s", got, want)
				}
			})
		}
	}
}

func TestEveryWayOfSaving(t *testing.T) {
	want := dump(mustRead(t, clean))
	for _, as := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), charmap.Windows1250, charmap.ISO8859_2, charmap.CodePage852,
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r", " \n\n"} {
			saved, err := as.NewEncoder().String(strings.ReplaceAll(clean, "\n", lineEnd))
			if err != nil {
				t.Fatal(err)
			}
			if got := dump(mustRead(t, saved)); got != want {
				t.Errorf("%v with %q: got %s", as, lineEnd, got)
			}
		}
	}
}

func TestBoundsAreNeverMisread(t *testing.T) {
	const table = "surcharge:\n  method: bands\n  bands: [{name: I, per_m3: 1}, {name: II, per_m3: 2}, {name: III, per_m3: 3}, {name: IV, per_m3: 4}]\n" +
		"  pollutants: [{id: a, name: A, limit: 0.4, up_to: %s}]"
	for typed, want := range map[string]string{"[0,415, 0,43]": "[0.415 0.43]", "[150, 200]": "[150 200]", "[7,5]": "[7.5]", "150,2": "[150.2]"} {
		if got := fmt.Sprint(mustRead(t, clean+fmt.Sprintf(table, typed)).Surcharge.Pollutants[0].UpTo); got != want {
			t.Errorf("%s: got %s", typed, got)
		}
	}
	for typed, want := range map[string]string{"[150,200]": "20:52", "[150,200, 300]": "20:52", "[100,200,300,400]": "20:53"} {
		_, document := Tariff(save(t, "t.yaml", clean+fmt.Sprintf(table, typed)))
		expect(t, document.Problems, want+": ambiguous")
	}
}
