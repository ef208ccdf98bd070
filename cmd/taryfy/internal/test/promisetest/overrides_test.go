package promisetest

import (
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// theme returns the templates, messages and static files that a site could have copied.
func theme(t *testing.T) []txtar.File { return frozenFiles(t, "theme.txtar", "templates", "static") }

func siteWith(t *testing.T, files ...txtar.File) string {
	source := t.TempDir()
	must(t, os.CopyFS(source, os.DirFS(sitetest.Format1)))
	sitetest.Write(t, filepath.Join(source, "content", "o-nas.md"), "# O nas\n")
	for _, file := range files {
		sitetest.Write(t, filepath.Join(source, file.Name), string(file.Data))
	}
	return source
}

var (
	definition  = regexp.MustCompile(`\{\{-? *define "[^"]+" *-?\}\}`)
	messageLine = regexp.MustCompile(`(?m)^(month\.03|word\.water): .*$`)
)

// signed returns a file changed so that a built site shows whether it was used, and the
// sign to look for; none for a file that leaves no trace.
func signed(file txtar.File) (txtar.File, string) {
	sign, text := "own-"+strings.NewReplacer("/", "-", ".", "-").Replace(file.Name), string(file.Data)
	switch path.Ext(file.Name) {
	case ".html":
		if at := definition.FindAllStringIndex(text, -1); at == nil {
			text += sign
		} else if main := strings.Index(text, `{{define "main"}}`); main >= 0 {
			text = strings.Replace(text, `{{define "main"}}`, `{{define "main"}}`+sign, 1)
		} else {
			text = text[:at[0][1]] + sign + text[at[0][1]:]
		}
	case ".yaml":
		text = messageLine.ReplaceAllString(text, "$1: "+sign)
	case ".css":
		text += "." + sign + "{color:red}"
	case ".svg":
		text += "<!--" + sign + "-->"
	case ".ts":
		if strings.HasSuffix(file.Name, ".d.ts") {
			return file, ""
		}
		text += `console.debug("` + sign + `");`
	}
	return txtar.File{Name: file.Name, Data: []byte(text)}, sign
}

func expectUsed(t *testing.T, files ...txtar.File) {
	signs := make([]string, len(files))
	for i := range files {
		files[i], signs[i] = signed(files[i])
	}
	site := build(t, current, siteWith(t, files...))
	var whole strings.Builder
	for _, file := range filesIn(t, site) {
		if path.Ext(file) != ".gz" {
			whole.WriteString(read(t, site, file))
		}
	}
	for i, sign := range signs {
		if !strings.Contains(whole.String(), sign) {
			t.Errorf("the site's own %s is not used", files[i].Name)
		}
	}
	// The first standing charge, gross, which only a page's tables have.
	if page := read(t, site, "taryfy/przykladowo-2025/index.html"); !strings.Contains(page, "6,80") || !strings.Contains(page, `id="total"`) {
		t.Error("the tariff's page has lost its prices or its estimator")
	}
}

func TestSiteWithAllItsOwnFiles(t *testing.T) { expectUsed(t, theme(t)...) }

func TestSiteWithOneFileOfItsOwn(t *testing.T) {
	sitetest.Slow(t)
	for _, file := range theme(t) {
		t.Run(file.Name, func(t *testing.T) { expectUsed(t, file) })
	}
}
