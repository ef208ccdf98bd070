package reading

import (
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// spread tells what each of several amounts in a run is for, from the arithmetic
// of VAT and from the periods, kinds or services that the headings list.
func spread(values []decimal.Decimal, headings []string) []phrase.Meaning {
	count := len(values)
	if count < 2 {
		return nil
	}
	folded := phrase.Fold(strings.Join(headings, " "))
	namesGross := phrase.Says("tax.gross", folded)
	if roles := listed(count, headings); roles != nil && !namesGross || count%2 == 1 {
		return roles
	}
	half := count / 2
	for _, pair := range []func(i int) (a, b int){
		func(i int) (int, int) { return 2 * i, 2*i + 1 }, func(i int) (int, int) { return i, i + half },
	} {
		roles, agreeing, each := make([]phrase.Meaning, count), 0, listed(half, headings)
		for i := range half {
			net, gross := pair(i)
			if values[net].GreaterThan(values[gross]) {
				net, gross = gross, net
			}
			if phrase.IsGrossOf(values[gross], values[net]) {
				agreeing++
			}
			if each != nil {
				roles[net], roles[gross] = each[i], each[i]
			}
			roles[net].Tax, roles[gross].Tax = phrase.Net, phrase.Gross
		}
		if 2*agreeing >= half {
			return roles
		}
	}
	return listed(count, headings)
}

// listed returns the roles that the nearest headings list for so many amounts, or nil.
func listed(count int, headings []string) (roles []phrase.Meaning) {
	var periods, pair []phrase.Meaning
	for _, heading := range headings {
		if found := phrase.Periods(heading); len(periods) < 2 {
			periods = nil
			for _, period := range found {
				periods = append(periods, phrase.Meaning{Period: period})
			}
		}
		if pair == nil {
			pair = phrase.Pair(heading)
		}
	}
	switch {
	case count < 2:
	case len(periods) == count:
		return periods
	case len(pair) == count:
		return pair
	case len(periods)*len(pair) == count:
		for _, period := range periods {
			roles = append(roles, period.Or(pair[0]), period.Or(pair[1]))
		}
	}
	return roles
}
