package tarifftest

import (
	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"taryfy/wasm/compare"
	"taryfy/wasm/tariff"
)

// Succession returns an area and all that follow it.
func Succession(area tariff.InGmina) (areas []tariff.InGmina) {
	for ; area.Tariff != nil; area = area.Place().Next {
		areas = append(areas, area)
	}
	return areas
}

// Query draws a comparison on some day from just before a tariff to well after it.
func Query(t *rapid.T, tr *tariff.Tariff) compare.Query {
	return compare.Query{
		On: tr.Start - 30 + days(t, 1500), Today: tr.Start + days(t, 1500), M3: decimal.New(int64(evenly(t, 5000)), -1),
		Persons: between(t, 0, 6), Customer: evenly(t, len(compare.Customers)-1),
	}
}
