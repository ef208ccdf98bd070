package catalog

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
)

// content lists the files of a site's content folder.
type content struct {
	settings, markdown []string
	problems           diag.List
}

func isSettings(name string) bool {
	return isYAML(name) && strings.EqualFold(strings.TrimSuffix(name, filepath.Ext(name)), "site")
}

func listContent(folder string) (c content) {
	// The trailing separator makes the walk follow a folder that is a link.
	root := folder + string(filepath.Separator)
	_ = filepath.WalkDir(root, func(path string, item fs.DirEntry, err error) error { // each error is kept as a problem
		switch {
		case err != nil && (path != root || !errors.Is(err, fs.ErrNotExist)):
			c.problems = append(c.problems, diag.From(path, err))
		case path == root:
		case isScratch(item.Name()) && item.IsDir():
			return fs.SkipDir
		case isScratch(item.Name()) || item.IsDir():
		case hasExtension(path, ".md"):
			c.markdown = append(c.markdown, path)
		case isSettings(item.Name()) && filepath.Dir(path) == folder:
			c.settings = append(c.settings, path)
		case isYAML(path):
			c.problems = append(c.problems, stray(path, diag.Say("settings belong in content/site.yaml, and tariffs in the tariffs folder beside content",
				"ustawienia zapisz w content/site.yaml, a taryfy w folderze tariffs obok folderu content")))
		case almostYAML.MatchString(item.Name()):
			c.problems = append(c.problems, misnamed(path, ".yaml"))
		case almostMarkdown.MatchString(item.Name()):
			c.problems = append(c.problems, misnamed(path, ".md"))
		}
		return nil
	})
	return c
}

// readContent adds the settings, the pages and the tariffs' conditions.
func (l *Loader) readContent(site *Site, entries []*entry) diag.List {
	folder := filepath.Join(site.Source, contentFolder)
	c := listContent(folder)
	problems := slices.Concat(c.problems, readSettings(site, c.settings))
	texts, clashes := pairLanguages(folder, c.markdown, l.markdown.readAll(c.markdown, nil, read.MarkdownFile))
	problems = append(problems, clashes...)
	ids := indexOf(entries)
	for _, t := range texts {
		if id, isConditions := strings.CutPrefix(t.name, tariffsFolder+"/"); !isConditions {
			problems = append(problems, addPage(site, t)...)
		} else if e := ids.byID[id]; e == nil {
			problems = append(problems, stray(t.file(), ids.unknown(id)))
		} else {
			problems = append(problems, addConditions(site, e, t)...)
		}
	}
	slices.SortFunc(site.Pages, func(a, b Page) int { return strings.Compare(a.Path, b.Path) })
	return problems
}

func readSettings(site *Site, paths []string) (problems diag.List) {
	if len(paths) == 0 {
		misplaced := filepath.Join(site.Source, "site.yaml")
		if _, err := os.Stat(misplaced); err == nil {
			return diag.List{stray(misplaced, diag.Say("move it into the content folder", "przenieś go do folderu content"))}
		}
		return nil
	}
	site.Settings, problems = read.Site(paths[0])
	for _, path := range paths[1:] {
		problems = append(problems, diag.From(path, diag.Say("the settings are already in %s; keep one file",
			"ustawienia są już w pliku %s; zostaw jeden plik", filepath.Base(paths[0]))))
	}
	return problems
}

func addConditions(site *Site, e *entry, t *text) diag.List {
	byID := func(listed *Tariff, id string) int { return strings.Compare(listed.ID, id) }
	if at, found := slices.BinarySearchFunc(site.Tariffs, e.tariff.ID, byID); found && t.files[polish] != "" {
		site.Tariffs[at].Conditions.PL, site.Tariffs[at].Conditions.EN = t.versions[polish].Body, t.versions[english].Body
	}
	return e.excuse(t.problems())
}
