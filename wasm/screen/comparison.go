package screen

import (
	"maps"
	"slices"
	"strings"

	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
	"taryfy/wasm/wire"
)

// An event does only so much work, so that the page never freezes. It is counted in
// estimates; reading an entry, or having the engine price one, takes much longer.
const workPerEvent, slowWork = 1000, 20

// comparison is the ranking page. It keeps its rows between events: sorting and
// filtering need no new prices, and another use needs no new rates.
type comparison struct {
	view    *view.View
	data    []string
	entries []*compare.Entry // read from data when first priced
	names   []string         // by entry, as a search matches them
	query   compare.Query
	rows    []*compare.Row // by entry, as far as priced; nil where there are no prices
	room    []compare.Row  // what rows point to
	current int            // how many rows are for the query's use
	changed int            // how many rows know their change on the year
}

func newComparison(v *view.View, data string) *comparison {
	lines := strings.FieldsFunc(data, func(r rune) bool { return r == '\n' })
	return &comparison{view: v, data: lines, room: make([]compare.Row, len(lines))}
}

func (c *comparison) update(event Event) Reply {
	f := newForm(c.view, event)
	if other, exclusive := map[string]string{"m3": "persons", "persons": "m3"}[f.changed]; exclusive {
		f.clear(other)
	}
	reader := engine.FieldReader{Fields: f.Values}
	query := compare.ReadQuery(&reader, f.today)
	order, region := reader.Choice("sort", compare.Orders), reader.Choice("voivodeship", tariff.Voivodeships)
	limit := max(view.FirstRows, reader.Count("rows", 1, 1_000_000))
	if reader.Problems == nil && !c.priceSome(query, order == compare.ByChange) {
		return Reply{Pending: true}
	}
	f.refuse("problems", reader.Problems)
	f.Parts["summary"], f.Parts["overview"], f.Parts["ranking"], f.Parts["side-by-side"] = "", "", "", ""
	if reader.Problems == nil {
		standings := c.standings(order, region, reader.Text("q"))
		f.putText("summary", f.MainConclusion(standings))
		f.put("overview", f.Overview(standings))
		f.put("ranking", f.Tables(standings, limit))
		f.put("side-by-side", c.sideBySide(f, reader.List("pick")))
	}
	f.Address = f.only("m3", "persons", "on", "customer", "voivodeship", "sort", "q", "pick", "rows")
	f.Link = maps.Clone(f.Address)
	f.Link["on"] = query.On.String()
	return f.Reply
}

// priceSome does one batch of work and reports whether that was the last.
func (c *comparison) priceSome(query compare.Query, withChange bool) bool {
	switch was := &c.query; {
	case query.On != was.On || query.Today != was.Today || query.Customer != was.Customer:
		c.query, c.rows, c.current, c.changed = query, c.rows[:0], 0, 0
	case query.Persons != was.Persons || !query.M3.Equal(was.M3):
		c.query, c.current = query, 0
	}
	for work := 0; work < workPerEvent; work++ {
		var row *compare.Row
		switch next := len(c.rows); {
		case c.current < next:
			if row = c.rows[c.current]; row != nil {
				row.SetUse(query.M3, query.Persons)
			}
			c.current++
		case next < len(c.entries):
			row = c.entries[next].EstimateOver(&c.room[next], &query)
			c.rows, c.current = append(c.rows, row), next+1
		case next < len(c.data):
			c.read(c.data[next])
			work += slowWork
		case withChange && c.changed < len(c.rows):
			if row = c.rows[c.changed]; row != nil {
				row.Change()
			}
			c.changed++
		default:
			return true
		}
		if row != nil && row.Bill != nil {
			work += slowWork
		}
	}
	return false
}

func (c *comparison) read(line string) {
	entry, err := wire.ReadEntry(line)
	if err != nil {
		panic(err) // the page reports a failed engine; a partial ranking would mislead
	}
	c.entries, c.names = append(c.entries, entry), append(c.names, searchable(entry.Gmina.Name))
	if len(c.entries) == len(c.data) {
		compare.MarkUnique(c.entries)
	}
}

// standings ranks within the region. A search only hides rows, so they keep their places.
func (c *comparison) standings(order, region, search string) *view.Standings {
	s := &view.Standings{Query: c.query, Region: region, Dearest: order == compare.Dearest}
	search = strings.TrimPrefix(searchable(search), "gmina ")
	named, found := make([]*compare.Row, 0, len(c.rows)), make([]*compare.Row, 0, len(c.rows))
	for i, row := range c.rows {
		if region != "" && c.entries[i].Gmina.Voivodeship() != region {
			continue
		}
		if i == 0 || c.entries[i].Gmina.Slug != c.entries[i-1].Gmina.Slug { // a gmina's entries stand together
			s.Unpriced++
		}
		if row == nil {
			continue
		}
		if len(named) == 0 || row.Gmina.Slug != named[len(named)-1].Gmina.Slug {
			s.Unpriced--
		}
		if named = append(named, row); strings.Contains(c.names[i], search) {
			found = append(found, row)
		}
	}
	s.Ranked = compare.Rank(named, compare.Cheapest)
	if s.Listed = s.Ranked; search != "" || order != "" && order != compare.Cheapest {
		s.Listed = compare.Sort(found, order)
	}
	return s
}

var accented = []rune("ąćęłńóśźż-")

// searchable drops case, accents and hyphens.
func searchable(text string) string {
	return strings.Map(func(r rune) rune {
		if at := slices.Index(accented, r); at >= 0 {
			return rune("acelnoszz "[at])
		}
		return r
	}, strings.ToLower(text))
}

func (c *comparison) sideBySide(f *form, keys []string) markup.Fragment {
	var w markup.Writer
	// A key from an old link has no box to untick, so it must not take up a place.
	keys = slices.DeleteFunc(keys, func(key string) bool {
		return !slices.ContainsFunc(c.entries, func(entry *compare.Entry) bool { return entry.Key() == key })
	})
	if len(keys) > compare.MostSideBySide {
		keys = keys[:compare.MostSideBySide]
		w.Element("p", f.Say("curves.too_many"), "class", "notice")
	}
	f.Values["pick"] = strings.Join(keys, ",")
	var rows []*compare.Row
	for i, entry := range c.entries {
		if len(keys) == 0 || !slices.Contains(keys, entry.Key()) {
			continue
		}
		w.Open("label", "class", "choice chip").Empty("input", "type", "checkbox", "name", "pick", "value", entry.Key()).Text(entry.Gmina.Name).Close()
		switch row := c.rows[i]; {
		case row == nil:
			w.Element("p", f.Say("curves.no_prices", "gmina", entry.Gmina.Name), "class", "notice")
		case rows != nil && row.Class() != rows[0].Class():
			w.Element("p", f.Say("curves.other_class", "gmina", entry.Gmina.Name), "class", "notice")
		default:
			rows = append(rows, row)
		}
	}
	if len(rows) < 2 {
		return w.Element("p", f.Say("curves.how")).Done()
	}
	return w.Fragment(f.SideBySide(rows)).Done()
}
