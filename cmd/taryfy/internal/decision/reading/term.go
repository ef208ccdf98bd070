package reading

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/facts"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/civil"
)

// months is a stretch of the term, counted from 0; to is excluded, and 0 if open.
type months struct{ from, to int }

// term is a tariff's start and its price periods.
type term struct {
	start   civil.Date
	dayless bool  // only the start's month is stated
	bounds  []int // the month that begins each period, then the end; nil if unknown
	doubts  []diag.Text
	stretch map[phrase.Period]months
}

// termOf puts every period that the figures name on one scale of months.
func termOf(figures []*figure, stated facts.Facts) term {
	rows := map[phrase.Period]int{}
	for _, f := range slices.Backward(figures) {
		rows[f.Period] = f.amount.Row
	}
	delete(rows, phrase.Period{})
	delete(rows, phrase.Period{Whole: true})
	periods := slices.SortedFunc(maps.Keys(rows), func(a, b phrase.Period) int {
		return cmp.Or(rows[a]-rows[b], a.First-b.First, a.Last-b.Last, int(a.Days.From-b.Days.From), int(a.Days.To-b.Days.To), a.Year-b.Year)
	})
	firstYear, allDated, counted := math.MaxInt, true, false
	for _, p := range periods {
		firstYear = min(firstYear, cmp.Or(p.Year, firstYear))
		allDated, counted = allDated && (p.Days.From != 0 || p.First == 0), counted || p.Year == 0
	}
	t := term{start: startOf(periods, stated.Days.From, allDated), stretch: map[phrase.Period]months{}}
	for _, p := range periods {
		switch {
		case p.First != 0 && !allDated:
			t.stretch[p] = months{p.First - 1, p.Last}
			if p.Unmeasured {
				t.doubt(diag.Say("reading.period-lengths-unknown"))
			}
		case p.Year != 0 && !counted && len(periods) > 1:
			t.stretch[p] = months{12 * (p.Year - firstYear), 12 * (p.Year - firstYear + 1)}
			t.doubt(diag.Say("reading.periods-as-years"))
		case p.Days != civil.Span{} && t.start != 0:
			t.stretch[p] = t.dated(p)
		}
	}
	if stated.TermMonths == 0 && stated.Days.To != 0 && stated.Days.From == t.start {
		stated.TermMonths = t.dated(phrase.Period{Days: stated.Days}).to
	}
	t.cut(stated.TermMonths)
	t.dayless = slices.ContainsFunc(periods, func(p phrase.Period) bool { return p.Dayless && p.Days.From == t.start })
	if day := stated.Days.From; t.dayless && day >= t.start && day < t.start.AddMonths(1) {
		t.start, t.dayless = day, false
	}
	return t
}

// startOf returns the first day that the periods give, or else the stated one.
func startOf(periods []phrase.Period, start civil.Date, allDated bool) civil.Date {
	firstDay := civil.Date(math.MaxInt32)
	for _, p := range periods {
		firstDay = min(firstDay, cmp.Or(p.Days.From, firstDay))
		if p.First == 1 && p.Days.From != 0 {
			start = p.Days.From
		}
	}
	ofLaterPeriod := slices.ContainsFunc(periods, func(p phrase.Period) bool { return p.First > 1 && p.Days.From == firstDay })
	afterOpenPeriod := slices.ContainsFunc(periods, func(p phrase.Period) bool { return p.Days.From == 0 && start != 0 && p.Days.To > start })
	if firstDay != math.MaxInt32 && (allDated || start == 0 && !ofLaterPeriod) && !afterOpenPeriod {
		return firstDay
	}
	return start
}

func (t *term) doubt(text diag.Text) {
	if !slices.Contains(t.doubts, text) {
		t.doubts = append(t.doubts, text)
	}
}

// dated returns the months of a period given by its days.
func (t *term) dated(p phrase.Period) (m months) {
	since := func(day civil.Date) int {
		const daysInFourYears = 1461
		count := (int(day-t.start)*48 + daysInFourYears/2) / daysInFourYears
		if off := t.start.AddMonths(count) - day; off < -1 || off > 1 {
			t.doubt(diag.Say("reading.periods-not-whole-months"))
		}
		return max(count, 0)
	}
	if p.Days.From != 0 {
		m.from = since(p.Days.From)
	}
	if p.Days.To != 0 {
		m.to = max(since(p.Days.To+1), m.from+1)
	} else if p.Last != 0 {
		m.to = m.from + p.Last - p.First + 1
	}
	return m
}

// cut divides the term wherever some price begins or ends.
func (t *term) cut(statedMonths int) {
	const usualMonths = 12
	bounds, starts := map[int]bool{0: true}, map[int]bool{}
	for _, m := range t.stretch {
		bounds[m.from], bounds[m.to], starts[m.from] = true, true, true
	}
	t.bounds = slices.Sorted(maps.Keys(bounds))
	last := t.bounds[len(t.bounds)-1]
	switch open := starts[last] || last == 0; {
	case open && statedMonths > last:
		t.bounds = append(t.bounds, statedMonths)
	case last == 0:
		t.bounds = nil
		return
	case open:
		t.bounds = append(t.bounds, last+usualMonths)
		t.doubt(diag.Say("reading.last-period-open"))
	case statedMonths > last:
		t.doubt(diag.Say("reading.term-not-covered", "stated-months", statedMonths, "last", last))
	}
	// A price "from" a day lasts until the next such day, and one "until" a day from the last.
	ordered := append(slices.Sorted(maps.Keys(starts)), t.bounds[len(t.bounds)-1])
	for p, m := range t.stretch {
		if next, _ := slices.BinarySearch(ordered, m.from+1); m.to == 0 && m.from > 0 {
			t.stretch[p] = months{m.from, ordered[next]}
		} else if end, _ := slices.BinarySearch(t.bounds, m.to); end > 0 && (p.Until || p.First == 0 && p.Year == 0 && p.Days.From == 0) {
			t.stretch[p] = months{t.bounds[end-1], m.to}
		}
	}
}

// lengths returns the months of each period, and doubts those that no tariff is likely to have.
func (t *term) lengths() (lengths []int) {
	const halfYear, year = 6, 12
	for i := 1; i < len(t.bounds); i++ {
		length := t.bounds[i] - t.bounds[i-1]
		if lengths = append(lengths, length); length%halfYear != 0 {
			t.doubt(diag.Say("reading.unusual-period", "first", t.bounds[i-1]+1, "last", t.bounds[i]))
		}
	}
	switch {
	case lengths == nil:
		t.doubt(diag.Say("reading.term-unknown"))
	case len(lengths) == 1 && lengths[0] > year+halfYear:
		t.doubt(diag.Say("reading.one-set-of-prices", "length", lengths[0]))
	}
	return lengths
}

func (t *term) count() int { return max(1, len(t.bounds)-1) }

// covered returns the first and the one past the last price period of p. A price
// from the start with no end covers them all, so that later prices override it.
func (t *term) covered(p phrase.Period) (from, to int) {
	m := t.stretch[p]
	if m.to == 0 {
		return 0, t.count()
	}
	from, _ = slices.BinarySearch(t.bounds, m.from)
	to, _ = slices.BinarySearch(t.bounds, m.to)
	return from, to
}

// ended reports whether a period is over when the tariff starts.
func (t *term) ended(p phrase.Period) bool {
	return p.Days.From == 0 && p.Days.To != 0 && p.Days.To <= t.start
}
