package section

import (
	"cmp"
	"slices"
	"strconv"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/chart"
	"taryfy/wasm/civil"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// History shows how a gmina's yearly bill has changed and will change.
func (m *Maker) History(lines []*figures.Line) markup.Fragment {
	var w markup.Writer
	for i, line := range lines {
		steps := line.History()
		if len(steps) == 0 {
			continue
		}
		if len(lines) > 1 {
			w.Element("h3", line.Chain[len(line.Chain)-1].Utility)
		}
		for _, step := range steps[1:] {
			m.during(&w, civil.Span{To: step.From - 1}, "p", "coming").Text(m.Say("page.history.coming",
				"day", step.Area.FirstDayText(step.From), "total", number.Money(step.Total), "change", m.Optional(step.Change, m.Change),
				"causes", m.Causes(step.Causes)) + step.Doubts(m.Catalogue)).Close()
		}
		w.Open("div", "class", "beside")
		m.historyChart(&w, "history-"+strconv.Itoa(i+1), line, steps)
		m.historyTable(&w, steps)
		w.Close()
	}
	return w.Done()
}

func (m *Maker) historyChart(w *markup.Writer, id string, line *figures.Line, steps []figures.Step) {
	// One line cannot join bills for different services.
	class := steps[len(steps)-1].Class
	steps = slices.DeleteFunc(slices.Clone(steps), func(s figures.Step) bool { return s.Class != class })
	drawn := make([]chart.Step, len(steps))
	for i, step := range steps {
		// Prices that outlast their term are drawn for half a year.
		end := cmp.Or(step.To, max(step.Area.TermEnd(), step.From.AddMonths(6))) + 1
		drawn[i] = chart.Step{Point: chart.Point{X: int64(step.From), Grosze: number.Hundredths(step.Total)}, End: int64(end)}
		if step.Change.Valid {
			drawn[i].Label = m.Change(step.Change.Decimal)
		} else {
			drawn[i].Label = m.Money(step.Total)
		}
	}
	first, last := steps[0], steps[len(steps)-1]
	axes := chart.Axes{YTitle: m.Say("chart.yearly"), From: drawn[0].X, To: drawn[len(drawn)-1].End}
	for year := first.From.Year(); int64(civil.Of(year, 1, 1)) <= axes.To; year++ {
		if day := int64(civil.Of(year, 1, 1)); day >= axes.From {
			axes.Ticks = append(axes.Ticks, chart.Point{X: day, Label: strconv.Itoa(year)})
		}
	}
	_, to := figures.Dates(last.Area, last.Span)
	frame := chart.Frame{
		ID: id, Title: m.Say("page.history.chart", "gmina", line.Gmina.Name), Description: m.Say("chart.see_table"), Source: m.Source(),
		Subtitle: m.Say("page.history.case", "services", last.Class.String(), "days", m.Days(first.Area.FirstDayText(first.From), to)),
	}
	if slices.ContainsFunc(steps, func(s figures.Step) bool { return s.Area.StartAssumed }) {
		frame.Source = m.Say("page.history.assumed") + " " + frame.Source
	}
	if slices.ContainsFunc(steps, func(s figures.Step) bool { return s.To == 0 && s.Area.TermEnd() < s.From || s.To > s.Area.TermEnd() }) {
		frame.Source = m.Say("page.history.lapsed") + " " + frame.Source
	}
	m.Figure(w, chart.Steps(frame, axes, drawn))
}

func (m *Maker) historyTable(w *markup.Writer, steps []figures.Step) {
	caption := m.Say("page.history.table")
	view.Scroller(w, caption).Open("table").Element("caption", caption)
	m.Heads(w, "page.prices.days", "ranking.total", "page.history.change", "page.history.water", "page.history.sewage")
	w.Open("tbody")
	for _, step := range steps {
		from, to := figures.Dates(step.Area, step.Span)
		m.days(w.Open("tr").Open("th", "scope", "row"), from, to)
		m.now(w, step.Area, step.Span)
		w.Open("small").Element("a", m.Causes(step.Causes), "href", m.Home+view.TariffPath(step.Area.ID))
		if step.Area.Status != tariff.Approved {
			w.Text(", " + m.Say("flag."+string(step.Area.Status)))
		}
		if slices.ContainsFunc(steps, func(other figures.Step) bool { return other.Class != step.Class }) {
			w.Text("; " + m.Say("word."+step.Class.String()))
		}
		m.caveats(w.Close(), &step)
		w.Close().Element("td", m.Money(step.Total)).Element("td", m.Optional(step.Change, m.Change))
		for service, group := range m.Figures.Household(step.Area).Groups {
			w.Element("td", cmp.Or(markup.If(group == nil, "–"), m.Money(step.PerM3[service].Pays)))
		}
		w.Close()
	}
	w.Close().Close().Close()
}

// caveats says why a step's total is not certain.
func (m *Maker) caveats(w *markup.Writer, step *figures.Step) {
	if doubts := step.Doubts(m.Catalogue); doubts != "" {
		w.Element("small", doubts, "class", "doubts")
	}
}

// Coming lists the price changes that the site's tariffs hold in store.
func (m *Maker) Coming() markup.Fragment {
	events := slices.DeleteFunc(m.Figures.Events(), func(e figures.Event) bool {
		return e.From <= m.Figures.Today || e.Area.Status == tariff.Archived
	})
	var w markup.Writer
	var last civil.Date
	if len(events) > 0 {
		last = events[len(events)-1].From
		caption := m.Say("page.changes.table")
		view.Scroller(m.during(&w, civil.Span{To: last - 1}, "div", ""), caption).Open("table", "class", "changes").Element("caption", caption)
		m.Heads(&w, "page.changes.where", "page.history.change", "ranking.total")
		w.Open("tbody")
		for _, e := range events {
			m.during(&w, civil.Span{To: e.From - 1}, "tr", "").Open("th", "scope", "row").
				Element("a", e.Gmina.Name, "href", m.Home+view.GminaPath(e.Gmina.Slug)).Text(" ").Element("span", m.Days(e.Area.FirstDayText(e.From), ""), "class", "whole").
				Element("small", m.Place(e.Gmina)).Element("small", m.Say("word."+e.Class.String())+"; "+m.Causes(e.Causes))
			m.caveats(&w, e.Step)
			w.Close().Element("td", m.Optional(e.Change, m.Change)).Open("td").Text(m.Money(e.Total))
			if e.Change.Valid {
				w.Text(" ").Element("small", m.Say("page.changes.before", "total", number.Money(e.Before)))
			}
			w.Close().Close()
		}
		w.Close().Close().Close().Close()
	}
	return m.during(&w, civil.Span{From: last}, "p", "notice").Text(m.Say("page.changes.none")).Done()
}

// Gminas lists every gmina with its tariffs.
func (m *Maker) Gminas() markup.Fragment {
	var w markup.Writer
	w.Open("ul", "id", "gminas", "class", "gminas")
	for _, gmina := range m.Figures.Gminas {
		w.Open("li").Element("a", gmina.Name, "class", "name", "href", m.Home+view.GminaPath(gmina.Slug)).Element("small", m.Place(&gmina.Gmina))
		m.tariffLinks(&w, m.Figures.LinesOf(gmina))
		w.Close()
	}
	return w.Done()
}

// Tariffs lists a gmina's tariffs.
func (m *Maker) Tariffs(lines []*figures.Line) markup.Fragment {
	var w markup.Writer
	m.tariffLinks(&w, lines)
	return w.Done()
}

func (m *Maker) tariffLinks(w *markup.Writer, lines []*figures.Line) {
	for _, line := range lines {
		for _, area := range slices.Backward(line.Chain) {
			w.Open("p").Element("a", m.Say("page.tariff.link", "from", area.FirstDayText(area.Start)), "href", m.Home+view.TariffPath(area.ID)).Text(" ")
			if area.Status != tariff.Approved {
				w.Element("span", m.Say("flag."+string(area.Status)), "class", "tag")
			} else if handover := area.Handover(); handover != 0 {
				m.during(w, civil.Span{From: handover}, "span", "tag").Text(m.Say("page.tariff.replaced")).Close()
			}
			w.Element("small", area.Utility).Close()
		}
	}
}
