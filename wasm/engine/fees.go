package engine

import (
	"maps"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/wasm/tariff"
)

// FeePrefix begins the field of a fee's quantity; the fee's id follows. The field
// "fee" says the same as ID=QUANTITY.
const FeePrefix = "fee-"

// FeeQuantity is how much is taken of a fee that has a unit.
type FeeQuantity struct {
	Fee      string
	Quantity decimal.Decimal
}

// FeeEntries splits the field "fee" into its entries, each ID or ID=QUANTITY.
// Semicolons and commas separate them, but for a quantity's decimal comma.
func FeeEntries(text string) (entries []string) {
	isDigit := func(at int) bool { return at < len(text) && text[at] >= '0' && text[at] <= '9' }
	start, inQuantity := 0, false
	for at := 0; at <= len(text); at++ {
		if at < len(text) && text[at] != ';' && (text[at] != ',' || inQuantity && isDigit(at+1)) {
			inQuantity = inQuantity || text[at] == '='
			continue
		}
		ids, quantity, _ := strings.Cut(text[start:at], "=")
		named := strings.Fields(ids)
		if inQuantity && len(named) == 0 {
			named = []string{""}
		}
		if inQuantity {
			named[len(named)-1] += "=" + strings.TrimSpace(quantity)
		}
		entries, start, inQuantity = append(entries, named...), at+1, false
	}
	return entries
}

// fees reads the one-off fees and those by quantity.
func (r *FieldReader) fees() (oneOff []string, quantities []FeeQuantity) {
	entries := FeeEntries(r.Fields["fee"])
	for _, field := range slices.Sorted(maps.Keys(r.Fields)) {
		if id, found := strings.CutPrefix(field, FeePrefix); found && r.Text(field) != "" {
			entries = append(entries, id+"="+r.Text(field))
		}
	}
	for _, entry := range entries {
		id, text, _ := strings.Cut(entry, "=")
		each := FieldReader{Fields: Fields{FeePrefix + id: text}}
		switch quantity := each.volume(FeePrefix+id, MaxM3); {
		case text == "":
			oneOff = append(oneOff, id)
		case slices.ContainsFunc(quantities, func(q FeeQuantity) bool { return strings.EqualFold(q.Fee, id) }):
			r.Refuse(FeePrefix+id, "fee_twice", "fee", id)
		default:
			quantities = append(quantities, FeeQuantity{id, quantity.Decimal})
		}
		r.Problems = append(r.Problems, each.Problems...)
	}
	return oneOff, quantities
}

// FindFee returns a fee by its id in any letter case, or nil.
func FindFee(t *tariff.Tariff, id string) *tariff.Fee {
	for i := range t.Fees {
		if strings.EqualFold(t.Fees[i].ID, id) {
			return &t.Fees[i]
		}
	}
	return nil
}

// addFees follows the rule "Fees".
func (p *pricer) addFees() error {
	for _, taken := range p.request.Quantities {
		if err := p.addFeeByQuantity(taken); err != nil {
			return err
		}
	}
	first := &p.timeline[0]
	for _, id := range p.request.Fees {
		switch fee := FindFee(first.area.Tariff, id); {
		case fee == nil:
			return unknownFee(first.area.Tariff, id)
		case fee.ByQuantity():
			return Problem{Note: Note{Code: "fee_quantity_missing", Args: []string{"fee", fee.ID}, Text: fee.Unit}, Field: FeePrefix + fee.ID}
		default:
			line := p.feeLine(first, fee)
			line.Span = p.bill.Span
			p.addLine(line, one)
		}
	}
	return nil
}

func (p *pricer) addFeeByQuantity(taken FeeQuantity) error {
	first := p.timeline[0].area.Tariff
	fee := FindFee(first, taken.Fee)
	switch {
	case fee == nil:
		return unknownFee(first, taken.Fee)
	case !fee.ByQuantity():
		return refusal("fee", "fee_is_one_off", "fee", fee.ID)
	}
	var runs []run
	for i := range p.timeline {
		s := &p.timeline[i]
		current := FindFee(s.area.Tariff, fee.ID)
		if current == nil || !current.SameUnit(fee) {
			return refusal(FeePrefix+fee.ID, "fee_not_continued", "fee", fee.ID, "tariff", s.area.ID, "day", s.area.FirstDayText(s.area.Start))
		}
		runs = extend(runs, run{Line: p.feeLine(s, current), whole: taken.Quantity, due: true})
	}
	p.addRuns(runs)
	return nil
}

// feeLine returns a fee's price in a segment, and notes the remarks on it.
func (p *pricer) feeLine(s *segment, fee *tariff.Fee) Line {
	remarks := remarksAbout(s.area.Remarks, s.period, func(subject string) bool { return subject == "fees" })
	p.bill.Notes = addNotes(p.bill.Notes, remarks...)
	return Line{Fee: fee, Span: s.span, UnitPrice: fee.Amount.In(s.period), VAT: s.area.FeeVATOn(fee, s.span.From), Gross: s.area.Gross}
}

func unknownFee(t *tariff.Tariff, id string) Problem {
	if len(t.Fees) == 0 {
		return refusal("fee", "unknown_fee", "fee", id)
	}
	ids := make([]string, len(t.Fees))
	for i := range t.Fees {
		ids[i] = t.Fees[i].ID
	}
	return refusal("fee", "unknown_fee_among", "fee", id, "fees", strings.Join(ids, ", "))
}
