package advice

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// inquiry is a search for why a total is outside a case's lawful range.
type inquiry struct {
	*Case
	total decimal.Decimal
}

// causes are tried in turn: a doubt of our own, then changes that give the total to
// the grosz, then what could merely account for it. Each returns no code if it fails.
var causes = [...]func(*inquiry) Verdict{
	(*inquiry).changeDayAssumed,
	(*inquiry).linesLeftOut,
	(*inquiry).otherPeriod,
	(*inquiry).otherRequest,
	(*inquiry).otherGroups,
	(*inquiry).otherUse,
	(*inquiry).spansChange,
	(*inquiry).ownDoubt,
}

func (q *inquiry) explainedBy(bill *engine.Bill) bool {
	return bill != nil && vatMethod(bill.Lines, q.total) != ""
}

// changeDayAssumed allows for a change of prices that may have come some weeks from
// the day that we take it to have.
func (q *inquiry) changeDayAssumed() Verdict {
	const doubt = 31
	if !q.Bill.Dated {
		return Verdict{}
	}
	for _, day := range q.changesAround(civil.Span{From: q.Bill.Span.From - doubt, To: q.Bill.Span.To + doubt}) {
		if q.area().On(day-1).Assumed(day) && !slices.Contains(q.Bill.Changes(), day) {
			return Verdict{Code: ChangeDayAssumed, Day: day}
		}
	}
	return Verdict{}
}

// spansChange allows for a recent invoice whose dates were not given.
func (q *inquiry) spansChange() Verdict {
	day, months := q.Bill.Span.From, q.Bill.Months
	if q.Bill.Dated {
		return Verdict{}
	}
	if days := q.changesAround(civil.Span{From: day.AddMonths(-12 - months), To: day.AddMonths(months)}); days != nil {
		return Verdict{Code: SpansChange, Day: days[len(days)-1]}
	}
	return Verdict{}
}

// area returns the case's own tariff in the bill's gmina, even if a successor priced it.
func (c *Case) area() tariff.InGmina {
	for i := range c.Tariff.Gminas {
		if area := (tariff.InGmina{Tariff: c.Tariff, Gmina: i}); area.On(c.Bill.Span.From) == c.Bill.Area {
			return area
		}
	}
	return c.Bill.Area
}

// changesAround returns the days of a span on which the bill's cost passes the total.
func (q *inquiry) changesAround(span civil.Span) (days []civil.Date) {
	before := q.reprice(q.Request.OnDay(max(span.From, q.Tariff.Start)))
	for before != nil {
		changes := laterChanges(before)
		if len(changes) == 0 || changes[0].Day > span.To {
			break
		}
		after := q.reprice(q.Request.OnDay(changes[0].Day))
		if after != nil && (Range{before.Total, before.Total}).with(before.Lines).with(after.Lines).Holds(q.total) {
			days = append(days, changes[0].Day)
		}
		before = after
	}
	return days
}

func (q *inquiry) linesLeftOut() Verdict {
	unsubsidised := slices.DeleteFunc(slices.Clone(q.Bill.Lines), func(line engine.Line) bool { return line.Subsidy != nil })
	switch {
	case q.total.Equal(q.Bill.Net):
		return Verdict{Code: NetAmount}
	case vatMethod(unsubsidised, q.total) != "":
		return Verdict{Code: NoSubsidy}
	}
	for _, kept := range q.Bill.Groups {
		lines := slices.DeleteFunc(slices.Clone(q.Bill.Lines), func(line engine.Line) bool {
			return line.Group == nil || kept == nil || line.Group.Service != kept.Service
		})
		if len(lines) > 0 && vatMethod(lines, q.total) != "" {
			verdict := Verdict{Code: OneService}
			verdict.Groups[kept.Service] = kept
			return verdict
		}
	}
	return Verdict{}
}

func (q *inquiry) otherPeriod() Verdict {
	for period := 1; period <= len(q.Tariff.Periods); period++ {
		day := q.Tariff.PeriodStart(period)
		// A period that was cut off by a successor or an early end never had its prices billed.
		if q.within(period) || day > q.Tariff.TermEnd() {
			continue
		}
		if bill := q.reprice(q.Request.OnDay(day)); q.explainedBy(bill) && bill.Area.Tariff == q.Tariff {
			return Verdict{Code: OtherPeriod, Period: period}
		}
	}
	return Verdict{}
}

// within reports whether the whole bill is at one period's prices.
func (c *Case) within(period int) bool {
	area, span := c.Bill.Area, c.Bill.Span
	return area.Tariff == c.Tariff && area.InForce().Contains(span.To) && area.PeriodOn(span.From) == period && area.PeriodOn(span.To) == period
}

// otherRequest tries the bill with no garden meter, for other months, and with a fee.
func (q *inquiry) otherRequest() Verdict {
	const mostMonths = 12
	other := q.Request
	if other.GardenM3 = (decimal.NullDecimal{}); q.explainedBy(q.reprice(other)) {
		return Verdict{Code: NoGarden}
	}
	other = q.Request
	for other.Months = 1; other.Months <= max(mostMonths, q.Bill.Months+1); other.Months++ {
		if bill, _ := engine.Price(q.Tariff, other); q.explainedBy(bill) {
			return Verdict{Code: OtherMonths, Count: other.Months}
		}
	}
	other = q.Request
	for i := range q.Bill.Area.Fees {
		fee := &q.Bill.Area.Fees[i]
		if other.Fees = append(slices.Clip(q.Request.Fees), fee.ID); q.explainedBy(q.reprice(other)) {
			return Verdict{Code: WithFee, Fee: fee}
		}
	}
	return Verdict{}
}

func (q *inquiry) otherGroups() Verdict {
	for _, pair := range q.otherPairs() {
		other := q.Request
		if other.Groups = pair.IDs(); q.explainedBy(q.reprice(other)) {
			return Verdict{Code: OtherGroups, Groups: pair}
		}
	}
	return Verdict{}
}

// mostPairsTried bounds the search in a tariff with hundreds of groups.
const mostPairsTried = 400

// otherPairs lists pairs that differ in one group, then those that differ in both.
// Of pairs that cost the same, one that is fit to share a bill is the likelier.
func (c *Case) otherPairs() (pairs []tariff.Pair) {
	var own tariff.Pair
	var others Candidates
	for _, service := range tariff.Services {
		if own[service] = engine.FindGroup(c.Tariff, service, c.Request.Groups[service]); own[service] != nil {
			others[service] = slices.DeleteFunc(engine.GroupsIn(c.area(), service), func(g *tariff.Group) bool { return g == own[service] })
		}
	}
	for service, groups := range others {
		for _, group := range groups {
			pair := own
			pair[service] = group
			pairs = append(pairs, pair)
		}
	}
	for _, water := range others[tariff.Water] {
		for _, sewage := range others[tariff.Sewage] {
			if len(pairs) < mostPairsTried {
				pairs = append(pairs, tariff.Pair{water, sewage})
			}
		}
	}
	odd := func(pair tariff.Pair) bool { return len(engine.PairingNotes(pair)) > 0 }
	return append(slices.DeleteFunc(slices.Clone(pairs), odd), slices.DeleteFunc(pairs, func(pair tariff.Pair) bool { return !odd(pair) })...)
}

// otherUse looks, by halving, for a whole number of cubic metres that gives the total.
func (q *inquiry) otherUse() Verdict {
	other := q.Request
	other.Norm, other.Faulty, other.BeforeM3, other.ChangeOn = 0, "", decimal.NullDecimal{}, 0
	for low, high := 0, engine.MaxM3; low <= high && q.Bill.Groups.Main() != nil; {
		m3 := (low + high) / 2
		other.M3 = decimal.NewNullDecimal(number.Int(m3))
		switch bill := q.reprice(other); {
		case q.explainedBy(bill) && !other.M3.Decimal.Equal(q.Request.M3.Decimal):
			return Verdict{Code: OtherUse, Count: m3}
		case bill == nil || bill.Total.LessThan(q.total): // too little for its garden water
			low = m3 + 1
		default:
			high = m3 - 1
		}
	}
	return Verdict{}
}

// ownDoubt names what the estimate itself rests on.
func (q *inquiry) ownDoubt() Verdict {
	switch {
	case q.Bill.Assumes(engine.AssumedUse):
		return Verdict{Code: UseEstimated}
	case q.Bill.Assumes(engine.AssumedPrices):
		return Verdict{Code: Lapsed}
	}
	return Verdict{}
}
