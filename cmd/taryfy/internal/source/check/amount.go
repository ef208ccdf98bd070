package check

import (
	"math"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/number"
)

// micro is a price in millionths of a złoty, which holds any that can be read.
type micro int64

const zloty micro = 1_000_000

func microOf(amount decimal.Decimal) micro {
	value := micro(amount.CoefficientInt64())
	for range number.MaxFractionDigits + amount.Exponent() {
		value *= 10
	}
	return value
}

func (m micro) decimal() decimal.Decimal { return decimal.New(int64(m), -number.MaxFractionDigits) }

// gap is by how much the greater of two prices exceeds the lesser, in thousandths.
type gap int64

const (
	percent gap = 10
	endless gap = math.MaxInt32
)

func gapOf(a, b micro) gap {
	lesser, greater := min(a, b), max(a, b)
	switch lesser {
	case greater:
		return 0
	case 0:
		return endless
	}
	return min(gap((greater-lesser)*1000/lesser), endless)
}

func times(factor int) gap { return gap(factor-1) * 100 * percent }

// money words an amount with each language's decimal mark.
func money(amount decimal.Decimal) diag.Text {
	text := number.Money(amount)
	return diag.Text{EN: text, PL: strings.Replace(text, ".", ",", 1)}
}

// retypings returns what a price would be with its decimal mark moved, or with
// two neighbouring digits exchanged.
func retypings(value micro) []micro {
	found := []micro{value / 10, value * 10, value / 100, value * 100}
	for low := zloty / 100; low*10 <= max(value, zloty); low *= 10 {
		difference := value/(low*10)%10 - value/low%10
		if difference != 0 {
			found = append(found, value-9*low*difference)
		}
	}
	return found
}

// mend suggests the retyping that comes nearest to what was expected, if it is near.
func mend(value, expected micro) diag.Text {
	best, least := value, min(10*percent, gapOf(value, expected)/2)
	for _, retyped := range retypings(value) {
		if distance := gapOf(retyped, expected); distance <= least {
			best, least = retyped, distance
		}
	}
	if best == value {
		return compareWithDecision
	}
	return diag.Say("check.did-you-mean", "amount", money(best.decimal()))
}

var compareWithDecision = diag.Say("check.compare-with-decision")
