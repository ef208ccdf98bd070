package section

import (
	"cmp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// Service is the groups of water or of sewage.
type Service struct {
	Name   string
	Notes  []string
	Groups []Group
}

// Group is a tariff group with all its prices.
type Group struct {
	Symbol, Name, Traits string
	Tables               []Table
	PartsHeading         string // of the stated parts of its standing charge
	Parts, Notes         []string
}

// Services lists every group with all its prices.
func (m *Maker) Services(t *tariff.Tariff) (services []Service) {
	variants, told := m.variants(t), map[tariff.Text]*tariff.Group{}
	for _, service := range tariff.Services {
		if len(t.Groups[service]) == 0 {
			continue
		}
		groups := make([]Group, len(t.Groups[service]))
		for i := range groups {
			group := &t.Groups[service][i]
			groups[i] = m.group(t, group, variants[group])
			groups[i].Notes = m.groupRemarks(group, told)
		}
		services = append(services, Service{m.Say("service." + service.String()), m.Remarks(t.Remarks, service.String()), groups})
	}
	return services
}

// variant is a group's prices in those gminas where they are alike.
type variant struct {
	area   tariff.InGmina
	gminas []int
	items  []figures.Item
}

func (m *Maker) variants(t *tariff.Tariff) map[*tariff.Group][]variant {
	variants := map[*tariff.Group][]variant{}
	samePrice := func(a, b figures.Price) bool {
		same := *a.Amounts == *b.Amounts
		a.Amounts = b.Amounts
		return same && a == b
	}
	samePrices := func(a, b figures.Item) bool { return slices.EqualFunc(a.Prices, b.Prices, samePrice) }
	for _, area := range figures.Areas(t) {
		for items := m.Figures.PriceList(area); len(items) > 0; {
			group, end := items[0].Group, 1
			for end < len(items) && items[end].Group == group {
				end++
			}
			known := variants[group]
			if at := slices.IndexFunc(known, func(v variant) bool { return slices.EqualFunc(v.items, items[:end], samePrices) }); at >= 0 {
				known[at].gminas = append(known[at].gminas, area.Gmina)
			} else {
				variants[group] = append(known, variant{area, []int{area.Gmina}, items[:end]})
			}
			items = items[end:]
		}
	}
	return variants
}

func (m *Maker) group(t *tariff.Tariff, group *tariff.Group, variants []variant) Group {
	g := Group{Symbol: view.GroupSymbol(group), Name: group.Name.In(m.Lang), Traits: m.traits(t, group)}
	for _, variant := range variants {
		columns := make([]column, len(variant.items))
		for i := range variant.items {
			item := &variant.items[i]
			columns[i] = column{title: m.itemTitle(item), prices: item.Prices, seasonal: item.Charge == tariff.PerM3 && len(group.Seasons) > 0}
			if item.Season == nil {
				columns[i].group, columns[i].charge = group, item.Charge
			}
		}
		caption := ""
		if len(variants) > 1 {
			caption = m.GminaNames(t, variant.gminas...)
		}
		g.Tables = append(g.Tables, m.tables(variant.area, caption, columns)...)
	}
	for _, part := range group.StandingParts {
		key := "page.group.part"
		if part.Months > 0 {
			key = "page.group.part_every"
		}
		g.PartsHeading = m.Say("page.group.parts", "stated", tariff.Stated(t.Gross))
		g.Parts = append(g.Parts, m.Say(key, "name", part.Name.In(m.Lang), "amounts", m.amounts(part.Amount), "months", itoa(part.Months)))
	}
	return g
}

// groupRemarks gives a remark in full only at the first group that has it.
func (m *Maker) groupRemarks(group *tariff.Group, told map[tariff.Text]*tariff.Group) (notes []string) {
	for _, remark := range group.Remarks {
		note := remark.Text.In(m.Lang)
		if first := told[remark.Text]; first == nil {
			told[remark.Text] = group
		} else if first != group {
			note = m.Say("page.group.see_remark", "group", first.ID, "service", first.Service.String())
		}
		if !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	return notes
}

// traits says what the group's name may not.
func (m *Maker) traits(t *tariff.Tariff, group *tariff.Group) string {
	sentences := make([]string, 0, 4)
	say := func(holds bool, key string, args ...string) {
		if holds {
			sentences = append(sentences, m.Say("page.group."+key, args...))
		}
	}
	if len(group.Gminas) > 0 {
		say(true, "gminas", "gminas", m.GminaNames(t, group.Gminas...))
	}
	say(group.OnlyFor.PL != "", "only_for", "text", strings.TrimSuffix(group.OnlyFor.In(m.Lang), "."))
	say(group.Services == tariff.Both, "both")
	say(group.Services == tariff.Single, "only_"+group.Service.String())
	say(group.Invoice != "", group.Invoice)
	say(group.BillingMonths == 1, "monthly")
	say(group.BillingMonths > 1, "billed", "months", itoa(group.BillingMonths))
	if group.Norm.Valid && tariff.Admits(group.Metering, tariff.Norms) {
		say(true, "norm", "m3", group.Norm.Decimal.String())
	}
	say(group.SharedStanding, "shared_standing")
	say(!group.HasStanding(), "no_standing")
	return strings.Join(sentences, " ")
}

func (m *Maker) itemTitle(item *figures.Item) string {
	title := m.Say("page.charge." + item.Charge.String())
	if item.Above != "" || item.UpTo != "" {
		title += ", " + m.block(item.Group, item.Above, item.UpTo)
	}
	yearDay := func(day tariff.YearDay) string {
		const leapYear = 2000
		return strings.TrimSuffix(m.Date(civil.Of(leapYear, int(day)/100, int(day)%100).String()), " "+itoa(leapYear))
	}
	if item.Season != nil {
		return title + ", " + m.Say("page.charge.season", "from", yearDay(item.Season.From), "to", yearDay(item.Season.To))
	}
	if item.Charge == tariff.PerM3 && len(item.Group.Seasons) > 0 {
		return title + ", " + m.Say("page.charge.off_season")
	}
	return title
}

func (m *Maker) block(group *tariff.Group, above, upTo string) string {
	key := "page.block" + markup.If(above != "", ".above") + markup.If(upTo != "", ".up_to")
	return m.Say(key, "above", above, "up_to", upTo) + " " + m.Say(cmp.Or(markup.If(group.BlocksPerPerson, "page.block.person"), "page.block.month"))
}

// amounts writes a price that may differ by period.
func (m *Maker) amounts(price tariff.Price) string {
	if len(price) == 1 {
		return m.Money(price[0])
	}
	texts := make([]string, len(price))
	for i, amount := range price {
		texts[i] = m.Say("page.prices.in_period", "amount", number.Money(amount), "period", itoa(i+1))
	}
	return strings.Join(texts, ", ")
}
