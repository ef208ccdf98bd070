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
	noticeDays = 120
)

func (c *checker) start() {
	start, path := subject{about: aboutStart}, []any{read.StartKey(c.Tariff)}
	if c.Start < c.Decision.Date {
		c.warn(read.WarnEarlyStart, start, path, diag.Say("the tariff starts on %s, before its decision of %s; check both dates",
			"taryfa zaczyna się %s, czyli przed decyzją z %s; sprawdź obie daty", c.Start, c.Decision.Date))
	}
	if c.StartAssumed {
		c.warn(read.WarnAssumedStart, start, path, diag.Say("the start date is assumed; ask the utility for the real one and give it as starts",
			"data początku jest tylko założona; zapytaj przedsiębiorstwo o prawdziwą i wpisz ją jako starts"))
	}
}

// TermEnding words the warning for a published tariff that is near or past the
// end of its term, and that nothing follows in one of its gminas.
func TermEnding(t *tariff.Tariff, today civil.Date) (message diag.Text, due bool) {
	end := t.TermEnd()
	if t.Status == tariff.Archived || end-today > noticeDays || Acknowledged(t, read.WarnTermEnding, aboutStart) {
		return message, false
	}
	at := slices.IndexFunc(t.Gminas, func(g tariff.Gmina) bool { return g.Next.Tariff == nil })
	switch {
	case at < 0:
		return message, false
	case end < today:
		return diag.Say("the term ended on %s and no tariff follows in %s; add the next one (with replaces: %s if the utility has another name), or set status: archived",
			"taryfa wygasła %s, a dla gminy %s nie ma następnej; dodaj ją (z wierszem replaces: %s, jeśli dostawca ma inną nazwę) albo wpisz status: archived",
			end, t.Gminas[at].Name, t.ID), true
	}
	return diag.Say("the term ends on %s and no tariff follows in %s; add the next one once it is approved",
		"taryfa kończy się %s, a dla gminy %s nie ma następnej; dodaj ją, gdy zostanie zatwierdzona", end, t.Gminas[at].Name), true
}
