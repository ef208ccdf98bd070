package figure

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// tornAmount is money that phrase.Amounts refuses, such as "4, 50 zł".
var tornAmount = regexp.MustCompile(`\d[\dOolI]*(?: ?[.,] ?[\dOolI]+)? ?z[łl](?:$|[^\pL])`)

// readProse reads a paragraph if it has amounts, and reports whether it had.
func (s *scanner) readProse(line int, text string) bool {
	if len(phrase.Amounts(text)) == 0 && !tornAmount.MatchString(text) {
		return false
	}
	for _, sentence := range phrase.Sentences(text) {
		if s.full() {
			break
		}
		figures := mentioned(sentence)
		if at := tornAmount.FindStringIndex(sentence); at != nil && len(figures) == 0 {
			lead := readLead(sentence[:at[0]])
			lead.Priced = true
			figures = []Figure{{Meaning: lead.Meaning, Who: lead.Who, Label: lead.item, Unreadable: sentence[at[0]:], obscure: lead.Service == 0}}
		}
		if s.speaksOfPrices(sentence, figures) {
			s.readSentence(line, sentence, figures)
			s.listTorn(line, sentence)
		} else {
			s.scope.read(sentence)
		}
	}
	return true
}

// listTorn keeps the torn amounts of a sentence that also has whole ones.
func (s *scanner) listTorn(line int, sentence string) {
	whole := phrase.Amounts(sentence)
	for _, at := range tornAmount.FindAllStringIndex(sentence, min(len(whole), 8)*2) {
		if !slices.ContainsFunc(whole, func(a phrase.Amount) bool { return a.Start < at[1] && at[0] < a.End }) {
			s.figures = append(s.figures, Figure{Label: strings.TrimSpace(sentence[:at[0]]), Unreadable: strings.TrimSpace(sentence[at[0]:at[1]]), Line: line, InProse: true, Passage: s.passage - 1})
		}
	}
}

// readWhole applies what only the sentence as a whole says of its amounts.
func readWhole(sentence string, figures []Figure) {
	var whole phrase.Meaning
	if topic := phrase.Read(sentence).Aside; len(figures) == 1 && slices.Contains([]phrase.Aside{phrase.Fee, phrase.Indicator, phrase.PerPerson, phrase.Surcharge}, topic) {
		whole.Aside = topic
	} else if phrase.IsExample(sentence) {
		whole.Aside = phrase.Example
	}
	if m := dateAtEnd.FindString(sentence); m != "" && !slices.ContainsFunc(figures, func(f Figure) bool { return f.Period != phrase.Period{} }) {
		whole.Period = phrase.Read(m).Period
	}
	services := phrase.ServicesOf(sentence)
	if pairUp(figures); !respectively.MatchString(sentence) || len(figures) != 2 || paired(figures) {
		services = [2]phrase.Service{}
	}
	for i := range figures {
		f := &figures[i]
		f.Aside, f.Period = cmp.Or(whole.Aside, f.Aside), cmp.Or(f.Period, whole.Period)
		if f.Service == phrase.Both && services[0] != 0 {
			f.Service = services[i]
		}
	}
}

// speaksOfPrices reports whether a sentence's numbers are money: by its own
// words, or as an entry in a list of prices.
func (s *scanner) speaksOfPrices(sentence string, figures []Figure) bool {
	return slices.ContainsFunc(figures, func(f Figure) bool { return f.Priced || f.Kind != 0 || len(f.Symbols) > 0 }) || endsInAmounts.MatchString(sentence) ||
		len(figures) > 0 && s.scope.meaning().Priced && len(sentence) <= shortLabel && !figures[0].obscure
}

func (s *scanner) readSentence(line int, sentence string, figures []Figure) {
	if words := inTurn.FindString(sentence); words != "" && len(figures) > 1 {
		if series := mentioned(strings.Replace(sentence, words, "", 1)); countPeriods(series) {
			figures = series
		}
	}
	tabular := s.spreadOverColumns(figures) && !strings.HasSuffix(sentence, ".")
	for i := range figures {
		figures[i].Line, figures[i].InProse, figures[i].Spaced = line, !tabular, tabular
	}
	readWhole(sentence, figures)
	if phrase.NamesEveryone(sentence) {
		s.scope.who = Who{}
	}
	s.serveList(figures)
	if len(figures) <= 2 && figures[0].Kind == phrase.Standing && eachService.MatchString(sentence) {
		figures = forEachService(figures)
	}
	// Lines that each name a period are a series, and the line after it is no part of it.
	own := figures[len(figures)-1].Period
	series := own != phrase.Period{} && own != cmp.Or(s.linePeriod, own) || figures[0].Period != phrase.Period{} && figures[0].Period != own
	s.linePeriod = own
	s.settle(figures, phrase.Meaning{}, 0)
	// What a line says of its group, service and period holds for the lines under it.
	if last := figures[len(figures)-1]; last.Aside == 0 {
		s.scope.standing.Service, s.scope.standing.Period = last.Service, last.Period
		if series {
			s.scope.standing.Period = phrase.Period{}
		}
		s.scope.standing.Kind = cmp.Or(figures[0].Kind, s.scope.standing.Kind)
		if len(last.Symbols) > 0 || !phrase.IsItem(sentence) && last.Service != 0 && len(sentence) < 2*shortLabel && figures[0].key() == last.key() {
			s.scope.follow(last.Who)
		}
	}
}

var (
	endsInAmounts = regexp.MustCompile(`\d,\d\d \d+,\d\d$`)
	inTurn        = regexp.MustCompile(`(?i)kolejn\pL+ (?:\pL+ )?(?:lat|okres)|poszczególnych (?:lat|okres)|(?:\bI|1\.?|pierwszym)(?: ?[,/] ?| i )(?:II|2\.?|drugim)(?:(?: ?[,/] ?| i | oraz )(?:III|3\.?|trzecim))? (?:rok|okres)`)
	eachService   = regexp.MustCompile(`(?i)ka[żz]d\pL+ (?:z )?us[łl]ug`)
	respectively  = regexp.MustCompile(`(?i)odpowiednio`)
	dateAtEnd     = regexp.MustCompile(`[–—(-] ?od (?:dnia )?\d[^,;]{6,40}[,;]?$`)
)

// paired reports whether the first two figures are one price, net and gross.
func paired(figures []Figure) bool { return figures[0].Tax|figures[1].Tax == phrase.Net|phrase.Gross }

// countPeriods gives a year to each amount of a series, as in "4,00, 4,10 and 4,20
// in turn". It reports false if the series are not all of one length.
func countPeriods(figures []Figure) bool {
	const longest = 3
	length, nth := 0, 0
	for i := range figures {
		f := &figures[i]
		if f.Period != (phrase.Period{}) {
			return false
		}
		nth++
		ends := i+1 == len(figures) || figures[i+1].Label != f.Label
		f.Period = phrase.Period{First: 12*nth - 11, Last: 12 * nth}
		if ends {
			if length = cmp.Or(length, nth); nth != length || nth < 2 || nth > longest {
				return false
			}
			nth = 0
		}
	}
	return true
}

// serveList takes a standing charge that names no service, in the line after the
// lines of water and of sewage, to be for both.
func (s *scanner) serveList(figures []Figure) {
	if f := figures[0]; f.Kind != phrase.Standing || f.Service != 0 || s.scope.fresh.Service != 0 {
		return
	}
	var services phrase.Service
	line := figures[0].Line
	for _, above := range slices.Backward(s.figures) {
		if above.Kind != phrase.Volume || above.key() != figures[0].key() || line-above.Line > 2 {
			break
		}
		services, line = services|above.Service, above.Line
	}
	for i := range figures {
		if services == phrase.Both && figures[i].Kind == phrase.Standing {
			figures[i].Service = cmp.Or(figures[i].Service, services)
		}
	}
}

func forEachService(figures []Figure) (each []Figure) {
	for _, service := range []phrase.Service{phrase.Water, phrase.Sewage} {
		for _, f := range figures {
			f.Service = service
			each = append(each, f)
		}
	}
	return each
}
