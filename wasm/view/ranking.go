package view

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
)

// comparedParts are the parts of a yearly bill, which has no one-off fees.
var comparedParts = [...]engine.Part{engine.WaterPart, engine.SewagePart, engine.StandingPart, engine.SubsidyPart}

// Compared says which bill a comparison is of.
func (v *View) Compared(query compare.Query) string {
	return v.Say("ranking.case", "customer", compare.Customers[query.Customer], "m3", query.M3.String(), "day", query.On.String())
}

// FirstRows is how many rows of a class are shown until more are asked for.
const FirstRows = 25

// Standings is a ranking as a reader has asked to see it.
type Standings struct {
	Query    compare.Query
	Region   string         // the voivodeship to which it is cut, or ""
	Ranked   []*compare.Row // class by class, from the cheapest
	Listed   []*compare.Row // in the reader's order; only those found, after a search
	Dearest  bool           // that order begins with the dearest
	Unpriced int            // how many gminas have no prices for the day

	spreads   [compare.SewageOnly + 1]*compare.Spread
	namesakes [compare.SewageOnly + 1]rivals // of those that a finding names; set with the spread
}

// of returns a class's rows from the cheapest, and what they come to.
func (s *Standings) of(class compare.Class) ([]*compare.Row, *compare.Spread) {
	rows := ofClass(s.Ranked, class)
	if s.spreads[class] == nil {
		s.spreads[class] = new(compare.NewSpread(rows))
		s.namesakes[class] = rivalsOf(namedEnds(s.spreads[class]), rows)
	}
	return rows, s.spreads[class]
}

// NewStandings lists all of some ranked rows, in the order given.
func NewStandings(query compare.Query, rows []*compare.Row) *Standings {
	return &Standings{Query: query, Ranked: compare.Sort(rows, compare.Cheapest), Listed: rows}
}

// Ranking writes ranked rows, at most limit of each class, as charts and tables.
func (v *View) Ranking(query compare.Query, rows []*compare.Row, limit int) markup.Fragment {
	s := NewStandings(query, rows)
	return v.Overview(s) + v.Tables(s, limit)
}

// WholeRanking is Ranking for a page with no engine.
func (v *View) WholeRanking(query compare.Query, rows []*compare.Row) markup.Fragment {
	s := NewStandings(query, rows)
	return v.Overview(s) + v.WholeTables(s)
}

// Tables lists at most limit rows of each class. Those after the first class, which
// has the Overview, get their own finding and chart.
func (v *View) Tables(s *Standings, limit int) markup.Fragment { return v.tables(s, limit, false) }

// WholeTables is Tables for a page with no engine. Rows past the first are folded
// away, which spares a phone their layout.
func (v *View) WholeTables(s *Standings) markup.Fragment { return v.tables(s, FirstRows, true) }

func (v *View) tables(s *Standings, limit int, whole bool) markup.Fragment {
	var w markup.Writer
	if len(s.Listed) == 0 {
		return w.Element("p", v.Say("ranking.empty"), "class", "notice").Done()
	}
	var flags []string
	for _, listed := range compare.ByClass(s.Listed) {
		class := listed[0].Class()
		name, shown := class.String(), listed[:min(len(listed), limit)]
		w.Open("section", "class", "ranking", "data-class", name).Element("h2", v.Say("ranking."+name))
		if class != s.Ranked[0].Class() {
			w.Element("p", v.Say("ranking.apart")+" "+v.Conclusion(s, class))
			v.overview(&w, s, class)
		}
		if !whole && class == s.Listed[0].Class() && len(s.Ranked) > 1 {
			w.Open("p", "class", "scope screen-only").Text(v.Say("ranking.tick")+" ").Element("a", v.Say("ranking.tick_where"), "href", "#obok-siebie").Close()
		}
		summary := v.Say("ranking.summary", "case", v.Compared(s.Query), "count", count(len(listed)))
		flags = v.rankingTable(&w, v.Say("ranking."+name)+". "+summary, shown, !whole, flags)
		switch rest := listed[len(shown):]; {
		case len(rest) == 0:
		case whole:
			title := v.Say("ranking.rest", "count", count(len(rest)))
			flags = v.rankingTable(w.Open("details").Element("summary", title), title, rest, false, flags)
			w.Close()
		default:
			w.Open("p").Text(v.Say("ranking.cut", "shown", count(len(shown)), "all", count(len(listed)))+" ").
				Element("button", v.Say("ranking.more"), "type", "button", "id", "more-"+name, "data-set", "rows", "value", count(4*limit)).Close()
		}
		w.Close()
	}
	if flags != nil {
		w.Element("h2", v.Say("ranking.flags")).Open("dl", "class", "flags")
		for _, flag := range flags {
			w.Element("dt", v.Say("flag."+flag)).Element("dd", v.Say("flag."+flag+".means"))
		}
	}
	return w.Done()
}

// rankingTable adds the flags that it shows to those already seen. Only a live one has
// what needs the engine: boxes to tick, and links to bills.
func (v *View) rankingTable(w *markup.Writer, caption string, rows []*compare.Row, live bool, flags []string) []string {
	Scroller(w, caption).Open("table", "class", "ranks").Element("caption", caption)
	v.Heads(w, "ranking.gmina", "ranking.total", "ranking.change", "ranking.per_m3",
		"part.water", "part.sewage", "part.standing", "part.subsidy")
	w.Open("tbody")
	for _, row := range rows {
		link := v.Home + TariffPath(row.Itemise().Bill.Area.ID)
		if w.Open("tr", "data-tariff", row.Bill.Area.ID).Open("th", "scope", "row"); live {
			link += billFragment(row)
			w.Empty("input", "type", "checkbox", "name", "pick", "value", row.Key(),
				"aria-label", v.Say("ranking.pick", "gmina", row.Gmina.Name, "utility", row.Bill.Area.Utility))
		}
		w.Text(count(row.Rank)+". ").Element("a", row.Gmina.Name, "href", v.Home+GminaPath(row.Gmina.Slug)).
			Open("div", "class", "about").Element("small", v.Place(&row.Gmina)).Element("small", row.Bill.Area.Utility)
		for _, flag := range row.Flags() {
			w.Element("span", v.Say("flag."+flag), "class", "tag").Text(" ")
			if !slices.Contains(flags, flag) {
				flags = append(flags, flag)
			}
		}
		w.Close().Close().Open("td").Element("a", v.Money(row.Bill.Total), "class", "total", "href", link).Close().
			Element("td", v.ChangeOrNone(row.Change())).Element("td", v.Optional(row.PerM3(), v.Money))
		parts := row.Bill.Parts()
		for _, part := range comparedParts {
			w.Element("td", v.Optional(decimal.NullDecimal{Decimal: parts[part], Valid: !parts[part].IsZero()}, v.Amount))
		}
		w.Close()
	}
	w.Close().Close().Close()
	return flags
}

// Optional writes a value, or a dash where there is none.
func (v *View) Optional(value decimal.NullDecimal, write func(decimal.Decimal) string) string {
	if !value.Valid {
		return "–"
	}
	return write(value.Decimal)
}

// ChangeOrNone writes a change in percent, or says that nobody knows it.
func (v *View) ChangeOrNone(percent decimal.NullDecimal) string {
	if !percent.Valid {
		return v.Say("ranking.no_data")
	}
	return v.Change(percent.Decimal)
}

// billFragment opens the row's bill in its tariff's estimator.
func billFragment(row *compare.Row) string {
	link := append(make([]byte, 0, 256), "#gmina="+markup.QueryValue(row.Gmina.Slug)...) // a constant size keeps it on the stack
	for _, field := range row.Fields() {
		link = append(link, "&"+field[0]+"="+markup.QueryValue(field[1])...)
	}
	return string(link)
}
