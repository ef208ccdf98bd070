package engine

import (
	"slices"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// Ladder gives the totals of one ordinary bill at many uses, for the tables that a
// page answers from before the engine has loaded. It prices the bill once. Where
// only the quantity of its lines depends on the use, it adds those same lines up
// again in whole numbers, some hundred times faster; otherwise it calls Price.
// Totals are in grosze.
type Ladder struct {
	Bill *Bill // of one person

	tariff  *tariff.Tariff
	request Request
	each    int64 // one person's use, in litres
	sums    []sum // nil where the lines cannot be added up again
}

// sum is the lines of a bill that are taxed together.
type sum struct {
	vat    int64   // what is added, in thousandths of a percent
	fixed  int64   // the standing charges
	prices []int64 // of a cubic metre, in millionths of a złoty
}

// The limits within which no product overflows.
const (
	mostLitres = 10_000_000
	mostScaled = 100_000_000_000
)

// NewLadder prices the groups' usual bill at the prices of a day.
func NewLadder(area tariff.InGmina, groups tariff.Pair, day civil.Date) (*Ladder, error) {
	l := &Ladder{tariff: area.Tariff, request: Request{Groups: groups.IDs(), Gmina: area.Place().Slug, On: day, Persons: 1}}
	var err error
	if l.Bill, err = Price(l.tariff, l.request); err != nil {
		return nil, err
	}
	if each, exact := scaled(l.UseOf(1), 3); exact && each > 0 {
		l.each, l.sums = each, sumsOf(l.Bill.Lines)
	}
	return l, nil
}

func sumsOf(lines []Line) (sums []sum) {
	for i := range lines {
		line := &lines[i]
		price, exactPrice := scaled(line.UnitPrice, 6)
		amount, exactAmount := scaled(line.Amount, 2)
		vat, exactVAT := scaled(line.VAT, 3)
		if line.Block > 0 || !exactPrice || !exactAmount || !exactVAT {
			return nil
		}
		if line.Gross {
			vat = 0
		}
		at := slices.IndexFunc(sums, func(s sum) bool { return s.vat == vat })
		if at < 0 {
			at, sums = len(sums), append(sums, sum{vat: vat})
		}
		if line.Charge == tariff.PerM3 {
			sums[at].prices = append(sums[at].prices, price)
		} else {
			sums[at].fixed += amount
		}
	}
	return sums
}

// scaled returns a value times a power of ten, if that is a whole number of modest size.
func scaled(value decimal.Decimal, places int32) (whole int64, exact bool) {
	shift := places + value.Exponent()
	if shift < 0 || value.NumDigits()+int(shift) > 17 {
		return 0, false
	}
	whole = value.CoefficientInt64()
	for range shift {
		whole *= 10
	}
	return whole, max(whole, -whole) < mostScaled
}

// Quick reports whether a total costs next to nothing.
func (l *Ladder) Quick() bool { return l.sums != nil }

// UseOf returns the cubic metres that a number of persons are taken to use.
func (l *Ladder) UseOf(persons int) decimal.Decimal {
	return l.Bill.Use.Volumes[l.Bill.Groups.Main().Service].Mul(number.Int(persons))
}

// ForPersons returns the total for a household of from 1 to MaxPersons.
func (l *Ladder) ForPersons(persons int) int64 {
	if litres := l.each * int64(persons); l.Quick() && litres <= mostLitres {
		return l.addUp(litres)
	}
	request := l.request
	request.Persons = persons
	total, _ := l.price(request)
	return total
}

// ForLitres returns the total for a measured use. There is none where the price
// depends on the number of persons.
func (l *Ladder) ForLitres(litres int64) (total int64, priced bool) {
	if l.Quick() && litres <= mostLitres {
		return l.addUp(litres), true
	}
	request := l.request
	request.Persons, request.M3 = 0, decimal.NewNullDecimal(decimal.New(litres, -3))
	return l.price(request)
}

// Idle returns the total at no use.
func (l *Ladder) Idle() int64 {
	if l.Quick() {
		return l.addUp(0)
	}
	request := l.request
	request.M3 = decimal.NewNullDecimal(decimal.Zero)
	total, _ := l.price(request)
	return total
}

func (l *Ladder) price(request Request) (total int64, priced bool) {
	bill, err := Price(l.tariff, request)
	if err != nil {
		return 0, false
	}
	return number.Hundredths(bill.Total), true
}

func (l *Ladder) addUp(litres int64) (total int64) {
	for i := range l.sums {
		amount := l.sums[i].fixed
		for _, price := range l.sums[i].prices {
			amount += number.DivideRounding(litres*price, 10_000_000)
		}
		total += amount + number.DivideRounding(amount*l.sums[i].vat, 100_000)
	}
	return total
}
