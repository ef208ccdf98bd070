package advice

import (
	"slices"
	"strings"

	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// electronicTwin finds the group that a customer would join by taking an e-invoice,
// or nil. Among groups billed equally often, decisions list twins in the same order.
func electronicTwin(area tariff.InGmina, group *tariff.Group) *tariff.Group {
	if group == nil || group.Invoice == tariff.Electronic {
		return nil
	}
	var paper, electronic []*tariff.Group
	for _, g := range engine.GroupsIn(area, group.Service) {
		switch {
		case !openAlike(g, group):
		case g.Invoice == tariff.Electronic:
			electronic = append(electronic, g)
		default:
			paper = append(paper, g)
		}
	}
	if len(paper) > 1 || len(electronic) > 1 {
		otherwiseBilled := func(g *tariff.Group) bool { return g.BillingMonths != group.BillingMonths }
		paper, electronic = slices.DeleteFunc(paper, otherwiseBilled), slices.DeleteFunc(electronic, otherwiseBilled)
	}
	if at := slices.Index(paper, group); at >= 0 && len(paper) == len(electronic) {
		return electronic[at]
	}
	return nil
}

// openAlike reports whether nothing but the invoice keeps own's customers out of the
// other group. Traits are coarse, so a name that says more than own's counts against
// it: "Spółdzielnia" is not for "Wspólnoty", though both are housing.
func openAlike(other, own *tariff.Group) bool {
	ownStems := stems(own.Name.PL)
	return slices.Equal(other.Customers, own.Customers) && slices.Equal(other.Metering, own.Metering) &&
		other.Services == own.Services && other.OnlyFor.PL == own.OnlyFor.PL &&
		!slices.ContainsFunc(stems(other.Name.PL), func(stem string) bool { return !slices.Contains(ownStems, stem) })
}

// neutralStems begin the words that speak of the invoice, or of nobody in particular.
const neutralStems = " faktu efakt elekt papie trady ebok mail email formi forma wersj posta drogą otrzy korzy rozli rachu grupa viii odbio "

// stems returns the beginnings of the words that say whom a name describes.
func stems(name string) (all []string) {
	const shortest, stemLength = 4, 5
	separates := func(r rune) bool { return r < 'a' || r > 'z' && r < 'ó' || r > 'ż' }
	for word := range strings.FieldsFuncSeq(strings.ToLower(name), separates) {
		letters := []rune(word)
		if stem := string(letters[:min(len(letters), stemLength)]); len(letters) >= shortest && !strings.Contains(neutralStems, " "+stem+" ") {
			all = append(all, stem)
		}
	}
	return all
}
