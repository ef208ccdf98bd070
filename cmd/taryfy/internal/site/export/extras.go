package export

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/cmd/taryfy/internal/site/section"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

// rates is a table of prices that belong to no group.
type rates struct {
	*announcement
	grid *Grid
}

func (a *announcement) newRates(subject string) rates {
	return rates{a, &Grid{Words: 2, Heads: []string{a.say(subject), a.say("days"), a.say("net"), a.say("vat"), a.say("gross")}}}
}

// list adds a row for each run of days with one price.
func (r rates) list(name string, prices []figures.Price) {
	for _, price := range runs(prices) {
		gross, notes := r.gross(price.Amounts)
		r.grid.Rows = append(r.grid.Rows, []string{name + r.mark(notes), r.days(price), r.view.Digits(price.Net), r.view.Digits(price.VAT) + "%", r.view.Digits(gross)})
	}
}

// runs joins the periods in which a price stays the same.
func runs(prices []figures.Price) (joined []figures.Price) {
	shown := func(price figures.Price) figures.Amounts {
		amounts := *price.Amounts
		amounts.Printed = cmp.Or(amounts.Printed, amounts.Gross)
		return amounts
	}
	for _, price := range prices {
		if last := len(joined) - 1; last >= 0 && shown(joined[last]) == shown(price) && joined[last].Void == price.Void {
			joined[last].To, joined[last].Lapsed = price.To, price.Lapsed
		} else {
			joined = append(joined, price)
		}
	}
	return joined
}

func (a *announcement) fees() {
	if len(a.tariff.Fees) == 0 {
		return
	}
	a.heading(a.say("fees"))
	table := a.newRates("charge")
	for i := range a.tariff.Fees {
		fee := &a.tariff.Fees[i]
		table.list(joined(fee.Name.In(a.Lang), markup.If(fee.ByQuantity(), a.say("per_unit", "unit", fee.Unit.In(a.Lang)))), figures.FeePrices(a.longest, fee))
	}
	a.add(Block{Text: a.say("fees.caption"), Table: table.grid})
	a.remarks("fees")
}

func (a *announcement) surcharge() {
	s := a.tariff.Surcharge
	if s == nil {
		return
	}
	a.heading(a.say("surcharge"))
	shown := a.view.Surcharge(a.tariff)
	a.paragraph(shown.Method + markup.If(len(s.Groups) > 0, " "+a.say("subsidy.groups", "list", strings.Join(s.Groups, ", "))))
	a.remarks("surcharge")
	table := a.newRates("charge")
	for i := range s.Bands {
		table.list(a.say("surcharge.rate", "band", s.Bands[i].Name), figures.BandPrices(a.longest, &s.Bands[i]))
	}
	for i := range s.Pollutants {
		p := &s.Pollutants[i]
		table.list(joined(p.Name.In(a.Lang), a.say("per_unit", "unit", p.MassUnit())), figures.LoadPrices(a.longest, p))
	}
	a.add(Block{Text: a.say("surcharge.rates"), Table: table.grid})
	a.limits(shown)
}

func (a *announcement) limits(s *section.Surcharge) {
	grid := &Grid{Words: 1, Heads: []string{a.say("pollutant"), a.say("limit")}}
	for _, band := range s.Bands {
		grid.Heads = append(grid.Heads, a.say("band", "band", band))
	}
	for _, limit := range s.Limits {
		name, values := limit.Name+markup.If(limit.Unit != "", " ("+limit.Unit+")"), limit.Values
		if limit.Doubt != "" {
			note := a.say("doubtful", "name", limit.Name, "why", limit.Doubt) + markup.If(limit.Printed != "", " "+a.say("as_printed", "row", limit.Printed))
			name, values = name+a.mark([]string{note}), slices.Repeat([]string{a.say("unsure")}, limit.Columns)
		}
		grid.Rows = append(grid.Rows, append([]string{name}, values...))
	}
	a.add(Block{Text: a.say("limits"), Table: grid})
}

// billing says once what holds for several groups and is not in their names.
func (a *announcement) billing() {
	var blocks []Block
	for _, service := range tariff.Services {
		var sentences []string
		groups := map[string][]string{}
		for i := range a.tariff.Groups[service] {
			group := &a.tariff.Groups[service][i]
			for _, sentence := range a.traits(group) {
				if groups[sentence] == nil {
					sentences = append(sentences, sentence)
				}
				groups[sentence] = append(groups[sentence], group.ID)
			}
		}
		for _, sentence := range sentences {
			blocks = append(blocks, Block{Lead: a.view.Say("service."+service.String()) + ", " + strings.Join(groups[sentence], ", ") + ":", Text: sentence})
		}
	}
	if blocks != nil {
		a.heading(a.say("billing"))
	}
	for _, block := range blocks {
		a.add(block)
	}
}

func (a *announcement) traits(g *tariff.Group) (sentences []string) {
	say := func(holds bool, key string, args ...string) {
		if holds {
			sentences = append(sentences, a.say("trait."+key, args...))
		}
	}
	say(g.BillingMonths == 1, "monthly")
	say(g.BillingMonths > 1, "billed", "months", strconv.Itoa(g.BillingMonths))
	say(len(g.Gminas) > 0, "gminas", "gminas", a.gminas(g.Gminas))
	say(g.OnlyFor.PL != "", "only_for", "condition", strings.TrimSuffix(g.OnlyFor.In(a.Lang), "."))
	say(g.Services == tariff.Both, "both")
	say(g.Services == tariff.Single, "only_"+g.Service.String())
	say(g.Invoice != "", g.Invoice)
	say(g.Norm.Valid && tariff.Admits(g.Metering, tariff.Norms), "norm", "m3", g.Norm.Decimal.String())
	say(g.SharedStanding, "shared_standing")
	return sentences
}
