package catalog

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/tariff"
)

// reservedPaths are the folders that the generator fills itself.
var reservedPaths = []string{"taryfy", "gminy", "en", "dane", "porownanie", "zmiany", "deklaracja-dostepnosci", "assets"}

const (
	polish = iota
	english
)

// text is a Markdown file and its translation.
type text struct {
	name     string // its path in the content folder, as slugs
	files    [2]string
	versions [2]read.Markdown
}

func (t *text) file() string { return cmp.Or(t.files[polish], t.files[english]) }

func (t *text) problems() diag.List {
	problems := slices.Concat(t.versions[polish].Problems, t.versions[english].Problems)
	if t.files[polish] == "" {
		problems = append(problems, stray(t.file(), diag.Say("source.english-without-polish")))
	}
	return problems
}

// splitLanguage returns a Markdown file's name without .md, .pl.md or .en.md.
func splitLanguage(name string) (stem string, language int) {
	stem = strings.TrimSuffix(name, filepath.Ext(name))
	if hasExtension(stem, ".en") {
		language = english
	}
	if hasExtension(stem, ".en", ".pl") {
		stem = stem[:len(stem)-len(".en")]
	}
	return stem, language
}

// slugPath returns the address that a file's name gives it, or false.
func slugPath(stem string) (string, bool) {
	parts := strings.Split(filepath.ToSlash(stem), "/")
	for i, part := range parts {
		parts[i] = format.Slug(part)
	}
	valid := !slices.Contains(parts, "")
	if last := len(parts) - 1; parts[last] == "index" && parts[0] != tariffsFolder {
		parts = parts[:last]
	}
	address := path.Join(parts...)
	return address, valid && len(address) <= len(tariffsFolder+"/")+format.MaxSlug
}

func pairLanguages(folder string, files []textfile.File, versions []read.Markdown) (texts []*text, problems diag.List) {
	byName := make(map[string]*text, len(files))
	for i := range files {
		file := files[i].Path
		stem, language := splitLanguage(file[len(folder)+1:])
		name, valid := slugPath(stem)
		if !valid {
			problems = append(problems, diag.From(file, read.BadName))
			continue
		}
		t := byName[name]
		if t == nil {
			t = &text{name: name}
			byName[name], texts = t, append(texts, t)
		}
		if other := t.files[language]; other != "" {
			problems = append(problems, diag.From(file, diag.Say("source.page-taken-twice", "other", other)))
			continue
		}
		t.files[language], t.versions[language] = file, versions[i]
	}
	return texts, problems
}

func addPage(site *Site, t *text) diag.List {
	if top, _, _ := strings.Cut(t.name, "/"); slices.Contains(reservedPaths, top) {
		return diag.List{diag.From(t.file(), diag.Say("source.address-reserved", "top", top))}
	}
	if t.files[polish] != "" {
		page := Page{Path: t.name, File: t.file()}
		page.Title, page.Body = titleAndBody(t)
		site.Pages = append(site.Pages, page)
	}
	return t.problems()
}

func titleAndBody(t *text) (title, body tariff.Text) {
	title.PL, body.PL = t.versions[polish].Titled()
	title.EN, body.EN = t.versions[english].Titled()
	if title.PL == "" && t.name != "" {
		title.PL = titleFromName(t.file())
	}
	return title, body
}

func titleFromName(file string) string {
	stem, _ := splitLanguage(filepath.Base(file))
	if strings.EqualFold(stem, "index") {
		stem = filepath.Base(filepath.Dir(file))
	}
	letters := []rune(strings.NewReplacer("-", " ", "_", " ").Replace(stem))
	letters[0] = unicode.ToUpper(letters[0])
	return string(letters)
}
