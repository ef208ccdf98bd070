package write

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/site"
)

// tree is contents by path. In a snapshot, a folder's path ends with a slash.
type tree map[string]string

// files makes a site of the tree, in which each .js file is an asset.
func (t tree) files() []site.File {
	var files []site.File
	for _, path := range slices.Sorted(maps.Keys(t)) {
		file := site.Bytes(path, []byte(t[path]))
		file.Asset = strings.HasSuffix(path, ".js")
		files = append(files, file)
	}
	return files
}

// edition returns a site whose pages each begin with the path of their asset
// and end with "</html>". Editions share some folders and pages, and not others.
func edition(n, pages int) tree {
	script := fmt.Sprintf("z/%d/app.js", n)
	site := tree{script: strings.Repeat("script;", 500), "same.txt": "same"}
	for i := range pages {
		text := script + "\n" + strings.Repeat("price ", 500) + "</html>"
		site[fmt.Sprintf("taryfy/%d/index.html", i+n*pages/4)] = text
		site[fmt.Sprintf("only-%d/%d/index.html", n, i%3)] = text
	}
	return site
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type counts struct{ Written, Unchanged, Removed int }

func toFolder(out, source string, files []site.File, o Options) (counts, error) {
	folder, err := host.OpenFolder(out, source)
	if err != nil {
		return counts{}, err
	}
	defer folder.Close()
	changes, err := Site(context.Background(), folder, files, o)
	return counts{len(changes.Written), changes.Unchanged, len(changes.Removed)}, err
}

func build(t testing.TB, out string, site tree) counts {
	t.Helper()
	stats, err := toFolder(out, "", site.files(), Options{})
	check(t, err)
	return stats
}

func put(t *testing.T, root string, files tree) {
	t.Helper()
	for path, content := range files {
		name := filepath.Join(root, path)
		check(t, errors.Join(os.MkdirAll(filepath.Dir(name), 0o755), os.WriteFile(name, []byte(content), 0o644)))
	}
}

func link(t *testing.T, target, name string) {
	t.Helper()
	if err := os.Symlink(target, name); err != nil {
		t.Skip("no symbolic links:", err)
	}
}

// snapshot returns everything in a folder, bookkeeping included.
func snapshot(t *testing.T, root string) tree {
	t.Helper()
	found := tree{}
	check(t, fs.WalkDir(os.DirFS(root), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			found[path+"/"] = ""
			return err
		}
		content, err := os.ReadFile(filepath.Join(root, path))
		found[path] = string(content)
		return err
	}))
	return found
}

func fresh(t *testing.T, site tree) tree {
	t.Helper()
	out := t.TempDir()
	build(t, out, site)
	return snapshot(t, out)
}

// withoutRetained drops what sets an updated folder apart from a fresh one.
func withoutRetained(folder tree) tree {
	entries := parseManifest(folder[manifestFile])
	for _, e := range entries {
		if e.role == retained {
			delete(folder, e.path)
			delete(folder, strings.TrimSuffix(e.path, "app.js"))
		}
	}
	folder[manifestFile] = string(entries.live().bytes())
	return folder
}

func wantTree(t *testing.T, got, want tree) {
	t.Helper()
	for path, content := range want {
		if actual, found := got[path]; !found || actual != content {
			t.Fatalf("%s (present: %v) holds %.200q, want %.200q", path, found, actual, content)
		}
	}
	for path := range got {
		if _, found := want[path]; !found {
			t.Fatalf("%s should not be there", path)
		}
	}
}

// wantRefusal builds, and expects an error that leaves the folder as it was.
func wantRefusal(t *testing.T, out string, files []site.File, message string) {
	t.Helper()
	before := snapshot(t, out)
	if _, err := toFolder(out, "", files, Options{}); err == nil || !strings.Contains(err.Error(), message) {
		t.Fatalf("got error %v, want %q", err, message)
	}
	wantTree(t, snapshot(t, out), before)
}

// hook returns a file that calls action when it is rendered.
func hook(action func() error) site.File {
	return site.File{Path: "hook.txt", Render: func(io.Writer) error { return action() }}
}
