package engine

import (
	"maps"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// ValuePrefix begins the field of a measured value; the pollutant's id follows.
const ValuePrefix = "value-"

const maxMeasured = 1_000_000_000

// SurchargeRequest asks what industrial sewage above its limits costs.
type SurchargeRequest struct {
	On          civil.Date
	Period      int
	M3          decimal.NullDecimal
	Values      []Measurement     // for bands or load
	Sewage      string            // for a percentage: the sewage group
	Exceedances []decimal.Decimal // and each exceedance in percent
}

// Measurement is a pollutant's measured value.
type Measurement struct {
	Pollutant string
	Value     decimal.Decimal
}

// SurchargeRequest reads the fields of a surcharge. Several exceedances are
// separated by semicolons.
func (r *FieldReader) SurchargeRequest() SurchargeRequest {
	request := SurchargeRequest{
		On: r.Date("on"), Period: r.Count("period", 1, MaxMonths), M3: r.volume("m3", MaxM3), Sewage: r.Text("sewage"),
	}
	for _, field := range slices.Sorted(maps.Keys(r.Fields)) {
		if id, found := strings.CutPrefix(field, ValuePrefix); found {
			if value := r.Quantity(field, maxMeasured); value.Valid {
				request.Values = append(request.Values, Measurement{id, value.Decimal})
			}
		}
	}
	for text := range strings.SplitSeq(r.Text("exceedance"), ";") {
		each := FieldReader{Fields: Fields{"exceedance": text}}
		if value := each.Quantity("exceedance", maxMeasured); value.Valid {
			request.Exceedances = append(request.Exceedances, value.Decimal)
		}
		r.Problems = append(r.Problems, each.Problems...)
	}
	return request
}

// SurchargeBill is a priced SurchargeRequest.
type SurchargeBill struct {
	Day      civil.Date
	Load     bool // each finding that is due is a line; there is no UnitPrice
	Findings []Finding
	Band     *tariff.Band    // the highest band; nil within the limits or by percent
	Percent  decimal.Decimal // the largest exceedance
	Base     decimal.Decimal // the ordinary sewage price that Percent raises
	// UnitPrice is the band's rate, or the whole raised price.
	Quantity, UnitPrice decimal.Decimal
	Tax                 Tax
	Total               decimal.Decimal
	Notes               []Note
}

// Finding is what one measurement comes to.
type Finding struct {
	Pollutant *tariff.Pollutant
	Value     decimal.Decimal
	Exceeded  bool
	Band      *tariff.Band // by bands; nil within the limit

	// By load: Mass above the limit, in the pollutant's MassUnit, × Rate = Amount.
	Mass, Rate, Amount decimal.Decimal
	Due                bool // not so where only a dearer one is charged
}

// PriceSurcharge prices a request. Its error is always a Problem.
func PriceSurcharge(t *tariff.Tariff, request SurchargeRequest) (*SurchargeBill, error) {
	switch {
	case t.Surcharge == nil:
		return nil, refusal("", "no_surcharge")
	case request.On != 0 && request.Period != 0:
		return nil, misuse("period", "time_twice")
	case !request.M3.Valid:
		return nil, misuse("m3", "sewage_missing")
	}
	span, err := billedDays(t, &Request{On: request.On, Period: request.Period})
	if err != nil {
		return nil, err
	}
	area, period := tariff.InGmina{Tariff: t}, t.PeriodOn(span.From)
	inForce := func(g tariff.Gmina) bool { return g.Next.Tariff == nil || g.Next.Start > span.From }
	if !slices.ContainsFunc(t.Gminas, inForce) {
		return nil, refusal("period", "replaced", "day", area.FirstDayText(area.Handover()), "tariff", area.Place().Next.ID)
	}
	bill := &SurchargeBill{Day: span.From, Quantity: request.M3.Decimal, Notes: StatusNotes(area, span.From)}
	if t.Surcharge.Percent {
		err = bill.raisePrice(t, &request, period)
	} else {
		bill.Findings, err = findings(t.Surcharge, request.Values)
	}
	if err != nil {
		return nil, err
	}
	var amount decimal.Decimal
	if bill.Load = t.Surcharge.Load; bill.Load {
		amount = bill.weighLoads(t.Surcharge.Combine, period)
	} else {
		bill.findBand(t.Surcharge.Bands, period)
		amount = number.RoundedProduct(bill.Quantity, bill.UnitPrice, 0)
	}
	bill.Tax = TaxOn(amount, t.VATOn(span.From), t.Gross)
	bill.Total = bill.Tax.Net.Add(bill.Tax.VAT)
	bill.Notes = append(bill.Notes, remarksAbout(t.Remarks, period, func(subject string) bool { return subject == "surcharge" })...)
	return bill, nil
}

func (b *SurchargeBill) raisePrice(t *tariff.Tariff, request *SurchargeRequest, period int) error {
	id := request.Sewage
	if id == "" && len(t.Surcharge.Groups) == 1 {
		id = t.Surcharge.Groups[0]
	}
	if id == "" {
		return misuse("sewage", "group_missing", "groups", groupIDs(t.Groups[tariff.Sewage]))
	}
	groups, err := chosenGroups(t, [2]string{tariff.Sewage: id})
	if err != nil {
		return err
	}
	group := groups[tariff.Sewage]
	if !tariff.Admits(t.Surcharge.Groups, group.ID) {
		return refusal("sewage", "group_not_surcharged", "groups", strings.Join(t.Surcharge.Groups, ", "))
	}
	if len(request.Exceedances) == 0 {
		return misuse("exceedance", "exceedance_missing")
	}
	b.Percent = decimal.Max(request.Exceedances[0], request.Exceedances[1:]...)
	b.Base = group.BlocksOn(b.Day)[0].PerM3.In(period)
	b.UnitPrice = b.Base.Add(percentOf(b.Base, b.Percent))
	return nil
}

// findings matches measurements with the table's rows.
func findings(table *tariff.Surcharge, values []Measurement) (found []Finding, err error) {
	if len(values) == 0 {
		return nil, misuse("value", "values_missing")
	}
	for _, measured := range values {
		field := ValuePrefix + measured.Pollutant
		at := slices.IndexFunc(table.Pollutants, func(p tariff.Pollutant) bool { return strings.EqualFold(p.ID, measured.Pollutant) })
		if at < 0 {
			return nil, refusal(field, "unknown_pollutant", "pollutant", measured.Pollutant, "pollutants", pollutantIDs(table))
		}
		if reason := table.Pollutants[at].Doubtful; reason.PL != "" {
			return nil, Problem{Note: Note{Code: "doubtful_row", Text: reason}, Field: field}
		}
		found = append(found, Finding{Pollutant: &table.Pollutants[at], Value: measured.Value})
	}
	return found, nil
}

// findBand sets the price by the highest band that a finding reaches.
func (b *SurchargeBill) findBand(bands []tariff.Band, period int) {
	highest := -1
	for i := range b.Findings {
		finding := &b.Findings[i]
		if band := bandOf(finding.Pollutant, finding.Value, len(bands)); band >= 0 {
			finding.Exceeded, finding.Band, highest = true, &bands[band], max(highest, band)
		}
	}
	if highest >= 0 {
		b.Band = &bands[highest]
		b.UnitPrice = b.Band.PerM3.In(period)
	}
}

// bandOf returns a band's index, or -1 within the limit. Only upper bounds count,
// so a value between two printed bands belongs to the higher.
func bandOf(pollutant *tariff.Pollutant, value decimal.Decimal, bands int) int {
	if pollutant.Min.Valid && value.LessThan(pollutant.Min.Decimal) {
		return bands - 1
	}
	if value.LessThanOrEqual(pollutant.Limit) {
		return -1
	}
	if band := slices.IndexFunc(pollutant.UpTo, value.LessThanOrEqual); band >= 0 {
		return band
	}
	return bands - 1
}

func pollutantIDs(table *tariff.Surcharge) string {
	ids := make([]string, len(table.Pollutants))
	for i := range table.Pollutants {
		ids[i] = table.Pollutants[i].ID
	}
	return strings.Join(ids, ", ")
}
