package compare_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"taryfy/wasm/civil"
	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

var day, prices, group = tarifftest.Day, tarifftest.Prices, tarifftest.Group

const today = "2025-03-01"

// rowOf prices a line of succession for a query written as in an address.
func rowOf(t *testing.T, query string, chain ...*tariff.Tariff) *compare.Row {
	t.Helper()
	reader := engine.FieldReader{Fields: tarifftest.Typed(query)}
	entry := compare.NewEntry(chain[0].Gminas[0], tarifftest.Chain(chain...))
	row := entry.Price(compare.ReadQuery(&reader, day(today)))
	if reader.Problems != nil {
		t.Fatal(reader.Problems)
	}
	return row
}

// reads checks a row's total, its change on the year and its flags.
func reads(t *testing.T, row *compare.Row, want string) {
	t.Helper()
	got := "no prices"
	if row != nil {
		got = number.Money(row.Bill.Total)
		if change := row.Change(); change.Valid {
			got += " " + change.Decimal.String() + "%"
		}
		got = strings.Join(append([]string{got}, row.Flags()...), " ")
	}
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAYearIsOneBillAtOneDaysPrices(t *testing.T) {
	tr, water, _ := tarifftest.Sample()
	water.BillingMonths, water.Prices[tariff.PerMonth], water.Prices[tariff.PerBill] = 3, prices("2"), prices("4")
	tr.Subsidies = []tariff.Subsidy{{Span: civil.Span{From: day(today), To: day(today)}, Amounts: [tariff.StandardCharges]tariff.Price{prices("0.50")}}}
	// (120 × 14.50 + 12 × 2 + 4 × 4) × 1.08, against (120 × 14 + 40) × 1.08 = 1857.60.
	row := rowOf(t, "", tr)
	reads(t, row, "1922.40 3.5%")
	if got := row.PerM3().Decimal.String(); got != "16.02" || row.Grosze != 192240 {
		t.Errorf("got %s per m³ and %d grosze", got, row.Grosze)
	}
	reads(t, rowOf(t, "persons=2&on=2024-01-01", tr), "1131.84") // 72 m³
	if idle := rowOf(t, "m3=0", tr); idle.PerM3().Valid || idle.Grosze != 4320 {
		t.Errorf("no use costs %d grosze, and %v per m³", idle.Grosze, idle.PerM3())
	}
}

// At 120 m³, each złoty of the price is 129.60 a year.
func waterAt(start string, perM3 ...string) *tariff.Tariff {
	return tarifftest.New("t"+start, start, group("W1", perM3...))
}

func TestFlags(t *testing.T) {
	for want, change := range map[string]func(*tariff.Tariff, *tariff.Group){
		"start_assumed":   func(tr *tariff.Tariff, _ *tariff.Group) { tr.StartAssumed = true },
		"lapsed":          func(tr *tariff.Tariff, _ *tariff.Group) { tr.Periods = []int{2} },
		"temporary":       func(tr *tariff.Tariff, _ *tariff.Group) { tr.Status = tariff.Temporary },
		"choice":          func(tr *tariff.Tariff, _ *tariff.Group) { tr.Groups[0] = append(tr.Groups[0], group("W2", "9")) },
		"no_match":        func(_ *tariff.Tariff, g *tariff.Group) { g.Invoice = tariff.Electronic },
		"seasonal":        func(_ *tariff.Tariff, g *tariff.Group) { g.Seasons = []tariff.Season{{From: 601, To: 831}} },
		"persons_assumed": func(_ *tariff.Tariff, g *tariff.Group) { g.BlocksPerPerson = true },
		"remark":          func(_ *tariff.Tariff, g *tariff.Group) { g.Remarks = []tariff.Remark{{}} },
	} {
		tr := waterAt("2025-01-01", "1")
		change(tr, &tr.Groups[tariff.Water][0])
		reads(t, rowOf(t, "", tr), "129.60 "+want)
	}
}

func TestRemarkIsFlaggedOnlyInItsPeriod(t *testing.T) {
	tr := waterAt("2025-01-01", "1")
	tr.Remarks = []tariff.Remark{{Period: 2}}
	reads(t, rowOf(t, "", tr), "129.60")
	reads(t, rowOf(t, "on=2026-01-01", tr), "129.60 0% remark")
}

func TestArchivedTariffSpeaksOnlyForItsPast(t *testing.T) {
	old, running := waterAt("2018-01-01", "1"), waterAt("2025-01-01", "1")
	old.Status, running.Status = tariff.Archived, tariff.Archived
	reads(t, rowOf(t, "on=2018-06-01", old), "129.60 archived")
	reads(t, rowOf(t, "on=2021-01-01", old), "no prices")
	reads(t, rowOf(t, "on=2017-12-31", old), "no prices")
	reads(t, rowOf(t, "", running), "no prices")
}

func TestChangeOnTheYearCrossesAHandover(t *testing.T) {
	reads(t, rowOf(t, "", waterAt("2023-01-01", "9", "4", "9"), waterAt("2025-01-01", "3")), "388.80 -25%")
}

func TestChangeIsUnknownPastATerm(t *testing.T) {
	old := waterAt("2022-03-01", "1", "1", "2") // its last day is 2025-02-28
	reads(t, rowOf(t, "on=2025-02-28", old), "259.20 100%")
	reads(t, rowOf(t, "on=2025-03-01", old), "259.20 lapsed")
	reads(t, rowOf(t, "on=2027-03-01", old), "259.20 lapsed")
	next := waterAt("2025-06-01", "3")
	reads(t, rowOf(t, "on=2026-02-28", old, next), "388.80 50%")
	reads(t, rowOf(t, "on=2026-03-01", old, next), "388.80 change_from_lapsed")
}

func TestChangeIsNotTakenFromOtherServices(t *testing.T) {
	both := tarifftest.New("both", "2025-01-01", group("W1", "1"), group("S1", "1"))
	reads(t, rowOf(t, "", waterAt("2023-01-01", "1"), both), "259.20")
}

func TestGminaWithNoGroupsHasNoRow(t *testing.T) {
	tr := waterAt("2025-01-01", "1")
	tr.Groups[tariff.Water][0].Gminas = []int{1}
	reads(t, rowOf(t, "", tr), "no prices")
}

func TestRowAgreesWithTheWholeTariff(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tr := tarifftest.Tariff(t)
		gmina := rapid.IntRange(0, len(tr.Gminas)-1).Draw(t, "gmina")
		chain := tarifftest.Succession(tariff.Area{Tariff: tr, Gmina: gmina})
		entry, query := compare.NewEntry(tr.Gminas[gmina], chain), tarifftest.Query(t, tr)
		row := entry.Price(query)
		at := slices.IndexFunc(chain, func(area tariff.Area) bool { return area.InForce().Contains(query.On) })
		if row == nil {
			if at >= 0 && chain[at].Status != tariff.Archived && len(engine.GroupsIn(chain[at], tariff.Sewage)) > 0 {
				t.Fatalf("%s is in force but has no row", chain[at].ID)
			}
			return
		}
		fields := engine.Fields{"gmina": row.Gmina.Slug}
		for _, field := range row.Fields() {
			fields[field[0]] = field[1]
		}
		bill, err := tarifftest.Price(chain[at].Tariff, fields)
		if err != nil {
			t.Fatal(fields, err)
		}
		got := fmt.Sprint(row.Bill.Area.ID, row.Bill.Parts(), number.FromHundredths(row.Grosze))
		if want := fmt.Sprint(bill.Area.ID, bill.Parts(), bill.Total); got != want {
			t.Fatalf("%v: got %s, want %s", fields, got, want)
		}
	})
}
