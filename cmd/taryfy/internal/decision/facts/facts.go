// Package facts reads what a document says of its tariff as a whole: who issued
// it, where and when it applies, and the rules that its tables leave unsaid.
package facts

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/wasm/civil"
)

// Facts holds what was found. A zero field was not stated, or stated in two ways.
type Facts struct {
	Utility  string
	Gminas   []string
	TERYT    string
	Decision Decision

	Temporary bool // the regulator set the tariff itself

	Service phrase.Service // those that the document mentions

	Days       civil.Span
	TermMonths int
	MonthFirst bool // some date is written as 01/13/2025, so none can be trusted

	Tax           phrase.Tax
	StandingPer   int
	BillingMonths int
}

// opening is how many bytes of text are searched for names and the decision.
const opening = 200_000

var (
	aboutPrices  = regexp.MustCompile(`\bcen|\bstaw(?:k|ek)|\bkwot|wartosci`)
	aboutTariff  = regexp.MustCompile(`taryf|(?:wode|sciekow) obowiazujac|\bcen|\bstaw(?:k|ek)`)
	inForce      = regexp.MustCompile(`obowiaz|w zycie|okres|stosuje|poczawszy|wynos|zmian|zmieni|\b(?:ceny|cennik|stawki|taryfa) od `)
	startLine    = regexp.MustCompile(`^(?:(?:obowiazuj\w+|wazn[aey]) od|data (?:wejscia w zycie|rozpoczecia)\w*|poczatek obowiazywania)\b`)
	termLine     = regexp.MustCompile(`^(?:na|przez|czas trwania|okres obowiazywania)\b`)
	anyDate      = regexp.MustCompile(phrase.DateWording)
	entryIntoUse = regexp.MustCompile(`(` + phrase.DateWording + `)(?: ?r\.?| roku)? (?:wchodz|wejd|zaczn|zaczyna)|w zycie (?:w dniu|dnia) (` + phrase.DateWording + `)`)
	monthFirst   = regexp.MustCompile(`(?:^|\s)(?:0?[1-9]|1[0-2])/(?:1[3-9]|2\d|3[01])/20\d\d\b`)
	misreadForm  = regexp.MustCompile(`\b([Ss]p)[.,]? ?z\.? ?[0Oo][.,] ?0\.?`)
	// Only a title or the ruling counts, as any decision's reasons may mention such a tariff.
	setsTemporary = regexp.MustCompile(`(?:^|\bokreslam |^(?:\S+ )?okresl(?:ic|a sie) )(?:tymczasow[ae] taryf[ae]|taryf[ae] tymczasow[ae]) (?:dla|za|na) `)
	terytCode     = regexp.MustCompile(`(?i)\bteryt\D{0,12}(\d{6,7})\b`)
)

// Read finds the facts in a document's rows.
func Read(rows []cells.Row) Facts {
	var head strings.Builder
	var rules statements
	heading := ""
	for _, row := range rows {
		text := row.Text()
		if head.Len() < opening {
			head.WriteString(phrase.Shorten(text, opening) + lineEnd(row, text))
		}
		if len(row.Cells) == 0 || len(row.Cells) > 1 && len(phrase.Amounts(text)) > 0 {
			continue
		}
		symbols, _ := phrase.Symbols(phrase.Unlisted(text), false)
		general := len(symbols) == 0 && text == strings.Join(strings.Fields(row.Cells[0].Text), " ")
		if phrase.StartsLower(text) && heading == strings.ToUpper(heading) { // "TARYFA", then "dla zbiorowego…"
			text = heading + " " + text
		}
		heading = phrase.Shorten(row.Text(), 40)
		for _, sentence := range phrase.Sentences(text) {
			rules.read(sentence, general)
		}
	}
	text := misreadForm.ReplaceAllString(head.String(), "$1. z o.o.")
	found := Facts{
		Utility: utility(text), Gminas: gminas(text), Decision: decision(text), Service: phrase.ServiceOf(phrase.Fold(text)),
		Days: rules.days(), TermMonths: rules.term.value(), MonthFirst: monthFirst.MatchString(text),
		Temporary: rules.temporary, Tax: rules.tax.value(), StandingPer: rules.per.value(), BillingMonths: rules.billing.value(),
	}
	if m := terytCode.FindStringSubmatch(text); m != nil && len(found.Gminas) == 1 {
		found.TERYT = strings.Repeat("0", 7-len(m[1])) + m[1]
	}
	return found
}

// lineEnd joins a full line of a page to the next: a name may be wrapped.
func lineEnd(row cells.Row, text string) string {
	const fullLine = 70
	if last, _ := utf8.DecodeLastRuneInString(text); len(text) > fullLine && unicode.IsLetter(last) && row.Cells[0].Place.Page > 0 {
		return " "
	}
	return "\n"
}

// agreed is a value that counts only while all statements of it agree.
type agreed[T comparable] struct {
	first    T
	disputed bool
}

func (a *agreed[T]) add(value T) {
	var none T
	if a.first == none {
		a.first = value
	}
	a.disputed = a.disputed || value != none && value != a.first
}

func (a *agreed[T]) value() (value T) {
	if a.disputed {
		return value
	}
	return a.first
}

type statements struct {
	starts    []civil.Date
	firstSpan civil.Span
	term      agreed[int]
	tax       agreed[phrase.Tax]
	per       agreed[int]
	billing   agreed[int]
	temporary bool
}

// read takes in a sentence; a general one is not about some group or column.
func (s *statements) read(sentence string, general bool) {
	folded := phrase.Fold(sentence)
	if aboutTariff.MatchString(folded) || termLine.MatchString(folded) {
		s.term.add(phrase.TermMonths(folded))
	}
	s.temporary = s.temporary || strings.Contains(folded, "tymczasow") && setsTemporary.MatchString(folded)
	if day := startIn(sentence, folded); day != 0 {
		s.starts = append(s.starts, day)
		if days := phrase.DaysOf(folded); len(s.starts) == 1 && days.From == day && days.To != 0 && !namesPeriod(sentence) {
			s.firstSpan = days
		}
	}
	if !general {
		return
	}
	if !phrase.NamesCustomers(sentence) || phrase.Says("everyone", folded) {
		s.billing.add(phrase.BillingMonths(folded))
	}
	if !aboutPrices.MatchString(folded) && !strings.Contains(folded, "abonam") || len(phrase.Amounts(sentence)) > 0 {
		return
	}
	said := phrase.Read(sentence)
	if !slices.Contains([]string{"fee", "connection", "surcharge", "subsidy", "subsidised"}, said.Aside) {
		s.tax.add(said.Tax)
	}
	if said.Kind == phrase.Standing && !strings.Contains(folded, "niezaleznie") || said.Kind == phrase.Standing && strings.Contains(folded, "wyraz") {
		s.per.add(said.Per)
	}
}

func startIn(sentence, folded string) civil.Date {
	if !anyDate.MatchString(folded) {
		return 0
	}
	if startLine.MatchString(folded) {
		return phrase.Date(anyDate.FindString(folded))
	}
	if first := phrase.Read(sentence).Period; first.First == 1 && first.Days.To != 0 && phrase.DatesPrices(sentence) {
		return first.Days.From
	}
	if !aboutTariff.MatchString(folded) || !inForce.MatchString(folded) || !phrase.DatesPrices(sentence) {
		return 0
	}
	if m := entryIntoUse.FindStringSubmatch(folded); m != nil {
		return phrase.Date(m[1] + m[2])
	}
	return phrase.DaysOf(folded).From
}

// days returns the first day stated, if any others are its anniversaries, and
// the last day if no others are stated.
func (s *statements) days() civil.Span {
	if len(s.starts) == 0 {
		return civil.Span{}
	}
	days := civil.Span{From: s.starts[0], To: s.firstSpan.To}
	for _, day := range s.starts {
		if day < days.From || days.From.AddMonths(12*(day.Year()-days.From.Year())) != day {
			return civil.Span{}
		} else if day != days.From {
			days.To = 0
		}
	}
	return days
}

func namesPeriod(sentence string) bool { return phrase.Read(sentence).Period.First != 0 }
