// Package tarifftest makes tariffs and requests for tests: plain ones from a few arguments, and
// random ones for property tests.
package tarifftest

import (
	"slices"
	"strconv"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

var gminas = []tariff.Gmina{
	{Name: "Górna", TERYT: "2099012", Slug: "gorna-2099012"},
	{Name: "Dolna", TERYT: "2099022", Slug: "dolna-2099022"},
}

// Tariff draws a valid tariff, which may be linked to one or two successors.
func Tariff(t *rapid.T) *tariff.Tariff {
	places := gminas[:between(t, 1, len(gminas))]
	first := decision(t, "t1", civil.Of(2023, 1, 1)+days(t, 730), places)
	for last, n := first, 2; n <= 3 && oneIn(t, 3); n++ {
		next := decision(t, "t"+strconv.Itoa(n), last.Start+1+days(t, 900), places)
		for i := range between(t, 1, len(places)) {
			last.Gminas[i].Next = tariff.InGmina{Tariff: next, Gmina: i}
		}
		last = next
	}
	return first
}

func decision(t *rapid.T, id string, start civil.Date, places []tariff.Gmina) *tariff.Tariff {
	tr := &tariff.Tariff{
		ID: id, Utility: "Wodociągi Testowe", Gminas: slices.Clone(places), Start: start, StartAssumed: oneIn(t, 4),
		Status:  pick(t, tariff.Approved, tariff.Temporary, tariff.Archived),
		Periods: pick(t, []int{12, 12, 12}, []int{18}, []int{1, 2, 7}), Gross: oneIn(t, 4),
	}
	if oneIn(t, 6) {
		tr.Ends = start + days(t, int(tr.TermEnd()-start))
	}
	if oneIn(t, 3) {
		tr.VAT = []tariff.VATRate{{From: start + days(t, 400), Percent: decimal.New(pick[int64](t, 0, 5, 23), 0)}}
	}
	for _, service := range tariff.Services {
		if service == tariff.Water && oneIn(t, 10) {
			continue
		}
		for n := range between(t, 1, 3) {
			tr.Groups[service] = append(tr.Groups[service], group(t, tr, service, n+1))
		}
	}
	for range between(t, 0, maxSubsidies) {
		tr.Subsidies = append(tr.Subsidies, Subsidy(t, tr))
	}
	if oneIn(t, 3) {
		tr.Fees = []tariff.Fee{{
			ID: "proba", Name: tariff.Text{PL: "Próba przyłącza"}, Amount: price(t, tr),
			VAT: decimal.NullDecimal{Decimal: decimal.New(23, 0), Valid: oneIn(t, 2)},
		}, {ID: "dowoz", Name: tariff.Text{PL: "Ścieki dowożone"}, Unit: tariff.Text{PL: "m³"}, Amount: price(t, tr)}}
	}
	return tr
}

// In grosze. A test can add one more subsidy without exceeding the lowest price.
const (
	lowestPrice    = 100
	highestPrice   = 3000
	highestSubsidy = 25
	maxSubsidies   = 2
)

// Subsidy draws a subsidy that may be added to a tariff from Tariff.
func Subsidy(t *rapid.T, tr *tariff.Tariff) tariff.Subsidy {
	group := pick(t, tr.AllGroups()...)
	subsidy := tariff.Subsidy{
		Service: group.Service, Span: civil.Span{From: tr.Start - 30 + days(t, 400)}, Gminas: someGminas(t, tr),
		Gross: tr.Gross || oneIn(t, 2), NoGarden: oneIn(t, 2),
	}
	if oneIn(t, 2) {
		subsidy.Span.To = subsidy.Span.From + days(t, 400)
	}
	subsidy.Amounts[tariff.PerM3] = amounts(t, tr, 1, highestSubsidy)
	if oneIn(t, 2) {
		subsidy.Groups = []string{group.ID}
		for _, charge := range []tariff.Charge{tariff.PerMonth, tariff.PerBill} {
			if group.Prices[charge] != nil {
				subsidy.Amounts[charge] = amounts(t, tr, 1, highestSubsidy)
			}
		}
	}
	return subsidy
}

func group(t *rapid.T, tr *tariff.Tariff, service tariff.Service, n int) tariff.Group {
	id := [...]string{"W", "S"}[service] + strconv.Itoa(n)
	g := tariff.Group{
		Service: service, ID: id, Name: tariff.Text{PL: "Odbiorcy " + id}, Gminas: someGminas(t, tr),
		BillingMonths: pick(t, 0, 1, 2, 3, 6), Blocks: blocks(t, tr), BlocksPerPerson: oneIn(t, 4),
	}
	if oneIn(t, 3) {
		g.Customers, g.Metering = []string{pick(t, tariff.Customers...)}, []string{pick(t, tariff.Meterings...)}
		g.Invoice, g.Services = pick(t, "", tariff.Paper, tariff.Electronic), pick(t, "", tariff.Both, tariff.Single)
	}
	if oneIn(t, 4) {
		g.Norm = decimal.NewNullDecimal(decimal.New(int64(between(t, 9, 54)), -1))
	}
	if oneIn(t, 4) {
		g.Seasons = []tariff.Season{{From: pick[tariff.YearDay](t, 601, 1101, 229), To: pick[tariff.YearDay](t, 831, 229, 1231), Blocks: blocks(t, tr)}}
	}
	for charge := tariff.PerMonth; charge < tariff.Charges; charge++ {
		if oneIn(t, 2) && (charge != tariff.Garden || service == tariff.Water) {
			g.Prices[charge] = price(t, tr)
		}
	}
	g.SharedStanding = g.HasStanding() && oneIn(t, 6)
	return g
}

func blocks(t *rapid.T, tr *tariff.Tariff) []tariff.Block {
	all, bound := make([]tariff.Block, pick(t, 1, 1, 2, 3)), 0
	for i := range all {
		all[i].PerM3 = price(t, tr)
		if i < len(all)-1 {
			bound += between(t, 1, 100)
			all[i].UpTo = decimal.New(int64(bound), -1)
		}
	}
	return all
}

func price(t *rapid.T, tr *tariff.Tariff) tariff.Price {
	return amounts(t, tr, lowestPrice, highestPrice)
}

func amounts(t *rapid.T, tr *tariff.Tariff, leastGrosze, mostGrosze int) tariff.Price {
	all := make(tariff.Price, pick(t, len(tr.Periods), 1))
	for i := range all {
		all[i] = decimal.New(int64(between(t, leastGrosze, mostGrosze)), -2)
	}
	return all
}

func someGminas(t *rapid.T, tr *tariff.Tariff) []int {
	if !oneIn(t, 6) {
		return nil
	}
	return []int{between(t, 0, len(tr.Gminas)-1)}
}
