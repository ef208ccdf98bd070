package number_test

import (
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"taryfy/wasm/number"
)

func TestShortCutsAgreeWithTheLibrary(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for exponent := int32(-14); exponent <= 1; exponent++ {
			drawn := rapid.Int64Range(-4e15, 4e15).Draw(t, "coefficient")
			for _, coefficient := range []int64{drawn, drawn / 10 * 10, drawn/10*10 + 5} {
				value := decimal.New(coefficient, exponent)
				if got := number.Hundredths(value); !number.FromHundredths(got).Equal(value.Round(2)) {
					t.Fatalf("%s is %d grosze", value, got)
				}
				money := value.String()
				if value.Equal(value.Round(2)) {
					money = value.StringFixed(2)
				}
				if number.Format(value, 0) != value.String() || number.Money(value) != money {
					t.Fatalf("%s is written %s and %s", value, number.Format(value, 0), number.Money(value))
				}
			}
		}
	})
}

func TestRoundedProductAgreesWithTheLibrary(t *testing.T) {
	coefficients := rapid.OneOf(rapid.Int64(), rapid.Int64Range(-1<<31, 1<<31), rapid.SampledFrom([]int64{-5, 5, 25, 1 << 30, -1 << 30, 1 << 32}))
	rapid.Check(t, func(t *rapid.T) {
		x, y, shift := coefficients.Draw(t, "x"), coefficients.Draw(t, "y"), rapid.Int32Range(0, 2).Draw(t, "shift")
		for exponent := int32(-14); exponent <= 1; exponent++ {
			a, b := decimal.New(x, exponent), decimal.New(y, -rapid.Int32Range(0, 3).Draw(t, "places"))
			if got, want := number.RoundedProduct(a, b, shift), a.Mul(b).Shift(-shift).Round(2); !got.Equal(want) {
				t.Fatalf("%s × %s ÷ 10^%d is %s, not %s", a, b, shift, want, got)
			}
		}
	})
}

func TestExceeds(t *testing.T) {
	for text, want := range map[string]bool{
		"100": false, "100.000": false, "99.999": false, "100.001": true, "101": true, "0": false, "-200": false,
		"100.0000000000000000001": true, "1e2": false, "1e3": true,
	} {
		if got := number.Exceeds(decimal.RequireFromString(text), 100); got != want {
			t.Errorf("%s exceeds 100: %t", text, got)
		}
	}
}
