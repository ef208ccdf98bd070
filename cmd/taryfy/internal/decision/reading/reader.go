package reading

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// MaxAmounts is how many amounts a document may have, each counted once for each of its groups.
const MaxAmounts = 20_000

// reader walks a document's rows and finds its figures.
type reader struct {
	rows  []cells.Row
	pages []cells.Page

	scope      scope
	last       table
	loneHead   []line                   // at the foot of a page, with its table overleaf
	linesAbove []string                 // the last short paragraphs, the nearest last
	runs       map[int][]phrase.Meaning // the last roles of so many amounts in a line

	figures      []*figure
	descriptions []description
}

func walk(doc *cells.Document) *reader {
	r := &reader{rows: doc.Rows, pages: doc.Pages, runs: map[int][]phrase.Meaning{}}
	below := r.captionsBelow()
	for row := 0; row < len(r.rows) && len(r.figures) <= MaxAmounts; {
		if r.rows[row].Table == 0 {
			var p passage
			if p, row = r.passageAt(row); !below || !isCaption(p.text) {
				r.paragraph(p)
			}
			continue
		}
		first := row
		for row++; row < len(r.rows) && r.adjoins(row); {
			row++
		}
		if below && row < len(r.rows) {
			r.scope.paragraph(r.rows[row].Text())
		}
		r.table(first, row)
	}
	return r
}

// adjoins reports whether a row goes on with the table above it. Tables that touch
// look like one, if they are as wide or have one row each.
func (r *reader) adjoins(row int) bool {
	own, above := r.rows[row], r.rows[row-1]
	isAlone := row+1 == len(r.rows) || r.rows[row+1].Table != own.Table
	return own.Table == above.Table || own.Table != 0 && (isAlone || len(own.Cells) == len(above.Cells))
}

// captionsBelow reports whether every table has a caption under it, and the first none above.
func (r *reader) captionsBelow() (found bool) {
	for i, row := range r.rows {
		captioned := func(at int) bool {
			return at >= 0 && at < len(r.rows) && r.rows[at].Table == 0 && isCaption(r.rows[at].Text())
		}
		isLast := i+1 == len(r.rows) || r.rows[i+1].Table == 0
		if !found && row.Table == 0 && captioned(i) || row.Table != 0 && isLast && !captioned(i+1) {
			return false
		}
		found = found || row.Table != 0
	}
	return found
}

func (r *reader) paragraph(p passage) {
	if p.text == "" {
		return
	}
	if r.prose(p) {
		if mentions := phrase.Mentions(p.text); mentions != nil && strings.HasSuffix(p.text, ":") { // its end is a title
			last := mentions[len(mentions)-1]
			r.scope.paragraph(p.text[min(last.End+len(last.Units), len(p.text)-1):])
		}
		return
	}
	r.describe(p.text, nil, 0, p.rows[0])
	r.scope.paragraph(p.text)
	const linesOfAHead = 12
	if len(p.text) > longestTitle || isCaption(p.text) {
		r.linesAbove = nil
	}
	if len(p.text) <= longestTitle {
		r.linesAbove = append(r.linesAbove[max(0, len(r.linesAbove)-linesOfAHead):], p.text)
	}
}

// figureAt returns a figure with no value or role yet, but with its cell's place and flaws.
func (r *reader) figureAt(row, column int, cell cells.Cell) figure {
	f := figure{strayed: r.scope.strayed, amount: Amount{Seen: phrase.Shorten(oneLine(cell.Text), longestName), Place: cell.Place, Row: row, Column: column}}
	if page := cell.Place.Page; page > 0 && page <= len(r.pages) {
		f.amount.Scanned = r.pages[page-1].Scanned
	}
	switch {
	case cell.Flaw == cells.Hidden:
		f.leaveOut(diag.Say("reading.hidden"))
	case cell.Flaw == cells.Struck && len(cell.Others) == 0:
		f.leaveOut(struckOut())
	case cell.Flaw == cells.Unsure:
		f.amount.Others = append([]string{}, cell.Others...)
		f.amount.doubt(unsure(cell.Others))
	}
	return f
}

func struckOut() diag.Text { return diag.Say("reading.struck-out") }

// add keeps a figure once for each of its groups, and accounts for what was struck out beside it.
func (r *reader) add(f *figure) {
	if cell := r.rows[f.amount.Row].Cells[f.amount.Column]; cell.Flaw == cells.Struck {
		for _, text := range cell.Others {
			if amounts := phrase.Amounts(text); amounts != nil {
				struck := *f
				struck.amount.Seen, struck.amount.Doubts, struck.amount.LeftOut = text, nil, struckOut()
				struck.read(amounts[0].Value)
				r.figures = append(r.figures, &struck)
			}
		}
	}
	if len(f.symbols) < 2 {
		r.figures = append(r.figures, f)
		return
	}
	for symbol := range slices.Chunk(f.symbols, 1) {
		one := *f
		one.symbols = symbol
		r.figures = append(r.figures, &one)
	}
}
