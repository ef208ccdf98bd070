package catalog

import (
	"strings"

	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/tariff"
)

// gminaName is a gmina's name without its accents, and apart from its title.
type gminaName struct{ title, bare string }

const (
	town       = "town"
	beyondTown = "gmina"
)

// titles are tried in order, so the longer come first.
var titles = []struct{ prefix, title string }{
	{"miasto-i-gmina-", beyondTown}, {"gmina-i-miasto-", beyondTown}, {"gmina-miejsko-wiejska-", beyondTown},
	{"gmina-miejska-", town}, {"gmina-miasto-", town}, {"gmina-wiejska-", beyondTown}, {"gmina-", beyondTown}, {"gm-", beyondTown},
	{"miasto-", town}, {"m-st-", town}, {"m-", town},
}

func nameOf(gmina *tariff.Gmina) gminaName {
	name := format.Slug(gmina.Name)
	for _, known := range titles {
		if bare, found := strings.CutPrefix(name, known.prefix); found {
			return gminaName{known.title, bare}
		}
	}
	return gminaName{bare: name}
}

// couldBe reports whether a gmina without a code may be another of its name.
func couldBe(uncoded, other *tariff.Gmina) bool {
	differ := func(a, b string) bool { return a != "" && b != "" && a != b }
	title := nameOf(uncoded).title
	return !differ(title, nameOf(other).title) && !differ(format.Slug(uncoded.Powiat), format.Slug(other.Powiat)) &&
		(title != town || other.Kind() != "rural")
}
