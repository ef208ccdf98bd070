package catalog

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"testing"
)

// BenchmarkLoad loads as many copies of a real tariff as Poland has gminas.
func BenchmarkLoad(b *testing.B) {
	model, err := os.ReadFile("../../../../../tariffs/sokoly-2024.yaml")
	if err != nil {
		b.Fatal(err)
	}
	gmina := regexp.MustCompile(`name: Sokoły, teryt: "\d+"`)
	for _, count := range []int{2479, 24790} {
		b.Run(strconv.Itoa(count), func(b *testing.B) {
			source := files{}
			for i := range count {
				source[fmt.Sprintf("tariffs/t%d.yaml", i)] = gmina.ReplaceAllString(string(model), fmt.Sprintf(`name: Gmina %d, teryt: "2%05d2"`, i, i))
			}
			source.enter(b)
			for b.Loop() {
				if site, problems := new(Loader).Load(".", today); site == nil {
					b.Fatal(problems[0])
				}
			}
		})
	}
}
