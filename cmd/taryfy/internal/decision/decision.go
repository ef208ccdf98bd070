// Package decision drafts a tariff file from a decision or a price notice. The
// file is opened as rows (document), its amounts and general statements are read
// (figure, facts) by the meaning of their words (phrase), and they are written as
// YAML (draft).
package decision

import (
	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/draft"
	"taryfy/cmd/taryfy/internal/decision/facts"
	"taryfy/cmd/taryfy/internal/decision/figure"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// Draft returns a tariff file with comments in lang, and warnings that list what
// is left to do. Its errors are diagnostics.
func Draft(path, lang string) (yaml []byte, todo diag.List, err error) {
	rows, err := document.Open(path)
	if err != nil {
		return nil, nil, err
	}
	figures, descriptions, err := figure.Find(rows)
	if err == nil {
		yaml, todo, err = draft.Write(draft.Source{File: path, Facts: facts.Read(rows), Figures: figures, Descriptions: descriptions}, lang)
	}
	if err != nil {
		return nil, nil, diag.From(path, err)
	}
	return yaml, todo, nil
}

// Amounts returns every amount in a document; one may be listed more than once.
func Amounts(path string) ([]decimal.Decimal, error) {
	rows, err := document.Open(path)
	if err != nil {
		return nil, err
	}
	// Only its place in a table tells a whole number of złoty from a row's number.
	figures, _, err := figure.Find(rows)
	if err != nil {
		return nil, diag.From(path, err)
	}
	var amounts []decimal.Decimal
	for _, row := range rows {
		for _, cell := range row.Texts() {
			for _, amount := range phrase.Amounts(cell) {
				amounts = append(amounts, amount.Value)
			}
		}
	}
	for _, f := range figures {
		if f.Unreadable == "" && (f.Value.Exponent() >= 0 || f.Value.IsZero()) {
			amounts = append(amounts, f.Value)
		}
	}
	return amounts, nil
}
