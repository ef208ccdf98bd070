package read

import (
	"regexp"
	"slices"

	"github.com/shopspring/decimal"
	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// methodKeys holds the keys that each method of a surcharge requires, and those that it has no use for.
var methodKeys = map[string]struct{ required, unused, unusedInRow []string }{
	"bands":   {[]string{"bands", "pollutants"}, []string{"groups", "combine"}, []string{"per_kg", "per_g"}},
	"percent": {nil, []string{"bands", "pollutants", "combine"}, nil},
	"load":    {[]string{"combine", "pollutants"}, []string{"bands", "groups"}, []string{"min", "up_to"}},
}

func (r *tariffReader) surcharge(m *mapping) *tariff.Surcharge {
	method := m.word("method")
	for _, key := range methodKeys[method].required {
		m.require(key)
	}
	refuseUnused(m, method, methodKeys[method].unused)
	if method == "percent" {
		if r.Groups[tariff.Sewage] == nil {
			m.failAt("method", diag.Say("source.percent-needs-sewage"))
		}
		return &tariff.Surcharge{Percent: true, Groups: r.groupIDs(m, tariff.Sewage)}
	}
	s := &tariff.Surcharge{Load: method == "load", Combine: tariff.Combine(m.word("combine"))}
	s.Bands = each(m, "bands", func(entry *mapping) tariff.Band {
		return tariff.Band{Name: entry.text("name"), PerM3: r.price(entry, "per_m3"), PrintedGross: r.price(entry, "printed_gross")}
	})
	taken := map[string]bool{}
	s.Pollutants = each(m, "pollutants", func(entry *mapping) tariff.Pollutant {
		refuseUnused(entry, method, methodKeys[method].unusedInRow)
		row := tariff.Pollutant{
			ID: id(entry, taken), Name: entry.bilingual("name"), Unit: entry.text("unit"), Limit: entry.amount("limit").Decimal,
			Doubtful: entry.bilingual("doubtful"), Printed: entry.text("printed"),
		}
		if s.Load {
			r.readRate(entry, &row)
		} else {
			readBounds(entry, &row, len(s.Bands))
		}
		return row
	})
	return s
}

func refuseUnused(m *mapping, method string, keys []string) {
	for _, key := range keys {
		if m.has(key) {
			m.failAt(key, diag.Say("source.key-not-of-method", "method", method, "key", key))
		}
	}
}

// milligramsPerLitre knows that unit's equals, with or without the substance: mg O₂/dm³, gP/m3.
var milligramsPerLitre = regexp.MustCompile(`(?i)^(mg[^/]*/ ?(l|litr|dm[3³])|g[^/]*/ ?m[3³])( .*)?$`)

func (r *tariffReader) readRate(m *mapping, row *tariff.Pollutant) {
	m.exclude("per_kg", "per_g")
	row.Rate, row.PerGram = slices.Concat(r.price(m, "per_kg"), r.price(m, "per_g")), m.has("per_g")
	if m.has("doubtful") {
		return
	}
	m.require("per_kg", "per_g")
	if row.Unit != "" && !milligramsPerLitre.MatchString(row.Unit) {
		m.failAt("unit", diag.Say("source.bad-load-unit", "typed", syntax.Clip(row.Unit)))
	}
}

func readBounds(m *mapping, row *tariff.Pollutant, bands int) {
	if row.Min = m.amount("min"); row.Min.Valid && m.has("limit") && row.Min.Decimal.GreaterThan(row.Limit) {
		m.failAt("min", diag.Say("source.min-above-limit"))
	}
	if node := m.value("up_to"); couldBeSplit(node, row.Limit, bands) {
		m.fail(node, diag.Say("source.ambiguous-bounds"))
		return
	}
	previous := row.Limit
	for _, node := range syntax.Numbers(m.value("up_to")) {
		bound := m.amountAt(node, m.section.Key("up_to"))
		if bound.Valid && bound.Decimal.LessThanOrEqual(previous) {
			m.fail(node, diag.Say("source.band-bounds-not-rising", "previous", previous))
		}
		row.UpTo, previous = append(row.UpTo, bound.Decimal), bound.Decimal
	}
	if bands > 0 && len(row.UpTo) >= bands {
		m.failAt("up_to", diag.Say("source.last-band-bounded", "bands", bands-1))
	}
}

// couldBeSplit reports whether a list with a decimal comma is also a valid list
// of bounds as YAML splits it. Unlike prices, bounds have no fixed count to tell.
func couldBeSplit(list *yaml.Node, limit decimal.Decimal, bands int) bool {
	pieces := syntax.Items(list)
	if len(pieces) >= bands || len(syntax.Numbers(list)) >= len(pieces) {
		return false
	}
	for _, piece := range pieces {
		bound, err := number.Parse(piece.Value)
		if err != nil || bound.LessThanOrEqual(limit) {
			return false
		}
		limit = bound
	}
	return true
}
