package against

import (
	"cmp"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/wasm/tariff"
)

// identity is what a group can be recognised by.
type identity struct {
	numbers []string // of its symbols, without the service's letter
	words   []string
}

func identityOf(name string, labels ...string) (id identity) {
	for _, label := range labels {
		symbols, _ := phrase.Symbols(label, true)
		for _, s := range symbols {
			id.numbers = append(id.numbers, s.Number())
		}
	}
	id.words = phrase.Gist(name)
	return id
}

func shared(a, b []string) (count int) {
	for _, word := range a {
		if slices.Contains(b, word) {
			count++
		}
	}
	return count
}

// match pairs the file's groups with the document's: by symbol, then by name, and
// only then by price, so that swapped prices are not taken for swapped places.
func (c *comparison) match(own []tariff.Group, theirs []reading.Group) (pairs [][2]int) {
	type candidate struct {
		pair     [2]int
		score    float64
		bySymbol bool
		samePay  bool
	}
	var ids []identity
	for _, g := range theirs {
		ids = append(ids, identityOf(g.Name, append([]string{g.Label}, g.Aliases...)...))
	}
	var candidates []candidate
	for i := range own {
		g := &own[i]
		id, byID := identityOf(g.Name.PL, g.Label), identityOf("", g.ID)
		for j, other := range ids {
			pay := c.agreement(g, theirs[j].ID)
			k := candidate{pair: [2]int{i, j}, bySymbol: shared(id.numbers, other.numbers) > 0, samePay: pay == 1, score: 10 * pay}
			switch {
			case k.bySymbol:
				k.score += 1000
			case shared(byID.numbers, other.numbers) > 0: // a scan may have spoilt the label
				k.score += 60
			case id.numbers != nil && other.numbers != nil && !k.samePay:
				continue
			}
			if common := shared(id.words, other.words); common > 0 {
				k.score += 100 * float64(common) / float64(len(id.words)+len(other.words)-common)
			}
			if i == j {
				k.score++
			}
			candidates = append(candidates, k)
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
	taken := [2]map[int]bool{{}, {}}
	// A file may join groups under one label, or divide one: the second round allows that.
	for round := range 2 {
		for _, k := range candidates {
			ownFree, theirsFree := !taken[0][k.pair[0]], !taken[1][k.pair[1]]
			joins := theirsFree && (k.bySymbol && len(identityOf("", own[k.pair[0]].Label).numbers) > 1 || k.samePay && (k.bySymbol || ids[k.pair[1]].numbers == nil))
			if ownFree && theirsFree || round == 1 && (ownFree && (k.bySymbol || k.samePay) || joins) {
				pairs, taken[0][k.pair[0]], taken[1][k.pair[1]] = append(pairs, k.pair), true, true
			}
		}
	}
	slices.SortFunc(pairs, func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) })
	return pairs
}

// agreement returns the share of a document's group's first prices that the file's group has.
func (c *comparison) agreement(g *tariff.Group, id string) float64 {
	same, all := 0, 0
	for _, charge := range charges {
		if value := c.priceOf(id, charge, c.tariff.Gross).Value(0); value != "" {
			all++
			if slices.ContainsFunc(charges, func(own tariff.Charge) bool { return g.Price(own) != nil && g.Price(own)[0].StringFixed(2) == value }) {
				same++
			}
		}
	}
	return float64(same) / float64(max(all, 1))
}
