package catalog

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/tariff"
)

// Check returns the problems of the named files, or with none named, of the site
// at source; and how many tariffs and named files it checked. A named tariff is
// judged beside its siblings, and in full even if it is a draft. A folder stands
// for the site or the tariffs in it. Unless against is nil, each tariff is
// compared with a decision.
func Check(source string, files []string, o Options, against check.Comparison) (checked int, problems diag.List) {
	o.Drafts = true
	c := checker{loader: &Loader{against: against}, options: o, families: map[string][]textfile.File{}, seen: map[string]bool{}}
	if len(files) == 0 {
		c.site(source)
	}
	for _, name := range files {
		c.argument(source, name)
	}
	for _, files := range c.families {
		entries, named := c.loader.withSiblings(files, o)
		checkAttachments(named)
		link(entries, o)
		for _, e := range named {
			c.add(1, e.problems)
		}
	}
	c.problems.Sort()
	return c.checked, c.problems
}

type checker struct {
	loader   *Loader
	options  Options
	families map[string][]textfile.File // the named tariffs, by the folder that links them
	seen     map[string]bool
	checked  int
	problems diag.List
}

func (c *checker) add(files int, problems diag.List) {
	c.checked, c.problems = c.checked+files, append(c.problems, problems...)
}

func (c *checker) site(source string) {
	survey := c.loader.Survey(source, c.options)
	c.add(len(survey.Tariffs), survey.Problems)
	if c.options.Rehearse == nil {
		return
	}
	if slices.ContainsFunc(survey.Tariffs, func(file TariffFile) bool { return file.Status == tariff.Draft }) {
		published := c.options
		published.Drafts = false
		survey = c.loader.Survey(source, published)
	}
	c.add(0, c.options.Rehearse(survey.Site))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func (c *checker) argument(source, name string) {
	switch {
	case isFolder(filepath.Join(name, tariffsFolder)):
		c.site(name)
	case isFolder(name):
		files, problems := listTariffs(textfile.OnDisk(name))
		c.add(0, problems)
		for _, file := range files {
			c.tariff(file.Path)
		}
	case hasExtension(name, ".md"):
		c.add(1, read.MarkdownFile(textfile.OnDisk(name)).Problems)
	case isSettings(filepath.Base(name)) && family(name) == "":
		_, problems := checkedSettings(textfile.OnDisk(name), c.options.Today)
		c.add(1, problems)
	default:
		path, problems := locate(source, name)
		if c.add(0, problems); problems == nil {
			c.tariff(path)
		}
	}
}

func (c *checker) tariff(path string) {
	absolute, _ := filepath.Abs(path) // only to notice a file that is named twice
	if key := cmp.Or(absolute, path); !c.seen[key] {
		c.seen[key] = true
		folder := cmp.Or(family(path), key)
		c.families[folder] = append(c.families[folder], textfile.OnDisk(path))
	}
}
