package document

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"taryfy/wasm/number"
)

// numberFormat is what a spreadsheet's format code does to the meaning of a number.
type numberFormat struct {
	decimals         int
	prefix, suffix   string // words around the number, such as its unit
	percent, hides   bool
	day, month, year bool
}

// builtInFormats are the codes that a workbook refers to by number alone.
var builtInFormats = map[int]string{
	2: "0.00", 4: "0.00", 7: "0.00", 8: "0.00", 9: "0%", 10: "0.00%", 39: "0.00", 40: "0.00", 43: "0.00", 44: "0.00",
	14: "d-m-y", 15: "d-m-y", 16: "d-m", 17: "m-y", 22: "d-m-y",
}

var formatToken = regexp.MustCompile(`(?i)"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard|\.[0#?]+|(?s:.)`)

// formatOf reads a code's first section, which is for positive numbers.
func formatOf(code string) (f numberFormat) {
	const longest = 255
	f.hides = strings.HasPrefix(code, ";")
	words := &f.prefix
	for _, token := range formatToken.FindAllString(code[:min(len(code), longest)], -1) {
		switch lower := strings.ToLower(token); {
		case token == ";":
			return f
		case token[0] == '"', token[0] == '\\':
			*words += strings.Trim(token, `"\`)
		case strings.HasPrefix(token, "[$"):
			currency, _, _ := strings.Cut(strings.Trim(token, "[$]"), "-")
			*words += currency
		case token[0] == '.' && len(token) > 1:
			f.decimals, words = strings.Count(token, "0"), &f.suffix
		case token == "0", token == "#", token == "?", lower == "general", lower == "standard":
			f.suffix, words = "", &f.suffix
		case token == "%":
			f.percent = true
		case lower == "d", lower == "m", lower == "y":
			f.day, f.month, f.year = f.day || lower == "d", f.month || lower == "m", f.year || lower == "y"
		case !strings.ContainsAny(token[:1], "[_*,@"):
			*words += token
		}
	}
	return f
}

var storedNumber = regexp.MustCompile(`^-?\d{1,20}(?:\.\d{1,25})?(?:[eE][-+]?\d{1,2})?$`)

// show returns a number as its author meant it: 3.7499999999 is 3,75, and a formula's
// 4.2552 shown to the grosz is 4,26. A format that hides the grosze does not round them
// away. The decimal comma keeps 1.12 from looking like a chapter's number.
func (f numberFormat) show(stored string, from1904 bool) string {
	if !storedNumber.MatchString(stored) {
		return stored
	}
	value := decimal.RequireFromString(stored)
	if (f.day || f.year) && value.IsPositive() && value.LessThan(decimal.NewFromInt(1e6)) {
		zero := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
		if from1904 {
			zero = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
		}
		return f.showDay(zero.AddDate(0, 0, int(value.IntPart())))
	}
	sign := ""
	if f.percent {
		value, sign = value.Shift(2), "%"
	}
	text := value.Round(number.MaxFractionDigits).String()
	if f.decimals >= 2 {
		text = value.Round(12).StringFixed(int32(f.decimals))
	}
	return f.prefix + strings.Replace(text, ".", ",", 1) + sign + f.suffix
}

// showDay shows no more of a date than the format does, since the spreadsheet may
// have made up the rest: typed into a cell, "1-12" becomes 1 December of this year.
func (f numberFormat) showDay(day time.Time) string {
	switch {
	case !f.year:
		return fmt.Sprintf("%d-%d", day.Day(), day.Month())
	case !f.month:
		return day.Format("2006")
	case !f.day:
		return day.Format("01.2006")
	}
	return day.Format(time.DateOnly)
}
