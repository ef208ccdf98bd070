package opendata

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

var (
	areaColumns = []Column{
		{"tariff", Text}, {"gmina", Text}, {"teryt", Text}, {"powiat", Text}, {"voivodeship", Text}, {"utility", Text},
		{"status", Text}, {"decision", Text}, {"decision_date", Date},
	}
	// PriceColumns are the columns of Prices.
	PriceColumns = slices.Concat(areaColumns, []Column{
		{"service", Text}, {"group", Text}, {"group_name", Text}, {"charge", Text}, {"billing_months", Number},
		{"above_m3", Number}, {"up_to_m3", Number}, {"block_per", Text}, {"season", Text},
		{"period", Number}, {"from", Date}, {"to", Date}, {"dates_assumed", Boolean}, {"took_effect", Boolean}, {"stated", Text},
		{"net", Number}, {"vat_percent", Number}, {"gross", Number}, {"printed_gross", Number}, {"subsidy", Number}, {"pays", Number},
		{"note", Text}, {"flags", Text},
	}, noteColumns, []Column{
		{"only_for", Text}, {"decision_page", Number}, {"unit", Text}, {"limit", Number}, {"limit_unit", Text}, {"combine", Text},
	})
)

func appendArea(cells []string, t *tariff.Tariff, gmina *tariff.Gmina) []string {
	return append(cells, t.ID, gmina.Name, gmina.TERYT, gmina.Powiat, gmina.Voivodeship(), t.Utility, string(t.Status), t.Decision.Number, t.Decision.Date.String())
}

// priced is something that has a price, with all that the files say of it.
type priced struct {
	figures.Item                  // its Group is nil for a fee or a surcharge
	service, id, name, charge     string
	unit, limit, limitUnit, about string // about is the subject of the tariff's remarks on it
}

func groupItem(item *figures.Item) priced {
	service := item.Group.Service.String()
	return priced{Item: *item, service: service, id: item.Group.ID, name: item.Group.Name.PL, charge: item.Charge.String(), about: service}
}

func feeItem(area tariff.InGmina, fee *tariff.Fee) priced {
	return priced{
		Item: figures.Item{Prices: figures.FeePrices(area, fee)},
		id:   fee.ID, name: fee.Name.PL, charge: "fee" + markup.If(fee.ByQuantity(), "_per_unit"), unit: fee.Unit.PL, about: "fees",
	}
}

func bandItem(area tariff.InGmina, band *tariff.Band) priced {
	return priced{
		Item:    figures.Item{Prices: figures.BandPrices(area, band)},
		service: tariff.Sewage.String(), id: band.Name, charge: "surcharge_per_m3", about: "surcharge",
	}
}

func loadItem(area tariff.InGmina, p *tariff.Pollutant) priced {
	return priced{
		Item:    figures.Item{Prices: figures.LoadPrices(area, p)},
		service: tariff.Sewage.String(), id: p.ID, name: p.Name.PL, charge: "surcharge_per_" + p.MassUnit(),
		unit: p.MassUnit(), limit: p.Limit.String(), limitUnit: p.Unit, about: "surcharge",
	}
}

// note joins the remarks on a price. Those on another of its group's charges stand there.
func (p *priced) note(t *tariff.Tariff, period int) string {
	text := remarksAbout(t, p.about, period)
	switch {
	case p.about == "surcharge":
		return sentences(text, doubtfulRows(t))
	case p.Group == nil || p.Group.Remarks == nil:
		return text
	}
	elsewhere := func(subject string) bool {
		for charge := range tariff.Charges {
			if other := (figures.Item{Charge: charge}); other.About() == subject && p.Group.Price(charge) != nil {
				return subject != p.About()
			}
		}
		return false
	}
	return sentences(remarksOn(p.Group.Remarks, period, func(subject string) bool { return !elsewhere(subject) }), text)
}

func (p *priced) page(period int) string {
	if p.Group == nil || p.Group.Page(p.Charge, period) == 0 {
		return ""
	}
	return strconv.Itoa(p.Group.Page(p.Charge, period))
}

// Prices is every price on the site: a row per gmina, group, charge and run of days.
func Prices(site *figures.Site) Table {
	return Table{PriceColumns, func(yield func([]string, int) bool) {
		row := make([]string, 0, len(PriceColumns))
		for _, t := range site.Tariffs {
			for i := range t.Gminas {
				if !areaRows(site, tariff.InGmina{Tariff: t.Tariff, Gmina: i}, row, yield) {
					return
				}
			}
		}
	}}
}

func areaRows(site *figures.Site, area tariff.InGmina, row []string, yield func([]string, int) bool) bool {
	row = appendArea(row, area.Tariff, area.Place())
	ofArea, repeated := len(row), 0
	more, notes, flagsOf := true, noteCells(area.Tariff), priceFlags(area, site.Today)
	add := func(p priced) {
		var months, onlyFor, combine string
		if p.Group != nil {
			months, onlyFor = markup.If(p.Group.BillingMonths > 0, strconv.Itoa(p.Group.BillingMonths)), p.Group.OnlyFor.PL
		} else if p.limit != "" {
			combine = string(area.Surcharge.Combine)
		}
		row := append(row, p.service, p.id, p.name, p.charge, months, p.Above, p.UpTo, blockPer(&p.Item), season(p.Season))
		for i := range p.Prices {
			price := &p.Prices[i]
			from, to, assumed := plainDates(price.From, price.To)
			more = more && yield(append(row,
				strconv.Itoa(price.Period), from, to, strconv.FormatBool(assumed || price.Lapsed), strconv.FormatBool(!price.Void), tariff.Stated(area.Gross),
				price.Net, price.VAT, price.Gross, price.Printed, price.Subsidy, price.Pays, p.note(area.Tariff, price.Period), flagsOf(price),
				notes[0], notes[1], onlyFor, p.page(price.Period), p.unit, p.limit, p.limitUnit, combine), repeated)
			repeated = len(row)
		}
		repeated = min(repeated, ofArea)
	}
	items := site.PriceList(area)
	for i := range items {
		add(groupItem(&items[i]))
	}
	for i := range area.Fees {
		add(feeItem(area, &area.Fees[i]))
	}
	for i := range area.Bands() {
		add(bandItem(area, &area.Bands()[i]))
	}
	if area.Surcharge != nil {
		for i := range area.Surcharge.Pollutants {
			add(loadItem(area, &area.Surcharge.Pollutants[i]))
		}
	}
	return more
}

// priceFlags returns a function that gives a price's flags. It is lapsed if it is taken
// to apply past the term: on some of its stated days, or today.
func priceFlags(area tariff.InGmina, today civil.Date) func(*figures.Price) string {
	always := statusFlags(area, area.Start)
	lapsedToday := slices.Contains(statusFlags(area, today), engine.NoteLapsed)
	plain, lapsed := strings.Join(always, " "), strings.Join(append(always, engine.NoteLapsed), " ")
	return func(price *figures.Price) string {
		if price.Lapsed || lapsedToday && !price.Void && price.Span.Contains(today) {
			return lapsed
		}
		return plain
	}
}

// plainDates takes the marks off two dates and reports whether either had one.
func plainDates(markedFrom, markedTo string) (from, to string, assumed bool) {
	from, to = strings.TrimSuffix(markedFrom, tariff.Approximate), strings.TrimSuffix(markedTo, tariff.Approximate)
	return from, to, len(from) != len(markedFrom) || len(to) != len(markedTo)
}

func blockPer(item *figures.Item) string {
	if item.Above == "" && item.UpTo == "" {
		return ""
	}
	return cmp.Or(markup.If(item.Group.BlocksPerPerson, "person"), "month")
}

func season(s *tariff.Season) string {
	if s == nil {
		return ""
	}
	return fmt.Sprintf("%02d-%02d/%02d-%02d", s.From/100, s.From%100, s.To/100, s.To%100)
}
