package catalog

import (
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/cmd/taryfy/internal/source/read"
)

// Loader loads a site again and again, reading only the files that have changed.
// Its zero value is ready for use.
type Loader struct {
	mu       sync.Mutex
	tariffs  cache[*file]
	markdown cache[read.Markdown]
	against  check.Comparison // with a decision, where Check was given one
}

// Load reads and checks the site in a folder. It returns every problem, in
// order, and no site if any of them is an error.
func (l *Loader) Load(source string, o Options) (*Site, diag.List) {
	l.mu.Lock()
	defer l.mu.Unlock()
	site, _, problems := l.load(source, o)
	problems.Sort()
	if problems.Errors() > 0 {
		return nil, problems
	}
	return site, problems
}

func (l *Loader) load(source string, o Options) (site *Site, files int, problems diag.List) {
	paths, problems := listTariffs(filepath.Join(source, tariffsFolder))
	entries := l.readTariffs(paths, o.Progress)
	checkAttachments(entries)
	site = &Site{Source: source, Gminas: link(entries, o)}
	for _, e := range entries {
		problems = append(problems, e.excuse(e.problems)...)
		if e.linked != nil {
			site.Tariffs = append(site.Tariffs, &Tariff{Tariff: e.linked, File: e.path, Attachment: e.attachment})
		} else if e.isDraft() {
			site.LeftOut = append(site.LeftOut, e.path)
		}
	}
	slices.SortFunc(site.Tariffs, func(a, b *Tariff) int { return strings.Compare(a.ID, b.ID) })
	return site, len(entries), append(problems, l.readContent(site, entries)...)
}

func (l *Loader) readTariffs(paths []string, progress func(done, total int)) []*entry {
	files := l.tariffs.readAll(paths, progress, func(path string) *file { return readFile(path, l.against) })
	entries := make([]*entry, len(files))
	for i, f := range files {
		entries[i] = &entry{file: f, problems: slices.Clip(f.problems)}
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
	checkReplaces(published, entries)
	for _, e := range published {
		if message, due := check.TermEnding(e.linked, o.Today); due {
			e.report(e.atStart.Saying(message).AsWarning(read.WarnTermEnding))
		}
	}
	return places.sorted()
}
