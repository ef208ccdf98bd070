package figure

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// scope is what the text above says about the amounts below it.
type scope struct {
	standing phrase.Meaning // from titles that already had amounts under them
	fresh    phrase.Meaning // from titles since the last amounts
	passing  phrase.Meaning // from a sentence just above

	paragraphs, passingAt, namedAt, usedAt int // a count, and its values when those were last set

	who       Who
	whoIsNew  bool // no amounts have followed it yet
	whoTitled bool // it was named on a line with no amounts
	whoLeads  bool // groups are divided by service, not services by group

	lists    []string // the styles of the open lists, outermost first
	depth    int      // of the current line in them; zero if it is no entry
	whoDepth int      // of the entry that named who

	strayed            bool // a sentence since the last amounts named another service than theirs
	kindFollowsService bool // the title of standing charges is a subtitle of one service

	headings string              // the text since the last amounts
	columns  [4][]phrase.Meaning // what the last such text that named columns said
}

func (s *scope) meaning() phrase.Meaning { return s.fresh.Or(s.passing).Or(s.standing) }

var (
	numberedTitle = regexp.MustCompile(`(?i)^(?:tabela|tab\.|zestawienie|za[łl][ąa]cznik|\d+(?:\.\d+)*\.? |(?-i:[IVX]+\.? ))`)
	letteredTitle = regexp.MustCompile(`^[a-z]\) [^.,;]{1,60}$`)
	saysNew       = regexp.MustCompile(`\bnow(?:a|e|ej|ych)\b|zatwierdzon|aktualn|obowiazujac`)
	namesPrices   = regexp.MustCompile(`^cen[ay]\b`)
	footnote      = regexp.MustCompile(`(?i)^(?:[-–•·*¹²³⁴]|uwaga|[a-z]\) )`)
	documentTitle = regexp.MustCompile(`^(?:taryf|zalacznik|decyzj)`)
	wholeTerm     = regexp.MustCompile(`cal\w+ okres|wszystkich (?:trzech )?(?:okres|lat)|kazdym (?:roku|okresie)`)
	salutation    = regexp.MustCompile(`informac|informuj|szanown|drodzy|ogloszen|komunikat|zawiadom|^gmina\b`)
)

func isTitle(text string) bool {
	const longest, longestWithStop = 220, 140
	switch {
	case strings.HasSuffix(text, ":"), letteredTitle.MatchString(text):
		return true
	case footnote.MatchString(text), len(text) > longest, strings.HasSuffix(text, ","), strings.HasSuffix(text, ";"):
		return false
	case strings.HasSuffix(text, ".") && !strings.HasSuffix(text, "r."):
		return len(text) <= longestWithStop && (numberedTitle.MatchString(text) || phrase.IsItem(text))
	}
	return true
}

// read takes in a paragraph that has no amounts.
func (s *scope) read(text string) {
	const longestHeadings = 1000
	s.headings += " " + text
	s.headings = s.headings[max(0, len(s.headings)-longestHeadings):]
	s.age()
	sentences := phrase.Sentences(text)
	last := sentences[len(sentences)-1]
	if numberedTitle.MatchString(text) && len(text) <= 2*shortLabel {
		last = text
	}
	said := phrase.Read(last)
	if !phrase.DatesPrices(last) || said.Period != (phrase.Period{}) && len(phrase.Periods(last)) > 1 {
		said.Period = phrase.Period{}
	}
	if isTitle(text) {
		said.Service = cmp.Or(said.Service, phrase.ServiceOf(phrase.Fold(text)))
		s.readTitle(last, said)
		return
	}
	s.strayed = s.strayed || phrase.ServiceOf(phrase.Fold(text))&^s.standing.Service != 0
	if len(text) > shortLabel {
		s.who, s.standing.Aside, s.fresh.Aside = Who{}, 0, 0
	}
	if said.Aside == 0 && (said.Priced || said.Period != phrase.Period{}) {
		s.passing, s.passingAt = phrase.Meaning{Service: said.Service.Single(), Tax: said.Tax, Period: said.Period}, s.paragraphs
	}
}

// age forgets what was said too many paragraphs ago.
func (s *scope) age() {
	const sentenceReach, groupReach, titleReach = 2, 6, 15
	s.paragraphs++
	if s.paragraphs-s.passingAt >= sentenceReach {
		s.passing = phrase.Meaning{}
	}
	if s.paragraphs-max(s.namedAt, s.usedAt) >= groupReach {
		s.who, s.whoIsNew = Who{}, false
	}
	if s.paragraphs-s.usedAt == titleReach {
		s.standing = phrase.Meaning{}
	}
}

func (s *scope) readTitle(text string, said phrase.Meaning) {
	folded := phrase.Fold(phrase.Unlisted(text))
	switch {
	case said.Service == phrase.Both && documentTitle.MatchString(folded):
		said.Service = 0 // it may head every page
	case strings.HasPrefix(folded, "i ") && said.Service != 0 && !numberedTitle.MatchString(text), strings.HasPrefix(folded, "i zbiorowego"):
		said.Service |= s.fresh.Service // the second line of a title
	}
	numbered := numberedTitle.MatchString(text)
	newSubject := said.Priced && (said.Tax == 0 || numbered) || said.Kind != 0 || numbered && said.Service == 0 || saysNew.MatchString(folded) && said.Period.First == 0
	for _, earlier := range []*phrase.Meaning{&s.fresh, &s.standing} {
		// Subsidies and old prices have subtitles; other asides end at the next service.
		lasting := earlier.Aside == phrase.Subsidy || earlier.Aside == phrase.Previous && said.Period == phrase.Period{}
		// "Ceny netto" is a subtitle only where it turns from the other side of VAT.
		restated := earlier == &s.standing && said.Tax != 0 && said.Tax == earlier.Tax && namesPrices.MatchString(folded)
		if newSubject || restated || !lasting && earlier.Aside != 0 && (said.Service != 0 || said.Period != phrase.Period{}) {
			earlier.Kind, earlier.Per, earlier.Aside = 0, 0, 0
		}
		if wholeTerm.MatchString(folded) {
			earlier.Period = phrase.Period{}
		}
	}
	if !said.Priced && said.Aside != phrase.Subsidy && said.Aside != phrase.Previous && said.Service == 0 {
		said.Aside, said.Per = 0, 0
	}
	if said.Service != 0 && !said.Priced && s.standing.Kind == phrase.Standing && s.kindFollowsService {
		s.standing.Kind, s.standing.Per = 0, 0
	}
	if said.Kind == phrase.Standing {
		s.kindFollowsService = s.meaning().Service.Single() != 0 && (s.fresh.Service != 0 || !numbered)
	}
	if said.Kind != 0 && !s.whoTitled { // the customers of the last line do not head a new list
		s.who = Who{}
	}
	s.fresh = said.Or(s.fresh)
	s.readCustomers(text, folded, said.Service)
}

// readCustomers takes in whom a title concerns.
func (s *scope) readCustomers(text, folded string, service phrase.Service) {
	who := whoIn(phrase.Unlisted(text))
	switch {
	case len(who.Symbols) > 0, !who.Everyone() && len(text) <= shortLabel && !salutation.MatchString(folded):
		if s.whoIsNew && len(who.Symbols) == 0 {
			who.Symbols = s.who.Symbols
		}
		s.name(who)
	case phrase.NamesEveryone(text):
		s.who = Who{}
	case service != 0 && s.whoIsNew:
		s.whoLeads = true
	case service != 0 && !s.whoLeads:
		s.who = Who{}
	}
}

func (s *scope) name(who Who) {
	s.who, s.whoIsNew, s.namedAt, s.whoDepth = who, true, s.paragraphs, s.depth
	s.whoTitled = true
}

// follow lets the customers of a line with amounts hold for the lines under it.
func (s *scope) follow(who Who) {
	if who.key() != s.who.key() {
		s.whoDepth, s.whoTitled = s.depth, false
	}
	s.who = who
}

// enter takes in a line's bullet or number. Customers named in a list's entry
// hold for its sublists, but not for the next entry.
func (s *scope) enter(style string) {
	const deepest = 8
	if s.depth = 0; style == "" {
		return
	}
	outer := slices.Index(s.lists, style)
	if outer < 0 {
		outer = min(len(s.lists), deepest)
	}
	s.lists, s.depth = append(s.lists[:outer], style), outer+1
	// Bullets of one shape often stand for two levels.
	if s.depth < s.whoDepth || s.depth == s.whoDepth && (strings.ContainsAny(style, "0a") || !s.whoIsNew && s.who.Symbols == nil && !s.whoTitled) {
		s.who, s.whoIsNew, s.whoDepth = Who{}, false, 0
	}
}

// use marks the titles as having had their amounts. They hold until others come.
func (s *scope) use() {
	s.standing, s.usedAt = s.meaning(), s.paragraphs
	s.fresh, s.passing, s.headings, s.whoIsNew, s.strayed = phrase.Meaning{}, phrase.Meaning{}, "", false, false
}
