package draft

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/figure"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/number"
)

// writeCharges writes a group's billing period and prices.
func (w *writer) writeCharges(id string, g *group, billing int) {
	mark := func(en, pl string, args ...any) { w.mark(indent, id, doubt{g.line, diag.Say(en, pl, args...)}) }
	standing := charged(g.standing)
	var per phrase.Per
	for _, f := range standing {
		per = cmp.Or(per, f.Per)
	}
	per = cmp.Or(per, w.stated.StandingPer)
	if general := w.stated.BillingMonths; billing != 0 && general != 0 && billing != general {
		mark("billing_months: %d for this group, but elsewhere %d for all", "billing_months: %d dla tej grupy, ale w innym miejscu %d dla wszystkich", billing, general)
	}
	if billing = cmp.Or(billing, w.stated.BillingMonths); per > 1 && len(standing) > 0 {
		if billing != 0 && billing != int(per) {
			mark("billing_months: the standing charge is for %d months, but bills are for %d", "billing_months: opłata stała jest za %d mies., a rachunek za %d", per, billing)
		}
		billing = int(per)
	}
	if billing != 0 {
		w.put(indent+"billing_months: %d", billing)
	} else if per == phrase.PerBill && len(standing) > 0 {
		mark("billing_months: how many months does a bill cover?", "billing_months: ile miesięcy obejmuje rachunek?")
	}
	charges := []charge{w.charge("per_m3", g.volume, g.line)}
	w.writePrice(indent, id, "per_m3", charges[0].net)

	key := "per_bill"
	if per == 0 || per == 1 {
		key = "per_month"
	}
	switch {
	case len(standing) > 0:
		if per == 0 && billing != 1 {
			mark("is the standing charge per month or per bill? If per bill, change per_month to per_bill",
				"czy opłata stała jest za miesiąc, czy za rachunek? Jeśli za rachunek, zmień per_month na per_bill")
		}
		charges = append(charges, w.charge(key, standing, g.line))
		w.writePrice(indent, id, key, charges[1].net)
		if standing[0].Service == phrase.Both {
			mark("one standing charge was read for water and sewage together; if each has its own, remove standing_covers and add it under sewage",
				"odczytano jedną opłatę stałą za wodę i ścieki razem; jeśli każda usługa ma własną, usuń standing_covers i dopisz ją w sekcji sewage")
			w.put(indent + "standing_covers: both")
		}
	case g.inParts:
		mark("the standing charge is printed in parts; enter their sum", "opłatę stałą podano w częściach; wpisz ich sumę")
		w.put(indent+"%s: %s", key, missing)
	case w.othersStand && len(g.standing) == 0:
		mark("no standing charge was found, though other groups have one", "nie znaleziono opłaty stałej, choć inne grupy ją mają")
	}
	w.writeGross(id, charges)
}

// charged keeps a dash only as the zero of a period with no amount, in a charge
// that other periods have.
func charged(figures []figure.Figure) []figure.Figure {
	due := map[phrase.Period]bool{}
	for _, f := range figures {
		if !f.Waived {
			due[f.Period] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(figures), func(f figure.Figure) bool { return f.Waived && (len(due) == 0 || due[f.Period]) })
}

// charge is one price of a group, and the same with VAT where that is printed too.
type charge struct {
	key        string
	net, gross price
}

func (w *writer) charge(key string, figures []figure.Figure, line int) charge {
	c := charge{key: key, net: w.term.price(taxed(figures, w.basis), line)}
	if gross := taxed(figures, phrase.Gross); w.basis == phrase.Net && len(gross) > 0 {
		c.gross = w.term.price(gross, line)
		c.compare(gross[0].Line)
	}
	return c
}

// compare tests the reading of the columns by the arithmetic of VAT.
func (c *charge) compare(line int) {
	for i := range c.gross.amounts {
		net, netErr := number.Parse(c.net.amounts[i])
		gross, grossErr := number.Parse(c.gross.amounts[i])
		if netErr != nil || grossErr != nil || phrase.IsGrossOf(gross, net) || gross.Equal(net) && net.LessThan(decimal.New(1, -1)) {
			continue
		}
		c.net.doubts = append(c.net.doubts, doubt{line, diag.Say("%s was read as net and %s as gross, which do not agree",
			"odczytano %s jako netto i %s jako brutto, a te kwoty do siebie nie pasują", c.net.amounts[i], c.gross.amounts[i])})
		if gross.LessThan(net) {
			c.net.amounts[i], c.gross.amounts[i] = missing, missing
		}
	}
}

func (w *writer) writePrice(indent, subject, key string, p price) {
	for _, d := range p.doubts {
		w.mark(indent, subject+" "+key, d)
	}
	w.put("%s%s: %s", indent, key, p)
}

func (w *writer) writeGross(id string, charges []charge) {
	charges = slices.DeleteFunc(charges, func(c charge) bool { return c.gross.amounts == nil })
	if len(charges) > 0 {
		w.put(indent + "printed_gross:")
	}
	for _, c := range charges {
		w.writePrice(indent+"  ", id+" printed_gross", c.key, c.gross)
	}
}
