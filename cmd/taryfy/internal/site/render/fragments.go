package render

import (
	"html/template"
	"strings"
)

// This file gives sites' own templates a page's sections as finished HTML. Each is one
// of the built-in templates, rendered; one with nothing to show is empty.

func (p *Page) fragment(name string, data any) (template.HTML, error) {
	return p.language.templates.Fragment(name, data)
}

// optional is fragment for a section that a page may lack.
func (p *Page) optional(present bool, name string, data any) (template.HTML, error) {
	if !present {
		return "", nil
	}
	return p.fragment(name, data)
}

// Section returns the page's way to the root and its first folder.
func (p *Page) Section() string {
	folder, _, _ := strings.Cut(p.Path, "/")
	if p.Unlisted {
		folder += missingFile
	}
	return p.Root + folder
}

// List is the gminas.
func (p *HomePage) List() (template.HTML, error) {
	return p.optional(len(p.Gminas) > 0, "gminas", p.Gminas)
}

// List is the coming changes.
func (p *ChangesPage) List() (template.HTML, error) { return p.fragment("coming", p.Coming) }

// List is empty.
func (p *ProsePage) List() template.HTML { return "" }

// Current is what applies today.
func (p *GminaPage) Current() (template.HTML, error) { return p.fragment("current", p.InForce) }

// History is the charts and tables of yearly bills.
func (p *GminaPage) History() (template.HTML, error) { return p.fragment("histories", p.Histories) }

// Tariffs is the links to the gmina's tariffs.
func (p *GminaPage) Tariffs() (template.HTML, error) {
	return p.fragment("tariff-links", p.TariffLinks)
}

// Headline is a household's prices and typical bill, with all that qualifies them.
func (p *TariffPage) Headline() (template.HTML, error) { return p.fragment("headlines", p.Households) }

// Bills is the tables of typical bills.
func (p *TariffPage) Bills() (template.HTML, error) {
	return p.fragment("typical-bills", p.TypicalBills)
}

// Prices is every group's prices.
func (p *TariffPage) Prices() (template.HTML, error) { return p.fragment("prices", p) }

// Subsidies is the list of subsidies.
func (p *TariffPage) Subsidies() (template.HTML, error) {
	return p.optional(p.Voted != nil, "subsidies", p.Voted)
}

// Fees is the tables of fees.
func (p *TariffPage) Fees() (template.HTML, error) {
	return p.optional(p.OtherCharges != nil, "fees", p.OtherCharges)
}

// Surcharge is the industrial surcharge's rates and limits.
func (p *TariffPage) Surcharge() (template.HTML, error) {
	return p.optional(p.Industry != nil, "surcharge-rates", p.Industry)
}

// DateNotes is the publisher's remarks on the dates.
func (p *TariffPage) DateNotes() (template.HTML, error) { return p.fragment("notes", p.OnDates) }

// DecisionNotes is the publisher's remarks on the decision.
func (p *TariffPage) DecisionNotes() (template.HTML, error) { return p.fragment("notes", p.OnDecision) }

// Questions is those that find a group, the gmina's included.
func (f Form) Questions() (template.HTML, error) { return f.page.fragment("questions", f.Asked) }

// Water is the options of the list of water groups.
func (f Form) Water() (template.HTML, error) { return f.page.fragment("options", f.WaterGroups) }

// Sewage is the options of the list of sewage groups.
func (f Form) Sewage() (template.HTML, error) { return f.page.fragment("options", f.SewageGroups) }

// Periods is the options of the list of periods.
func (f Form) Periods() (template.HTML, error) {
	return f.page.fragment("period-options", f.page.Periods)
}
