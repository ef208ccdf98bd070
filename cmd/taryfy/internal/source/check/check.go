package check

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/tariff"
)

// findings gathers what the checks find.
type findings struct {
	code     string // of the check that is running
	problems diag.List
}

// add makes warnings that no note can acknowledge.
func (f *findings) add(found diag.List) {
	for _, problem := range found {
		f.problems = append(f.problems, problem.AsWarning(f.code))
	}
}

// Locate returns the place in a tariff's file that keys and indexes lead to.
type Locate func(path ...any) diag.Diagnostic

type checker struct {
	*tariff.Tariff
	findings
	locate Locate

	// For a check of the file alone:
	document *read.Document
	figures  []*figure
	columns  [2]columns // by service

	// For a check in the site:
	Surroundings
}

// Tariff returns a tariff's errors, and the warnings that no note acknowledges.
// Unless decision is nil, the tariff is compared with it.
func Tariff(t *tariff.Tariff, document *read.Document, decision Comparison) diag.List {
	c := &checker{Tariff: t, locate: document.At, document: document, figures: listFigures(t)}
	c.columns = columnsOf(c.figures)
	for _, check := range checks {
		if c.code = check.code; check.alone != nil {
			check.alone(c)
		}
	}
	if decision != nil {
		c.against(decision)
	}
	return c.problems
}

// InSite returns the warnings that depend on the day or on other tariffs.
func InSite(t *tariff.Tariff, locate Locate, around Surroundings) diag.List {
	c := &checker{Tariff: t, locate: locate, Surroundings: around}
	for _, check := range checks {
		if c.code = check.code; check.inSite != nil {
			check.inSite(c)
		}
	}
	return c.problems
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
	case s.group == nil && s.about == aboutStart:
		return among(t.Remarks, s.about, "decision")
	case s.group == nil:
		return among(t.Remarks, s.about)
	case code == "swapped":
		return among(s.group.Remarks, "per_m3", "per_month", "per_bill") || among(t.Remarks, s.group.Service.String())
	}
	return among(s.group.Remarks, s.about) || among(t.Remarks, s.group.Service.String())
}

// warn reports whether the warning stands, as it does unless acknowledged.
func (c *checker) warn(s subject, path []any, message diag.Text) bool {
	if s.acknowledged(c.Tariff, c.code) {
		return false
	}
	c.problems = append(c.problems, c.locate(path...).Saying(message).AsWarning(c.code))
	return true
}

// suspect warns of one period's price, and spares it any further suspicion.
func (c *checker) suspect(f *figure, period int, message diag.Text) bool {
	f.suspected |= 1 << period
	return c.warn(f.in(period), f.pathTo(period), diag.Say("common.labelled", "label", f.name(period), "text", message))
}
