package cli

import (
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/cli/terminal"
	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/view"
)

func (a *app) compareCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "compare",
		Short:   a.say("cli.compare-summary"),
		Long:    a.say("cli.compare-help"),
		Example: "taryfy compare --m3 90\ntaryfy compare --on 2025-01-01 --csv",
		Args:    noArguments,
	}
	f := newForm(command)
	f.field("on", a.datePlaceholder(), a.say("cli.flag-on"))
	f.field("m3", "X", a.say("cli.compare-flag-m3", "default-m3", compare.DefaultM3))
	f.field("persons", "N", a.say("cli.compare-flag-persons"))
	f.field("customer", a.say("cli.placeholder-kind"), a.say("cli.flag-customer", "list", strings.Join(compare.Customers[:], ", ")))
	asCSV := command.Flags().Bool("csv", false, a.say("cli.flag-csv"))
	asJSON := a.jsonFlag(command)
	a.siteFlags(command)
	command.RunE = func(*cobra.Command, []string) error { return a.compare(f, *asCSV, *asJSON) }
	return command
}

func (a *app) compare(f *form, asCSV, asJSON bool) error {
	if asCSV && asJSON {
		return misuse("cli.csv-and-json")
	}
	v, err := a.view()
	if err != nil {
		return err
	}
	today := a.today()
	query := compare.ReadQuery(&f.FieldReader, today)
	if err := f.unreadable(v); err != nil {
		return err
	}
	loaded, problems := new(catalog.Loader).Load(a.source, catalog.Options{Today: today})
	if loaded == nil {
		return problems.WithoutWarnings()
	}
	site := figures.New(loaded, today)
	standings := site.Standings(query)
	switch {
	case asCSV:
		return opendata.Ranking(site, v, standings.Ranked).CSV(a.out)
	case asJSON:
		return opendata.Ranking(site, v, standings.Ranked).JSON(a.out)
	}
	a.printRanking(v, standings)
	return nil
}

func (a *app) printRanking(v *view.View, standings *view.Standings) {
	rows := standings.Ranked
	a.out.Paragraph(v.Compared(standings.Query))
	if len(rows) == 0 {
		a.out.Paragraph(a.say("cli.no-prices-on-day"))
	}
	var notes footnotes
	names := gminaLabels(v, rows)
	for _, class := range compare.ByClass(rows) {
		a.out.Line("")
		a.out.Line(v.Say("ranking." + class[0].Class().String()))
		if class[0].Class() != compare.BothServices {
			a.out.Paragraph(v.Say("ranking.apart"))
		}
		scope, _ := v.Caveats(standings, class[0].Class()) // the footnotes give the doubts
		a.out.Paragraph(v.Conclusion(standings, class[0].Class()) + " " + scope)
		a.out.Line("")
		table := [][]string{{
			"", v.Say("ranking.gmina"), a.say("cli.tariff"), v.Say("ranking.total"), v.Say("ranking.per_m3"), v.Say("ranking.change"), a.say("cli.notes"),
		}, nil}
		for _, row := range class {
			table = append(table, []string{
				strconv.Itoa(row.Rank) + ".", names[row.Gmina.Slug], row.Bill.Area.ID, v.Money(row.Bill.Total),
				v.Optional(row.PerM3(), v.Money), v.ChangeOrNone(row.Change()), notes.mark(row.Flags()),
			})
		}
		const left, right = terminal.Left, terminal.Right
		a.out.Table("", []terminal.Align{right, left, left, right, right, right, left}, table)
	}
	if len(notes) > 0 {
		a.out.Line("")
	}
	for i, flag := range notes {
		meaning := v.Say("flag." + flag + ".means")
		if flag == engine.NoteRemark { // the site's wording points at a link
			meaning = a.say("cli.see-bill-for-remark")
		}
		a.out.Item(footnoteLetter(i)+") ", v.Say("flag."+flag)+": "+meaning)
	}
}

// gminaLabels names gminas by slug, adding the place only to tell namesakes apart.
func gminaLabels(v *view.View, rows []*compare.Row) map[string]string {
	slugByName, shared := map[string]string{}, map[string]bool{}
	for _, row := range rows {
		if slug, seen := slugByName[row.Gmina.Name]; seen && slug != row.Gmina.Slug {
			shared[row.Gmina.Name] = true
		}
		slugByName[row.Gmina.Name] = row.Gmina.Slug
	}
	labels := map[string]string{}
	for _, row := range rows {
		labels[row.Gmina.Slug] = row.Gmina.Name
		if place := v.Place(&row.Gmina); shared[row.Gmina.Name] && place != "" {
			labels[row.Gmina.Slug] += " (" + place + ")"
		}
	}
	return labels
}

// footnotes are the rows' flags, in the order in which they were first met.
type footnotes []string

func (notes *footnotes) mark(flags []string) string {
	var letters []string
	for _, flag := range flags {
		if !slices.Contains(*notes, flag) {
			*notes = append(*notes, flag)
		}
		letters = append(letters, footnoteLetter(slices.Index(*notes, flag)))
	}
	slices.Sort(letters)
	return strings.Join(letters, ",")
}

func footnoteLetter(index int) string { return string(rune('a' + index)) }
