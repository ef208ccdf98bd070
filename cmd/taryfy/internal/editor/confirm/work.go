// Package confirm lays a reading out for a person to check against its document,
// and writes their answers back into it. What is doubtful, and why, is the
// reading's business.
package confirm

import (
	"cmp"
	"encoding/json"
	"slices"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

// Work is a document and its reading, as corrected so far. Rows that a person has
// typed are appended to the document, with one empty cell.
type Work struct {
	Document *cells.Document  `json:"document"`
	Reading  *reading.Reading `json:"reading"`
}

// Copy returns a work on which answers can be tried.
func (w *Work) Copy() *Work {
	var other Work
	text, _ := json.Marshal(w) // both parts survive JSON
	_ = json.Unmarshal(text, &other)
	return &other
}

// Figure is one number in the document. It is several amounts where it serves
// several groups.
type Figure struct {
	reading.Amount       // the first of them, with the doubts of all
	Indexes        []int // in the reading's amounts
	Meaning        Meaning
	Table          int

	Hole     bool      // the document did not give it
	Homeless bool      // and has no cell for it
	Beside   cells.Box // so this is a neighbour's
}

// InDoubt reports whether the figure awaits an answer of its own.
func (f *Figure) InDoubt() bool { return f.Used() && !f.Confirmed && len(f.Doubts) > 0 }

// Figures lists the reading's numbers in the document's order.
func (w *Work) Figures() (figures []*Figure) {
	type identity struct {
		row, column        int
		value, seen, role  string
		leftOut, confirmed bool
	}
	known := map[identity]*Figure{}
	for i, a := range w.Reading.Amounts {
		meaning := meaningOf(a)
		id := identity{a.Row, a.Column, a.Value, a.Seen, meaning.of(Service, Kind, Period, Gross), !a.Used(), a.Confirmed}
		if isHole(a) && !a.Used() {
			continue
		} else if isHole(a) {
			id.column = -1 - i
		}
		f := known[id]
		if f == nil {
			f = &Figure{Amount: a, Meaning: meaning, Table: w.Row(a.Row).Table, Hole: isHole(a)}
			f.Doubts = nil
			known[id], figures = f, append(figures, f)
		} else if !slices.Contains(symbols(f.Meaning[Groups]), a.Group) {
			f.Meaning[Groups] += ", " + a.Group
		}
		f.Indexes = append(f.Indexes, i)
		for _, doubt := range a.Doubts {
			if !slices.Contains(f.Doubts, doubt) {
				f.Doubts = append(f.Doubts, doubt)
			}
		}
	}
	for _, f := range figures {
		if f.Hole {
			w.locate(f, figures)
		}
	}
	slices.SortStableFunc(figures, func(a, b *Figure) int { return cmp.Or(a.Row-b.Row, a.Column-b.Column) })
	return figures
}

// Row returns one of the document's rows, or an empty one.
func (w *Work) Row(index int) cells.Row {
	if index < 0 || index >= len(w.Document.Rows) {
		return cells.Row{}
	}
	return w.Document.Rows[index]
}

// Summary is how far one table has come. Table 0 holds the amounts in running text.
type Summary struct {
	Table, Number             int             // Number counts the tables that have amounts
	LeftOut                   diag.Text       // why the first of its unused amounts is so
	Service                   reading.Service // empty if it has both or none
	Used, Unused, Unconfirmed int
}

// Progress is what is left to answer.
type Progress struct {
	Doubts []*Figure
	Tables []Summary
	Used   int
}

// Progress counts what has been confirmed.
func (w *Work) Progress() (p Progress) {
	at, numbered := map[int]int{}, 0
	for _, f := range w.Figures() {
		if _, found := at[f.Table]; !found {
			at[f.Table], p.Tables = len(p.Tables), append(p.Tables, Summary{Table: f.Table})
			numbered += min(f.Table, 1)
			p.Tables[at[f.Table]].Number = numbered
		}
		table := &p.Tables[at[f.Table]]
		if !f.Used() {
			table.Unused, table.LeftOut = table.Unused+1, cmp.Or(table.LeftOut, f.LeftOut)
			continue
		}
		if table.Used == 0 {
			table.Service = f.Service
		} else if table.Service != f.Service {
			table.Service = ""
		}
		table.Used++
		p.Used++
		if !f.Confirmed {
			table.Unconfirmed++
		}
		if f.InDoubt() {
			p.Doubts = append(p.Doubts, f)
		}
	}
	return p
}

// Skipped lists the tables that have amounts which are not used.
func (p Progress) Skipped() []Summary {
	return slices.DeleteFunc(slices.Clone(p.Tables), func(t Summary) bool { return t.Unused == 0 })
}

// NextTable returns the first table with an amount that nobody has confirmed.
func (p Progress) NextTable() (table int, found bool) {
	for _, t := range p.Tables {
		if t.Unconfirmed > 0 {
			return t.Table, true
		}
	}
	return 0, false
}

// Result returns the reading to make a draft of: without the groups whose every
// price a person has dropped.
func (w *Work) Result() *reading.Reading {
	result := w.Copy().Reading
	result.Amounts = slices.DeleteFunc(result.Amounts, func(a reading.Amount) bool { return isHole(a) && !a.Used() })
	named, priced := w.namedGroups(), map[string]bool{}
	for i, a := range result.Amounts {
		result.Amounts[i].Confirmed = a.Confirmed || !a.Used() // the last step has listed what is left out
		priced[a.Group] = priced[a.Group] || a.Used()
	}
	result.Groups = slices.DeleteFunc(result.Groups, func(g reading.Group) bool { return named[g.ID] && !priced[g.ID] })
	return result
}
