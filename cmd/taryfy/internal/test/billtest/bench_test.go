package billtest

import (
	"strconv"
	"testing"

	"taryfy/wasm/screen"
	"taryfy/wasm/tarifftest"
)

// These also run as WebAssembly, with GOOS=js GOARCH=wasm and Go's lib/wasm on PATH.
// The shipped engine's -gcflags are in wasm/toolchain.go.

func BenchmarkRecalculation(b *testing.B) {
	f := estimator(b, linkedTariffs(b, repository)["szczecinek-2023"], "m3=20&period=1")
	for b.Loop() {
		f.screen(screen.Event{Fields: f.Values, Changed: "m3", Today: today})
	}
}

func BenchmarkRankingOfEveryGmina(b *testing.B) {
	const gminas = 2479
	tr := linkedTariffs(b, repository)["sokoly-2024"]
	var data []byte
	for range gminas {
		data = append(data, entryLine(tr.Gminas[0], tarifftest.Chain(tr))...)
	}
	f := openForm(b, "comparison", "pl", string(data)).load(nil)
	for m3 := 1; b.Loop(); m3++ {
		for pending := true; pending; {
			pending = f.screen(screen.Event{Fields: map[string]string{"m3": strconv.Itoa(m3)}, Today: today}).Pending
		}
	}
}
