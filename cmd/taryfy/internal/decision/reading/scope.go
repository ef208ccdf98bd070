package reading

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// title is a label that governs the amounts below it.
type title struct {
	label

	style   string // of its list number
	age     int    // paragraphs since
	used    bool   // amounts have stood under it
	inTable bool
	entry   bool // it is a line with amounts, and governs only its sub-points
}

// scope holds the titles in force, the outermost first.
type scope struct {
	titles []title
	// strayed says that running text has named another service than the titles do.
	strayed bool
}

const (
	longestTitle = 220
	// reach is how many paragraphs may part a title from its first amount.
	reach = 3
)

// rivals reports whether two titles say different things of one kind, or are points
// of one list. Either way the later one ends the earlier.
func rivals(a, b title) bool {
	isBullet := !strings.ContainsAny(a.style, "0aI")
	return a.style != "" && a.style == b.style && (!isBullet || a.entry == b.entry) ||
		conflict(a.Service.Single(), b.Service.Single()) || a.used && conflict(a.Kind, b.Kind) ||
		a.Kind == phrase.Standing && b.Kind == 0 && phrase.Says("price-word", phrase.Fold(b.text)) && a.used && !b.inTable ||
		conflict(a.Period, b.Period) ||
		(a.symbols != nil || a.name != "") && (b.symbols != nil || b.name != "") && !b.entry
}

func (s *scope) push(t title) {
	if last := len(s.titles) - 1; last >= 0 && s.titles[last].used && s.titles[last].Aside != "" && !t.entry {
		s.titles = s.titles[:last]
	}
	ends := func(old title) bool {
		// A line with amounts speaks for itself, and ends only its own list's points.
		return rivals(old, t) && (!t.entry || old.style == t.style)
	}
	if at := slices.IndexFunc(s.titles, func(old title) bool { return old.used && ends(old) }); at >= 0 {
		fresh := slices.DeleteFunc(slices.Clone(s.titles[at:]), func(old title) bool { return old.used })
		s.titles = append(s.titles[:at], fresh...)
	}
	listed := false
	s.titles = slices.DeleteFunc(s.titles, func(old title) bool {
		listed = listed || !old.used && old.symbols != nil && !t.inTable
		return !old.used && ends(old)
	})
	if listed && t.symbols != nil { // a list of groups, not a title
		t.label = label{symbols: []phrase.Symbol{}}
	}
	const deepest = 12
	s.titles = append(s.titles[max(0, len(s.titles)-deepest):], t)
	s.strayed = s.strayed && t.Service.Single() == 0
}

// paragraph takes in running text with no amounts.
func (s *scope) paragraph(text string) {
	for i := range s.titles {
		t := &s.titles[i]
		if t.age++; t.age > reach && !t.used {
			if !t.Priced {
				t.Period = phrase.Period{}
			}
			t.label = label{text: t.text, Meaning: phrase.Meaning{Service: t.Service, Tax: t.Tax, Period: t.Period, Priced: t.Priced && t.Period != phrase.Period{}}}
		}
	}
	sentences := phrase.Sentences(text)
	last := sentences[len(sentences)-1]
	isEntry := phrase.StartsLower(phrase.Unlisted(text)) && strings.ContainsAny(text[len(text)-1:], ",;.") || text[0] == '*' && text[len(text)-1] != ':'
	switch {
	case strings.HasSuffix(text, ":") && len(text) > longestTitle:
		s.title(last, phrase.ListStyle(text), false)
	case len(text) <= longestTitle && !isEntry && (len(sentences) == 1 || !strings.HasSuffix(text, ".") || isCaption(text)):
		s.title(text, phrase.ListStyle(text), false)
	default:
		named, inForce := phrase.ServiceOf(phrase.Fold(phrase.Shorten(text, longestLabel))), s.meaning().Service.Single()
		s.strayed = s.strayed || inForce != 0 && named&^inForce != 0
	}
}

func isCaption(text string) bool {
	return phrase.Says("caption", phrase.Fold(phrase.Shorten(text, longestName)))
}

// title takes in a title, or a table's row that stands for one.
func (s *scope) title(text, style string, inTable bool) {
	l := readLabel(text, "")
	if !inTable && l.symbols == nil {
		// Few words of a free title are known, so the others name nobody.
		l.Meaning, l.detail = phrase.Read(l.text), ""
		if strings.HasSuffix(text, ".") && !isCaption(text) && !strings.Contains(style, "0") && !phrase.Says("item", phrase.Fold(phrase.Unlisted(text))) { // a remark, not a title
			named := l.Service
			l.Meaning = phrase.Meaning{Service: named, Tax: l.Tax, Period: l.Period}
			s.strayed = s.strayed || named == phrase.Both && s.meaning().Service != 0
		}
		if len(l.name) > longestName || !phrase.NamesCustomers(l.name) || strings.HasSuffix(text, ".") {
			l.name = ""
		}
	}
	if !phrase.DatesPrices(l.text) {
		l.Period = phrase.Period{}
	}
	if isCaption(text) {
		style = "table 0"
	}
	l.Service = l.Service.Single()
	if style != "" || l.Meaning != (phrase.Meaning{}) || l.symbols != nil || l.name != "" {
		s.push(title{label: l, style: style, inTable: inTable})
	}
}

// leaveTable ends the titles that stood within a table.
func (s *scope) leaveTable() {
	s.titles = slices.DeleteFunc(s.titles, func(t title) bool { return t.inTable && t.used })
}

func (s *scope) meaning() (m phrase.Meaning) {
	for _, t := range s.titles {
		m = t.Or(m)
	}
	return m
}

// use returns the titles in force, the nearest first, and what those say that
// have governed nothing yet.
func (s *scope) use() (labels []label, fresh phrase.Meaning) {
	for i, t := range slices.Backward(s.titles) {
		if !t.used && t.age < reach {
			fresh = fresh.Or(t.Meaning)
		}
		s.titles[i].used = true
		labels = append(labels, t.label)
	}
	return labels, fresh
}
