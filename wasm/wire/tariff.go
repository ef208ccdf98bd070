package wire

import (
	"slices"

	"taryfy/wasm/tariff"
)

// Tariff writes what pricing needs of a tariff and of all its successors.
func Tariff(t *tariff.Tariff) string { return TariffIn(t, "") }

// TariffIn is Tariff for a page in one language, which needs no text in the other.
func TariffIn(t *tariff.Tariff, lang string) string {
	family := []*tariff.Tariff{t}
	for i := 0; i < len(family); i++ {
		for _, gmina := range family[i].Gminas {
			if next := gmina.Next.Tariff; next != nil && !slices.Contains(family, next) {
				family = append(family, next)
			}
		}
	}
	return encode(func(c *codec) {
		c.lang = lang
		linked(c, &family)
	})
}

// ReadTariff reads what Tariff wrote.
func ReadTariff(data string) (*tariff.Tariff, error) {
	var family []*tariff.Tariff
	if err := decode(data, func(c *codec) { linked(c, &family) }); err != nil || len(family) == 0 {
		return nil, ErrDamaged
	}
	return family[0], nil
}

func linked(c *codec, family *[]*tariff.Tariff) {
	list(c, family, func(c *codec, t **tariff.Tariff) {
		if c.reading {
			*t = new(tariff.Tariff)
		}
		wholeTariff(c, *t)
	})
	for _, t := range *family {
		for i := range t.Gminas {
			next := &t.Gminas[i].Next
			at := slices.Index(*family, next.Tariff) + 1
			whole(c, &at)
			whole(c, &next.Gmina)
			if c.require(at >= 0 && at <= len(*family)); c.reading && c.err == nil && at > 0 {
				next.Tariff = (*family)[at-1]
				// A successor starts later, so following them always ends.
				c.require(next.Start > t.Start && next.Gmina >= 0 && next.Gmina < len(next.Gminas))
			}
		}
	}
}

func wholeTariff(c *codec, t *tariff.Tariff) {
	tariffTerms(c, t)
	list(c, &t.Gminas, gmina)
	for _, service := range tariff.Services {
		list(c, &t.Groups[service], func(c *codec, g *tariff.Group) {
			groupPrices(c, g, service)
			groupTraits(c, g)
		})
	}
	c.require(len(t.Gminas) > 0 && len(t.Groups[tariff.Water])+len(t.Groups[tariff.Sewage]) > 0)
	list(c, &t.Fees, func(c *codec, fee *tariff.Fee) {
		text(c, &fee.ID)
		bilingual(c, &fee.Name)
		bilingual(c, &fee.Unit)
		price(c, &fee.Amount)
		optional(c, &fee.VAT)
	})
	remarks := t.Remarks
	if !c.reading { // these touch no bill
		remarks = slices.DeleteFunc(slices.Clone(remarks), func(r tariff.Remark) bool { return r.About == "starts" || r.About == "decision" })
	}
	if list(c, &remarks, remark); c.reading {
		t.Remarks = remarks
	}
	surcharged := t.Surcharge != nil
	if flag(c, &surcharged); surcharged {
		if c.reading {
			t.Surcharge = new(tariff.Surcharge)
		}
		surcharge(c, t.Surcharge)
	}
}

func tariffTerms(c *codec, t *tariff.Tariff) {
	text(c, &t.ID)
	text(c, &t.Utility)
	whole(c, &t.Start)
	text(c, &t.Status)
	flag(c, &t.StartAssumed)
	list(c, &t.Periods, whole)
	c.require(len(t.Periods) > 0)
	whole(c, &t.Ends)
	flag(c, &t.Gross)
	list(c, &t.VAT, func(c *codec, rate *tariff.VATRate) {
		whole(c, &rate.From)
		amount(c, &rate.Percent)
	})
	list(c, &t.Subsidies, subsidy)
}

func gmina(c *codec, g *tariff.Gmina) {
	text(c, &g.Name)
	text(c, &g.Slug)
	text(c, &g.TERYT)
	text(c, &g.Powiat)
}

func groupPrices(c *codec, g *tariff.Group, service tariff.Service) {
	if c.reading {
		g.Service = service
	}
	text(c, &g.ID)
	whole(c, &g.BillingMonths)
	flag(c, &g.BlocksPerPerson)
	flag(c, &g.SharedStanding)
	list(c, &g.Seasons, func(c *codec, season *tariff.Season) {
		whole(c, &season.From)
		whole(c, &season.To)
		blocks(c, &season.Blocks)
	})
	blocks(c, &g.Blocks)
	for charge := tariff.PerMonth; charge < tariff.Charges; charge++ {
		price(c, &g.Prices[charge])
	}
}

func groupTraits(c *codec, g *tariff.Group) {
	text(c, &g.Label)
	bilingual(c, &g.Name)
	list(c, &g.Customers, text)
	list(c, &g.Metering, text)
	text(c, &g.Invoice)
	text(c, &g.Services)
	list(c, &g.Gminas, whole)
	bilingual(c, &g.OnlyFor)
	optional(c, &g.Norm)
	for charge := range g.PrintedGross {
		price(c, &g.PrintedGross[charge])
	}
	list(c, &g.Continues, text)
	list(c, &g.Remarks, remark)
}

func blocks(c *codec, all *[]tariff.Block) {
	list(c, all, func(c *codec, b *tariff.Block) {
		amount(c, &b.UpTo)
		price(c, &b.PerM3)
	})
	c.require(len(*all) > 0)
}

func price(c *codec, p *tariff.Price) { list(c, p, amount) }

func bilingual(c *codec, t *tariff.Text) {
	if c.lang != "" {
		t = &tariff.Text{PL: t.In(c.lang)}
	}
	text(c, &t.PL)
	text(c, &t.EN)
}

func remark(c *codec, r *tariff.Remark) {
	bilingual(c, &r.Text)
	text(c, &r.About)
	whole(c, &r.Period)
}

func subsidy(c *codec, s *tariff.Subsidy) {
	whole(c, &s.Service)
	c.require(s.Service == tariff.Water || s.Service == tariff.Sewage)
	list(c, &s.Groups, text)
	list(c, &s.Gminas, whole)
	whole(c, &s.Span.From)
	whole(c, &s.Span.To)
	for charge := range s.Amounts {
		price(c, &s.Amounts[charge])
	}
	flag(c, &s.Gross)
	flag(c, &s.NoGarden)
}

func surcharge(c *codec, s *tariff.Surcharge) {
	flag(c, &s.Percent)
	flag(c, &s.Load)
	text(c, &s.Combine)
	list(c, &s.Groups, text)
	list(c, &s.Bands, func(c *codec, band *tariff.Band) {
		text(c, &band.Name)
		price(c, &band.PerM3)
	})
	list(c, &s.Pollutants, func(c *codec, p *tariff.Pollutant) {
		text(c, &p.ID)
		text(c, &p.Unit)
		bilingual(c, &p.Name)
		optional(c, &p.Min)
		amount(c, &p.Limit)
		list(c, &p.UpTo, amount)
		price(c, &p.Rate)
		flag(c, &p.PerGram)
		bilingual(c, &p.Doubtful)
	})
}
