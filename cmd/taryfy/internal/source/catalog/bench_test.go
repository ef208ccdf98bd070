package catalog_test

import (
	"strconv"
	"testing"

	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/civil"
)

// BenchmarkLoad reads and checks a tariff and its conditions for each gmina in Poland, and ten times as many.
func BenchmarkLoad(b *testing.B) {
	for _, count := range []int{sitetest.Poland, 10 * sitetest.Poland} {
		b.Run(strconv.Itoa(count), func(b *testing.B) {
			source := sitetest.National(b, count)
			b.ReportAllocs()
			for b.Loop() {
				if site, problems := new(catalog.Loader).Load(source, catalog.Options{Today: civil.Of(2025, 6, 1)}); site == nil {
					b.Fatal(problems[0])
				}
			}
		})
	}
}
