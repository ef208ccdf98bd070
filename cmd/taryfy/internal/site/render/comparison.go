package render

import (
	"html/template"
	"strings"

	"taryfy/wasm/compare"
	"taryfy/wasm/tariff"
	"taryfy/wasm/wire"
)

// comparisonData is the asset that the comparison page ranks.
const comparisonData = "comparison.txt.gz"

// ComparisonPage is the data of comparison.html.
type ComparisonPage struct {
	*Page
	Data, Summary                   string
	Ranking                         template.HTML
	Customers, Orders, Voivodeships []string
}

func comparison(p *Page) (string, any, error) {
	query := compare.DefaultQuery(p.language.Today)
	p.Script = "comparison.js"
	return "comparison.html", &ComparisonPage{
		Page: p.headed("comparison"), Data: p.Asset(comparisonData), Summary: p.maker.Compared(query) + ".",
		Ranking:   trusted(p.maker.WholeRanking(query, p.language.figures.DefaultRanking())),
		Customers: compare.Customers[:], Orders: compare.Orders, Voivodeships: tariff.Voivodeships,
	}, nil
}

func (s *site) addComparisonData() error {
	var text strings.Builder
	for _, line := range s.figures.Lines {
		text.WriteString(wire.Entry(&line.Entry))
		text.WriteByte('\n')
	}
	return s.assets.AddPacked(comparisonData, text.String())
}
