package engine

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/number"
)

var one, hundred = number.Int(1), number.Int(100)

// Grosze rounds an amount to the grosz, half away from zero.
func Grosze(amount decimal.Decimal) decimal.Decimal {
	if _, places, small := number.Small(amount); small && places != 2 {
		return number.FromHundredths(number.Hundredths(amount))
	}
	return amount.Round(2)
}

// Scale returns quantity × part ÷ whole, rounded to 0.001.
func Scale(quantity decimal.Decimal, part, whole int) decimal.Decimal {
	if part == whole {
		return quantity
	}
	return quantity.Mul(number.Int(part)).DivRound(number.Int(whole), 3)
}

// plus spares the allocations of adding to an empty sum.
func plus(sum, value decimal.Decimal) decimal.Decimal {
	if sum.IsZero() {
		return value
	}
	return sum.Add(value)
}

// percentOf returns a percentage of an amount exactly.
func percentOf(amount, percent decimal.Decimal) decimal.Decimal {
	return amount.Mul(percent).Shift(-2)
}

// WithVAT returns a net amount plus VAT, to the grosz.
func WithVAT(net, percent decimal.Decimal) decimal.Decimal {
	return number.RoundedProduct(net, hundred.Add(percent), 2)
}

// Tax is the VAT on the sum of a bill's lines at one rate.
type Tax struct {
	Percent  decimal.Decimal
	Gross    bool // the lines included the tax
	Net, VAT decimal.Decimal
}

// TaxOn returns the VAT that is due on a net amount or is part of a gross one.
func TaxOn(amount, percent decimal.Decimal, gross bool) Tax {
	if gross {
		vat := amount.Mul(percent).DivRound(hundred.Add(percent), 2)
		return Tax{percent, gross, amount.Sub(vat), vat}
	}
	return Tax{percent, gross, amount, number.RoundedProduct(amount, percent, 2)}
}

// addUp follows the rule "Rounding and VAT".
func (b *Bill) addUp() {
	for i := range b.Lines {
		line := &b.Lines[i]
		if line.AfterVAT() {
			b.AfterVAT = plus(b.AfterVAT, line.Amount)
			continue
		}
		at := slices.IndexFunc(b.Taxes, func(t Tax) bool { return t.Gross == line.Gross && t.Percent.Equal(line.VAT) })
		if at < 0 {
			b.Taxes = append(b.Taxes, Tax{Percent: line.VAT, Gross: line.Gross, Net: line.Amount})
		} else {
			b.Taxes[at].Net = b.Taxes[at].Net.Add(line.Amount)
		}
	}
	for i, sum := range b.Taxes {
		b.Taxes[i] = TaxOn(sum.Net, sum.Percent, sum.Gross)
		b.Net, b.VAT = plus(b.Net, b.Taxes[i].Net), plus(b.VAT, b.Taxes[i].VAT)
	}
	b.Total = plus(b.AfterVAT, b.Net.Add(b.VAT))
}

// TotalOf returns what some of a bill's lines come to as an invoice of their own.
func TotalOf(lines []Line) decimal.Decimal {
	bill := Bill{Lines: lines}
	bill.addUp()
	return bill.Total
}

// Per returns the total scaled to a number of months. Of the fees only those for
// cubic metres are taken to recur, as a tank is emptied but a connection tested once.
func (b *Bill) Per(months int) decimal.Decimal {
	var once decimal.Decimal
	for i := range b.Lines {
		if line := &b.Lines[i]; line.Fee != nil && !line.Fee.ByVolume() {
			once = once.Add(line.withVAT())
		}
	}
	total := b.Total.Sub(Grosze(once))
	return total.Mul(number.Int(months)).DivRound(number.Int(b.Months), 2)
}

// Part is a heading under which lines are summed for a chart.
type Part int

// The parts of a bill.
const (
	WaterPart Part = iota
	SewagePart
	StandingPart
	FeesPart
	SubsidyPart
	PartCount
)

func (p Part) String() string {
	return [PartCount]string{"water", "sewage", "standing", "fees", "subsidy"}[p]
}

func (l *Line) part() Part {
	switch {
	case l.Fee != nil:
		return FeesPart
	case l.Subsidy != nil:
		return SubsidyPart
	case l.Metered():
		return Part(l.Group.Service)
	}
	return StandingPart
}

// withVAT returns the line's amount with its tax, unrounded.
func (l *Line) withVAT() decimal.Decimal {
	if l.Gross {
		return l.Amount
	}
	return l.Amount.Add(percentOf(l.Amount, l.VAT))
}

// Parts returns what the total is made of, with VAT. The largest of the
// groups' parts absorbs the rounding, so that they add up.
func (b *Bill) Parts() (parts [PartCount]decimal.Decimal) {
	for i := range b.Lines {
		line := &b.Lines[i]
		parts[line.part()] = plus(parts[line.part()], line.withVAT())
	}
	left, largest := b.Total, FeesPart
	for part := range PartCount {
		if parts[part].IsZero() {
			continue
		}
		parts[part] = Grosze(parts[part])
		left = left.Sub(parts[part])
		if part < FeesPart && (largest == FeesPart || parts[part].GreaterThan(parts[largest])) {
			largest = part
		}
	}
	parts[largest] = parts[largest].Add(left)
	return parts
}
