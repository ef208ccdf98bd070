package section

import (
	"slices"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/civil"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// Gmina is an entry of the home page's list.
type Gmina struct {
	Link
	Place, Kind string
	Tariffs     []TariffLink
}

// TariffLink leads to one of a gmina's tariffs.
type TariffLink struct {
	Link
	Utility string
	Tag     *Dated // nil for a tariff that is simply in force
}

// Gminas lists every gmina with its tariffs.
func (m *Maker) Gminas() []Gmina {
	all := make([]Gmina, len(m.Figures.Gminas))
	for i, gmina := range m.Figures.Gminas {
		all[i] = Gmina{Link{gmina.Name, m.Home + view.GminaPath(gmina.Slug)}, m.Place(&gmina.Gmina), gmina.Kind(), m.TariffLinks(m.Figures.LinesOf(gmina))}
	}
	return all
}

// TariffLinks lists a gmina's tariffs, each utility's newest first.
func (m *Maker) TariffLinks(lines []*figures.Line) (links []TariffLink) {
	for _, line := range lines {
		for _, area := range slices.Backward(line.Chain) {
			link := TariffLink{Link: Link{m.Say("page.tariff.link", "from", area.FirstDayText(area.Start)), m.Home + view.TariffPath(area.ID)}, Utility: area.Utility}
			if area.Status != tariff.Approved {
				link.Tag = &Dated{Text: m.Say("flag." + string(area.Status))}
			} else if handover := area.Handover(); handover != 0 {
				link.Tag = &Dated{m.Say("page.tariff.replaced"), m.during(civil.Span{From: handover})}
			}
			links = append(links, link)
		}
	}
	return links
}

// Current is what applies in a gmina, from one utility, on some days.
type Current struct {
	Shown      Shown
	Household  *Household // nil where there is only an archived tariff,
	Archived   string     // which this says
	Page, Bill string     // the addresses of the tariff, and of its estimator for the gmina
}

// Current says what applies in a gmina, utility by utility.
func (m *Maker) Current(lines []*figures.Line) (all []Current) {
	for _, line := range lines {
		for i, area := range line.Chain {
			if area.Status == tariff.Archived && servedByAnother(line, lines) {
				continue
			}
			days, page := area.InForce(), m.Home+view.TariffPath(area.ID)
			if i == 0 {
				days.From = 0
			}
			current := Current{Shown: m.during(days), Page: page, Bill: page + markup.If(area.VariesByGmina(), "#gmina="+area.Place().Slug)}
			if area.Status == tariff.Archived {
				current.Archived = m.Say("page.gmina.only_archived", "utility", area.Utility, "term", m.Term(area))
			} else {
				current.Household = m.household(area, area.Utility)
			}
			all = append(all, current)
		}
	}
	return all
}

// servedByAnother reports whether another utility in the gmina has a live tariff.
func servedByAnother(line *figures.Line, lines []*figures.Line) bool {
	return slices.ContainsFunc(lines, func(other *figures.Line) bool {
		return other != line && other.Chain[len(other.Chain)-1].Status != tariff.Archived
	})
}
