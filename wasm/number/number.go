// Package number reads and writes exact decimals as people type them. Nothing
// passes through a float.
package number

import (
	"errors"
	"strconv"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"
)

// The most digits that Parse accepts before and after the decimal mark.
const (
	MaxWholeDigits    = 12
	MaxFractionDigits = 6
)

// The reasons for which Parse refuses a text.
var (
	ErrSyntax = errors.New("not a number")
	ErrDigits = errors.New("too many digits")
)

// Parse reads 12,5 and 12.5 alike, and 1 234,5, 1.234,5 and 1,234.5 alike. A
// lone comma or point is always the decimal mark. One of the given lower-case
// units may follow the number.
func Parse(text string, units ...string) (decimal.Decimal, error) {
	text = strings.TrimSpace(text)
	for _, unit := range units {
		if cut := len(text) - len(unit); cut > 0 && strings.EqualFold(text[cut:], unit) {
			text = strings.TrimSpace(text[:cut])
			break
		}
	}
	sign := int64(1)
	for _, minus := range []string{"-", "−", "–"} {
		if rest, found := strings.CutPrefix(text, minus); found {
			text, sign = rest, -1
			break
		}
	}
	whole, fraction := text, ""
	if mark := strings.LastIndexAny(text, ",."); mark >= 0 && strings.IndexByte(text, text[mark]) == mark {
		whole, fraction = text[:mark], text[mark+1:]
	}
	whole = withoutThousands(whole)
	digits := whole + fraction
	if digits == "" || strings.ContainsFunc(digits, notDigit) {
		return decimal.Zero, ErrSyntax
	}
	if len(whole) > MaxWholeDigits || len(fraction) > MaxFractionDigits {
		return decimal.Zero, ErrDigits
	}
	coefficient, err := strconv.ParseInt(digits, 10, 64)
	if len(fraction) == 2 {
		return FromHundredths(sign * coefficient), err
	}
	return decimal.New(sign*coefficient, -int32(len(fraction))), err
}

func notDigit(r rune) bool { return r < '0' || r > '9' }

// withoutThousands drops the marks between groups of exactly three digits, and
// leaves any other text as it is.
func withoutThousands(whole string) string {
	if !strings.ContainsFunc(whole, notDigit) {
		return whole
	}
	groups := strings.Split(strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '.' || r == ',' {
			return ' '
		}
		return r
	}, whole), " ")
	for i, group := range groups {
		if len(group) != 3 && (i > 0 || group == "" || len(group) > 3) {
			return whole
		}
	}
	return strings.Join(groups, "")
}

// Format writes a number with a point and at least the given decimal places.
// It never rounds: further places appear where they are not zero.
func Format(value decimal.Decimal, places int) string {
	coefficient, own, small := Small(value)
	if !small {
		whole, fraction, _ := strings.Cut(value.String(), ".")
		if fraction += strings.Repeat("0", max(0, places-len(fraction))); fraction == "" {
			return whole
		}
		return whole + "." + fraction
	}
	for ; own > places && coefficient%10 == 0; own-- {
		coefficient /= 10
	}
	text := make([]byte, 0, 32)
	if coefficient < 0 {
		text, coefficient = append(text, '-'), -coefficient
	}
	text = strconv.AppendInt(text, coefficient/powers[own], 10)
	for place := 1; place <= max(own, places); place++ {
		if place == 1 {
			text = append(text, '.')
		}
		if text = append(text, '0'); place <= own {
			text[len(text)-1] += byte(coefficient / powers[own-place] % 10)
		}
	}
	return string(text)
}

// Money writes an amount or a price with a point and at least two places.
func Money(value decimal.Decimal) string { return Format(value, 2) }

// Int returns a count as a decimal.
func Int(n int) decimal.Decimal { return decimal.NewFromInt(int64(n)) }
