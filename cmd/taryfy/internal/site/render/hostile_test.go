package render_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

var runnable = regexp.MustCompile(`(?i)^\s*(javascript|vbscript|data):`)

func TestHostileTextStaysText(t *testing.T) {
	files := sitetest.Build(t, sitetest.Hostile(t), render.Options{})
	for _, path := range files.Pages() {
		page, scripts := files.Parse(t, path), 0
		for node := range page.Descendants() {
			switch node.Data {
			case "script":
				scripts++
			case "img", "iframe":
				t.Errorf("%s has an element %s", path, node.Data)
			}
			for _, attribute := range node.Attr {
				if strings.HasPrefix(attribute.Key, "on") || runnable.MatchString(attribute.Val) {
					t.Errorf("%s has %s=%q", path, attribute.Key, attribute.Val)
				}
			}
		}
		if scripts != 1 || !strings.Contains(sitetest.Text(page), sitetest.Payload) {
			t.Errorf("%s has %d scripts, or has lost the text", path, scripts)
		}
	}

	var feed struct {
		Author string   `xml:"author>name"`
		Titles []string `xml:"entry>title"`
	}
	if err := xml.Unmarshal(files["atom.xml"], &feed); err != nil || feed.Author != sitetest.Payload || !strings.HasPrefix(feed.Titles[0], sitetest.Payload) {
		t.Errorf("feed: %+v, %v", feed, err)
	}
	if err := xml.Unmarshal(files["sitemap.xml"], new(any)); err != nil {
		t.Errorf("sitemap: %v", err)
	}
	var data struct{ Utility string }
	if err := json.Unmarshal(files["dane/taryfy/"+sitetest.HostileID+".json"], &data); err != nil || data.Utility != sitetest.Payload {
		t.Errorf("JSON: %q, %v", data.Utility, err)
	}
	for _, path := range []string{"dane/ceny.csv", "dane/porownanie.csv"} {
		if got := table(t, files, path)[0]["utility"]; got != "'"+sitetest.Payload {
			t.Errorf("%s: %q", path, got)
		}
	}
	book, sheet := workbook(t, files)
	text, _ := book.GetCellValue(sheet, "B2")
	if formula, err := book.GetCellFormula(sheet, "B2"); err != nil || formula != "" || text != sitetest.Payload {
		t.Errorf("XLSX: text %q, formula %q, %v", text, formula, err)
	}
}

// table reads a CSV file as rows of cells by column.
func table(t *testing.T, files sitetest.Files, path string) (rows []map[string]string) {
	t.Helper()
	records, err := csv.NewReader(bytes.NewReader(files[path])).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, name := range records[0] {
			row[name] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func workbook(t *testing.T, files sitetest.Files) (book *excelize.File, sheet string) {
	t.Helper()
	book, err := excelize.OpenReader(bytes.NewReader(files["dane/ceny.xlsx"]))
	if err != nil {
		t.Fatal(err)
	}
	return book, book.GetSheetName(0)
}
