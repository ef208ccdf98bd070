package render

import (
	"html/template"
	"strings"

	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/compare"
	"taryfy/wasm/tariff"
	"taryfy/wasm/wire"
)

// comparisonData is the asset that the comparison page ranks.
const comparisonData = "comparison.txt.gz"

// ComparisonPage is the data of comparison.html.
type ComparisonPage struct {
	*Page
	Data, Summary, Workbook         string
	Overview, Tables                template.HTML // the caveats and the chart that follow the Summary; the rest
	Customers, Orders, Voivodeships []string
}

// Ranking is all that follows the Summary, for a template with one place for it.
func (p *ComparisonPage) Ranking() template.HTML { return p.Overview + p.Tables }

func comparison(p *Page) (string, any, error) {
	standings := p.language.figures.DefaultStandings()
	p.Script = "comparison.js"
	return "comparison.html", &ComparisonPage{
		Page: p.headed("comparison"), Data: p.Asset(comparisonData), Workbook: p.Root + opendata.RankingXLSX,
		Summary: p.maker.MainConclusion(standings), Overview: trusted(p.maker.Overview(standings)), Tables: trusted(p.maker.WholeTables(standings)),
		Customers: compare.Customers[:], Orders: compare.Orders, Voivodeships: tariff.Voivodeships,
	}, nil
}

func (s *build) addComparisonData() {
	lines := s.figures.Lines
	entries := make([]string, len(lines)+1) // so that the last one is ended too
	catalog.InParallel(len(lines), nil, func(i int) { entries[i] = wire.Entry(&lines[i].Entry) })
	s.assets.AddPacked(comparisonData, strings.Join(entries, "\n"))
}
