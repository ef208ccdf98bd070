package render

import (
	"io"
	"slices"
	"sync"

	"taryfy/cmd/taryfy/internal/site/assets"
	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/wasm/markup"
	"taryfy/wasm/view"
)

// DataPage is the data of data.html.
type DataPage struct {
	*Page
	Files                   []Link
	Common, Prices, Ranking []string // the names of columns
}

func openData(p *Page) (string, any, error) {
	page := &DataPage{Page: p.headed("data")}
	for _, file := range [][2]string{
		{"workbook", opendata.RankingXLSX}, {"ranking", opendata.RankingCSV}, {"xlsx", opendata.PricesXLSX}, {"csv", opendata.PricesCSV}, {"index", opendata.IndexJSON},
	} {
		page.Files = append(page.Files, Link{Text: p.maker.Say("page.data."+file[0], "day", p.Today), Address: p.Root + file[1]})
	}
	for _, column := range opendata.PriceColumns {
		if slices.Contains(opendata.RankingColumns, column) {
			page.Common = append(page.Common, column.Name)
		} else {
			page.Prices = append(page.Prices, column.Name)
		}
	}
	for _, column := range opendata.RankingColumns {
		if !slices.Contains(page.Common, column.Name) {
			page.Ranking = append(page.Ranking, column.Name)
		}
	}
	return "data.html", page, nil
}

// addData adds the data files, which all languages share, in the words of one.
func (s *build) addData(l *language) {
	v := &view.View{Catalogue: l.catalogue, Site: l.title}
	ranking := sync.OnceValue(func() opendata.Table { return opendata.Ranking(s.figures, v, s.figures.DefaultRanking()).Kept() })
	s.add(opendata.PricesXLSX, opendata.Prices(s.figures).XLSX)
	s.add(opendata.PricesCSV, opendata.Prices(s.figures).CSV)
	s.add(opendata.RankingCSV, func(out io.Writer) error { return ranking().CSV(out) })
	s.add(opendata.RankingXLSX, func(out io.Writer) error {
		return opendata.Workbook(out, ranking(), s.figures, v, markup.If(s.BaseURL != "", s.BaseURL+comparisonPath))
	})
	s.add(opendata.IndexJSON, func(out io.Writer) error { return opendata.Index(out, s.figures) })
	for _, t := range s.figures.Tariffs {
		s.add(opendata.TariffJSON(t.ID), func(out io.Writer) error { return opendata.Tariff(out, s.figures, t.Tariff) })
		if t.Attachment != "" {
			s.files = append(s.files, assets.Copy(t.Attachment, attachmentPath(t)))
		}
	}
}
