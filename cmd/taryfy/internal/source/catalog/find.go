package catalog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/tariff"
)

// Find returns the tariff to price a bill by: a file, or an id in the site at
// source. Its problems are the tariff's own errors, with which it is nil, and a
// warning for each sibling that might have been its successor but is broken.
func Find(source, idOrFile string, o Options) (*tariff.Tariff, diag.List) {
	found, problems := find(source, idOrFile, o, false)
	if found == nil {
		return nil, problems
	}
	return found.wanted.linked, problems
}

// FindInSite is Find with what a page needs around the tariff: its siblings that can
// be read, their gminas, and the settings and conditions of their site. A file that
// stands alone takes those of the site at source.
func FindInSite(source, idOrFile string, o Options) (*Site, *Tariff, diag.List) {
	found, problems := find(source, idOrFile, o, true)
	if found == nil {
		return nil, nil, problems
	}
	if family(found.wanted.path) != "" {
		source = found.wanted.source.Folder().Folder().Path
	}
	site := assemble(source, found.entries, found.gminas)
	if errors := new(Loader).readContent(textfile.OnDisk(source)).addTo(site, found.entries, o.Today).WithoutWarnings(); errors != nil {
		return nil, nil, errors
	}
	return site, site.Tariffs[slices.IndexFunc(site.Tariffs, func(t *Tariff) bool { return t.Tariff == found.wanted.linked })], problems
}

// finding is a tariff among its siblings.
type finding struct {
	wanted  *entry
	entries []*entry
	gminas  []*Gmina
}

func find(source, idOrFile string, o Options, withAttachment bool) (*finding, diag.List) {
	path, problems := locate(source, idOrFile)
	if problems != nil {
		return nil, problems
	}
	o.Drafts = true
	entries, named := new(Loader).withSiblings([]textfile.File{textfile.OnDisk(path)}, o)
	if withAttachment {
		checkAttachments(named)
	}
	wanted, gminas := named[0], link(entries, o)
	if errors := wanted.problems.WithoutWarnings(); errors != nil {
		errors.Sort()
		return nil, errors
	}
	for _, e := range entries {
		if !e.isDraft() && e.problems.Errors() > 0 {
			problems = append(problems, diag.From(e.path, diag.Say("source.sibling-has-errors", "id", wanted.tariff.ID)).AsWarning(WarnSibling))
		}
	}
	return &finding{wanted, entries, gminas}, problems
}

// locate returns the file that an argument names. What could be either is an id
// if the site has that id.
func locate(source, idOrFile string) (string, diag.List) {
	if isYAML(idOrFile) && isFile(idOrFile) || strings.ContainsAny(idOrFile, `/\`) {
		return idOrFile, nil
	}
	id := format.Slug(idOrFile)
	if isYAML(idOrFile) {
		id = read.ID(idOrFile)
	}
	folder := filepath.Join(source, tariffsFolder)
	files, problems := listTariffs(textfile.OnDisk(folder))
	ids := make([]string, len(files))
	for i, file := range files {
		ids[i] = read.ID(file.Path)
	}
	switch at := slices.Index(ids, id); {
	case at >= 0:
		return files[at].Path, nil
	case isFile(idOrFile) || filepath.Ext(idOrFile) != "":
		return idOrFile, nil
	case files == nil:
		return "", problems.WithoutWarnings()
	}
	return "", diag.List{diag.From(folder, unknownID(id, ids))}
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// family returns the tariffs folder that a file belongs to, or "" if it stands alone.
func family(path string) string {
	absolute, err := filepath.Abs(path)
	if folder := filepath.Dir(absolute); err == nil && isYAML(path) && isFile(path) && strings.EqualFold(filepath.Base(folder), tariffsFolder) {
		return folder
	}
	return ""
}

// withSiblings reads files of one family, and the rest of that family.
func (l *Loader) withSiblings(files []textfile.File, o Options) (all, named []*entry) {
	count := len(files)
	if family(files[0].Path) != "" {
		byID := map[string][]string{}
		for _, file := range files {
			id := read.ID(file.Path)
			byID[id] = append(byID[id], file.Path)
		}
		siblings, _ := listTariffs(files[0].Folder()) // the folder's own faults concern a build
		for _, sibling := range siblings {
			if !slices.ContainsFunc(byID[read.ID(sibling.Path)], func(path string) bool { return sameFile(path, sibling.Path) }) {
				files = append(files, sibling)
			}
		}
	}
	all = l.readTariffs(files, o.Progress)
	return all, all[:count]
}

// sameFile sees through letter case, where the file system does.
func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}
