package figure

import (
	"cmp"
	"regexp"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// table is what a later run of rows may take over from an earlier one.
type table struct {
	tiers   []document.Row
	kinds   []cellKind
	openers map[int]string
	lastRow []string
	service phrase.Service // of its last amount
}

// fits reports whether rows with no headings have their amounts in t's columns.
func (t table) fits(kinds []cellKind) bool {
	if len(kinds) != len(t.kinds) || firstValueColumn(kinds) < 0 {
		return false
	}
	for c, kind := range kinds {
		if kind == money && t.kinds[c] < bare {
			return false
		}
	}
	return kinds[firstValueColumn(t.kinds)] >= bare || kinds[len(kinds)-1] >= bare
}

// readTable reads a run of rows with amounts, and the rows that lead up to it.
func (s *scanner) readTable(above, body []document.Row) {
	if len(above) > 0 {
		dropSpareTabs(body, len(above[len(above)-1].Cells))
	}
	align(body, nil)
	kinds := columnKinds(body)
	var from, to int
	if firstValue := firstValueColumn(kinds); firstValue >= 0 {
		from, to = s.findHead(above, firstValue, len(kinds))
	}
	for _, row := range slices.Concat(above[:from], above[to:]) {
		s.readText(row)
	}
	if len(body) == 0 || s.full() {
		return
	}
	tiers, carried := above[from:to], table{}
	subtitled := len(tiers) == 0 || to < len(above) // titles stand nearer than the headings
	if len(tiers) == 0 {
		align(body, s.last.lastRow)
		if kinds = columnKinds(body); s.last.fits(kinds) {
			tiers, kinds = s.last.tiers, s.last.kinds
		}
	}
	sameCells := func(a, b document.Row) bool { return slices.Equal(a.Cells, b.Cells) }
	if slices.EqualFunc(tiers, s.last.tiers, sameCells) && len(kinds) == len(s.last.lastRow) && s.scope.fresh.Service == 0 && !s.scope.whoIsNew {
		carried = s.last // over a page break or a subtitle
	}
	columns := s.readHead(tiers, kinds)
	joinMonthColumns(body, columns)
	if !slices.ContainsFunc(columns, func(c column) bool { return c.prices }) {
		for _, row := range slices.Concat(above[from:to], body) {
			s.readText(row)
		}
		return
	}
	s.last, s.groups.open = table{tiers: tiers, kinds: kinds, lastRow: body[len(body)-1].Cells}, false
	s.readPanes(body, columns, subtitled, carried)
}

// readPanes reads each of the tables that stand side by side in a body.
func (s *scanner) readPanes(body []document.Row, columns []column, subtitled bool, carried table) {
	var to int
	for from := 0; from < len(columns); from = to {
		to = from + paneWidth(columns[from:])
		pane := slices.Clone(body)
		for i := range pane {
			pane[i].Cells = pane[i].Cells[from:to]
		}
		ofTable := ofWholeTable(columns[from:to])
		if subtitled {
			ofTable = s.scope.fresh.Or(ofTable)
		}
		s.readPane(pane, columns[from:to], ofTable, carried)
		carried = table{}
	}
}

var unitHeading = regexp.MustCompile(`(?i)^(?:jednost|j\. ?m)`)

// paneWidth returns the width of the first of tables that stand side by side. The
// next begins where a heading of labels comes again.
func paneWidth(columns []column) int {
	prices := slices.IndexFunc(columns, func(col column) bool { return col.prices })
	for c := prices + 1; prices > 0 && c < len(columns); c++ {
		again := func(col column) bool { return col.heading != "" && col.heading == columns[c].heading }
		if !columns[c].prices && !unitHeading.MatchString(columns[c].heading) && slices.ContainsFunc(columns[:prices], again) {
			return c
		}
	}
	return len(columns)
}

func (s *scanner) readPane(body []document.Row, columns []column, ofTable phrase.Meaning, carried table) {
	openers := s.fillMerged(body, columns, carried)
	s.markItemColumns(body, columns)
	body = slices.DeleteFunc(body, func(row document.Row) bool { return s.takeBilling(row, columns) })
	var figures []Figure
	for _, row := range body {
		if len(s.figures)+len(figures) <= MaxFigures {
			figures = append(figures, s.readRow(row, columns)...)
		}
	}
	if len(figures) == 0 {
		return
	}
	if corner := columns[0]; !corner.prices && !romanNumeral.MatchString(corner.heading) { // a table of one group may name it there
		for i := range figures {
			figures[i].Who = figures[i].or(Who{Symbols: corner.Symbols})
		}
	}
	doubtWholeNumbers(figures)
	shareGroups(figures)
	markSubsidised(figures)
	countOn(figures)
	s.settle(figures, ofTable, carried.service)
	s.last.openers, s.last.service = openers, figures[len(figures)-1].Service
}

// ofWholeTable returns what the headings over the labels say, as in "groups of
// water customers".
func ofWholeTable(columns []column) (said phrase.Meaning) {
	for _, col := range columns {
		if col.prices {
			break
		} else if col.numeric {
			continue
		}
		service := cmp.Or(col.Service, col.fallback).Single()
		said = said.Or(phrase.Meaning{Service: service, Kind: col.Kind, Tax: col.Tax, Period: col.Period, Aside: col.Aside, Priced: col.Priced})
	}
	return said
}
