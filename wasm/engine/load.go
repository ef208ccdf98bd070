package engine

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// weighLoads charges each pollutant by its mass above the limit, and returns the
// sum that is due.
func (b *SurchargeBill) weighLoads(combine tariff.Combine, period int) (sum decimal.Decimal) {
	var dearest *Finding
	for i := range b.Findings {
		finding := &b.Findings[i]
		excess := finding.Value.Sub(finding.Pollutant.Limit)
		if !excess.IsPositive() {
			continue
		}
		// A milligram in a litre is a gram in a cubic metre.
		if finding.Mass = excess.Mul(b.Quantity); !finding.Pollutant.PerGram {
			finding.Mass = finding.Mass.Shift(-3)
		}
		finding.Rate = finding.Pollutant.Rate.In(period)
		finding.Amount = number.RoundedProduct(finding.Mass, finding.Rate, 0)
		finding.Exceeded, finding.Due = true, combine != tariff.Highest
		sum = sum.Add(finding.Amount)
		if dearest == nil || finding.Amount.GreaterThan(dearest.Amount) {
			dearest = finding
		}
	}
	if combine == tariff.Highest && dearest != nil {
		dearest.Due, sum = true, dearest.Amount
	}
	return sum
}
