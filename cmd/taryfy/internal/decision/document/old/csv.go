package old

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

var (
	// What stands between two delimiters when a field is an amount. With commas, a
	// decimal comma needs quotes.
	amountField = map[rune]*regexp.Regexp{
		';':  regexp.MustCompile(`; *"?\d+(?:[.,]\d+)? ?(?:zł|PLN)?"? *(?:;|\n.|\n?$)|;"?\d+[.,]\d|;;\n`),
		',':  regexp.MustCompile(`, *(?:\d+\.\d+ ?(?:zł|PLN)? *(?:,|\n|$)|"\d+[.,]\d)|[^\d\s],\d+(?:,\d+)*(?:\n|$)`),
		'\t': regexp.MustCompile(`\t *"?\d+[.,]\d`),
		'|':  regexp.MustCompile(`\| *"?\d+[.,]\d`),
	}
	quotedField = regexp.MustCompile(`(?:^|[\n\t|])"[^"]*"(?:[\t|]|\n|$)`)
	anyAmount   = regexp.MustCompile(`\d,\d\d\b`)
	twoDigits   = regexp.MustCompile(`^\d\d(?: ?zł)?$`)
)

// csvDelimiter returns the delimiter that sets off the most amounts, or 0 if the
// text is better read line by line.
func csvDelimiter(text string) rune {
	best, most := rune(0), 0
	for _, delimiter := range "\t|;," {
		if count := len(amountField[delimiter].FindAllStringIndex(text, MaxRows)); count > most {
			best, most = delimiter, count
		}
	}
	// A few commas before amounts are those of a sentence.
	const amountsPerField = 8
	if best == ',' && most*amountsPerField < len(anyAmount.FindAllStringIndex(text, MaxRows)) ||
		(best == '\t' || best == '|') && !quotedField.MatchString(text) {
		return 0
	}
	return best
}

func readCSV(b *builder, text string, delimiter rune) {
	rows, err := csvRows(text, delimiter, false)
	if err != nil { // a stray quote must spoil no more than its own line
		rows = nil
		for i, line := range strings.Split(text, "\n") {
			if one, err := csvRows(line, delimiter, true); err == nil && len(one) == 1 {
				rows = append(rows, Row{Line: i + 1, Cells: one[0].Cells})
			}
		}
	}
	headingWidth := 0
	for _, row := range rows {
		if !slices.ContainsFunc(row.Cells, phrase.IsWhole) {
			headingWidth = len(row.Cells)
		} else if delimiter == ',' && len(row.Cells) > headingWidth && hasSplitAmount(row.Cells) {
			b.fail(diag.At(diag.Position{File: b.name, Line: row.Line}, diag.Say(
				"commas separate both the columns and the grosze here; save the file with semicolons, or as XLSX",
				"przecinki oddzielają tu i kolumny, i grosze; zapisz plik ze średnikami albo jako XLSX")))
		}
		for i, cell := range row.Cells {
			row.Cells[i] = withoutMarkup(cell)
		}
		b.add(row.Line, row.Cells...)
	}
}

func hasSplitAmount(cells []string) bool {
	for i := 1; i < len(cells); i++ {
		if phrase.IsWhole(cells[i-1]) && twoDigits.MatchString(cells[i]) {
			return true
		}
	}
	return false
}

func csvRows(text string, delimiter rune, lazy bool) ([]Row, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, lazy
	reader.TrimLeadingSpace = delimiter != '\t'
	var rows []Row
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		rows = append(rows, Row{Line: line, Cells: cells})
	}
}
