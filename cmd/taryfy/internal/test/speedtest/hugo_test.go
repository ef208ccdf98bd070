package speedtest

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

const (
	hugoConfig = `baseURL = "https://example.org/"
disableKinds = ["taxonomy", "term", "RSS", "section", "home"]
`
	hugoLayout = `<!doctype html><html lang="pl"><head><meta charset="utf-8"><title>{{.Title}}</title></head><body><main>{{.Content}}</main></body></html>`
)

// hugoSiteLike makes a Hugo site with each page of a built site as Markdown: the same
// headings, text and tables, but no forms, charts, menus or data files.
func hugoSiteLike(b *testing.B, built string) string {
	site := sitetest.Source(b, map[string]string{"config.toml": hugoConfig, "layouts/_default/single.html": hugoLayout})
	err := fs.WalkDir(os.DirFS(built), ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Base(name) != "index.html" {
			return err
		}
		content, err := os.ReadFile(filepath.Join(built, name))
		for node := range (sitetest.Files{name: content}).Parse(b, name).Descendants() {
			if node.Data == "main" {
				var markdown strings.Builder
				fmt.Fprintf(&markdown, "---\ntitle: %q\n---\n\n", path.Dir(name))
				writeMarkdown(&markdown, node)
				sitetest.Write(b, filepath.Join(site, "content", path.Dir("strony/"+name)+".md"), markdown.String())
			}
		}
		return err
	})
	if err != nil {
		b.Fatal(err)
	}
	return site
}

var markdownPrefix = map[string]string{"h1": "# ", "h2": "## ", "h3": "### ", "h4": "#### ", "p": "", "li": "- ", "dt": "", "dd": "", "caption": ""}

func writeMarkdown(out *strings.Builder, node *html.Node) {
	prefix, isBlock := markdownPrefix[node.Data]
	switch {
	case node.Type != html.ElementNode, node.Data == "form", node.Data == "svg", node.Data == "nav":
	case isBlock:
		out.WriteString(prefix + sitetest.Text(node) + "\n\n")
	case node.Data == "tr":
		columns := 0
		for cell := range node.ChildNodes() {
			out.WriteString("| " + sitetest.Text(cell) + " ")
			columns++
		}
		if out.WriteString("|\n"); node.Parent.Data == "thead" {
			out.WriteString(strings.Repeat("|---", columns) + "|\n")
		}
	default:
		for child := range node.ChildNodes() {
			writeMarkdown(out, child)
		}
		if node.Data == "table" {
			out.WriteString("\n")
		}
	}
}
