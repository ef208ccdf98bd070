package view

import (
	"cmp"

	"taryfy/wasm/engine"
	"taryfy/wasm/number"
)

// Findings says how a surcharge's rate was found.
func (v *View) Findings(bill *engine.SurchargeBill) (sentences []string) {
	if bill.Load {
		return v.loads(bill)
	}
	for _, finding := range bill.Findings {
		args := []string{"name", finding.Pollutant.Name.In(v.Lang), "value", finding.Value.String(), "unit", finding.Pollutant.Unit}
		if finding.Band == nil {
			sentences = append(sentences, v.Say("surcharge.within", args...))
		} else {
			sentences = append(sentences, v.Say("surcharge.finding", append(args, "band", finding.Band.Name)...))
		}
	}
	switch {
	case bill.Findings == nil:
		return []string{v.Say("surcharge.raised",
			"percent", bill.Percent.String(), "base", number.Money(bill.Base), "price", number.Money(bill.UnitPrice))}
	case bill.Band == nil:
		return append(sentences, v.Say("surcharge.none"))
	}
	return append(sentences, v.Say("surcharge.highest", "band", bill.Band.Name))
}

// loads says by what mass each pollutant is over its limit, and which are not charged.
func (v *View) loads(bill *engine.SurchargeBill) (sentences []string) {
	last := "surcharge.none"
	for _, finding := range bill.Findings {
		pollutant := finding.Pollutant
		args := []string{
			"name", pollutant.Name.In(v.Lang), "value", finding.Value.String(), "unit", cmp.Or(pollutant.Unit, "mg/l"), "limit", pollutant.Limit.String(),
			"m3", bill.Quantity.String(), "mass", finding.Mass.String(), "mass_unit", pollutant.MassUnit(), "amount", number.Money(finding.Amount),
		}
		if !finding.Exceeded {
			sentences = append(sentences, v.Say("surcharge.within", args...))
			continue
		}
		sentences, last = append(sentences, v.Say("surcharge.load", args...)), "surcharge.on_top"
		if !finding.Due {
			sentences = append(sentences, v.Say("surcharge.waived", args...))
		}
	}
	return append(sentences, v.Say(last))
}

// SurchargeRows itemises a surcharge.
func (v *View) SurchargeRows(bill *engine.SurchargeBill) (rows []Row) {
	for _, finding := range bill.Findings {
		if pollutant := finding.Pollutant; finding.Due {
			rows = append(rows, Row{
				Label: pollutant.Name.In(v.Lang), Amount: v.Money(finding.Amount),
				Sum: v.Say("sum.load", "quantity", finding.Mass.String(), "unit", pollutant.MassUnit(), "price", number.Money(finding.Rate)),
			})
		}
	}
	if !bill.Load {
		rows = append(rows, v.volumeRow(bill))
	}
	if bill.Tax.Gross {
		return append(rows, v.totalRow(bill.Total), v.taxRow(bill.Tax))
	}
	return append(rows, v.taxRow(bill.Tax), v.totalRow(bill.Total))
}

func (v *View) volumeRow(bill *engine.SurchargeBill) Row {
	line := Row{
		Label: v.Say("surcharge.line"), Amount: v.Money(bill.Tax.Net),
		Sum: v.Say("sum.per_m3", "quantity", bill.Quantity.String(), "price", number.Money(bill.UnitPrice)),
	}
	if bill.Findings == nil {
		line.Label = v.Say("surcharge.whole_line")
	}
	if bill.Tax.Gross {
		line.Amount = v.Money(bill.Total)
	}
	return line
}
