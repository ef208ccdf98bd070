package engine

import (
	"slices"
	"strings"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// Note is something that the reader must know about a result. It is a code with
// arguments; the message catalogues put it into words.
type Note struct {
	Code string
	Args []string    // names and values in turn; numbers have a point, dates are ISO
	Text tariff.Text // the publisher's own words, where there are any
}

func note(code string, args ...string) Note { return Note{Code: code, Args: args} }

func (n Note) equal(other Note) bool {
	return n.Code == other.Code && n.Text == other.Text && slices.Equal(n.Args, other.Args)
}

// Problem is why a request cannot be priced.
type Problem struct {
	Note
	Field string // the flag or form field to correct
	Usage bool   // the request is wrong whatever the tariff
}

func (p Problem) Error() string { return p.Field + ": " + p.Code + " " + strings.Join(p.Args, " ") }

func refusal(field, code string, args ...string) Problem {
	return Problem{Note: note(code, args...), Field: field}
}

func misuse(field, code string, args ...string) Problem {
	return Problem{Note: note(code, args...), Field: field, Usage: true}
}

// The codes of notes that other packages act on.
const (
	NoteStartAssumed = "start_assumed"
	NoteLapsed       = "lapsed"
	NoteArchived     = "archived"
	NoteTemporary    = "temporary"
	NoteRemark       = "remark"
)

// StatusNotes returns what qualifies all of an area's prices on a day.
func StatusNotes(area tariff.InGmina, day civil.Date) []Note {
	var notes []Note
	if area.Status != tariff.Approved {
		notes = append(notes, note(string(area.Status)))
	}
	if end := area.TermEnd(); day > end && area.Status != tariff.Archived {
		notes = append(notes, note(NoteLapsed, "end", area.LastDayText(end)))
	}
	if area.StartAssumed {
		notes = append(notes, note(NoteStartAssumed, "start", area.Start.String()))
	}
	return notes
}

// RemarkNotes returns the publisher's remarks that touch what the groups pay in
// a period.
func RemarkNotes(t *tariff.Tariff, groups tariff.Pair, period int) []Note {
	notes := remarksAbout(t.Remarks, period, func(subject string) bool {
		return subject == "" || subject == "gminas" || subject == "subsidies" ||
			slices.ContainsFunc(groups[:], func(g *tariff.Group) bool { return g != nil && g.Service.String() == subject })
	})
	return addNotes(notes, GroupRemarks(groups, period)...)
}

// GroupRemarks returns those of RemarkNotes that stand on the groups themselves.
func GroupRemarks(groups tariff.Pair, period int) (notes []Note) {
	for _, group := range groups {
		if group != nil {
			notes = addNotes(notes, remarksAbout(group.Remarks, period, func(string) bool { return true })...)
		}
	}
	return notes
}

func remarksAbout(remarks []tariff.Remark, period int, wanted func(subject string) bool) []Note {
	var notes []Note
	for _, remark := range remarks {
		if wanted(remark.About) && (remark.Period == 0 || remark.Period == period) {
			notes = addNotes(notes, Note{Code: NoteRemark, Text: remark.Text})
		}
	}
	return notes
}

// addNotes appends the notes that are not there yet.
func addNotes(notes []Note, more ...Note) []Note {
	for _, n := range more {
		if !slices.ContainsFunc(notes, n.equal) {
			notes = append(notes, n)
		}
	}
	return notes
}

// PairingNotes says where groups may not be meant for the customer, or for each other.
func PairingNotes(groups tariff.Pair) []Note {
	var notes []Note
	for service, group := range groups {
		if group == nil {
			continue
		}
		if group.OnlyFor.PL != "" {
			notes = append(notes, Note{Code: "only_for", Args: []string{"group", group.ID}, Text: group.OnlyFor})
		}
		switch both := groups[1-service] != nil; {
		case group.Services == tariff.Both && !both:
			notes = append(notes, note("group_needs_both", "group", group.ID))
		case group.Services == tariff.Single && both:
			notes = append(notes, note("group_needs_single", "group", group.ID))
		}
	}
	if water, sewage := groups[tariff.Water], groups[tariff.Sewage]; water != nil && sewage != nil {
		sameMetering := overlap(water.Metering, sewage.Metering) || slices.Contains(sewage.Metering, tariff.Device)
		if !sameMetering || !sameCustomers(water, sewage) {
			notes = append(notes, note("unlikely_pair", "water", water.ID, "sewage", sewage.ID))
		}
	}
	return notes
}

// sameCustomers reports whether one customer could be in both groups, or in both
// versions of a group.
func sameCustomers(a, b *tariff.Group) bool {
	return overlap(a.Customers, b.Customers) && agree(a.Invoice, b.Invoice) && agree(a.Services, b.Services)
}

func overlap(a, b []string) bool {
	return len(a) == 0 || slices.ContainsFunc(a, func(value string) bool { return tariff.Admits(b, value) })
}

func agree(a, b string) bool { return a == "" || b == "" || a == b }
