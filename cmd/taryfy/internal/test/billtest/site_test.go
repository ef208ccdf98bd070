// Package billtest prices tariff files, and so tests the reader, the engine and
// the browser's screens together. Its expected amounts were worked out apart from them.
package billtest

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

const repository = "../../../../.."

// site holds a source folder's tariffs by id.
type site map[string]*tariff.Tariff

func tariffFiles(t *testing.T, source string) []string {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(source, "tariffs", "*.yaml"))
	if len(files) == 0 {
		t.Fatalf("no tariffs in %s: %v", source, err)
	}
	return files
}

func readSite(t *testing.T, source string) site {
	t.Helper()
	tariffs := site{}
	for _, file := range tariffFiles(t, source) {
		found, document := read.Tariff(file)
		if len(document.Problems) > 0 {
			t.Fatal(document.Problems)
		}
		tariffs[found.ID] = found
	}
	return tariffs
}

// link makes one tariff end another in the first gmina of each.
func (s site) link(old, next string) { s[old].Gminas[0].Next = tariff.Area{Tariff: s[next]} }

func readFile(t *testing.T, file string) []byte {
	t.Helper()
	content, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

type workedBill struct {
	Tariff, Shows   string
	Flags           engine.Fields
	Net, VAT, Total string
}

func readBills(t *testing.T, file string) (bills []workedBill) {
	t.Helper()
	if err := json.Unmarshal(readFile(t, file), &bills); err != nil || len(bills) == 0 {
		t.Fatalf("no bills in %s: %v", file, err)
	}
	return bills
}

// checkBills prices the bills of a file, and returns them.
func (s site) checkBills(t *testing.T, file string) []workedBill {
	t.Helper()
	bills := readBills(t, file)
	for _, want := range bills {
		t.Run(want.Tariff+" "+want.Shows, func(t *testing.T) {
			reader := engine.FieldReader{Fields: want.Flags}
			bill, err := engine.Price(s[want.Tariff], reader.Request())
			if err != nil || len(reader.Problems) > 0 {
				t.Fatal(reader.Problems, err)
			}
			got := []string{number.Money(bill.Net), number.Money(bill.VAT), number.Money(bill.Total)}
			if !slices.Equal(got, []string{want.Net, want.VAT, want.Total}) {
				t.Errorf("net, VAT and total are %v, want %s, %s and %s", got, want.Net, want.VAT, want.Total)
			}
		})
	}
	return bills
}
