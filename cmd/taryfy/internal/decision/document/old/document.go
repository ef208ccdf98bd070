// Package old opens a file of any supported format as one flat list of
// rows, in which a paragraph is a row of one cell. It recovers the layout and
// leaves the meaning to others.
package old

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/number"
)

// The limits on a document. The longest real decision is under a twentieth of them.
const (
	MaxFileBytes     = 50 << 20
	MaxUnpackedBytes = 100 << 20
	MaxTextBytes     = 2 << 20
	MaxRows          = 100_000
	MaxColumns       = 256
	MaxCells         = 1_000_000
	MaxNesting       = 100
)

// Row is a paragraph or a row of a table. A merged cell's text stands in every
// cell that it covers, where the format records merging.
type Row struct {
	Line   int // the line of a text, the row of a sheet, the paragraph of a DOCX or the page of a PDF
	Cells  []string
	Spaced bool // its columns were told from spacing alone
}

// Texts returns the cells that are not empty, a merged cell once.
func (r Row) Texts() []string {
	var texts []string
	for i, cell := range r.Cells {
		if cell != "" && (i == 0 || cell != r.Cells[i-1]) {
			texts = append(texts, cell)
		}
	}
	return texts
}

// Text returns the row as running text.
func (r Row) Text() string { return strings.Join(r.Texts(), " ") }

// withoutMargin drops the empty columns to the left of all a sheet's tables.
func withoutMargin(rows []Row) []Row {
	margin := MaxColumns
	for _, row := range rows {
		if len(row.Cells) > 1 {
			margin = min(margin, slices.IndexFunc(row.Cells, func(cell string) bool { return cell != "" }))
		}
	}
	for i, row := range rows {
		if len(row.Cells) > 1 {
			rows[i].Cells = row.Cells[margin:]
		}
	}
	return rows
}

// builder collects rows and holds every format to the limits. After the first
// error it ignores further rows.
type builder struct {
	name         string
	rows         []Row
	cells, bytes int
	lastLine     int
	err          error
}

func tooMany(what diag.Text, limit int) error {
	return diag.Say("the document has too many %s: the limit is %d", "dokument ma za dużo %s: limit to %d", what, limit)
}

var (
	errRows    = tooMany(diag.Say("rows", "wierszy"), MaxRows)
	errColumns = tooMany(diag.Say("columns", "kolumn"), MaxColumns)
	errCells   = tooMany(diag.Say("cells", "komórek"), MaxCells)
	errNesting = tooMany(diag.Say("levels of nesting", "poziomów zagnieżdżenia"), MaxNesting)
	errDigits  = diag.Say("an amount has too many digits: the limit is %d", "kwota ma za dużo cyfr: limit to %d", number.MaxWholeDigits)
	errText    = tooMany(diag.Say("mebibytes of text", "mebibajtów tekstu"), MaxTextBytes>>20)
)

var longAmount = regexp.MustCompile(fmt.Sprintf(`(?:^| )\d{%d,}[.,]\d+(?: |zł|$)`, number.MaxWholeDigits+1))

func (b *builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// add appends a row, unless it is empty.
func (b *builder) add(line int, cells ...string) {
	b.cells += len(cells)
	for _, cell := range cells {
		b.bytes += len(cell)
	}
	switch {
	case len(cells) > MaxColumns:
		b.fail(errColumns)
	case len(b.rows) >= MaxRows:
		b.fail(errRows)
	case b.cells > MaxCells:
		b.fail(errCells)
	case b.bytes > MaxTextBytes:
		b.fail(errText)
	}
	if b.err != nil {
		return
	}
	row := Row{Line: line, Cells: make([]string, len(cells))}
	for i, cell := range cells {
		if row.Cells[i] = tidy(cell); len(cell) > number.MaxWholeDigits && longAmount.MatchString(row.Cells[i]) {
			b.fail(diag.At(diag.Position{File: b.name, Line: line}, errDigits))
		}
	}
	if len(row.Texts()) > 0 {
		b.rows, b.lastLine = append(b.rows, row), line
	}
}

// addLine appends a line of text, to the line above if it was wrapped from it.
func (b *builder) addLine(line int, text string) {
	const shortestWrapped = 50
	text = tidy(text)
	if n := len(b.rows); n > 0 && b.lastLine == line-1 && len(b.rows[n-1].Cells) == 1 && text != "" {
		above := &b.rows[n-1].Cells[0]
		if len(*above) >= shortestWrapped && len(*above) < longestBox && !strings.HasSuffix(*above, ":") &&
			(endsOpen(*above) || phrase.StartsLower(text) && phrase.Unlisted(text) == text && !phrase.IsItem(text)) {
			*above += " " + text
			b.lastLine = line
			return
		}
	}
	b.add(line, text)
}

// tidy leaves single spaces between words, and drops control characters and the
// private-use characters of Word's bullets.
func tidy(text string) string {
	text = strings.Join(strings.FieldsFunc(textfile.Clean(text), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Co, r)
	}), " ")
	if strings.Contains(text, "gr") {
		text = zlotyAndGrosze.ReplaceAllString(text, "$1,$2 zł")
	}
	return polishDates(text)
}

var zlotyAndGrosze = regexp.MustCompile(`((?:^|[ (])\d+) ?z[łl](?:ot\pL+|\.)? (?:i )?(\d\d) ?gr(?:osz[ey])?\b`)

// superscripts keeps a raised footnote mark from becoming a price's third decimal.
var superscripts = strings.NewReplacer("1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")
