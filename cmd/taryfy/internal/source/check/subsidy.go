package check

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/tariff"
)

var ofSubsidies = subject{about: "subsidies"}

// stackedSubsidies spares what is plainly meant: a further subsidy for some of the
// customers, either from the same day or while the first has an end.
func stackedSubsidies(c *checker) {
	for i := range c.Subsidies {
		later := &c.Subsidies[i]
		for j := range c.Subsidies {
			earlier := &c.Subsidies[j]
			follows := earlier.Span.From < later.Span.From
			charge, shared := sharedCharge(earlier, later)
			if !shared || !earlier.Span.Contains(later.Span.From) || !follows && j >= i {
				continue
			}
			if forgotten := follows && (earlier.Span.To == 0 || earlier.Span.To == later.Span.From); forgotten || sameCustomers(earlier, later) {
				c.warn(ofSubsidies, []any{"subsidies", i, "from"}, c.stacked(earlier, later, charge))
				break
			}
		}
	}
}

func (c *checker) stacked(earlier, later *tariff.Subsidy, charge tariff.Charge) diag.Text {
	day := later.Span.From
	period := c.PeriodOn(day)
	cause := diag.Say("check.subsidy-still-runs", "from", earlier.Span.From, "day", day)
	if earlier.Span.To == 0 {
		cause = diag.Say("check.subsidy-never-ends", "from", earlier.Span.From)
	}
	mend := diag.Say("check.end-earlier-subsidy", "day", day-1)
	if earlier.Span.From == day {
		mend = diag.Say("check.remove-one-subsidy")
	}
	return diag.Say("check.subsidies-stacked",
		"cause", cause, "one", money(earlier.Amounts[charge].In(period)), "other", money(later.Amounts[charge].In(period)), "mend", mend)
}

// sharedCharge returns a charge of the later subsidy's that both take off some customer's bill.
func sharedCharge(earlier, later *tariff.Subsidy) (tariff.Charge, bool) {
	if earlier.Service == later.Service && meet(earlier.Groups, later.Groups) && meet(earlier.Gminas, later.Gminas) {
		for charge := range tariff.StandardCharges {
			if earlier.Amounts[charge] != nil && later.Amounts[charge] != nil {
				return charge, true
			}
		}
	}
	return 0, false
}

// meet reports whether two lists, of which an empty one stands for all, share anything.
func meet[T comparable](a, b []T) bool {
	return len(a) == 0 || len(b) == 0 || slices.ContainsFunc(a, func(item T) bool { return slices.Contains(b, item) })
}

func sameCustomers(a, b *tariff.Subsidy) bool {
	return slices.Equal(slices.Sorted(slices.Values(a.Groups)), slices.Sorted(slices.Values(b.Groups))) &&
		slices.Equal(slices.Sorted(slices.Values(a.Gminas)), slices.Sorted(slices.Values(b.Gminas)))
}

func subsidiesOutsideTerm(c *checker) {
	for i, subsidy := range c.Subsidies {
		switch span := subsidy.Span; {
		case span.To != 0 && span.To < c.Start:
			c.warn(ofSubsidies, []any{"subsidies", i, "to"}, diag.Say("check.subsidy-before-term",
				"to", span.To, "start", c.Start))
		case span.From > c.TermEnd():
			c.warn(ofSubsidies, []any{"subsidies", i, "from"}, diag.Say("check.subsidy-after-term",
				"from", span.From, "term-end", c.TermEnd()))
		}
	}
}

// subsidiesAfterHandover finds a subsidy put into a tariff that a successor has cut short.
func subsidiesAfterHandover(c *checker) {
	for i, subsidy := range c.Subsidies {
		next, reachable := "", subsidy.Span.From > c.TermEnd() // which is reported already
		for gmina := 0; gmina < len(c.Gminas) && !reachable; gmina++ {
			if area := (tariff.InGmina{Tariff: c.Tariff, Gmina: gmina}); tariff.Admits(subsidy.Gminas, gmina) {
				if reachable = subsidy.Span.From <= area.LastDay(); !reachable {
					next = area.Place().Next.ID
				}
			}
		}
		if !reachable {
			c.warn(ofSubsidies, []any{"subsidies", i, "from"}, diag.Say("check.subsidy-after-successor",
				"from", subsidy.Span.From, "next", next))
		}
	}
}
