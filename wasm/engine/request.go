package engine

import (
	"strconv"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// Anything past these limits is a slip, not a bill.
const (
	MaxM3          = 10_000_000
	MaxMonths      = 120
	MaxPersons     = 10_000
	MaxExtraMeters = 1000
)

// Request says which bill to price. Zero values mean "not given".
type Request struct {
	Groups     [2]string // ids, by service
	NextGroups [2]string // ids in a successor; with commas, one for each successor that needs it
	Gmina      string    // a name, TERYT code or slug

	On     civil.Date // months at the prices of this day,
	Period int        // or of this period's first day,
	Span   civil.Span // or a dated span
	Months int

	M3, GardenM3, SewageM3 decimal.NullDecimal
	Persons, Norm          int
	Metering               string // what the customer says they have, whatever the group is for
	Faulty                 string // one of FaultyMethods: M3 is then the earlier use
	ExtraMeters            int

	BeforeM3 decimal.NullDecimal // the part of M3 used before a price changed, by the meter
	ChangeOn civil.Date          // which change that was, if not the first

	Fees       []string // the ids of one-off fees
	Quantities []FeeQuantity
}

// FaultyMethods are the estimates of § 18 for a faulty meter, by what is known:
// the three months before, the same period last year, or all of last year.
var FaultyMethods = []string{"quarter", "same-period", "year"}

// Dated reports whether the bill covers a span of dates.
func (r *Request) Dated() bool { return r.Span != civil.Span{} }

// OnDay returns the same bill at the prices of one day.
func (r Request) OnDay(day civil.Date) Request {
	r.On, r.Period, r.Span = day, 0, civil.Span{}
	r.BeforeM3, r.ChangeOn = decimal.NullDecimal{}, 0
	return r
}

// feesAlone reports whether the request is for fees, with nothing that needs a group.
func (r *Request) feesAlone() bool {
	return r.Groups == [2]string{} && len(r.Fees)+len(r.Quantities) > 0 &&
		!r.M3.Valid && !r.GardenM3.Valid && !r.SewageM3.Valid && r.Persons+r.ExtraMeters == 0
}

// contradiction returns what is missing from the request, or at odds in it,
// whatever the tariff.
func (r *Request) contradiction() error {
	for _, check := range [...]func() error{r.timeContradiction, r.useContradiction, r.readingContradiction} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func (r *Request) timeContradiction() error {
	switch {
	case r.On != 0 && r.Period != 0, r.Dated() && (r.On != 0 || r.Period != 0):
		return misuse("period", "time_twice")
	case r.Dated() && r.Span.From == 0:
		return misuse("from", "span_open")
	case r.Dated() && r.Span.To == 0:
		return misuse("to", "span_open")
	case r.Span.To < r.Span.From:
		return misuse("to", "span_reversed")
	case r.Dated() && r.Span.To >= r.Span.From.AddMonths(MaxMonths):
		return misuse("to", "span_too_long", "limit", strconv.Itoa(MaxMonths))
	}
	return nil
}

func (r *Request) useContradiction() error {
	water, sewage := r.Groups[tariff.Water] != "", r.Groups[tariff.Sewage] != ""
	switch {
	case r.M3.Valid && r.Norm != 0:
		return misuse("m3", "use_twice")
	case r.Norm != 0 && r.Persons == 0:
		return misuse("persons", "persons_missing")
	case !r.M3.Valid && (r.Faulty != "" || r.Persons == 0 && (water || sewage && !r.SewageM3.Valid)):
		return misuse("m3", "use_missing")
	case !water && r.GardenM3.Decimal.IsPositive():
		return misuse("garden-m3", "garden_without_water")
	case !sewage && r.SewageM3.Valid:
		return misuse("sewage-m3", "device_without_sewage")
	}
	return nil
}

func (r *Request) readingContradiction() error {
	switch {
	case !r.BeforeM3.Valid && r.ChangeOn != 0:
		return misuse("change-on", "change_without_reading")
	case !r.BeforeM3.Valid:
	case !r.Dated():
		return misuse("from", "span_open")
	case !r.M3.Valid || r.Faulty != "":
		return misuse("m3-before", "reading_without_meter")
	case r.BeforeM3.Decimal.GreaterThan(r.M3.Decimal):
		return misuse("m3-before", "before_above_use", "m3", r.M3.Decimal.String())
	}
	return nil
}
