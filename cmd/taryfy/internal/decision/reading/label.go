package reading

import (
	"regexp"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// label is a heading, a row's label, a title or a clause, as read.
type label struct {
	phrase.Meaning

	text    string
	symbols []phrase.Symbol
	name    string         // who is charged, in words
	detail  string         // wording that may tell two prices of one group apart
	hint    phrase.Service // what its description of customers mentions
}

const (
	longestName  = 80  // longer wording is a description
	longestLabel = 600 // the rest decides nothing, and takes time
)

var (
	groupWithin     = regexp.MustCompile(`(?i)[ (](?:dla )?(?:grup[aęyi]e?|gr\.) | dla `)
	itemWithin      = regexp.MustCompile(`(?i)(?:^|[ :(\[–-])(?:(?:cena|stawka|op[łl]ata|abonament)(?:$|[ :])|z[łl] ?/)|(?:^|[:–-] ?)(?:woda|ścieki)(?:$|:| [(\[])`)
	whoWithin       = regexp.MustCompile(`(?i)^.*?(?: [–—-] |, | dla )`)
	numberedService = regexp.MustCompile(`^((?i:woda|ścieki)) ([IVX]{1,4}|\d\d?)$`)
	startsRoman     = regexp.MustCompile(`^[IVX]`)
)

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// readLabel reads a text under a column's topic, or under none.
func readLabel(text, topic string) label {
	l := label{text: phrase.Shorten(oneLine(text), longestLabel)}
	rest := l.cutSymbols(topic == "group")
	who, item := "", rest
	isItem := phrase.Says("item", phrase.Fold(rest))
	if described := topic == "description" || l.symbols != nil; !isItem && phrase.Gist(rest) != nil || described && !phrase.Read(rest).Priced {
		who, item = rest, ""
		if at := itemWithin.FindStringIndex(rest); at != nil && len(rest)-at[0] < longestName && topic != "description" {
			who, item = rest[:at[0]], rest[at[0]:]
		}
	}
	l.Meaning = phrase.Read(strings.TrimLeft(item, " :–-"))
	switch {
	case phrase.Gist(item) == nil:
	case who == "" && phrase.NamesCustomers(item) && l.Aside == "":
		if l.name = strings.TrimPrefix(item, whoWithin.FindString(item)); !phrase.NamesCustomers(l.name) {
			l.name = strings.Trim(whoWithin.FindString(item), " ,–—-")
		}
	default:
		l.detail = item
	}
	if who != "" {
		l.describe(who, topic)
	}
	return l
}

// cutSymbols takes the label's groups, and returns its other words.
func (l *label) cutSymbols(lone bool) (rest string) {
	for _, text := range []string{l.text, phrase.Unlisted(l.text)} {
		if l.symbols, rest = phrase.Symbols(text, lone); l.symbols != nil {
			if startsRoman.MatchString(text) && phrase.Read(text).Period.First != 0 { // I-XII
				l.symbols, rest = nil, text
			}
			return rest
		}
	}
	if m := numberedService.FindStringSubmatch(rest); m != nil {
		l.symbols, _ = phrase.Symbols(m[2], true)
		return m[1]
	}
	if at := groupWithin.FindStringIndex(rest); at != nil && at[0] < longestName {
		var after string
		if l.symbols, after = phrase.Symbols(strings.TrimPrefix(rest[at[0]+1:], "dla "), false); l.symbols != nil {
			return rest[:at[0]] + " " + after
		}
	}
	return rest
}

// describe takes in the words that say who is charged. A description of customers
// mentions meters, subsidies and the other service without meaning this amount.
func (l *label) describe(who, topic string) {
	said := phrase.Read(who)
	if phrase.Gist(who) != nil || phrase.NamesCustomers(who) {
		l.name = strings.Trim(who, " .,;:–—-")
	}
	switch {
	case len(who) > longestName || topic == "description":
		l.hint, said = said.Service, phrase.Meaning{}
	case l.name != "" && (l.symbols != nil || phrase.NamesCustomers(who) && said.Aside != "example" && said.Aside != "subsidised"):
		l.hint, said = said.Service, phrase.Meaning{Tax: said.Tax, Period: said.Period}
	case l.name != "" && (topic == "group" || len(phrase.TraitsOf(who).Metering) > 0):
		l.hint, said.Service = said.Service, 0
	}
	l.Meaning = l.Or(said)
}

// parts returns what each of a cell's several amounts takes from a label that
// lists as many things, or nil.
func parts(text string, count int) []string {
	if count < 2 {
		return nil
	}
	var found []string
	for line := range strings.Lines(strings.ReplaceAll(text, " - ", "\n- ")) {
		if found == nil || !phrase.StartsLower(line) || phrase.Read(line).Priced && !strings.HasPrefix(line, "(") && phrase.Says("item", phrase.Fold(line)) {
			found = append(found, "")
		}
		found[len(found)-1] += line
	}
	if len(found) != count || !strings.Contains(text, "\n") && !phrase.Read(found[count-1]).Priced {
		return nil
	}
	return found
}
