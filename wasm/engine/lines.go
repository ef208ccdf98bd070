package engine

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// pricer turns a bill's timeline into its lines.
type pricer struct {
	request  *Request
	bill     *Bill
	timeline []segment
}

func (p *pricer) note(code string, args ...string) {
	p.bill.Notes = addNotes(p.bill.Notes, note(code, args...))
}

func (p *pricer) addLines() error {
	p.bill.Lines = make([]Line, 0, 4)
	for _, service := range tariff.Services {
		if p.bill.Groups[service] == nil {
			continue
		}
		if err := p.addVolume(service); err != nil {
			return err
		}
		for _, charge := range [...]tariff.Charge{tariff.PerMonth, tariff.PerBill, tariff.MeterPerMonth, tariff.MeterPerBill} {
			p.addItem(p.timeline, service, Line{Charge: charge}, func(s *segment) (decimal.Decimal, tariff.Price) {
				return p.standing(s, service, charge)
			})
		}
		p.addSubsidies(service)
	}
	p.noteExtraMeters()
	return p.addFees()
}

// standing follows the rule "Standing charges". It returns a charge's count and
// price, or a nil price.
func (p *pricer) standing(s *segment, service tariff.Service, charge tariff.Charge) (decimal.Decimal, tariff.Price) {
	price, each := s.groups[service].Prices[charge], 1
	if charge == tariff.MeterPerMonth || charge == tariff.MeterPerBill {
		each = p.request.ExtraMeters
	} else if !s.groups.PaysStanding(service) {
		each = 0
	}
	if price == nil || each == 0 {
		return decimal.Zero, nil
	}
	count := p.count(s, service, charge)
	if each > 1 {
		count = count.Mul(number.Int(each))
	}
	return count, price
}

// count returns how many months or bills the whole bill is.
func (p *pricer) count(s *segment, service tariff.Service, charge tariff.Charge) decimal.Decimal {
	if charge == tariff.PerBill || charge == tariff.MeterPerBill {
		return Scale(one, p.bill.Months, s.groups.BillingMonths(service))
	}
	return number.Int(p.bill.Months)
}

// run is a stretch of days in which an item has one price.
type run struct {
	Line
	whole decimal.Decimal // the quantity if the run were the whole bill
	due   bool
}

// addItem follows the rule "Price changes". rate gives an item's whole quantity and
// price in a segment, or a nil price where it is not due. The item becomes one line
// for each run of equal segments.
func (p *pricer) addItem(segments []segment, service tariff.Service, item Line, rate func(*segment) (decimal.Decimal, tariff.Price)) {
	runs := make([]run, 0, 2)
	for i := range segments {
		s := &segments[i]
		whole, price := rate(s)
		next := run{Line: item, whole: whole, due: price != nil}
		next.Group, next.Span, next.UnitPrice, next.VAT, next.Gross = s.groups[service], s.span, price.In(s.period), s.vat, s.area.Gross
		if item.Subsidy != nil {
			next.UnitPrice, next.Gross = next.UnitPrice.Neg(), item.Subsidy.Gross
		}
		if next.AfterVAT() {
			next.VAT = decimal.Zero
		}
		runs = extend(runs, next)
	}
	p.addRuns(runs)
}

// extend lengthens the last run by the next, or appends that if its rate differs.
func extend(runs []run, next run) []run {
	if last := len(runs) - 1; last >= 0 && runs[last].sameRate(&next) {
		runs[last].Span.To = next.Span.To
		return runs
	}
	return append(runs, next)
}

func (p *pricer) addRuns(runs []run) {
	spans := make([]civil.Span, 0, 2)
	for i := range runs {
		spans = append(spans, runs[i].Span)
	}
	for i := range runs {
		if runs[i].due {
			p.addLine(runs[i].Line, p.sharerOf(&runs[i].Line).share(runs[i].whole, spans, i))
		}
	}
}

func (r *run) sameRate(other *run) bool {
	return r.due == other.due && r.Gross == other.Gross &&
		r.UnitPrice.Equal(other.UnitPrice) && r.VAT.Equal(other.VAT) && r.whole.Equal(other.whole)
}

func (p *pricer) addLine(line Line, quantity decimal.Decimal) {
	if line.Span == p.bill.Span {
		line.Span = civil.Span{}
	} else {
		p.note("shared_by_days")
	}
	line.Quantity, line.Amount = quantity, number.RoundedProduct(quantity, line.UnitPrice, 0)
	p.bill.Lines = append(p.bill.Lines, line)
}

// noteExtraMeters warns a customer with a garden meter who left out its charge.
func (p *pricer) noteExtraMeters() {
	charged := func(g *tariff.Group) bool {
		return g != nil && (g.Prices[tariff.MeterPerMonth] != nil || g.Prices[tariff.MeterPerBill] != nil)
	}
	if p.request.ExtraMeters == 0 && p.bill.Use.Garden.IsPositive() && slices.ContainsFunc(p.bill.Groups[:], charged) {
		p.note("extra_meter_left_out")
	}
}
