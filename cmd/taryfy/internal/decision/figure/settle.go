package figure

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/wasm/number"
)

var (
	// Tariffs stay far below this; the costs and revenues in a decision's reasons do not.
	dearestCubicMetre = number.Int(200)
	howMeasured       = regexp.MustCompile(`(?:wedlug|\bwg|podstawie|oparciu|\bnorm|ilosci|rown[aey]).*\bwod|wlasn\w+ (?:ujec|studni)|bezpowrotn`)
	cutShort          = regexp.MustCompile(`(?i)^stawka op[łl]aty$`)
	lumpSum           = regexp.MustCompile(`(?i)rycza[łl]t`)
)

// settle completes the figures of one passage from one another and from the
// titles above them, and keeps them.
func (s *scanner) settle(figures []Figure, ofTable phrase.Meaning, continued phrase.Service) {
	figures = splitServices(figures)
	titles := ofTable.Or(s.scope.meaning())
	has := func(aside phrase.Aside) bool {
		return slices.ContainsFunc(figures, func(f Figure) bool { return f.Aside == aside })
	}
	// Under "prices and subsidies", the table itself tells which is which.
	if (titles.Aside == phrase.Subsidy || titles.Aside == phrase.Previous) && has(titles.Aside) || titles.Aside == phrase.Total || titles.Aside == phrase.Derived {
		titles.Aside = 0
	}
	hasParts := has(phrase.Part)
	for i := range figures {
		f := &figures[i]
		f.Who = f.or(s.scope.who)
		if titles.Service == phrase.Sewage && measuredByWater(f) {
			f.Service = 0
		}
		if hasParts && f.Aside == phrase.Total {
			f.Aside, f.Kind = 0, phrase.Standing
		}
		if net, found := netAbove(figures, i); found {
			f.Meaning = f.Or(net.Meaning)
		}
		if f.Kind == phrase.Standing {
			s.standing = *f
		} else if f.Kind == 0 && cutShort.MatchString(f.Label) && (strings.HasPrefix(s.standing.Label, f.Label) || followsPrice(figures, i)) { // cut short by a page break
			f.Kind, f.Per = phrase.Standing, s.standing.Per
		}
		if f.Kind == 0 && f.Per > 0 && titles.Kind != phrase.Standing && lumpSum.MatchString(f.Label) {
			f.Aside = cmp.Or(f.Aside, phrase.PerPerson)
		}
		if f.Kind = kindOf(f, titles); f.Kind == phrase.Volume && f.Value.GreaterThan(dearestCubicMetre) {
			f.Kind = 0
		}
		f.Tax, f.Period, f.Aside = cmp.Or(f.Tax, titles.Tax), cmp.Or(f.Period, titles.Period), cmp.Or(f.Aside, titles.Aside)
		f.Per, f.Passage = cmp.Or(f.Per, titles.Per), s.passage
	}
	s.serve(figures, ofTable, titles, continued)
	dropStrangers(figures)
	s.figures = append(s.figures, figures...)
	s.passage++
	s.scope.use()
}

// serve gives each figure its service, from the nearest words that name one.
func (s *scanner) serve(figures []Figure, ofTable, titles phrase.Meaning, continued phrase.Service) {
	var lettered phrase.Service
	for i := range figures {
		lettered |= figures[i].letter()
	}
	serveAlike(figures)
	for i := range figures {
		f := &figures[i]
		titled := cmp.Or(ofTable.Service.Single(), s.scope.fresh.Service.Single())
		if lettered == phrase.Both {
			titled = cmp.Or(f.letter(), titled)
		}
		if f.Service == phrase.Both && f.letter() != 0 {
			f.Service = f.letter()
		}
		f.Service = cmp.Or(f.Service, titled, f.letter(), s.scope.passing.Service)
		f.ServiceAssumed = s.scope.strayed && cmp.Or(f.Service, f.fallback) == 0
		f.Service = cmp.Or(f.Service, continued)
		if s.scope.fresh.Service == phrase.Both {
			f.Service = cmp.Or(f.Service, f.fallback)
		}
		f.Service = cmp.Or(f.Service, titles.Service, f.fallback)
	}
}

// measuredByWater reports whether a sewage group's label may mention water only
// to say how its sewage is measured.
func measuredByWater(f *Figure) bool {
	return f.Service == phrase.Water && len(f.Symbols) > 0 && f.letter() != phrase.Water && howMeasured.MatchString(phrase.Fold(f.Label))
}

// letter returns the service that the group's symbol hints at.
func (f *Figure) letter() phrase.Service {
	if len(f.Symbols) == 0 {
		return 0
	}
	return f.Symbols[0].Service()
}

func kindOf(f *Figure, titles phrase.Meaning) phrase.Kind {
	switch {
	case f.Kind != 0:
		return f.Kind
	case f.Per > 0 && !f.obscure:
		return phrase.Standing
	case titles.Kind != 0 && (titles.Kind == phrase.Standing || !f.obscure || !f.InProse):
		return titles.Kind
	case !f.obscure && (f.Priced || titles.Priced || f.Service != 0):
		return phrase.Volume // a price with no unit is that of a cubic metre
	}
	return 0
}

// serveAlike gives a standing charge the service of the prices that it follows
// within its group, or precedes where the group begins with it.
func serveAlike(figures []Figure) {
	var to int
	for from := 0; from < len(figures); from = to {
		for to = from + 1; to < len(figures) && figures[to].key() == figures[from].key(); {
			to++
		}
		order := slices.All(figures[from:to])
		if figures[from].Kind == phrase.Standing {
			order = slices.Backward(figures[from:to])
		}
		var services phrase.Service
		charged := false
		for i, f := range order {
			switch {
			case f.Aside != 0:
			case f.Kind == phrase.Volume && charged:
				services, charged = f.Service, false
			case f.Kind == phrase.Volume:
				services |= f.Service
			case f.Kind == phrase.Standing:
				figures[from+i].Service, charged = cmp.Or(f.Service, services), true
			}
		}
	}
}

// pairUp tells net from gross by arithmetic, where two neighbours differ in
// nothing else and one is the other plus VAT.
func pairUp(figures []Figure) {
	for i := 0; i+1 < len(figures); i++ {
		a, b := &figures[i], &figures[i+1]
		sameElse := a.Service == b.Service && a.Kind == b.Kind && a.Period == b.Period && a.Aside == b.Aside && a.key() == b.key()
		switch {
		case !sameElse, a.Waived, b.Waived:
			continue
		case a.Tax != phrase.Gross && b.Tax != phrase.Net && (phrase.IsGrossOf(b.Value, a.Value) || a.Value.IsZero() && b.Value.IsZero()):
			a.Tax, b.Tax = phrase.Net, phrase.Gross
		case a.Tax != phrase.Net && b.Tax != phrase.Gross && phrase.IsGrossOf(a.Value, b.Value):
			a.Tax, b.Tax = phrase.Gross, phrase.Net
		default:
			continue
		}
		i++
	}
}

// followsPrice reports whether the row above figure i is that of a cubic metre.
func followsPrice(figures []Figure, i int) bool {
	return slices.ContainsFunc(figures[max(0, i-mostColumns):i], func(above Figure) bool {
		return above.Kind == phrase.Volume && above.Label != figures[i].Label
	})
}
