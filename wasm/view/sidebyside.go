package view

import (
	"slices"

	"taryfy/wasm/chart"
	"taryfy/wasm/compare"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
)

// SideBySide compares two to four rows of one class at every use.
func (v *View) SideBySide(rows []*compare.Row) markup.Fragment {
	const tableEvery = 4 // of the curves' steps
	curves, query := compare.NewCurves(rows), rows[0].Query()
	labels, source := v.chartLabels(rows)
	for i, row := range rows {
		if detail := v.distinction(row, rows); detail != "" {
			labels[i] += ", " + detail
		}
	}
	label := func(row *compare.Row) string { return labels[slices.Index(rows, row)] }

	axes := chart.Axes{XTitle: v.Say("curves.use"), YTitle: v.Say("chart.yearly"), To: int64(slices.Max(curves.Uses))}
	series := make([]chart.Series, len(rows))
	for i, use := range curves.Uses {
		if i%tableEvery == 0 {
			axes.Ticks = append(axes.Ticks, chart.Point{X: int64(use), Label: count(use)})
		}
		for j := range rows {
			series[j].Label = labels[j]
			series[j].Points = append(series[j].Points, chart.Point{X: int64(use), Grosze: curves.Grosze[j][i]})
		}
	}
	var marks []chart.Point
	var sentences []string
	for _, flip := range curves.Flips {
		marks = append(marks, chart.Point{X: int64(flip.M3), Grosze: flip.Grosze})
		sentences = append(sentences, v.Say("curves.flip", "m3", count(flip.M3), "cheaper", label(flip.Cheaper), "dearer", label(flip.Dearer)))
	}
	if sentences == nil {
		sentences = []string{v.Say("curves.no_flip", "m3", count(int(axes.To)))}
	}

	var w markup.Writer
	subtitle := v.Say("curves.case", "customer", compare.Customers[query.Customer], "day", query.On.String())
	frame := chart.Frame{ID: "curves-chart", Title: v.Say("chart.curves"), Subtitle: subtitle, Description: v.Say("chart.see_table"), Source: source}
	w.Open("ul", "class", "plain")
	for _, sentence := range sentences {
		w.Element("li", sentence)
	}
	w.Close().Open("div", "class", "beside")
	v.Figure(&w, chart.Lines(frame, axes, series, marks))
	Scroller(&w, frame.Title).Open("table").Element("caption", frame.Title+". "+subtitle).
		Open("thead").Open("tr").Element("th", v.Say("curves.use"), "scope", "col")
	for _, label := range labels {
		w.Element("th", label, "scope", "col")
	}
	w.Close().Close().Open("tbody").Open("tr", "class", "total").Element("th", v.Say("curves.chosen", "m3", query.M3.String()), "scope", "row")
	for _, row := range rows {
		w.Element("td", v.Money(row.Itemise().Bill.Total))
	}
	w.Close()
	for i := 0; i < len(curves.Uses); i += tableEvery {
		w.Open("tr").Element("th", v.Digits(count(curves.Uses[i])), "scope", "row")
		for j := range rows {
			w.Element("td", v.Money(number.FromHundredths(curves.Grosze[j][i])))
		}
		w.Close()
	}
	return w.Done()
}
