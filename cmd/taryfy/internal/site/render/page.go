package render

import (
	"html/template"
	"strings"

	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/site/prose"
	"taryfy/cmd/taryfy/internal/site/section"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// Page is what every template is given.
type Page struct {
	Lang, Site         string
	Title, Description string
	Root, Home         string // the ways to the site's root and to the language's home page
	Path               string // within the language
	Canonical          string // "" where the site's address is not known
	Script             string // the name of the page's bundle
	Unlisted           bool   // not for search engines
	Feed               string // the address of the language's feed
	Today              string // the day of the build
	PinnedDay          string // the day that scripts must take for today, or ""
	EngineSize         int    // in bytes, for its progress bar
	Settings           *read.Settings

	language *language
	maker    section.Maker
}

// Link is an entry of a menu.
type Link struct {
	Text, Address, Lang string
	Current             bool
}

func (l *language) newPage(path, root string) *Page {
	p := &Page{
		Lang: l.catalogue.Lang, Site: l.title, Root: root, Home: root + l.folder, Path: path, Script: "page.js",
		Canonical: markup.If(l.BaseURL != "", l.BaseURL+l.folder+path), language: l,
		Today: l.Today.String(), EngineSize: l.assets.EngineSize, Settings: &l.figures.Settings,
	}
	p.Feed, p.PinnedDay = p.Home+opendata.FeedPath, markup.If(l.PinToday, p.Today)
	p.maker = section.Maker{View: &view.View{Catalogue: l.catalogue, Home: p.Home, Site: l.title}, Figures: l.figures, Shared: &l.shared}
	return p
}

// Asset returns the address of a bundle or another file with a hashed name.
func (p *Page) Asset(name string) string { return p.Root + p.language.assets.Paths[name] }

// Messages returns the address of the engine's catalogue.
func (p *Page) Messages() string { return p.Asset(messagesAsset(p.Lang, p.Script == tariffScript)) }

func (p *Page) link(text, path string) Link {
	return Link{Text: text, Address: p.Home + path, Current: path == p.Path && !p.Unlisted}
}

// Menu returns the main pages. A site of one gmina has nothing to list or compare.
func (p *Page) Menu() []Link {
	say := p.maker.Say
	changes, data := p.link(say("page.nav.changes"), changesPath), p.link(say("page.nav.data"), dataPath)
	if len(p.language.figures.Gminas) == 1 {
		return []Link{p.link(say("page.nav.prices"), ""), changes, data}
	}
	return []Link{p.link(say("page.nav.gminas"), ""), p.link(say("page.nav.comparison"), comparisonPath), changes, data}
}

// FooterMenu returns the publisher's own top-level pages and the declaration.
func (p *Page) FooterMenu() (links []Link) {
	for _, own := range p.language.figures.Pages {
		if own.Path != "" && !strings.Contains(own.Path, "/") {
			links = append(links, p.link(own.Title.In(p.Lang), own.Path+"/"))
		}
	}
	if len(p.language.figures.Gminas) == 1 {
		links = append(links, p.link(p.maker.Say("page.nav.comparison"), comparisonPath))
	}
	return append(links, p.link(p.maker.Say("page.a11y.title"), declarationPath), p.link(p.maker.Say("page.nav.feed"), opendata.FeedPath))
}

// Translation returns the same page in the other language, or nil.
func (p *Page) Translation() *Link {
	for _, code := range p.language.languages() {
		if code != p.Lang {
			return &Link{Text: p.maker.Say("page.other_language"), Address: p.Root + folderOf(code) + p.Path, Lang: code}
		}
	}
	return nil
}

// Prose is a publisher's Markdown, rendered.
type Prose struct {
	HTML template.HTML
	Lang string // Polish where there is no translation
}

func (p *Page) prose(text tariff.Text, topHeading int) (Prose, error) {
	source, lang := text.In(p.Lang), p.Lang
	if source == "" {
		return Prose{}, nil
	}
	if text.EN == "" {
		lang = polish
	}
	html, err := prose.HTML(source, p.Root, topHeading)
	return Prose{trusted(markup.Fragment(html)), lang}, err
}

var trusted = section.Trusted
