package section

import (
	"cmp"
	"html/template"
	"slices"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/chart"
	"taryfy/wasm/civil"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// History is how a household's yearly bill from one utility has changed and will change.
type History struct {
	Utility string // only where the gmina has several
	Coming  []Dated
	Chart   template.HTML
	Steps   []Step
}

// Step is the yearly bill on some days.
type Step struct {
	When          *When
	Cause         Link
	About, Doubts string
	Total, Change string
	PerM3         [2]string
}

// Histories has one for each of a gmina's lines that can be priced.
func (m *Maker) Histories(lines []*figures.Line) (all []History) {
	for i, line := range lines {
		steps := line.History()
		if len(steps) == 0 {
			continue
		}
		h := History{
			Utility: markup.If(len(lines) > 1, line.Chain[len(line.Chain)-1].Utility),
			Chart:   m.historyChart("history-"+itoa(i+1), line, steps), Steps: make([]Step, len(steps)),
		}
		mixed := slices.ContainsFunc(steps, func(other figures.Step) bool { return other.Class != steps[0].Class })
		for n := range steps {
			step := &steps[n]
			if h.Steps[n] = m.step(step, mixed); n > 0 {
				h.Steps[n].Change = m.ChangeOrNone(step.Change)
				h.Coming = append(h.Coming, Dated{m.Say("page.history.coming", "day", step.Area.FirstDayText(step.From),
					"total", number.Money(step.Total), "change", h.Steps[n].Change, "causes", h.Steps[n].Cause.Text,
				) + h.Steps[n].Doubts, m.during(civil.Span{To: step.From - 1})})
			}
		}
		all = append(all, h)
	}
	return all
}

func (m *Maker) step(step *figures.Step, mixedServices bool) Step {
	row := Step{
		When: m.whenOf(step.Area, step.Span, false), Cause: Link{m.Causes(step.Causes), m.Home + view.TariffPath(step.Area.ID)},
		Doubts: step.Doubts(m.Catalogue), Total: m.Money(step.Total), Change: "–", PerM3: [2]string{"–", "–"},
	}
	if step.Area.Status != tariff.Approved {
		row.About = ", " + m.Say("flag."+string(step.Area.Status))
	}
	if mixedServices {
		row.About += "; " + m.Say("word."+step.Class.String())
	}
	for service, group := range m.Figures.Household(step.Area).Groups {
		if group != nil {
			row.PerM3[service] = m.Money(step.PerM3[service].Pays)
		}
	}
	return row
}

func (m *Maker) historyChart(id string, line *figures.Line, steps []figures.Step) template.HTML {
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
			axes.Ticks = append(axes.Ticks, chart.Point{X: day, Label: itoa(year)})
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
	var w markup.Writer
	m.Figure(&w, chart.Steps(frame, axes, drawn))
	return Trusted(w.Done())
}

// Coming is the price changes that a site's tariffs hold in store.
type Coming struct {
	Changes    []Change
	Some, None Shown // while any is still to come, and after the last
}

// Change is a coming change in one gmina.
type Change struct {
	Shown                     Shown
	Gmina                     Link
	Day, Place, About, Doubts string
	Change, Total, Before     string
}

// Coming lists the changes after the day of the build.
func (m *Maker) Coming() (coming Coming) {
	var last civil.Date
	for _, e := range m.Figures.Events() {
		if e.From <= m.Figures.Today || e.Area.Status == tariff.Archived {
			continue
		}
		change := Change{
			Shown: m.during(civil.Span{To: e.From - 1}), Gmina: Link{e.Gmina.Name, m.Home + view.GminaPath(e.Gmina.Slug)},
			Day: m.Days(e.Area.FirstDayText(e.From), ""), Place: m.Place(e.Gmina), About: m.Say("word."+e.Class.String()) + "; " + m.Causes(e.Causes),
			Doubts: e.Doubts(m.Catalogue), Change: m.ChangeOrNone(e.Change), Total: m.Money(e.Total),
		}
		if e.Change.Valid {
			change.Before = m.Say("page.changes.before", "total", number.Money(e.Before))
		}
		coming.Changes, coming.Some, last = append(coming.Changes, change), change.Shown, e.From
	}
	coming.None = m.during(civil.Span{From: last})
	return coming
}
