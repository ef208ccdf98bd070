package opendata

import (
	"io"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/compare"
	"taryfy/wasm/view"
)

// shownColumns are those of Ranking that a person needs, in that order, with their widths.
var shownColumns = []struct {
	name  string
	width int
}{
	{"rank", 10}, {"gmina", 24}, {"total", 12}, {"change_percent", 22}, {"per_m3", 12}, {"flags", 32},
	{"water", 11}, {"sewage", 11}, {"standing", 14}, {"subsidies", 11}, {"services", 14},
	{"powiat", 20}, {"voivodeship", 20}, {"teryt", 10}, {"utility", 44}, {"water_group", 10}, {"sewage_group", 10},
	{"from", 12}, {"to", 12}, {"decision", 22}, {"decision_date", 12}, {"tariff", 22},
	{"caveats", 60}, {"note", 60}, {"decision_note", 60}, {"tariff_note", 60},
}

// methodParts are the messages that state the method, here as on the page.
var methodParts = []string{"why", "bill", "customer", "columns", "left_out", "scope"}

// Workbook writes the default ranking's table for a person to read and cite: the finding
// above it, and the whole method on a second sheet. address is the comparison's, or "".
func Workbook(out io.Writer, table Table, site *figures.Site, v *view.View, address string) error {
	standings, book := site.DefaultStandings(), newWorkbook(out)
	source := strings.TrimSpace(v.Source() + " " + address)
	var columns []Column
	var places, widths []int
	for _, shown := range shownColumns {
		at := slices.IndexFunc(RankingColumns, func(c Column) bool { return c.Name == shown.name })
		columns = append(columns, Column{v.Say("page.workbook." + shown.name), RankingColumns[at].Kind})
		places, widths = append(places, at), append(widths, shown.width)
	}
	ranking := book.newSheet("Porównanie", []string{
		v.Say("page.workbook.title", "day", site.Today.String()), v.MainConclusion(standings),
		v.Say("page.method.bill") + " " + v.Say("page.workbook.see_method") + " " + source,
	}, columns, widths)
	var flags []string
	cells := make([]string, len(places))
	for row := range table.Rows {
		for i, at := range places {
			switch cells[i] = row[at]; shownColumns[i].name {
			case "services":
				cells[i] = v.Say("word." + row[at])
			case "flags":
				names := strings.Fields(row[at])
				flags = append(flags, names...)
				for j, flag := range names {
					names[j] = v.Say("flag." + flag)
				}
				cells[i] = strings.Join(names, ", ")
			}
		}
		ranking.add(cells, 0)
	}
	if err := ranking.end(); err != nil {
		return err
	}
	const pageWide = 110
	slices.Sort(flags)
	if err := book.newSheet("Metoda", append(method(v, standings, slices.Compact(flags)), source), nil, []int{pageWide}).end(); err != nil {
		return err
	}
	return book.finish()
}

func method(v *view.View, standings *view.Standings, flags []string) []string {
	paragraphs := []string{v.Say("page.workbook.method")}
	for _, part := range methodParts {
		paragraphs = append(paragraphs, v.Say("page.method."+part))
	}
	for _, rows := range compare.ByClass(standings.Ranked) {
		scope, doubts := v.Caveats(standings, rows[0].Class())
		paragraphs = append(paragraphs, strings.Join(append([]string{v.Conclusion(standings, rows[0].Class()), scope}, doubts...), " "))
	}
	for _, flag := range flags {
		paragraphs = append(paragraphs, v.Say("page.workbook.flag", "flag", v.Say("flag."+flag), "means", meaning(v, flag)))
	}
	return paragraphs
}
