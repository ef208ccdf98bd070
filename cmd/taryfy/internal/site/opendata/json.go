package opendata

import (
	"io"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// Index writes the list of a site's tariffs.
func Index(out io.Writer, site *figures.Site) error {
	return writeJSON(out, func(w *jsonWriter) {
		w.list("tariffs", func() {
			for _, t := range site.Tariffs {
				w.object("", func() { w.summary(t.Tariff, site.Today) })
			}
		})
	})
}

// Tariff writes one tariff with all its prices.
func Tariff(out io.Writer, site *figures.Site, t *tariff.Tariff) error {
	return writeJSON(out, func(w *jsonWriter) {
		w.summary(t, site.Today)
		w.list("periods", func() {
			for _, months := range t.Periods {
				w.count("", months)
			}
		})
		w.text("stated", tariff.Stated(t.Gross))
		areas := figures.Areas(t)
		for _, service := range tariff.Services {
			objects(w, service.String(), t.Groups[service], func(g *tariff.Group) { w.group(site, areas, g) })
		}
		objects(w, "subsidies", t.Subsidies, func(s *tariff.Subsidy) { w.subsidy(t, s) })
		area := figures.Longest(t)
		objects(w, "fees", t.Fees, func(fee *tariff.Fee) { w.rate(feeItem(area, fee)) })
		objects(w, "surcharge_bands", t.Bands(), func(band *tariff.Band) { w.rate(bandItem(area, band)) })
		if t.Surcharge != nil {
			w.object("surcharge", func() { w.surcharge(area) })
		}
	})
}

// summary is a tariff in the index. Addresses are relative to the site's root.
func (w *jsonWriter) summary(t *tariff.Tariff, today civil.Date) {
	w.text("id", t.ID)
	w.text("utility", t.Utility)
	w.text("status", string(t.Status))
	objects(w, "gminas", t.Gminas, func(gmina *tariff.Gmina) {
		w.text("name", gmina.Name)
		w.text("slug", gmina.Slug)
		w.optional("teryt", gmina.TERYT)
		w.optional("powiat", gmina.Powiat)
		w.optional("voivodeship", gmina.Voivodeship())
		if gmina.Next.Tariff != nil {
			w.text("replaced_by", gmina.Next.ID)
		}
	})
	w.object("decision", func() {
		w.optional("authority", t.Decision.Authority)
		w.optional("number", t.Decision.Number)
		w.optional("date", t.Decision.Date.String())
		w.optional("url", t.Decision.URL)
		w.optional("note", remarksAbout(t, "decision", 0))
	})
	w.text("starts", t.Start.String())
	w.text("ends", t.TermEnd().String())
	w.flag("dates_assumed", t.StartAssumed)
	w.text("page", view.TariffPath(t.ID))
	w.text("data", TariffJSON(t.ID))
	w.texts("flags", statusFlags(figures.Longest(t), today))
	w.notes(t.Remarks)
}

func (w *jsonWriter) group(site *figures.Site, areas []tariff.InGmina, g *tariff.Group) {
	t := areas[0].Tariff
	w.text("id", g.ID)
	w.optional("label", g.Label)
	w.optional("name", g.Name.PL)
	w.texts("customers", g.Customers)
	w.texts("metering", g.Metering)
	w.optional("invoice", g.Invoice)
	w.optional("services", g.Services)
	w.texts("gminas", slugs(t, g.Gminas))
	w.optional("only_for", g.OnlyFor.PL)
	w.count("billing_months", g.BillingMonths)
	w.optional("standing_covers", markup.If(g.SharedStanding, tariff.Both))
	w.list("prices", func() {
		for _, area := range areas {
			items := site.PriceList(area)
			for i := range items {
				if items[i].Group == g {
					w.prices(groupItem(&items[i]), markup.If(len(areas) > 1, area.Place().Slug))
				}
			}
		}
	})
	w.notes(g.Remarks)
}

// prices adds an item's to a list. gmina is a slug, where the tariff's gminas differ.
func (w *jsonWriter) prices(p priced, gmina string) {
	per, days := blockPer(&p.Item), season(p.Season)
	for i := range p.Prices {
		price := &p.Prices[i]
		from, to, assumed := plainDates(price.From, price.To)
		w.object("", func() {
			w.optional("gmina", gmina)
			w.text("charge", p.charge)
			w.optional("above_m3", p.Above)
			w.optional("up_to_m3", p.UpTo)
			w.optional("block_per", per)
			w.optional("season", days)
			w.count("period", price.Period)
			w.text("from", from)
			w.optional("to", to)
			w.flag("dates_assumed", assumed || price.Lapsed)
			w.flag("took_effect", !price.Void)
			w.text("net", price.Net)
			w.text("vat_percent", price.VAT)
			w.text("gross", price.Gross)
			w.optional("printed_gross", price.Printed)
			w.optional("subsidy", price.Subsidy)
			w.text("pays", price.Pays)
			if p.Group != nil {
				w.count("decision_page", p.Group.Page(p.Charge, price.Period))
			}
		})
	}
}

// rate is a fee or a band.
func (w *jsonWriter) rate(p priced) {
	w.text("id", p.id)
	w.optional("name", p.name)
	w.optional("unit", p.unit)
	w.list("prices", func() { w.prices(p, "") })
}

func (w *jsonWriter) surcharge(area tariff.InGmina) {
	s := area.Surcharge
	w.text("method", s.Method())
	w.optional("combine", string(s.Combine))
	w.texts("groups", s.Groups)
	objects(w, "pollutants", s.Pollutants, func(p *tariff.Pollutant) {
		w.text("id", p.ID)
		w.text("name", p.Name.PL)
		w.optional("unit", p.Unit)
		if p.Doubtful.PL != "" { // it has no figures that could be trusted
			w.text("doubtful", p.Doubtful.PL)
			w.optional("printed", p.Printed)
			return
		}
		w.optional("min", markup.If(p.Min.Valid, p.Min.Decimal.String()))
		w.text("limit", p.Limit.String())
		w.texts("up_to", written(p.UpTo, decimal.Decimal.String))
		if s.Load {
			w.list("prices", func() { w.prices(loadItem(area, p), "") })
		}
	})
}

func (w *jsonWriter) subsidy(t *tariff.Tariff, s *tariff.Subsidy) {
	w.text("service", s.Service.String())
	w.texts("groups", s.Groups)
	w.texts("gminas", slugs(t, s.Gminas))
	w.text("from", s.Span.From.String())
	w.optional("to", s.Span.To.String())
	w.text("stated", tariff.Stated(s.Gross))
	w.object("amounts", func() {
		for charge, price := range s.Amounts {
			w.texts(tariff.Charge(charge).String(), written(price, number.Money))
		}
	})
	w.flag("garden", !s.NoGarden)
	w.optional("resolution", s.Resolution)
}

func (w *jsonWriter) notes(remarks []tariff.Remark) {
	objects(w, "notes", remarks, func(remark *tariff.Remark) {
		w.text("text", remark.Text.PL)
		w.optional("text_en", remark.Text.EN)
		w.optional("about", remark.About)
		w.count("period", remark.Period)
	})
}

func slugs(t *tariff.Tariff, gminas []int) []string {
	return written(gminas, func(index int) string { return t.Gminas[index].Slug })
}

func written[T any](values []T, write func(T) string) (texts []string) {
	for _, value := range values {
		texts = append(texts, write(value))
	}
	return texts
}
