package advice

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// vatMethods are the ways from a bill's lines to its total that the VAT act allows:
// tax on the sum, on each line (art. 106e ust. 10) or from gross prices (ust. 7).
var vatMethods = [...]struct {
	code  string
	total func([]engine.Line) decimal.Decimal
}{
	{Agrees, engine.TotalOf},
	{VATPerLine, taxedByLine},
	{VATPerService, taxedByService},
	{VATFromGross, func(lines []engine.Line) decimal.Decimal { return atUnitPrices(lines, grossPrice) }},
	{VATFromGross, func(lines []engine.Line) decimal.Decimal { return atUnitPrices(lines, printedPrice) }},
	{VATFromGross, func(lines []engine.Line) decimal.Decimal { return atUnitPrices(lessSubsidies(lines), grossPrice) }},
	{VATFromNet, func(lines []engine.Line) decimal.Decimal { return atUnitPrices(lines, netPrice) }},
}

// vatMethod names the way of working out VAT that gives the total, or returns "".
func vatMethod(lines []engine.Line, total decimal.Decimal) string {
	// Rounding moves a total by under a grosz for each unit and line, so most of the
	// bills that are tried need no closer look.
	units := number.Int(len(lines))
	for i := range lines {
		units = units.Add(lines[i].Quantity)
	}
	if engine.TotalOf(lines).Sub(total).Abs().GreaterThan(units.Add(units).Shift(-2)) {
		return ""
	}
	for _, way := range vatMethods {
		if way.total(lines).Equal(total) {
			return way.code
		}
	}
	return ""
}

func taxedByLine(lines []engine.Line) (total decimal.Decimal) {
	for i := range lines {
		total = total.Add(engine.TotalOf(lines[i : i+1]))
	}
	return total
}

func taxedByService(lines []engine.Line) decimal.Decimal {
	var byService [2][]engine.Line
	for _, line := range lines {
		service := tariff.Water
		if line.Group != nil {
			service = line.Group.Service
		}
		byService[service] = append(byService[service], line)
	}
	return engine.TotalOf(byService[tariff.Water]).Add(engine.TotalOf(byService[tariff.Sewage]))
}

// atUnitPrices returns the total with each unit price restated.
func atUnitPrices(lines []engine.Line, restate func(*engine.Line)) decimal.Decimal {
	lines = slices.Clone(lines)
	for i := range lines {
		line := &lines[i]
		restate(line)
		line.Amount = number.RoundedProduct(line.Quantity, line.UnitPrice, 0)
	}
	return engine.TotalOf(lines)
}

func grossPrice(line *engine.Line) {
	line.UnitPrice, line.Gross = engine.QuoteOf(line.UnitPrice, line.VAT, line.Gross).Gross, true
}

func netPrice(line *engine.Line) {
	if !line.AfterVAT() {
		line.UnitPrice, line.Gross = engine.QuoteOf(line.UnitPrice, line.VAT, line.Gross).Net, false
	}
}

// printedPrice takes the gross price as the decision prints it, where that is a
// grosz off. A larger gap is a misprint, or is from another VAT rate.
func printedPrice(line *engine.Line) {
	net := line.UnitPrice
	if grossPrice(line); line.Group == nil || line.Subsidy != nil {
		return
	}
	for i, printed := range line.Group.PrintedGross[line.Charge] {
		if line.Group.Price(line.Charge).In(i+1).Equal(net) && !printed.Sub(line.UnitPrice).Abs().GreaterThan(number.FromHundredths(1)) {
			line.UnitPrice = printed
			return
		}
	}
}

// lessSubsidies takes each net subsidy off the prices that it lowers, as utilities
// do that print one price "after the subsidy".
func lessSubsidies(lines []engine.Line) (folded []engine.Line) {
	for _, subsidy := range lines {
		if subsidy.Subsidy == nil || subsidy.Gross {
			folded = append(folded, subsidy)
			continue
		}
		for i := 0; i < len(folded) && subsidy.Quantity.IsPositive(); i++ {
			line := folded[i]
			if line.Group != subsidy.Group || line.Charge != subsidy.Charge || line.Subsidy != nil || !overlap(&line, &subsidy) {
				continue
			}
			line.Quantity, line.UnitPrice, line.Subsidy = decimal.Min(line.Quantity, subsidy.Quantity), line.UnitPrice.Add(subsidy.UnitPrice), subsidy.Subsidy
			folded[i].Quantity, subsidy.Quantity = folded[i].Quantity.Sub(line.Quantity), subsidy.Quantity.Sub(line.Quantity)
			folded = append(folded, line)
		}
		folded = append(folded, subsidy)
	}
	return folded
}

// overlap reports whether two lines share a day. One with no span covers the bill.
func overlap(a, b *engine.Line) bool {
	return a.Span.Contains(b.Span.From) || b.Span.Contains(a.Span.From)
}
