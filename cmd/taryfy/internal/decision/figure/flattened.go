package figure

import (
	"regexp"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// mostColumns bounds the searches along a row of prices.
const mostColumns = 24

// The words of which each heads one column, or several that stand together.
var (
	kindWords    = regexp.MustCompile(`\bcena\b|abonament|oplata stala`)
	taxWords     = regexp.MustCompile(`netto|brutto(?: z vat)?|(?:bez|z) (?:podatk\w+ )?vat`)
	serviceWords = regexp.MustCompile(`\bwod[ay]\b|\bsciek(?:i|ow)\b`)
)

// spreadOverColumns reads a row of a table that has lost its columns, by the
// order in which the lines above name periods, kinds of price, VAT and services.
func (s *scanner) spreadOverColumns(figures []Figure) bool {
	first := figures[0]
	alike := func(f Figure) bool {
		return f.Label == first.Label && f.Period == first.Period && f.Kind == first.Kind && f.Service == first.Service && f.key() == first.key()
	}
	if len(figures) < 2 || len(figures) > mostColumns || slices.ContainsFunc(figures, func(f Figure) bool { return !alike(f) }) {
		return false
	}
	if tiers := tiersIn(s.scope.headings); s.scope.columns[0] == nil && s.scope.columns[1] == nil || len(tiers[0]) > 0 || len(tiers[2]) > 1 {
		s.scope.columns = tiers
	}
	var open [][]phrase.Meaning
	for i, said := range []bool{first.Period != phrase.Period{}, first.Kind != 0, first.Tax != 0, first.Service != 0} {
		if !said {
			open = append(open, s.scope.columns[i])
		}
	}
	pairs := slices.Clone(figures)
	pairUp(pairs)
	columns := make([]phrase.Meaning, len(figures))
	if !slices.ContainsFunc(pairs, func(f Figure) bool { return f.Tax == 0 }) && paired(pairs) {
		if len(figures) == 2 && len(s.scope.columns[0]) != 2 {
			return false
		}
		for i := range columns {
			columns[i].Tax = pairs[i].Tax
		}
	}
	found := tellApart(columns, open)
	if len(figures) == len(s.scope.columns[0]) && first.Period == (phrase.Period{}) { // a rise may happen to equal VAT
		found = s.scope.columns[0]
	}
	if found == nil {
		found = columns
	}
	for i := range figures {
		figures[i].Meaning = figures[i].Or(found[i])
	}
	return true
}

// tiersIn returns the periods, kinds, sides of VAT and services that headings name.
func tiersIn(headings string) (tiers [4][]phrase.Meaning) {
	for _, period := range phrase.Periods(headings) {
		tiers[0] = append(tiers[0], phrase.Meaning{Period: period})
	}
	folded := phrase.Fold(headings)
	for _, word := range kindWords.FindAllString(folded, -1) {
		tiers[1] = append(tiers[1], phrase.Meaning{Kind: max(phrase.Read(word).Kind, phrase.Volume)})
	}
	for _, word := range taxWords.FindAllString(folded, -1) {
		tiers[2] = append(tiers[2], phrase.Meaning{Tax: phrase.Read(word).Tax})
	}
	for _, word := range serviceWords.FindAllString(folded, -1) {
		tiers[3] = append(tiers[3], phrase.Meaning{Service: phrase.ServiceOf(word)})
	}
	return tiers
}

// tellApart lays tiers of headings evenly over the columns until no two are alike,
// or returns nil. Only a tier's last words count, as its first may be a title's.
func tellApart(columns []phrase.Meaning, tiers [][]phrase.Meaning) []phrase.Meaning {
	if distinct(columns) == len(columns) {
		return columns
	} else if len(tiers) == 0 {
		return nil
	}
	tier := tiers[0]
	if len(tier) > 0 && tier[0].Period != (phrase.Period{}) {
		for repeats := 1; repeats*len(tier) <= len(columns); repeats++ { // each is listed once, however often it is printed
			if found := layTier(columns, slices.Repeat(tier, repeats), tiers[1:]); found != nil {
				return found
			}
		}
		tier = nil
	}
	for count := min(len(tier), len(columns)); count > 1; count-- {
		if found := layTier(columns, tier[len(tier)-count:], tiers[1:]); found != nil {
			return found
		}
	}
	return tellApart(columns, tiers[1:])
}

func layTier(columns, tier []phrase.Meaning, rest [][]phrase.Meaning) []phrase.Meaning {
	if len(columns)%len(tier) != 0 {
		return nil
	}
	laid := slices.Clone(columns)
	for i := range laid {
		laid[i] = laid[i].Or(tier[i*len(tier)/len(laid)])
	}
	if distinct(tier) < 2 || distinct(laid) != distinct(columns)*distinct(tier) {
		return nil
	}
	return tellApart(laid, rest)
}

func distinct(meanings []phrase.Meaning) int {
	seen := map[phrase.Meaning]bool{}
	for _, m := range meanings {
		seen[m] = true
	}
	return len(seen)
}
