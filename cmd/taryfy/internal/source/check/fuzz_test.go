package check

import (
	"os"
	"path/filepath"
	"testing"

	"taryfy/cmd/taryfy/internal/source/read"
)

// FuzzTariff wants every problem of a readable file placed within that file.
func FuzzTariff(f *testing.F) {
	f.Add(subsidised("per_m3: [4, 41, 4.2], per_bill: 3, garden_per_m3: 0, seasons: [{from: 02-29, to: 01-01, per_m3: 1}]", "per_m3: 2, per_month: [1, 2, 9]"))
	f.Add(groups("per_m3: 6, per_month: [1, 2, 3], printed_gross: {per_m3: [1, 2, 3]}", "blocks: [{up_to: 1, per_m3: 0}, {per_m3: 999999.999999}], per_month: 6"))
	path := filepath.Join(f.TempDir(), "t.yaml")
	f.Fuzz(func(t *testing.T, text string) {
		if err := os.WriteFile(path, []byte(head+text+", starts: 2025-01-01}"), 0o644); err != nil {
			t.Fatal(err)
		}
		parsed, document := read.Tariff(path)
		if len(document.Problems) > 0 {
			return
		}
		for _, problem := range Tariff(parsed, document, nil) {
			if problem.Source == "" {
				t.Errorf("no place: %s", problem.In("en"))
			}
		}
	})
}
