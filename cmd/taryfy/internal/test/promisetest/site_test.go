package promisetest

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"golang.org/x/net/html"

	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

func build(t *testing.T, run program, source string) string {
	t.Helper()
	out := filepath.Join(t.TempDir(), "public")
	if _, complaint, status := run(t, "build", "--source", source, "--out", out, "--today", day); status != 0 {
		t.Fatalf("the build failed: %s", complaint)
	}
	return out
}

func read(t *testing.T, parts ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(parts...))
	must(t, err)
	return string(text)
}

// addressesOf lists a built site's files, but for those whose names change with their
// content. With all set it adds every id of a page; otherwise, those of its parts.
func addressesOf(t *testing.T, site string, all bool) (addresses []string) {
	for _, file := range filesIn(t, site) {
		if strings.HasPrefix(file, "assets/") || strings.HasPrefix(file, ".") {
			continue
		}
		if addresses = append(addresses, file); path.Ext(file) != ".html" {
			continue
		}
		page, err := html.Parse(strings.NewReader(read(t, site, file)))
		must(t, err)
		for node := range page.Descendants() {
			isPart := slices.Contains(strings.Fields("main section details h1 h2 h3 h4 output"), node.Data)
			if id := sitetest.Attribute(node, "id"); id != "" && (all || isPart) {
				addresses = append(addresses, file+"#"+id)
			}
			if name := sitetest.Attribute(node, "name"); name != "" && (node.Data == "input" || node.Data == "select") {
				addresses = append(addresses, file+"#"+name+"=")
			}
		}
	}
	return slices.Compact(addresses)
}

// dataOf returns the data files as JSON, and the ids of the feed's entries.
func dataOf(t *testing.T, site, file string) string {
	switch text := read(t, site, file); path.Ext(file) {
	case ".csv":
		return encode(t, tableOf(t, text))
	case ".json":
		return encode(t, decode(t, text))
	default:
		ids := map[string]bool{}
		for _, part := range strings.Split(text, "<id>")[1:] {
			id, _, _ := strings.Cut(part, "</id>")
			ids[id] = true
		}
		return encode(t, ids)
	}
}

func TestAddressesAnchorsAndData(t *testing.T) {
	site, promisedSite := build(t, current, sitetest.Format1), ""
	addresses := frozen(t, "addresses.txt", func() string {
		promisedSite = build(t, promisedProgram(t), sitetest.Format1)
		return strings.Join(addressesOf(t, promisedSite, false), "\n") + "\n"
	})
	expectAll(t, addresses, addressesOf(t, site, true))
	data := frozen(t, "data.txtar", func() string {
		var archive txtar.Archive
		for _, file := range filesIn(t, promisedSite) {
			if path.Ext(file) == ".csv" || path.Ext(file) == ".json" || path.Base(file) == "atom.xml" {
				archive.Files = append(archive.Files, txtar.File{Name: file, Data: []byte(dataOf(t, promisedSite, file))})
			}
		}
		return string(txtar.Format(&archive))
	})
	for _, file := range txtar.Parse([]byte(data)).Files {
		expectKept(t, file.Name, string(file.Data), dataOf(t, site, file.Name))
	}
}

// TestFormat1FilesOpenUnchanged changes a value in each file and changes it back.
func TestFormat1FilesOpenUnchanged(t *testing.T) {
	for _, site := range []string{realSite(t), sitetest.Format1} {
		files, err := filepath.Glob(filepath.Join(site, "tariffs", "*.yaml"))
		if must(t, err); len(files) != 5 {
			t.Fatalf("%s has the tariffs %v", site, files)
		}
		for _, name := range files {
			text := read(t, name)
			file, err := edit.Open(name, []byte(text), format.Tariff())
			must(t, err)
			utility := file.Get("utility")
			if must(t, file.Set("utility", "Inny")); string(file.Bytes()) == text {
				t.Errorf("%s did not change", name)
			}
			if must(t, file.Set("utility", utility)); string(file.Bytes()) != text {
				t.Errorf("%s came back as\n%s", name, file.Bytes())
			}
		}
	}
}
