package render

import (
	"cmp"
	"html/template"

	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/markup"
)

// headed gives a page the title and description that the catalogue has for it.
func (p *Page) headed(key string) *Page {
	p.Title, p.Description = p.maker.Say("page."+key+".title"), p.maker.Say("page."+key+".lead")
	return p
}

// ListPage is the data of home.html, changes.html and prose.html.
type ListPage struct {
	*Page
	Prose Prose
	List  template.HTML
}

func home(p *Page) (string, any, error) {
	page, site := &ListPage{Page: p.headed("home")}, p.language.figures
	if len(site.Gminas) > 0 {
		page.List = trusted(p.maker.Gminas())
	}
	var err error
	if len(site.Pages) > 0 && site.Pages[0].Path == "" {
		p.Title = cmp.Or(site.Pages[0].Title.In(p.Lang), p.Title)
		page.Prose, err = p.prose(site.Pages[0].Body, 2)
	}
	return "home.html", page, err
}

func changes(p *Page) (string, any, error) {
	return "changes.html", &ListPage{Page: p.headed("changes"), List: trusted(p.maker.Coming())}, nil
}

func ownPage(own catalog.Page) content {
	return func(p *Page) (string, any, error) {
		p.Title = own.Title.In(p.Lang)
		p.Description = p.Title + " – " + p.Site
		body, err := p.prose(own.Body, 2)
		return "prose.html", &ListPage{Page: p, Prose: body}, err
	}
}

// GminaPage is the data of gmina.html.
type GminaPage struct {
	*Page
	Name, Place               string
	Current, History, Tariffs template.HTML
}

func gminaPage(gmina *catalog.Gmina) content {
	return func(p *Page) (string, any, error) {
		m, lines := &p.maker, p.language.figures.LinesOf(gmina)
		place := m.Place(&gmina.Gmina)
		p.Title = m.Say("page.gmina.title", "gmina", gmina.Name)
		p.Description = m.Say("page.gmina.description", "gmina", gmina.Name+markup.If(place != "", " ("+place+")"))
		return "gmina.html", &GminaPage{p, gmina.Name, place, trusted(m.Current(lines)), trusted(m.History(lines)), trusted(m.Tariffs(lines))}, nil
	}
}

func declaration(p *Page) (string, any, error) {
	p.Title = p.maker.Say("page.a11y.title")
	p.Description = p.Title + " – " + p.Site
	return "declaration.html", p, nil
}

func missing(p *Page) (string, any, error) {
	p.Title, p.Description = p.maker.Say("page.missing.title"), p.maker.Say("page.missing.text")
	p.Canonical, p.Unlisted = "", true
	return missingFile, p, nil
}
