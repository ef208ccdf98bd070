package against

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/draft"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/wasm/tariff"
)

var charges = []tariff.Charge{tariff.PerM3, tariff.PerMonth, tariff.PerBill}

func (c *comparison) priceOf(id string, charge tariff.Charge, gross bool) reading.Price {
	return c.prices[reading.Key{Owner: id, Kind: reading.Kind(charge.String()), Gross: gross}]
}

// pairing is a group of the file beside its like in the document.
type pairing struct {
	*comparison

	own    *tariff.Group
	theirs reading.Group
	path   []any
}

func (c *comparison) compareGroups(service tariff.Service) {
	own := c.tariff.Groups[service]
	theirs := slices.DeleteFunc(slices.Clone(c.reading.Groups), func(g reading.Group) bool { return string(g.Service) != service.String() })
	pairs := c.match(own, theirs)
	for i := range own {
		p := pairing{comparison: c, own: &own[i], path: []any{service.String(), i}}
		for _, pair := range pairs {
			if pair[0] == i {
				p.theirs = theirs[pair[1]]
				p.compare()
			}
		}
		if p.theirs.ID == "" {
			for _, charge := range charges {
				p.unmatched(charge)
			}
		}
		p.compareRest()
	}
	for j, g := range theirs {
		if slices.ContainsFunc(pairs, func(pair [2]int) bool { return pair[1] == j }) {
			continue
		}
		at := slices.IndexFunc(c.reading.Amounts, func(a reading.Amount) bool { return a.Group == g.ID })
		if at < 0 || (len(c.reading.Amounts[at].Doubts) > 0 || g.Label == "" && !phrase.NamesCustomers(g.Name)) && c.entered(c.reading.Amounts[at].Value) {
			continue
		}
		a := c.reading.Amounts[at]
		c.say(dropped, []any{service.String()}, diag.Say("against.group-missing", "title", title(g), "value", cmp.Or(a.Value, "?"), "place", draft.Where(a.Place)))
	}
}

func title(g reading.Group) string { return cmp.Or(g.Label, phrase.Shorten(g.Name, 60), g.ID) }

// entered reports whether the file has an amount as a fee or under any group's key.
func (c *comparison) entered(value string) bool {
	var all []decimal.Decimal
	for _, g := range c.tariff.AllGroups() {
		all = append(all, slices.Concat(g.Prices[:]...)...)
		for _, block := range blocksOf(g) {
			all = append(all, block.PerM3...)
		}
	}
	for _, fee := range c.tariff.Fees {
		all = append(all, fee.Amount...)
	}
	return slices.ContainsFunc(all, func(own decimal.Decimal) bool { return own.StringFixed(2) == value })
}

func blocksOf(g *tariff.Group) []tariff.Block {
	blocks := slices.Clone(g.Blocks)
	for _, season := range g.Seasons {
		blocks = append(blocks, season.Blocks...)
	}
	return blocks
}

func (p pairing) warn(code string, charge tariff.Charge, period int, keys []any, message diag.Text) {
	d := check.Difference{Code: code, Group: p.own, About: charge.String(), Period: period, Path: slices.Concat(p.path, keys), Message: diag.Say("common.labelled", "label", p.own.ID, "text", message)}
	if last := len(p.found) - 1; last < 0 || p.found[last].Message != d.Message {
		p.found = append(p.found, d)
	}
}

func (p pairing) compare() {
	stated := func(charge tariff.Charge) reading.Price {
		if price := p.priceOf(p.theirs.ID, charge, p.tariff.Gross); price != nil {
			return price
		}
		return p.priceOf(p.theirs.ID, charge, !p.tariff.Gross)
	}
	for _, charge := range charges {
		own, theirs, other := p.own.Price(charge), stated(charge), tariff.PerMonth+tariff.PerBill-charge
		switch {
		case charge == tariff.PerM3 && len(p.own.Blocks) > 1:
		case own != nil && theirs != nil:
			p.comparePrice(charge, own, theirs, []any{charge.String()}, p.tariff.Gross)
			if gross := p.priceOf(p.theirs.ID, charge, true); gross != nil && p.own.PrintedGross[charge] != nil {
				p.comparePrice(charge, p.own.PrintedGross[charge], gross, []any{"printed_gross", charge.String()}, true)
			}
		case own != nil && charge != tariff.PerM3 && stated(other) != nil && p.own.Price(other) == nil:
			p.compareUnit(charge, own, stated(other))
		case own != nil:
			p.unmatched(charge)
		case theirs != nil && (p.own.Price(other) == nil || stated(other) != nil):
			if a := first(theirs); a != nil && a.Value != "0.00" && (len(a.Doubts) == 0 || !p.entered(a.Value)) {
				p.warn(dropped, charge, 0, nil, diag.Say("against.charge-missing", "charge", charge, "value", a.Value, "place", draft.Where(a.Place)))
			}
		}
	}
	if own, a := p.own.BillingMonths, first(stated(tariff.PerBill)); a != nil && p.own.Price(tariff.PerBill) != nil && p.theirs.BillingMonths != 0 &&
		own != p.theirs.BillingMonths && (own != 0 || p.own.Service == tariff.Water && p.theirs.BillingMonths != 1) {
		p.warn(differs, tariff.PerBill, 0, []any{"billing_months"}, diag.Say("against.other-billing-months", "billing-months", p.theirs.BillingMonths, "own", max(own, 1), "place", draft.Where(a.Place)))
	}
}

func first(price reading.Price) *reading.Amount {
	for _, a := range slices.Concat(price...) {
		if a.Value != "" {
			return a
		}
	}
	return nil
}

// compareUnit is for a standing charge that one has by the month and the other by the bill.
func (p pairing) compareUnit(charge tariff.Charge, own tariff.Price, theirs reading.Price) {
	a, months := first(theirs), decimal.NewFromInt(int64(cmp.Or(p.theirs.BillingMonths, p.own.BillingMonths, 1)))
	if a == nil {
		p.unmatched(charge)
		return
	}
	converted := slices.Clone(own)
	for i, value := range own {
		if converted[i] = value.Mul(months); charge == tariff.PerBill {
			converted[i] = value.Div(months)
		}
	}
	keys, asPrinted := []any{charge.String()}, own[0].StringFixed(2) == a.Value
	switch {
	case slices.Contains(a.Doubts, reading.UnitUnknown()):
		p.comparePrice(charge, own, theirs, keys, p.tariff.Gross)
	case asPrinted && charge == tariff.PerBill:
		p.warn(differs, charge, 0, keys, diag.Say("against.due-each-month", "value", a.Value, "place", draft.Where(a.Place)))
	case asPrinted && months.IntPart() > 1:
		p.warn(differs, charge, 0, keys, diag.Say("against.due-each-bill", "value", a.Value, "place", draft.Where(a.Place)))
	default:
		p.comparePrice(charge, converted, theirs, keys, p.tariff.Gross)
	}
}

func (p pairing) comparePrice(charge tariff.Charge, own tariff.Price, theirs reading.Price, keys []any, gross bool) {
	for period, overlapping := range p.periods {
		value := own.In(period + 1)
		agrees := func(a *reading.Amount) bool {
			net, withVAT := value.StringFixed(2), a.Value
			if gross {
				net, withVAT = withVAT, net
			}
			if a.Gross == gross || len(p.reading.TaxDoubts) > 0 && net == withVAT {
				return net == withVAT
			}
			return reading.VATBetween(net, withVAT, a.Kind) != 0
		}
		path := append(slices.Clip(keys), min(period, len(own)-1))
		if len(p.reading.Periods) == 0 && period > 0 && !value.Equal(own[0]) {
			p.warn(unchecked, charge, period+1, path, diag.Say("against.one-period-only", "charge", charge))
		}
		for _, at := range overlapping {
			if amounts := theirs[at]; len(amounts) > 0 && !slices.ContainsFunc(amounts, agrees) {
				code, message := p.disagreement(value, amounts[0])
				p.warn(code, charge, periodOf(own, period), path, diag.Say("against.price-differs", "key", keys[len(keys)-1], "period", period+1, "value", shown(value), "message", message))
			}
		}
	}
}

// disagreement says what the document has instead of a value, and where that value does stand.
func (p pairing) disagreement(value decimal.Decimal, a *reading.Amount) (code string, message diag.Text) {
	elsewhere := p.byValue[value.String()]
	switch {
	case a.Value == "":
		return unchecked, diag.Say("against.price-unread", "place", draft.Where(a.Place))
	case len(a.Doubts) > 0 && (a.Scanned || elsewhere != nil):
		return unchecked, diag.Say("against.price-in-doubt", "value", a.Value, "place", draft.Where(a.Place))
	}
	message = diag.Say("against.decision-has", "value", a.Value, "basis", basis(a.Gross), "place", draft.Where(a.Place))
	at := slices.IndexFunc(elsewhere, func(other *reading.Amount) bool { return other.Group == a.Group })
	if other := elsewhere[max(at, 0):]; len(other) > 0 && other[0].Group != "" {
		message = diag.Say("against.stands-elsewhere", "message", message, "value", shown(value), "role", p.role(other[0]))
	}
	return differs, message
}

func (p pairing) role(a *reading.Amount) diag.Text {
	g := p.reading.Groups[slices.IndexFunc(p.reading.Groups, func(g reading.Group) bool { return g.ID == a.Group })]
	service := diag.Say("against.water")
	if g.Service == reading.Sewage {
		service = diag.Say("against.sewage")
	}
	return diag.Say("against.role", "service", service, "title", title(g), "kind", a.Kind, "basis", basis(a.Gross), "period", max(a.Period, 1))
}

// unmatched is for a price of the file that has no like in the document.
func (p pairing) unmatched(charge tariff.Charge) {
	price := p.own.Price(charge)
	for i, value := range price {
		keys, elsewhere := []any{charge.String(), i}, p.byValue[value.String()]
		at := slices.IndexFunc(elsewhere, func(a *reading.Amount) bool { return a.Group == "" || len(a.Doubts) > 0 })
		switch {
		case value.IsZero() || charge == tariff.PerM3 && len(p.own.Blocks) > 1:
		case at >= 0:
			p.warn(unchecked, charge, periodOf(price, i), keys, diag.Say("against.role-unchecked", "charge", charge, "value", shown(value), "place", draft.Where(elsewhere[at].Place)))
		case elsewhere != nil:
			p.warn(differs, charge, periodOf(price, i), keys, diag.Say("against.no-such-charge", "charge", charge, "value", shown(value), "role", p.role(elsewhere[0]), "place", draft.Where(elsewhere[0].Place)))
		default:
			p.warn(differs, charge, periodOf(price, i), keys, diag.Say("against.charge-not-found", "charge", charge, "value", shown(value)))
		}
	}
}

// compareRest looks for the group's rarer prices anywhere in the document.
func (p pairing) compareRest() {
	at := func(keys ...any) []any { return slices.Concat(p.path, keys) }
	p.occurs(p.own, "garden_per_m3", at("garden_per_m3"), p.own.Prices[tariff.Garden])
	p.occurs(p.own, "extra_meter", at("extra_meter", "per_month"), p.own.Prices[tariff.MeterPerMonth])
	p.occurs(p.own, "extra_meter", at("extra_meter", "per_bill"), p.own.Prices[tariff.MeterPerBill])
	for i, block := range p.own.Blocks {
		if len(p.own.Blocks) > 1 {
			p.occurs(p.own, "per_m3", at("blocks", i, "per_m3"), block.PerM3)
		}
	}
	for i, season := range p.own.Seasons {
		for _, block := range season.Blocks {
			p.occurs(p.own, "per_m3", at("seasons", i, "per_m3"), block.PerM3)
		}
	}
}
