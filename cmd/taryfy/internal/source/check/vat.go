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
			c.warn(subject{}, path, diag.Say("water and sewage carry %s%% VAT, not %s%%, so %s; remove this rate, or give it to the fee that has it",
				"woda i ścieki mają %s%% VAT, a nie %s%%, więc %s; usuń tę stawkę albo wpisz ją przy opłacie, której dotyczy", statutory, rate.Percent, c.vatEffect(statutory, rate.Percent)))
		}
	}
	for i, fee := range c.Fees {
		if fee.VAT.Valid && !isPolishRate(fee.VAT.Decimal) {
			c.warn(subject{about: "fees"}, []any{"fees", i, "vat"}, diag.Say("Poland has no VAT of %s%%, so this fee would be billed wrongly; it is usually 8 or 23",
				"w Polsce nie ma stawki VAT %s%%, więc ta opłata byłaby źle policzona; zwykle to 8 albo 23", fee.VAT.Decimal))
		}
	}
}

func (c *checker) vatEffect(right, wrong decimal.Decimal) diag.Text {
	if c.Gross {
		return diag.Say("every bill would show the wrong net amount and VAT", "każdy rachunek miałby błędną kwotę netto i VAT")
	}
	hundred := number.Int(100)
	return diag.Say("a bill of %s zł would come to %s zł", "rachunek na %s zł wyniósłby %s zł", money(engine.WithVAT(hundred, right)), money(engine.WithVAT(hundred, wrong)))
}
