package reading

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// role is what two figures must share to be rivals for one place in a tariff.
type role struct {
	kind   phrase.Kind
	tax    phrase.Tax
	period phrase.Period
	aside  string
	byBill bool // a group may pay both by the month and by the bill
}

// marks returns the words that may set a figure apart from its rivals.
func marks(f *figure) []string {
	words := gistOf(slices.Concat(f.names, f.details))
	if f.Kind == phrase.Standing {
		words = append(words, "/"+strconv.Itoa(f.Per), "+"+strconv.FormatBool(f.forBoth))
	}
	return words
}

// rivalsIn lists a group's figures by their role.
func rivalsIn(g *group) (rivals [][]*figure) {
	places := map[role]int{}
	for _, f := range g.figures {
		if !f.hasValue() && (!f.waived || !f.forBoth) {
			continue
		}
		key := role{f.Kind, f.Tax, f.Period, f.Aside, f.Per == phrase.PerBill}
		if _, known := places[key]; !known {
			places[key], rivals = len(rivals), append(rivals, nil)
		}
		rivals[places[key]] = append(rivals[places[key]], f)
	}
	return rivals
}

// divide makes several groups of one that has different prices for different
// meters, invoices or places.
func divide(g *group) []*group {
	var divided []*group
	variants := map[*figure]string{}
	for _, rivals := range rivalsIn(g) {
		maps.Copy(variants, variantsOf(rivals))
		for _, f := range rivals {
			variant, found := variants[f]
			stems := strings.Fields(variant)
			if found && len(divided) <= MaxGroups && !slices.ContainsFunc(divided, func(part *group) bool { return slices.Equal(part.gist, stems) }) {
				divided = append(divided, &group{symbol: g.symbol, name: g.name, described: g.described, gist: stems, variant: wordsOf(f, stems)})
			}
		}
	}
	if len(divided) < 2 {
		return []*group{g}
	}
	for _, f := range g.figures {
		variant, found := variants[f]
		words := marks(f)
		own := slices.DeleteFunc(slices.Clone(divided), func(part *group) bool {
			return found && strings.Join(part.gist, " ") != variant || !found && (len(part.gist) == 0 || !subset(part.gist, words) || f.Kind != phrase.Standing && part.gist[0] < "0")
		})
		if found && (g.symbol.Key != "" || g.gist != nil || f.Kind == phrase.Standing) {
			f.amount.doubt(diag.Say("reading.group-divided"))
		}
		if len(own) == 0 {
			own = divided
		}
		for _, part := range own {
			part.figures = append(part.figures, f)
		}
	}
	return divided
}

// variantsOf returns what sets each of some rivals apart, if they differ in value
// and in words. Running text yields to a table, and an unfamiliar row to a plain one.
func variantsOf(rivals []*figure) map[*figure]string {
	differ := func() bool {
		return slices.ContainsFunc(rivals, func(f *figure) bool { return f.amount.Value != rivals[0].amount.Value })
	}
	if !differ() {
		return nil
	}
	common := marks(rivals[0])
	for _, f := range rivals {
		words := marks(f)
		common = slices.DeleteFunc(common, func(word string) bool { return !slices.Contains(words, word) })
	}
	variants, hasPlain := map[*figure]string{}, false
	for _, f := range rivals {
		variants[f] = strings.Join(slices.DeleteFunc(marks(f), func(word string) bool { return slices.Contains(common, word) }), " ")
		hasPlain = hasPlain || variants[f] == ""
	}
	hasTable := slices.ContainsFunc(rivals, func(f *figure) bool { return !f.prose })
	rivals = slices.DeleteFunc(slices.Clone(rivals), func(f *figure) bool {
		traits := phrase.TraitsOf(wordsOf(f, strings.Fields(variants[f])))
		switch {
		case f.prose && hasTable:
			f.leaveOut(diag.Say("reading.already-in-table"))
		case hasPlain && variants[f] != "" && f.Kind == phrase.Volume && f.names == nil && len(traits.Metering) == 0:
			f.leaveOut(diag.Say("reading.unfamiliar-words"))
		default:
			return false
		}
		delete(variants, f)
		return true
	})
	if len(rivals) == 0 || !differ() {
		return nil
	}
	return variants
}

// wordsOf returns the figure's labels that hold some of the given stems.
func wordsOf(f *figure, stems []string) string {
	var texts []string
	for _, text := range slices.Concat(f.names, f.details) {
		if slices.ContainsFunc(phrase.Gist(text), func(word string) bool { return slices.Contains(stems, word) }) {
			texts = append(texts, text)
		}
	}
	switch {
	case slices.Contains(stems, "+true"):
		return "korzystający z obu usług"
	case slices.Contains(stems, "+false"):
		return strings.Join(append(texts, "korzystający z jednej usługi"), ", ")
	case texts == nil && f.Per > 0:
		return "rozliczani co " + strconv.Itoa(f.Per) + " mies."
	}
	return strings.Join(texts, ", ")
}
