package reading

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/facts"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// neighbourhood is how many figures on either side may tell one's role.
const neighbourhood = 24

// near returns the figures around one that stand in its passage, the earlier ones first and nearest first.
func near(figures []*figure, i int) []*figure {
	before := slices.Clone(figures[max(0, i-neighbourhood):i])
	slices.Reverse(before)
	return slices.DeleteFunc(append(before, figures[i+1:min(len(figures), i+neighbourhood)]...), func(other *figure) bool { return other.passage != figures[i].passage })
}

func sameCustomers(a, b *figure) bool {
	return slices.Equal(a.symbols, b.symbols) && slices.Equal(a.names, b.names)
}

// settleTaxes tells net from gross by their arithmetic where no word does. A gross
// amount with no words of its own takes the role of its net one.
func settleTaxes(figures []*figure) {
	for i, f := range figures {
		if !f.hasValue() || f.Tax == phrase.Net || f.Aside != "" && f.Aside != "total" {
			continue
		}
		for _, net := range near(figures, i) {
			beside := net.amount.Row == f.amount.Row || net.amount.Column == f.amount.Column && f.Tax == phrase.Gross && net.amount.Row < f.amount.Row
			if !beside || !net.hasValue() || net.Tax == phrase.Gross || net.Aside != "" || !phrase.IsGrossOf(f.value, net.value) || net.Period != f.Period ||
				conflict(f.Kind, net.Kind) || f.Service.Single() != 0 && f.Service != net.Service || !f.prose && !sameCustomers(f, net) && f.names != nil ||
				f.symbols != nil && !slices.Equal(f.symbols, net.symbols) {
				continue
			}
			net.Tax, f.Tax, f.Aside = phrase.Net, phrase.Gross, ""
			f.Meaning, f.symbols, f.names, f.details, f.titled = f.Or(net.Meaning), net.symbols, net.names, net.details, net.titled
			break
		}
	}
}

// countFollowing makes each further "next 12 months" of one price the period after the last.
func countFollowing(figures []*figure) {
	seen := map[string]int{}
	for _, f := range figures {
		if f.Period.Follows {
			key := fmt.Sprint(f.Meaning, f.symbols, f.names, f.details)
			shift := seen[key] * (f.Period.Last - f.Period.First + 1)
			f.Period.First, f.Period.Last = f.Period.First+shift, f.Period.Last+shift
			seen[key]++
		}
	}
}

var dearestM3, neverM3 = decimal.NewFromInt(50), decimal.NewFromInt(200)

// settleKind gives a kind to an amount whose words name none.
func settleKind(f *figure) {
	if f.Kind != 0 || f.Aside != "" {
		return
	}
	switch label := phrase.Fold(phrase.Unlisted(f.label)); {
	case f.Per != 0:
		f.Kind = phrase.Standing
	case f.value.GreaterThanOrEqual(dearestM3) && gistOf(slices.Concat(f.names, f.details)) != nil && f.symbols == nil, f.prose && f.Service == 0 && f.titled == 0:
	case phrase.Says("charge-word", label) && phrase.ServiceOf(label) == 0:
		if strings.HasPrefix(label, "stawk") && !f.prose {
			f.Kind = phrase.Standing
			f.amount.doubt(diag.Say("reading.may-be-standing-charge"))
		}
	default:
		f.Kind = phrase.Volume
	}
}

// settleServices gives each figure water or sewage. A charge for both becomes two figures.
func settleServices(figures []*figure, descriptions []description, stated facts.Facts) (settled []*figure) {
	described := [3]map[string][]description{nil, describedBy(descriptions, phrase.Water), describedBy(descriptions, phrase.Sewage)}
	letters, named := map[int]phrase.Service{}, map[int]phrase.Service{}
	for _, f := range figures {
		named[f.passage] |= f.Service.Single()
		if f.symbols != nil {
			letters[f.passage] |= f.symbols[0].Service()
		}
	}
	var all phrase.Service
	for _, f := range figures {
		if f.announced != 0 && named[f.passage] == phrase.Both&^f.announced && f.Service.Single() != 0 {
			f.amount.doubt(diag.Say("reading.services-conflict"))
		}
		if f.Service = f.Service.Single(); f.Service == 0 {
			f.Service = serviceBySymbol(f, letters[f.passage], described)
		}
		all |= f.Service
	}
	for i, f := range figures {
		if f.Service == 0 {
			f.Service = serviceBeside(f, near(figures, i))
		}
		if f.Service == 0 && f.titled != 0 {
			if f.Service = f.titled; f.strayed {
				f.amount.doubt(serviceAssumed())
			}
		}
		all |= f.Service
	}
	for _, f := range figures {
		if f.Service == 0 && f.hint.Single() == 0 && f.Kind == phrase.Volume && stated.Service == phrase.Both && f.Aside == "" {
			f.amount.doubt(serviceAssumed())
		}
		if f.Service = cmp.Or(f.Service, f.hint.Single(), all.Single()); f.Service == 0 && all == 0 {
			f.Service = stated.Service.Single()
		}
		settled = append(settled, f)
		if f.Service == 0 && f.Kind == phrase.Standing && all == phrase.Both {
			settled = append(settled, shareCharge(f)...)
		} else {
			f.forBoth = false
		}
	}
	return settled
}

func serviceAssumed() diag.Text {
	return diag.Say("reading.service-unknown")
}

// serviceBySymbol trusts a letter such as W or K over a title only where a table has both letters.
func serviceBySymbol(f *figure, letters phrase.Service, described [3]map[string][]description) (service phrase.Service) {
	if f.symbols == nil {
		return 0
	}
	symbol := f.symbols[0]
	if symbol.Service() != 0 && (f.titled == 0 || letters == phrase.Both || f.strayed) {
		return symbol.Service()
	}
	for _, s := range []phrase.Service{phrase.Water, phrase.Sewage} {
		if known := described[s][keyOf(symbol, s)]; known != nil && known[0].service == s && f.titled == 0 && symbol.Key[0] >= 'a' {
			service |= s
		}
	}
	return service.Single()
}

// serviceBeside gives a standing charge the service of the price that it stands with.
func serviceBeside(f *figure, neighbours []*figure) phrase.Service {
	var before, all phrase.Service
	charges := 0
	for _, other := range neighbours {
		switch together := f.names == nil && f.symbols == nil || sameCustomers(f, other); {
		case !together || other.Period != f.Period || other.Tax != f.Tax && f.Tax != 0 || other.empty:
		case other.Kind == phrase.Standing && slices.Equal(other.details, f.details) && other.label == f.label:
			charges++
		case other.Kind == phrase.Volume && other.Service != 0:
			isBefore := cmp.Or(other.amount.Row-f.amount.Row, other.amount.Column-f.amount.Column) <= 0
			if all |= other.Service; isBefore {
				before = cmp.Or(before, other.Service)
			} else if before != 0 && other.Service != before {
				charges++
			}
		}
	}
	switch {
	case f.Kind != phrase.Standing || f.forBoth && all == phrase.Both:
		return 0
	case all != phrase.Both:
		return all
	case charges > 0:
		return before
	}
	return 0
}

// shareCharge settles a standing charge that names neither service or both, in a
// tariff that has both. It returns the sewage groups' share of it.
func shareCharge(f *figure) []*figure {
	f.Service = phrase.Water
	sewage := *f
	sewage.Service = phrase.Sewage
	if phrase.Says("each-service", phrase.Fold(strings.Join(f.amount.Headings, " "))) {
		f.forBoth, sewage.forBoth = false, false
		return []*figure{&sewage}
	}
	if !f.forBoth {
		f.forBoth = true
		f.amount.doubt(diag.Say("reading.taken-for-both-services"))
		return nil
	}
	sewage.waived, sewage.amount.Value = true, ""
	return []*figure{&sewage}
}
