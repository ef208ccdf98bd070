package catalog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/slug"
	"taryfy/wasm/tariff"
)

// Find returns the tariff to price a bill by: a file, or an id in the site at
// source. Its problems are the tariff's own errors, with which it is nil, and a
// warning for each sibling that might have been its successor but is broken.
func Find(source, idOrFile string, o Options) (*tariff.Tariff, diag.List) {
	path, problems := locate(source, idOrFile)
	if problems != nil {
		return nil, problems
	}
	o.Drafts = true
	entries, named := new(Loader).withSiblings([]string{path}, o)
	link(entries, o)
	wanted := named[0]
	if errors := wanted.problems.WithoutWarnings(); errors != nil {
		errors.Sort()
		return nil, errors
	}
	for _, e := range entries {
		if !e.isDraft() && e.problems.Errors() > 0 {
			problems = append(problems, diag.From(e.path, diag.Say("this tariff has errors; if it follows %s, the bill may be wrong; run taryfy check",
				"ta taryfa ma błędy; jeśli zastępuje taryfę %s, rachunek może być błędny; uruchom taryfy check", wanted.tariff.ID)).AsWarning(WarnSibling))
		}
	}
	return wanted.linked, problems
}

// locate returns the file that an argument names. What could be either is an id
// if the site has that id.
func locate(source, idOrFile string) (string, diag.List) {
	if isYAML(idOrFile) && isFile(idOrFile) || strings.ContainsAny(idOrFile, `/\`) {
		return idOrFile, nil
	}
	id := slug.Of(idOrFile)
	if isYAML(idOrFile) {
		id = read.ID(idOrFile)
	}
	folder := filepath.Join(source, tariffsFolder)
	paths, problems := listTariffs(folder)
	ids := make([]string, len(paths))
	for i, path := range paths {
		ids[i] = read.ID(path)
	}
	switch at := slices.Index(ids, id); {
	case at >= 0:
		return paths[at], nil
	case isFile(idOrFile) || filepath.Ext(idOrFile) != "":
		return idOrFile, nil
	case paths == nil:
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
func (l *Loader) withSiblings(paths []string, o Options) (all, named []*entry) {
	count := len(paths)
	if family(paths[0]) != "" {
		byID := map[string][]string{}
		for _, path := range paths {
			byID[read.ID(path)] = append(byID[read.ID(path)], path)
		}
		siblings, _ := listTariffs(filepath.Dir(paths[0])) // the folder's own faults concern a build
		for _, sibling := range siblings {
			if !slices.ContainsFunc(byID[read.ID(sibling)], func(path string) bool { return sameFile(path, sibling) }) {
				paths = append(paths, sibling)
			}
		}
	}
	all = l.readTariffs(paths, o.Progress)
	return all, all[:count]
}

// sameFile sees through letter case, where the file system does.
func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}
