package section

import (
	"encoding/binary"
	"html/template"
	"math/bits"
	"slices"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/advice"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// How much a page works out ahead. Each case adds about 400 bytes to it, gzipped.
const (
	mostCases    = 12
	mostPersons  = 10
	tenthsAMonth = 200 // of a m³; only in the first case
	mostTenths   = 300
	leastWhole   = 100 // m³; more for a bill of many months
	wholeAMonth  = 25
	mostWhole    = 300
)

// earlyAnswers are the commonest customers: a household, and one with no sewer.
var earlyAnswers = func() (all [2]advice.Answers) {
	all[1][slices.Index(advice.Topics[:], advice.Services)] = tariff.Water.String()
	return all
}()

// Early is the bills of one customer on some days, which the engine has worked out
// for the page to show before the engine itself has loaded. static/early.ts reads it.
type Early struct {
	Fields string // what the case stands for, as in an address
	Needs  string // those of the fields that the reader must have given, or else the groups

	First, Last    string // its days; Last may be ""
	Earliest       string // the days on which its prices are the nearest that the tariff has;
	Latest         string // either may be ""
	TermEnd        string
	Period         string // the one that begins on its first day, or ""
	Label, Example string
	Whose, When    string
	Hint, Each     string
	Notes          template.HTML

	// Totals, each ended by a bar: for 1, 2… persons; 0, 1… m³; 0, 0.1… m³.
	Persons, Whole, Tenths string
}

// earlyCase is an Early that may yet be left out.
type earlyCase struct {
	area       tariff.InGmina
	found      *advice.Finding
	needs      string
	days, near civil.Span
	rank       int
}

// Early works out a tariff's commonest bills, those of the build's day first.
func (m *Maker) Early(t *tariff.Tariff) (all []Early) {
	var cases []earlyCase
	for _, area := range figures.Areas(t) {
		var usual tariff.Pair
		for i, answers := range earlyAnswers {
			found := advice.Match(area, answers)
			groups := found.Groups.First()
			if groups.Main() == nil || groups.Main().OnNorms() || groups == usual || i > 0 && found.Inexact {
				break
			}
			usual = groups
			cases = append(cases, m.earlyCases(area, &found, i)...)
		}
	}
	slices.SortStableFunc(cases, func(a, b earlyCase) int { return a.rank - b.rank })
	cases = cases[:min(len(cases), mostCases)]
	all = slices.Grow(all, len(cases))
	for i, c := range cases {
		if ladder, err := m.Figures.Household(c.area).Ladder(c.found.Groups.First(), c.days.From); err == nil {
			all = append(all, m.early(&c, ladder, i == 0))
		}
	}
	return all
}

func (m *Maker) earlyCases(area tariff.InGmina, found *advice.Finding, customer int) (cases []earlyCase) {
	today := m.Figures.Today
	stretches := figures.Stretches(area, found.Groups.First(), today)
	for i, stretch := range stretches {
		c := earlyCase{area: area, found: found, days: stretch.Span, near: stretch.Span, rank: customer}
		c.needs = markup.If(area.Gmina > 0, "gmina ") + markup.If(customer > 0, advice.Services)
		if i == 0 {
			c.near.From = 0
		}
		if stretch.To != 0 && advice.NearestDay(area, stretch.To+1) == stretch.To {
			c.near.To = 0
		}
		switch {
		case c.near.Contains(today):
		case customer > 0:
			continue
		case stretch.From > today:
			c.rank = len(earlyAnswers) + i
		default:
			c.rank = len(earlyAnswers) + len(stretches)
		}
		cases = append(cases, c)
	}
	return cases
}

func (m *Maker) early(c *earlyCase, ladder *engine.Ladder, tenths bool) Early {
	bill := ladder.Bill
	e := Early{
		Fields: earlyFields(c, bill), Needs: c.needs,
		First: c.days.From.String(), Last: c.days.To.String(), Earliest: c.near.From.String(), Latest: c.near.To.String(), TermEnd: c.area.TermEnd().String(),
		Label: m.BillLabel(bill), Example: m.ExampleLabel(bill, number.Format(ladder.UseOf(advice.TypicalPersons), 0)),
		Whose: m.Whose(bill.Groups, c.found), When: m.OtherDay(bill),
		Hint: m.Say("estimator.hint_months", "months", itoa(bill.Months)), Each: m.PersonsHint(bill),
	}
	if period := c.area.PeriodOn(c.days.From); c.area.PeriodStart(period) == c.days.From {
		e.Period = itoa(period)
	}
	notes, _ := view.SortNotes(c.area.Tariff, bill.Notes)
	notes = slices.DeleteFunc(notes, func(note engine.Note) bool { return note.Code == engine.NoteLapsed }) // the page has its own notice
	var w markup.Writer
	m.Notes(&w, append(m.GroupNotes(c.found, bill.Groups), notes...))
	e.Notes = Trusted(w.Done())

	e.Persons = m.totals(mostPersons, func(i int) (int64, bool) { return ladder.ForPersons(i + 1), true })
	e.Whole = m.totals(min(max(leastWhole, wholeAMonth*bill.Months), mostWhole)+1, func(i int) (int64, bool) { return ladder.ForLitres(1000 * int64(i)) })
	if tenths && ladder.Quick() {
		e.Tenths = m.totals(min(tenthsAMonth*bill.Months, mostTenths)+1, func(i int) (int64, bool) { return ladder.ForLitres(100 * int64(i)) })
	}
	return e
}

func earlyFields(c *earlyCase, bill *engine.Bill) string {
	fields := append(make([]byte, 0, 256), "months="+itoa(bill.Months)...) // a constant size keeps it on the stack
	add := func(name, value string) {
		if value != "" {
			fields = append(fields, "&"+name+"="+markup.QueryValue(value)...)
		}
	}
	for service, id := range bill.Groups.IDs() {
		add(tariff.Service(service).String(), id)
	}
	for i, topic := range advice.Topics {
		add(topic, c.found.Answers[i])
	}
	add("gmina", markup.If(c.area.VariesByGmina(), c.area.Place().Slug))
	return string(fields)
}

// totals writes amounts as View.Total does, but for the currency. A national site has
// millions, so the usual ones take a short cut.
func (m *Maker) totals(count int, total func(int) (grosze int64, priced bool)) string {
	const ungrouped = 10_000_00
	out, mark := make([]byte, 0, 4096), uint64(m.Digits("0.1")[1]) // a constant size keeps it on the stack
	for i := range count {
		switch grosze, priced := total(i); {
		case !priced:
			return ""
		case grosze >= 0 && grosze < ungrouped:
			// The eight bytes of "0012,34|" as one number, from which the leading zeros are shifted out.
			whole := uint32(grosze) / 100
			padded := twoDigits[whole/100] | twoDigits[whole%100]<<16 | mark<<32 | twoDigits[uint32(grosze)%100]<<40 | '|'<<56
			zeros := bits.TrailingZeros64(padded^0x30_30_30|1<<24) / 8 // three at most
			out = binary.LittleEndian.AppendUint64(out, padded>>(8*zeros))
			out = out[:len(out)-zeros]
		default:
			out = append(append(out, m.Amount(number.FromHundredths(grosze))...), '|')
		}
	}
	return string(out)
}

// twoDigits holds the text of 00 to 99, the first digit in the low byte.
var twoDigits = func() (texts [100]uint64) {
	for n := range uint64(len(texts)) {
		texts[n] = '0' + n/10 | ('0'+n%10)<<8
	}
	return texts
}()
