package section

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// variant is a group's prices in those gminas where they are alike.
type variant struct {
	area   tariff.Area
	gminas []int
	items  []figures.Item
}

// Prices lists every group with all its prices.
func (m *Maker) Prices(t *tariff.Tariff) markup.Fragment {
	variants := m.variants(t)
	var w markup.Writer
	for _, service := range tariff.Services {
		if len(t.Groups[service]) == 0 {
			continue
		}
		w.Element("h3", m.Say("service."+service.String()))
		m.remarks(&w, t.Remarks, service.String())
		w.Open("div", "class", "cards")
		for i := range t.Groups[service] {
			group := &t.Groups[service][i]
			m.groupCard(&w, t, group, variants[group])
		}
		w.Close()
	}
	return w.Done()
}

func (m *Maker) variants(t *tariff.Tariff) map[*tariff.Group][]variant {
	variants := map[*tariff.Group][]variant{}
	samePrices := func(a, b figures.Item) bool { return slices.Equal(a.Prices, b.Prices) }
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

func (m *Maker) groupCard(w *markup.Writer, t *tariff.Tariff, group *tariff.Group, variants []variant) {
	w.Open("div", "class", "card").Open("h4").Element("span", view.GroupSymbol(group), "class", "symbol").Text(" " + group.Name.In(m.Lang)).Close()
	if traits := m.traits(t, group); traits != "" {
		w.Element("p", traits, "class", "traits")
	}
	m.remarks(w, group.Remarks, "", "billing_months")
	var told []string
	for _, variant := range variants {
		if len(variants) > 1 {
			w.Element("h5", m.GminaNames(t, variant.gminas...))
		}
		for i := range variant.items {
			item := &variant.items[i]
			m.priceTable(w, variant.area, m.itemTitle(item), item.Prices, item.Charge != tariff.PerM3 || len(group.Seasons) == 0)
			if about := item.About(); !slices.Contains(told, about) {
				m.remarks(w, group.Remarks, about)
				told = append(told, about)
			}
		}
	}
	m.standingParts(w, t, group)
	for _, remark := range group.Remarks { // on a charge that the group lacks, or on its parts
		if remark.About != "" && remark.About != "billing_months" && !slices.Contains(told, remark.About) {
			m.remarks(w, group.Remarks, remark.About)
			told = append(told, remark.About)
		}
	}
	w.Close()
}

// traits says what the group's name may not.
func (m *Maker) traits(t *tariff.Tariff, group *tariff.Group) string {
	var sentences []string
	say := func(holds bool, key string, args ...string) {
		if holds {
			sentences = append(sentences, m.Say("page.group."+key, args...))
		}
	}
	if len(group.Gminas) > 0 {
		say(true, "gminas", "gminas", m.GminaNames(t, group.Gminas...))
	}
	say(group.Services == tariff.Both, "both")
	say(group.Services == tariff.Single, "only_"+group.Service.String())
	say(group.Invoice != "", group.Invoice)
	say(group.BillingMonths == 1, "monthly")
	say(group.BillingMonths > 1, "billed", "months", strconv.Itoa(group.BillingMonths))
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
		return strings.TrimSuffix(m.Date(civil.Of(leapYear, int(day)/100, int(day)%100).String()), " "+strconv.Itoa(leapYear))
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

// priceTable marks the current row only of prices that hold all year.
func (m *Maker) priceTable(w *markup.Writer, area tariff.Area, caption string, prices []figures.Price, allYear bool) {
	subsidised := slices.ContainsFunc(prices, func(p figures.Price) bool { return p.Subsidy != "" })
	heads := []string{"page.prices.days", "page.prices.net", "page.prices.gross"}
	if subsidised {
		heads = append(heads, "page.prices.pays")
		view.Scroller(w, caption)
		defer w.Close()
	}
	w.Open("table").Element("caption", caption)
	m.Heads(w, heads...)
	w.Open("tbody")
	for i := range prices {
		price := &prices[i]
		m.days(w.Open("tr").Open("th", "scope", "row"), price.From, price.To)
		if price.Void {
			w.Element("small", m.Say("page.prices.void"))
		} else if allYear {
			m.now(w, area, price.Span)
		}
		if price.Lapsed {
			w.Element("small", m.Say("page.prices.lapsed", "end", area.LastDayText(area.TermEnd())))
		}
		if w.Close().Open("td").Text(m.Digits(price.Net)); price.NetPays != price.Net {
			w.Element("small", m.Say("page.prices.net_pays", "net", price.NetPays))
		}
		w.Close().Open("td").Text(m.Digits(cmp.Or(price.Printed, price.Gross)))
		if price.Printed != "" && price.Printed != price.Gross {
			w.Element("small", m.Say("page.prices.computed", "gross", price.Gross))
		}
		if price.VAT != prices[0].VAT {
			w.Element("small", m.Say("page.prices.vat", "rate", price.VAT))
		}
		w.Close()
		if subsidised {
			if w.Open("td").Element("strong", m.Digits(price.Pays)); price.Subsidy != "" {
				w.Element("small", m.Say("page.prices.subsidy", "subsidy", price.Subsidy))
			}
			w.Close()
		}
		w.Close()
	}
	w.Close().Close()
}

func (m *Maker) standingParts(w *markup.Writer, t *tariff.Tariff, group *tariff.Group) {
	if len(group.StandingParts) == 0 {
		return
	}
	w.Element("p", m.Say("page.group.parts", "stated", tariff.Stated(t.Gross)), "class", "traits").Open("ul", "class", "traits")
	for _, part := range group.StandingParts {
		key := cmp.Or(markup.If(part.Months > 0, "page.group.part_every"), "page.group.part")
		w.Element("li", m.Say(key, "name", part.Name.In(m.Lang), "amounts", m.amounts(part.Amount), "months", strconv.Itoa(part.Months)))
	}
	w.Close()
}

// amounts writes a price that may differ by period.
func (m *Maker) amounts(price tariff.Price) string {
	if len(price) == 1 {
		return m.Money(price[0])
	}
	texts := make([]string, len(price))
	for i, amount := range price {
		texts[i] = m.Say("page.prices.in_period", "amount", number.Money(amount), "period", strconv.Itoa(i+1))
	}
	return strings.Join(texts, ", ")
}
