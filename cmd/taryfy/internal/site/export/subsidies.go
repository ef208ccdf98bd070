package export

import (
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// subsidies gives what the councils voted, then what is left for a customer to pay.
func (a *announcement) subsidies() {
	t := a.tariff
	if len(t.Subsidies) == 0 {
		return
	}
	a.heading(a.say("subsidies"))
	for i := range t.Subsidies {
		a.paragraph(a.subsidy(&t.Subsidies[i]))
	}
	for _, area := range figures.Areas(t) {
		a.add(Block{
			Text:  a.say("subsidised") + markup.If(t.VariesByGmina(), ": "+a.gminas([]int{area.Gmina})),
			Table: a.subsidised(area),
		})
	}
	a.remarks("subsidies")
}

func (a *announcement) subsidy(s *tariff.Subsidy) string {
	var amounts []string
	for charge, price := range s.Amounts {
		if price != nil {
			amounts = append(amounts, a.say("subsidy."+tariff.Charge(charge).String(), "amounts", a.amounts(price), "stated", tariff.Stated(s.Gross)))
		}
	}
	text := a.say("subsidy", "service", a.view.Say("service."+s.Service.String()), "amounts", strings.Join(amounts, "; "),
		"days", a.view.Days(s.Span.From.String(), s.Span.To.String()))
	text += markup.If(len(s.Groups) > 0, " "+a.say("subsidy.groups", "list", strings.Join(s.Groups, ", ")))
	text += markup.If(len(s.Gminas) > 0, " "+a.say("subsidy.gminas", "list", a.gminas(s.Gminas)))
	text += markup.If(s.NoGarden, " "+a.say("subsidy.no_garden"))
	return text + markup.If(s.Resolution != "", " "+a.say("subsidy.resolution", "resolution", s.Resolution))
}

// amounts writes a price that may differ by period.
func (a *announcement) amounts(price tariff.Price) string {
	if len(price) == 1 {
		return a.view.Money(price[0])
	}
	texts := make([]string, len(price))
	for i, amount := range price {
		texts[i] = a.say("amount_in_period", "amount", number.Money(amount), "period", strconv.Itoa(i+1))
	}
	return strings.Join(texts, ", ")
}

// subsidised has one row for all the groups that pay the same.
func (a *announcement) subsidised(area tariff.InGmina) *Grid {
	grid := &Grid{Words: 2, Heads: []string{
		a.say("charge"), a.say("days"), a.say("before"), a.say("subsidy_gross"), a.say("pays"), a.say("pays_per_litre"),
	}}
	var groups [][]string
	for _, item := range a.site.PriceList(area) {
		what := joined(a.view.Say("service."+item.Group.Service.String()), a.say("charge."+item.Charge.String()), a.block(item.Group, item.Above, item.UpTo))
		if item.Season != nil {
			what = joined(what, a.season(item.Season))
		} else if item.Charge == tariff.PerM3 && len(item.Group.Seasons) > 0 {
			what = joined(what, a.say("off_season"))
		}
		for _, price := range runs(item.Prices) {
			if price.Subsidy == "" || price.Void {
				continue
			}
			row := []string{what, a.days(price), a.view.Digits(price.Gross), a.view.Digits(price.Subsidy), a.view.Digits(price.Pays), absent}
			if item.Charge == tariff.PerM3 || item.Charge == tariff.Garden {
				row[len(row)-1] = a.perLitre(price.Pays)
			}
			at := slices.IndexFunc(grid.Rows, func(known []string) bool { return slices.Equal(known, row) })
			if at < 0 {
				at, grid.Rows, groups = len(grid.Rows), append(grid.Rows, row), append(groups, nil)
			}
			groups[at] = append(groups[at], item.Group.ID)
		}
	}
	for i, row := range grid.Rows {
		row[0] += " (" + strings.Join(groups[i], ", ") + ")"
	}
	return grid
}

// days says when a price applies, and where that is only our reading.
func (a *announcement) days(price figures.Price) string {
	days := a.view.Days(price.From, price.To)
	switch {
	case price.Void:
		return days + a.mark([]string{a.say("void")})
	case price.Lapsed:
		return days + a.mark([]string{a.say("past_term", "end", a.longest.LastDayText(a.longest.TermEnd()))})
	}
	return days
}
