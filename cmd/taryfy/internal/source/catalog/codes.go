package catalog

import (
	"slices"

	"github.com/agnivade/levenshtein"

	"taryfy/cmd/taryfy/internal/diag"
)

// identityDigits is the part of a TERYT code that lasts. The seventh digit is the gmina's
// kind, which changes when it gains town rights.
const identityDigits = 6

func (g *gazetteer) identity(code string) string {
	if g.split[code[:identityDigits]] {
		return code
	}
	return code[:identityDigits]
}

// findSplits finds the gminas that the files treat as two places: the town (kind 4) and the
// countryside (5) of one gmina, or any two kinds that one utility prices from the same day.
// As one place, either tariff would wrongly end the other. Mentions come oldest first.
func (g *gazetteer) findSplits(mentions []mention) {
	latest, parts := map[string]mention{}, map[string]bool{}
	for _, m := range mentions {
		code := m.gmina().TERYT
		if code == "" || g.byCode[code[:identityDigits]] != nil { // a draft moves no address
			continue
		}
		gmina := code[:identityDigits]
		other, seen := latest[gmina+m.utility]
		latest[gmina+m.utility], parts[code] = m, true
		switch {
		case parts[gmina+"4"] && parts[gmina+"5"]:
			g.split[gmina] = true
		case seen && other.gmina().TERYT != code && other.tariff.Start == m.tariff.Start:
			g.split[gmina] = true
			m.doubt(diag.Say("source.two-codes-one-start", "teryt", other.gmina().TERYT, "code", code))
		}
	}
}

// doubtCode looks, for a code that is new to the site, for the same utility's earlier tariff
// in a gmina of the same name whose code is a slip away. A town and its rural namesake are two.
func (g *gazetteer) doubtCode(m mention) {
	const mostNamesakes = 20
	gmina := m.gmina()
	namesakes := g.coded[nameOf(gmina).bare]
	for _, p := range namesakes[:min(len(namesakes), mostNamesakes)] {
		last := p.mentions[len(p.mentions)-1]
		earlier := last.gmina()
		distance := levenshtein.ComputeDistance(earlier.TERYT[:identityDigits], gmina.TERYT[:identityDigits])
		sameDigits := slices.Equal(slices.Sorted(slices.Values([]byte(earlier.TERYT))), slices.Sorted(slices.Values([]byte(gmina.TERYT))))
		if last.utility == m.utility && last.tariff.Start < m.tariff.Start && (distance == 1 || distance == 2 && sameDigits) &&
			(earlier.Kind() == "urban") == (gmina.Kind() == "urban") && couldBe(gmina, earlier) {
			m.doubt(diag.Say("source.code-differs-from-previous",
				"id", last.tariff.ID, "name", p.Name, "teryt", earlier.TERYT, "own", gmina.TERYT))
			return
		}
	}
}
