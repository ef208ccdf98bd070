package document

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/diag"
)

var (
	// What stands between two delimiters when a field is an amount. With commas, a
	// decimal comma needs quotes.
	amountField = map[rune]*regexp.Regexp{
		';':  regexp.MustCompile(`; *"?\d+(?:[.,]\d+)? ?(?:zł|PLN)?"? *(?:;|\n.|\n?$)|;"?\d+[.,]\d|;;\n|(?m:^)"?\d+[.,]\d+"?;`),
		',':  regexp.MustCompile(`, *(?:\d+\.\d+(?:E[-+]\d+)? ?(?:zł|PLN)? *(?:,|\n|$)|"\d+[.,]\d)|[^\d\s],\d+(?:,\d+)*(?:\n|$)|(?m:^)(?:\d+\.\d+|"\d+[.,]\d+"),\S`),
		'\t': regexp.MustCompile(`\t *"?\d+[.,]\d`),
		'|':  regexp.MustCompile(`\| *"?\d+[.,]\d`),
	}
	quotedField = regexp.MustCompile(`(?:^|[\n\t|])"[^"]*"(?:[\t|]|\n|$)`)
	commaAmount = regexp.MustCompile(`\d,\d\d\b`)
	wholeNumber = regexp.MustCompile(`^\d+$`)
	// Excel reads this first line as naming the delimiter.
	declaration = regexp.MustCompile(`^sep=([;,|\t])\n`)
	twoDigits   = regexp.MustCompile(`^\d\d(?: ?zł)?$`)
)

// csvDelimiter returns the delimiter that sets off the most amounts, or 0 if the
// text is better read line by line.
func csvDelimiter(text string) rune {
	if m := declaration.FindStringSubmatch(text); m != nil {
		return rune(m[1][0])
	}
	best, most := rune(0), 0
	for _, delimiter := range "\t|;," {
		if count := len(amountField[delimiter].FindAllStringIndex(text, MaxRows)); count > most {
			best, most = delimiter, count
		}
	}
	// A few commas before amounts are those of a sentence.
	const amountsPerField = 8
	if best == ',' && most*amountsPerField < len(commaAmount.FindAllStringIndex(text, MaxRows)) ||
		(best == '\t' || best == '|') && !quotedField.MatchString(text) {
		return 0
	}
	return best
}

type record struct {
	line   int
	fields []string
}

func readCSV(b *builder, text string, delimiter rune) {
	text = declaration.ReplaceAllString(text, "\n")
	rows, err := csvRows(text, delimiter, false)
	if err != nil { // a stray quote must spoil no more than its own line
		rows = nil
		for i, line := range strings.Split(text, "\n") {
			if one, err := csvRows(line, delimiter, true); err == nil && len(one) == 1 {
				rows = append(rows, record{i + 1, one[0].fields})
			}
		}
	}
	var grid cells.Grid
	headingWidth, next := 0, 1
	for _, row := range rows {
		if !slices.ContainsFunc(row.fields, wholeNumber.MatchString) {
			headingWidth = len(row.fields)
		} else if delimiter == ',' && len(row.fields) > headingWidth && hasSplitAmount(row.fields) {
			b.fail(diag.At(diag.Position{File: b.name, Line: row.line}, diag.Say("document.ambiguous-commas")))
		}
		if row.line > next {
			grid = append(grid, nil) // a blank line
		}
		next = row.line + 1
		for i, field := range row.fields {
			row.fields[i], next = withoutMarkup(field), next+strings.Count(field, "\n")
		}
		grid = append(grid, b.delimitedRow(row.fields, row.line))
	}
	b.addSheet(grid)
}

func hasSplitAmount(fields []string) bool {
	for i := 1; i < len(fields); i++ {
		if wholeNumber.MatchString(fields[i-1]) && twoDigits.MatchString(fields[i]) {
			return true
		}
	}
	return false
}

func csvRows(text string, delimiter rune, lazy bool) ([]record, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, lazy
	reader.TrimLeadingSpace = delimiter != '\t'
	var rows []record
	for {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		rows = append(rows, record{line, fields})
	}
}
