package export

import (
	"bytes"
	"io"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm"
	"taryfy/wasm/markup"
	"taryfy/wasm/view"
)

// byteOrderMark outranks the charset that a BIP may send an attachment with.
const byteOrderMark = "\ufeff"

// Banner is the data of calculator.html, which stands in for the site's masthead.
type Banner struct{ Text, LinkText, Link string }

// writeCalculator folds the tariff's own page, as a build makes it, into one file. So the
// two cannot differ, whatever templates the site has.
func writeCalculator(out io.Writer, site *catalog.Site, id string, v *view.View, o Options) error {
	load := o.Engine
	if load == nil {
		load = wasm.Engine
	}
	engine, err := load()
	if err != nil {
		return err
	}
	inLanguage := *site
	inLanguage.Settings.English = o.English
	files, err := render.Site(&inLanguage, render.Options{Today: o.Today, Engine: engine})
	if err != nil {
		return err
	}
	address := markup.If(o.English, v.Lang+"/") + view.TariffPath(id)
	p := &packer{files: files, page: &url.URL{Path: "/" + address}, base: site.Settings.BaseURL}
	if o.English && !site.Settings.English {
		p.base = "" // the public site has no such pages
	}
	content, _ := p.read(address + "index.html")
	page, err := html.Parse(bytes.NewReader(bytes.TrimPrefix(content, []byte(byteOrderMark))))
	if err != nil {
		return err
	}
	if p.pack(page); p.err != nil {
		return p.err
	}
	banner := Banner{v.Say("page.export.copy", "day", o.Today.String()), v.Say("page.export.newest"), markup.If(p.base != "", p.base+address)}
	if err := addBanner(page, theme.Templates(site.Source), banner); err != nil {
		return err
	}
	if _, err := io.WriteString(out, byteOrderMark); err != nil {
		return err
	}
	return html.Render(out, page)
}

func addBanner(page *html.Node, folder theme.Folder, banner Banner) error {
	templates, err := parse(folder, "calculator.html")
	if err != nil {
		return err
	}
	var text strings.Builder
	if err := templates.execute(&text, "calculator.html", banner); err != nil {
		return err
	}
	body := elements(page, atom.Body)[0]
	body.InsertBefore(&html.Node{Type: html.RawNode, Data: text.String()}, body.FirstChild)
	return nil
}

// elements lists those of a kind, or all of them for 0, so that the tree can then be changed.
func elements(root *html.Node, kind atom.Atom) []*html.Node {
	return slices.DeleteFunc(slices.Collect(root.Descendants()), func(n *html.Node) bool {
		return n.Type != html.ElementNode || kind != 0 && n.DataAtom != kind
	})
}
