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
		Use:   a.say("cli.bill-tariff"),
		Short: a.say("cli.estimate-bill"),
		Long:  a.say("cli.tariff-tariffs-id-file-give"),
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
	f.field("water", "ID", a.say("cli.water-group"))
	f.field("sewage", "ID", a.say("cli.sewage-group"))
	f.field("gmina", "GMINA", a.say("cli.name-teryt-code-where-prices"))
	a.dayFields(f)
	f.field("from", a.datePlaceholder(), a.say("cli.bills-first-day"))
	f.field("to", a.datePlaceholder(), a.say("cli.bills-last-day"))
	f.field("months", "N", a.say("cli.months-billed-default-by-dates"))
	f.field("m3", "X", a.say("cli.water-used-no-water-group"))
	f.field("reading-from", "X", a.say("cli.earlier-meter-reading-instead-m3"))
	f.field("reading-to", "X", a.say("cli.later-meter-reading"))
	f.field("reading-change", "X", a.say("cli.meter-reading-day-price-changed"))
	f.field("m3-before", "X", a.say("cli.part-m3-used-before-day"))
	f.field("change-on", a.datePlaceholder(), a.say("cli.day-default-bills-first-change"))
	f.field("persons", "N", a.say("cli.people-household"))
	f.field("norm", "1..5", a.say("cli.statutory-norm-use-per-person"))
	f.field("garden-m3", "X", a.say("cli.part-water-went-through-garden"))
	f.field("sewage-m3", "X", a.say("cli.sewage-where-own-meter"))
	f.field("extra-meters", "N", a.say("cli.number-additional-meters"))
	f.field("faulty", a.say("cli.basis"), a.say("cli.meter-faulty-m3-earlier-use", "list", strings.Join(engine.FaultyMethods, ", ")))
	f.listField("fee", ";", "ID[=X]", a.say("cli.add-fee-quantity-if-unit"))
	f.field("next-water", "ID", a.say("cli.water-group-later-tariff"))
	f.field("next-sewage", "ID", a.say("cli.sewage-group-later-tariff"))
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
