package opendata

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

// The charges that belong to no group.
const feeCharge, bandCharge = "fee", "surcharge_per_m3"

var (
	areaColumns = []Column{
		{"tariff", Text}, {"gmina", Text}, {"teryt", Text}, {"powiat", Text}, {"voivodeship", Text}, {"utility", Text},
		{"status", Text}, {"decision", Text}, {"decision_date", Date},
	}
	itemColumns = []Column{
		{"service", Text}, {"group", Text}, {"group_name", Text}, {"charge", Text}, {"billing_months", Number},
		{"above_m3", Number}, {"up_to_m3", Number}, {"block_per", Text}, {"season", Text},
	}
	priceColumns = []Column{
		{"period", Number}, {"from", Date}, {"to", Date}, {"dates_assumed", Boolean}, {"took_effect", Boolean}, {"stated", Text},
		{"net", Number}, {"vat_percent", Number}, {"gross", Number}, {"printed_gross", Number}, {"subsidy", Number}, {"pays", Number},
		{"note", Text},
	}
	// PriceColumns are the columns of Prices.
	PriceColumns = slices.Concat(areaColumns, itemColumns, priceColumns)
)

func areaCells(t *tariff.Tariff, gmina *tariff.Gmina) []string {
	return []string{
		t.ID, gmina.Name, gmina.TERYT, gmina.Powiat, gmina.Voivodeship(), t.Utility, string(t.Status), t.Decision.Number, t.Decision.Date.String(),
	}
}

// Prices is every price on the site: a row per gmina, group, charge and run of days.
func Prices(site *figures.Site) Table {
	return Table{PriceColumns, func(yield func([]string) bool) {
		for _, t := range site.Tariffs {
			for i := range t.Gminas {
				if !areaRows(site, tariff.Area{Tariff: t.Tariff, Gmina: i}, yield) {
					return
				}
			}
		}
	}}
}

func areaRows(site *figures.Site, area tariff.Area, yield func([]string) bool) bool {
	row, more := append(make([]string, 0, len(PriceColumns)), areaCells(area.Tariff, area.Place())...), true
	add := func(prices []figures.Price, remarks []tariff.Remark, about string, item ...string) {
		for _, price := range prices {
			from, to, assumed := plainDates(price.From, price.To)
			more = more && yield(append(append(row, item...),
				strconv.Itoa(price.Period), from, to, strconv.FormatBool(assumed || price.Lapsed), strconv.FormatBool(!price.Void), tariff.Stated(area.Gross),
				price.Net, price.VAT, price.Gross, price.Printed, price.Subsidy, price.Pays, remarkOn(remarks, about, price.Period)))
		}
	}
	for _, item := range site.PriceList(area) {
		group, months := item.Group, ""
		if group.BillingMonths > 0 {
			months = strconv.Itoa(group.BillingMonths)
		}
		add(item.Prices, group.Remarks, item.About(), group.Service.String(), group.ID, group.Name.PL, item.Charge.String(), months,
			item.Above, item.UpTo, blockPer(&item), season(item.Season))
	}
	for i := range area.Fees {
		fee := &area.Fees[i]
		add(figures.FeePrices(area, fee), area.Remarks, "fees", "", fee.ID, fee.Name.PL, feeCharge, "", "", "", "", "")
	}
	for i := range area.Bands() {
		band := &area.Bands()[i]
		add(figures.BandPrices(area, band), area.Remarks, "surcharge", tariff.Sewage.String(), band.Name, "", bandCharge, "", "", "", "", "")
	}
	return more
}

// plainDates takes the marks off two dates and reports whether either had one.
func plainDates(markedFrom, markedTo string) (from, to string, assumed bool) {
	from, to = strings.TrimSuffix(markedFrom, tariff.Approximate), strings.TrimSuffix(markedTo, tariff.Approximate)
	return from, to, from != markedFrom || to != markedTo
}

func blockPer(item *figures.Item) string {
	return markup.If(item.Above != "" || item.UpTo != "", cmp.Or(markup.If(item.Group.BlocksPerPerson, "person"), "month"))
}

func season(s *tariff.Season) string {
	if s == nil {
		return ""
	}
	return fmt.Sprintf("%02d-%02d/%02d-%02d", s.From/100, s.From%100, s.To/100, s.To%100)
}

func remarkOn(remarks []tariff.Remark, about string, period int) (text string) {
	for _, remark := range remarks {
		if remark.About == about && (remark.Period == 0 || remark.Period == period) {
			text = strings.TrimSpace(text + " " + remark.Text.PL)
		}
	}
	return text
}
