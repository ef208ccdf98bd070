// Package opendata writes a site's figures for other programs: tables as CSV, XLSX
// and JSON, a JSON file per tariff, the comparison as a workbook, a feed and a
// sitemap. Its addresses, columns
// and keys are a promise to those who cite them: add to them, but change none.
package opendata

import (
	"encoding/json"
	"io"
	"iter"
	"slices"
)

// The addresses of the data files.
const (
	PricesCSV   = "dane/ceny.csv"
	PricesXLSX  = "dane/ceny.xlsx"
	RankingCSV  = "dane/porownanie.csv"
	RankingXLSX = "dane/porownanie.xlsx"
	IndexJSON   = "dane/taryfy.json"
	FeedPath    = "atom.xml"
)

// TariffJSON returns the address of a tariff's data.
func TariffJSON(id string) string { return "dane/taryfy/" + id + ".json" }

// Kind is what a column holds.
type Kind int

// The kinds of column. Any cell may be empty.
const (
	Text    Kind = iota
	Number       // with a point
	Date         // ISO
	Boolean      // "true" or "false"
)

// Column is a table's column.
type Column struct {
	Name string
	Kind Kind
}

// Table is tidy data. Its rows may share one slice. Each comes with the number of its
// first cells that are known to repeat the row above.
type Table struct {
	Columns []Column
	Rows    iter.Seq2[[]string, int]
}

// Kept returns the table with its rows worked out, for writing more than once.
func (t Table) Kept() Table {
	var rows [][]string
	for row := range t.Rows {
		rows = append(rows, slices.Clone(row))
	}
	return Table{t.Columns, func(yield func([]string, int) bool) {
		for _, row := range rows {
			if !yield(row, 0) {
				return
			}
		}
	}}
}

func (t Table) names() []string {
	names := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		names[i] = column.Name
	}
	return names
}

// JSON writes the table as a list of objects. Numbers stay strings, so that no
// reader turns them into floats; an empty cell is null.
func (t Table) JSON(out io.Writer) error {
	objects := []map[string]any{}
	for row := range t.Rows {
		object := make(map[string]any, len(row))
		for i, column := range t.Columns {
			switch {
			case row[i] == "":
				object[column.Name] = nil
			case column.Kind == Boolean:
				object[column.Name] = row[i] == "true"
			default:
				object[column.Name] = row[i]
			}
		}
		objects = append(objects, object)
	}
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(objects)
}
