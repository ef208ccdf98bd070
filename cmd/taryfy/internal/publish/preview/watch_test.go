package preview

import (
	"html"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsnotify/fsnotify"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
)

// startEcho serves a site whose home page is the text of one source file. The
// first word of the text makes it an error, a warning or a draft.
func startEcho(t *testing.T, path string) *running {
	t.Helper()
	source := t.TempDir()
	return start(t, source, func() ([]site.File, diag.List) {
		content, err := os.ReadFile(filepath.Join(source, path))
		if err != nil {
			return nil, diag.List{diag.From(path, err)}
		}
		files := []site.File{site.Bytes("index.html", []byte("<body>page "+html.EscapeString(string(content))+"</body>"))}
		problem := diag.At(diag.Position{File: path, Line: 3, Column: 2}, diag.Text{EN: "odd", PL: "dziwne"})
		switch word, _, _ := strings.Cut(string(content), " "); word {
		case "error", "":
			problem.Source = string(content)
		case "warning", "draft":
			problem.Warning, problem.Code = true, word
		default:
			return files, nil
		}
		return files, diag.List{problem}
	})
}

func TestEveryWayOfSavingIsNoticed(t *testing.T) {
	for _, folder := range sourceFolders {
		path := folder + "/new/deep/a.txt"
		server := startEcho(t, path)
		at := func(path string) string { return filepath.Join(server.source, path) }

		server.save(path, "in new folders")
		server.await("in new folders")
		server.save(path, "in place")
		server.await("in place")
		server.save("saved.tmp", "by rename")
		check(t, os.Rename(at("saved.tmp"), at(path)))
		server.await("by rename")
		check(t, os.RemoveAll(at(folder)))
		server.await("nie ma takiego pliku")
		server.save(path, "restored")
		server.await("restored")
		server.save(path, "edited again")
		server.await("edited again")
	}
}

func TestErrorsAreLaidOverTheLastGoodSite(t *testing.T) {
	const path = "tariffs/a.yaml"
	server := startEcho(t, path)
	wantText(t, server.get("any/page/", "").body, "Strona zawiera błędy", "nie ma takiego pliku", "reload.js")

	server.save(path, "good")
	if page := server.await("page good"); strings.Contains(page, "taryfy-errors") {
		t.Errorf("the error stayed: %s", page)
	}
	server.save(path, "error <script>")
	wantText(t, server.await("| error &lt;script&gt;"), "page good", "tariffs/a.yaml:3:2: dziwne")
	wantText(t, server.get("missing", "").body, "Nie ma takiej strony", "tariffs/a.yaml:3:2: dziwne")
	wantText(t, server.logged(), "Błędy zostały poprawione", "tariffs/a.yaml:3:2: dziwne\n    | error <script>")
}

func TestOnlyDraftWarningsReachThePage(t *testing.T) {
	const path = "tariffs/a.yaml"
	server := startEcho(t, path)
	server.save(path, "warning")
	if page := server.await("page warning"); strings.Contains(page, "dziwne") {
		t.Errorf("the warning is in the page: %s", page)
	}
	server.save(path, "draft")
	wantText(t, server.await("page draft"), "Szkice", "tariffs/a.yaml: dziwne")
	wantText(t, server.logged(), "ostrzeżenie: dziwne [warning]")
}

func TestWarningsAreLoggedWhenTheyChange(t *testing.T) {
	var log strings.Builder
	var code string
	site := newSite(Options{Log: &log, Build: func() ([]site.File, diag.List) {
		return nil, diag.List{{Warning: true, Code: code}}
	}})
	for _, code = range []string{"a", "a", "b", "b", "a"} {
		site.rebuild()
	}
	if got := log.String(); strings.Count(got, "[a]") != 2 || strings.Count(got, "[b]") != 1 {
		t.Errorf("got %q", got)
	}
}

func TestOtherFilesStartNoBuild(t *testing.T) {
	w := watcher{root: t.TempDir()}
	for path, want := range map[string]bool{
		"public": false, "tariffs/.a.yaml.swp": false, "tariffs/a.yaml~": false,
		"tariffs": true, "static/.htaccess": true,
	} {
		if got := w.matters(fsnotify.Event{Name: filepath.Join(w.root, path), Op: fsnotify.Create}); got != want {
			t.Errorf("%s: got %v", path, got)
		}
	}
}
