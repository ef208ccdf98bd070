package check

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

const (
	aboutStart = "starts"

	daysToTakeEffect = 7   // from the announcement, by art. 24f of the water act
	noticeDays       = 120 // before its term ends, a utility must apply for the next tariff
	monthsToStart    = 9   // the most that is ordinary between a decision and its start
	termMonths       = 36
)

func (c *checker) warnOfStart(message diag.Text) {
	c.warn(subject{about: aboutStart}, []any{read.StartKey(c.Tariff)}, message)
}

func startBeforeDecision(c *checker) {
	if c.Start < c.Decision.Date {
		c.warnOfStart(diag.Say("check.start-before-decision", "start", c.Start, "date", c.Decision.Date))
	}
}

func startTooSoon(c *checker) {
	if wait := c.Start - c.Decision.Date; wait >= 0 && wait < daysToTakeEffect {
		when := diag.Say("check.within-a-week", "date", c.Decision.Date)
		if wait == 0 {
			when = diag.Say("check.on-decision-day")
		}
		c.warnOfStart(diag.Say("check.start-too-soon",
			"start", c.Start, "when", when))
	}
}

// farStart spares a tariff that begins as the last one ends, however far off that is.
func farStart(c *checker) {
	onTime := slices.ContainsFunc(c.predecessors(), func(n Neighbour) bool { return max(c.Start-n.TermEnd(), n.TermEnd()-c.Start) <= noticeDays })
	switch {
	case c.Decision.Date != 0 && c.Start > c.Decision.Date.AddMonths(monthsToStart):
		c.warnOfStart(diag.Say("check.start-long-after-decision", "start", c.Start, "date", c.Decision.Date))
	case c.Today != 0 && c.Start > c.Today.AddMonths(12) && !onTime:
		c.warnOfStart(diag.Say("check.start-over-a-year-ahead", "start", c.Start))
	}
}

func assumedStart(c *checker) {
	if c.StartAssumed {
		c.warnOfStart(diag.Say("check.start-assumed"))
	}
}

func termLength(c *checker) {
	months, years := 0, 0
	for _, length := range c.Periods {
		if months += length; length == 12 {
			years++
		}
	}
	var message diag.Text
	switch {
	case months > termMonths:
		message = diag.Say("check.term-too-long", "months", months)
	case len(c.Periods) == 3 && (months < 12 || years == 2 && months%6 != 0):
		message = diag.Say("check.term-too-short", "months", months)
	default:
		return
	}
	c.warn(subject{about: aboutStart}, []any{"periods"}, message)
}

// NeedsSuccessor reports whether a published tariff is near or past the end of its term,
// and nothing follows it in one of its gminas.
func NeedsSuccessor(t *tariff.Tariff, today civil.Date) bool {
	return t.Status != tariff.Archived && t.Status != tariff.Draft && t.TermEnd()-today <= noticeDays && slices.ContainsFunc(t.Gminas, hasNoSuccessor)
}

func hasNoSuccessor(g tariff.Gmina) bool { return g.Next.Tariff == nil }

func termEnding(c *checker) {
	switch end, at := c.TermEnd(), slices.IndexFunc(c.Gminas, hasNoSuccessor); {
	case !NeedsSuccessor(c.Tariff, c.Today):
	case end < c.Today:
		c.warnOfStart(diag.Say("check.term-ended",
			"end", end, "name", c.Gminas[at].Name, "id", c.ID))
	default:
		c.warnOfStart(diag.Say("check.term-ending", "end", end, "name", c.Gminas[at].Name))
	}
}
