// Package figure finds the amounts in a document's rows and works out, from the
// labels, headings and titles around each, what it is the price of and for whom.
package figure

import (
	"regexp"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// MaxFigures is the most amounts that a document may hold, counted once for each
// of their groups.
const MaxFigures = 20_000

// Who is the customers whom a price concerns. The zero Who is everyone.
type Who struct {
	Symbols []phrase.Symbol
	Name    string
}

// Everyone reports whether no group is named.
func (w Who) Everyone() bool { return len(w.Symbols) == 0 && w.Name == "" }

func (w Who) or(wider Who) Who {
	if w.Everyone() {
		return wider
	}
	return w
}

func (w Who) key() string {
	if len(w.Symbols) > 0 {
		return w.Symbols[0].Key
	}
	return w.Name
}

// Figure is one amount and all that the document says about it.
type Figure struct {
	phrase.Meaning
	Who
	Value          decimal.Decimal
	Unreadable     string // what stands in the amount's place, if it is no number
	Waived         bool   // a dash or the like says that nothing is charged
	Billing        int    // months per bill, where the amount's row or column gives them
	Label          string // the words nearest to the amount
	Line           int
	Passage        int // shared by the amounts of one table or paragraph
	InProse        bool
	Spaced         bool // its table has no lines or delimiters to show its cells
	ServiceAssumed bool // no title near it says the service

	fallback phrase.Service // named in passing, as in a group's description
	plain    bool           // its row is labelled as a price, in the usual words alone
	obscure  bool           // its label names neither a price nor customers
}

// Description is what the document says of a group away from its prices.
type Description struct {
	Who
	Aliases []phrase.Symbol // other symbols of the same group
	Service phrase.Service  // zero if it may be of either
	list    int
}

type scanner struct {
	figures    []Figure
	passage    int
	scope      scope
	groups     groupLists
	last       table         // the table above, which the next may continue
	standing   Figure        // the last standing charge
	linePeriod phrase.Period // named by the last sentence with amounts
	labels     map[labelSource]label
}

var pageNumber = regexp.MustCompile(`(?i)^(?:str(?:ona|\.)? ?\|? ?\d+(?: ?(?:z|/) ?\d+)?|-? ?\d{1,3} ?-?|\d+ ?(?:/|z) ?\d+|\d+ ?\|? ?strona)$`)

// Find returns a document's amounts and its descriptions of groups, in order.
func Find(rows []document.Row) ([]Figure, []Description, error) {
	if countAmounts(rows) > MaxFigures {
		return nil, nil, errAmounts
	}
	s := scanner{labels: map[labelSource]label{}}
	var above, body []document.Row
	rows = joinLoneAmounts(rows)
	raiseCaptions(rows)
	nameNumbers(rows)
	for _, row := range rows {
		switch {
		case pageNumber.MatchString(row.Text()) && (row.Cells[0] != "" || !phrase.IsWhole(row.Text())):
		case isBody(row), len(body) > 0 && s.goesOn(body[len(body)-1], row):
			body = append(body, s.unstack(row)...)
		case len(body) > 0:
			s.readTable(above, body)
			above, body = []document.Row{row}, nil
		default:
			above = append(above, row)
		}
	}
	s.readTable(above, body)
	count := 0
	for _, f := range s.figures {
		count += max(1, len(f.Symbols))
	}
	if count > MaxFigures {
		return nil, nil, errAmounts
	}
	serveRest(s.figures, subjectOf(rows))
	return s.figures, s.groups.finish(), nil
}

var (
	errAmounts = diag.Say("the document has too many amounts: the limit is %d", "dokument ma za dużo kwot: limit to %d", MaxFigures)
	withGrosze = regexp.MustCompile(`\d,\d\d\b`)
)

// countAmounts counts the plainest amounts, to refuse a document before the slow
// reading of its words.
func countAmounts(rows []document.Row) (count int) {
	for _, row := range rows {
		count += len(withGrosze.FindAllStringIndex(row.Text(), MaxFigures+1))
	}
	return count
}

func (s *scanner) full() bool { return len(s.figures) > MaxFigures }

var (
	leadingAmount = regexp.MustCompile(`^\d+,\d\d `)
	endsInAmount  = regexp.MustCompile(`\d,\d\d$`)
)

// joinLoneAmounts puts a line that begins with an amount after the line above,
// if that is its label or the start of its sentence. A table copied from a web
// page has a line for every cell.
func joinLoneAmounts(rows []document.Row) []document.Row {
	const longest = 1000
	var joined []document.Row
	for _, row := range rows {
		if n := len(joined); n > 0 && len(row.Cells) == 1 && len(joined[n-1].Cells) == 1 {
			above, line := joined[n-1].Cells[0], row.Cells[0]
			if line == "0" && endsInAmount.MatchString(above) {
				line = "0,00"
			}
			wrapped := leadingAmount.MatchString(line) && len(above) > shortLabel/2 && !leadingAmount.MatchString(above) && !strings.HasSuffix(above, ":")
			if len(above) < longest && (wrapped || phrase.IsPrice(line) || endsInAmount.MatchString(above) && phrase.IsUnit(line)) {
				joined[n-1].Cells = []string{above + " " + line}
				continue
			}
		}
		joined = append(joined, row)
	}
	return joined
}
