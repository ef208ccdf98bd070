package view

import (
	"slices"

	"taryfy/wasm/chart"
	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

// mostBars keeps a ranking's chart to about a desktop's screen.
const mostBars = 20

// Overview is what follows the MainConclusion: its caveats and its chart.
func (v *View) Overview(s *Standings) markup.Fragment {
	var w markup.Writer
	if len(s.Ranked) > 0 {
		v.overview(&w, s, s.Ranked[0].Class())
	}
	return w.Done()
}

func (v *View) overview(w *markup.Writer, s *Standings, class compare.Class) {
	scope, doubts := v.Caveats(s, class)
	w.Element("p", scope, "class", "scope")
	if doubts != nil {
		w.Open("ul", "class", "notes")
		for _, doubt := range doubts {
			w.Element("li", doubt)
		}
		w.Close()
	}
	v.rankingChart(w, s, class)
}

// charted picks the places in a ranking that its chart shows: all of a short one, and
// both ends of a long one. Those that a search found take the room of the ends.
func charted(rows, found []*compare.Row) (places []int) {
	if len(found) == len(rows) || len(found) > mostBars/2 {
		found = nil
	}
	ends := (mostBars - len(found)) / 2
	for i, row := range rows {
		if len(rows) <= mostBars || i < ends || i >= len(rows)-ends || slices.Contains(found, row) {
			places = append(places, i)
		}
	}
	return places
}

// rankingChart draws twice, as no one layout suits both a phone and a newspaper.
// The style shows one; the wide one is saved.
func (v *View) rankingChart(w *markup.Writer, s *Standings, class compare.Class) {
	rows := ofClass(s.Ranked, class)
	places := charted(rows, ofClass(s.Listed, class))
	if s.Dearest {
		slices.Reverse(places)
	}
	drawn := make([]*compare.Row, len(places))
	for i, place := range places {
		drawn[i] = rows[place].Itemise()
	}
	frame := chart.Frame{
		ID: "ranking-chart-" + class.String(), Title: v.Say("chart.ranking_"+class.String()) + v.inRegion(s),
		Subtitle: v.Compared(s.Query), Description: v.Say("chart.see_table"), Wide: true,
	}
	if len(drawn) < len(rows) {
		frame.Subtitle += ". " + v.Say("chart.ends", "all", count(len(rows)))
	}
	var keys chart.Keys
	labels, source := v.chartLabels(drawn)
	bars, among := make([]chart.Bar, len(drawn)), rivalsOf(drawn, rows)
	for i, row := range drawn {
		parts := row.Bill.Parts()
		bars[i] = stacked(&parts)
		bars[i].Label, bars[i].Detail, bars[i].Value = count(row.Rank)+". "+labels[i], v.detail(row, among), v.Money(row.Bill.Total)
		if skipped := max(places[i]-places[max(i-1, 0)], places[max(i-1, 0)]-places[i]) - 1; skipped > 0 {
			bars[i].Above = v.Say("chart.skipped", "count", count(skipped))
		}
		for _, part := range comparedParts {
			if !parts[part].IsZero() {
				keys[part] = v.Say("part." + part.String())
			}
		}
	}
	frame.Source = source
	wide := chart.Bars(frame, keys, bars)
	frame.ID, frame.Wide = frame.ID+"-narrow", false
	v.Figure(w, wide+chart.Bars(frame, keys, bars))
}

// chartMarks carry the flags that touch an amount into a chart, which may be seen on its own.
var chartMarks = [...][2]string{
	{engine.NoteStartAssumed, "*"}, {engine.NoteLapsed, "°"}, {engine.NoteArchived, "^"}, {compare.NoMatch, "~"}, {compare.Choice, "+"},
	{compare.Seasonal, "§"}, {compare.PersonsAssumed, "#"}, {engine.NoteTemporary, "‡"}, {string(tariff.Draft), "?"},
}

// chartLabels names rows with their marks, and returns the chart's last lines, which explain them.
func (v *View) chartLabels(rows []*compare.Row) (labels []string, source string) {
	var used [len(chartMarks)]bool
	for _, row := range rows {
		label, flags := row.Gmina.Name, row.Flags()
		for i, mark := range chartMarks {
			if slices.Contains(flags, mark[0]) {
				label, used[i] = label+mark[1], true
			}
		}
		labels = append(labels, label)
	}
	for i, mark := range chartMarks {
		if used[i] {
			source += mark[1] + "\u00a0" + v.Say("mark."+mark[0]) + "\n"
		}
	}
	return labels, source + v.Source()
}
