package draft

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/figure"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/number"
)

const missing = `"?"`

// price is an amount for each period, as it will be written.
type price struct {
	amounts []string
	doubts  []doubt
}

func (p price) String() string {
	if len(p.amounts) == 1 || !slices.ContainsFunc(p.amounts, func(a string) bool { return a != missing }) {
		return p.amounts[0]
	}
	return list(p.amounts)
}

func printed(f figure.Figure) string {
	if f.Unreadable != "" {
		return strconv.Quote(excerpt(f.Unreadable))
	}
	return number.Money(f.Value)
}

func taxed(figures []figure.Figure, tax phrase.Tax) []figure.Figure {
	return slices.DeleteFunc(slices.Clone(figures), func(f figure.Figure) bool { return f.Tax != tax })
}

// price settles one charge of one group. It takes an amount only where all the
// figures that speak most narrowly of a period agree.
func (t *term) price(figures []figure.Figure, groupLine int) price {
	rivals, reach := make([][]figure.Figure, t.count()), make([]int, t.count())
	for _, f := range figures {
		from, to := t.covered(f.Period)
		for i := from; i < to; i++ {
			if len(rivals[i]) == 0 || to-from < reach[i] {
				rivals[i], reach[i] = nil, to-from
			}
			const mostRivals = 6
			same := func(r figure.Figure) bool {
				return printed(r) == printed(f) && (f.Kind == phrase.Volume || r.Per == f.Per || r.Per == 0 || f.Per == 0)
			}
			if to-from == reach[i] && len(rivals[i]) < mostRivals && !slices.ContainsFunc(rivals[i], same) {
				rivals[i] = append(rivals[i], f)
			}
		}
	}
	var p price
	for i, found := range rivals {
		amount, problem := agreedAmount(found)
		p.amounts = append(p.amounts, amount)
		if problem == (diag.Text{}) {
			continue
		}
		line := groupLine
		if len(found) > 0 {
			line = found[len(found)-1].Line
		}
		if !slices.ContainsFunc(rivals, func(other []figure.Figure) bool { return !slices.EqualFunc(other, found, samePlace) }) {
			p.doubts = []doubt{{line, problem}}
		} else {
			p.doubts = append(p.doubts, doubt{line, diag.Say("period %d: %s", "okres %d: %s", i+1, problem)})
		}
	}
	p.doubts = append(p.doubts, unused(figures, rivals)...)
	return p
}

// unused marks an amount that narrower ones displaced from every period: its
// heading may name a period that was not understood.
func unused(figures []figure.Figure, rivals [][]figure.Figure) []doubt {
	used := map[string]bool{}
	for _, found := range rivals {
		if len(found) > 1 {
			return nil // the charge is marked already
		}
		for _, f := range found {
			used[printed(f)] = true
		}
	}
	for _, f := range figures {
		if !used[printed(f)] && !f.Waived {
			return []doubt{{f.Line, diag.Say("%s is printed too, but fits no period", "podano też %s, ale ta kwota nie pasuje do żadnego okresu", printed(f))}}
		}
	}
	return nil
}

// usual reports whether a cubic metre could cost this much, or is free.
func usual(f figure.Figure) bool {
	return f.Kind != phrase.Volume || f.Value.IsZero() || f.Value.GreaterThanOrEqual(decimal.New(5, -1)) && f.Value.LessThanOrEqual(number.Int(50))
}

func samePlace(a, b figure.Figure) bool { return a.Line == b.Line && printed(a) == printed(b) }

func agreedAmount(found []figure.Figure) (string, diag.Text) {
	const highest = 1_000_000
	if len(found) == 0 {
		return missing, diag.Say("no amount was found", "nie znaleziono kwoty")
	}
	switch f := found[0]; {
	case len(found) > 1:
		var options []string
		for _, rival := range found {
			options = append(options, strings.TrimSuffix(printed(rival)+" ("+excerpt(rival.Label)+")", " ()"))
		}
		return missing, diag.Say("choose among %s", "wybierz spośród: %s", strings.Join(options, "; "))
	case f.Unreadable != "", f.Value.GreaterThan(number.Int(highest)):
		return missing, diag.Say("%s could not be read as an amount", "nie udało się odczytać %s jako kwoty", printed(f))
	case !f.Value.Equal(f.Value.Round(2)):
		return missing, diag.Say("%s has more than two decimals; is the last a footnote mark?", "%s ma więcej niż dwa miejsca po przecinku; czy ostatnie to odsyłacz?", printed(f))
	case !usual(f):
		return printed(f), diag.Say("%s is unusual for a cubic metre; check it", "%s to nietypowa cena metra sześciennego; sprawdź ją", printed(f))
	default:
		return printed(f), diag.Text{}
	}
}

// settleTax decides whether each unmarked figure is net or gross, and returns the
// basis of the tariff and whether that had to be assumed.
func settleTax(charges [][]figure.Figure, stated phrase.Tax) (basis phrase.Tax, assumed bool) {
	someNet, someOnlyGross, allGross := false, false, true
	for _, figures := range charges {
		has := func(tax phrase.Tax) bool {
			return slices.ContainsFunc(figures, func(f figure.Figure) bool { return f.Tax == tax })
		}
		unmarked := stated
		if has(phrase.Gross) && !has(phrase.Net) && !repeatsGross(figures) {
			unmarked = phrase.Net
		}
		for i := range figures {
			if figures[i].Tax == 0 {
				figures[i].Tax = unmarked
			}
		}
		if has(phrase.Net) || has(phrase.Gross) {
			someNet, someOnlyGross, allGross = someNet || has(phrase.Net), someOnlyGross || !has(phrase.Net), allGross && has(phrase.Gross)
		}
	}
	basis = phrase.Net
	if someOnlyGross && (allGross || !someNet) {
		basis = phrase.Gross
	}
	for _, figures := range charges {
		for i := range figures {
			if figures[i].Tax == 0 {
				figures[i].Tax, assumed = basis, assumed || !figures[i].Value.IsZero()
			}
		}
	}
	return basis, assumed
}

// repeatsGross reports whether the unmarked figures are anything but the net
// partners of gross ones in the same periods.
func repeatsGross(figures []figure.Figure) bool {
	gross := map[phrase.Period]figure.Figure{}
	for _, f := range taxed(figures, phrase.Gross) {
		gross[f.Period] = f
	}
	return slices.ContainsFunc(figures, func(f figure.Figure) bool {
		return f.Tax == 0 && f.Value.IsPositive() && !f.Value.LessThan(gross[f.Period].Value)
	})
}
