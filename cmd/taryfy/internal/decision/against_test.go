package decision

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/against"
	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/tariff"
)

func tariffOf(t *testing.T, text string) *tariff.Tariff {
	t.Helper()
	parsed, document := read.Tariff(save(t, "t.yaml", []byte(text)))
	if document.Problems.Errors() > 0 {
		t.Fatal(document.Problems)
	}
	return parsed
}

func compared(file *tariff.Tariff, r *reading.Reading) string {
	var lines []string
	for _, d := range against.Compare(file, r) {
		lines = append(lines, d.Code+": "+d.Message.EN)
	}
	return strings.Join(lines, "\n")
}

const notice = `Taryfa obowiązuje od 1 marca 2025 r. Okres rozliczeniowy wynosi 2 miesiące.

| Grupa | Pozycja | 1-12 m-c netto | 1-12 m-c brutto | 13-24 m-c netto | 13-24 m-c brutto |
|---|---|---|---|---|---|
| Grupa I – gospodarstwa domowe | cena wody | 4,00 | 4,32 | 4,25 | 4,59 |
| | abonament zł/m-c | 5,00 | 5,40 | 5,25 | 5,67 |
| Grupa II – firmy | cena wody | 4,50 | 4,86 | 4,75 | 5,13 |
| | abonament za okres rozliczeniowy | 7,00 | 7,56 | 7,25 | 7,83 |

| Grupa | Pozycja | 1-12 m-c netto | 1-12 m-c brutto | 13-24 m-c netto | 13-24 m-c brutto |
|---|---|---|---|---|---|
| Grupa I | cena ścieków | 9,00 | 9,72 | 9,25 | 9,99 |

| Opłata za przyłączenie | netto | brutto |
|---|---|---|
| Próba techniczna | 100,00 | 123,00 |
`

const faithful = `format: 1
utility: U
gminas: [G]
starts: 2025-03-01
periods: [12, 12]
prices: net
water:
  - {id: W1, label: Grupa I, name: Domy, billing_months: 2, per_m3: [4.00, 4.25], per_month: [5.00, 5.25]}
  - {id: W2, label: Grupa II, name: Firmy, billing_months: 2, per_m3: [4.50, 4.75], per_bill: [7.00, 7.25]}
sewage:
  - {id: S1, name: Wszyscy, per_m3: [9.00, 9.25], printed_gross: {per_m3: [9.72, 9.99]}}
fees: [{id: proba, name: Próba, amount: 100.00}]
`

func TestComparisonNamesEachSlipAndItsPlace(t *testing.T) {
	r := readingOf(t, save(t, "a.md", []byte(notice)))
	for _, c := range []struct {
		want  string
		edits []string
	}{
		{"", nil},
		{"", []string{"per_month: [5.00, 5.25]", "per_bill: [10.00, 10.50]"}},
		{"", []string{"per_bill: [7.00, 7.25]", "per_month: [3.50, 3.625]"}},
		{"", []string{"W1, label: Grupa I, name: Domy", "b, name: Gospodarstwa domowe", "W2, label: Grupa II", "a"}},
		{"", []string{
			"prices: net", "prices: gross", "4.00, 4.25", "4.32, 4.59", "5.00, 5.25", "5.40, 5.67", "4.50, 4.75", "4.86, 5.13", "7.00, 7.25", "7.56, 7.83",
			"[9.00, 9.25], printed_gross: {per_m3: [9.72, 9.99]}", "[9.72, 9.99]", "100.00", "123.00",
		}},
		{`not_in_decision: W1: per_m3 in period 1 is 4.25, but the decision has 4.00 net (line 5); 4.25 stands there as water, "Grupa I", per_m3 net, period 2`, []string{"4.00, 4.25", "4.25, 4.00"}},
		{`W1: per_m3 in period 1 is 9.00, but the decision has 4.00 net (line 5); 9.00 stands there as sewage`, []string{"4.00, 4.25", "9.00, 9.25", "[9.00, 9.25], printed_gross: {per_m3: [9.72, 9.99]}", "[4.00, 4.25]"}},
		{`W2: per_m3 in period 2 is 4.25, but the decision has 4.75 net (line 7)`, []string{"4.00, 4.25", "4.50, 4.75", "4.50, 4.75", "4.00, 4.25"}},
		{"calls its prices gross, but in the decision these amounts are net", []string{"prices: net", "prices: gross", ", printed_gross: {per_m3: [9.72, 9.99]}", ""}},
		{"4.32 stands there as water, \"Grupa I\", per_m3 gross", []string{"4.00,", "4.32,"}},
		{"5.00 is due each month, not each bill", []string{"per_month", "per_bill"}},
		{"7.00 is due each bill, not each month", []string{"per_bill", "per_month"}},
		{"a bill covers 2 months, not 3", []string{"Firmy, billing_months: 2", "Firmy, billing_months: 3"}},
		{"missing_from_file: W1: the file lacks per_month, which the decision sets at 5.00 (line 6)", []string{", per_month: [5.00, 5.25]", ""}},
		{`missing_from_file: the file lacks the decision's group "Grupa II", which pays 4.50 (line 7)`, []string{"  - {id: W2", "# "}},
		{`missing_from_file: the file lacks the decision's fee "Próba techniczna" of 100.00`, []string{"fees:", "#"}},
		{"not_in_decision: 110.00 was not found", []string{"100.00", "110.00"}},
		{"S1: the decision has no such per_month; 5.00 stands there as water", []string{"Wszyscy,", "Wszyscy, per_month: 5.00,"}},
		{"S1: per_month 3.33 was not found", []string{"Wszyscy,", "Wszyscy, per_month: 3.33,"}},
		{"S1: per_m3 in period 2 is 9.98, but the decision has 9.99 gross", []string{"9.99", "9.98"}},
		{"not_in_decision: 6.66 was not found", []string{"Domy,", "Domy, garden_per_m3: 6.66,"}},
		{"begin on 2025-03-01, not on 2025-04-01", []string{"2025-03-01", "2025-04-01"}},
		{"periods have [12 12] months, not [18 18]", []string{"[12, 12]", "[18, 18]"}},
	} {
		got := compared(tariffOf(t, strings.NewReplacer(c.edits...).Replace(faithful)), r)
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("after %q: want %q, got\n%s", c.edits, c.want, got)
		}
	}
}

func TestComparisonSaysWhatIsUnchecked(t *testing.T) {
	file := tariffOf(t, faithful)
	for want, text := range map[string]string{
		"W1: per_m3 in period 2 is 4.25, but the decision could not be read there": strings.Replace(notice, "4,25", "4,2S", 1),
		"no prices could be read":                   "Zatwierdzam taryfę.\n",
		"prices were found only for months 1 to 12": strings.ReplaceAll(notice, "13-24 m-c", "dotychczas"),
		"S1: per_m3 9.00 is in the decision, but":   strings.Replace(notice, "cena ścieków", "cena wskaźnikowa", 1),
	} {
		if got := compared(file, readingOf(t, save(t, "a.md", []byte(text)))); !strings.Contains(got, want) || strings.Contains(got, "not_in_decision") {
			t.Errorf("want %q and no fault, got\n%s", want, got)
		}
	}
	r := readingOf(t, save(t, "a.md", []byte(notice)))
	r.Unread = []cells.Place{{Page: 3}}
	r.Amounts[0].Value, r.Amounts[0].Scanned, r.Amounts[0].Doubts = "1.00", true, []diag.Text{{EN: "unclear"}}
	want := "unchecked: a part of the decision could not be read, so its prices are unchecked (page 3)\n" +
		"unchecked: W1: per_m3 in period 1 is 4.00, but the decision seems to have 1.00; that reading is in doubt, so the amount is unchecked (line 5)"
	if got := compared(file, r); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// misplacements returns ways to spoil a tariff that leave only amounts of its decision in it.
func misplacements(t *tariff.Tariff) (ways []func(*tariff.Tariff)) {
	differ := func(a, b tariff.Price) bool { return !slices.EqualFunc(a, b, decimal.Decimal.Equal) }
	ways = append(ways, func(t *tariff.Tariff) { t.Gross = true }, func(t *tariff.Tariff) { t.Groups[0], t.Groups[1] = t.Groups[1], t.Groups[0] })
	for s, groups := range t.Groups {
		for i, g := range groups {
			ways = append(ways, func(t *tariff.Tariff) { t.Groups[s] = slices.Delete(t.Groups[s], i, i+1) })
			if price := g.Price(tariff.PerM3); len(price) > 1 {
				ways = append(ways, func(t *tariff.Tariff) { slices.Reverse(t.Groups[s][i].Blocks[0].PerM3) })
			}
			if g.HasStanding() {
				ways = append(ways, func(t *tariff.Tariff) { t.Groups[s][i].Prices = [tariff.Charges]tariff.Price{} })
			}
			if g.Prices[tariff.PerMonth] != nil && g.BillingMonths > 1 {
				ways = append(ways, func(t *tariff.Tariff) {
					prices := &t.Groups[s][i].Prices
					prices[tariff.PerBill], prices[tariff.PerMonth] = prices[tariff.PerMonth], nil
				})
			}
			if i > 0 && (differ(g.Price(tariff.PerM3), groups[0].Price(tariff.PerM3)) || differ(g.Prices[tariff.PerMonth], groups[0].Prices[tariff.PerMonth])) {
				ways = append(ways, func(t *tariff.Tariff) {
					a, b := &t.Groups[s][0], &t.Groups[s][i]
					a.Blocks, b.Blocks, a.Prices, b.Prices = b.Blocks, a.Blocks, b.Prices, a.Prices
				})
			}
		}
	}
	return ways
}

func TestEveryMisplacementInTheFiveTariffsIsNoticed(t *testing.T) {
	count := 0
	for _, s := range samples(t, "decisions.txtar") {
		r := readingOf(t, fieldFile(t, "decisions", s.name))
		text, err := os.ReadFile(filepath.Join("..", "..", "..", "..", "tariffs", strings.Replace(s.name, ".txt", ".yaml", 1)))
		must(t, err)
		file := tariffOf(t, string(text))
		if got := compared(file, r); got != "" {
			t.Errorf("%s is faithful, but:\n%s", s.name, got)
		}
		for i, spoil := range misplacements(file) {
			spoilt := tariffOf(t, string(text))
			spoil(spoilt)
			if count++; !strings.Contains(compared(spoilt, r), " (line ") {
				t.Errorf("%s: misplacement %d passed", s.name, i)
			}
		}
	}
	t.Log(count, "misplacements")
}
