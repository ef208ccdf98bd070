package editor

import (
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/queue"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// survey checks the site as it would be with some unsaved files, drafts included.
func (s *server) survey(unsaved map[string][]byte) *catalog.Survey {
	return s.loader.Survey(s.site.Dir, catalog.Options{Today: s.Today(), Drafts: true, Files: textfile.Overlay(s.site.FS(), unsaved)})
}

// nameOf returns a file's name within the site, given its path as messages show it.
func (s *server) nameOf(file string) string {
	name, _ := filepath.Rel(s.site.Dir, file) // else it is no name of the site's
	return filepath.ToSlash(name)
}

// existing returns a file's name as the site spells it, or as given if there is none.
func (s *server) existing(name string) string {
	spelling := func(name string) string { return strings.Replace(strings.ToLower(name), ".yml", ".yaml", 1) }
	for _, other := range s.site.List(path.Dir(name)) {
		if spelling(other) == spelling(path.Base(name)) {
			return path.Join(path.Dir(name), other)
		}
	}
	return name
}

// problemsOf returns what a survey says of one file.
func (s *server) problemsOf(survey *catalog.Survey, name string) diag.List {
	for _, t := range survey.Tariffs {
		if s.nameOf(t.Path) == name {
			return t.Problems
		}
	}
	return slices.DeleteFunc(slices.Clone(survey.Problems), func(d diag.Diagnostic) bool { return s.nameOf(d.File) != name })
}

// entry is a tariff's file as the editor lists it.
type entry struct {
	catalog.TariffFile
	Name    string // of the file, within the site
	Address string
	Title   string
	Utility string
	State   string // in_force, coming, draft, ending, lapsed, replaced, archived or broken
}

func tariffAddress(id string) string { return "taryfa/" + id + "/" }

// Draft reports whether the tariff awaits approval.
func (e entry) Draft() bool { return e.Status == tariff.Draft }

func (s *server) entryOf(file catalog.TariffFile) entry {
	e := entry{TariffFile: file, Name: s.nameOf(file.Path), Address: tariffAddress(file.ID), Title: file.ID, State: stateOf(file, s.Today())}
	var gminas []string
	if t := file.Tariff; t != nil {
		for _, gmina := range t.Gminas {
			gminas = append(gminas, gmina.Name)
		}
		e.Utility = t.Utility
	} else if _, open, err := s.openTariff(e.Name); err == nil {
		gminas, e.Utility = gminaNames(open), open.Text("utility")
	}
	if gminas != nil {
		e.Title = strings.Join(gminas, ", ")
	}
	return e
}

func gminaNames(file *edit.File) (names []string) {
	for i := range file.Len("gminas") {
		if name := file.Text(format.Path("gminas", i, "name")); name != "" {
			names = append(names, name)
		}
	}
	return names
}

func stateOf(file catalog.TariffFile, today civil.Date) string {
	t := file.Tariff
	switch {
	case file.Status == tariff.Draft || file.Status == tariff.Archived && t != nil:
		return string(file.Status)
	case t == nil:
		return "broken"
	case t.Start > today:
		return "coming"
	case !slices.ContainsFunc(t.Gminas, func(g tariff.Gmina) bool { return g.Next.Tariff == nil || g.Next.Start > today }):
		return "replaced"
	case t.TermEnd() < today:
		return "lapsed"
	}
	if check.NeedsSuccessor(t, today) {
		return "ending"
	}
	return "in_force"
}

func (s *server) openTariff(name string) (content []byte, file *edit.File, err error) {
	if content, err = s.site.Read(name); err == nil {
		file, err = edit.Open(name, content, format.Tariff())
	}
	return content, file, err
}

func (s *server) findTariff(id string) (entry, bool) {
	for _, file := range s.survey(nil).Tariffs {
		if file.ID == id {
			return s.entryOf(file), true
		}
	}
	return entry{}, false
}

func (s *server) withTariff(page func(*visit, entry) error) func(*visit) error {
	return func(v *visit) error {
		if e, found := s.findTariff(v.PathValue("id")); found {
			return page(v, e)
		}
		return fs.ErrNotExist
	}
}

// documentOf returns the decision that a tariff was made of, if the editor has it.
func (s *server) documentOf(id string) (queue.Job, bool) {
	job, _ := s.queue.Find(func(j queue.Job) bool { return j.Tariff == id || j.Approved == id })
	return job, job.Names != nil
}

// isTaken reports whether a tariff has the id.
func (s *server) isTaken(id string) bool {
	return slices.ContainsFunc(s.site.List("tariffs"), func(name string) bool { return read.ID(name) == id })
}
