package view

import (
	"github.com/shopspring/decimal"

	"taryfy/wasm/chart"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// Row is one row of an itemised bill.
type Row struct {
	Label  string
	Days   string // where it covers part of the bill
	Sum    string // the multiplication that gives the amount
	Amount string
	Kind   string // "" for what is added up; "subtotal", "total" or "aside" for what is not
}

// LineLabel says what a line is for.
func (v *View) LineLabel(line *engine.Line) string {
	switch {
	case line.Fee != nil:
		return line.Fee.Name.In(v.Lang)
	case line.Block > 0:
		return v.Say("line.block", "service", line.Group.Service.String(), "block", count(line.Block))
	case line.Subsidy != nil:
		return v.Say("line.subsidy_"+line.Charge.String(), "service", line.Group.Service.String())
	case line.Charge == tariff.PerM3:
		return v.Say("service." + line.Group.Service.String())
	}
	return v.Say("line."+line.Charge.String(), "service", line.Group.Service.String())
}

func (v *View) lineRow(bill *engine.Bill, line *engine.Line) Row {
	key, unit := "sum."+line.Charge.String(), ""
	switch fee := line.Fee; {
	case fee == nil:
	case fee.ByVolume():
		key = "sum.per_m3"
	case fee.ByQuantity():
		key, unit = "sum.fee_unit", fee.Unit.In(v.Lang)
	default:
		key = "sum.fee"
	}
	row := Row{
		Label: v.LineLabel(line), Amount: v.Money(line.Amount),
		Sum: v.Say(key, "quantity", number.Format(line.Quantity, 0), "price", number.Money(line.UnitPrice), "unit", unit),
	}
	if line.Span.From != 0 {
		from, to := line.Span.From, line.Span.To
		row.Days = v.Days(bill.Area.On(from).FirstDayText(from), bill.Area.On(to).LastDayText(to))
	}
	return row
}

// Rows itemises a bill in the order in which it adds up.
func (v *View) Rows(bill *engine.Bill) []Row {
	var rows, afterVAT, included []Row
	for i := range bill.Lines {
		if line := &bill.Lines[i]; line.AfterVAT() {
			afterVAT = append(afterVAT, v.lineRow(bill, line))
		} else {
			rows = append(rows, v.lineRow(bill, line))
		}
	}
	var added []Row
	for _, tax := range bill.Taxes {
		if tax.Gross {
			included = append(included, v.taxRow(tax))
		} else {
			added = append(added, v.taxRow(tax))
		}
	}
	if included == nil {
		rows = append(rows, Row{Label: v.Say("bill.net"), Amount: v.Money(bill.Net), Kind: "subtotal"})
	}
	rows = append(append(rows, added...), afterVAT...)
	return append(append(rows, v.totalRow(bill.Total)), included...)
}

func (v *View) taxRow(tax engine.Tax) Row {
	args := []string{"rate", number.Format(tax.Percent, 0), "net", number.Money(tax.Net)}
	if tax.Gross {
		return Row{Label: v.Say("bill.vat_included", args...), Amount: v.Money(tax.VAT), Kind: "aside"}
	}
	return Row{Label: v.Say("bill.vat"), Sum: v.Say("sum.vat", args...), Amount: v.Money(tax.VAT)}
}

func (v *View) totalRow(total decimal.Decimal) Row {
	return Row{Label: v.Say("bill.total"), Amount: v.Money(total), Kind: "total"}
}

// Itemised writes rows as a table.
func (v *View) Itemised(w *markup.Writer, caption string, rows []Row) {
	w.Open("table", "class", "bill").Element("caption", caption)
	v.Heads(w, "bill.item", "bill.amount")
	w.Open("tbody")
	for _, row := range rows {
		w.Open("tr", "class", row.Kind).Open("th", "scope", "row").Text(row.Label)
		for _, detail := range [...]string{row.Days, row.Sum} {
			if detail != "" {
				w.Text(" ").Element("small", detail)
			}
		}
		w.Close().Element("td", row.Amount).Close()
	}
	w.Close().Close()
}

// When says which prices a bill is at.
func (v *View) When(bill *engine.Bill) string {
	args := []string{"months", count(bill.Months), "from", bill.Span.From.String(), "to", bill.Span.To.String()}
	prefix := "bill." + markup.If(bill.Groups.Main() == nil, "fees_")
	if bill.Dated {
		return v.Say(prefix+"dated", args...)
	}
	args[3] = bill.Area.FirstDayText(bill.Span.From)
	return v.Say(prefix+"on_day", append(args, "period", count(bill.Area.PeriodOn(bill.Span.From)))...)
}

// Volumes says how sewage came to differ from water, or returns "".
func (v *View) Volumes(bill *engine.Bill) string {
	use := bill.Use
	if bill.Groups[tariff.Sewage] == nil || !use.Garden.IsPositive() || !use.Volumes[tariff.Sewage].Add(use.Garden).Equal(use.Volumes[tariff.Water]) {
		return ""
	}
	return v.Say("bill.garden", "water", use.Volumes[tariff.Water].String(), "garden", use.Garden.String(), "sewage", use.Volumes[tariff.Sewage].String())
}

// stacked turns a bill's parts into a bar.
func stacked(parts *[engine.PartCount]decimal.Decimal) (bar chart.Bar) {
	for part := range bar.Segments {
		bar.Segments[part] = number.Hundredths(parts[part])
	}
	bar.Deduction = -number.Hundredths(parts[engine.SubsidyPart])
	return bar
}

// PartsChart draws what a bill's total is made of.
func (v *View) PartsChart(w *markup.Writer, bill *engine.Bill) {
	parts := bill.Parts()
	frame := chart.Frame{ID: "bill-chart", Title: v.Say("chart.parts", "gmina", bill.Area.Place().Name), Subtitle: v.When(bill), Source: v.Source()}
	var keys chart.Keys
	for part, amount := range parts {
		if !amount.IsZero() {
			keys[part] = v.Say("part."+engine.Part(part).String()) + " " + v.Money(amount)
			frame.Description = join(frame.Description, keys[part])
		}
	}
	bar := stacked(&parts)
	bar.Label, bar.Value = v.Say("bill.total"), v.Money(bill.Total)
	v.Figure(w, chart.Bars(frame, keys, []chart.Bar{bar}))
}
