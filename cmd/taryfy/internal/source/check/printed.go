package check

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// printedGross accepts the VAT of the period's first day, or of the day of the
// decision, whose authors knew no later rate.
func (c *checker) printedGross(f *figure) {
	if f.printed == nil {
		return
	}
	for period := 1; period <= max(len(f.price), len(f.printed)); period++ {
		price, printed := f.price.In(period), f.printed.In(period)
		vat := c.vatOn(f, c.PeriodStart(period))
		gross := engine.QuoteOf(price, vat, c.Gross).Gross
		if gross.Equal(printed) || engine.QuoteOf(price, c.vatOn(f, c.decided()), c.Gross).Gross.Equal(printed) {
			continue
		}
		message := diag.Say("%s: %s net with %s%% VAT is %s, but %s is printed; compare both with the decision",
			"%s: %s netto z %s%% VAT daje %s, a wpisano %s; porównaj obie kwoty z decyzją", f.name(period), money(price), vat, money(gross), money(printed))
		if c.Gross {
			message = diag.Say("%s: the prices are marked as gross, yet %s differs from the printed %s; are they net?",
				"%s: ceny oznaczono jako brutto, a %s różni się od wpisanej kwoty %s; może są netto?", f.name(period), money(price), money(printed))
		}
		c.warn(read.WarnPrintedGross, f.in(period), extend(f.printedPath, min(period, len(f.printed))-1), message)
	}
}

func (c *checker) decided() civil.Date {
	if c.Decision.Date < tariff.StatutoryVAT[0].From {
		return c.Start
	}
	return c.Decision.Date
}

func (c *checker) vatOn(f *figure, day civil.Date) decimal.Decimal {
	if f.fee != nil {
		return c.FeeVATOn(f.fee, day)
	}
	return c.VATOn(day)
}

// against lists the prices that a decision lacks. A zero is often printed as a dash.
func (c *checker) against(figures []*figure, decision []decimal.Decimal) {
	printed := make(map[string]bool, len(decision))
	for _, amount := range decision {
		printed[amount.String()] = true
	}
	has := func(value micro) bool { return printed[value.decimal().String()] }
	look := func(f *figure, price tariff.Price, path []any) {
		for i, amount := range price {
			if amount.IsZero() || printed[amount.String()] {
				continue
			}
			hint := compareWithDecision
			near := retypings(microOf(amount))
			if at := slices.IndexFunc(near, has); at >= 0 {
				hint = diag.Say("it has %s", "jest w niej %s", money(near[at].decimal()))
			}
			c.warn(read.WarnNotInDecision, f.in(i+1), extend(path, i), diag.Say("%s: the decision does not contain %s; %s",
				"%s: w decyzji nie ma kwoty %s; %s", f.name(i+1), money(amount), hint))
		}
	}
	for _, f := range figures {
		look(f, f.price, f.path)
		look(f, f.printed, f.printedPath)
	}
}
