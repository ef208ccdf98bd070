package read

import (
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// groupIDs reads a list that limits something to some of a service's groups.
func (r *tariffReader) groupIDs(m *mapping, service tariff.Service) (ids []string) {
	for _, node := range m.listed("groups") {
		if group := engine.FindGroup(r.Tariff, service, node.Value); group != nil {
			ids = append(ids, group.ID)
		} else {
			m.fail(node, diag.Say("source.no-such-group", "typed", syntax.Clip(node.Value), "service", service))
		}
	}
	return ids
}

func (r *tariffReader) subsidy(m *mapping) tariff.Subsidy {
	subsidy := tariff.Subsidy{
		Gminas: r.gminaIndexes(m), Span: civil.Span{From: m.date("from"), To: m.date("to")},
		Gross: r.Gross, NoGarden: m.isFalse("garden"), Resolution: m.text("resolution"),
	}
	if service := m.word("service"); service != "" {
		if service == "sewage" {
			subsidy.Service = tariff.Sewage
		}
		subsidy.Groups = r.groupIDs(m, subsidy.Service)
		if r.Groups[subsidy.Service] == nil {
			m.failAt("service", diag.Say("source.no-groups-for-service", "service", service))
		}
	}
	for charge := range tariff.StandardCharges {
		subsidy.Amounts[charge] = r.price(m, charge.String())
	}
	if basis := m.word("prices"); basis != "" {
		subsidy.Gross = basis == "gross"
	}
	if r.Gross && !subsidy.Gross {
		m.failAt("prices", diag.Say("source.subsidy-must-be-gross"))
	}
	if to := subsidy.Span.To; to != 0 && to < subsidy.Span.From {
		m.failAt("to", diag.Say("source.subsidy-dates-reversed", "to", to))
	}
	return subsidy
}

func (r *tariffReader) readFees(m *mapping) {
	taken := map[string]bool{}
	r.Fees = each(m, "fees", func(entry *mapping) tariff.Fee {
		return tariff.Fee{
			ID: id(entry, taken), Name: entry.bilingual("name"), Unit: entry.bilingual("unit"), VAT: vatPercent(entry, "vat"),
			Amount: r.price(entry, "amount"), PrintedGross: r.price(entry, "printed_gross"),
		}
	})
}
