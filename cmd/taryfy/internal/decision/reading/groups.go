package reading

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// group is a tariff group with its figures.
type group struct {
	symbol    phrase.Symbol
	name      string
	gist      []string
	variant   string // what sets it apart from the other parts of a divided group
	described []description
	figures   []*figure
	taken     map[role][]bool
}

func (g *group) has(kind phrase.Kind, aside string) bool {
	return slices.ContainsFunc(g.figures, func(f *figure) bool { return f.Kind == kind && f.Aside == aside && !f.empty })
}

// dated returns the periods for which the group has amounts of a role that name their own.
func (g *group) dated(r role, t *term) []bool {
	if g.taken == nil {
		g.taken = map[role][]bool{}
		for _, f := range g.figures {
			key := role{kind: f.Kind, tax: f.Tax, aside: f.Aside}
			if g.taken[key] == nil {
				g.taken[key] = make([]bool, t.count())
			}
			for from, to := t.covered(f.Period); from < to && t.stretch[f.Period].to != 0 && !f.empty; from++ {
				g.taken[key][from] = true
			}
		}
	}
	return g.taken[r]
}

func subset(part, whole []string) bool {
	return !slices.ContainsFunc(part, func(word string) bool { return !slices.Contains(whole, word) })
}

// roster gathers one service's groups.
type roster struct {
	service   phrase.Service
	described map[string][]description
	groups    []*group
	bySymbol  map[string]*group
}

// groupsOf sorts a service's figures into groups: first by symbol, then by name,
// and last those that name nobody.
func groupsOf(figures []*figure, descriptions []description, service phrase.Service) []*group {
	r := roster{service: service, described: describedBy(descriptions, service), bySymbol: map[string]*group{}}
	named := map[string]bool{}
	for _, f := range figures {
		if f.Kind == phrase.Volume {
			named[fmt.Sprint(gistOf(f.customers()))] = true
		}
	}
	rank := func(f *figure) int {
		if f.Kind == phrase.Standing && f.symbols == nil && !slices.ContainsFunc(f.names, phrase.NamesCustomers) && !named[fmt.Sprint(gistOf(f.customers()))] {
			f.details, f.names = slices.Concat(f.names, f.details), nil // a meter or an invoice, not a group
		}
		order := int(f.Kind)
		if f.symbols == nil {
			order += 2
			if gistOf(f.customers()) == nil {
				order += 2
			}
		}
		if f.empty || f.waived {
			order += 6
		}
		return order
	}
	byRank := make([][]*figure, 13)
	for _, f := range figures {
		order := rank(f)
		byRank[order] = append(byRank[order], f)
	}
	for _, figures := range byRank {
		var everyone []*figure
		for _, f := range figures {
			if len(r.groups) <= MaxGroups && !r.place(f) {
				everyone = append(everyone, f)
			}
		}
		r.share(everyone)
	}
	slices.SortStableFunc(r.groups, func(a, b *group) int {
		first, second := a.figures[0].amount, b.figures[0].amount
		return cmp.Or(first.Row-second.Row, first.Column-second.Column)
	})
	var divided []*group
	for _, g := range r.groups {
		divided = append(divided, divide(g)...)
	}
	return divided
}

func gistOf(texts []string) []string { return phrase.Gist(strings.Join(texts, " ")) }

// place gives a figure to the groups that it names, and reports whether it names any.
func (r *roster) place(f *figure) bool {
	var found []*group
	name, gist := strings.Join(f.customers(), ", "), gistOf(f.customers())
	created := &group{name: name, gist: gist}
	switch {
	case f.symbols != nil:
		key := keyOf(f.symbols[0], r.service)
		if known := r.described[key]; known != nil && len(known[0].symbols) == 1 {
			key = keyOf(known[0].symbols[0], r.service)
			created.gist = append(created.gist, phrase.Gist(known[0].text)...)
		}
		created.symbol, created.described = f.symbols[0], r.described[key]
		if g := r.bySymbol[key]; g != nil {
			found, g.name = []*group{g}, cmp.Or(g.name, name)
		} else if !f.empty && !f.waived {
			r.bySymbol[key] = created
		}
	case gist == nil:
		return false
	default:
		found = r.named(f, gist)
	}
	if found == nil && !f.empty && !f.waived {
		found, r.groups = []*group{created}, append(r.groups, created)
	}
	for _, g := range found {
		g.figures = append(g.figures, f)
	}
	return true
}

// named returns the groups that a name means. Another table may word it at more or less length.
func (r *roster) named(f *figure, gist []string) (found []*group) {
	for _, g := range r.groups {
		if slices.Equal(g.gist, gist) {
			return []*group{g}
		}
		elsewhere := g.figures[0].passage != f.passage || f.Kind == phrase.Standing
		if elsewhere && g.gist != nil && (subset(gist, g.gist) || subset(g.gist, gist)) {
			found = append(found, g)
		}
	}
	if f.Kind == phrase.Volume && len(found) > 1 && !slices.ContainsFunc(found, func(g *group) bool { return !g.has(phrase.Volume, "") }) {
		return nil
	}
	return found
}

// share gives figures that name nobody to each group that lacks their kind. Prices
// that no group lacks make a group of their own.
func (r *roster) share(figures []*figure) {
	takers := map[string][]*group{}
	for _, f := range figures {
		if _, known := takers[f.Aside]; !known {
			lacking := slices.DeleteFunc(slices.Clone(r.groups), func(g *group) bool {
				return g.has(f.Kind, f.Aside) && (!f.empty && !f.waived || g.gist != nil || g.symbol.Key != "")
			})
			if len(lacking) == 0 && !f.empty && !f.waived && (f.Kind == phrase.Volume || r.groups == nil) && !repeats(f, r.groups) {
				lacking = []*group{{name: strings.Join(f.customers(), ", ")}}
				r.groups = append(r.groups, lacking...)
			}
			takers[f.Aside] = lacking
		}
		if len(takers[f.Aside]) == 0 {
			f.leaveOut(diag.Say("reading.belongs-to-no-group"))
		}
		for _, g := range takers[f.Aside] {
			g.figures = append(g.figures, f)
		}
	}
}

// repeats reports whether running text only quotes some group's price.
func repeats(f *figure, groups []*group) bool {
	return f.prose && slices.ContainsFunc(groups, func(g *group) bool {
		return slices.ContainsFunc(g.figures, func(other *figure) bool {
			return !other.prose && (other.value.Equal(f.value) || phrase.IsGrossOf(f.value, other.value))
		})
	})
}
