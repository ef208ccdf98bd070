package section

import (
	"cmp"
	"html/template"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

var itoa = strconv.Itoa

// Shown is the attributes of an element that is shown only on some days.
type Shown = template.HTMLAttr

// Dated is a text that is shown only on some days.
type Dated struct {
	Text  string
	Shown Shown
}

func (m *Maker) during(days civil.Span) Shown {
	attributes := make([]byte, 0, 64)
	if days.From != 0 {
		attributes = append(append(append(attributes, ` data-from="`...), days.From.String()...), '"')
	}
	if days.To != 0 {
		attributes = append(append(append(attributes, ` data-to="`...), days.To.String()...), '"')
	}
	if !days.Contains(m.Figures.Today) {
		attributes = append(attributes, ` hidden="hidden"`...)
	}
	return Shown(attributes[min(1, len(attributes)):]) //nolint:gosec // only dates
}

// When is a run of days as the heading of a row.
type When struct {
	Parts      []string // each is kept on one line
	Now, Still Shown    // of the marks on the current row, within the term and past it; "" if it never is
	Remark     string
}

type whenKey struct {
	area     tariff.InGmina
	span     civil.Span
	from, to string
	period   int
	marked   bool
	remark   string
}

func assumed(day string) bool { return strings.HasSuffix(day, tariff.Approximate) }

// when words a run of days. With a period, one whose ends are assumed goes by that
// period's number, so that the page need say only once that its dates are not certain.
func (m *Maker) when(key whenKey) *When {
	if known := m.whens[key]; known != nil {
		return known
	}
	w := &When{Remark: key.remark}
	numbered := key.period > 0 && key.area.StartAssumed && (assumed(key.from) || assumed(key.to))
	if numbered {
		w.Parts = append(w.Parts, m.periods(key.area, key.period, key.span.To))
	}
	if !numbered || !assumed(key.from) {
		w.Parts = append(w.Parts, m.Say("page.days.from", "day", key.from))
	}
	if key.to != "" && (!numbered || !assumed(key.to)) {
		w.Parts = append(w.Parts, m.Say("page.days.to", "day", key.to))
	}
	if days, end := key.span, key.area.TermEnd(); key.marked && key.area.Status != tariff.Archived {
		if days.To == 0 || days.To > end {
			w.Still, days.To = m.during(civil.Span{From: max(days.From, end+1), To: days.To}), end
		}
		w.Now = m.during(days)
	}
	if m.whens == nil {
		m.whens = map[whenKey]*When{}
	}
	m.whens[key] = w
	return w
}

// periods names a period, or several from it to the one that holds a day.
func (m *Maker) periods(area tariff.InGmina, first int, until civil.Date) string {
	if last := area.PeriodOn(cmp.Or(until, area.TermEnd())); last > first {
		return m.Say("page.periods.several", "first", itoa(first), "last", itoa(last))
	}
	return m.Say("page.periods.one", "period", itoa(first))
}

// whenOf heads a row of bills. Unless numbered, it has its dates even if they are assumed.
func (m *Maker) whenOf(area tariff.InGmina, days civil.Span, numbered bool) *When {
	key := whenKey{area: area, span: days, marked: true}
	if key.from, key.to = figures.Dates(area, days); numbered {
		key.period = area.PeriodOn(days.From)
	}
	return m.when(key)
}

// Term says from when to when a tariff was approved.
func (m *Maker) Term(area tariff.InGmina) string {
	return m.Days(area.FirstDayText(area.Start), area.LastDayText(area.LastDay()))
}

// Period is one of a tariff's price periods.
type Period struct {
	Number int
	Option string // its name in a list
	Days   string // only where the tables go by numbers
}

// Periods lists those that took effect.
func (m *Maker) Periods(t *tariff.Tariff) (periods []Period) {
	area := figures.Longest(t)
	for n := 1; n <= len(t.Periods) && t.PeriodStart(n) <= area.LastDay(); n++ {
		start, end := t.PeriodStart(n), min(t.PeriodStart(n+1)-1, area.LastDay())
		period := Period{Number: n, Option: m.Say("page.estimator.period", "period", itoa(n), "from", start.String())}
		if t.StartAssumed {
			period.Option = m.Say("page.periods.years", "period", itoa(n), "years", Years(start, end))
			period.Days = m.Days(area.FirstDayText(start), markup.If(end == area.LastDay(), area.LastDayText(end)))
		}
		periods = append(periods, period)
	}
	return periods
}

// Years writes the years in which a run of days lies.
func Years(from, to civil.Date) string {
	return itoa(from.Year()) + markup.If(to.Year() > from.Year(), "–"+itoa(to.Year()))
}
