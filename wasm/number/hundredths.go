package number

import (
	"sync/atomic"

	"github.com/shopspring/decimal"
)

var powers = [...]int64{1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12}

// Small returns a value as a whole number and its decimal places, if it is of everyday
// size. A site has millions of such amounts, for which big integers are needlessly slow.
func Small(value decimal.Decimal) (coefficient int64, places int, small bool) {
	const mostDigits = 15
	if places = -int(value.Exponent()); places < 0 || places >= len(powers) || value.NumDigits() > mostDigits {
		return 0, 0, false
	}
	return value.CoefficientInt64(), places, true
}

// DivideRounding divides by a positive number, with half away from zero.
func DivideRounding(value, divisor int64) int64 {
	if value < 0 {
		return (value - divisor/2) / divisor
	}
	return (value + divisor/2) / divisor
}

// Hundredths returns an amount in whole grosze, with half away from zero.
func Hundredths(amount decimal.Decimal) int64 {
	switch coefficient, places, small := Small(amount); {
	case !small:
		return amount.Round(2).CoefficientInt64()
	case places > 2:
		return DivideRounding(coefficient, powers[places-2])
	default:
		return coefficient * powers[2-places]
	}
}

// RoundedProduct returns a × b ÷ 10^shift to the grosz, with half away from zero.
func RoundedProduct(a, b decimal.Decimal, shift int32) decimal.Decimal {
	const largestFactor = 1 << 30
	x, xPlaces, xSmall := Small(a)
	y, yPlaces, ySmall := Small(b)
	dropped := xPlaces + yPlaces + int(shift) - 2
	if !xSmall || !ySmall || max(x, -x, y, -y) > largestFactor || dropped < 0 || dropped >= len(powers) {
		return a.Mul(b).Shift(-shift).Round(2)
	}
	return FromHundredths(DivideRounding(x*y, powers[dropped]))
}

// FromHundredths returns grosze as an amount.
func FromHundredths(grosze int64) decimal.Decimal {
	if grosze < 0 || grosze >= int64(len(everyday)) {
		return decimal.New(grosze, -2)
	}
	known := everyday[grosze].Load()
	if known == nil {
		known = new(decimal.New(grosze, -2))
		everyday[grosze].Store(known)
	}
	return *known
}

// everyday holds the amounts below 50 zł that have been met. A decimal never changes,
// so a country's prices can share these few thousand.
var everyday [50_00]atomic.Pointer[decimal.Decimal]

// Exceeds reports whether a value is above a limit that is not negative.
func Exceeds(value decimal.Decimal, limit int) bool {
	coefficient, places, small := Small(value)
	if !small {
		return value.GreaterThan(Int(limit))
	}
	return coefficient > 0 && (coefficient-1)/powers[places] >= int64(limit)
}
