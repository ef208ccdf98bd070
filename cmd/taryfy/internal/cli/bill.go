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
		Use:   a.say("cli.bill-usage"),
		Short: a.say("cli.bill-summary"),
		Long:  a.say("cli.bill-help"),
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
	f.field("water", "ID", a.say("cli.flag-water"))
	f.field("sewage", "ID", a.say("cli.flag-sewage"))
	f.field("gmina", "GMINA", a.say("cli.flag-gmina"))
	a.dayFields(f)
	f.field("from", a.datePlaceholder(), a.say("cli.flag-from"))
	f.field("to", a.datePlaceholder(), a.say("cli.flag-to"))
	f.field("months", "N", a.say("cli.flag-months"))
	f.field("m3", "X", a.say("cli.flag-m3"))
	f.field("reading-from", "X", a.say("cli.flag-reading-from"))
	f.field("reading-to", "X", a.say("cli.flag-reading-to"))
	f.field("reading-change", "X", a.say("cli.flag-reading-change"))
	f.field("m3-before", "X", a.say("cli.flag-m3-before"))
	f.field("change-on", a.datePlaceholder(), a.say("cli.flag-change-on"))
	f.field("persons", "N", a.say("cli.flag-persons"))
	f.field("norm", "1..5", a.say("cli.flag-norm"))
	f.field("garden-m3", "X", a.say("cli.flag-garden-m3"))
	f.field("sewage-m3", "X", a.say("cli.flag-sewage-m3"))
	f.field("extra-meters", "N", a.say("cli.flag-extra-meters"))
	f.field("faulty", a.say("cli.placeholder-basis"), a.say("cli.flag-faulty", "list", strings.Join(engine.FaultyMethods, ", ")))
	f.listField("fee", ";", "ID[=X]", a.say("cli.flag-fee"))
	f.field("next-water", "ID", a.say("cli.flag-next-water"))
	f.field("next-sewage", "ID", a.say("cli.flag-next-sewage"))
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
