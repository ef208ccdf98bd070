package billtest

import (
	"errors"
	"flag"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
	"taryfy/wasm/wire"
)

// TestMain fixes the random cases; -rapid.seed and -rapid.checks explore others.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	m.Run()
}

// drawForm opens a screen in either language, on some day in or around a tariff's term.
func drawForm(t *rapid.T, name, data string, tr *tariff.Tariff) *form {
	f := openForm(t, name, rapid.SampledFrom([]string{"pl", "en"}).Draw(t, "lang"), data)
	f.today = tarifftest.Query(t, tr).On
	return f
}

func TestAddressGivesTheEnginesBill(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		fields := tarifftest.Fields(t, tr)
		f := drawForm(t, "estimator", wire.Tariff(tr), tr).load(fields)
		bill, err := tarifftest.Price(tr, fields)
		if err != nil {
			return
		}
		want := number.Money(bill.Total)
		f.costs(want).load(f.Values).costs(want)
		same(t, []string{f.Address["water"], f.Address["sewage"]}, fields["water"], fields["sewage"])
	})
}

// someEdit answers one of the questions on the screen, or retypes a field.
func someEdit(t *rapid.T, f *form, tr *tariff.Tariff) string {
	edits := []string{"use=m3", "use=readings", "use=persons"}
	for id := range f.Parts {
		if strings.HasPrefix(id, "ask-") {
			values := f.attributes(id, "input", "value")
			for i, name := range f.attributes(id, "input", "name") {
				edits = append(edits, name+"="+values[i])
			}
		}
	}
	for field, value := range tarifftest.Fields(t, tr) {
		edits = append(edits, field+"="+value, field+"=")
	}
	slices.Sort(edits)
	return rapid.SampledFrom(edits).Draw(t, "edit")
}

func TestAnyEditsGiveABillThatItsLinkReproducesOrAVisibleError(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		f := drawForm(t, "estimator", wire.Tariff(tr), tr).load(nil)
		if rapid.Bool().Draw(t, "from an address") {
			f.load(tarifftest.Fields(t, tr))
		}
		for range 6 {
			f.edit(someEdit(t, f, tr))
			if (f.total() == "") == (len(f.Errors) == 0) {
				t.Fatalf("%v: the total is %q with errors %v", f.Values, f.total(), f.Errors)
			}
			for field := range f.Errors {
				if f.Hidden["field-"+field] != "" || strings.HasPrefix(field, "next-") && f.Parts["ask-"+field] == "" {
					t.Fatalf("%v: %s has an error but is not shown", f.Values, field)
				}
			}
			if later := *f; f.total() != "" {
				later.today += 500
				later.load(f.Link).costs(f.total())
			}
		}
	})
}

func TestEveryBillsOwnTotalAgreesAndAnyOtherGetsAVerdict(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		fields := tarifftest.Fields(t, tr)
		f := drawForm(t, "invoice", wire.Tariff(tr), tr).load(fields)
		if bill, err := tarifftest.Price(tr, fields); err == nil {
			same(t, f.edit("invoice-total="+number.Money(bill.Total)).attributes("verdict", "div", "data-verdict"), "agrees")
			if f.edit("invoice-total="+number.Money(bill.Total.Add(number.FromHundredths(1)))).text("verdict") == "" {
				t.Fatal("no verdict")
			}
		}
	})
}

const hostile = `"'><script>alert(1)</script>&amp;{text}|\` + "\x00\uffff"

func makeHostile(tr *tariff.Tariff) {
	text := tariff.Text{PL: hostile, EN: hostile}
	tr.ID, tr.Utility, tr.Remarks = tr.ID+`"><script>`, hostile, []tariff.Remark{{Text: text}}
	for i := range tr.Gminas {
		tr.Gminas[i].Name, tr.Gminas[i].Powiat = hostile, hostile
	}
	for i := range tr.Fees {
		if tr.Fees[i].Name = text; tr.Fees[i].ByQuantity() {
			tr.Fees[i].Unit = text
		}
	}
	for _, group := range tr.AllGroups() {
		group.Name, group.Label = text, hostile
	}
	tr.Surcharge = &tariff.Surcharge{
		Percent: tr.StartAssumed, Load: tr.Gross && !tr.StartAssumed, Bands: []tariff.Band{{Name: hostile, PerM3: tarifftest.Prices("2")}},
		Pollutants: []tariff.Pollutant{{ID: "x", Name: text, Unit: hostile}},
	}
}

func TestHostileTextStaysTextOnEveryScreen(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		var entries string
		for i := range tr.Gminas {
			chain := tarifftest.Succession(tariff.Area{Tariff: tr, Gmina: i})
			for _, area := range chain {
				makeHostile(area.Tariff)
			}
			entries += entryLine(tr.Gminas[i], chain)
		}
		fields := tarifftest.Fields(t, tr)
		if rapid.Bool().Draw(t, "typed") {
			fields[rapid.SampledFrom(slices.Sorted(maps.Keys(fields))).Draw(t, "field")] = hostile
		}
		maps.Copy(fields, engine.Fields{"invoice-total": "1", "exceedance": "5", "value-x": "1"})
		forms := []*form{drawForm(t, "comparison", entries, tr).load(fields)}
		forms[0].edit("pick=" + strings.Join(forms[0].attributes("ranking", "input", "value"), ","))
		for _, name := range []string{"estimator", "invoice", "surcharge"} {
			forms = append(forms, drawForm(t, name, wire.Tariff(tr), tr).load(fields))
		}
		for _, f := range forms {
			for id, part := range f.Parts {
				if strings.Contains(part, "<script") {
					t.Fatalf("%s holds %s", id, part)
				}
			}
		}
	})
}
