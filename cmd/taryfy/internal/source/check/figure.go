package check

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/tariff"
)

// figure is one price of a file, in all its periods.
type figure struct {
	subject
	owner       string        // the id of its group or fee, or the name of its band
	path        []any         // ends with its key
	charge      tariff.Charge // where it has a group
	price       tariff.Price
	printed     tariff.Price
	printedPath []any
	fee         *tariff.Fee
	base        *figure // for a further price of a cubic metre, the one it varies
	months      int64   // of its group's bill
	values      []micro // price, for quick comparing
	suspected   uint64  // a bit for each period
}

func (f *figure) value(period int) micro { return f.values[min(period, len(f.values))-1] }

func (f *figure) isSuspected(period int) bool { return f.suspected&(1<<period) != 0 }

func (f *figure) isVolume() bool {
	return f.group != nil && (f.charge == tariff.PerM3 || f.charge == tariff.Garden)
}

func (f *figure) varies() bool {
	return slices.ContainsFunc(f.values, func(value micro) bool { return value != f.values[0] })
}

func (f *figure) in(period int) subject {
	s := f.subject
	if len(f.price) > 1 || len(f.printed) > 1 {
		s.period = period
	}
	return s
}

func (f *figure) pathTo(period int) []any { return extend(f.path, min(period, len(f.price))-1) }

func (f *figure) name(period int) diag.Text {
	key := f.path[len(f.path)-1]
	if f.in(period).period == 0 {
		return diag.Say("check.key-of-owner", "key", key, "owner", f.owner)
	}
	return diag.Say("check.key-of-owner-in-period", "key", key, "owner", f.owner, "period", period)
}

func extend(path []any, steps ...any) []any { return slices.Concat(path, steps) }

type figureList []*figure

func (l *figureList) add(f figure) *figure {
	if f.price == nil {
		return nil
	}
	added := f
	added.values = make([]micro, len(f.price))
	for i, amount := range f.price {
		added.values[i] = microOf(amount)
	}
	*l = append(*l, &added)
	return &added
}

// listFigures returns every price that a decision states. Subsidies are the council's.
func listFigures(t *tariff.Tariff) []*figure {
	var list figureList
	for _, service := range tariff.Services {
		for i := range t.Groups[service] {
			list.addGroup(&t.Groups[service][i], []any{service.String(), i})
		}
	}
	for i := range t.Fees {
		fee := &t.Fees[i]
		list.add(figure{
			subject: subject{about: "fees"}, owner: fee.ID, fee: fee, price: fee.Amount, printed: fee.PrintedGross,
			path: []any{"fees", i, "amount"}, printedPath: []any{"fees", i, "printed_gross"},
		})
	}
	if t.Surcharge != nil {
		for i, band := range t.Surcharge.Bands {
			list.add(figure{
				subject: subject{about: "surcharge"}, owner: band.Name, price: band.PerM3, printed: band.PrintedGross,
				path: []any{"surcharge", "bands", i, "per_m3"}, printedPath: []any{"surcharge", "bands", i, "printed_gross"},
			})
		}
	}
	return list
}

func (l *figureList) addGroup(group *tariff.Group, path []any) {
	of := func(charge tariff.Charge, about string, price tariff.Price, steps ...any) figure {
		return figure{
			subject: subject{group: group, about: about}, owner: group.ID, charge: charge, price: price,
			path: extend(path, steps...), months: int64(max(group.BillingMonths, 1)),
		}
	}
	addCharge := func(charge tariff.Charge, base *figure) *figure {
		if group.Price(charge) == nil {
			return nil
		}
		key := charge.String()
		f := of(charge, key, group.Price(charge), key)
		if f.base, f.printed = base, group.PrintedGross[charge]; f.printed != nil {
			f.printedPath = extend(path, "printed_gross", key)
		}
		return l.add(f)
	}
	addBlocks := func(blocks []tariff.Block, base *figure, steps ...any) (first *figure) {
		for i, block := range blocks {
			f := of(tariff.PerM3, "per_m3", block.PerM3, extend(steps, "blocks", i, "per_m3")...)
			if f.base = base; len(blocks) == 1 {
				f.path = extend(path, extend(steps, "per_m3")...)
			}
			if base = l.add(f); i == 0 {
				first = base
			}
		}
		return first
	}
	var volume *figure
	if len(group.Blocks) == 1 {
		volume = addCharge(tariff.PerM3, nil)
	} else {
		volume = addBlocks(group.Blocks, nil)
	}
	for i, season := range group.Seasons {
		addBlocks(season.Blocks, volume, "seasons", i)
	}
	addCharge(tariff.Garden, volume)
	addCharge(tariff.PerMonth, nil)
	addCharge(tariff.PerBill, nil)
	for charge, key := range [...]string{tariff.MeterPerMonth: "per_month", tariff.MeterPerBill: "per_bill"} {
		if price := group.Prices[charge]; key != "" && price != nil {
			l.add(of(tariff.Charge(charge), "extra_meter", price, "extra_meter", key))
		}
	}
	for i, part := range group.StandingParts {
		l.add(of(neverBilled, "standing_parts", part.Amount, "standing_parts", i, "amount"))
	}
}

const neverBilled = tariff.Charges

// columns is one service's price table: for each charge, a figure per group.
type columns [neverBilled + 1][]*figure

func columnsOf(figures []*figure) (services [2]columns) {
	for _, f := range figures {
		if f.group != nil && f.base == nil && f.charge != neverBilled {
			column := &services[f.group.Service][f.charge]
			*column = append(*column, f)
		}
	}
	return services
}
