package figure

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// column is what a table's headings say about one of its columns.
type column struct {
	label
	heading string // the lowest one, or the one that names an aside
	topic   phrase.Topic
	headed  bool // as a column of prices is
	prices  bool
	numeric bool
	items   bool           // its labels say what is charged for
	kinds   [2]phrase.Kind // of a cell's two amounts, as in "cena / abonament"
}

// findHead returns the bounds, among the rows above a body, of its headings.
// Subtitles may stand between them and the body.
func (s *scanner) findHead(above []document.Row, firstValue, width int) (from, to int) {
	const mostSubtitles, mostTiers, longestNumber = 6, 8, 5
	isTier := func(row document.Row, lowest bool) bool {
		if len(row.Cells) < 2 {
			return false
		}
		start := slices.IndexFunc(row.Cells, func(cell string) bool { return cell != "" })
		if len(row.Texts()) == 1 {
			if l := s.label(row.Text(), 0); len(l.Symbols) > 0 || l.Service.Single() != 0 && !l.Priced && l.Kind == 0 && lowest {
				return false // a centred subtitle
			}
			return start >= max(firstValue, 1) || start > 0 && len(row.Cells) > firstValue && row.Cells[firstValue] != "" && width > 2
		}
		if texts := row.Texts(); len(texts) == 2 && firstValue > 0 && len(row.Cells) > firstValue && row.Cells[firstValue-1] == texts[1] && len(texts[0]) <= longestNumber {
			return false // a numbered subtitle, merged across the table
		}
		if d, found := s.description(row); found && !s.namesColumns(row.Cells[min(firstValue, len(row.Cells)):]) && start < firstValue && len(d.Aliases) < 2 && !countsColumns(row.Cells) && (d.Name != "" || len(row.Cells) == width) {
			return false
		}
		return len(row.Cells) < width || slices.ContainsFunc(row.Cells[firstValue:], func(cell string) bool { return cell != "" })
	}
	for to = len(above); to > 0 && !isTier(above[to-1], true); to-- {
		if len(above)-to >= mostSubtitles {
			return 0, 0
		}
	}
	for from = to; from > 0 && to-from < mostTiers && isTier(above[from-1], false); {
		from--
	}
	if !slices.ContainsFunc(above[from:to], s.headsPrices) {
		return 0, 0
	}
	return from, to
}

// headsPrices reports whether a row says anything of the amounts under it.
func (s *scanner) headsPrices(tier document.Row) bool {
	says := func(cell string) bool { return s.heads(cell) || s.topic(cell) == phrase.PricePeriods }
	return slices.ContainsFunc(tier.Cells, says) || countsColumns(tier.Cells) && !phrase.IsWhole(tier.Texts()[0])
}

// namesColumns reports whether several cells each name a period or a side of VAT.
func (s *scanner) namesColumns(cells []string) bool {
	texts := document.Row{Cells: cells}.Texts()
	return len(texts) > 1 && !slices.ContainsFunc(texts, func(text string) bool {
		l := s.label(text, 0)
		return l.Period == phrase.Period{} && l.Tax == 0
	})
}

// readHead reads the headings over columns that hold the given kinds of cell.
func (s *scanner) readHead(tiers []document.Row, kinds []cellKind) []column {
	var grid [][]string
	billing := make([]string, len(kinds))
	for _, tier := range tiers {
		switch cells := s.placeTier(tier.Cells, kinds); {
		case cells == nil:
		case s.topic(cmp.Or(cells...)) == phrase.BillingPeriods && !s.label(cells[len(cells)-1], 0).Priced && s.label(cells[len(cells)-1], phrase.BillingPeriods).billing != 0:
			billing = cells
		default:
			grid = append(grid, cells)
		}
	}
	spreadRight(grid, kinds)
	columns := make([]column, len(kinds))
	for c := range columns {
		col := &columns[c]
		*col = s.readColumn(grid, c)
		col.billing = cmp.Or(s.label(billing[c], phrase.BillingPeriods).billing, col.billing)
		col.numeric = kinds[c] >= bare
		col.prices = kinds[c] == money || kinds[c] == bare && col.headed && col.topic == 0 && col.Aside == 0
	}
	return columns
}

// readColumn joins the headings over column c, the lowest taking precedence.
func (s *scanner) readColumn(grid [][]string, c int) (col column) {
	var labels []label
	lines := ""
	for _, tier := range slices.Backward(grid) {
		if tier[c] == "" {
			continue
		}
		if col.heading == "" {
			col.heading, col.topic = tier[c], s.topic(tier[c])
		}
		l := s.label(tier[c], 0)
		lines = tier[c] + " " + lines
		if l.Priced && l.Kind == 0 {
			col.kinds = cmp.Or(col.kinds, phrase.KindsOf(tier[c]))
		}
		if l.Aside != 0 {
			col.heading = tier[c]
		}
		if len(l.Symbols) == 0 && !phrase.NamesCustomers(l.Name) && (l.Name == "" || phrase.TraitsOf(l.Name).Metering == nil) {
			l.Name = ""
		}
		labels = append(labels, l)
	}
	col.label = merge(labels)
	if len(labels) > 1 { // the tiers may be lines of one heading
		whole := s.label(phrase.Shorten(strings.TrimSpace(lines), longestName), 0)
		col.Meaning = col.Or(phrase.Meaning{Tax: whole.Tax, Per: whole.Per, Period: whole.Period})
		if col.Aside == phrase.Derived && whole.Tax != 0 && whole.Aside == 0 && wrappedTax.MatchString(lines) {
			col.Aside = 0
		}
	}
	col.headed = col.Priced || col.Kind != 0 || col.Period != phrase.Period{} || col.Service != 0 || !col.Everyone()
	return col
}

// wrappedTax is wording whose last line alone would head amounts of tax.
var wrappedTax = regexp.MustCompile(`(?i)\b(?:bez|z) (?:podatku |podatkiem )?VAT`)

var namesItems = regexp.MustCompile(`(?i)^(?:rodzaj|wyszczeg|nazwa|jednost|j\. ?m)`)

// placeTier returns a row of headings with a cell for each column, or nil if it
// only numbers the columns.
func (s *scanner) placeTier(cells []string, kinds []cellKind) []string {
	placed := make([]string, len(kinds))
	copy(placed, cells)
	if countsColumns(cells) {
		counted := document.Row{Cells: cells}.Texts()[0]
		if !letters.MatchString(counted) {
			return nil
		}
		word := map[phrase.Topic]string{phrase.Groups: "Grupa ", phrase.PricePeriods: "rok "}[phrase.TopicOf(counted)]
		for c, cell := range placed {
			if phrase.IsWhole(cell) {
				placed[c] = word + cell
			}
		}
	}
	spellYearEnds(placed)
	if rangesOfMonths(cells) {
		for c, cell := range placed {
			if bareRange.MatchString(cell) {
				placed[c] = "miesiące " + cell
			}
		}
		cells = slices.Clone(placed[:min(len(cells), len(placed))])
	}
	if len(cells) >= len(kinds) || slices.Contains(cells, "") {
		return placed
	}
	// A merged heading takes one cell here, so the headings share the columns evenly.
	var values []int
	for c, kind := range kinds {
		if kind >= bare {
			values = append(values, c)
		}
	}
	first := slices.IndexFunc(cells, func(cell string) bool { return s.heads(cell) && s.topic(cell) == 0 && !namesItems.MatchString(cell) })
	if first < 0 {
		return placed
	}
	headings := cells[first:]
	for len(headings) > 1 && !s.heads(headings[len(headings)-1]) {
		headings = headings[:len(headings)-1]
	}
	if len(values)%len(headings) == 0 {
		clear(placed[first:])
		for i, c := range values {
			placed[c] = headings[i*len(headings)/len(values)]
		}
	}
	return placed
}

var bareRange = regexp.MustCompile(`^(?:od )?(\d\d?) ?(?:[-–—]|do) ?(\d\d?)$`)

// rangesOfMonths reports whether a row's ranges follow on from 1 to a term's length.
func rangesOfMonths(cells []string) bool {
	last := 0
	for _, cell := range (document.Row{Cells: cells}).Texts() {
		if m := bareRange.FindStringSubmatch(cell); m != nil {
			if m[1] != strconv.Itoa(last+1) {
				return false
			}
			last, _ = strconv.Atoi(m[2]) // the pattern matched digits
		}
	}
	return last > 0 && last%12 == 0
}

// spreadRight repeats a merged heading over the empty cells to its right, as far
// as the heading above it reaches.
func spreadRight(grid [][]string, kinds []cellKind) {
	for c := 1; c < len(kinds); c++ {
		if kinds[c] == words || kinds[c-1] == words {
			continue
		}
		for _, tier := range grid {
			if tier[c] == "" {
				tier[c] = tier[c-1]
			} else if tier[c] != tier[c-1] {
				break
			}
		}
	}
}
