package engine

import (
	"slices"
	"strings"

	"taryfy/wasm/tariff"
)

// FindGmina returns the index of a gmina by its slug, TERYT code or name, or -1.
// A name that two of the tariff's gminas share finds neither.
func FindGmina(t *tariff.Tariff, name string) int {
	matches := func(g tariff.Gmina) bool { return g.Slug == name || g.TERYT == name || strings.EqualFold(g.Name, name) }
	found := slices.IndexFunc(t.Gminas, matches)
	if name == "" || slices.ContainsFunc(t.Gminas[found+1:], matches) {
		return -1
	}
	return found
}

// possibleAreas returns the gminas in which the customer may live, or just one
// where it makes no difference.
func possibleAreas(t *tariff.Tariff, groups tariff.Pair, gmina string) (areas []tariff.InGmina, notes []Note, err error) {
	named := FindGmina(t, gmina)
	if gmina != "" && named < 0 {
		return nil, nil, refusal("gmina", "unknown_gmina", "gmina", gmina, "gminas", gminaNames(t))
	}
	if !t.VariesByGmina() {
		return []tariff.InGmina{{Tariff: t, Gmina: max(named, 0)}}, nil, nil
	}
	var asked []tariff.InGmina
	for i := range t.Gminas {
		if named >= 0 && i != named {
			continue
		}
		asked = append(asked, tariff.InGmina{Tariff: t, Gmina: i})
		if !slices.ContainsFunc(groups[:], func(g *tariff.Group) bool { return g != nil && !tariff.Admits(g.Gminas, i) }) {
			areas = append(areas, asked[len(asked)-1])
		}
	}
	if len(areas) == 0 {
		return asked, []Note{note("group_elsewhere")}, nil
	}
	return areas, nil, nil
}

func gminaNames(t *tariff.Tariff) string {
	names := make([]string, len(t.Gminas))
	for i, gmina := range t.Gminas {
		if names[i] = gmina.Name; gmina.TERYT != "" {
			names[i] += " (" + gmina.TERYT + ")"
		}
	}
	return strings.Join(names, ", ")
}
