package draft

import (
	"fmt"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/figure"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// subdivide makes several groups of one whose prices differ by meter, invoice or
// kind of customer: in a tariff file a group has one price of each kind.
func subdivide(groups []*group) (all []*group) {
	for _, g := range groups {
		variants := variantsOf(g.standing)
		if variants == nil {
			variants = variantsOf(g.volume)
		}
		if variants == nil {
			all = append(all, g)
		}
		for _, v := range variants {
			part := *g
			part.line, part.volume, part.standing = v.Line, ofVariant(g.volume, v), ofVariant(g.standing, v)
			if part.variant = v.Label; v.Name != "" && slices.ContainsFunc(variants, func(other figure.Figure) bool { return other.Name != v.Name }) {
				part.name, part.variant = "", v.Name
			}
			all = append(all, &part)
		}
	}
	return all
}

func traitsOf(f figure.Figure) string { return fmt.Sprint(phrase.TraitsOf(f.Name + "; " + f.Label)) }

// variantsOf returns the first figure of each variant, if the figures contradict
// one another and their traits explain it.
func variantsOf(figures []figure.Figure) (variants []figure.Figure) {
	const mostVariants = 12
	if !contradict(figures) {
		return nil
	}
	byTraits := map[string][]figure.Figure{}
	for _, f := range figures {
		traits := traitsOf(f)
		if byTraits[traits] == nil {
			variants = append(variants, f)
		}
		if byTraits[traits] = append(byTraits[traits], f); len(variants) > mostVariants {
			return nil
		}
	}
	for traits, own := range byTraits {
		if traits == fmt.Sprint(phrase.Traits{}) || contradict(own) {
			return nil
		}
	}
	return variants
}

func contradict(figures []figure.Figure) bool {
	amounts := map[phrase.Meaning]string{}
	for _, f := range figures {
		slot := phrase.Meaning{Tax: f.Tax, Period: f.Period}
		if earlier, found := amounts[slot]; found && earlier != printed(f) {
			return true
		}
		amounts[slot] = printed(f)
	}
	return false
}

// ofVariant returns the figures with the variant's traits, or all if none has them.
func ofVariant(figures []figure.Figure, variant figure.Figure) []figure.Figure {
	traits := traitsOf(variant)
	if own := slices.DeleteFunc(slices.Clone(figures), func(f figure.Figure) bool { return traitsOf(f) != traits }); len(own) > 0 {
		return own
	}
	return figures
}
