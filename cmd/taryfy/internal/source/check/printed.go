package check

import (
	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

func printedGross(c *checker) {
	for _, f := range c.figures {
		if f.printed != nil {
			c.compareWithPrinted(f)
		}
	}
}

// compareWithPrinted accepts the VAT of the period's first day, or of the day of the
// decision, whose authors knew no later rate.
func (c *checker) compareWithPrinted(f *figure) {
	for period := 1; period <= max(len(f.price), len(f.printed)); period++ {
		price, printed := f.price.In(period), f.printed.In(period)
		vat := c.vatOn(f, c.PeriodStart(period))
		gross := engine.QuoteOf(price, vat, c.Gross).Gross
		if gross.Equal(printed) || engine.QuoteOf(price, c.vatOn(f, c.decided()), c.Gross).Gross.Equal(printed) {
			continue
		}
		message := diag.Say("check.printed-gross-differs", "name", f.name(period), "price", money(price), "vat", vat, "gross", money(gross), "printed", money(printed))
		if c.Gross {
			message = diag.Say("check.gross-differs-from-printed", "name", f.name(period), "price", money(price), "printed", money(printed))
		}
		c.warn(f.in(period), extend(f.printedPath, min(period, len(f.printed))-1), message)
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
