// Package check finds what is wrong, or looks wrong, in a tariff that reads well:
// subsidies that cannot be paid, and the slips of someone retyping a decision.
// docs/check.md states each rule.
package check

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/tariff"
)

// Locate returns the place in a tariff's file that keys and indexes lead to.
type Locate func(path ...any) diag.Diagnostic

type checker struct {
	*tariff.Tariff
	locate   Locate
	problems diag.List
}

// Tariff returns a tariff's errors, and the warnings that no note acknowledges.
// Unless decision is nil, the tariff is compared with it.
func Tariff(t *tariff.Tariff, locate Locate, decision Comparison) diag.List {
	c := &checker{Tariff: t, locate: locate}
	figures := listFigures(t)
	c.subsidies(figures)
	c.start()
	for _, f := range figures {
		c.printedGross(f)
	}
	c.slips(figures)
	if decision != nil {
		c.against(decision)
	}
	return c.problems
}

// slips goes from the most telling sign to the least, as one slip shows in several.
func (c *checker) slips(figures []*figure) {
	columns := columnsOf(figures)
	for _, service := range tariff.Services {
		c.swaps(&columns[service])
	}
	for _, f := range figures {
		if f.group != nil {
			c.jumps(f, columns[f.group.Service][f.charge])
		} else {
			c.jumps(f, nil)
		}
	}
	for _, f := range figures {
		if f.group != nil {
			c.outliers(f, &columns[f.group.Service])
		}
	}
}

// subject is what a warning touches, in the terms that notes use.
type subject struct {
	group  *tariff.Group // nil for the tariff's own keys
	about  string
	period int // 0 for all
}

// Acknowledged reports whether a note explains a warning about one of the
// tariff's own keys.
func Acknowledged(t *tariff.Tariff, code, about string) bool {
	return subject{about: about}.acknowledged(t, code)
}

func (s subject) acknowledged(t *tariff.Tariff, code string) bool {
	among := func(notes []tariff.Remark, about ...string) bool {
		return slices.ContainsFunc(notes, func(note tariff.Remark) bool {
			return note.Acknowledges == code && (note.About == "" || slices.Contains(about, note.About)) &&
				(note.Period == 0 || s.period == 0 || note.Period == s.period)
		})
	}
	switch {
	case s.group == nil && code == read.WarnEarlyStart:
		return among(t.Remarks, s.about, "decision")
	case s.group == nil:
		return among(t.Remarks, s.about)
	case code == read.WarnSwapped:
		return among(s.group.Remarks, "per_m3", "per_month", "per_bill") || among(t.Remarks, s.group.Service.String())
	}
	return among(s.group.Remarks, s.about) || among(t.Remarks, s.group.Service.String())
}

// warn reports whether the warning stands, as it does unless acknowledged.
func (c *checker) warn(code string, s subject, path []any, message diag.Text) bool {
	if s.acknowledged(c.Tariff, code) {
		return false
	}
	c.problems = append(c.problems, c.locate(path...).Saying(message).AsWarning(code))
	return true
}

// suspect warns of one period's price, and spares it any further suspicion.
func (c *checker) suspect(code string, f *figure, period int, message diag.Text) bool {
	f.suspected |= 1 << period
	return c.warn(code, f.in(period), f.pathTo(period), diag.Say("%s: %s", "%s: %s", f.name(period), message))
}
