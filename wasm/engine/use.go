package engine

import (
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

const (
	// TypicalM3 is what one person uses in a month: 35.5 m³ a year in 2024 (GUS).
	TypicalM3 = 3
	// commonNorm is a home with a bathroom and its own water heater.
	commonNorm = 4
	// A household above this many m³ a month has probably mistyped.
	implausibleM3 = 150
)

// Use is a bill's volumes in cubic metres.
type Use struct {
	Volumes [2]decimal.Decimal // by service; water includes Garden
	Garden  decimal.Decimal
}

// useOf follows the rule "Volumes", for a whole bill in these groups.
func (p *pricer) useOf(groups tariff.Pair) Use {
	request := p.request
	water := p.waterUse(groups)
	use := Use{Volumes: [2]decimal.Decimal{water, water}, Garden: request.GardenM3.Decimal}
	if use.Garden.IsPositive() {
		use.Volumes[tariff.Sewage] = water.Sub(use.Garden)
	}
	if request.SewageM3.Valid {
		use.Volumes[tariff.Sewage] = request.SewageM3.Decimal
	}
	return use
}

func (p *pricer) waterUse(groups tariff.Pair) decimal.Decimal {
	request, main, months := p.request, groups.Main(), p.bill.Months
	switch {
	case groups[tariff.Water] == nil && request.SewageM3.Valid:
		return decimal.Zero
	case request.Faulty != "":
		return p.faultyUse()
	case request.M3.Valid:
		if slices.Contains(main.Customers, tariff.Household) && number.Exceeds(request.M3.Decimal, implausibleM3*months) {
			p.note("high_use")
		}
		if main.OnNorms() {
			p.note("metered_on_norms", "group", main.ID)
		}
		return request.M3.Decimal
	}
	if request.Norm != 0 && request.Metering != tariff.Norms && !tariff.Admits(main.Metering, tariff.Norms) {
		p.note("norm_on_metered", "group", main.ID)
	}
	code, each := request.perPerson(groups)
	use := each.Mul(number.Int(request.Persons * months))
	p.note(code, "persons", strconv.Itoa(request.Persons), "each", number.Format(each, 0), "months", strconv.Itoa(months), "m3", number.Format(use, 0))
	return use
}

// perPerson returns one person's monthly use, and a note's code for its source.
func (r *Request) perPerson(groups tariff.Pair) (code string, m3 decimal.Decimal) {
	main, sewage, norm := groups.Main(), groups[tariff.Sewage], r.Norm
	own, unmetered := main.Norm, r.Metering == tariff.Norms
	if !own.Valid && sewage != nil {
		own = sewage.Norm
	}
	switch {
	case norm != 0 && own.Valid:
		return "norm_not_own", tariff.StatutoryNorm(norm, sewage != nil)
	case norm != 0:
		return "norm", tariff.StatutoryNorm(norm, sewage != nil)
	case own.Valid && (unmetered || tariff.Admits(main.Metering, tariff.Norms)):
		return "own_norm", own.Decimal
	case unmetered || main.OnNorms():
		return "norm_assumed", tariff.StatutoryNorm(commonNorm, sewage != nil)
	}
	return "typical_use", number.Int(TypicalM3)
}

// faultyUse is § 18: earlier use, scaled to the months of the fault.
func (p *pricer) faultyUse() decimal.Decimal {
	earlier, months := p.request.M3.Decimal, p.bill.Months
	use := earlier
	switch p.request.Faulty {
	case "quarter":
		use = Scale(earlier, months, 3)
	case "year":
		use = Scale(earlier, months, 12)
	}
	p.note("faulty_"+p.request.Faulty, "earlier", earlier.String(), "months", strconv.Itoa(months), "m3", use.String())
	return use
}
