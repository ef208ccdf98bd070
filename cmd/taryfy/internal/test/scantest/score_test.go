package scantest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/document"
)

func read(t testing.TB, data ...[]byte) *cells.Document {
	t.Helper()
	NeedsRecogniser(t)
	var files []document.File
	for _, content := range data {
		files = append(files, document.File{Name: "scan", Data: content})
	}
	read, err := document.Read(t.Context(), files, document.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return read
}

// score compares a scan's cells with the text that was printed.
type score struct {
	rows, rightRows   int
	amounts, marked   int
	wrong             int // but marked, or in a part listed as unread
	unmarked, lost    int // wrong with no flaw; gone with no flaw in their row
	words, foundWords int
	faults            []string
}

func (s score) String() string {
	return fmt.Sprintf("rows right %d/%d; of %d amounts %d marked, %d wrong and marked, %d wrong and unmarked, %d lost; words %d/%d\n%s",
		s.rightRows, s.rows, s.amounts, s.marked, s.wrong, s.unmarked, s.lost, s.foundWords, s.words, strings.Join(s.faults, "\n"))
}

// price is an amount in a row, or a flawed cell where there may be one.
type price struct {
	text   string
	flawed bool
}

var amountInCell = regexp.MustCompile(`\d+[,.]\d+`)

func printedRows(text string) (rows [][]price) {
	for line := range strings.SplitSeq(text, "\n") {
		var row []price
		for cell := range strings.SplitSeq(line, "\t") {
			if Amount.MatchString(cell) {
				row = append(row, price{text: amountInCell.FindString(cell)})
			}
		}
		if row != nil {
			rows = append(rows, row)
		}
	}
	return rows
}

// readRows takes the rows of tables only: amounts that ended in a paragraph are lost.
func readRows(read *cells.Document) (rows [][]price) {
	for _, r := range read.Rows {
		var row []price
		for _, cell := range slices.CompactFunc(slices.Clone(r.Cells), func(a, b cells.Cell) bool { return a.Place == b.Place }) {
			found := amountInCell.FindAllString(cell.Text, -1)
			if found == nil && cell.Flaw != "" {
				found = []string{cell.Text}
			}
			for _, text := range found {
				row = append(row, price{strings.Replace(text, ".", ",", 1), cell.Flaw != ""})
			}
		}
		if row != nil && r.Table != 0 {
			rows = append(rows, row)
		}
	}
	return rows
}

// align pairs two lists in order for the highest sum of likeness. It returns for each
// of the first its partner's index, or -1.
func align[T any](want, got []T, likeness func(a, b T) int) []int {
	best := make([][]int, len(want)+1)
	for i := len(want); i >= 0; i-- {
		best[i] = make([]int, len(got)+1)
		for j := len(got) - 1; j >= 0 && i < len(want); j-- {
			best[i][j] = max(best[i+1][j], best[i][j+1], best[i+1][j+1]+likeness(want[i], got[j]))
		}
	}
	partners := slices.Repeat([]int{-1}, len(want))
	for i, j := 0, 0; i < len(want) && j < len(got); {
		switch best[i][j] {
		case best[i+1][j+1] + likeness(want[i], got[j]):
			partners[i], i, j = j, i+1, j+1
		case best[i][j+1]:
			j++
		default:
			i++
		}
	}
	return partners
}

func priceLikeness(a, b price) int {
	if a.text == b.text {
		return 5
	}
	return 1
}

func rowLikeness(want, got []price) (sum int) {
	for i, j := range align(want, got, priceLikeness) {
		if j >= 0 {
			sum += priceLikeness(want[i], got[j])
		}
	}
	return sum
}

func scoreOf(text string, read *cells.Document) score {
	want, got := printedRows(text), readRows(read)
	s := score{rows: len(want)}
	for i, j := range align(want, got, rowLikeness) {
		var row []price
		if j >= 0 {
			row = got[j]
		}
		s.addRow(want[i], row, len(read.Unread) > 0)
	}
	seen := map[string]int{}
	for _, row := range read.Rows {
		for word := range strings.FieldsSeq(row.Text()) {
			seen[word]++
		}
	}
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, "# ", "")) {
		if s.words++; seen[word] > 0 {
			seen[word]--
			s.foundWords++
		}
	}
	return s
}

func (s *score) addRow(want, got []price, unread bool) {
	right, anyFlaw := len(want) == len(got), slices.ContainsFunc(got, func(p price) bool { return p.flawed })
	for i, j := range align(want, got, priceLikeness) {
		s.amounts++
		if j >= 0 && got[j].flawed || j < 0 && (anyFlaw || unread) {
			s.marked++
		}
		switch {
		case j >= 0 && got[j].text == want[i].text:
			continue
		case j >= 0 && got[j].flawed || j < 0 && (anyFlaw || unread):
			s.wrong++
		case j < 0:
			s.lost++
		default:
			s.unmarked++
		}
		right = false
	}
	if right {
		s.rightRows++
	} else {
		s.faults = append(s.faults, fmt.Sprintf("printed %v, read %v", want, got))
	}
}

func (p price) String() string {
	if p.flawed {
		return p.text + "?"
	}
	return p.text
}
