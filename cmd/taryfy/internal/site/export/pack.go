package export

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"net/http"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"taryfy/cmd/taryfy/internal/site"
)

// packer makes a page of a site stand alone: what it loads goes inside it, and
// what it links to is found at the site's public address, if there is one.
type packer struct {
	files []site.File
	page  *url.URL // from the site's root
	base  string   // the public address, or ""
	err   error    // the first from rendering a file
}

func (p *packer) read(name string) (content []byte, found bool) {
	at := slices.IndexFunc(p.files, func(file site.File) bool { return file.Path == name })
	if at < 0 {
		return nil, false
	}
	var out bytes.Buffer
	p.err = cmp.Or(p.err, p.files[at].Render(&out))
	return out.Bytes(), true
}

// within resolves an address, unless it leads out of the site.
func within(from *url.URL, address string) (target *url.URL, inside bool) {
	relative, err := url.Parse(address)
	if err != nil || relative.Scheme != "" || relative.Host != "" {
		return nil, false
	}
	return from.ResolveReference(relative), true
}

func (p *packer) load(from *url.URL, address string) (content []byte, at *url.URL, found bool) {
	if at, found = within(from, address); found {
		content, found = p.read(strings.TrimPrefix(at.Path, "/"))
	}
	return content, at, found
}

// embed returns the address of one of the site's files as a data: URL, and any other as it is.
func (p *packer) embed(from *url.URL, address string) string {
	content, at, found := p.load(from, address)
	if !found {
		return address
	}
	kind, _, _ := strings.Cut(http.DetectContentType(content), ";")
	if path.Ext(at.Path) == ".svg" {
		kind = "image/svg+xml"
	}
	return "data:" + kind + ";base64," + base64.StdEncoding.EncodeToString(content)
}

func attribute(n *html.Node, name string) string {
	if at := slices.IndexFunc(n.Attr, func(a html.Attribute) bool { return a.Key == name }); at >= 0 {
		return n.Attr[at].Val
	}
	return ""
}

func setAttribute(n *html.Node, name, value string) {
	n.Attr = slices.DeleteFunc(n.Attr, func(a html.Attribute) bool { return a.Key == name })
	n.Attr = append(n.Attr, html.Attribute{Key: name, Val: value})
}

// needsSite knows the menus, and whatever a template marks as meaningless in a lone file.
func needsSite(n *html.Node) bool {
	classes := strings.Fields(attribute(n, "class"))
	return slices.Contains(classes, "site-only") || slices.Contains(classes, "masthead") || attribute(n, "id") == "osadzanie" ||
		n.DataAtom == atom.Nav && n.Parent.DataAtom == atom.Footer ||
		n.DataAtom == atom.Link && slices.Contains([]string{"alternate", "canonical", "preload"}, attribute(n, "rel")) ||
		n.DataAtom == atom.Meta && strings.EqualFold(attribute(n, "http-equiv"), "Content-Security-Policy")
}

func (p *packer) pack(page *html.Node) {
	for _, n := range elements(page, 0) {
		if needsSite(n) {
			n.Parent.RemoveChild(n)
		}
	}
	body := elements(page, atom.Body)[0]
	for _, n := range elements(page, 0) {
		switch {
		case n.DataAtom == atom.A:
			p.relink(n)
		case n.DataAtom == atom.Script:
			p.inlineScript(n, body)
		case n.DataAtom == atom.Link && attribute(n, "rel") == "stylesheet":
			p.inlineStyle(n)
		default:
			p.embedAttributes(n)
		}
	}
}

func (p *packer) embedAttributes(n *html.Node) {
	for i, a := range n.Attr {
		switch {
		case a.Key == "data-home": // the engine's links begin with it
			home, _ := within(p.page, a.Val)
			if n.Attr[i].Val = p.public(home); p.base == "" {
				n.Attr[i].Val = nowhere
			}
		case a.Key == "src" || a.Key == "href" || strings.HasPrefix(a.Key, "data-") && strings.Contains(a.Val, "assets/"):
			n.Attr[i].Val = p.embed(p.page, a.Val)
		}
	}
}

// nowhere begins the links that cannot lead anywhere. The banner's style hides them.
const nowhere = "#no-site/"

func (p *packer) public(target *url.URL) string {
	if target == nil {
		return p.base
	}
	return p.base + strings.TrimPrefix(target.String(), "/")
}

// inlineScript moves the script to the page's end, as an inline one cannot be deferred.
func (p *packer) inlineScript(n, body *html.Node) {
	code, _, found := p.load(p.page, attribute(n, "src"))
	if !found {
		return
	}
	n.Parent.RemoveChild(n)
	n.Attr = slices.DeleteFunc(n.Attr, func(a html.Attribute) bool { return a.Key != "type" })
	n.AppendChild(&html.Node{Type: html.TextNode, Data: rawText(code)})
	body.AppendChild(n)
}

var (
	styleURL = regexp.MustCompile(`url\(("[^"]*"|[^)"]*)\)`)
	endTag   = regexp.MustCompile(`(?i)</(script|style)`)
)

// rawText keeps a script or a style from ending its own element.
func rawText(code []byte) string {
	return endTag.ReplaceAllString(strings.TrimPrefix(string(code), byteOrderMark), `<\/$1`)
}

func (p *packer) inlineStyle(n *html.Node) {
	code, at, found := p.load(p.page, attribute(n, "href"))
	if !found {
		return
	}
	style := styleURL.ReplaceAllStringFunc(rawText(code), func(call string) string {
		address := strings.Trim(styleURL.FindStringSubmatch(call)[1], `"'`)
		if embedded := p.embed(at, address); embedded != address && !strings.HasPrefix(address, "#") {
			return "url(" + embedded + ")"
		}
		return call
	})
	n.Data, n.DataAtom = "style", atom.Style
	n.Attr = slices.DeleteFunc(n.Attr, func(a html.Attribute) bool { return a.Key != "media" })
	n.AppendChild(&html.Node{Type: html.TextNode, Data: style})
}

func (p *packer) relink(link *html.Node) {
	target, inside := within(p.page, attribute(link, "href"))
	switch {
	case !inside || attribute(link, "href") == "":
	case target.Path == p.page.Path:
		setAttribute(link, "href", "#"+target.EscapedFragment())
	case p.base != "":
		setAttribute(link, "href", p.public(target))
	case link.Parent.DataAtom == atom.Dd && link.PrevSibling == nil && link.NextSibling == nil && path.Ext(target.Path) != "":
		removeDefinition(link.Parent) // it only offers a file
	case strings.Contains(attribute(link.Parent, "class"), "notice"): // it only says "see the new tariff"
		link.Parent.RemoveChild(link)
	default:
		link.Data, link.DataAtom, link.Attr = "span", atom.Span, nil
	}
}

// removeDefinition takes the term too, if this was its last.
func removeDefinition(dd *html.Node) {
	before, after := dd.PrevSibling, dd.NextSibling
	for before != nil && before.Type != html.ElementNode {
		before = before.PrevSibling
	}
	for after != nil && after.Type != html.ElementNode {
		after = after.NextSibling
	}
	if before != nil && before.DataAtom == atom.Dt && (after == nil || after.DataAtom != atom.Dd) {
		dd.Parent.RemoveChild(before)
	}
	dd.Parent.RemoveChild(dd)
}
