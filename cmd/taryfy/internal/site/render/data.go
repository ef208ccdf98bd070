package render

import (
	"io"
	"slices"

	"taryfy/cmd/taryfy/internal/site/assets"
	"taryfy/cmd/taryfy/internal/site/opendata"
)

// DataPage is the data of data.html.
type DataPage struct {
	*Page
	Files                   []Link
	Common, Prices, Ranking []string // the names of columns
}

func openData(p *Page) (string, any, error) {
	page := &DataPage{Page: p.headed("data")}
	for _, file := range [][2]string{{"xlsx", opendata.PricesXLSX}, {"csv", opendata.PricesCSV}, {"ranking", opendata.RankingCSV}, {"index", opendata.IndexJSON}} {
		page.Files = append(page.Files, Link{Text: p.maker.Say("page.data."+file[0], "day", p.Today()), Address: p.Root + file[1]})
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

func (s *site) addData() {
	s.add(opendata.PricesXLSX, opendata.Prices(s.figures).XLSX)
	s.add(opendata.PricesCSV, opendata.Prices(s.figures).CSV)
	s.add(opendata.RankingCSV, func(out io.Writer) error { return opendata.Ranking(s.figures, s.figures.DefaultRanking()).CSV(out) })
	s.add(opendata.IndexJSON, func(out io.Writer) error { return opendata.Index(out, s.figures) })
	for _, t := range s.figures.Tariffs {
		s.add(opendata.TariffJSON(t.ID), func(out io.Writer) error { return opendata.Tariff(out, s.figures, t.Tariff) })
		if t.Attachment != "" {
			s.files = append(s.files, assets.Copy(t.Attachment, attachmentPath(t)))
		}
	}
}
