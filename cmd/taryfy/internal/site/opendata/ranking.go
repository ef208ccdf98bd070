package opendata

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/advice"
	"taryfy/wasm/civil"
	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// RankingColumns are the columns of Ranking.
var RankingColumns = slices.Concat(areaColumns, []Column{
	{"on", Date}, {"m3", Number}, {"customer", Text}, {"services", Text}, {"rank", Number}, {"total", Number},
	{"water", Number}, {"sewage", Number}, {"standing", Number}, {"subsidies", Number}, {"per_m3", Number}, {"change_percent", Number},
	{"water_group", Text}, {"sewage_group", Text}, {"from", Date}, {"to", Date}, {"dates_assumed", Boolean}, {"flags", Text},
	{"persons", Number}, {"caveats", Text}, {"note", Text},
}, noteColumns)

// Ranking is the comparison: a row per gmina and utility. The view words its caveats.
func Ranking(site *figures.Site, v *view.View, rows []*compare.Row) Table {
	return Table{RankingColumns, func(yield func([]string, int) bool) {
		cells := make([]string, 0, len(RankingColumns))
		for _, row := range rows {
			query, parts, area, flags := row.Query(), row.Bill.Parts(), row.Bill.Area, row.Flags()
			whole, period := site.Tariff(area.ID).Tariff, area.PeriodOn(query.On)
			from, to, assumed := plainDates(figures.Dates(area, civil.Span{From: area.PeriodStart(period), To: min(area.PeriodStart(period+1)-1, area.TermEnd())}))
			// A service that the tariff lacks is not free.
			cost := func(service tariff.Service) string {
				return markup.If(row.Groups[service] != "", number.Money(parts[engine.Part(service)]))
			}
			persons := markup.If(query.Persons > 0, strconv.Itoa(query.Persons)) +
				markup.If(slices.Contains(flags, compare.PersonsAssumed), strconv.Itoa(advice.TypicalPersons))
			var caveats string
			for _, flag := range flags {
				caveats = sentences(caveats, meaning(v, flag))
			}
			cells = append(appendArea(cells[:0], whole, &row.Gmina),
				query.On.String(), query.M3.String(), compare.Customers[query.Customer], row.Class().String(), strconv.Itoa(row.Rank),
				number.Money(row.Bill.Total), cost(tariff.Water), cost(tariff.Sewage),
				number.Money(parts[engine.StandingPart]), number.Money(parts[engine.SubsidyPart]), optional(row.PerM3(), 2), optional(row.Change(), 1),
				row.Groups[tariff.Water], row.Groups[tariff.Sewage], from, to, strconv.FormatBool(assumed), strings.Join(flags, " "),
				persons, caveats, billNote(whole, row.Groups, period))
			if !yield(append(cells, noteCells(whole)...), 0) {
				return
			}
		}
	}}
}

// meaning explains a flag to one who has a table, not a page with links.
func meaning(v *view.View, flag string) string {
	if flag == engine.NoteRemark {
		return v.Say("page.data.remark")
	}
	return v.Say("flag." + flag + ".means")
}

func billNote(t *tariff.Tariff, groups [2]string, period int) (text string) {
	for _, service := range tariff.Services {
		if group := t.Group(service, groups[service]); group != nil {
			text = sentences(sentences(text, remarksAbout(t, service.String(), period)), remarksOn(group.Remarks, period, func(string) bool { return true }))
		}
	}
	return text
}

func optional(value decimal.NullDecimal, places int) string {
	if !value.Valid {
		return ""
	}
	return number.Format(value.Decimal, places)
}
