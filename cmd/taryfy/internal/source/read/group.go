package read

import (
	"slices"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// id reads an id that differs, in any letter case, from those in taken.
func id(m *mapping, taken map[string]bool) string {
	const longest = 40
	text := m.text("id")
	odd := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_./", r)
	}
	switch folded := strings.ToLower(text); {
	case text == "":
	case len(text) > longest || strings.ContainsFunc(text, odd):
		m.failAt("id", diag.Say("source.bad-id", "typed", syntax.Clip(text), "longest", longest))
	case taken[folded]:
		m.failAt("id", diag.Say("source.id-used-twice", "text", text))
	default:
		taken[folded] = true
	}
	return text
}

func norm(m *mapping) decimal.NullDecimal {
	value := m.amount("norm")
	if value.Valid && value.Decimal.IsZero() {
		m.failAt("norm", diag.Say("source.norm-is-zero"))
	}
	return value
}

func (r *tariffReader) readGroups(m *mapping) {
	commonNorm := norm(m)
	for _, service := range tariff.Services {
		taken := map[string]bool{}
		r.Groups[service] = each(m, service.String(), func(entry *mapping) tariff.Group {
			group := r.traits(entry)
			group.Service, group.ID = service, id(entry, taken)
			if !group.Norm.Valid {
				group.Norm = commonNorm
			}
			r.readPrices(entry, &group)
			return group
		})
	}
}

func (r *tariffReader) traits(m *mapping) tariff.Group {
	group := tariff.Group{
		Label: m.text("label"), Name: m.bilingual("name"),
		Customers: m.words("customers"), Metering: m.words("metering"),
		Invoice: m.word("invoice"), Services: m.word("services"),
		Gminas: r.gminaIndexes(m), OnlyFor: m.bilingual("only_for"), BillingMonths: m.count("billing_months"), Norm: norm(m),
		Remarks: r.remarks(m),
	}
	for _, node := range m.listed("continues") {
		group.Continues = append(group.Continues, node.Value)
	}
	return group
}

func (r *tariffReader) readPrices(m *mapping, group *tariff.Group) {
	group.Blocks = r.blocks(m)
	group.BlocksPerPerson = m.word("blocks_per") == "person"
	r.readSeasons(m, group)
	for _, charge := range []tariff.Charge{tariff.PerMonth, tariff.PerBill, tariff.Garden} {
		group.Prices[charge] = r.price(m, charge.String())
	}
	if group.Service == tariff.Sewage && m.has("garden_per_m3") {
		m.failAt("garden_per_m3", diag.Say("source.garden-price-on-sewage"))
	}
	meter := m.child("extra_meter")
	group.Prices[tariff.MeterPerMonth], group.Prices[tariff.MeterPerBill] = r.price(meter, "per_month"), r.price(meter, "per_bill")
	if group.SharedStanding = m.word("standing_covers") != ""; group.SharedStanding {
		m.require("per_month", "per_bill")
	}
	group.StandingParts = each(m, "standing_parts", func(part *mapping) tariff.StandingPart {
		return tariff.StandingPart{Name: part.bilingual("name"), Amount: r.price(part, "amount"), Months: part.count("months")}
	})
	printed := m.child("printed_gross")
	for charge := range tariff.Garden + 1 {
		key := charge.String()
		if group.PrintedGross[charge] = r.price(printed, key); printed.has(key) && !slices.Contains(m.misspelled, key) {
			m.require(key)
		}
	}
	if m.has("pages") {
		pages := m.child("pages")
		for charge := range tariff.Charges {
			group.Pages[charge] = r.pages(pages, charge.String())
		}
	}
}

// blocks reads a volume price, flat or progressive.
func (r *tariffReader) blocks(m *mapping) []tariff.Block {
	if m.typed("per_m3") != nil {
		return []tariff.Block{{PerM3: r.price(m, "per_m3")}}
	}
	left, previous := len(syntax.Items(m.value("blocks"))), decimal.Zero
	return each(m, "blocks", func(entry *mapping) tariff.Block {
		bound := entry.amount("up_to")
		switch left--; {
		case left == 0 && entry.has("up_to"):
			entry.failAt("up_to", diag.Say("source.last-block-bounded"))
		case left > 0 && !entry.has("up_to"):
			entry.require("up_to")
		case bound.Valid && bound.Decimal.LessThanOrEqual(previous):
			entry.failAt("up_to", diag.Say("source.block-bounds-not-rising", "previous", previous))
		}
		previous = bound.Decimal
		return tariff.Block{UpTo: bound.Decimal, PerM3: r.price(entry, "per_m3")}
	})
}

func (r *tariffReader) readSeasons(m *mapping, group *tariff.Group) {
	for _, node := range m.list("seasons") {
		entry := m.below("seasons", node)
		season := tariff.Season{From: yearDay(entry, "from"), To: yearDay(entry, "to"), Blocks: r.blocks(entry)}
		if season.From == 0 || season.To == 0 {
			continue
		}
		if slices.ContainsFunc(group.Seasons, func(other tariff.Season) bool { return other.Contains(season.From) || season.Contains(other.From) }) {
			m.fail(node, diag.Say("source.seasons-overlap"))
		}
		group.Seasons = append(group.Seasons, season)
	}
}

func yearDay(m *mapping, key string) tariff.YearDay {
	const leapYear = "2024"
	text := m.text(key)
	full := text + " " + leapYear
	if strings.Contains(text, "-") {
		full = leapYear + "-" + text
	}
	date, err := civil.Parse(full)
	if err == nil {
		return tariff.YearDayOf(date)
	}
	if text != "" {
		m.failAt(key, diag.Say("source.bad-day-of-year", "typed", syntax.Clip(text)))
	}
	return 0
}
