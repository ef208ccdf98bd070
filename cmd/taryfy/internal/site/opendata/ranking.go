package opendata

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// RankingColumns are the columns of Ranking.
var RankingColumns = slices.Concat(areaColumns, []Column{
	{"on", Date}, {"m3", Number}, {"customer", Text}, {"services", Text}, {"rank", Number}, {"total", Number},
	{"water", Number}, {"sewage", Number}, {"standing", Number}, {"subsidies", Number}, {"per_m3", Number}, {"change_percent", Number},
	{"water_group", Text}, {"sewage_group", Text}, {"from", Date}, {"to", Date}, {"dates_assumed", Boolean}, {"flags", Text},
})

// Ranking is the comparison: a row per gmina and utility.
func Ranking(site *figures.Site, rows []*compare.Row) Table {
	return Table{RankingColumns, func(yield func([]string) bool) {
		for _, row := range rows {
			query, parts, area := row.Query(), row.Bill.Parts(), row.Bill.Area
			period := area.PeriodOn(query.On)
			from, to, assumed := plainDates(figures.Dates(area, civil.Span{From: area.PeriodStart(period), To: min(area.PeriodStart(period+1)-1, area.TermEnd())}))
			if !yield(append(areaCells(site.Tariff(area.ID).Tariff, &row.Gmina),
				query.On.String(), query.M3.String(), compare.Customers[query.Customer], row.Class().String(), strconv.Itoa(row.Rank),
				number.Money(row.Bill.Total), number.Money(parts[engine.WaterPart]), number.Money(parts[engine.SewagePart]),
				number.Money(parts[engine.StandingPart]), number.Money(parts[engine.SubsidyPart]), optional(row.PerM3(), 2), optional(row.Change(), 1),
				row.Groups[tariff.Water], row.Groups[tariff.Sewage], from, to, strconv.FormatBool(assumed), strings.Join(row.Flags(), " "),
			)) {
				return
			}
		}
	}}
}

func optional(value decimal.NullDecimal, places int) string {
	if !value.Valid {
		return ""
	}
	return number.Format(value.Decimal, places)
}
