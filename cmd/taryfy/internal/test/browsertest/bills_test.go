package browsertest

import (
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/screen"
	"taryfy/wasm/tarifftest"
	"taryfy/wasm/wire"
	"taryfy/wasm/words"
)

// nativeTotal prices fields as the bill command does.
func nativeTotal(tb testing.TB, source, id string, fields engine.Fields) string {
	tb.Helper()
	for _, tariff := range sitetest.Load(tb, source, sitetest.Day).Tariffs {
		if reader := (engine.FieldReader{Fields: fields}); tariff.ID == id {
			bill, err := engine.Price(tariff.Tariff, reader.Request())
			if err != nil {
				tb.Fatal(err)
			}
			return number.Money(bill.Total)
		}
	}
	tb.Fatalf("no tariff %s", id)
	return ""
}

func TestTypedUseGivesTheNativeTotal(t *testing.T) {
	sitetest.Slow(t)
	tab, site := newTab(t), publish(t, sitetest.Real, sitetest.Day)
	for _, id := range realTariffs {
		tab.open(site + "taryfy/" + id + "/")
		tab.choose("input-water", "W1")
		tab.choose("input-sewage", "S1")
		tab.choose("input-period", "1")
		for typed, m3 := range map[string]string{"12,5": "12.5", "12.5": "12.5", "1 234,5": "1234.5", "0": "0"} {
			tab.enter("input-m3", typed)
			tab.total(zloty(nativeTotal(t, sitetest.Real, id, engine.Fields{"water": "W1", "sewage": "S1", "period": "1", "m3": m3})))
		}
	}
}

func TestAddressesGiveTheWorkedBills(t *testing.T) {
	sitetest.Slow(t)
	tab := newTab(t)
	for source, file := range map[string]string{
		sitetest.Real: "../published-bills.json", sitetest.Field: "bills.json", sitetest.Format1: "bills.json",
	} {
		folder := source
		if source == sitetest.Real {
			folder = sitetest.Field
		}
		var bills []struct {
			Tariff, Total string
			Flags         map[string]string
		}
		if text, err := os.ReadFile(filepath.Join(folder, file)); err != nil || json.Unmarshal(text, &bills) != nil || len(bills) == 0 {
			t.Fatalf("%s: no bills: %v", file, err)
		}
		site, opened := publish(t, source, sitetest.Day), ""
		for _, bill := range bills {
			fields := url.Values{}
			for name, value := range bill.Flags {
				fields.Set(name, value)
			}
			if bill.Tariff != opened {
				tab.open(site + "taryfy/" + bill.Tariff + "/#" + fields.Encode())
				opened = bill.Tariff
			} else {
				eval[bool](tab, script(`new Promise(done => { addEventListener("hashchange", () => done(true)); location.hash = %s })`, fields.Encode()))
			}
			tab.total(zloty(bill.Total))
		}
	}
}

func TestWebAssemblyAgreesWithTheNativeBuild(t *testing.T) {
	sitetest.Slow(t)
	const tariffs, billsOfEach = 75, 20
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + sokoly)
	catalogue, err := theme.Messages(t.TempDir(), "pl")
	if err != nil {
		t.Fatal(err)
	}
	messages := theme.ForEstimator(catalogue)
	type batch struct {
		data  string
		bills []engine.Fields
	}
	batches := rapid.Custom(func(t *rapid.T) (b batch) {
		tariff := tarifftest.Tariff(t)
		for range billsOfEach {
			b.bills = append(b.bills, tarifftest.Fields(t, tariff))
		}
		b.data = wire.Tariff(tariff)
		return b
	})
	priced := 0
	for seed := range tariffs {
		b := batches.Example(seed)
		native, err := screen.Open("answer", screen.Page{Lang: "pl", Messages: messages, Data: b.data})
		if err != nil {
			t.Fatal(err)
		}
		replies := eval[string](tab, script(`{ const screen = taryfyOpen("answer", {lang: "pl", home: "", site: "", messages: %s, data: %s});
			JSON.stringify(%s.map(fields => screen({fields, changed: "", today: %s}))) }`, messages, b.data, b.bills, sitetest.Day.String()))
		var got []screen.Reply
		if err := json.Unmarshal([]byte(replies), &got); err != nil {
			t.Fatal(err)
		}
		for i, fields := range b.bills {
			want := native(screen.Event{Fields: fields, Today: sitetest.Day})
			if !reflect.DeepEqual(got[i], want) {
				t.Fatalf("seed %d, %v:\n%v\nwant\n%v", seed, fields, got[i], want)
			}
			if shown := fmt.Sprint(want.Parts, want.Errors); strings.Contains(shown, words.Missing) {
				t.Fatalf("seed %d, %v: a message is missing in %s", seed, fields, shown)
			}
			if want.Parts["total"] != "" {
				priced++
			}
		}
	}
	if t.Logf("%d of %d were priced, the rest refused alike", priced, tariffs*billsOfEach); priced < 1000 {
		t.Error("too few bills were priced")
	}
}
