package compare

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"taryfy/wasm/advice"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

const (
	// DefaultM3 is the yearly use that is compared unless another is asked for.
	DefaultM3 = 120
	year      = 12
)

// Query says which bill is compared.
type Query struct {
	On, Today civil.Date
	M3        decimal.Decimal // per year
	Persons   int             // 0 where not given
	Customer  int             // an index into Customers
}

// DefaultQuery is a household's bill for DefaultM3 at today's prices.
func DefaultQuery(today civil.Date) Query {
	return Query{On: today, Today: today, M3: number.Int(DefaultM3)}
}

// ReadQuery reads the fields on, m3, persons and customer.
func ReadQuery(r *engine.FieldReader, today civil.Date) Query {
	query := DefaultQuery(today)
	query.On, query.Persons = cmp.Or(r.Date("on"), today), r.Count("persons", 1, engine.MaxPersons)
	query.Customer = max(0, slices.Index(Customers[:], r.Choice(advice.Customer, Customers[:])))
	if m3 := r.Quantity("m3", engine.MaxM3); m3.Valid {
		query.M3 = m3.Decimal
	} else if query.Persons > 0 {
		query.M3 = number.Int(query.Persons * engine.TypicalM3 * year)
	}
	return query
}

// Class is which services a bill covers. Only bills of one class are ranked together.
type Class int

// The classes, in the order in which they are shown.
const (
	BothServices Class = iota
	WaterOnly
	SewageOnly
)

func (c Class) String() string { return [...]string{"both", "water", "sewage"}[c] }

// Row is an entry's yearly bill.
type Row struct {
	*Entry
	Pick
	Bill   *engine.Bill // nil in a row from Estimate, until Itemise
	Grosze int64        // the total, quick to sort by
	Rank   int          // within its class, from the cheapest; set by Rank

	query  Query
	stop   *Stop
	rates  rates
	lapsed bool
	change yearlyChange
}

// yearlyChange is what a row remembers of the same bill a year earlier.
type yearlyChange struct {
	before     *Row // nil if there were no prices
	asked      bool
	fromLapsed bool // there were, but the tariff of that time was past its term
}

// Price returns the entry's row, or nil if it has no prices for the day.
func (e *Entry) Price(query Query) *Row {
	if row := new(Row); row.begin(e, &query) && row.price() {
		return row
	}
	return nil
}

// Estimate is Price for a row that may only be counted and put in order, and is many
// times quicker. Before it is shown, it must be itemised.
func (e *Entry) Estimate(query Query) *Row { return e.EstimateOver(new(Row), &query) }

// EstimateOver is Estimate in the place of a row that is no longer needed. It keeps
// that row's rates if they still hold.
func (e *Entry) EstimateOver(row *Row, query *Query) *Row {
	switch days := row.rates.days; {
	case days.To != 0 && days.Contains(query.On) && query.Customer == row.query.Customer && row.stop == e.stopOn(query.On, query.Today):
		row.query, row.Rank, row.change = *query, 0, yearlyChange{}
	case row.begin(e, query):
		row.rates.read(row.stop.Tariff, row.pair(), query.On)
	default:
		return nil
	}
	if !row.estimate() {
		return nil
	}
	return row
}

func (r *Row) estimate() (priced bool) {
	r.Bill = nil
	r.Grosze, priced = r.rates.total(exactOf(r.query.M3))
	return priced || r.price()
}

// SetUse makes the row an estimate of the same bill for another use, which is quicker still.
func (r *Row) SetUse(m3 decimal.Decimal, persons int) {
	r.query.M3, r.query.Persons = m3, persons
	if r.estimate(); r.change.before != nil {
		r.change.before.SetUse(m3, persons)
	}
}

// Itemise gives the row its bill, if it has none yet.
func (r *Row) Itemise() *Row {
	if r.Bill == nil {
		r.price()
	}
	return r
}

// begin empties the row for an entry, and reports whether that has groups to price.
func (r *Row) begin(e *Entry, query *Query) bool {
	stop := e.stopOn(query.On, query.Today)
	if stop == nil {
		return false
	}
	*r = Row{Entry: e, Pick: stop.Picks[query.Customer], query: *query, stop: stop, lapsed: query.On > stop.Tariff.TermEnd()}
	return r.Groups[tariff.Water] != "" || r.Groups[tariff.Sewage] != ""
}

func (r *Row) price() (priced bool) {
	bill, err := engine.Price(r.stop.Tariff, engine.Request{
		Groups: r.Groups, On: r.query.On, Months: year,
		M3: decimal.NewNullDecimal(r.query.M3), Persons: cmp.Or(r.query.Persons, advice.TypicalPersons),
	})
	if err == nil {
		r.Bill, r.Grosze = bill, number.Hundredths(bill.Total)
	}
	return err == nil
}

// Class returns which services the row covers.
func (r *Row) Class() Class {
	switch {
	case r.Groups[tariff.Sewage] == "":
		return WaterOnly
	case r.Groups[tariff.Water] == "":
		return SewageOnly
	}
	return BothServices
}

// PerM3 returns the total divided by the use, unless that is zero.
func (r *Row) PerM3() decimal.NullDecimal {
	if r.query.M3.IsZero() {
		return decimal.NullDecimal{}
	}
	return decimal.NewNullDecimal(r.Bill.Total.DivRound(r.query.M3, 2))
}

// Lapsed reports whether the row's day is past its tariff's term, so that its prices are assumed.
func (r *Row) Lapsed() bool { return r.lapsed }

// Change returns the percentage by which the same bill has changed in a year. Nobody
// knows that unless a tariff was within its term on both days.
func (r *Row) Change() decimal.NullDecimal { return percentOf(r.yearlyChange()) }

func (r *Row) yearlyChange() (tenths int64, known bool) {
	if !r.change.asked {
		r.change.asked = true
		earlier := r.query
		earlier.On = earlier.On.AddMonths(-year)
		if before := r.Estimate(earlier); before != nil && !r.Lapsed() {
			if r.change.fromLapsed = before.Lapsed(); !r.change.fromLapsed {
				r.change.before = before
			}
		}
	}
	return r.riseFrom(r.change.before)
}

// ChangeFrom returns the change in percent from a row for the same services.
func (r *Row) ChangeFrom(before *Row) decimal.NullDecimal { return percentOf(r.riseFrom(before)) }

func (r *Row) riseFrom(before *Row) (tenths int64, known bool) {
	if before == nil || before.Class() != r.Class() || before.Grosze <= 0 {
		return 0, false
	}
	return number.DivideRounding((r.Grosze-before.Grosze)*1000, before.Grosze), true
}

func percentOf(tenths int64, known bool) decimal.NullDecimal {
	if !known {
		return decimal.NullDecimal{}
	}
	return decimal.NewNullDecimal(decimal.New(tenths, -1))
}

// The flags that are the comparison's own.
const (
	Choice           = "choice"   // the tariff has several groups for the customer
	NoMatch          = "no_match" // or none
	Seasonal         = "seasonal"
	PersonsAssumed   = "persons_assumed"
	ChangeFromLapsed = "change_from_lapsed"
)

// Flags returns the codes of all that qualifies the row's figure.
func (r *Row) Flags() (flags []string) {
	r.yearlyChange()
	area, groups := tariff.InGmina{Tariff: r.stop.Tariff}, r.pair()
	for _, note := range engine.StatusNotes(area, r.query.On) {
		flags = append(flags, note.Code)
	}
	for _, flag := range []struct {
		code  string
		holds bool
	}{
		{Choice, r.Choice},
		{NoMatch, r.Inexact},
		{Seasonal, groups.Seasonal()},
		{PersonsAssumed, r.query.Persons == 0 && perPerson(groups)},
		{ChangeFromLapsed, r.change.fromLapsed},
		{engine.NoteRemark, r.Remarked&periodBit(area.PeriodOn(r.query.On)) != 0},
	} {
		if flag.holds {
			flags = append(flags, flag.code)
		}
	}
	return flags
}

// Query returns what the row was priced for.
func (r *Row) Query() Query { return r.query }

func (r *Row) pair() (groups tariff.Pair) {
	for service, id := range r.Groups {
		if id != "" {
			groups[service] = r.stop.Tariff.Group(tariff.Service(service), id)
		}
	}
	return groups
}

func perPerson(groups tariff.Pair) bool {
	return groups.Any(func(g *tariff.Group) bool { return g.BlocksPerPerson })
}

// Fields returns the flags, as names and values, that reproduce the row's bill.
func (r *Row) Fields() [][2]string {
	fields := make([][2]string, 0, 6)
	for _, service := range tariff.Services {
		if id := r.Groups[service]; id != "" {
			fields = append(fields, [2]string{service.String(), id})
		}
	}
	if perPerson(r.pair()) {
		fields = append(fields, [2]string{"persons", strconv.Itoa(cmp.Or(r.query.Persons, advice.TypicalPersons))})
	}
	return append(fields, [2]string{"m3", r.query.M3.String()}, [2]string{"months", strconv.Itoa(year)}, [2]string{"on", r.query.On.String()})
}
