package reading

import (
	"cmp"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/facts"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// What a tariff file may hold.
const (
	MaxGroups  = 500
	MaxPeriods = 40
)

var services = map[phrase.Service]Service{phrase.Water: Water, phrase.Sewage: Sewage}

// settler turns figures into a reading.
type settler struct {
	*Reading

	stated facts.Facts
	term   term
	basis  phrase.Tax // of the amounts that are marked neither net nor gross
}

// Of reads a document. Past a limit it stops, and TooLarge says so.
func Of(doc *cells.Document) *Reading {
	r := walk(doc)
	if len(r.figures) > MaxAmounts {
		return &Reading{Unread: doc.Unread, Amounts: make([]Amount, len(r.figures))}
	}
	s := settler{Reading: &Reading{Unread: doc.Unread}, stated: facts.Read(doc.Rows)}
	settleTaxes(r.figures)
	for _, f := range r.figures {
		settleKind(f)
	}
	figures := settleServices(r.figures, r.descriptions, s.stated)
	countFollowing(figures)
	billed := s.billed(figures)
	if s.term = termOf(billed, s.stated); s.term.count() <= MaxPeriods {
		s.settleBasis(billed)
		for _, service := range []phrase.Service{phrase.Water, phrase.Sewage} {
			own := slices.DeleteFunc(slices.Clone(billed), func(f *figure) bool { return f.Service != service })
			s.addGroups(service, groupsOf(own, r.descriptions, service))
			s.addUnpriced(service, r.descriptions, doc)
		}
		s.addOthers(figures)
	}
	s.Periods, s.PeriodDoubts = s.term.lengths(), s.term.doubts
	s.addFacts()
	s.confirmByGross()
	s.Review()
	return s.Reading
}

// TooLarge returns an error if the reading is past a limit.
func (r *Reading) TooLarge() error {
	counts := map[Service]int{}
	for _, g := range r.Groups {
		counts[g.Service]++
	}
	switch {
	case len(r.Amounts) > MaxAmounts:
		return diag.Say("reading.too-many-amounts", "max-amounts", MaxAmounts)
	case max(counts[Water], counts[Sewage]) > MaxGroups || len(r.Periods) > MaxPeriods:
		return diag.Say("reading.too-many-groups-or-periods", "max-groups", MaxGroups, "max-periods", MaxPeriods)
	}
	return nil
}

// billed returns the figures that are some group's prices, and gives the others their reasons.
func (s *settler) billed(figures []*figure) []*figure {
	isBilled := func(f *figure) bool {
		return f.amount.Used() && f.Service != 0 && f.Kind != 0 && (f.Aside == "" || f.Aside == "extra-meter" && f.Kind == phrase.Standing)
	}
	for _, f := range figures {
		if f.Kind == phrase.Volume && f.Aside == "" && f.value.GreaterThan(neverM3) {
			if f.value.Exponent() < 0 {
				f.Kind = 0
			} else { // its comma is lost
				f.amount.Value = ""
				f.unreadable()
			}
		}
	}
	rough := termOf(slices.DeleteFunc(slices.Clone(figures), func(f *figure) bool { return !isBilled(f) }), s.stated)
	return slices.DeleteFunc(slices.Clone(figures), func(f *figure) bool {
		if isBilled(f) && rough.ended(f.Period) {
			f.Aside = "previous"
		}
		if !isBilled(f) {
			f.leaveOut(reasonFor(f))
		}
		return !f.amount.Used()
	})
}

// settleBasis decides what the amounts are that no word calls net or gross.
func (s *settler) settleBasis(billed []*figure) {
	has := func(tax phrase.Tax) bool {
		return slices.ContainsFunc(billed, func(f *figure) bool { return f.Tax == tax && f.hasValue() })
	}
	if s.basis = s.stated.Tax; s.basis == 0 {
		if s.basis = phrase.Net; has(phrase.Gross) && !has(phrase.Net) {
			s.basis = phrase.Gross
		}
		if has(0) {
			s.TaxDoubts = []diag.Text{diag.Say("reading.basis-unknown")}
		}
	}
	for _, f := range billed {
		f.Tax = cmp.Or(f.Tax, s.basis)
	}
}

func (s *settler) addFacts() {
	d := s.stated.Decision
	s.Facts = Facts{Utility: s.stated.Utility, Gminas: s.stated.Gminas, TERYT: s.stated.TERYT, Authority: d.Authority, Number: d.Number, OddNumber: d.OddNumber}
	s.Facts.Temporary = s.stated.Temporary
	if d.Date != 0 {
		s.Facts.Date = d.Date.String()
	}
	if s.term.start != 0 && !s.term.dayless && !s.stated.MonthFirst {
		s.Facts.Starts = s.term.start.String()
	}
	if s.stated.MonthFirst {
		s.PeriodDoubts = append(s.PeriodDoubts, diag.Say("reading.dates-month-first"))
	}
	for _, g := range s.Groups {
		if g.Gminas != nil && !slices.Contains(s.Facts.Gminas, g.Gminas[0]) {
			s.Facts.Gminas, s.Facts.TERYT = append(s.Facts.Gminas, g.Gminas[0]), ""
		}
	}
}
