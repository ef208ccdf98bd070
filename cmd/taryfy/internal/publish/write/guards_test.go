package write

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/site"
)

func TestStrangersFilesAreKept(t *testing.T) {
	out := t.TempDir()
	strangers := tree{"CNAME": "example.org", ".git/HEAD": "ref", "old/notes.txt": "mine"}
	put(t, out, strangers)
	build(t, out, tree{"old/index.html": "page", "edited.html": "page"})
	strangers["edited.html"] = "now mine"
	put(t, out, strangers)
	if got := build(t, out, tree{"index.html": "page"}); got.Removed != 1 {
		t.Errorf("got %+v", got)
	}
	got := snapshot(t, out)
	for path, content := range strangers {
		if got[path] != content {
			t.Errorf("%s holds %q", path, got[path])
		}
	}
}

func TestStrangerInTheWay(t *testing.T) {
	for stranger, needed := range map[string]string{"index.html": "index.html", "a": "a/index.html", "old/mine": "old"} {
		out := t.TempDir()
		build(t, out, tree{"old/index.html": "page"})
		put(t, out, tree{stranger: "mine"})
		wantRefusal(t, out, tree{needed: "page"}.files(), "is in the way")
	}
}

func TestIdenticalStrangerIsAdopted(t *testing.T) {
	out, site := t.TempDir(), tree{"index.html": "page"}
	put(t, out, site)
	if got := build(t, out, site); got != (counts{Unchanged: 1}) {
		t.Errorf("got %+v", got)
	}
	wantTree(t, snapshot(t, out), fresh(t, site))
}

func TestNothingIsWrittenThroughALink(t *testing.T) {
	for _, name := range []string{"taryfy", "index.html", ".taryfy", ".taryfy/lock", manifestFile} {
		out, elsewhere := t.TempDir(), t.TempDir()
		build(t, out, tree{})
		check(t, os.RemoveAll(filepath.Join(out, name)))
		link(t, elsewhere, filepath.Join(out, name))
		wantRefusal(t, out, tree{"index.html": "page", "taryfy/index.html": "page"}.files(), "is in the way")
		wantTree(t, snapshot(t, elsewhere), tree{"./": ""})
	}
}

func TestManifestIsNotTrusted(t *testing.T) {
	top := t.TempDir()
	out := filepath.Join(top, "public")
	site := tree{"index.html": "page"}
	build(t, out, site)
	put(t, top, tree{"outside/file": "mine", "public/.git/HEAD": "mine", "public/CNAME": "other"})
	check(t, os.Mkdir(filepath.Join(top, "outside", "empty"), 0o755))
	link(t, filepath.Join(top, "outside"), filepath.Join(out, "folder-link"))
	link(t, filepath.Join(top, "outside", "file"), filepath.Join(out, "file-link"))
	before := snapshot(t, top)

	var forged manifest
	for _, path := range []string{
		"../outside/file", `..\outside\file`, filepath.Join(top, "outside", "file"),
		"folder-link/file", "folder-link/empty/file", "file-link", ".git/HEAD", "CNAME", ".", "",
	} {
		forged = append(forged, entry{page, checksum([]byte("mine")), path})
	}
	put(t, out, tree{manifestFile: "\x00 rubbish\n" + string(forged.bytes())})
	build(t, out, site)
	wantTree(t, snapshot(t, top), before)
}

func TestOutputKeepsClearOfSources(t *testing.T) {
	top := t.TempDir()
	put(t, top, tree{"site/tariffs/a.yaml": "", "shared/content/a.md": ""})
	link(t, filepath.Join(top, "shared", "content"), filepath.Join(top, "site", "content"))
	link(t, filepath.Join(top, "site"), filepath.Join(top, "alias"))
	link(t, filepath.Join(top, "site", "tariffs"), filepath.Join(top, "inner"))
	attempt := func(out string) error {
		_, err := toFolder(out, filepath.Join(top, "site"), tree{"index.html": ""}.files(), Options{})
		return err
	}
	before := snapshot(t, top)
	t.Chdir(top)
	for _, out := range []string{
		".", "site", "site/tariffs", "site/tariffs/x/y", "site/static", "site/templates/x",
		"alias", "alias/static/x", "inner/x", "shared", "shared/content/x",
	} {
		if err := attempt(out); err == nil || !strings.Contains(err.Error(), "overlaps") {
			t.Errorf("%s: got %v", out, err)
		}
	}
	wantTree(t, snapshot(t, top), before)
	for _, out := range []string{"site/public", "alias/public", "site/tariffs-out", "site-out"} {
		check(t, attempt(out))
	}
}

func TestBadPathsAreRefused(t *testing.T) {
	out := t.TempDir()
	for _, paths := range [][]string{
		{""}, {"."}, {"../x"}, {"/x"}, {"a/../x"}, {"a//x"}, {"a/"}, {`a\x`}, {"C:x"}, {"a\nb"}, {"a?"}, {"\xff"},
		{"dot./x"}, {"space "}, {"taryfy/con/index.html"}, {"NUL.txt"}, {"com1"}, {strings.Repeat("x", 256)},
		{".git/config"}, {manifestFile},
		{"a", "a"}, {"a", "a/b"}, {"a/b", "a"}, {"Łódź", "łódź"}, {"A/x", "a/y"}, {"ó", "o\u0301"},
	} {
		var files []site.File
		for _, path := range paths {
			files = append(files, site.Bytes(path, nil))
		}
		wantRefusal(t, out, files, `"`)
	}
	build(t, out, tree{".htaccess": "", ".well-known/a b.txt": "", "konin/com10/łódź.pdf": "", "console.html": ""})
}
