package opendata

import (
	"encoding/json"
	"io"
	"slices"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// summary is a tariff in the index. Addresses are relative to the site's root.
type summary struct {
	ID           string       `json:"id"`
	Utility      string       `json:"utility"`
	Status       string       `json:"status"`
	Gminas       []gminaJSON  `json:"gminas"`
	Decision     decisionJSON `json:"decision"`
	Starts       string       `json:"starts"`
	Ends         string       `json:"ends"`
	DatesAssumed bool         `json:"dates_assumed"`
	Page         string       `json:"page"`
	Data         string       `json:"data"`
}

type gminaJSON struct {
	Name        string `json:"name"`
	Slug        string `json:"slug"`
	TERYT       string `json:"teryt,omitempty"`
	Powiat      string `json:"powiat,omitempty"`
	Voivodeship string `json:"voivodeship,omitempty"`
	ReplacedBy  string `json:"replaced_by,omitempty"`
}

type decisionJSON struct {
	Authority string `json:"authority,omitempty"`
	Number    string `json:"number,omitempty"`
	Date      string `json:"date,omitempty"`
	URL       string `json:"url,omitempty"`
}

type tariffJSON struct {
	summary
	Periods   []int         `json:"periods"`
	Stated    string        `json:"stated"`
	Water     []groupJSON   `json:"water,omitempty"`
	Sewage    []groupJSON   `json:"sewage,omitempty"`
	Subsidies []subsidyJSON `json:"subsidies,omitempty"`
	Fees      []groupJSON   `json:"fees,omitempty"`
	Bands     []groupJSON   `json:"surcharge_bands,omitempty"`
	Notes     []noteJSON    `json:"notes,omitempty"`
}

type groupJSON struct {
	ID             string      `json:"id"`
	Label          string      `json:"label,omitempty"`
	Name           string      `json:"name,omitempty"`
	Customers      []string    `json:"customers,omitempty"`
	Metering       []string    `json:"metering,omitempty"`
	Invoice        string      `json:"invoice,omitempty"`
	Services       string      `json:"services,omitempty"`
	BillingMonths  int         `json:"billing_months,omitempty"`
	StandingCovers string      `json:"standing_covers,omitempty"`
	Prices         []priceJSON `json:"prices"`
	Notes          []noteJSON  `json:"notes,omitempty"`
}

type priceJSON struct {
	Gmina        string `json:"gmina,omitempty"` // a slug, where the tariff's gminas differ
	Charge       string `json:"charge"`
	Above        string `json:"above_m3,omitempty"`
	UpTo         string `json:"up_to_m3,omitempty"`
	BlockPer     string `json:"block_per,omitempty"`
	Season       string `json:"season,omitempty"`
	Period       int    `json:"period"`
	From         string `json:"from"`
	To           string `json:"to,omitempty"`
	DatesAssumed bool   `json:"dates_assumed"`
	TookEffect   bool   `json:"took_effect"`
	Net          string `json:"net"`
	VAT          string `json:"vat_percent"`
	Gross        string `json:"gross"`
	Printed      string `json:"printed_gross,omitempty"`
	Subsidy      string `json:"subsidy,omitempty"`
	Pays         string `json:"pays"`
}

type subsidyJSON struct {
	Service    string              `json:"service"`
	Groups     []string            `json:"groups,omitempty"`
	Gminas     []string            `json:"gminas,omitempty"`
	From       string              `json:"from"`
	To         string              `json:"to,omitempty"`
	Stated     string              `json:"stated"`
	Amounts    map[string][]string `json:"amounts"`
	Garden     bool                `json:"garden"`
	Resolution string              `json:"resolution,omitempty"`
}

type noteJSON struct {
	Text   string `json:"text"`
	About  string `json:"about,omitempty"`
	Period int    `json:"period,omitempty"`
}

func summarise(t *tariff.Tariff) summary {
	s := summary{
		ID: t.ID, Utility: t.Utility, Status: string(t.Status), Starts: t.Start.String(), Ends: t.TermEnd().String(), DatesAssumed: t.StartAssumed,
		Decision: decisionJSON{t.Decision.Authority, t.Decision.Number, t.Decision.Date.String(), t.Decision.URL},
		Page:     view.TariffPath(t.ID), Data: TariffJSON(t.ID),
	}
	for i, gmina := range t.Gminas {
		s.Gminas = append(s.Gminas, gminaJSON{gmina.Name, gmina.Slug, gmina.TERYT, gmina.Powiat, gmina.Voivodeship(), ""})
		if gmina.Next.Tariff != nil {
			s.Gminas[i].ReplacedBy = gmina.Next.ID
		}
	}
	return s
}

// Index writes the list of a site's tariffs.
func Index(out io.Writer, site *figures.Site) error {
	summaries := make([]summary, len(site.Tariffs))
	for i, t := range site.Tariffs {
		summaries[i] = summarise(t.Tariff)
	}
	return json.NewEncoder(out).Encode(map[string]any{"tariffs": summaries})
}

// Tariff writes one tariff with all its prices.
func Tariff(out io.Writer, site *figures.Site, t *tariff.Tariff) error {
	prices := map[*tariff.Group][]priceJSON{}
	for _, area := range figures.Areas(t) {
		gmina := markup.If(t.VariesByGmina(), area.Place().Slug)
		for _, item := range site.PriceList(area) {
			common := priceJSON{Gmina: gmina, Charge: item.Charge.String(), Above: item.Above, UpTo: item.UpTo, BlockPer: blockPer(&item), Season: season(item.Season)}
			prices[item.Group] = appendPrices(prices[item.Group], common, item.Prices)
		}
	}
	var groups [2][]groupJSON
	for _, g := range t.AllGroups() {
		groups[g.Service] = append(groups[g.Service], groupJSON{
			g.ID, g.Label, g.Name.PL, g.Customers, g.Metering, g.Invoice, g.Services, g.BillingMonths,
			markup.If(g.SharedStanding, tariff.Both), prices[g], notes(g.Remarks),
		})
	}
	whole := tariffJSON{summary: summarise(t), Periods: t.Periods, Stated: tariff.Stated(t.Gross), Water: groups[tariff.Water], Sewage: groups[tariff.Sewage], Notes: notes(t.Remarks)}
	for i := range t.Subsidies {
		whole.Subsidies = append(whole.Subsidies, subsidy(t, &t.Subsidies[i]))
	}
	area := figures.Longest(t)
	for i := range t.Fees {
		fee := &t.Fees[i]
		whole.Fees = append(whole.Fees, groupJSON{ID: fee.ID, Name: fee.Name.PL, Prices: appendPrices(nil, priceJSON{Charge: feeCharge}, figures.FeePrices(area, fee))})
	}
	for i := range t.Bands() {
		band := &t.Bands()[i]
		whole.Bands = append(whole.Bands, groupJSON{ID: band.Name, Prices: appendPrices(nil, priceJSON{Charge: bandCharge}, figures.BandPrices(area, band))})
	}
	return json.NewEncoder(out).Encode(whole)
}

func appendPrices(list []priceJSON, p priceJSON, prices []figures.Price) []priceJSON {
	list = slices.Grow(list, len(prices))
	for _, price := range prices {
		p.From, p.To, p.DatesAssumed = plainDates(price.From, price.To)
		p.DatesAssumed = p.DatesAssumed || price.Lapsed
		p.Period, p.TookEffect, p.VAT = price.Period, !price.Void, price.VAT
		p.Net, p.Gross, p.Printed, p.Subsidy, p.Pays = price.Net, price.Gross, price.Printed, price.Subsidy, price.Pays
		list = append(list, p)
	}
	return list
}

func subsidy(t *tariff.Tariff, s *tariff.Subsidy) subsidyJSON {
	out := subsidyJSON{s.Service.String(), s.Groups, nil, s.Span.From.String(), s.Span.To.String(), tariff.Stated(s.Gross), map[string][]string{}, !s.NoGarden, s.Resolution}
	for _, gmina := range s.Gminas {
		out.Gminas = append(out.Gminas, t.Gminas[gmina].Slug)
	}
	for charge, price := range s.Amounts {
		for _, amount := range price {
			name := tariff.Charge(charge).String()
			out.Amounts[name] = append(out.Amounts[name], number.Money(amount))
		}
	}
	return out
}

func notes(remarks []tariff.Remark) (list []noteJSON) {
	for _, remark := range remarks {
		list = append(list, noteJSON{remark.Text.PL, remark.About, remark.Period})
	}
	return list
}
