package export

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// stage is a price period, or its part at one VAT rate.
type stage struct {
	period   int
	from, to string // as shown
	vat      decimal.Decimal
	void     bool // the tariff ends before it begins
}

func (a *announcement) stages() (stages []stage) {
	area := a.longest
	for period := 1; period <= len(area.Periods); period++ {
		days := civil.Span{From: area.PeriodStart(period), To: area.PeriodStart(period+1) - 1}
		if days.From > area.LastDay() {
			stages = append(stages, stage{period: period, vat: area.VATOn(days.From), void: true})
			continue
		}
		if days.To >= area.LastDay() { // the last prices outlast the term, but not a VAT rate
			days.To = area.LastDay()
			if area.Status != tariff.Archived {
				days.To = max(days.To, a.site.Today)
			}
		}
		starts := []civil.Date{days.From}
		for _, change := range area.Changes(tariff.Pair{}, days) {
			starts = append(starts, change.Day)
		}
		for i, start := range starts {
			span := civil.Span{From: start}
			if end := min(days.To, area.LastDay()); i+1 < len(starts) {
				span.To = starts[i+1] - 1
			} else if start <= end {
				span.To = end
			}
			from, to := figures.Dates(area, span)
			stages = append(stages, stage{period: period, from: from, to: to, vat: area.VATOn(start)})
		}
	}
	return stages
}

// prices gives each stage a heading, so that a reader finds today's in one place.
func (a *announcement) prices() {
	t := a.tariff
	a.paragraph(a.say("stated_"+tariff.Stated(t.Gross)) + markup.If(len(t.Subsidies) > 0, " "+a.say("before_subsidy")))
	for _, s := range a.stages() {
		period := strconv.Itoa(s.period)
		if s.void {
			a.heading(a.say("void_stage", "period", period))
			a.doubt(a.say("void"))
		} else {
			a.heading(a.say("stage", "period", period, "days", a.view.Days(s.from, s.to)))
		}
		for _, service := range tariff.Services {
			if len(t.Groups[service]) > 0 {
				a.priceTable(service, s)
			}
		}
	}
}

// priceRow is a group's prices, or those of one of its blocks, seasons or extras. A
// price stands in the columns of its unit: a cubic metre, a month or a bill.
type priceRow struct {
	what            string // "" for the group's plain prices
	about           string // the subject of the remarks that belong here, and not in the group's first row
	prices, printed [tariff.StandardCharges]tariff.Price
}

func (a *announcement) priceRows(g *tariff.Group) (rows []priceRow) {
	addBlocks := func(blocks []tariff.Block, season string) {
		above := ""
		for i, block := range blocks {
			upTo := markup.If(i < len(blocks)-1, block.UpTo.String())
			row := priceRow{what: joined(a.block(g, above, upTo), season)}
			row.prices[tariff.PerM3], above = block.PerM3, upTo
			rows = append(rows, row)
		}
	}
	addBlocks(g.Blocks, markup.If(len(g.Seasons) > 0, a.say("off_season")))
	for i := range g.Seasons {
		addBlocks(g.Seasons[i].Blocks, a.season(&g.Seasons[i]))
	}
	rows[0].printed[tariff.PerM3] = g.PrintedGross[tariff.PerM3]
	if len(rows) > 1 && g.HasStanding() { // it is due whatever the block or season
		rows = append(rows, priceRow{what: a.say("standing")})
	}
	put := func(unit, charge tariff.Charge) {
		row := &rows[len(rows)-1]
		row.prices[unit], row.printed[unit] = g.Prices[charge], g.PrintedGross[charge]
	}
	put(tariff.PerMonth, tariff.PerMonth)
	put(tariff.PerBill, tariff.PerBill)
	if g.Prices[tariff.Garden] != nil {
		rows = append(rows, priceRow{what: a.say("garden"), about: tariff.Garden.String()})
		put(tariff.PerM3, tariff.Garden)
	}
	if g.Prices[tariff.MeterPerMonth] != nil || g.Prices[tariff.MeterPerBill] != nil {
		rows = append(rows, priceRow{what: a.say("extra_meter"), about: "extra_meter"})
		put(tariff.PerMonth, tariff.MeterPerMonth)
		put(tariff.PerBill, tariff.MeterPerBill)
	}
	return rows
}

func (a *announcement) priceTable(service tariff.Service, s stage) {
	groups := a.tariff.Groups[service]
	rows, units := make([][]priceRow, len(groups)), []tariff.Charge{tariff.PerM3}
	for i := range groups {
		rows[i] = a.priceRows(&groups[i])
	}
	grid := &Grid{Heads: []string{a.say("group"), a.say(service.String() + ".net"), a.say(service.String() + ".gross"), a.say("per_litre")}, Words: 1}
	for _, unit := range []tariff.Charge{tariff.PerMonth, tariff.PerBill} {
		if slices.ContainsFunc(slices.Concat(rows...), func(row priceRow) bool { return row.prices[unit] != nil }) {
			units, grid.Heads = append(units, unit), append(grid.Heads, a.say(unit.String()+".net"), a.say(unit.String()+".gross"))
		}
	}
	first := a.tariff.Periods[:s.period-1]
	caption := a.say("caption", "service", a.view.Say("service."+service.String()), "rate", number.Format(s.vat, 0),
		"from", strconv.Itoa(sum(first)+1), "to", strconv.Itoa(sum(first)+a.tariff.Periods[s.period-1]))
	caption += a.mark(a.touching(a.tariff.Remarks, s.period, func(subject string) bool { return subject == service.String() }))
	for i := range groups {
		for j, row := range rows[i] {
			cells, notes := a.priceCells(row, units, s)
			notes = append(a.touching(groups[i].Remarks, s.period, func(subject string) bool {
				return max(0, slices.IndexFunc(rows[i], func(r priceRow) bool { return r.about == subject })) == j
			}), notes...)
			name := view.GroupSymbol(&groups[i])
			if j == 0 {
				name = a.view.GroupName(&groups[i])
			}
			grid.Rows = append(grid.Rows, append([]string{name + markup.If(row.what != "", " – "+row.what) + a.mark(notes)}, cells...))
		}
	}
	a.add(Block{Text: caption, Table: grid})
}

func (a *announcement) priceCells(row priceRow, units []tariff.Charge, s stage) (cells, notes []string) {
	t := a.tariff
	for _, unit := range units {
		net, gross, litre := absent, absent, absent
		if row.prices[unit] != nil {
			quote := engine.QuoteOf(row.prices[unit].In(s.period), s.vat, t.Gross)
			amounts := figures.Amounts{Net: number.Money(quote.Net), Gross: number.Money(quote.Gross)}
			if row.printed[unit] != nil && s.vat.Equal(t.VATOn(t.Start)) {
				amounts.Printed = number.Money(row.printed[unit].In(s.period))
			}
			shown, doubts := a.gross(&amounts)
			net, gross, litre, notes = a.view.Digits(amounts.Net), a.view.Digits(shown), a.perLitre(shown), append(notes, doubts...)
		}
		if cells = append(cells, net, gross); unit == tariff.PerM3 {
			cells = append(cells, litre)
		}
	}
	return cells, notes
}

// gross returns the gross price as the decision prints it, with a note if VAT gives another.
func (a *announcement) gross(amounts *figures.Amounts) (shown string, notes []string) {
	if amounts.Printed != "" && amounts.Printed != amounts.Gross {
		notes = []string{a.say("printed", "printed", amounts.Printed, "net", amounts.Net, "gross", amounts.Gross)}
	}
	return cmp.Or(amounts.Printed, amounts.Gross), notes
}

// perLitre turns złoty a cubic metre into grosze a litre.
func (a *announcement) perLitre(perM3 string) string {
	return a.say("grosze", "amount", number.Format(decimal.RequireFromString(perM3).Shift(-1), 3))
}

func (a *announcement) block(g *tariff.Group, above, upTo string) string {
	if above == "" && upTo == "" {
		return ""
	}
	bounds := a.say("block"+markup.If(above != "", ".above")+markup.If(upTo != "", ".up_to"), "above", above, "up_to", upTo)
	return bounds + " " + a.say(cmp.Or(markup.If(g.BlocksPerPerson, "block.person"), "block.month"))
}

func (a *announcement) season(s *tariff.Season) string {
	const leapYear = 2000
	day := func(day tariff.YearDay) string {
		return strings.TrimSuffix(a.view.Date(day.In(leapYear).String()), " "+strconv.Itoa(leapYear))
	}
	return a.say("season", "from", day(s.From), "to", day(s.To))
}

// joined lists the parts that are not empty.
func joined(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

func sum(values []int) (total int) {
	for _, value := range values {
		total += value
	}
	return total
}
