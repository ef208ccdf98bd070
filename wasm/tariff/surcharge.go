package tariff

import "github.com/shopspring/decimal"

// Surcharge is what industry pays for sewage that exceeds its limits. It goes by
// bands unless Percent or Load is set.
type Surcharge struct {
	Percent    bool     // the sewage price rises by the largest exceedance; no table
	Load       bool     // each pollutant is charged by its mass above the limit; no bands
	Combine    Combine  // for Load
	Groups     []string // the sewage groups that Percent applies to; empty for all
	Bands      []Band   // lowest first
	Pollutants []Pollutant
}

// Combine says which pollutants' charges are due when several exceed their limits.
type Combine string

// The ways to combine charges by load.
const (
	Sum     Combine = "sum"
	Highest Combine = "highest"
)

// Method returns the surcharge's method as files name it.
func (s *Surcharge) Method() string {
	switch {
	case s.Percent:
		return "percent"
	case s.Load:
		return "load"
	}
	return "bands"
}

// Band is one degree of exceedance and its rate.
type Band struct {
	Name         string
	PerM3        Price
	PrintedGross Price
}

// Pollutant is one row of the table of limits.
type Pollutant struct {
	ID, Unit string
	Name     Text
	Min      decimal.NullDecimal
	Limit    decimal.Decimal
	UpTo     []decimal.Decimal // the upper bounds of the first bands
	Rate     Price             // by load: the price of a kilogram above the limit,
	PerGram  bool              // or of a gram
	Doubtful Text              // why the row cannot be trusted, if it cannot
	Printed  string            // a doubtful row as the decision has it
}

// MassUnit returns the unit that Rate is the price of.
func (p *Pollutant) MassUnit() string {
	if p.PerGram {
		return "g"
	}
	return "kg"
}

// Bands returns the bands of the tariff's surcharge, if it has any.
func (t *Tariff) Bands() []Band {
	if t.Surcharge == nil {
		return nil
	}
	return t.Surcharge.Bands
}
