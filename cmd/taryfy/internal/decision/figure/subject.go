package figure

import (
	"cmp"
	"regexp"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

var tariffFor = regexp.MustCompile(`\btaryf[aey]? (?:dla|za|na|w zakresie) .{0,80}`)

// subjectOf returns the services of the tariff, as the document first names it.
func subjectOf(rows []document.Row) phrase.Service {
	const opening = 200 // rows
	var text strings.Builder
	for _, row := range rows[:min(len(rows), opening)] {
		text.WriteString(phrase.Shorten(row.Text(), longestName) + " ")
	}
	for _, name := range tariffFor.FindAllString(phrase.Fold(text.String()), -1) {
		if service := phrase.ServiceOf(name); service != 0 {
			return service
		}
	}
	return 0
}

// serveRest gives a service to the tabled amounts that have none near them: the
// tariff's only one, or else that of their symbols' first letter.
func serveRest(figures []Figure, subject phrase.Service) {
	initials := map[byte]phrase.Service{'w': phrase.Water, 's': phrase.Sewage, 'k': phrase.Sewage}
	for i := range figures {
		f := &figures[i]
		if f.InProse || f.Service != 0 && (f.Service != phrase.Both || f.Kind != phrase.Volume) {
			continue
		}
		if f.Service == 0 && subject.Single() != 0 {
			f.Service, f.ServiceAssumed = subject, true
		} else if len(f.Symbols) > 0 && f.Kind == phrase.Volume && f.key() != "" {
			f.Service, f.ServiceAssumed = cmp.Or(initials[f.key()[0]], f.Service), true
		}
	}
}
