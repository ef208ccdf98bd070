package section

import (
	"slices"
	"strconv"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/advice"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// mostHeadlines is how many may stand unfolded before they bury the estimator.
const mostHeadlines = 2

// Headline says what a household pays under a tariff, in each gmina where that differs.
func (m *Maker) Headline(t *tariff.Tariff) markup.Fragment {
	var w markup.Writer
	areas := figures.Areas(t)
	if len(areas) <= mostHeadlines {
		for _, area := range areas {
			m.headline(&w, area, markup.If(len(areas) > 1, m.GminaNames(t, area.Gmina)))
		}
		return w.Done()
	}
	w.Element("p", m.Say("page.headline.by_gmina"))
	for i, area := range areas {
		name := m.GminaNames(t, area.Gmina)
		m.headline(w.Open("details", "open", markup.If(i == 0, "open")).Element("summary", name), area, name)
		w.Close()
	}
	return w.Done()
}

// Current says what applies in a gmina today, utility by utility.
func (m *Maker) Current(lines []*figures.Line) markup.Fragment {
	var w markup.Writer
	for _, line := range lines {
		for i, area := range line.Chain {
			if area.Status == tariff.Archived && servedByAnother(line, lines) {
				continue
			}
			days := area.InForce()
			if i == 0 {
				days.From = 0
			}
			m.during(&w, days, "section", "current")
			button, page := "page.gmina.calculate", m.Home+view.TariffPath(area.ID)
			if area.Status == tariff.Archived {
				button = "page.gmina.see_archived"
				w.Element("h2", m.Say("page.gmina.unknown")).
					Element("p", m.Say("page.gmina.only_archived", "utility", area.Utility, "term", m.Term(area)), "class", "notice")
			} else {
				m.headline(&w, area, area.Utility)
			}
			w.Open("p", "class", "actions").
				Element("a", m.Say(button), "class", "button", "href", page+markup.If(area.VariesByGmina(), "#gmina="+area.Place().Slug)).
				Text(" ").Element("a", m.Say("page.gmina.all_prices"), "href", page+"#ceny").Close().Close()
		}
	}
	return w.Done()
}

// servedByAnother reports whether another utility in the gmina has a live tariff.
func servedByAnother(line *figures.Line, lines []*figures.Line) bool {
	return slices.ContainsFunc(lines, func(other *figures.Line) bool {
		return other != line && other.Chain[len(other.Chain)-1].Status != tariff.Archived
	})
}

func (m *Maker) headline(w *markup.Writer, area tariff.Area, subject string) {
	w.Open("h2")
	if area.Status == tariff.Archived {
		w.Text(m.Say("page.headline.past"))
	} else {
		m.during(w, civil.Span{To: area.Start - 1}, "span", "").Text(m.Say("page.headline.future")).Close()
		m.during(w, area.InForce(), "span", "").Text(m.Say("page.headline.present")).Close()
		if handover := area.Handover(); handover != 0 {
			m.during(w, civil.Span{From: handover}, "span", "").Text(m.Say("page.headline.past")).Close()
		}
	}
	if subject != "" {
		w.Text(" ").Element("small", subject)
	}
	w.Close()
	m.notices(w, area)
	household := m.Figures.Household(area)
	if household.Choice {
		w.Element("p", m.Say("page.headline.choice", "name", household.Groups.Main().Name.In(m.Lang)), "class", "notice")
	}
	for i := range household.Phases {
		days := household.Phases[i].Span
		if i == 0 {
			days.From = 0
		}
		if i == len(household.Phases)-1 {
			days.To = 0
		}
		m.phase(m.during(w, days, "div", "phase"), household, &household.Phases[i])
		w.Close()
	}
	m.assumptions(w, household)
}

// notices says, on each day on which it is so, that the prices are not simply in force.
func (m *Maker) notices(w *markup.Writer, area tariff.Area) {
	if area.Status != tariff.Approved {
		w.Element("p", m.Say("note."+string(area.Status)), "class", "notice")
	}
	handover := area.Handover()
	if area.Status != tariff.Archived {
		m.during(w, civil.Span{To: area.Start - 1}, "p", "notice").Text(m.Say("note.not_yet", "start", area.FirstDayText(area.Start))).Close()
		if end := area.TermEnd(); handover == 0 || handover > end+1 {
			m.during(w, civil.Span{From: end + 1, To: area.InForce().To}, "p", "notice").
				Text(m.Say("note."+engine.NoteLapsed, "end", area.LastDayText(end))).Close()
		}
	}
	if handover == 0 {
		return
	}
	day, next := area.FirstDayText(handover), m.Home+view.TariffPath(area.Place().Next.ID)
	m.during(w, civil.Span{To: handover - 1}, "p", "notice").Text(m.Say("page.tariff.will_end", "day", day)+" ").
		Element("a", m.Say("tariff.see_next"), "href", next).Close()
	m.during(w, civil.Span{From: handover}, "p", "notice replaced").Text(m.Say("note.no_longer", "day", day)+" ").
		Element("a", m.Say("tariff.see_next"), "href", next).Close()
}

func (m *Maker) phase(w *markup.Writer, h *figures.Household, phase *figures.Phase) {
	from, to := figures.Dates(h.Area, phase.Span)
	w.Open("p", "class", "dates").Text(m.Say("page.headline.from", "from", from))
	if to != "" {
		shown := civil.Span{} // the end of the term is no end while nothing replaces it
		if phase.To == 0 {
			shown.To = h.Area.TermEnd()
		}
		m.during(w, shown, "span", "").Text(" " + m.Say("page.headline.to", "to", to)).Close()
	}
	w.Close().Open("dl", "class", "figures")
	for service, group := range h.Groups {
		if group == nil {
			continue
		}
		quote := phase.PerM3[service]
		w.Open("div").Element("dt", m.Say("service."+group.Service.String())).Open("dd").
			Element("strong", m.Money(quote.Pays)).Text(" "+m.Say("page.headline.per_m3")).
			Element("small", m.Say("page.headline.per_litre", "grosze", quote.Pays.Shift(-1).String()))
		if !quote.Subsidy.IsZero() {
			w.Element("small", m.Say("page.headline.subsidy", "price", number.Money(quote.Gross), "subsidy", number.Money(quote.Subsidy)))
		}
		if blocks := group.BlocksOn(phase.From); len(blocks) > 1 {
			w.Element("small", m.Say("page.headline.first_block", "block", m.block(group, "", blocks[0].UpTo.String())))
		}
		w.Close().Close()
	}
	months, typical := strconv.Itoa(h.Months), phase.Typical()
	w.Open("div", "class", "typical").Element("dt", m.Say("page.headline.typical")).Open("dd").
		Element("strong", m.Money(typical.Total)).Text(" "+m.Say("page.headline.per_bill", "months", months)).
		Element("small", m.Say("page.headline.household", "persons", strconv.Itoa(advice.TypicalPersons), "m3", typical.M3.String()))
	if h.Months > 1 {
		w.Element("small", m.Say("page.headline.monthly", "amount", number.Money(phase.Monthly)))
	}
	if phase.Standing.IsPositive() {
		w.Element("small", m.Say("page.headline.standing", "amount", number.Money(phase.Standing)))
	}
	w.Close().Close().Close()
	w.Element("p", m.Say("page.headline.groups", "groups", view.PairSymbols(h.Groups), "name", h.Groups.Main().Name.In(m.Lang)), "class", "traits")
	m.Notes(w, engine.GroupRemarks(h.Groups, h.Area.PeriodOn(phase.From)))
}

// assumptions says what is not certain about the headline.
func (m *Maker) assumptions(w *markup.Writer, h *figures.Household) {
	w.Open("ul", "class", "notes")
	for _, service := range tariff.Services {
		if h.Groups[service] == nil {
			w.Element("li", m.Say("page.headline.no_"+service.String()))
		}
	}
	if h.Inexact {
		w.Element("li", m.Say("flag.no_match.means"))
	}
	if h.Area.StartAssumed {
		w.Element("li", m.Say("note."+engine.NoteStartAssumed, "start", h.Area.Start.String()))
	}
	for _, remark := range h.Area.Remarks {
		if remark.About == "" || remark.About == "gminas" {
			w.Element("li", remark.Text.In(m.Lang))
		}
	}
	w.Close()
}

// TypicalBills tabulates bills by household size and period, for readers with no estimator.
func (m *Maker) TypicalBills(t *tariff.Tariff) markup.Fragment {
	var w markup.Writer
	for _, area := range figures.Areas(t) {
		h := m.Figures.Household(area)
		if len(h.Phases) == 0 {
			continue
		}
		caption := m.Say("page.bills.caption", "months", strconv.Itoa(h.Months), "groups", view.PairSymbols(h.Groups))
		if t.VariesByGmina() {
			caption = m.GminaNames(t, area.Gmina) + ". " + caption
		}
		view.Scroller(&w, caption).Open("table", "class", "bills").Element("caption", caption).Open("thead").Open("tr")
		for i, bill := range h.Phases[0].Bills {
			w.Open("th", "scope", "col").Text(m.Say("page.bills.persons", "persons", strconv.Itoa(i+1))+" ").
				Element("small", m.Number(bill.M3)+"\u00a0m³").Close()
		}
		w.Close().Close()
		// Dates get a row of their own, so that a phone shows every size of household.
		for i := range h.Phases {
			phase := &h.Phases[i]
			from, to := figures.Dates(area, phase.Span)
			m.days(w.Open("tbody").Open("tr").Open("th", "scope", "rowgroup", "colspan", strconv.Itoa(len(phase.Bills))), from, to)
			m.now(&w, area, phase.Span)
			w.Close().Close().Open("tr")
			for _, bill := range phase.Bills {
				w.Element("td", m.Amount(bill.Total))
			}
			w.Close().Close()
		}
		w.Close().Close()
	}
	return w.Done()
}
