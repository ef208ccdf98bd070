package read

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/tariff"
)

// clean is the file that the tests retype and damage.
const clean = `format: 1
utility: Zakład Wodociągów w Śremie
gminas:
  - {name: Bolesławiec, teryt: "0201022", powiat: bolesławiecki}
starts: 2021-08-13
periods: [12, 12, 12]
water:
  - id: W1
    name: Mieszkańcy
    customers: [household, farm]
    billing_months: 2
    per_m3: [2.91, 2.97, 3.02]
    per_month: 3.75
    extra_meter: {per_month: 5.43}
fees:
  - {id: a, name: Przyłącze, amount: 1234.50, vat: 23}
`

func save(t testing.TB, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func retyped(t *testing.T, old, with string) string {
	t.Helper()
	if !strings.Contains(clean, old) {
		t.Fatalf("the clean file has no %q", old)
	}
	return strings.Replace(clean, old, with, 1)
}

func mustRead(t *testing.T, text string) *tariff.Tariff {
	t.Helper()
	parsed, document := Tariff(save(t, "t.yaml", text))
	if len(document.Problems) > 0 {
		t.Fatal(document.Problems)
	}
	return parsed
}

// dump shows amounts by value, so that 4.0 equals 4.
func dump(t *tariff.Tariff) string {
	plain := *t
	plain.Surcharge = nil
	return fmt.Sprintf("%v %v", plain, t.Surcharge)
}

// expect wants one problem for each "line:column: part of the message".
func expect(t *testing.T, got diag.List, wants ...string) {
	t.Helper()
	if len(got) != len(wants) {
		t.Fatalf("want %q, got:\n%s", wants, got.In("en"))
	}
	for i, want := range wants {
		place, part, _ := strings.Cut(want, ": ")
		d := got[i]
		if !strings.HasSuffix(d.Position.String(), ":"+place) || !strings.Contains(d.Message.EN, part) {
			t.Errorf("got  %s\nwant %s", d.In("en"), want)
		}
		if d.Message.PL == d.Message.EN || strings.Contains(d.Message.PL+d.Message.EN, "%!") {
			t.Errorf("badly worded: %q", d.Message.PL)
		}
	}
}
