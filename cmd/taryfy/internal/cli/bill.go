package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

func (a *app) billCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   a.say("bill TARIFF", "bill TARYFA"),
		Short: a.say("Estimate a bill", "Szacuje rachunek"),
		Long: a.say("TARIFF is a tariff's id or its file. Give the groups, and the use as a volume, as readings or as a number of people. Fees need no group.",
			"TARYFA to identyfikator taryfy albo jej plik. Podaj grupy oraz zużycie: w m³, jako odczyty albo jako liczbę osób. Same opłaty nie wymagają grupy."),
		Example: "taryfy bill przyklad --water W1 --sewage S1 --m3 12.5\ntaryfy bill przyklad --water W1 --persons 3 --period 2 --json\n" +
			"taryfy bill TARIFF --water W1 --m3 9 --fee dowoz=7.5",
		Args: tariffArgument,
	}
	f := a.billForm(command)
	asJSON := a.jsonFlag(command)
	a.siteFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error { return a.bill(args[0], f, *asJSON) }
	return command
}

func (a *app) billForm(command *cobra.Command) *form {
	f := newForm(command)
	f.field("water", "ID", a.say("the water group", "grupa taryfowa wody"))
	f.field("sewage", "ID", a.say("the sewage group", "grupa taryfowa ścieków"))
	f.field("gmina", "GMINA", a.say("its name or TERYT code, where prices differ by gmina", "nazwa lub kod TERYT, gdy ceny zależą od gminy"))
	a.dayFields(f)
	f.field("from", a.datePlaceholder(), a.say("the bill's first day", "pierwszy dzień rachunku"))
	f.field("to", a.datePlaceholder(), a.say("the bill's last day", "ostatni dzień rachunku"))
	f.field("months", "N", a.say("the months billed (default: by the dates or the group)", "liczba miesięcy (domyślnie z dat albo z grupy)"))
	f.field("m3", "X", a.say("the water used; with no water group, the sewage", "zużycie wody; bez grupy wody ilość ścieków"))
	f.field("reading-from", "X", a.say("the earlier meter reading, instead of --m3", "poprzedni odczyt wodomierza, zamiast --m3"))
	f.field("reading-to", "X", a.say("the later meter reading", "bieżący odczyt wodomierza"))
	f.field("reading-change", "X", a.say("the meter reading on the day that a price changed", "odczyt wodomierza z dnia zmiany ceny"))
	f.field("m3-before", "X", a.say("or the part of --m3 used before that day", "albo część --m3 zużyta przed tym dniem"))
	f.field("change-on", a.datePlaceholder(), a.say("that day (default: the bill's first change)", "ten dzień (domyślnie pierwsza zmiana w rachunku)"))
	f.field("persons", "N", a.say("the people in the household", "liczba osób"))
	f.field("norm", "1..5", a.say("the statutory norm of use per person", "przeciętna norma zużycia na osobę"))
	f.field("garden-m3", "X", a.say("the part of the water that went through a garden meter", "część zużycia z wodomierza ogrodowego"))
	f.field("sewage-m3", "X", a.say("the sewage, where it has its own meter", "ilość ścieków z urządzenia pomiarowego"))
	f.field("extra-meters", "N", a.say("the number of additional meters", "liczba dodatkowych wodomierzy"))
	f.field("faulty", a.say("BASIS", "PODSTAWA"), a.say("the meter is faulty and --m3 is earlier use: %s",
		"wodomierz jest niesprawny, a --m3 to dawne zużycie: %s", strings.Join(engine.FaultyMethods, ", ")))
	f.listField("fee", ";", "ID[=X]", a.say("add a fee, with its quantity if it has a unit; may be repeated",
		"dolicz opłatę, z ilością, jeśli ma jednostkę; można powtarzać"))
	f.field("next-water", "ID", a.say("the water group in a later tariff", "grupa wody w następnej taryfie"))
	f.field("next-sewage", "ID", a.say("the sewage group in a later tariff", "grupa ścieków w następnej taryfie"))
	return f
}

func (a *app) bill(idOrFile string, f *form, asJSON bool) error {
	v, err := a.view()
	if err != nil {
		return err
	}
	f.defaultDay(a.today())
	request := f.Request()
	if err := f.unreadable(v); err != nil {
		return err
	}
	found, err := a.findTariff(idOrFile)
	if err != nil {
		return err
	}
	request.Gmina = respell(found, request.Gmina)
	bill, err := engine.Price(found, request)
	if err != nil {
		return f.refused(v, err)
	}
	if asJSON {
		return a.printJSON(newBillJSON(v, &request, bill))
	}
	a.printBill(v, bill)
	return nil
}

// respell finds a gmina's name that was typed without Polish letters, which an old
// console makes hard to type.
func respell(t *tariff.Tariff, typed string) string {
	at := slices.IndexFunc(t.Gminas, func(g tariff.Gmina) bool { return format.Slug(g.Name) == format.Slug(typed) })
	if typed == "" || at < 0 || engine.FindGmina(t, typed) >= 0 {
		return typed
	}
	return t.Gminas[at].Name
}

func (a *app) printBill(v *view.View, bill *engine.Bill) {
	a.out.Paragraph(bill.Area.Utility + " (" + bill.Area.ID + ")")
	for _, group := range bill.Groups {
		if group != nil {
			a.out.Item("  ", v.GroupName(group))
		}
	}
	a.out.Paragraph(v.When(bill))
	if volumes := v.Volumes(bill); volumes != "" {
		a.out.Paragraph(volumes)
	}
	a.printItemised(v, v.Rows(bill), bill.Notes)
}
