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
		c.warnOfStart(diag.Say("the tariff starts on %s, before its decision of %s, so bills would take its prices too early; check both dates",
			"taryfa zaczyna się %s, czyli przed decyzją z %s, więc rachunki miałyby jej ceny za wcześnie; sprawdź obie daty", c.Start, c.Decision.Date))
	}
}

func startTooSoon(c *checker) {
	if wait := c.Start - c.Decision.Date; wait >= 0 && wait < daysToTakeEffect {
		when := diag.Say("less than a week after its decision of %s", "niecały tydzień po decyzji z %s", c.Decision.Date)
		if wait == 0 {
			when = diag.Say("the day of its decision", "w dniu wydania decyzji")
		}
		c.warnOfStart(diag.Say(
			"the tariff starts on %s, %s, but a tariff takes effect 7 days after it is announced (art. 24f), so bills would take each new price too early; take the day from the announcement",
			"taryfa zaczyna się %s, %s, a taryfa wchodzi w życie po 7 dniach od ogłoszenia (art. 24f), więc rachunki miałyby każdą nową cenę za wcześnie; weź datę z ogłoszenia",
			c.Start, when))
	}
}

// farStart spares a tariff that begins as the last one ends, however far off that is.
func farStart(c *checker) {
	onTime := slices.ContainsFunc(c.predecessors(), func(n Neighbour) bool { return max(c.Start-n.TermEnd(), n.TermEnd()-c.Start) <= noticeDays })
	switch {
	case c.Decision.Date != 0 && c.Start > c.Decision.Date.AddMonths(monthsToStart):
		c.warnOfStart(diag.Say("the tariff starts on %s, long after its decision of %s, and until then no bill would take its prices; check the year in both dates",
			"taryfa zaczyna się %s, długo po decyzji z %s, a do tego dnia żaden rachunek nie miałby jej cen; sprawdź rok w obu datach", c.Start, c.Decision.Date))
	case c.Today != 0 && c.Start > c.Today.AddMonths(12) && !onTime:
		c.warnOfStart(diag.Say("the tariff starts on %s, more than a year from now, and until then no bill would take its prices; check the year",
			"taryfa zaczyna się %s, czyli za ponad rok, a do tego dnia żaden rachunek nie miałby jej cen; sprawdź rok", c.Start))
	}
}

func assumedStart(c *checker) {
	if c.StartAssumed {
		c.warnOfStart(diag.Say("the start date is assumed, so a bill near a change of prices may be wrong; ask the utility for the real one and give it as starts",
			"data początku jest tylko założona, więc rachunek z czasu zmiany cen może być błędny; zapytaj przedsiębiorstwo o prawdziwą i wpisz ją jako pierwszy dzień (starts)"))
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
		message = diag.Say(
			"the periods add up to %d months, but a tariff runs for 36, so bills would keep a price after it has changed or lapsed; give each period's own length, usually 12, 12 and 12",
			"okresy dają razem %d mies., a taryfa trwa 36, więc rachunki miałyby cenę, która już się zmieniła albo wygasła; podaj długość każdego okresu osobno, zwykle 12, 12 i 12", months)
	case len(c.Periods) == 3 && (months < 12 || years == 2 && months%6 != 0):
		message = diag.Say("the three periods add up to %d months, not 36, so bills would change price too early; check each period's months",
			"trzy okresy dają razem %d mies., a nie 36, więc ceny na rachunkach zmieniałyby się za wcześnie; sprawdź liczbę miesięcy w każdym okresie", months)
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
		c.warnOfStart(diag.Say("the term ended on %s and no tariff follows in %s; add the next one (with replaces: %s if the utility has another name), or set status: archived",
			"taryfa wygasła %s, a dla gminy %s nie ma następnej; dodaj ją (z wierszem replaces: %s, jeśli dostawca ma inną nazwę) albo oznacz tę jako archiwalną (status: archived)",
			end, c.Gminas[at].Name, c.ID))
	default:
		c.warnOfStart(diag.Say("the term ends on %s and no tariff follows in %s; add the next one once it is approved",
			"taryfa kończy się %s, a dla gminy %s nie ma następnej; dodaj ją, gdy zostanie zatwierdzona", end, c.Gminas[at].Name))
	}
}
