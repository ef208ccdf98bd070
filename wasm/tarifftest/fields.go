package tarifftest

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// Fields draws a bill's fields as somebody might type them. Most can be priced;
// some hold a slip that must be refused. The time is always given.
func Fields(t *rapid.T, tr *tariff.Tariff) engine.Fields {
	fields := engine.Fields{}
	addGroups(t, tr, fields)
	addTime(t, tr, fields)
	addUse(t, fields)
	if oneIn(t, 4) {
		fields["extra-meters"] = strconv.Itoa(between(t, 0, 3))
	}
	if len(tr.Fees) > 0 && oneIn(t, 2) {
		fee := pick(t, tr.Fees...)
		if fields["fee"] = fee.ID; fee.ByQuantity() {
			fields["fee"] += "=" + cubicMetres(t, evenly(t, 30_000))
		}
	}
	if oneIn(t, 15) {
		fields[pick(t, slices.Sorted(maps.Keys(fields))...)] = pick(t, "-1", "0", "abc", "1e9", "99999999999", "2024-02-30", "1990-01-01", "1,2,3")
	}
	return fields
}

func addGroups(t *rapid.T, tr *tariff.Tariff, fields engine.Fields) {
	always := pick(t, tr.AllGroups()...).Service
	for _, service := range tariff.Services {
		if groups := tr.Groups[service]; len(groups) > 0 && (service == always || !oneIn(t, 4)) {
			fields[service.String()] = pick(t, groups...).ID
			if next := tr.Gminas[0].Next; next.Tariff != nil && len(next.Groups[service]) > 0 && oneIn(t, 2) {
				fields["next-"+service.String()] = pick(t, next.Groups[service]...).ID
			}
		}
	}
	if !oneIn(t, 4) {
		fields["gmina"] = pick(t, tr.Gminas...).TERYT
	}
}

func addTime(t *rapid.T, tr *tariff.Tariff, fields engine.Fields) {
	day := tr.Start + days(t, pick(t, 400, 1300))
	switch evenly(t, 3) {
	case 0:
		fields["on"] = day.String()
	case 1:
		fields["period"] = strconv.Itoa(between(t, 1, len(tr.Periods)))
	default:
		fields["from"], fields["to"] = day.String(), (day + days(t, 400)).String()
	}
	if oneIn(t, 3) {
		fields["months"] = strconv.Itoa(between(t, 1, 24))
	}
}

func addUse(t *rapid.T, fields engine.Fields) {
	litres := evenly(t, pick(t, 200_000, 5, 9_000_000))
	if !oneIn(t, 4) {
		fields["persons"] = strconv.Itoa(between(t, 1, 8))
	}
	switch way := evenly(t, 7); {
	case way == 4:
		fields["m3"], fields["faulty"] = cubicMetres(t, litres), pick(t, engine.FaultyMethods...)
	case way == 5:
		first := evenly(t, 9_000_000)
		fields["reading-from"], fields["reading-to"] = cubicMetres(t, first), cubicMetres(t, first+litres)
	case way < 4 || fields["persons"] == "":
		fields["m3"] = cubicMetres(t, litres)
	default:
		if litres = 1000; way == 6 {
			fields["norm"] = strconv.Itoa(between(t, 1, tariff.NormCount))
		}
	}
	if fields["water"] != "" && oneIn(t, 3) {
		fields["garden-m3"] = cubicMetres(t, evenly(t, litres))
	}
	if fields["sewage"] != "" && oneIn(t, 8) {
		fields["sewage-m3"] = cubicMetres(t, evenly(t, 200_000))
	}
}

func cubicMetres(t *rapid.T, litres int) string {
	return strings.Replace(decimal.New(int64(litres), -3).String(), ".", pick(t, ".", ","), 1)
}
