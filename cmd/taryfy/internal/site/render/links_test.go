package render_test

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"net/url"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/words"
)

// linking lists the attributes that hold an address.
var linking = []string{"href", "src", "data-url", "data-messages", "data-entries", "data-home"}

func ids(t *testing.T, path string, page *html.Node) map[string]bool {
	found := map[string]bool{}
	for node := range page.Descendants() {
		if id := sitetest.Attribute(node, "id"); id != "" {
			if found[id] {
				t.Errorf("%s has the id %s twice", path, id)
			}
			found[id] = true
		}
	}
	return found
}

// fileAt returns the file that a host would send for an address under base.
func fileAt(base string, address *url.URL) (file string, inside bool) {
	bare := *address
	bare.RawQuery, bare.Fragment = "", ""
	file, inside = strings.CutPrefix(bare.String(), base)
	if file == "" || strings.HasSuffix(file, "/") {
		file += "index.html"
	}
	return file, inside
}

func TestEveryLinkLeadsSomewhere(t *testing.T) {
	for name, c := range map[string]struct{ source, base string }{
		"real":             {sitetest.Real, ""},
		"real, based":      {sitetest.Real, "https://example.org/a/b/"},
		"every key":        {sitetest.Format1, "https://example.org/woda/"},
		"every field case": {sitetest.Field, ""},
	} {
		t.Run(name, func(t *testing.T) {
			crawl(t, sitetest.Build(t, c.source, render.Options{BaseURL: c.base}), cmp.Or(c.base, "https://example.org/any/sub-path/"))
		})
	}
}

func crawl(t *testing.T, files sitetest.Files, base string) {
	places := map[string]map[string]bool{}
	for _, path := range files.Pages() {
		places[path] = ids(t, path, files.Parse(t, path))
	}
	reached := map[string]bool{"404.html": true}
	for _, path := range files.Pages() {
		if bytes.Contains(files[path], []byte(words.Missing)) {
			t.Errorf("%s lacks a message", path)
		}
		here, _ := url.Parse(base + path)
		for node := range files.Parse(t, path).Descendants() {
			for _, attribute := range node.Attr {
				if !slices.Contains(linking, attribute.Key) || strings.HasPrefix(attribute.Val, "mailto:") || sitetest.Attribute(node, "rel") == "noreferrer" {
					continue
				}
				address, err := here.Parse(attribute.Val)
				if err != nil {
					t.Fatal(err)
				}
				file, inside := fileAt(base, address)
				isPlace := address.Fragment != "" && !strings.Contains(address.Fragment, "=")
				if reached[file] = reached[file] || file != path; !inside || files[file] == nil || isPlace && !places[file][address.Fragment] {
					t.Errorf("%s: %s leads nowhere", path, attribute.Val)
				}
			}
		}
	}
	for _, path := range files.Pages() {
		if !reached[path] {
			t.Errorf("no page links to %s", path)
		}
	}
}

func TestSitemapListsEachPageUnderItsCanonicalAddress(t *testing.T) {
	const base = "https://example.org/woda/"
	files := sitetest.Build(t, sitetest.Real, render.Options{BaseURL: base})
	var sitemap struct {
		Addresses []string `xml:"url>loc"`
	}
	if err := xml.Unmarshal(files["sitemap.xml"], &sitemap); err != nil {
		t.Fatal(err)
	}
	if want := len(files.Pages()) - 1; len(sitemap.Addresses) != want {
		t.Errorf("%d addresses, want %d: every page but 404", len(sitemap.Addresses), want)
	}
	for _, address := range sitemap.Addresses {
		page := files[strings.TrimPrefix(address, base)+"index.html"]
		if !bytes.Contains(page, []byte(`<link rel="canonical" href="`+address+`">`)) || bytes.Contains(page, []byte(`name="description" content=""`)) {
			t.Errorf("%s lacks its canonical link or its description", address)
		}
	}
	if !bytes.Contains(files["404.html"], []byte(`href="/woda/assets/style-`)) {
		t.Error("the 404 page would not find its style from a deep address")
	}
}
