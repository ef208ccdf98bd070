package read

import (
	"github.com/shopspring/decimal"
	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// groupIDs reads a list that limits something to some of a service's groups.
func (r *tariffReader) groupIDs(m *mapping, service tariff.Service) (ids []string) {
	for _, node := range m.listed("groups", maxGroups) {
		if group := engine.FindGroup(r.Tariff, service, node.Value); group != nil {
			ids = append(ids, group.ID)
		} else {
			m.fail(node, diag.Say("there is no group %q under %s", "nie ma grupy %q w sekcji %s", clip(node.Value), service))
		}
	}
	return ids
}

func (r *tariffReader) subsidy(m *mapping) tariff.Subsidy {
	m.require("service", "from")
	m.requireAny("per_m3", "per_month", "per_bill")
	subsidy := tariff.Subsidy{
		Gminas: r.gminaIndexes(m), Span: civil.Span{From: m.date("from"), To: m.date("to")},
		Gross: r.Gross, NoGarden: m.isFalse("garden"), Resolution: m.text("resolution"),
	}
	if service := m.word("service", "water", "sewage"); service != "" {
		if service == "sewage" {
			subsidy.Service = tariff.Sewage
		}
		subsidy.Groups = r.groupIDs(m, subsidy.Service)
		if r.Groups[subsidy.Service] == nil {
			m.failAt("service", diag.Say("this tariff has no %s groups", "ta taryfa nie ma grup w sekcji %s", service))
		}
	}
	for charge := range tariff.StandardCharges {
		subsidy.Amounts[charge] = r.price(m, charge.String())
	}
	if basis := m.word("prices", "net", "gross"); basis != "" {
		subsidy.Gross = basis == "gross"
	}
	if r.Gross && !subsidy.Gross {
		m.failAt("prices", diag.Say("the tariff's prices are gross, so its subsidies must be gross too", "ceny taryfy są brutto, więc dopłata też musi być brutto"))
	}
	if to := subsidy.Span.To; to != 0 && to < subsidy.Span.From {
		m.failAt("to", diag.Say("the subsidy ends on %s, before it starts", "dopłata kończy się %s, zanim się zacznie", to))
	}
	return subsidy
}

func (r *tariffReader) readFees(m *mapping) {
	taken := map[string]bool{}
	r.Fees = each(m, "fees", "fee", maxEntries, func(entry *mapping) tariff.Fee {
		entry.require("id", "name", "amount")
		return tariff.Fee{
			ID: id(entry, taken), Name: entry.bilingual("name"), VAT: vatPercent(entry, "vat"),
			Amount: r.price(entry, "amount"), PrintedGross: r.price(entry, "printed_gross"),
		}
	})
}

func (r *tariffReader) surcharge(m *mapping) *tariff.Surcharge {
	m.require("method")
	switch m.word("method", "bands", "percent") {
	case "percent":
		m.exclude("method", "bands")
		m.exclude("method", "pollutants")
		if r.Groups[tariff.Sewage] == nil {
			m.failAt("method", diag.Say("a surcharge in percent needs a sewage price", "opłata liczona w procentach wymaga ceny ścieków"))
		}
		return &tariff.Surcharge{Percent: true, Groups: r.groupIDs(m, tariff.Sewage)}
	case "bands":
		m.require("bands", "pollutants")
		m.exclude("bands", "groups")
	}
	bands := each(m, "bands", "band", maxSteps, func(entry *mapping) tariff.Band {
		entry.require("name", "per_m3")
		return tariff.Band{Name: entry.text("name"), PerM3: r.price(entry, "per_m3"), PrintedGross: r.price(entry, "printed_gross")}
	})
	taken := map[string]bool{}
	return &tariff.Surcharge{Bands: bands, Pollutants: each(m, "pollutants", "pollutant", maxEntries, func(entry *mapping) tariff.Pollutant {
		return pollutant(entry, taken, len(bands))
	})}
}

func pollutant(m *mapping, taken map[string]bool, bands int) tariff.Pollutant {
	m.require("id", "name")
	m.requireAny("limit", "doubtful")
	row := tariff.Pollutant{
		ID: id(m, taken), Name: m.bilingual("name"), Unit: m.text("unit"), Doubtful: m.bilingual("doubtful"), Printed: m.text("printed"),
		Min: m.amount("min", maxMeasure), Limit: m.amount("limit", maxMeasure).Decimal,
	}
	if row.Min.Valid && m.has("limit") && row.Min.Decimal.GreaterThan(row.Limit) {
		m.failAt("min", diag.Say("min is above limit", "wartość min jest większa niż limit"))
	}
	if node := m.value("up_to"); couldBeSplit(node, row.Limit, bands) {
		m.fail(node, diag.Say("this list is ambiguous: a comma may be a decimal comma or separate two bounds; write [150, 200] or [150.2]",
			"ta lista jest niejednoznaczna: przecinek może oddzielać ułamek albo dwie granice; napisz [150, 200] lub [150.2]"))
		return row
	}
	previous := row.Limit
	for _, node := range listItems(m.value("up_to")) {
		bound := m.amountAt(node, maxMeasure)
		if bound.Valid && bound.Decimal.LessThanOrEqual(previous) {
			m.fail(node, diag.Say("this bound must be above %s", "ta granica musi być większa niż %s", previous))
		}
		row.UpTo, previous = append(row.UpTo, bound.Decimal), bound.Decimal
	}
	if bands > 0 && len(row.UpTo) >= bands {
		m.failAt("up_to", diag.Say("the last band has no upper bound, so up_to takes at most %d", "ostatni zakres nie ma górnej granicy, więc limit liczb w up_to to %d", bands-1))
	}
	return row
}

// couldBeSplit reports whether a list with a decimal comma is also a valid list
// of bounds as YAML splits it. Unlike prices, bounds have no fixed count to tell.
func couldBeSplit(list *yaml.Node, limit decimal.Decimal, bands int) bool {
	pieces := items(list)
	if len(pieces) >= bands || len(listItems(list)) >= len(pieces) {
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
