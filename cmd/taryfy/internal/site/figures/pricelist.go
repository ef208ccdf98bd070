package figures

import (
	"slices"
	"sync"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// Item is one of a group's prices through the whole term.
type Item struct {
	Group       *tariff.Group
	Charge      tariff.Charge
	Season      *tariff.Season
	Above, UpTo string // a block's bounds, in m³; "" where it has none
	Prices      []Price
}

// Price is an item's price on some days. Amounts are written with a point.
type Price struct {
	Period   int
	Span     civil.Span // the days on which it applies, perhaps open
	From, To string     // as shown; see Dates
	Lapsed   bool       // its dates reach past the term
	Void     bool       // the tariff ended before this price began
	*Amounts
}

// Amounts is a unit price in all its forms.
type Amounts struct {
	VAT, Net, Gross string
	Printed         string // the decision's own gross price, if it gives one
	Subsidy         string // "" where there is none
	NetPays, Pays   string
}

// lister lists an area's prices, those that never took effect included.
type lister struct {
	area  tariff.Area
	uncut tariff.Area // the same, had nothing ended it early
	last  civil.Date  // the last day on which any price of it applies, or 0
	known *amountsCache
}

func newLister(area tariff.Area) lister {
	uncut := *area.Tariff
	uncut.Ends, uncut.Gminas = 0, make([]tariff.Gmina, len(area.Gminas))
	l := lister{area: area, uncut: tariff.Area{Tariff: &uncut, Gmina: area.Gmina}, last: area.InForce().To}
	if area.Status == tariff.Archived {
		l.last = area.LastDay()
	}
	return l
}

// priceList returns every price of every group that exists in an area.
func priceList(area tariff.Area, known *amountsCache) []Item {
	l := newLister(area)
	l.known = known
	var items []Item
	var usual []Price // the days of a price that follows the periods alone
	latestVAT := len(area.VAT) == 0 && area.Start >= tariff.StatutoryVAT[len(tariff.StatutoryVAT)-1].From
	for _, group := range area.AllGroups() {
		if !tariff.Admits(group.Gminas, area.Gmina) {
			continue
		}
		allYear := tariff.Group{Service: group.Service, ID: group.ID}
		plain := latestVAT && !slices.ContainsFunc(area.Subsidies, func(s tariff.Subsidy) bool { return s.Covers(group, area.Gmina) })
		add := func(item Item, price, printed tariff.Price) {
			if item.Group = group; plain && usual != nil {
				item.Prices = l.onSameDays(usual, price, printed)
			} else {
				item.Prices = l.prices(l.stretches(tariff.Pair{&allYear}), func(day civil.Date) Amounts {
					return l.amounts(engine.QuoteOn(l.uncut, group, item.Charge, price, day), printed, day)
				})
			}
			if items = append(items, item); plain {
				usual = item.Prices
			}
		}
		addBlocks := func(season *tariff.Season, blocks []tariff.Block, printed tariff.Price) {
			above := ""
			for i, block := range blocks {
				item := Item{Season: season, Above: above}
				if i < len(blocks)-1 {
					item.UpTo = block.UpTo.String()
				}
				add(item, block.PerM3, printed)
				above, printed = item.UpTo, nil
			}
		}
		addBlocks(nil, group.Blocks, group.PrintedGross[tariff.PerM3])
		for i := range group.Seasons {
			addBlocks(&group.Seasons[i], group.Seasons[i].Blocks, nil)
		}
		for charge, price := range group.Prices {
			if price != nil {
				add(Item{Charge: tariff.Charge(charge)}, price, group.PrintedGross[charge])
			}
		}
	}
	return items
}

// onSameDays is prices for one that has no subsidy, one VAT rate, and so the days of another.
func (l *lister) onSameDays(other []Price, price, printed tariff.Price) []Price {
	prices, vat := slices.Clone(other), l.area.VATOn(l.area.Start)
	for i := range prices {
		stated := price.In(prices[i].Period)
		key := statedPrice{stated, decimal.NullDecimal{Decimal: printed.In(prices[i].Period), Valid: printed != nil}, l.area.Gross}
		prices[i].Amounts = l.known.get(key, func() Amounts {
			return l.amounts(engine.QuoteOf(stated, vat, l.area.Gross), printed, prices[i].Span.From)
		})
	}
	return prices
}

// amountsCache holds the forms of prices at the latest statutory VAT rate, which recur all over
// a large site and would otherwise take a third of its memory.
type amountsCache struct {
	mu      sync.RWMutex
	byPrice map[statedPrice]*Amounts
}

// statedPrice is compared by its decimals' addresses, which the everyday ones share.
type statedPrice struct {
	stated  decimal.Decimal
	printed decimal.NullDecimal
	gross   bool
}

func (c *amountsCache) get(price statedPrice, work func() Amounts) *Amounts {
	c.mu.RLock()
	known := c.byPrice[price]
	c.mu.RUnlock()
	if known == nil {
		known = new(work())
		c.mu.Lock()
		defer c.mu.Unlock()
		c.byPrice[price] = known
	}
	return known
}

// FeePrices returns a one-off fee's prices.
func FeePrices(area tariff.Area, fee *tariff.Fee) []Price {
	l := newLister(area)
	return l.prices(l.stretches(tariff.Pair{}), func(day civil.Date) Amounts {
		vat := area.FeeVATOn(fee, day)
		amounts := l.amounts(engine.QuoteOf(fee.Amount.In(l.uncut.PeriodOn(day)), vat, area.Gross), fee.PrintedGross, day)
		amounts.VAT = vat.String()
		return amounts
	})
}

// BandPrices returns the rates of a surcharge's band.
func BandPrices(area tariff.Area, band *tariff.Band) []Price {
	l := newLister(area)
	return l.prices(l.stretches(tariff.Pair{}), func(day civil.Date) Amounts {
		return l.amounts(engine.QuoteOf(band.PerM3.In(l.uncut.PeriodOn(day)), area.VATOn(day), area.Gross), band.PrintedGross, day)
	})
}

func (l *lister) stretches(groups tariff.Pair) []Stretch {
	return cut(civil.Span{From: l.area.Start}, l.uncut.Changes(groups, civil.Span{From: l.area.Start, To: lastDay}))
}

func (l *lister) amounts(quote engine.Quote, printed tariff.Price, day civil.Date) Amounts {
	vat := l.area.VATOn(day)
	amounts := Amounts{VAT: number.Format(vat, 0), Net: number.Money(quote.Net), Gross: number.Money(quote.Gross)}
	amounts.NetPays, amounts.Pays = amounts.Net, amounts.Gross
	if !quote.Subsidy.IsZero() {
		amounts.Subsidy, amounts.NetPays, amounts.Pays = number.Money(quote.Subsidy), number.Money(quote.NetPays), number.Money(quote.Pays)
	}
	if printed != nil && vat.Equal(l.area.VATOn(l.area.Start)) {
		amounts.Printed = number.Money(printed.In(l.uncut.PeriodOn(day)))
	}
	return amounts
}

func (l *lister) prices(days []Stretch, on func(civil.Date) Amounts) []Price {
	prices := make([]Price, 0, len(days))
	for _, stretch := range days {
		price := Price{Period: l.uncut.PeriodOn(stretch.From), Span: stretch.Span}
		price.Void = l.last != 0 && stretch.From > l.last || price.Period != l.area.PeriodOn(stretch.From)
		if price.Void && !slices.Contains(stretch.Causes, tariff.NewPeriod) {
			continue
		}
		amounts := on(stretch.From)
		price.Amounts = &amounts
		if end := len(prices) - 1; end >= 0 && prices[end].Period == price.Period && *prices[end].Amounts == amounts {
			prices[end].Span.To = stretch.To
		} else {
			prices = append(prices, price)
		}
	}
	for i := range prices {
		price := &prices[i]
		if price.Void {
			price.From, price.To = Dates(l.uncut, price.Span)
			continue
		}
		if i == len(prices)-1 || prices[i+1].Void {
			price.Span.To = l.last
		}
		price.From, price.To = Dates(l.area, price.Span)
		price.Lapsed = max(price.Span.From, price.Span.To) > l.area.TermEnd()
	}
	return prices
}

// About returns the key under which a remark touches the item.
func (i *Item) About() string {
	if i.Charge == tariff.MeterPerMonth || i.Charge == tariff.MeterPerBill {
		return "extra_meter"
	}
	return i.Charge.String()
}
