package phrase

import (
	"regexp"
	"slices"
	"strings"
)

// Traits is what a group's description says, in the words of the tariff format.
type Traits struct {
	Customers, Metering []string
	Invoice, Services   string
}

// TraitsOf reads a group's description. What it rules out is not what it covers.
func TraitsOf(description string) Traits {
	folded := replace("exception", Fold(description), "")
	return Traits{every("customers", folded), every("metering", folded), only("invoice", folded), First("services", folded)}
}

var billingCount = compile(`\b(\d{1,2}) ?-? ?(?:mio |cio |ro )?miesieczn|(?:\bco|wynosi|rozliczeniow\w+:?(?: ?-)?) ?\(?(\d{1,2}) ?` + monthWord)

// BillingMonths returns the one billing period that folded text states, or 0.
func BillingMonths(folded string) int {
	if !Says("about-billing", folded) {
		return 0
	}
	folded = replace("charge-unit", folded, "")
	if m := billingCount.FindStringSubmatch(folded); m != nil && atoi(m[1]+m[2]) <= 12 {
		return atoi(m[1] + m[2])
	}
	return atoi(only("billing", folded))
}

// NamesCustomers reports whether a text says who is charged.
func NamesCustomers(text string) bool {
	folded := Fold(Unlisted(text))
	return Says("people", folded) || Says("everyone", folded) || First("customers", folded) != ""
}

var word = regexp.MustCompile(`(?:stref|rejon|obszar|wariant|kategori|klas|podgrup|typ)[a-z]{0,2} (?:nr )?(?:\d+|[ivx]+|[a-h])\b|dn ?\d+|\d+(?:,\d+)? ?(?:mm|m3/h)|[a-z][a-z-]{2,}`)

// Gist returns the stems of a label's words beyond those that any price's label
// has. Two labels with one gist name the same customers, in whatever case.
func Gist(label string) []string { return slices.Clone(gists.of(label, gist)) }

func gist(label string) []string {
	const stem = 6
	var kept []string
	for _, w := range word.FindAllString(replace("everyone", anyDay.ReplaceAllString(Fold(label), ""), "rok"), -1) {
		switch space := strings.LastIndexByte(w, ' '); {
		case w[0] < 'a' || strings.HasPrefix(w, "dn") && strings.ContainsAny(w, "0123456789"):
		case space > 0: // "strefa 2"
			w = w[:3] + w[space+1:]
		case Says("stock", w):
			continue
		default:
			w = strings.TrimRight(w[:min(len(w), stem)], "aeiouy")
		}
		kept = append(kept, w)
	}
	slices.Sort(kept)
	return slices.Compact(kept)
}
