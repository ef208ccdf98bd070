package catalog

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/civil"
)

// content is the files of a site's content folder.
type content struct {
	root               textfile.File
	settings, markdown []textfile.File
	texts              []*text
	problems           diag.List
}

func isSettings(name string) bool {
	return isYAML(name) && strings.EqualFold(strings.TrimSuffix(name, filepath.Ext(name)), "site")
}

// SettingsFile returns the path of a site's settings, or where they would be.
func SettingsFile(source string) string {
	var c content
	folder := textfile.OnDisk(source).Join(contentFolder)
	c.list(folder, true)
	return append(c.settings, folder.Join("site.yaml"))[0].Path
}

func (c *content) list(folder textfile.File, top bool) {
	listing, err := folder.ReadDir()
	if err != nil && (!top || !errors.Is(err, fs.ErrNotExist)) {
		c.problems = append(c.problems, diag.From(folder.Path, err))
	}
	for _, item := range listing {
		switch name, file := item.Name(), folder.Join(item.Name()); {
		case isScratch(name):
		case item.IsDir():
			c.list(file, false)
		case hasExtension(name, ".md"):
			c.markdown = append(c.markdown, file)
		case isSettings(name) && top:
			c.settings = append(c.settings, file)
		case isYAML(name):
			c.problems = append(c.problems, stray(file.Path, diag.Say("source.yaml-in-content")))
		case almostYAML.MatchString(name):
			c.problems = append(c.problems, misnamed(file.Path, ".yaml"))
		case almostMarkdown.MatchString(name):
			c.problems = append(c.problems, misnamed(file.Path, ".md"))
		}
	}
}

// readContent lists the content folder and reads its Markdown.
func (l *Loader) readContent(root textfile.File) *content {
	c, folder := &content{root: root}, root.Join(contentFolder)
	c.list(folder, true)
	texts, clashes := pairLanguages(folder.Path, c.markdown, l.markdown.readAll(c.markdown, nil, read.MarkdownFile))
	c.texts, c.problems = texts, append(c.problems, clashes...)
	return c
}

// addTo gives a site its settings, its pages and the tariffs' conditions.
func (c *content) addTo(site *Site, entries []*entry, today civil.Date) diag.List {
	problems := slices.Concat(c.problems, readSettings(c.root, site, c.settings, today))
	ids := indexOf(entries)
	for _, t := range c.texts {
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

func readSettings(root textfile.File, site *Site, files []textfile.File, today civil.Date) diag.List {
	if len(files) == 0 {
		misplaced := root.Join("site.yaml")
		if _, err := misplaced.Stat(); err == nil {
			return diag.List{stray(misplaced.Path, diag.Say("source.settings-misplaced"))}
		}
		return nil
	}
	var problems diag.List
	site.Settings, problems = checkedSettings(files[0], today)
	for _, file := range files[1:] {
		problems = append(problems, diag.From(file.Path, diag.Say("source.settings-twice", "name", files[0].Name())))
	}
	return problems
}

func checkedSettings(file textfile.File, today civil.Date) (read.Settings, diag.List) {
	settings, document := read.SiteFile(file)
	if len(document.Problems) > 0 {
		return settings, document.Problems
	}
	return settings, check.Settings(settings, document, today)
}

func addConditions(site *Site, e *entry, t *text) diag.List {
	byID := func(listed *Tariff, id string) int { return strings.Compare(listed.ID, id) }
	if at, found := slices.BinarySearchFunc(site.Tariffs, e.tariff.ID, byID); found && t.files[polish] != "" {
		site.Tariffs[at].Conditions.PL, site.Tariffs[at].Conditions.EN = t.versions[polish].Body, t.versions[english].Body
	}
	return e.excuse(t.problems())
}
