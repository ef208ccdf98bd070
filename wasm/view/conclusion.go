package view

import (
	"slices"
	"strings"

	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
)

// mostNamed is how many gminas that tie for an end of the ranking a finding names.
const mostNamed = 2

// ofClass returns the part of some sorted rows that is of a class.
func ofClass(rows []*compare.Row, class compare.Class) []*compare.Row {
	for _, part := range compare.ByClass(rows) {
		if part[0].Class() == class {
			return part
		}
	}
	return nil
}

// MainConclusion is the finding of the first class, or says that there is none.
func (v *View) MainConclusion(s *Standings) string {
	if len(s.Ranked) == 0 {
		return v.Say("conclusion.none", "day", s.Query.On.String())
	}
	return v.Conclusion(s, s.Ranked[0].Class())
}

// Conclusion says in one sentence who is dearest and cheapest, by how much, for whom, on
// what day and among how many.
func (v *View) Conclusion(s *Standings, class compare.Class) string {
	rows, spread := s.of(class)
	query := s.Query
	among := v.Say("conclusion.gminas", "gminas", count(spread.Gminas))
	if spread.Gminas < len(rows) {
		among = v.Say("conclusion.tariffs", "tariffs", count(len(rows)), "gminas", count(spread.Gminas))
	}
	use := v.Say("conclusion.use", "m3", query.M3.String())
	if query.Persons > 0 {
		use += " " + v.Say("conclusion.persons", "persons", count(query.Persons))
	}
	key := "conclusion.spread"
	switch {
	case len(rows) == 1:
		key = "conclusion.one"
	case len(spread.Cheapest) == len(rows):
		key = "conclusion.level"
	case len(rows) == 2:
		key = "conclusion.two"
	}
	namesakes := s.namesakes[class]
	return v.Say(key, "day", query.On.String(), "among", among+v.inRegion(s), "use", use,
		"customer", compare.Customers[query.Customer], "services", v.Say("conclusion."+class.String()),
		"dearest", v.end("dearest", spread.Dearest, len(rows), namesakes), "cheapest", v.end("cheapest", spread.Cheapest, len(rows), namesakes),
		"difference", v.Money(spread.Most.Sub(spread.Least))+markup.If(spread.Percent.Valid, " ("+v.Digits(number.Format(spread.Percent.Decimal, 1))+"%)"))
}

// namedEnds returns the rows that a finding names.
func namedEnds(spread *compare.Spread) []*compare.Row {
	return slices.Concat(spread.Dearest[:min(len(spread.Dearest), mostNamed)], spread.Cheapest[:min(len(spread.Cheapest), mostNamed)])
}

func (v *View) inRegion(s *Standings) string {
	return markup.If(s.Region != "", " ("+v.Say("gmina.voivodeship", "name", s.Region)+")")
}

// end names those at one end of a ranking, with what they pay. A sentence gets quoted
// without its footnotes, so a price that is only assumed says so here.
func (v *View) end(side string, tied []*compare.Row, all int, among rivals) string {
	var names []string
	lapsed := false
	for i, row := range tied {
		if lapsed = lapsed || row.Lapsed(); i < mostNamed {
			names = append(names, v.fullName(row, among))
		}
	}
	if rest := len(tied) - mostNamed; rest > 0 {
		names = []string{strings.Join(names, ", "), v.Say("conclusion.others", "count", count(rest))}
	}
	text := strings.Join(names, " "+v.Say("conclusion.and")+" ")
	total := v.Say("conclusion.total"+markup.If(lapsed, "_lapsed"), "total", number.Money(tied[0].Itemise().Bill.Total))
	if len(tied) == 1 && v.detail(tied[0], among) != "" { // one pair of brackets, not two
		text = strings.TrimSuffix(text, ")") + "; " + total + ")"
	} else {
		text += " (" + total + ")"
	}
	if len(tied) == all || all == 2 {
		return text
	}
	return v.Say("conclusion."+side+markup.If(len(tied) > 1, "_tied"), "who", text)
}

// rivals are the rows from which some others must be told apart.
type rivals struct {
	namesakes []*compare.Row
	many      bool // the ranking is long
}

func rivalsOf(some, all []*compare.Row) rivals {
	var names []string
	for _, row := range some {
		if !row.Unique() {
			names = append(names, row.Gmina.Name)
		}
	}
	r := rivals{many: len(all) > mostBars}
	for i := 0; names != nil && i < len(all); i++ {
		if row := all[i]; !row.Unique() && slices.Contains(names, row.Gmina.Name) {
			r.namesakes = append(r.namesakes, row)
		}
	}
	return r
}

// fullName tells a row from all others. In a long ranking any name may be shared
// with a gmina that is not in it, so the powiat is given anyway.
func (v *View) fullName(row *compare.Row, among rivals) string {
	if detail := v.detail(row, among); detail != "" {
		return row.Gmina.Name + " (" + detail + ")"
	}
	return row.Gmina.Name
}

func (v *View) detail(row *compare.Row, among rivals) string {
	detail := v.distinction(row, among.namesakes)
	if detail == "" && among.many && row.Gmina.Powiat != "" {
		return v.Say("gmina.powiat", "name", row.Gmina.Powiat)
	}
	return detail
}

// distinction is what must follow a row's name where other rows bear it too.
func (v *View) distinction(row *compare.Row, rows []*compare.Row) string {
	var wholePlace, powiat, utility bool
	for _, other := range rows {
		switch {
		case other.Gmina.Name != row.Gmina.Name || other == row:
		case other.Gmina.Slug == row.Gmina.Slug:
			utility = true
		case other.Gmina.Powiat == row.Gmina.Powiat || row.Gmina.Powiat == "":
			wholePlace = true
		default:
			powiat = true
		}
	}
	var place string
	if wholePlace {
		place = v.Place(&row.Gmina)
	} else if powiat {
		place = v.Say("gmina.powiat", "name", row.Gmina.Powiat)
	}
	if utility {
		return join(place, row.Itemise().Bill.Area.Utility)
	}
	return place
}

// saidElsewhere are the flags that the finding itself tells of, or that only the table needs.
var saidElsewhere = []string{engine.NoteLapsed, engine.NoteRemark, compare.ChangeFromLapsed}

// Caveats returns what must be said with a finding: what it covers, and what
// qualifies the figures of those that it names.
func (v *View) Caveats(s *Standings, class compare.Class) (scope string, doubts []string) {
	const leastForMedian = 5
	rows, spread := s.of(class)
	scope = v.Say("conclusion.basis")
	if len(rows) >= leastForMedian {
		scope += " " + v.Say("conclusion.median", "total", number.Money(spread.Median))
	}
	if spread.Lapsed > 0 {
		scope += " " + v.Say("conclusion.lapsed", "count", count(spread.Lapsed))
	}
	if s.Unpriced > 0 && class == s.Ranked[0].Class() {
		scope += " " + v.Say("conclusion.unpriced", "count", count(s.Unpriced))
	}
	var flags, names []string
	named := namedEnds(spread)
	for i, row := range named {
		for _, flag := range row.Flags() {
			if slices.Index(named, row) < i || slices.Contains(saidElsewhere, flag) {
				continue
			}
			if !slices.Contains(flags, flag) {
				flags, names = append(flags, flag), append(names, "")
			}
			at := slices.Index(flags, flag)
			names[at] = join(names[at], v.fullName(row, s.namesakes[class]))
		}
	}
	for i, flag := range flags {
		doubts = append(doubts, names[i]+": "+v.Say("mark."+flag)+".")
	}
	return scope, doubts
}
