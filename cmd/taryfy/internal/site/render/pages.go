package render

import (
	"cmp"
	"slices"

	"taryfy/cmd/taryfy/internal/site/section"
	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

// headed gives a page the title and description that the catalogue has for it.
func (p *Page) headed(key string) *Page {
	p.Title, p.Description = p.maker.Say("page."+key+".title"), p.maker.Say("page."+key+".lead")
	return p
}

// HomePage is the data of home.html.
type HomePage struct {
	*Page
	Prose      Prose
	Gminas     []section.Gmina
	OnlyTariff *TariffPage // where one tariff is all that applies on the site
	OnlyGmina  *GminaPage  // where the site has one gmina
}

func home(p *Page) (string, any, error) {
	page, site := &HomePage{Page: p.headed("home"), Gminas: p.maker.Gminas()}, p.language.figures
	var ownTitle string
	var err error
	if len(site.Pages) > 0 && site.Pages[0].Path == "" {
		ownTitle = site.Pages[0].Title.In(p.Lang)
		if page.Prose, err = p.prose(site.Pages[0].Body, 2); err != nil {
			return "", nil, err
		}
	}
	p.Title = cmp.Or(ownTitle, p.Title)
	// A page that stands in for the list keeps what the publisher has written for the home page.
	if ownTitle == "" && theme.Reworded(site.Source, p.Lang, "page.home.title") {
		ownTitle = p.Title
	}
	intro := Intro{markup.If(theme.Reworded(site.Source, p.Lang, "page.home.lead"), p.Description), page.Prose}
	if len(site.Gminas) == 1 {
		page.OnlyGmina = newGminaPage(p.language.newPage(p.Path, p.Root), site.Gminas[0])
		page.OnlyGmina.Title, page.OnlyGmina.Intro = cmp.Or(ownTitle, page.OnlyGmina.Title), intro
	}
	if only := p.language.onlyTariff(); only != nil {
		page.OnlyTariff, err = newTariffPage(p.language.newPage(p.Path, p.Root), only)
		page.OnlyTariff.Title, page.OnlyTariff.Intro = cmp.Or(ownTitle, page.OnlyTariff.Title), intro
	}
	return "home.html", page, err
}

// Intro is the publisher's own text for the home page, on a page that serves as that.
type Intro struct {
	Lead  string
	Prose Prose
}

// onlyTariff returns the tariff that applies in all of a site's gminas from now on, or nil.
func (s *build) onlyTariff() *catalog.Tariff {
	var only *tariff.Tariff
	for _, line := range s.figures.Lines {
		last := line.Chain[len(line.Chain)-1]
		switch {
		case last.Status == tariff.Archived && len(s.figures.Gminas) == 1:
		case last.Status == tariff.Archived, only != nil && only != last.Tariff, len(line.Chain) > 1 && last.Start > s.Today:
			return nil
		default:
			only = last.Tariff
		}
	}
	if at := slices.IndexFunc(s.figures.Tariffs, func(t *catalog.Tariff) bool { return t.Tariff == only }); at >= 0 {
		return s.figures.Tariffs[at]
	}
	return nil
}

// ChangesPage is the data of changes.html.
type ChangesPage struct {
	*Page
	Prose  Prose
	Coming section.Coming
}

func changes(p *Page) (string, any, error) {
	return "changes.html", &ChangesPage{Page: p.headed("changes"), Coming: p.maker.Coming()}, nil
}

// ProsePage is the data of prose.html.
type ProsePage struct {
	*Page
	Prose Prose
}

func ownPage(own catalog.Page) content {
	return func(p *Page) (string, any, error) {
		p.Title = own.Title.In(p.Lang)
		p.Description = p.Title + " – " + p.Site
		body, err := p.prose(own.Body, 2)
		return "prose.html", &ProsePage{p, body}, err
	}
}

// GminaPage is the data of gmina.html.
type GminaPage struct {
	*Page
	Name, Place string
	Intro       Intro
	InForce     []section.Current
	Histories   []section.History
	TariffLinks []section.TariffLink
}

func gminaPage(gmina *catalog.Gmina) content {
	return func(p *Page) (string, any, error) { return "gmina.html", newGminaPage(p, gmina), nil }
}

func newGminaPage(p *Page, gmina *catalog.Gmina) *GminaPage {
	m, lines := &p.maker, p.language.figures.LinesOf(gmina)
	place := m.Place(&gmina.Gmina)
	p.Title = m.Say("page.gmina.title", "gmina", gmina.Name)
	p.Description = m.Say("page.gmina.description", "gmina", gmina.Name+markup.If(place != "", " ("+place+")"))
	return &GminaPage{Page: p, Name: gmina.Name, Place: place, InForce: m.Current(lines), Histories: m.Histories(lines), TariffLinks: m.TariffLinks(lines)}
}

// DeclarationPage is the data of declaration.html.
type DeclarationPage struct {
	*Page
	BaseURL  string
	Declared *read.Accessibility // empty where the publisher has declared nothing
}

func declaration(p *Page) (string, any, error) {
	p.Title = p.maker.Say("page.a11y.title")
	p.Description = p.Title + " – " + p.Site
	return "declaration.html", &DeclarationPage{p, p.language.BaseURL, cmp.Or(p.Settings.Accessibility, new(read.Accessibility))}, nil
}

func missing(p *Page) (string, any, error) {
	p.Title, p.Description = p.maker.Say("page.missing.title"), p.maker.Say("page.missing.text")
	p.Canonical, p.Unlisted = "", true
	return missingFile, p, nil
}
