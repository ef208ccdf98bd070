package figure

import (
	"cmp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// longestName, in bytes, bounds what is gathered about one group.
const longestName = 1500

// groupLists gathers descriptions. Each service may number its groups from 1, so
// they are kept in lists, and a list as a whole belongs to a service.
type groupLists struct {
	descriptions []Description
	services     []phrase.Service // of each list, as its title says
	keys         map[string]bool  // in the current list
	heading      []string         // of the table that is being read
	open         bool             // the row above was a description
}

// description reads a row that begins with a group's symbol.
func (s *scanner) description(row document.Row) (d Description, found bool) {
	for c, cell := range row.Cells {
		var topic phrase.Topic
		if len(row.Cells) == len(s.groups.heading) {
			topic = s.topic(s.groups.heading[c])
		}
		symbols, rest := phrase.Symbols(phrase.Unlisted(cell), topic == phrase.Groups)
		switch {
		case cell == "", c > 0 && cell == row.Cells[c-1], d.Symbols == nil && symbols == nil && !letters.MatchString(cell):
			continue
		case topic == phrase.BillingPeriods:
			rest = "okres rozliczeniowy " + cell
			if phrase.IsWhole(cell) {
				rest += " mies."
			}
		case d.Symbols == nil && symbols == nil:
			return d, false
		case d.Symbols == nil:
			d.Symbols = symbols
		default:
			d.Aliases = append(d.Aliases, symbols...)
		}
		if strings.LastIndexByte(rest, '(') == 0 && strings.HasSuffix(rest, ")") {
			rest = strings.Trim(rest, "()")
		}
		d.Name = strings.Trim(d.Name+", "+rest, ", ")
	}
	return d, d.Symbols != nil
}

func (s *scanner) topic(heading string) phrase.Topic {
	if len(s.label(heading, 0).Symbols) > 0 {
		return 0
	}
	return phrase.TopicOf(heading)
}

// readText takes in a row that is no part of a table of prices.
func (s *scanner) readText(row document.Row) {
	text, lists := row.Text(), &s.groups
	s.scope.enter(phrase.ListStyle(text))
	if s.full() || s.readProse(row.Line, text) {
		lists.open = false
		return
	}
	d, found := s.description(row)
	switch {
	case found:
		s.describe(d)
	case lists.open && s.continuesDescription(text):
		last := &lists.descriptions[len(lists.descriptions)-1]
		last.Name = strings.TrimSpace(last.Name + " " + text)
	default:
		if len(row.Texts()) > 1 {
			lists.heading = row.Cells
		}
		lists.open = false
		sibling := s.scope.whoTitled && !s.scope.whoIsNew && s.scope.who.Name != "" && len(row.Cells) > 1 && len(row.Cells) == len(s.last.lastRow)
		s.scope.read(text)
		// In a table whose subtitles name customers, so does one in unfamiliar words.
		if texts := row.Texts(); sibling && len(texts) <= 2 && len(text) <= shortLabel {
			if l := s.label(texts[len(texts)-1], 0); l.Name != "" && l.fallback == 0 {
				s.scope.name(l.Who)
			}
		}
	}
}

func (s *scanner) continuesDescription(text string) bool {
	name := s.groups.descriptions[len(s.groups.descriptions)-1].Name
	if name == "" {
		return !phrase.IsItem(text) && phrase.NamesCustomers(text)
	}
	return len(name) < longestName && phrase.StartsLower(text) && !phrase.IsItem(text) && phrase.Unlisted(text) == text
}

func (s *scanner) describe(d Description) {
	lists := &s.groups
	repeated := len(d.Symbols) == 1 && lists.keys[d.key()]
	// A group on its own is the title of the prices below; one in a list is not.
	if s.scope.name(Who{Symbols: d.Symbols}); lists.open && !repeated && d.Name != "" {
		s.scope.who = Who{}
	}
	if said := phrase.Read(d.Name); phrase.IsItem(d.Name) && !phrase.NamesCustomers(d.Name) || said.Period != (phrase.Period{}) && len(d.Name) < shortLabel {
		s.scope.fresh, lists.open = said.Or(s.scope.fresh), false
		return
	}
	if titled := s.scope.fresh.Service; titled != 0 || repeated || lists.keys == nil {
		lists.services, lists.keys = append(lists.services, titled.Single()), map[string]bool{}
		s.scope.standing.Service, s.scope.fresh.Service = cmp.Or(titled, s.scope.standing.Service), 0
	}
	d.list = len(lists.services) - 1
	lists.keys[d.key()], lists.open = true, true
	lists.descriptions = append(lists.descriptions, d)
}

// finish gives each description the service of its symbol, of its list's title,
// or else the only one that the list's descriptions name.
func (g *groupLists) finish() []Description {
	named := make([]phrase.Service, len(g.services))
	for _, d := range g.descriptions {
		named[d.list] |= phrase.ServiceOf(phrase.Fold(d.Name)).Single()
	}
	for i := range g.descriptions {
		d := &g.descriptions[i]
		for _, symbol := range slices.Concat(d.Symbols[:1], d.Aliases) {
			d.Service = cmp.Or(d.Service, symbol.Service())
		}
		d.Service = cmp.Or(d.Service, g.services[d.list], named[d.list].Single())
	}
	return g.descriptions
}
