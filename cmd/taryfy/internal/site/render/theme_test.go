package render_test

import (
	"bytes"
	"io/fs"
	"maps"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/templates"
)

func smallSite(t *testing.T, more map[string]string) string {
	texts := map[string]string{
		"tariffs/a.yaml": "format: 1\nutility: Zakład\ngminas: [{name: Łąkowo}]\nstarts: 2024-06-01\nwater: [{id: W1, name: Wszyscy, per_m3: 4}]\n",
	}
	maps.Copy(texts, more)
	return sitetest.Source(t, texts)
}

func TestTariffsAloneMakeASite(t *testing.T) {
	files := sitetest.Build(t, smallSite(t, nil), render.Options{})
	crawl(t, files, "https://example.org/x/")
	if files["gminy/lakowo/index.html"] == nil || files["en/index.html"] != nil {
		t.Errorf("pages: %v", files.Pages())
	}
}

func TestSiteOverridesTheTheme(t *testing.T) {
	files := sitetest.Build(t, smallSite(t, map[string]string{
		"templates/messages/pl.yaml": "page.home.title: Nasza woda\n",
		"templates/404.html":         "<p>Brak: {{.Site}}</p>",
		"static/print.css":           ".own { background: url(herb.png) }",
		"static/herb.png":            "picture",
		"static/.htaccess":           "rules",
		"static/robots.txt":          "User-agent: *",
		"static/Thumbs.db":           "litter",
		"content/pomoc/pytania.md":   "# Pytania\n\n[Start](/) ![Herb](/herb.png)\n\n#### Głęboko\n",
	}), render.Options{})
	for path := range files {
		if strings.HasPrefix(path, "assets/style-") {
			files["style"] = files[path]
		}
	}
	for path, want := range map[string]string{
		"index.html": "<h1>Nasza woda</h1>", "404.html": "<p>Brak: Ceny wody i ścieków</p>", "style": ".own{background:url(../herb.png)}",
		"herb.png": "picture", ".htaccess": "rules", "robots.txt": "User-agent",
		"pomoc/pytania/index.html": `<a href="../../">Start</a> <img src="../../herb.png" alt="Herb"></p>` + "\n<h2>Głęboko</h2>",
	} {
		if !bytes.Contains(files[path], []byte(want)) {
			t.Errorf("%s lacks %s:\n%.2000s", path, want, files[path])
		}
	}
	if files["Thumbs.db"] != nil || files["print.css"] != nil {
		t.Error("litter or a bundle's source was published")
	}
}

func TestNoPageGetsAnothersData(t *testing.T) {
	files := sitetest.Build(t, smallSite(t, map[string]string{
		"tariffs/b.yaml":       "format: 1\nutility: Inny\ngminas: [{name: Borowo}]\nstarts: 2024-06-01\nwater: [{id: W1, name: Wszyscy, per_m3: 4}]\n",
		"templates/gmina.html": `{{once "name" "" .}}{{define "name"}}{{.Name}}{{end}}`,
	}), render.Options{})
	if got := string(files["gminy/lakowo/index.html"]) + " " + string(files["gminy/borowo/index.html"]); got != "Łąkowo Borowo" {
		t.Errorf("the pages say %q", got)
	}
}

func TestFaultInAnOverrideNamesItsPlace(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{"templates/home.html", "\n{{if}}", "home.html:2"},
		{"templates/home.html", "\n\n{{.Nothing}}", "home.html:3"},
		{"templates/home.html", `{{once "home.html" "" .}}`, "includes itself"},
		{"templates/messages/pl.yaml", "page.site: A\npage.sight: B\n", "pl.yaml:2"},
		{"static/page.ts", "\nlet = = 1", "page.ts:2:"},
		{"static/page.ts", `import "../tariffs/a.yaml"`, "outside the static folder"},
	} {
		_, err := sitetest.TryBuild(t, smallSite(t, map[string]string{c.file: c.text}), render.Options{})
		if err == nil || !strings.Contains(diag.Describe(err, "en"), c.want) {
			t.Errorf("%q: got %v, want %s", c.text, err, c.want)
		}
	}
}

func TestEditorIsNeverPublished(t *testing.T) {
	files := sitetest.Build(t, smallSite(t, map[string]string{
		"static/editor/embed.go": "package editor", "static/editor/editor.css": "a {}", "static/editor/icons/a.svg": "<svg/>",
	}), render.Options{})
	maps.Copy(files, sitetest.Build(t, sitetest.Real, render.Options{}))
	for path := range files {
		if strings.Contains(path, "editor") {
			t.Errorf("%s is published", path)
		}
	}
	if sitetest.Build(t, smallSite(t, map[string]string{"static/editor/photo.jpg": "x"}), render.Options{})["editor/photo.jpg"] == nil {
		t.Error("a site's own folder of that name is not published")
	}
}

func TestEachFileOfTheFirstThemeStillBuilds(t *testing.T) {
	sitetest.Slow(t)
	for name, text := range sitetest.FirstTheme() {
		files, err := sitetest.TryBuild(t, sitetest.Overlaid(t, sitetest.Format1, map[string]string{name: text}), render.Options{})
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		crawl(t, files, "https://example.org/woda/")
	}
}

func TestSiteRestylesThePriceTables(t *testing.T) {
	const path = "taryfy/a/index.html"
	own, _ := fs.ReadFile(templates.Files, "prices.html")
	restyled := strings.Replace(string(own), "<strong>{{digits .Amount}}</strong>", "<mark>{{digits .Amount}} PLN</mark>", 1)
	if page := sitetest.Build(t, smallSite(t, map[string]string{"templates/prices.html": restyled}), render.Options{}, path)[path]; !bytes.Contains(page, []byte("<mark>4,32 PLN</mark>")) {
		t.Errorf("the page is:\n%s", page)
	}
}
