package confirm

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/number"
)

// How far a person may extend a sheet.
const (
	maxRows    = 2000
	maxColumns = 80
)

var dropped = diag.Say("editor.left-out-by-user")

// Fill takes a form's values, and reports whether they were meant for this sheet.
func (s *Sheet) Fill(form url.Values) bool {
	if form.Get("version") != s.Version {
		return false
	}
	was, _ := url.ParseQuery(form.Get("was")) // else it is overtaken
	s.Overtaken = was.Encode() != s.Was.Encode()
	rows, _ := strconv.Atoi(form.Get("rows")) // else there are no new ones
	columns, _ := strconv.Atoi(form.Get("columns"))
	for len(s.Rows) < min(rows, maxRows) {
		s.AddRow()
	}
	for len(s.Columns) < min(columns, maxColumns) {
		s.AddColumn()
	}
	for _, line := range slices.Concat([]*Line{s.Whole}, s.Rows, s.Columns) {
		for _, aspect := range line.Aspects {
			for _, field := range fieldsOf(aspect) {
				line.Meaning[field] = strings.TrimSpace(form.Get(line.Name + "-" + field))
			}
		}
		line.Skip = form.Has(line.Name + "-skip")
		for _, cell := range line.Cells {
			if typed := strings.TrimSpace(form.Get(cell.Name)); typed != was.Get(cell.Name) {
				cell.Text = typed
			}
		}
	}
	return true
}

// AddRow adds an empty row. Tables repeat themselves, so it is like the last but
// one, in the next group.
func (s *Sheet) AddRow() *Line {
	like := s.Rows[max(0, len(s.Rows)-2)]
	if like.Meaning[Groups] != s.Rows[len(s.Rows)-1].Meaning[Groups] && like.Meaning[Kind] == s.Rows[len(s.Rows)-1].Meaning[Kind] {
		like = s.Rows[len(s.Rows)-1]
	}
	row := s.addRow(-1, like.Aspects)
	for _, aspect := range like.Aspects {
		row.Meaning.take(aspect, like.Meaning)
	}
	stem := strings.TrimRightFunc(like.Meaning[Groups], unicode.IsDigit)
	if n, err := strconv.Atoi(like.Meaning[Groups][len(stem):]); err == nil && len(symbols(like.Meaning[Groups])) == 1 {
		row.Meaning[Groups] = stem + strconv.Itoa(n+1)
	}
	return row
}

// AddColumn adds an empty column.
func (s *Sheet) AddColumn() *Line { return s.addColumn(-1, s.Columns[len(s.Columns)-1].Aspects) }

// SkipAll leaves out every row.
func (s *Sheet) SkipAll() {
	for _, row := range s.Rows {
		row.Skip = true
	}
}

// Meaning returns what a row's cell means.
func (s *Sheet) Meaning(row *Line, cell *Cell) Meaning {
	meaning := Meaning{}
	for _, aspect := range aspects {
		for _, line := range []*Line{s.Whole, cell.Column, row} {
			if line.Meaning[aspect] != "" {
				meaning.take(aspect, line.Meaning)
			}
		}
	}
	return meaning
}

// Confirm writes a sheet's answers into the reading. An amount that is still in
// doubt, or newly so, is not confirmed with its table. If it reports false, the
// sheet holds problems and the work must not be kept.
func (w *Work) Confirm(s *Sheet) (valid bool) {
	valid = true
	kept, named := map[*Cell][]int{}, w.namedGroups()
	for _, row := range s.Rows {
		for column, cell := range row.Cells {
			if row.Skip || cell.Column.Skip || cell.Text == "" && (cell.Figure == nil || !cell.Figure.InDoubt()) {
				w.drop(cell.Figure)
			} else if cell.Text == "" && !s.oneDoubt {
				continue // it awaits its own answer
			} else if amount, sound := w.amountOf(s, row, cell); sound {
				kept[cell] = w.set(s, row, column, amount)
			} else {
				valid = false
			}
		}
	}
	moved := w.review()
	stillNamed := w.namedGroups()
	w.Reading.Groups = slices.DeleteFunc(w.Reading.Groups, func(g reading.Group) bool { return named[g.ID] && !stillNamed[g.ID] })
	for cell, indexes := range kept {
		cell.Doubts = nil
		for _, i := range indexes {
			a := &w.Reading.Amounts[moved[i]]
			if a.Confirmed = a.Confirmed || s.oneDoubt || len(a.Doubts) == 0; cell.Doubts == nil && (s.oneDoubt || !a.Confirmed) {
				cell.Doubts = a.Doubts
			}
		}
	}
	return valid
}

// namedGroups holds the groups that have amounts. One that loses them all to another is no more.
func (w *Work) namedGroups() map[string]bool {
	named := map[string]bool{}
	for _, a := range w.Reading.Amounts {
		named[a.Group] = true
	}
	return named
}

func (w *Work) drop(f *Figure) {
	if f != nil && f.Used() {
		for _, i := range f.Indexes {
			w.Reading.Amounts[i].LeftOut, w.Reading.Amounts[i].Confirmed = dropped, false
		}
	}
}

// amountOf reads a cell, or leaves a problem beside the field that is at fault.
func (w *Work) amountOf(s *Sheet, row *Line, cell *Cell) (amount reading.Amount, sound bool) {
	amount, aspect, problem := s.Meaning(row, cell).role(len(w.Reading.Periods))
	for _, line := range []*Line{s.Whole, row, cell.Column} {
		if line.Sets(aspect) {
			line.Problem = problem
			break
		}
	}
	value, err := number.Parse(cell.Text, "zł")
	if err != nil || value.IsNegative() {
		cell.Problem = diag.Say("editor.bad-amount")
		return amount, false
	}
	amount.Value = number.Money(value)
	return amount, aspect == ""
}

// set makes a cell's amounts say what the person does, and returns their indexes.
func (w *Work) set(s *Sheet, row *Line, column int, amount reading.Amount) (indexes []int) {
	cell := row.Cells[column]
	meaning := s.Meaning(row, cell)
	if f := cell.Figure; f != nil {
		sameValue := sameNumber(f.Value, amount.Value)
		if f.Used() && sameValue && f.Meaning.of(aspects...) == meaning.of(aspects...) {
			return f.Indexes
		}
		w.drop(f)
		indexes = f.Indexes
		amount.Seen, amount.Place, amount.Row, amount.Column, amount.Headings = f.Seen, f.Place, f.Row, f.Column, f.Headings
		if sameValue && !f.Confirmed { // a new meaning does not settle how it was read
			amount.Doubts, amount.Weighed = f.Doubts, f.Weighed
		}
		if f.Homeless {
			amount.Row, amount.Column = w.addRow(0, f.Place.Page), 0
		}
	} else {
		w.makeRoom(s, row, column)
		amount.Row, amount.Column, amount.Place = row.Index, cell.Column.Index, cell.Place
		amount.Place.Page = cmp.Or(amount.Place.Page, s.Page)
	}
	groups := symbols(meaning[Groups])
	if groups == nil || amount.Kind == reading.Fee {
		groups = []string{""}
	}
	for i, symbol := range groups {
		if symbol != "" {
			amount.Group = w.group(amount.Service, symbol)
		}
		if i == len(indexes) {
			indexes, w.Reading.Amounts = append(indexes, len(w.Reading.Amounts)), append(w.Reading.Amounts, amount)
		}
		w.Reading.Amounts[indexes[i]] = amount
		amount.Doubts = slices.Clone(amount.Doubts)
	}
	return indexes[:len(groups)]
}

func sameNumber(a, b string) bool {
	first, errFirst := number.Parse(a)
	second, errSecond := number.Parse(b)
	return errFirst == nil && errSecond == nil && first.Equal(second)
}

// makeRoom gives a new table, row or column its index in the document.
func (w *Work) makeRoom(s *Sheet, row *Line, column int) {
	if s.table < 0 {
		s.table = 1
		for _, r := range w.Document.Rows {
			s.table = max(s.table, r.Table+1)
		}
	}
	if row.Index < 0 {
		row.Index = w.addRow(s.table, s.Page)
	}
	next := 0
	for _, line := range s.Columns[:column+1] {
		if line.Index < 0 {
			line.Index = next
		}
		next = line.Index + 1
	}
}

func (w *Work) addRow(table, page int) (index int) {
	w.Document.Rows = append(w.Document.Rows, cells.Row{Table: table, Cells: []cells.Cell{{Place: cells.Place{Page: page}}}})
	return len(w.Document.Rows) - 1
}
