// Package render lays a checked site out as files: it says which addresses there
// are and hands each page's data to its template. No page is rendered until it is
// written or requested.
package render

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"sync"

	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/site/assets"
	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/cmd/taryfy/internal/site/opendata"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm"
	"taryfy/wasm/civil"
)

// Options are what a site is built with, besides its files.
type Options struct {
	BaseURL  string // overrides the site's own; ends with a slash
	Today    civil.Date
	PinToday bool // pages take Today for today, whatever the reader's clock says
	Preview  bool // the site is served at a host's root, whatever its base URL
	Engine   wasm.Build
}

// build is a site in the making.
type build struct {
	Options
	figures *figures.Site
	assets  *assets.Set
	files   []site.File
	listed  []string // the addresses for the sitemap
}

// Site returns every file of a site.
func Site(model *catalog.Site, o Options) ([]site.File, error) {
	s, err := newBuild(model, o)
	if err != nil {
		return nil, err
	}
	var packing sync.WaitGroup
	packing.Go(s.addComparisonData)
	defer packing.Wait()
	for _, code := range s.languages() {
		l, err := s.newLanguage(code)
		if err != nil {
			return nil, err
		}
		if code == polish {
			s.addData(l) // the longest jobs come first, so that the others fill the time beside them
		}
		l.addPages()
	}
	if s.addSitemaps(); !o.Preview {
		s.figures.DefaultRanking() // which is needed anyway, while packing takes just one core
	}
	packing.Wait()
	slices.SortFunc(s.assets.Files, func(a, b site.File) int { return cmp.Compare(a.Path, b.Path) }) // they came in no set order
	return append(s.files, s.assets.Files...), nil
}

func newBuild(model *catalog.Site, o Options) (s *build, err error) {
	o.BaseURL = cmp.Or(o.BaseURL, model.Settings.BaseURL)
	s = &build{Options: o}
	var figuring sync.WaitGroup
	figuring.Go(func() { s.figures = figures.New(model, o.Today) })
	s.assets, err = assets.Build(model.Source, o.Engine)
	figuring.Wait()
	return s, err
}

func (s *build) languages() []string {
	if s.figures.Settings.English {
		return []string{polish, english}
	}
	return []string{polish}
}

func (s *build) add(path string, write func(io.Writer) error) {
	s.files = append(s.files, site.File{Path: path, Render: write})
}

// addSitemaps needs a base URL, as the protocol allows no relative address.
func (s *build) addSitemaps() {
	if s.BaseURL == "" {
		return
	}
	sitemaps := opendata.Sitemaps(s.BaseURL, s.listed)
	for _, path := range slices.Sorted(maps.Keys(sitemaps)) {
		s.files = append(s.files, site.Bytes(path, []byte(sitemaps[path])))
	}
}
