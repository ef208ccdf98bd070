package wire_test

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
	"taryfy/wasm/wire"
)

// outcome writes all of a bill that a reader sees, or why there is none.
func outcome(bill *engine.Bill, err error) string {
	if err != nil {
		return err.Error()
	}
	text := fmt.Sprintln(bill.Area.ID, bill.Groups.IDs(), bill.Months, bill.Net, bill.VAT, bill.Total, bill.Notes)
	for _, line := range bill.Lines {
		text += fmt.Sprintln(line.Charge, line.Span, line.Quantity, line.UnitPrice, line.VAT, line.Amount)
	}
	return text
}

func TestTariffPricesTheSameBills(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sent := tarifftest.Tariff(t)
		read, err := wire.ReadTariff(wire.Tariff(sent))
		if err != nil {
			t.Fatal(err)
		}
		for range 5 {
			fields := tarifftest.Fields(t, sent)
			if got, want := outcome(tarifftest.Price(read, fields)), outcome(tarifftest.Price(sent, fields)); got != want {
				t.Fatalf("%v:\n got %s\nwant %s", fields, got, want)
			}
		}
	})
}

func TestEntryPricesTheSameRows(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		sent := compare.NewEntry(tr.Gminas[0], tarifftest.Succession(tariff.InGmina{Tariff: tr}))
		read, err := wire.ReadEntry(wire.Entry(&sent))
		if err != nil || read.Gmina != sent.Gmina {
			t.Fatal(read, err)
		}
		query := tarifftest.Query(t, tr)
		describe := func(row *compare.Row) string {
			if row == nil {
				return "no prices"
			}
			return fmt.Sprint(row.Key(), row.Bill.Area.Utility, outcome(row.Bill, nil), row.Flags(), row.Change())
		}
		if got, want := describe(read.Price(query)), describe(sent.Price(query)); got != want {
			t.Fatalf("got %s\nwant %s", got, want)
		}
	})
}

const awkward = "a|b\\/c\\\nd\r\\n|"

func TestWordingSurvives(t *testing.T) {
	sent, water, _ := tarifftest.Sample()
	text := tariff.Text{PL: awkward, EN: "Łódź"}
	water.Label, water.Name, water.Continues, water.Remarks = awkward, text, []string{"W9"}, []tariff.Remark{{Text: text, About: "per_m3", Period: 2}}
	sent.Utility, sent.Remarks = awkward, water.Remarks
	data := wire.Tariff(sent)
	read, err := wire.ReadTariff(data)
	if err != nil || !reflect.DeepEqual(read, sent) || strings.ContainsAny(data, "\r\n") {
		t.Errorf("%q was read as %+v, %v", data, read, err)
	}
}

func TestMessagesSurvive(t *testing.T) {
	read, err := wire.ReadMessages(wire.Messages([]string{"a", awkward, "b", ""}))
	if err != nil || !maps.Equal(read, map[string]string{"a": awkward, "b": ""}) {
		t.Errorf("got %q, %v", read, err)
	}
}

func TestDataCutShortOrRunOnIsRefused(t *testing.T) {
	tr, _, _ := tarifftest.Sample()
	entry := compare.NewEntry(tr.Gminas[0], tarifftest.Chain(tr))
	for data, read := range map[string]func(string) error{
		wire.Tariff(tr):                   func(data string) error { _, err := wire.ReadTariff(data); return err },
		wire.Entry(&entry):                func(data string) error { _, err := wire.ReadEntry(data); return err },
		wire.Messages([]string{"a", "b"}): func(data string) error { _, err := wire.ReadMessages(data); return err },
	} {
		damaged := []string{data + "|", data + data, "<!doctype html>", "999999999999|", "-1|"}
		for length := range len(data) {
			damaged = append(damaged, data[:length])
		}
		for _, text := range damaged {
			if err := read(text); !errors.Is(err, wire.ErrDamaged) {
				t.Errorf("%q: got %v", text, err)
			}
		}
	}
}

func TestTariffThatWouldBreakTheEngineIsRefused(t *testing.T) {
	for name, damage := range map[string]func(*tariff.Tariff){
		"no periods":        func(tr *tariff.Tariff) { tr.Periods = nil },
		"no gminas":         func(tr *tariff.Tariff) { tr.Gminas = nil },
		"no groups":         func(tr *tariff.Tariff) { tr.Groups = [2][]tariff.Group{} },
		"no price":          func(tr *tariff.Tariff) { tr.Groups[tariff.Water][0].Blocks = nil },
		"a third service":   func(tr *tariff.Tariff) { tr.Subsidies = []tariff.Subsidy{{Service: 2}} },
		"its own successor": func(tr *tariff.Tariff) { tr.Gminas[0].Next.Tariff = tr },
		"a successor's absent gmina": func(tr *tariff.Tariff) {
			tr.Gminas[0].Next = tariff.InGmina{Tariff: tarifftest.New("next", "2025-01-01", tarifftest.Group("W1", "1")), Gmina: 1}
		},
	} {
		tr, _, _ := tarifftest.Sample()
		damage(tr)
		if _, err := wire.ReadTariff(wire.Tariff(tr)); !errors.Is(err, wire.ErrDamaged) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
