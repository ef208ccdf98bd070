package render

import (
	"cmp"
	"io"
	"slices"

	"taryfy/cmd/taryfy/internal/site/assets"
	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/site/theme"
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

func (s *build) addData() {
	s.add(opendata.PricesXLSX, opendata.Prices(s.figures).XLSX)
	s.add(opendata.PricesCSV, opendata.Prices(s.figures).CSV)
	s.addInPolish(opendata.RankingCSV, func(out io.Writer, v *view.View) error {
		return opendata.Ranking(s.figures, v, s.figures.DefaultRanking()).CSV(out)
	})
	s.addInPolish(opendata.RankingXLSX, func(out io.Writer, v *view.View) error {
		return opendata.Workbook(out, s.figures, v, markup.If(s.BaseURL != "", s.BaseURL+comparisonPath))
	})
	s.add(opendata.IndexJSON, func(out io.Writer) error { return opendata.Index(out, s.figures) })
	for _, t := range s.figures.Tariffs {
		s.add(opendata.TariffJSON(t.ID), func(out io.Writer) error { return opendata.Tariff(out, s.figures, t.Tariff) })
		if t.Attachment != "" {
			s.files = append(s.files, assets.Copy(t.Attachment, attachmentPath(t)))
		}
	}
}

// addInPolish adds a data file that has words in it. There is one for all languages.
func (s *build) addInPolish(path string, write func(io.Writer, *view.View) error) {
	s.add(path, func(out io.Writer) error {
		catalogue, err := theme.Messages(s.figures.Source, polish)
		if err != nil {
			return err
		}
		return write(out, &view.View{Catalogue: catalogue, Site: cmp.Or(s.figures.Settings.Title.PL, catalogue.Say("page.site"))})
	})
}
