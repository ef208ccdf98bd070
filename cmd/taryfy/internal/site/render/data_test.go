package render_test

import (
	"encoding/xml"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

func cells(text string) map[string]string {
	row := map[string]string{}
	for pair := range strings.SplitSeq(text, " | ") {
		name, value, _ := strings.Cut(pair, "=")
		row[name] = value
	}
	return row
}

func hasRow(rows []map[string]string, want map[string]string) bool {
	return slices.ContainsFunc(rows, func(row map[string]string) bool {
		merged := maps.Clone(row)
		maps.Copy(merged, want)
		return maps.Equal(merged, row)
	})
}

func TestTablesCarryTheDecisionsFigures(t *testing.T) {
	files := sitetest.Build(t, sitetest.Real, render.Options{})
	for path, wanted := range map[string][]string{
		"dane/ceny.csv": {
			"gmina=Sokoły | teryt=2013082 | decision_date=2024-08-29 | group=W1 | charge=per_m3 | period=2 | from=2025-09-22 | to=2026-09-21 | " +
				"dates_assumed=true | net=2.97 | gross=3.21 | pays=3.21",
			"tariff=pionki-2018 | status=archived | dates_assumed=false | net=3.17 | gross=3.42 | printed_gross=3.43",
			"tariff=pionki-2018 | charge=fee | vat_percent=23",
			"teryt=3215062 | charge=surcharge_per_m3 | group=II | period=1 | net=4.70",
		},
		"dane/porownanie.csv": {"tariff=sokoly-2024 | rank=1 | on=2025-01-15 | m3=120 | total=1427.16 | per_m3=11.89 | dates_assumed=true"},
	} {
		for _, want := range wanted {
			if !hasRow(table(t, files, path), cells(want)) {
				t.Errorf("%s has no row %s", path, want)
			}
		}
	}
}

func TestWorkbookHoldsTheSameTableWithRealTypes(t *testing.T) {
	files := sitetest.Build(t, sitetest.Format1, render.Options{})
	book, sheet := workbook(t, files)
	rows, err := book.GetRows(sheet)
	want := table(t, files, "dane/ceny.csv")
	if err != nil || len(rows) != len(want)+1 {
		t.Fatalf("%d rows for %d: %v", len(rows), len(want), err)
	}
	for i, row := range rows[1:] {
		for j, cell := range row {
			if name := rows[0][j]; !strings.EqualFold(cell, want[i][name]) && strings.TrimRight(cell, "0") != strings.TrimRight(want[i][name], "0") {
				t.Errorf("row %d, %s: %q, want %q", i+2, name, cell, want[i][name])
			}
		}
	}
	for name, kind := range map[string]excelize.CellType{
		"teryt": excelize.CellTypeSharedString, "net": excelize.CellTypeUnset, "from": excelize.CellTypeUnset, "dates_assumed": excelize.CellTypeBool,
	} {
		cell, _ := excelize.CoordinatesToCellName(slices.Index(rows[0], name)+1, 2)
		if got, err := book.GetCellType(sheet, cell); err != nil || got != kind {
			t.Errorf("%s has type %v, want %v: %v", name, got, kind, err)
		}
	}
	if !hasRow(want, cells("teryt=0299013 | gmina=Wymyślin")) {
		t.Error("a code has lost its leading zero")
	}
}

func TestFeedTellsOfTariffsAndChanges(t *testing.T) {
	type entry struct {
		ID      string `xml:"id"`
		Title   string `xml:"title"`
		Updated string `xml:"updated"`
	}
	var feed struct {
		XMLName xml.Name `xml:"http://www.w3.org/2005/Atom feed"`
		Entries []entry  `xml:"entry"`
	}
	text := strings.ReplaceAll(string(sitetest.Build(t, sitetest.Real, render.Options{})["atom.xml"]), "\u00a0", " ")
	if err := xml.Unmarshal([]byte(text), &feed); err != nil {
		t.Fatal(err)
	}
	for _, want := range []entry{
		{"urn:taryfy:sokoly-2024:sokoly-2013082:2024-09-22", "Sokoły: nowa taryfa od ok. 22 września 2024 r.", "2024-09-22T12:00:00Z"},
		{"urn:taryfy:sokoly-2024:sokoly-2013082:2025-09-22", "Sokoły: zmiana cen od ok. 22 września 2025 r.", "2024-08-29T12:00:00Z"},
	} {
		if !slices.Contains(feed.Entries, want) {
			t.Errorf("no %v in %v", want, feed.Entries)
		}
	}
}
