package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

func (a *app) surchargeCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     a.say("cli.surcharge-usage"),
		Short:   a.say("cli.surcharge-summary"),
		Long:    a.say("cli.surcharge-help"),
		Example: "taryfy surcharge szczecinek-2023 --m3 100 --value chzt=1600\ntaryfy surcharge pionki-2018 --m3 100 --sewage S3 --exceedance 20",
		Args:    tariffArgument,
	}
	f := newForm(command)
	f.field("m3", "X", a.say("cli.surcharge-flag-m3"))
	command.Flags().Var(flagValue{"ID=X", f.addMeasurement}, "value",
		a.say("cli.flag-value"))
	f.listField("exceedance", ";", "X", a.say("cli.flag-exceedance"))
	f.field("sewage", "ID", a.say("cli.surcharge-flag-sewage"))
	a.dayFields(f)
	asJSON := a.jsonFlag(command)
	a.siteFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error { return a.surcharge(args[0], f, *asJSON) }
	return command
}

func (f *form) addMeasurement(text string) error {
	id, value, _ := strings.Cut(text, "=")
	id = strings.ToLower(strings.TrimSpace(id))
	switch {
	case id == "" || strings.TrimSpace(value) == "":
		return diag.Say("cli.bad-measurement")
	case f.Text(engine.ValuePrefix+id) != "":
		return diag.Say("cli.pollutant-repeated")
	}
	f.Fields[engine.ValuePrefix+id] = value
	return nil
}

func (a *app) surcharge(idOrFile string, f *form, asJSON bool) error {
	v, err := a.view()
	if err != nil {
		return err
	}
	f.defaultDay(a.today())
	request := f.SurchargeRequest()
	if err := f.unreadable(v); err != nil {
		return err
	}
	if len(request.Values) > 0 && len(request.Exceedances) > 0 { // the engine would pass over one of them
		return misuse("cli.value-and-exceedance")
	}
	found, err := a.findTariff(idOrFile)
	if err != nil {
		return err
	}
	if table := found.Surcharge; table != nil && !table.Percent && len(request.Values) == 0 {
		return misuse("cli.measurement-missing", "pollutant-ids", pollutantIDs(table))
	}
	bill, err := engine.PriceSurcharge(found, request)
	if err != nil {
		return f.refused(v, err)
	}
	if asJSON {
		return a.printJSON(newSurchargeJSON(v, found, &request, bill))
	}
	a.out.Paragraph(found.Utility + " (" + found.ID + ")")
	a.out.Paragraph(a.say("cli.at-prices-of", "date", v.Date(tariff.InGmina{Tariff: found}.FirstDayText(bill.Day))))
	for _, finding := range v.Findings(bill) {
		a.out.Item("  ", finding)
	}
	a.printItemised(v, v.SurchargeRows(bill), bill.Notes)
	return nil
}

func pollutantIDs(table *tariff.Surcharge) string {
	var ids []string
	for _, pollutant := range table.Pollutants {
		ids = append(ids, pollutant.ID)
	}
	return strings.Join(ids, ", ")
}

// surchargeJSON is read by other programs: add keys, but change none.
type surchargeJSON struct {
	Tariff     string        `json:"tariff"`
	On         string        `json:"on"`
	Findings   []findingJSON `json:"findings"`
	Band       *string       `json:"band"`
	Exceedance *string       `json:"exceedance"`
	Quantity   string        `json:"quantity"`
	UnitPrice  *string       `json:"unit_price"`
	Prices     string        `json:"prices"`
	VATRate    string        `json:"vat_rate"`
	Net        string        `json:"net"`
	VAT        string        `json:"vat"`
	Total      string        `json:"total"`
	Notes      []noteJSON    `json:"notes"`
	Method     string        `json:"method"`
	Lines      []loadJSON    `json:"lines"`
	Assumed    []string      `json:"assumed"`
}

type findingJSON struct {
	Pollutant string  `json:"pollutant"`
	Value     string  `json:"value"`
	Band      *string `json:"band"`
}

// loadJSON is the charge for one pollutant's mass above its limit.
type loadJSON struct {
	Pollutant string `json:"pollutant"`
	Label     string `json:"label"`
	Quantity  string `json:"quantity"`
	Unit      string `json:"unit"`
	UnitPrice string `json:"unit_price"`
	Amount    string `json:"amount"`
}

func newSurchargeJSON(v *view.View, t *tariff.Tariff, request *engine.SurchargeRequest, bill *engine.SurchargeBill) surchargeJSON {
	result := surchargeJSON{
		Tariff: t.ID, On: bill.Day.String(), Findings: []findingJSON{}, Band: bandName(bill.Band),
		Quantity: bill.Quantity.String(), Method: t.Surcharge.Method(), Lines: []loadJSON{},
		Prices: tariff.Stated(bill.Tax.Gross), VATRate: bill.Tax.Percent.String(),
		Net: number.Money(bill.Tax.Net), VAT: number.Money(bill.Tax.VAT), Total: number.Money(bill.Total), Notes: notesJSON(v, bill.Notes),
	}
	result.Assumed = keysThatHold(map[string]bool{
		"on": request.Period > 0 && tariff.InGmina{Tariff: t}.Assumed(bill.Day), "total": bill.Day > t.TermEnd(),
	})
	if !bill.Load {
		result.UnitPrice = new(number.Money(bill.UnitPrice))
	}
	if t.Surcharge.Percent {
		result.Exceedance = new(bill.Percent.String())
	}
	for _, finding := range bill.Findings {
		result.Findings = append(result.Findings, findingJSON{finding.Pollutant.ID, finding.Value.String(), bandName(finding.Band)})
		if pollutant := finding.Pollutant; finding.Due {
			result.Lines = append(result.Lines, loadJSON{
				pollutant.ID, pollutant.Name.In(v.Lang), finding.Mass.String(), pollutant.MassUnit(), number.Money(finding.Rate), number.Money(finding.Amount),
			})
		}
	}
	return result
}

func bandName(band *tariff.Band) *string {
	if band == nil {
		return nil
	}
	return &band.Name
}
