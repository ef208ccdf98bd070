package opendata_test

import (
	"errors"
	"io"
	"testing"

	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// BenchmarkDataFiles writes the files of all Poland, from figures that are already worked out.
func BenchmarkDataFiles(b *testing.B) {
	site, polish := load(b, sitetest.National(b, sitetest.Poland), sitetest.Day)
	for _, file := range []struct {
		name  string
		write func(io.Writer) error
	}{
		{"ceny.xlsx", opendata.Prices(site).XLSX},
		{"ceny.csv", opendata.Prices(site).CSV},
		{"porownanie.csv", opendata.Ranking(site, polish, site.DefaultRanking()).CSV},
		{"porownanie.xlsx", func(out io.Writer) error {
			return opendata.Workbook(out, opendata.Ranking(site, polish, site.DefaultRanking()), site, polish, "")
		}},
		{"json", func(out io.Writer) error {
			err := opendata.Index(out, site)
			for _, t := range site.Tariffs {
				err = errors.Join(err, opendata.Tariff(out, site, t.Tariff))
			}
			return err
		}},
	} {
		b.Run(file.name, func(b *testing.B) {
			size := len(written(b, file.write))
			for b.Loop() {
				if err := file.write(io.Discard); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(size)/1e6, "MB")
		})
	}
}
