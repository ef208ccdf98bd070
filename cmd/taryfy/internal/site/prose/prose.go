// Package prose turns a publisher's Markdown into HTML that is safe to publish.
// Markup in it stays text, only web, mail and phone links are links, and no
// picture is fetched from another site.
package prose

import (
	"bytes"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// markdown has the standard parsers but for the two that read HTML.
var markdown = goldmark.New(
	goldmark.WithParser(parser.NewParser(
		parser.WithBlockParsers(without(parser.DefaultBlockParsers(), parser.NewHTMLBlockParser())...),
		parser.WithInlineParsers(without(parser.DefaultInlineParsers(), parser.NewRawHTMLParser())...),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
	)),
	// Alignment by style would break a strict Content-Security-Policy.
	goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))),
)

func without(parsers []util.PrioritizedValue, unwanted any) []util.PrioritizedValue {
	return slices.DeleteFunc(parsers, func(p util.PrioritizedValue) bool { return p.Value == unwanted })
}

// HTML renders Markdown for a page from which root leads to the site's root. Its
// highest headings get the level top, and no level is skipped.
func HTML(source, root string, top int) (string, error) {
	if html, done := plainHTML(source, top); done {
		return html, nil
	}
	return parsedHTML(source, root, top)
}

// outline holds the levels of the headings that are open.
type outline []int

// enter returns the level that a heading gets where the highest has the level top.
func (o *outline) enter(written, top int) int {
	*o = append(slices.DeleteFunc(*o, func(level int) bool { return level >= written }), written)
	return min(6, top+len(*o)-1)
}

func parsedHTML(source, root string, top int) (string, error) {
	content := bytes.Map(func(r rune) rune { // HTML allows no other control characters
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return ' '
		}
		return r
	}, []byte(source))
	document := markdown.Parser().Parse(text.NewReader(content))
	var headings outline
	var links []ast.Node
	err := ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		switch node := node.(type) {
		case *ast.Heading:
			if entering {
				node.Level = headings.enter(node.Level, top)
			}
		case *ast.Link, *ast.Image, *ast.AutoLink:
			if !entering {
				links = append(links, node)
			}
		}
		return ast.WalkContinue, nil
	})
	if err != nil {
		return "", err
	}
	for _, link := range links {
		tame(link, content, root)
	}
	var out bytes.Buffer
	err = markdown.Renderer().Render(&out, content, document)
	return out.String(), err
}

func tame(node ast.Node, content []byte, root string) {
	parent := node.Parent()
	switch node := node.(type) {
	case *ast.AutoLink:
		if kind, _ := address(node.URL(content), root); kind == unsafe && node.AutoLinkType == ast.AutoLinkURL {
			parent.ReplaceChild(parent, node, ast.NewString(node.Label(content)))
		}
	case *ast.Link:
		var kind addressKind
		if kind, node.Destination = address(node.Destination, root); kind == unsafe {
			unwrap(node)
		}
	case *ast.Image:
		var kind addressKind
		if kind, node.Destination = address(node.Destination, root); kind == local {
			return
		}
		if kind == foreign && parent.Kind() != ast.KindLink {
			link := ast.NewLink()
			link.Destination = node.Destination
			parent.ReplaceChild(parent, node, link)
			link.AppendChild(link, node)
			if !node.HasChildren() {
				link.AppendChild(link, ast.NewString(link.Destination))
			}
		}
		unwrap(node)
	}
}

// unwrap puts a node's children in its place.
func unwrap(node ast.Node) {
	parent := node.Parent()
	for node.HasChildren() {
		parent.InsertBefore(parent, node, node.FirstChild())
	}
	parent.RemoveChild(parent, node)
}

type addressKind int

const (
	unsafe addressKind = iota
	local
	foreign
)

// address judges a destination as the browser will get it. One that starts at
// the site's root is made relative, to work under any sub-path.
func address(destination []byte, root string) (addressKind, []byte) {
	parsed, err := url.Parse(string(util.URLEscape(destination, true)))
	switch {
	case err != nil, !slices.Contains([]string{"", "http", "https", "mailto", "tel"}, parsed.Scheme):
		return unsafe, nil
	case parsed.Scheme != "" || strings.HasPrefix(parsed.String(), "//"):
		return foreign, destination
	case bytes.HasPrefix(destination, []byte("/")):
		return local, append([]byte(root), destination[1:]...)
	}
	return local, destination
}
