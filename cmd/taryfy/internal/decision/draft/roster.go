package draft

import (
	"cmp"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/figure"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// group is one tariff group and the figures found for it.
type group struct {
	symbol           phrase.Symbol
	name             string
	variant          string // what sets it apart from others under its symbol
	line             int
	volume, standing []figure.Figure
	inParts          bool // parts of a standing charge are printed
}

// roster is the groups of one service, in the document's order.
type roster struct {
	service  phrase.Service
	groups   []*group
	byKey    map[string]*group
	everyone group
}

// keyOf lets "W1" meet "Grupa I" among the water groups.
func keyOf(symbol phrase.Symbol, service phrase.Service) string {
	if symbol.Service() == service {
		return symbol.Number()
	}
	return symbol.Key
}

// find returns the groups that a figure names, adding those that are new.
func (r *roster) find(f figure.Figure, add bool) (found []*group) {
	gist := phrase.Gist(f.Name)
	if len(f.Symbols) == 0 && (gist == "" || phrase.NamesEveryone(f.Name)) {
		r.everyone.name, r.everyone.line = cmp.Or(r.everyone.name, f.Name), cmp.Or(r.everyone.line, f.Line)
		return []*group{&r.everyone}
	}
	symbols := f.Symbols
	if len(symbols) == 0 {
		symbols = []phrase.Symbol{{Key: " " + gist}}
	}
	for _, symbol := range symbols {
		key := keyOf(symbol, r.service)
		if r.byKey[key] == nil && add {
			r.byKey[key] = &group{symbol: symbol, line: f.Line}
			r.groups = append(r.groups, r.byKey[key])
		}
		if g := r.byKey[key]; g != nil {
			g.name, found = cmp.Or(g.name, f.Name), append(found, g)
			if r.byKey[" "+gist] == nil && gist != "" {
				r.byKey[" "+gist] = g
			}
		}
	}
	return found
}

func (g *group) charge(kind phrase.Kind) *[]figure.Figure {
	if kind == phrase.Volume {
		return &g.volume
	}
	return &g.standing
}

func (r *roster) add(f figure.Figure) {
	for _, g := range r.find(f, true) {
		*g.charge(f.Kind) = append(*g.charge(f.Kind), f)
	}
}

// tabled reports whether a table already gives the charge that f speaks of.
func (r *roster) tabled(f figure.Figure) bool {
	groups := r.find(figure.Figure{Who: f.Who}, false)
	if f.Everyone() || f.Kind == phrase.Standing && len(groups) == 0 {
		groups = append(groups, r.groups...)
	}
	return slices.ContainsFunc(groups, func(g *group) bool { return len(*g.charge(f.Kind)) > 0 && !(*g.charge(f.Kind))[0].InProse })
}

// close gives what is charged to everyone to each group that has no such charge
// of its own. A price for everyone that no group takes makes a group itself.
func (r *roster) close() (unused []figure.Figure) {
	all := &r.everyone
	priced := !slices.ContainsFunc(r.groups, func(g *group) bool { return len(g.volume) == 0 })
	if priced && len(all.volume) > 0 || len(r.groups) == 0 && len(all.standing) > 0 {
		r.groups = slices.Insert(r.groups, 0, all)
	}
	unused = all.standing
	for _, g := range r.groups {
		if len(g.volume) == 0 {
			g.volume = all.volume
		}
		if len(g.standing) == 0 || g == all {
			g.standing, g.inParts, unused = all.standing, g.inParts || all.inParts, nil
		}
	}
	return unused
}

// rosters sorts figures into water and sewage groups, and returns those that
// belong to none.
func rosters(figures []figure.Figure) (both [2]*roster, leftOut []figure.Figure) {
	water := &roster{service: phrase.Water, byKey: map[string]*group{}}
	sewage := &roster{service: phrase.Sewage, byKey: map[string]*group{}}
	// Tables come before prose, and prices before the charges that go with them.
	rank := func(f figure.Figure) int {
		if f.InProse {
			return 2 + int(f.Kind)
		}
		return int(f.Kind)
	}
	figures = slices.Clone(figures)
	slices.SortStableFunc(figures, func(a, b figure.Figure) int { return rank(a) - rank(b) })
	for _, f := range figures {
		to := water
		if f.Kind == phrase.Standing && f.Service.Single() == 0 {
			known := func(r *roster) bool {
				return len(r.groups)+len(r.everyone.volume) > 0 && len(r.find(figure.Figure{Who: f.Who}, false)) > 0
			}
			switch inWater, inSewage := known(water), known(sewage); {
			case inWater && inSewage:
				f.Service = phrase.Both
			case inWater:
				f.Service = phrase.Water
			case inSewage:
				f.Service = phrase.Sewage
			}
		}
		if f.Service == phrase.Sewage {
			to = sewage
		}
		switch {
		case f.Waived && (f.Kind == phrase.Volume || len(to.everyone.volume) == 0 && len(to.find(f, false)) == 0):
		case f.Service == 0, f.Service == phrase.Both && f.Kind == phrase.Volume, len(to.groups) > maxGroups, f.InProse && to.tabled(f):
			leftOut = append(leftOut, f)
		default:
			to.add(f)
		}
	}
	return [2]*roster{water, sewage}, leftOut
}
