package confirm

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

// Sheet is a grid of figures. A cell's meaning is put together from its row's, its
// column's and the whole sheet's, so that one change mends all that it touches.
type Sheet struct {
	Whole         *Line
	Rows, Columns []*Line
	Page          int
	// Version changes with the layout, so that answers to other figures are not taken.
	Version string
	// Was holds the amounts before any typing, so that one answered elsewhere meanwhile is kept.
	Was       url.Values
	Overtaken bool // there was such an answer

	table    int  // of the document; -1 for one that is being typed
	oneDoubt bool // its one figure is being answered on its own
}

// Line is a row, a column or the whole sheet.
type Line struct {
	Name    string   // begins the names of its fields
	Aspects []string // those that it may set
	Meaning Meaning  // an empty aspect is left to the others
	Skip    bool
	Problem diag.Text
	Cells   []*Cell // of a row
	Index   int     // of the document's row or column; -1 for a new one
}

// Cell is where a row meets a column.
type Cell struct {
	Name    string
	Text    string  // with a decimal comma; empty if it is not used
	Figure  *Figure // nil where nothing was read
	Place   cells.Place
	Column  *Line
	Problem diag.Text
	Doubts  []diag.Text // those that it has after the answers
}

// Seen is the cell's figure as the document has it.
func (c *Cell) Seen() string {
	if c.Figure == nil {
		return ""
	}
	return c.Figure.Seen
}

// NewDoubts are those that the answers have raised.
func (c *Cell) NewDoubts() []diag.Text {
	return slices.DeleteFunc(slices.Clone(c.Doubts), func(d diag.Text) bool { return c.Figure != nil && slices.Contains(c.Figure.Doubts, d) })
}

// Number is the document's table that the sheet shows, or -1.
func (s *Sheet) Number() int { return s.table }

// Sets reports whether the line has a field for an aspect.
func (l *Line) Sets(aspect string) bool { return slices.Contains(l.Aspects, aspect) }

// Table lays out one of the document's tables. It is nil if that has no figures.
func (w *Work) Table(table int) *Sheet {
	figures := slices.DeleteFunc(w.Figures(), func(f *Figure) bool { return f.Table != table })
	if len(figures) == 0 {
		return nil
	}
	if table > 0 {
		if s := w.layOut(figures, false); s != nil {
			return s
		}
	}
	return w.layOut(figures, true)
}

// Doubt lays out the figure that an amount belongs to, alone.
func (w *Work) Doubt(amount int) *Sheet {
	for _, f := range w.Figures() {
		if slices.Contains(f.Indexes, amount) {
			s := w.layOut([]*Figure{f}, true)
			s.oneDoubt = true
			return s
		}
	}
	return nil
}

// Blank returns a sheet to type a service's prices into, with rows for the groups
// that have no price yet, or else for a first group.
func (w *Work) Blank(service reading.Service, page int) *Sheet {
	s := &Sheet{table: -1, Page: page, Whole: &Line{Name: "t", Aspects: []string{Service, Gross}, Meaning: Meaning{Service: string(service), Gross: "false"}}}
	for period := range w.Reading.Periods {
		s.addColumn(-1, []string{Period, Gross}).Meaning[Period] = strconv.Itoa(period + 1)
	}
	if s.Columns == nil {
		s.addColumn(-1, []string{Period, Gross}).Meaning[Period] = "0"
	}
	var ids []string
	for _, g := range w.Reading.Groups {
		if g.Service == service && !slices.ContainsFunc(w.Reading.Amounts, func(a reading.Amount) bool { return a.Group == g.ID && a.Value != "" }) {
			ids = append(ids, g.ID)
		}
	}
	if ids == nil {
		ids = []string{strings.ToUpper(string(service[:1])) + "1"}
	}
	for _, id := range ids {
		for _, kind := range []reading.Kind{reading.PerM3, reading.PerMonth} {
			s.addRow(-1, []string{Groups, Kind}).Meaning = Meaning{Groups: id, Kind: string(kind)}
		}
	}
	s.Version = version(service, len(w.Reading.Periods))
	return s
}

func version(parts ...any) string {
	sum := sha256.Sum256(fmt.Append(nil, parts...))
	return hex.EncodeToString(sum[:8])
}

func (s *Sheet) addRow(index int, aspects []string) *Line {
	row := &Line{Name: "r" + strconv.Itoa(len(s.Rows)), Aspects: aspects, Meaning: Meaning{}, Index: index}
	for _, column := range s.Columns {
		row.Cells = append(row.Cells, &Cell{Name: row.Name + column.Name, Column: column})
	}
	s.Rows = append(s.Rows, row)
	return row
}

func (s *Sheet) addColumn(index int, aspects []string) *Line {
	column := &Line{Name: "c" + strconv.Itoa(len(s.Columns)), Aspects: aspects, Meaning: Meaning{}, Index: index}
	for _, row := range s.Rows {
		row.Cells = append(row.Cells, &Cell{Name: row.Name + column.Name, Column: column})
	}
	s.Columns = append(s.Columns, column)
	return column
}

// layOut puts figures where the document has them, or else in a list. It returns
// nil if some aspect then follows neither the rows nor the columns.
func (w *Work) layOut(figures []*Figure, asList bool) *Sheet {
	s := &Sheet{Whole: &Line{Name: "t", Meaning: Meaning{}}, table: figures[0].Table, Page: figures[0].Place.Page}
	indexes := map[int]bool{}
	for _, f := range figures {
		indexes[f.Column] = true
		s.Version = version(s.Version, f.Seen, f.Meaning, f.Used())
	}
	columns := slices.Sorted(maps.Keys(indexes))
	if asList {
		columns = []int{-1}
	}
	for _, index := range columns {
		s.addColumn(index, nil)
	}
	first := 0 // the first of the lines of a document's row, which has more where a cell holds several figures
	for i, f := range figures {
		if asList || i > 0 && f.Row != figures[i-1].Row {
			first = len(s.Rows)
		}
		column, line := max(0, slices.Index(columns, f.Column)), first
		for line < len(s.Rows) && s.Rows[line].Cells[column].Figure != nil {
			line++
		}
		if line == len(s.Rows) {
			s.addRow(f.Row, nil)
		}
		cell := s.Rows[line].Cells[column]
		if cell.Figure, cell.Place = f, f.Place; f.InDoubt() {
			cell.Doubts = f.Doubts
		}
	}
	for _, aspect := range aspects {
		if !s.place(aspect, figures, asList) {
			return nil
		}
	}
	w.fill(s)
	return s
}

// place finds which lines say an aspect.
func (s *Sheet) place(aspect string, figures []*Figure, asList bool) bool {
	offer := func(lines []*Line) {
		for _, line := range lines {
			line.Aspects = append(line.Aspects, aspect)
		}
	}
	if meaning, same := shared(figures, aspect); same && len(figures) > 1 && (aspect == Service || aspect == Gross) {
		s.Whole.Meaning.take(aspect, meaning)
		offer(append([]*Line{s.Whole}, s.Rows...))
		if !asList {
			offer(s.Columns)
		}
		return true
	}
	choices := [][]*Line{s.Rows, s.Columns}
	if !asList && (aspect == Period || aspect == Gross) {
		slices.Reverse(choices)
	}
	for _, lines := range choices {
		if slices.ContainsFunc(lines, func(line *Line) bool { _, same := shared(s.figuresOf(line), aspect); return !same }) {
			continue
		}
		for _, line := range lines {
			meaning, _ := shared(s.figuresOf(line), aspect)
			line.Meaning.take(aspect, meaning)
		}
		offer(lines)
		return true
	}
	return false
}

// shared returns a meaning that has the aspect on which the figures in use agree.
func shared(figures []*Figure, aspect string) (meaning Meaning, same bool) {
	used := slices.DeleteFunc(slices.Clone(figures), func(f *Figure) bool { return !f.Used() })
	if len(used) == 0 {
		return figures[0].Meaning, true
	}
	return used[0].Meaning, !slices.ContainsFunc(used, func(f *Figure) bool { return f.Meaning.of(aspect) != used[0].Meaning.of(aspect) })
}

func (s *Sheet) figuresOf(line *Line) (figures []*Figure) {
	all := line.Cells
	if column := slices.Index(s.Columns, line); column >= 0 {
		for _, row := range s.Rows {
			all = append(all, row.Cells[column])
		}
	} else if line == s.Whole {
		for _, row := range s.Rows {
			all = append(all, row.Cells...)
		}
	}
	for _, cell := range all {
		if cell.Figure != nil {
			figures = append(figures, cell.Figure)
		}
	}
	return figures
}

// fill marks the lines that are not in use and writes the amounts into their cells.
func (w *Work) fill(s *Sheet) {
	anyUsed := false
	s.Was = url.Values{}
	for _, row := range s.Rows {
		row.Skip = !slices.ContainsFunc(s.figuresOf(row), (*Figure).Used)
		anyUsed = anyUsed || !row.Skip
	}
	for _, column := range s.Columns {
		column.Skip = anyUsed && !slices.ContainsFunc(s.figuresOf(column), (*Figure).Used)
	}
	for _, row := range s.Rows {
		for _, cell := range row.Cells {
			inDocument := w.Row(row.Index).Cells
			if f := cell.Figure; f != nil && (f.Used() || row.Skip || cell.Column.Skip) {
				cell.Text = strings.Replace(f.Value, ".", ",", 1)
				s.Was.Set(cell.Name, cell.Text)
			} else if at := cell.Column.Index; f == nil && at >= 0 && at < len(inDocument) {
				cell.Place = inDocument[at].Place
			}
		}
	}
}
