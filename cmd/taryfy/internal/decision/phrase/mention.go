package phrase

import (
	"regexp"
	"strings"
)

// Mention is an amount with the words that lead up to it and those that follow
// and belong to it.
type Mention struct {
	Amount

	Lead, Units, Tail string
}

var (
	taxAtEnd = regexp.MustCompile(`(?i)[ (]*(?:netto|brutto)[ :–=-]*$`)
	// As in "4,50 zł za m³ wody, 8,20 zł za m³ ścieków": a separator must end it.
	tailAhead    = regexp.MustCompile(`(?i)^( \(?(?:dla |w |od |za |po |wody|ściek[óo]w|dostarcz|odprowadz|odebran|pobran|dopłat|opłaty|abonamentu|\(?grup)[^,;]*)(?:[,;] | i | oraz | a |[,;]?\x00)`)
	bracketAhead = regexp.MustCompile(`^ \([^()]{3,60}\)`)
	tailAtComma  = regexp.MustCompile(`^[^,;]*[,;] `)
	conjunction  = regexp.MustCompile(` (?:i|oraz|a) `)
)

// Mentions cuts a sentence at its amounts.
func Mentions(text string) []Mention {
	var mentions []Mention
	amounts, from := Amounts(text), 0
	taxLeads := len(amounts) > 0 && taxAtEnd.MatchString(text[:amounts[0].Start])
	for i, amount := range amounts {
		gap := text[amount.End:] + "\x00"
		if i+1 < len(amounts) {
			gap = text[amount.End:amounts[i+1].Start]
			// In "netto 3,73 zł brutto 4,02" the second word belongs to the second amount.
			if word := taxAtEnd.FindString(gap); word != "" && (taxLeads || taxOf(Fold(gap[:len(gap)-len(word)])) != 0 || strings.Contains(word, "(")) {
				gap = gap[:len(gap)-len(word)]
			}
		}
		units := unitsAhead.FindString(gap)
		if strings.HasPrefix(gap[len(units):], " VAT =") {
			units += " VAT"
		}
		tail := tailOf(gap[len(units):])
		mentions = append(mentions, Mention{amount, text[from:amount.Start], units, tail})
		from = amount.End + len(units) + len(tail)
	}
	return mentions
}

func tailOf(gap string) string {
	if note := bracketAhead.FindString(gap); note != "" && Read(strings.Trim(note, " ()")).Period != (Period{}) {
		return note
	}
	m := tailAhead.FindStringSubmatch(gap)
	if m == nil {
		return ""
	}
	if tailAtComma.MatchString(gap) || strings.HasSuffix(gap, "\x00") {
		return m[1]
	}
	return conjunction.Split(m[1], 2)[0]
}

var moneyUnit = regexp.MustCompile(`(?i)z[łl]|pln|netto|brutto`)

// IsMoney reports whether the units show that the amount is one of money.
func (m Mention) IsMoney() bool { return moneyUnit.MatchString(m.Units) }
