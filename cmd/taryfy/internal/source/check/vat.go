package check

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// polishRates are the rates of VAT on anything, since 1993; the last two are the general ones.
var polishRates = []int64{0, 3, 5, 7, 8, 22, 23}

func isPolishRate(rate decimal.Decimal) bool {
	return rate.IsInteger() && slices.Contains(polishRates, rate.IntPart())
}

// vatRates spares 0%, as a small supplier may be exempt, and a later change to a reduced rate.
func vatRates(c *checker) {
	for i, rate := range c.VAT {
		statutory := new(tariff.Tariff).VATOn(max(rate.From, c.Start))
		switch reduced := rate.Percent.LessThan(number.Int(22)); {
		case statutory.IsZero() || rate.Percent.IsZero() || rate.Percent.Equal(statutory):
		case i+1 < len(c.VAT) && c.VAT[i+1].From <= c.Start: // it was over before the term
		case reduced && isPolishRate(rate.Percent) && rate.From > c.Start:
		default:
			path := []any{"vat"}
			if rate.From != 0 {
				path = []any{"vat", i, "rate"}
			}
			c.warn(subject{}, path, diag.Say("check.vat-not-statutory", "statutory", statutory, "percent", rate.Percent, "vat-effect", c.vatEffect(statutory, rate.Percent)))
		}
	}
	for i, fee := range c.Fees {
		if fee.VAT.Valid && !isPolishRate(fee.VAT.Decimal) {
			c.warn(subject{about: "fees"}, []any{"fees", i, "vat"}, diag.Say("check.vat-unknown-rate", "percent", fee.VAT.Decimal))
		}
	}
}

func (c *checker) vatEffect(right, wrong decimal.Decimal) diag.Text {
	if c.Gross {
		return diag.Say("check.vat-effect-on-split")
	}
	hundred := number.Int(100)
	return diag.Say("check.vat-effect-on-total", "right", money(engine.WithVAT(hundred, right)), "wrong", money(engine.WithVAT(hundred, wrong)))
}
