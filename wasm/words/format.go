package words

import (
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

const (
	noBreak  = "\u00a0"
	currency = noBreak + "zł"
)

// Digits rewrites a number with a point in the language's manner. Thousands are
// set apart from five digits up, and by a space in English too, where a comma
// could be taken for the Polish decimal mark.
func (c *Catalogue) Digits(text string) string {
	return string(c.appendDigits(make([]byte, 0, 32), text))
}

func (c *Catalogue) appendDigits(out []byte, text string) []byte {
	if text != "" && text[0] == '-' {
		out, text = append(out, "−"...), text[1:]
	}
	whole, fraction, _ := cut(text, '.')
	for i := range len(whole) {
		if len(whole) > 4 && i > 0 && (len(whole)-i)%3 == 0 {
			out = append(out, noBreak...)
		}
		out = append(out, whole[i])
	}
	switch {
	case fraction == "":
	case c.Lang == "pl":
		out = append(append(out, ','), fraction...)
	default:
		out = append(append(out, '.'), fraction...)
	}
	return out
}

// Number writes a quantity with no needless zeros.
func (c *Catalogue) Number(value decimal.Decimal) string { return c.Digits(number.Format(value, 0)) }

// Amount writes złoty without the currency, for a table that names it once.
func (c *Catalogue) Amount(value decimal.Decimal) string { return c.Digits(number.Money(value)) }

// Money writes złoty.
func (c *Catalogue) Money(value decimal.Decimal) string {
	return string(append(c.appendDigits(make([]byte, 0, 32), number.Money(value)), currency...))
}

// Change writes a change in percent with its sign.
func (c *Catalogue) Change(percent decimal.Decimal) string {
	text := c.Digits(number.Format(percent, 1)) + "%"
	if percent.IsPositive() {
		return "+" + text
	}
	return text
}

// Date writes an ISO date with the month's name. One marked as approximate says so.
func (c *Catalogue) Date(iso string) string { return string(c.appendDate(nil, iso, false)) }

// ShortDate writes an ISO date in figures, the day first.
func (c *Catalogue) ShortDate(iso string) string { return string(c.appendDate(nil, iso, true)) }

func (c *Catalogue) appendDate(out []byte, iso string, short bool) []byte {
	iso, approximate := strings.CutSuffix(iso, tariff.Approximate)
	if len(iso) != len("2006-01-02") {
		return append(out, iso...)
	}
	if approximate {
		out = append(append(out, c.message("date.about")...), noBreak...)
	}
	year, month, day := iso[:4], iso[5:7], iso[8:]
	if short {
		return append(append(append(append(append(out, day...), '.'), month...), '.'), year...)
	}
	out = append(append(out, strings.TrimPrefix(day, "0")...), noBreak...)
	return append(append(append(out, c.Messages["month."+month]...), ' '), year...)
}
