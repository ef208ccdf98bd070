package publish

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/test/servertest"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm"
	"taryfy/wasm/civil"
)

// TestMain spares the tests the compiler: no browser runs what they send.
func TestMain(m *testing.M) {
	compileEngine = func() (wasm.Build, error) { return engineOf(1), nil }
	pauses = []time.Duration{20 * time.Millisecond, 50 * time.Millisecond, 200 * time.Millisecond}
	os.Exit(m.Run())
}

const engineSize = 400_000

func engineOf(version byte) wasm.Build {
	content := make([]byte, engineSize)
	_, _ = rand.NewChaCha8([32]byte{version}).Read(content)
	return wasm.Build{Gzip: content}
}

func useEngine(t *testing.T, compile func() (wasm.Build, error)) {
	usual := compileEngine
	compileEngine = compile
	t.Cleanup(func() { compileEngine = usual })
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Fatalf("got the error %v, want %q", err, text)
	}
	if polish := diag.Describe(err, "pl"); polish == err.Error() {
		t.Errorf("not in Polish: %s", polish)
	}
}

func tariffAt(price string) string {
	return fmt.Sprintf("format: 1\nutility: Zakład\ngminas: [{name: Przykładowo}]\nstarts: 2025-03-01\nwater:\n  - {id: W1, name: Wszyscy, per_m3: %s}\n", price)
}

// newSite returns the options for a site of one tariff, on a computer that has never published.
func newSite(t *testing.T) Options {
	servertest.Home(t)
	return Options{Today: civil.Of(2025, 6, 1), Source: sitetest.Source(t, map[string]string{
		"tariffs/woda.yaml":                tariffAt("4.10"),
		"static/Źródła i uchwały/łódź.txt": "żółć",
		"static/pusty.txt":                 "",
	})}
}

// siteFor is newSite for a user who knows the server's password and fingerprint.
func siteFor(t *testing.T, s *servertest.Server) Options {
	o := newSite(t)
	o.To, o.Trust = s.URL, s.Fingerprint
	t.Setenv("TARYFY_PASSWORD", s.Password)
	t.Cleanup(func() {
		if log, _ := os.ReadFile(s.Log); t.Failed() {
			t.Logf("the server's log ends:\n%s", log[max(0, len(log)-1500):])
		}
	})
	return o
}

func (o Options) put(t *testing.T, name, text string) {
	sitetest.Write(t, filepath.Join(o.Source, name), text)
}

func (o Options) publish(t *testing.T) Report {
	t.Helper()
	report, err := Publish(t.Context(), o)
	check(t, err)
	return report
}

func (o Options) fail(t *testing.T, text string) {
	t.Helper()
	_, err := Publish(t.Context(), o)
	wantError(t, err, text)
}

var protocols = map[string]func(testing.TB, servertest.Options) *servertest.Server{"sftp": servertest.SFTP, "ftps": servertest.FTPS}

func onBothServers(t *testing.T, o servertest.Options, test func(*testing.T, *servertest.Server, Options)) {
	for name, start := range protocols {
		t.Run(name, func(t *testing.T) {
			if name == "ftps" { // with a handshake for each file
				sitetest.Slow(t)
			}
			s := start(t, o)
			test(t, s, siteFor(t, s))
		})
	}
}

// filesIn returns a folder's files by path, without the bookkeeping.
func filesIn(t *testing.T, folder fs.FS) map[string]string {
	t.Helper()
	files := map[string]string{}
	check(t, fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if name == ".taryfy" {
			return fs.SkipDir
		}
		if err == nil && !entry.IsDir() {
			var content []byte
			content, err = fs.ReadFile(folder, name)
			files[name] = string(content)
		}
		return err
	}))
	return files
}

// rendered returns the site's files as they come from package render, never written anywhere.
func (o Options) rendered(t *testing.T) map[string]string {
	t.Helper()
	site, err := o.load(t.Context(), nil)
	check(t, err)
	files, err := site.render(o.BaseURL)
	check(t, err)
	contents := map[string]string{}
	for _, file := range files {
		var content strings.Builder
		check(t, file.Render(&content))
		contents[file.Path] = content.String()
	}
	return contents
}

// wantSite checks that a folder holds the site and, but for older assets, only the given others.
func (o Options) wantSite(t *testing.T, folder fs.FS, others ...string) {
	t.Helper()
	got := filesIn(t, folder)
	for name, want := range o.rendered(t) {
		if content, found := got[name]; !found || content != want {
			t.Fatalf("%s (present: %v) is not the site's", name, found)
		}
		delete(got, name)
	}
	for _, name := range others {
		if _, found := got[name]; !found {
			t.Fatalf("%s is gone", name)
		}
		delete(got, name)
	}
	for name := range got {
		if !strings.HasPrefix(name, "assets/") {
			t.Fatalf("%s should not be there", name)
		}
	}
	if left, _ := fs.Glob(folder, ".taryfy/stage*"); left != nil {
		t.Fatalf("%v is left", left)
	}
}

var assetLink = regexp.MustCompile(`assets/[\w-]+-[0-9a-f]{12}[.\w]+`)

// wantWorkingPages checks that each file is whole, that each page has its assets, and that
// no file of both the old and the new site is absent.
func wantWorkingPages(t *testing.T, folder string, old, next map[string]string) {
	t.Helper()
	got := filesIn(t, os.DirFS(folder))
	for name, content := range got {
		was, inOld := old[name]
		will, inNext := next[name]
		if (!inOld || content != was) && (!inNext || content != will) {
			t.Fatalf("%s is neither the old file nor the new one", name)
		}
		for _, asset := range assetLink.FindAllString(content, -1) {
			if _, found := got[asset]; !found {
				t.Fatalf("%s lacks %s", name, asset)
			}
		}
	}
	for name := range old {
		_, stays := next[name]
		if _, found := got[name]; stays && !found {
			t.Fatalf("%s is absent", name)
		}
	}
}

// user answers questions as listed, and keeps them.
type user struct {
	answers []Answer
	asked   []Question
}

func (u *user) ask(q Question) (Answer, error) {
	if u.asked = append(u.asked, q); len(u.asked) > len(u.answers) {
		return Answer{}, fmt.Errorf("an unexpected question: %w", q.Text)
	}
	return u.answers[len(u.asked)-1], nil
}

func (o Options) answering(answers ...Answer) (Options, *user) {
	u := &user{answers: answers}
	o.Ask = u.ask
	return o, u
}
