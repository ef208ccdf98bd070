package sitetest

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"
)

// Parse reads one of a site's pages.
func (f Files) Parse(tb testing.TB, path string) *html.Node {
	tb.Helper()
	content, found := f[path]
	page, err := html.Parse(bytes.NewReader(content))
	if !found || err != nil {
		tb.Fatalf("no page %s: %v", path, err)
	}
	return page
}

// Pages returns the paths of all HTML files, sorted.
func (f Files) Pages() (paths []string) {
	for path := range f {
		if strings.HasSuffix(path, ".html") {
			paths = append(paths, path)
		}
	}
	slices.Sort(paths)
	return paths
}

// Attribute returns an attribute's value, or "".
func Attribute(node *html.Node, name string) string {
	for _, attribute := range node.Attr {
		if attribute.Key == name {
			return attribute.Val
		}
	}
	return ""
}

// Text returns what a reader sees of a node, with single plain spaces.
func Text(node *html.Node) string {
	var text strings.Builder
	var collect func(*html.Node)
	collect = func(node *html.Node) {
		if node.Type == html.TextNode {
			text.WriteString(node.Data + " ")
		} else if node.Data != "template" && !slices.ContainsFunc(node.Attr, func(a html.Attribute) bool { return a.Key == "hidden" }) {
			for child := range node.ChildNodes() {
				collect(child)
			}
		}
	}
	collect(node)
	return strings.Join(strings.Fields(text.String()), " ")
}
