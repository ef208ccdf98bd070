package engine_test

import (
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

func TestLadderAgreesWithPrice(t *testing.T) {
	quick, slow := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		area := tariff.InGmina{Tariff: tarifftest.Tariff(t)}
		for _, water := range append(engine.GroupsIn(area, tariff.Water), nil) {
			for _, sewage := range append(engine.GroupsIn(area, tariff.Sewage), nil) {
				groups, day := tariff.Pair{water, sewage}, area.Start+civil.Date(rapid.IntRange(0, 1200).Draw(t, "day"))
				ladder, err := engine.NewLadder(area, groups, day)
				switch {
				case err != nil:
					continue
				case ladder.Quick():
					quick++
				default:
					slow++
				}
				climb(t, ladder, area, engine.Request{Groups: groups.IDs(), Gmina: area.Place().Slug, On: day})
			}
		}
	})
	if quick < 50 || slow < 10 {
		t.Errorf("only %d quick ladders and %d slow ones were tried", quick, slow)
	}
}

func climb(t *rapid.T, ladder *engine.Ladder, area tariff.InGmina, request engine.Request) {
	agree := func(total int64, priced bool, persons int, m3 decimal.NullDecimal) {
		request.Persons, request.M3 = persons, m3
		bill, err := engine.Price(area.Tariff, request)
		if priced != (err == nil) || priced && !number.FromHundredths(total).Equal(bill.Total) {
			t.Fatalf("%+v: got %d grosze (%t); Price gives %+v, %v", request, total, priced, bill, err)
		}
	}
	agree(ladder.Idle(), true, 1, decimal.NewNullDecimal(decimal.Zero))
	for _, persons := range []int{1, 4, engine.MaxPersons} {
		agree(ladder.ForPersons(persons), true, persons, decimal.NullDecimal{})
	}
	for _, litres := range []int64{0, 500, 2500, 12_300, 17_000, 9_999_999_000, rapid.Int64Range(0, 300_000).Draw(t, "litres")} {
		total, priced := ladder.ForLitres(litres)
		agree(total, priced, 0, decimal.NewNullDecimal(decimal.New(litres, -3)))
	}
}
