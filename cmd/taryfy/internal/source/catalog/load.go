package catalog

import (
	"slices"
	"strings"
	"sync"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/tariff"
)

// Loader loads a site again and again, reading only the files that have changed.
// Its zero value is ready for use.
type Loader struct {
	mu       sync.Mutex
	tariffs  cache[*file]
	markdown cache[read.Markdown]
	against  check.Comparison // with a decision, where Check was given one
}

// Survey is a site as it stands, sound or not.
type Survey struct {
	Site     *Site // without the tariffs that have errors
	Tariffs  []TariffFile
	Problems diag.List // all of them, in order; a draft's are warnings
}

// TariffFile is one file of the tariffs folder.
type TariffFile struct {
	Path, ID string
	Status   tariff.Status
	Tariff   *tariff.Tariff // nil if it is not in the site
	Problems diag.List      // in order; a draft's as they would be without its status
}

// Load reads and checks the site in a folder. It returns every problem, in
// order, and no site if any of them is an error.
func (l *Loader) Load(source string, o Options) (*Site, diag.List) {
	survey := l.Survey(source, o)
	return survey.soundSite(), survey.Problems
}

func (s *Survey) soundSite() *Site {
	if s.Problems.Errors() > 0 {
		return nil
	}
	return s.Site
}

// Survey is Load for those who must show a site that has errors.
func (l *Loader) Survey(source string, o Options) *Survey {
	l.mu.Lock()
	defer l.mu.Unlock()
	root := textfile.Root(o.Files, source)
	files, problems := listTariffs(root.Join(tariffsFolder))
	entries := l.readTariffs(files, o.Progress)
	var c *content
	var reading sync.WaitGroup // linking takes one core
	reading.Go(func() { c = l.readContent(root) })
	checkAttachments(entries)
	site := assemble(source, entries, link(entries, o))
	reading.Wait()
	survey := &Survey{Site: site, Tariffs: make([]TariffFile, len(entries))}
	for i, e := range entries {
		e.problems.Sort()
		survey.Tariffs[i] = TariffFile{e.path, e.tariff.ID, e.tariff.Status, e.linked, e.problems}
		problems = append(problems, e.excuse(e.problems)...)
	}
	survey.Problems = slices.Concat(problems, c.addTo(site, entries, o.Today))
	survey.Problems.Sort()
	return survey
}

func assemble(source string, entries []*entry, gminas []*Gmina) *Site {
	site := &Site{Source: source, Gminas: gminas}
	for _, e := range entries {
		if e.linked != nil {
			site.Tariffs = append(site.Tariffs, &Tariff{Tariff: e.linked, File: e.path, Attachment: e.attachment})
		} else if e.isDraft() {
			site.LeftOut = append(site.LeftOut, e.path)
		}
	}
	slices.SortFunc(site.Tariffs, func(a, b *Tariff) int { return strings.Compare(a.ID, b.ID) })
	return site
}

func (l *Loader) readTariffs(sources []textfile.File, progress func(done, total int)) []*entry {
	files := l.tariffs.readAll(sources, progress, func(source textfile.File) *file { return readFile(source, l.against) })
	entries := make([]*entry, len(files))
	for i, f := range files {
		entries[i] = &entry{file: f, problems: slices.Clone(f.problems)}
	}
	refuseSharedIDs(entries)
	return entries
}

// link gives each sound entry its own copy of its tariff, tied to the others.
func link(entries []*entry, o Options) []*Gmina {
	var published, drafts []*entry
	for _, e := range entries {
		switch {
		case e.problems.Errors() > 0:
		case !e.isDraft():
			published = append(published, e.copyTariff())
		case o.Drafts:
			drafts = append(drafts, e.copyTariff())
		}
	}
	// Drafts come second, so that a preview has the published site's addresses.
	var places gazetteer
	places.add(published)
	places.add(drafts)
	for _, p := range places.all {
		p.linkSuccessors()
	}
	ids := indexOf(entries)
	checkReplaces(published, ids)
	linked := slices.Concat(published, drafts)
	resolveAlongside(linked, ids)
	for _, p := range places.all {
		p.introduce()
	}
	for _, e := range linked {
		e.problems = append(e.problems, check.InSite(e.linked, e.at, check.Surroundings{Today: o.Today, Neighbours: e.neighbours})...)
		e.neighbours, e.document = nil, nil
	}
	return places.sorted()
}
