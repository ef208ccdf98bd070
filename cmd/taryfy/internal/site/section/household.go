package section

import (
	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/advice"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// Household is what the usual household pays in a gmina, and what qualifies that.
type Household struct {
	Subject string // the utility or the gmina, where the page has several
	Gmina   string // its slug
	Heading []Dated
	Phases  []Phase
	Notices []Notice // that the prices are not simply in force
	Notes   []string // on all of the tariff's bills
	Assumed string   // that the start is, if it is

	// For a page with no estimator, which would say these itself.
	Groups, Choice string
	Inexact        bool
}

// Notice is a warning on some days.
type Notice struct {
	Dated
	Next     string // the address of the tariff that follows, if it is about that
	Replaced bool
}

// Phase is a household's prices on some days. Amounts have a point.
type Phase struct {
	Shown    Shown
	Since    string
	Until    *Dated // nil where no end is known
	Prices   []UnitPrice
	Together string // of a m³ of both services; "" with one
	Standing string // of one bill; "" with none
	Months   string // that one bill covers
	Notes    []string

	Persons, M3, Total, Monthly string // the typical bill; Monthly is "" for a monthly one
}

// UnitPrice is what a cubic metre of a service costs.
type UnitPrice struct {
	Service, Amount, PerLitre string
	Notes                     []string
	Source                    *Link
}

// Households has one for each of a tariff's gminas where they differ.
func (m *Maker) Households(t *tariff.Tariff) (all []*Household) {
	for _, area := range figures.Areas(t) {
		subject := ""
		if t.VariesByGmina() {
			subject = m.GminaNames(t, area.Gmina)
		}
		all = append(all, m.household(area, subject))
	}
	return all
}

type householdKey struct {
	area tariff.InGmina
	home string // which its links begin with
}

// household is worded once for a tariff's page and its gmina's.
func (m *Maker) household(area tariff.InGmina, subject string) *Household {
	h := *shared(&m.Shared.households, householdKey{area, m.Home}, func() *Household { return m.wordHousehold(area) })
	h.Subject = subject
	return &h
}

func (m *Maker) wordHousehold(area tariff.InGmina) *Household {
	figured := m.Figures.Household(area)
	h := &Household{Gmina: area.Place().Slug, Heading: m.heading(area), Notices: m.notices(area), Inexact: figured.Inexact}
	if main := figured.Groups.Main(); main != nil {
		h.Groups = m.Say("page.headline.groups", "groups", view.PairSymbols(figured.Groups), "name", main.Name.In(m.Lang))
		if figured.Choice {
			h.Choice = m.Say("page.headline.choice", "name", main.Name.In(m.Lang))
		}
	}
	h.Phases = make([]Phase, len(figured.Phases))
	for i := range h.Phases {
		days := figured.Phases[i].Span
		if i == 0 {
			days.From = 0
		}
		if i == len(h.Phases)-1 {
			days.To = 0
		}
		h.Phases[i] = m.phase(figured, &figured.Phases[i])
		h.Phases[i].Shown = m.during(days)
	}
	for _, service := range tariff.Services {
		if figured.Groups[service] == nil {
			h.Notes = append(h.Notes, m.Say("page.headline.no_"+service.String()))
		}
	}
	for _, remark := range area.Remarks {
		if view.OnWholeTariff(remark) {
			h.Notes = append(h.Notes, remark.Text.In(m.Lang))
		}
	}
	if area.StartAssumed {
		h.Assumed = m.Say("note."+engine.NoteStartAssumed, "start", area.Start.String())
	}
	return h
}

func (m *Maker) heading(area tariff.InGmina) []Dated {
	if area.Status == tariff.Archived {
		return []Dated{{Text: m.Say("page.headline.past")}}
	}
	tenses := []Dated{
		{m.Say("page.headline.future"), m.during(civil.Span{To: area.Start - 1})}, {m.Say("page.headline.present"), m.during(area.InForce())},
	}
	if handover := area.Handover(); handover != 0 {
		tenses = append(tenses, Dated{m.Say("page.headline.past"), m.during(civil.Span{From: handover})})
	}
	return tenses
}

func (m *Maker) notices(area tariff.InGmina) (notices []Notice) {
	add := func(days civil.Span, key string, args ...string) *Notice {
		notices = append(notices, Notice{Dated: Dated{m.Say(key, args...), m.during(days)}})
		return &notices[len(notices)-1]
	}
	if area.Status != tariff.Approved {
		add(civil.Span{}, "note."+string(area.Status))
	}
	handover := area.Handover()
	if area.Status != tariff.Archived {
		add(civil.Span{To: area.Start - 1}, "note.not_yet", "start", area.FirstDayText(area.Start))
		if end := area.TermEnd(); handover == 0 || handover > end+1 {
			add(civil.Span{From: end + 1, To: area.InForce().To}, "note."+engine.NoteLapsed, "end", area.LastDayText(end))
		}
	}
	if handover != 0 {
		day, next := area.FirstDayText(handover), m.Home+view.TariffPath(area.Place().Next.ID)
		add(civil.Span{To: handover - 1}, "page.tariff.will_end", "day", day).Next = next
		replaced := add(civil.Span{From: handover}, "note.no_longer", "day", day)
		replaced.Next, replaced.Replaced = next, true
	}
	return notices
}

func (m *Maker) phase(h *figures.Household, figured *figures.Phase) Phase {
	typical, period := figured.Typical(), h.Area.PeriodOn(figured.From)
	phase := Phase{Prices: make([]UnitPrice, 0, len(h.Groups)), Months: itoa(h.Months), Persons: itoa(advice.TypicalPersons), M3: number.Format(typical.M3, 0), Total: number.Money(typical.Total)}
	phase.Since, phase.Until = m.phaseDates(h.Area, figured.Span)
	for service, group := range h.Groups {
		if group != nil {
			phase.Prices = append(phase.Prices, m.unitPrice(h.Area, group, figured.PerM3[service], figured.From))
		}
	}
	if len(phase.Prices) > 1 {
		phase.Together = number.Money(figured.PerM3[tariff.Water].Pays.Add(figured.PerM3[tariff.Sewage].Pays))
	}
	if figured.Standing.IsPositive() {
		phase.Standing = number.Money(figured.Standing)
	}
	if h.Months > 1 {
		phase.Monthly = number.Money(figured.Monthly())
	}
	for _, note := range engine.GroupRemarks(h.Groups, period) {
		phase.Notes = append(phase.Notes, m.Note(note))
	}
	return phase
}

// phaseDates leaves out the dates that are assumed.
func (m *Maker) phaseDates(area tariff.InGmina, days civil.Span) (since string, until *Dated) {
	from, to := figures.Dates(area, days)
	if assumed(from) {
		since = m.Say("page.headline.period", "period", m.periods(area, area.PeriodOn(days.From), days.To))
	} else {
		since = m.Say("page.headline.from", "from", from)
	}
	if to == "" || assumed(to) {
		return since, nil
	}
	shown := civil.Span{} // the end of the term is no end while nothing replaces it
	if days.To == 0 {
		shown.To = area.TermEnd()
	}
	return since, &Dated{m.Say("page.headline.to", "to", to), m.during(shown)}
}

func (m *Maker) unitPrice(area tariff.InGmina, group *tariff.Group, quote engine.Quote, day civil.Date) UnitPrice {
	price := UnitPrice{Service: m.Say("service." + group.Service.String()), Amount: number.Money(quote.Pays), PerLitre: number.Format(quote.Pays.Shift(-1), 0)}
	if !quote.Subsidy.IsZero() {
		price.Notes = append(price.Notes, m.Say("page.headline.subsidy", "price", number.Money(quote.Gross), "subsidy", number.Money(quote.Subsidy)))
	}
	blocks := group.BlocksOn(day)
	if len(blocks) > 1 {
		price.Notes = append(price.Notes, m.Say("page.headline.first_block", "block", m.block(group, "", blocks[0].UpTo.String())))
	}
	if inSeason := len(group.Blocks) == 0 || &blocks[0] != &group.Blocks[0]; !inSeason {
		price.Source = m.decisionPage(area.Tariff, group.Page(tariff.PerM3, area.PeriodOn(day)))
	}
	return price
}

// Bills is a table of typical bills by the size of a household and by period.
type Bills struct {
	Caption string
	Sizes   []Size
	Rows    []BillsRow
}

// Size is a household and its use in one bill.
type Size struct{ Persons, M3 string }

// BillsRow is the bills of all sizes on some days.
type BillsRow struct {
	When   *When
	Totals [figures.LargestHousehold]string
}

// TypicalBills has a table for each of a tariff's gminas where they differ.
func (m *Maker) TypicalBills(t *tariff.Tariff) (tables []Bills) {
	for _, area := range figures.Areas(t) {
		h := m.Figures.Household(area)
		if len(h.Phases) == 0 {
			continue
		}
		table := Bills{Caption: m.Say("page.bills.caption", "months", itoa(h.Months), "groups", view.PairSymbols(h.Groups)), Rows: make([]BillsRow, len(h.Phases))}
		table.Caption = markup.If(t.VariesByGmina(), m.GminaNames(t, area.Gmina)+". ") + table.Caption
		table.Sizes = m.sizes(&h.Phases[0])
		for i := range h.Phases {
			table.Rows[i].When = m.whenOf(area, h.Phases[i].Span, true)
			for n := range table.Sizes {
				table.Rows[i].Totals[n] = m.Amount(h.Phases[i].Total(n + 1))
			}
		}
		tables = append(tables, table)
	}
	return tables
}

func (m *Maker) sizes(phase *figures.Phase) []Size {
	return shared(&m.Shared.sizes, m.Number(phase.UseOf(1)), func() (sizes []Size) {
		for persons := 1; persons <= figures.LargestHousehold; persons++ {
			sizes = append(sizes, Size{m.Say("page.bills.persons", "persons", itoa(persons)), m.Number(phase.UseOf(persons))})
		}
		return sizes
	})
}
