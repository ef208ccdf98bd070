// Package engine prices a bill by the rules in docs/billing.md. It is pure: no
// files, no clock, no floats and no prose, so the command line, the generator and
// the browser all run this same code.
package engine

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// Bill is a priced request.
type Bill struct {
	Area    tariff.InGmina // the tariff in force on the first day
	Groups  tariff.Pair    // the groups in that tariff; none in a bill for fees alone
	Span    civil.Span     // the dated span, or the one day whose prices apply
	Dated   bool
	Months  int
	Use     Use
	Reading Reading

	Lines []Line
	Taxes []Tax
	// Total is Net + VAT + AfterVAT, the last being the gross subsidies.
	Net, VAT, AfterVAT, Total decimal.Decimal
	Notes                     []Note
}

// Line is one quantity at one price.
type Line struct {
	Group   *tariff.Group // nil for a fee
	Charge  tariff.Charge
	Block   int // from 1, where the price is progressive
	Subsidy *tariff.Subsidy
	Fee     *tariff.Fee
	Span    civil.Span // set where the line covers part of a dated bill

	Quantity, UnitPrice, Amount decimal.Decimal
	VAT                         decimal.Decimal // in percent
	Gross                       bool
}

// AfterVAT reports whether the line is a gross subsidy, which VAT ignores.
func (l *Line) AfterVAT() bool { return l.Subsidy != nil && l.Gross }

// Metered reports whether the line is for cubic metres of a group's water or sewage.
func (l *Line) Metered() bool {
	return l.Fee == nil && (l.Charge == tariff.PerM3 || l.Charge == tariff.Garden)
}

// Price prices a request. Its error is always a Problem.
func Price(t *tariff.Tariff, request Request) (*Bill, error) {
	groups, err := chosenGroups(t, request.Groups)
	if err != nil && !request.feesAlone() {
		return nil, err
	}
	if err := request.contradiction(); err != nil {
		return nil, err
	}
	span, err := billedDays(t, &request)
	if err != nil {
		return nil, err
	}
	areas, notes, err := possibleAreas(t, groups, request.Gmina)
	if err != nil {
		return nil, err
	}
	bill, err := priceIn(areas[0], groups, span, &request)
	for _, area := range areas[1:] {
		if other, otherErr := priceIn(area, groups, span, &request); !sameRefusal(err, otherErr) || err == nil && !sameResult(bill, other) {
			return nil, refusal("gmina", "gmina_needed", "gminas", gminaNames(t))
		}
	}
	if err != nil {
		return nil, err
	}
	bill.Notes = append(bill.Notes, notes...)
	return bill, nil
}

func sameRefusal(a, b error) bool {
	return (a == nil) == (b == nil) && (a == nil || a.Error() == b.Error())
}

func sameResult(a, b *Bill) bool {
	return a.Total.Equal(b.Total) && slices.EqualFunc(a.Notes, b.Notes, Note.equal)
}

func priceIn(area tariff.InGmina, groups tariff.Pair, span civil.Span, request *Request) (*Bill, error) {
	days, notes, err := timeline(area, groups, span, request.NextGroups)
	if err != nil {
		return nil, err
	}
	first := days[0]
	bill := &Bill{Area: first.area, Groups: first.groups, Span: span, Dated: request.Dated(), Notes: notes}
	bill.Months = billedMonths(request, first.groups)
	p := pricer{request: request, bill: bill, timeline: days}
	if err := p.addLines(); err != nil {
		return nil, err
	}
	if request.BeforeM3.Valid {
		if err := p.followReading(); err != nil {
			return nil, err
		}
	}
	bill.addUp()
	bill.Notes = append(bill.Notes, PairingNotes(groups)...)
	for _, s := range days {
		bill.Notes = addNotes(bill.Notes, RemarkNotes(s.area.Tariff, s.groups, s.period)...)
		bill.Notes = addNotes(bill.Notes, StatusNotes(s.area, s.span.To)...)
	}
	return bill, nil
}

// FindGroup returns a service's group by its id in any letter case, or nil.
func FindGroup(t *tariff.Tariff, service tariff.Service, id string) *tariff.Group {
	for i := range t.Groups[service] {
		if group := &t.Groups[service][i]; strings.EqualFold(group.ID, id) {
			return group
		}
	}
	return nil
}

func chosenGroups(t *tariff.Tariff, ids [2]string) (groups tariff.Pair, err error) {
	if ids == [2]string{} {
		return groups, misuse(t.AllGroups()[0].Service.String(), "group_missing", "groups", groupIDs(t.Groups[:]...))
	}
	for _, service := range tariff.Services {
		if ids[service] == "" {
			continue
		}
		if len(t.Groups[service]) == 0 {
			return groups, refusal(service.String(), "service_absent", "service", service.String(), "tariff", t.ID)
		}
		if groups[service] = FindGroup(t, service, ids[service]); groups[service] == nil {
			return groups, refusal(service.String(), "unknown_group", "group", ids[service], "groups", groupIDs(t.Groups[service]))
		}
	}
	return groups, nil
}

func groupIDs(services ...[]tariff.Group) string {
	var ids []string
	for _, groups := range services {
		for i := range groups {
			ids = append(ids, groups[i].ID)
		}
	}
	return strings.Join(ids, ", ")
}

// billedDays follows the rule "Outside the term" as to days before the start.
func billedDays(t *tariff.Tariff, request *Request) (civil.Span, error) {
	span, field := civil.Span{From: request.On, To: request.On}, "on"
	switch {
	case request.Dated():
		span, field = request.Span, "from"
	case request.Period > len(t.Periods):
		return span, refusal("period", "unknown_period", "periods", strconv.Itoa(len(t.Periods)))
	case request.Period > 0:
		span.From = t.PeriodStart(request.Period)
		span.To = span.From
	}
	if span.From < t.Start {
		return span, refusal(field, "before_start", "start", tariff.InGmina{Tariff: t}.FirstDayText(t.Start))
	}
	return span, nil
}

// billedMonths follows the rule "Months of a bill".
func billedMonths(request *Request, groups tariff.Pair) int {
	const daysInSixteenMonths = 487 // 16 × 30.4375
	switch {
	case request.Months > 0:
		return request.Months
	case request.Dated():
		return max(1, (2*16*request.Span.Days()+daysInSixteenMonths)/(2*daysInSixteenMonths))
	case groups.Main() == nil:
		return 1
	}
	return max(1, groups.Main().BillingMonths)
}
