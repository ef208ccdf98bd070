package render

import (
	"cmp"
	"io"
	"net/url"
	"strings"

	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/site/section"
	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/wasm/markup"
	"taryfy/wasm/view"
	"taryfy/wasm/words"
)

const polish, english = "pl", "en"

// The addresses of the pages that every site has, within a language.
const (
	comparisonPath  = "porownanie/"
	changesPath     = "zmiany/"
	dataPath        = "dane/"
	declarationPath = "deklaracja-dostepnosci/"
	missingFile     = "404.html"
)

// language is one version of a site's pages.
type language struct {
	*build
	catalogue *words.Catalogue
	templates *theme.Set
	shared    section.Shared
	folder    string // "" or "en/"
	title     string
}

func folderOf(code string) string { return markup.If(code != polish, code+"/") }

// messagesAsset names the engine's catalogue for a tariff's page, or else the whole one.
func messagesAsset(code string, estimator bool) string {
	return "messages-" + code + markup.If(!estimator, "-all") + ".txt.gz"
}

func (s *build) newLanguage(code string) (*language, error) {
	catalogue, err := theme.Messages(s.figures.Source, code)
	if err != nil {
		return nil, err
	}
	l := &language{build: s, catalogue: catalogue, folder: folderOf(code), title: cmp.Or(s.figures.Settings.Title.In(code), catalogue.Say("page.site"))}
	if l.templates, err = theme.Parse(s.figures.Source, catalogue); err != nil {
		return nil, err
	}
	s.assets.AddPacked(messagesAsset(code, true), theme.ForEstimator(catalogue))
	s.assets.AddPacked(messagesAsset(code, false), theme.ForBrowser(catalogue))
	return l, nil
}

// content completes a page and returns its template's name and data.
type content func(*Page) (template string, data any, err error)

func (l *language) addPages() {
	l.addPage(comparisonPath, comparison)
	l.addPage("", home)
	l.addPage(dataPath, openData)
	l.addPage(declarationPath, declaration)
	for _, own := range l.figures.Pages {
		if own.Path != "" {
			l.addPage(own.Path+"/", ownPage(own))
		}
	}
	for _, t := range l.figures.Tariffs {
		l.addPage(view.TariffPath(t.ID), tariffPage(t))
	}
	l.addPage(changesPath, changes) // by now those have priced every household, a file at a time
	for _, gmina := range l.figures.Gminas {
		l.addPage(view.GminaPath(gmina.Slug), gminaPage(gmina))
		for _, alias := range gmina.Aliases {
			l.addFile(view.GminaPath(alias)+"index.html", view.GminaPath(gmina.Slug), "../../"+markup.If(l.folder != "", "../"), gminaPage(gmina))
		}
	}
	if l.folder == "" {
		l.addFile(missingFile, "", l.rootOfHost(), missing)
	}
	l.add(l.folder+opendata.FeedPath, func(out io.Writer) error {
		v := &view.View{Catalogue: l.catalogue, Home: markup.If(l.BaseURL != "", l.BaseURL+l.folder), Site: l.title}
		_, err := io.WriteString(out, opendata.Feed(v, l.figures))
		return err
	})
}

func (l *language) addPage(path string, fill content) {
	l.listed = append(l.listed, l.folder+path)
	l.addFile(path+"index.html", path, cmp.Or(strings.Repeat("../", strings.Count(l.folder+path, "/")), "./"), fill)
}

func (l *language) addFile(file, path, root string, fill content) {
	l.add(l.folder+file, func(out io.Writer) error {
		template, data, err := fill(l.newPage(path, root))
		if err != nil {
			return err
		}
		return l.templates.Render(out, template, data)
	})
}

// rootOfHost leads to the site's root from any address, as a host may show the 404
// page at any. Without a base URL only a relative way is known.
func (s *build) rootOfHost() string {
	base, err := url.Parse(s.BaseURL)
	switch {
	case s.Preview:
		return "/"
	case err != nil || s.BaseURL == "":
		return "./"
	}
	return base.EscapedPath()
}
