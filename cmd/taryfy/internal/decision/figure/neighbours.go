package figure

import (
	"slices"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// markSubsidised sets aside an amount that follows a price and its subsidy and
// is their difference, whatever its heading calls it.
func markSubsidised(figures []Figure) {
	const reach = 24 // amounts
	for i := range figures {
		f := &figures[i]
		near := figures[max(0, i-reach):i]
		alike := func(other Figure) bool {
			return (other.Line == f.Line || other.key() == f.key()) && other.Tax == f.Tax && other.Period == f.Period
		}
		for s, subsidy := range near {
			if f.Aside != 0 || subsidy.Aside != phrase.Subsidy || !alike(subsidy) || subsidy.Value.IsZero() && subsidy.Line != f.Line {
				continue
			}
			if slices.ContainsFunc(near[:s], func(price Figure) bool {
				return price.Aside == 0 && alike(price) && price.Kind == f.Kind && price.Service == f.Service &&
					(price.key() == f.key() || f.Symbols == nil) && price.Value.Sub(subsidy.Value).Equal(f.Value)
			}) {
				f.Aside = phrase.Subsidy
			}
		}
	}
}

// countOn begins a charge's "next 12 months" where its last period ended.
func countOn(figures []Figure) {
	type charge struct {
		phrase.Meaning
		who string
	}
	ends := map[charge]int{}
	for i := range figures {
		f := &figures[i]
		c := charge{phrase.Meaning{Service: f.Service, Kind: f.Kind, Tax: f.Tax, Aside: f.Aside}, f.key()}
		if p := &f.Period; p.Follows && ends[c] > 0 {
			p.First, p.Last = ends[c]+1, ends[c]+1+p.Last-p.First
		}
		ends[c] = f.Period.Last
	}
}

// splitServices makes two figures of one that is for "W1, S1".
func splitServices(figures []Figure) []Figure {
	var sewage []Figure
	for i := range figures {
		f := &figures[i]
		of := func(service phrase.Service) []phrase.Symbol {
			return slices.DeleteFunc(slices.Clone(f.Symbols), func(s phrase.Symbol) bool { return s.Service() != service })
		}
		if len(f.Symbols) < 2 {
			continue
		}
		switch ofWater, ofSewage := of(phrase.Water), of(phrase.Sewage); {
		case len(ofWater) == 0, len(ofSewage) == 0, len(ofWater)+len(ofSewage) < len(f.Symbols):
		case f.Service.Single() != 0:
			f.Symbols = of(f.Service)
		default:
			f.Symbols, f.Service = ofSewage, phrase.Sewage
			sewage = append(sewage, *f)
			f.Symbols, f.Service = ofWater, phrase.Water
		}
	}
	return append(figures, sewage...)
}

// netAbove finds the net amount that a row labelled only as gross repeats with VAT.
func netAbove(figures []Figure, i int) (net Figure, found bool) {
	f := figures[i]
	if f.Tax != phrase.Gross || f.Kind != 0 {
		return net, false
	}
	for _, net := range slices.Backward(figures[max(0, i-mostColumns):i]) {
		if net.Line != f.Line && net.Tax != phrase.Gross && net.Period == f.Period && net.key() == f.key() && (f.Service == 0 || f.Service == net.Service) {
			return net, phrase.IsGrossOf(f.Value, net.Value)
		}
	}
	return net, false
}
