package opendata

import (
	"bytes"
	"encoding/xml"
	"reflect"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestLongTableContinuesOnTheNextSheet(t *testing.T) {
	table := Table{[]Column{{"name", Text}, {"count", Number}}, func(yield func([]string, int) bool) {
		_ = yield([]string{"ż", "1"}, 0) && yield([]string{"_x0041_", "1"}, 0) && yield([]string{"_x0041_", "3"}, 1)
	}}
	var out bytes.Buffer
	if err := table.xlsx(&out, 2); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	for sheet, want := range map[string][][]string{
		"ceny":  {{"name", "count"}, {"ż", "1"}, {"_x0041_", "1"}},
		"ceny2": {{"name", "count"}, {"_x0041_", "3"}},
	} {
		if got, err := book.GetRows(sheet); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %v, %v", sheet, got, err)
		}
	}
}

func TestLongSitemapIsSplitUnderAnIndex(t *testing.T) {
	files := Sitemaps("https://example.org/", make([]string, 50_001))
	var index, last struct {
		Parts []string `xml:"sitemap>loc"`
		Pages []string `xml:"url>loc"`
	}
	if xml.Unmarshal([]byte(files["sitemap.xml"]), &index) != nil || xml.Unmarshal([]byte(files["sitemap-2.xml"]), &last) != nil ||
		!slices.Equal(index.Parts, []string{"https://example.org/sitemap-1.xml", "https://example.org/sitemap-2.xml"}) || len(last.Pages) != 1 {
		t.Errorf("index %v, last part %v", index, last)
	}
}
