package catalog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

var broken = decision("ZGK", sokoly, "2024-02-30", water)

func ids(site *Site) (all []string) {
	for _, t := range site.Tariffs {
		all = append(all, t.ID)
	}
	return all
}

func TestWhichFilesAreTariffs(t *testing.T) {
	site := files{
		"tariffs/Łapy 2024.YML": decision("A", "Łapy", "2024-01-01", water), "tariffs/b.Yaml": sound,
		"tariffs/.b.yaml.swp": "?", "tariffs/.#b.yaml": "?", "tariffs/._b.yaml": "?", "tariffs/~$b.yaml": "?", "tariffs/#b.yaml#": "?",
		"tariffs/b.yaml~": "?", "tariffs/b.yaml.bak": "?", "tariffs/decyzja.pdf": "?", "tariffs/notatki.txt": "?",
		"tariffs/c.yaml.txt": "?", "tariffs/stare/d.yaml": "?",
	}.load(t, today, "c.yaml.txt:1:1: warning: *ends in .yaml [stray_file]", "stare/d.yaml:1:1: warning: *directly in the tariffs folder")
	if got := ids(site); !slices.Equal(got, []string{"b", "lapy-2024"}) {
		t.Errorf("got %q", got)
	}
}

func TestFaultySites(t *testing.T) {
	for name, c := range map[string]struct {
		files
		problems []string
	}{
		"no folder":  {files{"content/index.md": "Tekst"}, []string{"tariffs:1:1: there is no such folder"}},
		"no tariffs": {files{"tariffs/.keep": ""}, []string{"tariffs:1:1: this folder holds no tariffs"}},
		"one id twice": {files{"tariffs/a b.yaml": sound, "tariffs/a-b.yml": sound},
			[]string{"a b.yaml:1:1: this file and a-b.yml both give the id a-b", "a-b.yml:1:1: this file and a b.yaml"}},
		"every problem in one run": {
			files{"tariffs/b.yaml": broken, "tariffs/a.yaml": "", "content/site.yaml": "titel: A", "content/a.md": "\x00\x01binary\x00\x00\x00"},
			[]string{"content/a.md:1:1: this is not a text file", "content/site.yaml:1:1: *did you mean title?", "a.yaml:1:1: the file is empty", "b.yaml:4:9: "},
		},
		"a subsidy above the price": {files{"tariffs/a.yaml": sound + "subsidies: [{service: water, from: 2024-01-01, per_m3: 5}]"}, []string{"a.yaml:6:56: *exceed"}},
		"two files of settings":     {files{"tariffs/a.yaml": sound, "content/site.yaml": "", "content/site.yml": ""}, []string{"site.yml:1:1: the settings are already in site.yaml"}},
		"a reserved address":        {files{"tariffs/a.yaml": sound, "content/Porównanie.md": "", "content/en/a.md": ""}, []string{"/porownanie/ belongs", "/en/ belongs"}},
		"one address twice":         {files{"tariffs/a.yaml": sound, "content/a.md": "", "content/a/index.md": ""}, []string{"would make the same page"}},
		"no address":                {files{"tariffs/a.yaml": sound, "content/№/a.md": ""}, []string{"a.md:1:1: the file's name becomes an address"}},
	} {
		t.Run(name, func(t *testing.T) {
			if c.load(t, today, c.problems...) != nil {
				t.Error("the site was accepted")
			}
		})
	}
}

func TestDraftsStopNothing(t *testing.T) {
	source := files{
		"tariffs/a.yaml": sound + draft, "tariffs/b.yaml": broken + draft, "tariffs/c.yaml": draft + "water: [", "tariffs/d.yaml": sound + draft,
		"tariffs/d.yml": sound, "content/tariffs/b.md": "\x00\x01binary\x00\x00\x00",
	}
	excused := []string{"b.md:1:1: warning: *[draft]", "b.yaml:4:9: warning: *[draft]", "c.yaml:*[draft]", "d.yaml:1:1: warning: *[draft]"}
	if got := ids(source.load(t, today, excused...)); !slices.Equal(got, []string{"d"}) {
		t.Errorf("a build has %q", got)
	}
	if got := ids(source.load(t, Options{Drafts: true}, slices.Insert(excused, 1, "a.yaml:*same day*[draft]")...)); !slices.Equal(got, []string{"a", "d"}) {
		t.Errorf("a preview has %q", got)
	}
	if site := (files{"tariffs/a.yaml": sound + draft}).load(t, today); len(site.Tariffs)+len(site.Gminas) > 0 {
		t.Errorf("drafts alone give %+v", site)
	}
}

func TestOnlyTheLastTermEnds(t *testing.T) {
	files{"tariffs/a.yaml": sound, "tariffs/b.yaml": decision("ZGK", sokoly, "2025-01-01", water), "tariffs/c.yaml": decision("ZGK", sokoly, "2028-01-01", water+draft)}.
		load(t, Options{Today: civil.Of(2027, 12, 1), Drafts: true}, "b.yaml:4:9: warning: the term ends on 2027-12-31 *[term_ending]")
}

func TestContent(t *testing.T) {
	site := files{
		"tariffs/sokoly-2024.yaml": sound, "content/Site.yml": "title: Woda",
		"content/tariffs/Sokoły-2024.md": "---\ntitle: A\n---\n## Warunki\r\n", "content/tariffs/sokoly-2024.EN.md": "## Terms",
		"content/index.md": "Witamy", "content/O serwisie.md": "# O nas\nTekst", "content/O serwisie.en.md": "# About us\nText",
		"content/pomoc/częste-pytania.md": "Pytania", "content/pomoc/index.pl.md": "Pomoc", "content/.git/a.md": "",
		"content/tariffs/sokoly-2042.md": "", "content/z.en.md": "", "content/z.md.txt": "",
	}.load(t, today, `sokoly-2042.md:1:1: warning: *did you mean sokoly-2024?`, "z.en.md:1:1: warning: *needs its Polish one", "z.md.txt:1:1: warning: *ends in .md")
	if got := site.Tariffs[0].Conditions; got != (tariff.Text{PL: "## Warunki", EN: "## Terms"}) || site.Settings.Title.PL != "Woda" {
		t.Errorf("got %+v, %+v", got, site.Settings)
	}
	want := []Page{
		{"", "content/index.md", tariff.Text{}, tariff.Text{PL: "Witamy"}},
		{"o-serwisie", "content/O serwisie.md", tariff.Text{PL: "O nas", EN: "About us"}, tariff.Text{PL: "Tekst", EN: "Text"}},
		{"pomoc", "content/pomoc/index.pl.md", tariff.Text{PL: "Pomoc"}, tariff.Text{PL: "Pomoc"}},
		{"pomoc/czeste-pytania", "content/pomoc/częste-pytania.md", tariff.Text{PL: "Częste pytania"}, tariff.Text{PL: "Pytania"}},
	}
	for i := range want {
		want[i].File = filepath.FromSlash(want[i].File)
	}
	if !slices.Equal(site.Pages, want) {
		t.Errorf("got %q", site.Pages)
	}
}

func TestAttachments(t *testing.T) {
	files{"tariffs/pdf/a.pdf": "%PDF-1.7", "tariffs/page.pdf": "<html>", "tariffs/folder.pdf/a": "", "tariffs/big.pdf": "%PDF-", "secret.pdf": "%PDF-"}.enter(t)
	if err := os.Truncate("tariffs/big.pdf", 50<<20+1); err != nil {
		t.Fatal(err)
	}
	refusals := map[string]string{"none.pdf": "no such file", "page.pdf": "not a PDF", "folder.pdf": "not a regular file", "big.pdf": "limit of 50 MiB", "../secret.pdf": "inside the tariffs folder"}
	if os.Symlink("../secret.pdf", "tariffs/link.pdf") == nil && os.Symlink("..", "tariffs/up") == nil {
		refusals["link.pdf"], refusals["up/secret.pdf"] = "leads out", "leads out"
	}
	for name, want := range refusals {
		files{"tariffs/a.yaml": sound + "decision: {file: " + name + "}"}.write(t)
		_, problems := new(Loader).Load(".", today)
		expect(t, problems, "a.yaml:6:18: *"+want)
	}
	files{"tariffs/a.yaml": sound + `decision: {file: pdf\a.pdf}`}.write(t)
	site, problems := new(Loader).Load(".", today)
	if expect(t, problems); site.Tariffs[0].Attachment != filepath.Join("tariffs", "pdf", "a.pdf") {
		t.Errorf("got %q", site.Tariffs[0].Attachment)
	}
}

func TestLoadingAgain(t *testing.T) {
	files{"tariffs/a.yaml": sound}.enter(t)
	backdate := func(name string, age time.Duration) {
		if err := os.Chtimes(name, time.Time{}, time.Now().Add(-age)); err != nil {
			t.Fatal(err)
		}
	}
	backdate("tariffs/a.yaml", time.Hour)
	var loader Loader
	var calls []int
	load := func() *Site {
		site, problems := loader.Load(".", Options{Progress: func(done, total int) { calls = append(calls, done, total) }})
		expect(t, problems)
		return site
	}
	group := func(site *Site) *tariff.Group { return site.Tariffs[0].AllGroups()[0] }
	first := load()

	files{"tariffs/b.yaml": decision("ZGK", "Sokoły", "2020-01-01", water), "tariffs/c.yaml": decision("ZGK", sokoly, "2025-01-01", water)}.write(t)
	second := load()
	if group(first) != group(second) {
		t.Error("an unchanged file was read again")
	}
	if outline(first) != "sokoly-2013082: a" || first.Tariffs[0].Gminas[0].Slug != "sokoly-2013082" || outline(second) != "sokoly+sokoly-2013082: b>a>c" {
		t.Errorf("the sites are %s and %s", outline(first), outline(second))
	}
	if !slices.Equal(calls, []int{1, 1, 1, 3, 2, 3, 3, 3}) {
		t.Errorf("progress was %v", calls)
	}

	files{"tariffs/a.yaml": strings.Replace(sound, "4.10", "4.25", 1)}.write(t)
	backdate("tariffs/a.yaml", time.Minute)
	if got := group(load()).Price(tariff.PerM3)[0].String(); got != "4.25" {
		t.Errorf("after an edit that kept the size, the price is %s", got)
	}
}
