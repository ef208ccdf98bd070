package write

import (
	"context"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/host"
)

// wire is a folder that passes for a server. Before each change it calls a function,
// whose error stands for the link's.
type wire struct {
	host.Host
	before  func() error
	swallow bool // files are acknowledged, but lose their last byte
}

func (w *wire) Remote() bool { return true }
func (w *wire) Workers() int { return 1 }

func (w *wire) Begin(ctx context.Context) error {
	defer w.Host.Close() // a server has no lock
	return w.Host.Begin(ctx)
}

func (w *wire) then(change func() error) error {
	if err := w.before(); err != nil {
		return err
	}
	return change()
}

func (w *wire) Rename(from, to string) error {
	return w.then(func() error { return w.Host.Rename(from, to) })
}
func (w *wire) Remove(name string) error { return w.then(func() error { return w.Host.Remove(name) }) }
func (w *wire) Rmdir(name string) error  { return w.then(func() error { return w.Host.Rmdir(name) }) }

func (w *wire) Mkdir(name string, mode fs.FileMode) error {
	return w.then(func() error { return w.Host.Mkdir(name, mode) })
}

func (w *wire) Replace(from, to, _ string) (func() error, error) { return nil, w.Rename(from, to) }

func (w *wire) Create(name string) (io.WriteCloser, error) {
	if err := w.before(); err != nil {
		return nil, err
	}
	file, err := w.Host.Create(name)
	if err != nil {
		return nil, err
	}
	return halves{file, w}, nil
}

// halves can be cut in the middle of each write.
type halves struct {
	io.WriteCloser
	wire *wire
}

func (h halves) Write(content []byte) (int, error) {
	half, end := len(content)/2, len(content)
	if h.wire.swallow {
		end--
	}
	_, _ = h.WriteCloser.Write(content[:half])
	return len(content), h.wire.then(func() error {
		_, err := h.WriteCloser.Write(content[half:end])
		return err
	})
}

func send(t *testing.T, out, memory string, site tree, w wire) error {
	t.Helper()
	var err error
	w.Host, err = host.OpenFolder(out, "")
	check(t, err)
	if w.before == nil {
		w.before = func() error { return nil }
	}
	_, err = Site(t.Context(), &w, site.files(), Options{Memory: memory})
	return err
}

// failingFrom returns a link that is lost at its nth change.
func failingFrom(n int) wire {
	return wire{before: func() error {
		if n--; n < 0 {
			return &host.LostError{Text: diag.Text{EN: "lost"}}
		}
		return nil
	}}
}

func wantSent(t *testing.T, out string, want tree) {
	t.Helper()
	wantTree(t, withoutRetained(snapshot(t, out)), want)
}

// The next run may bring the same site, the old one or a third, and may find no manifest.
func TestCutBeforeEveryChange(t *testing.T) {
	const pages = 4
	var want [4]tree
	for n := range want {
		want[n] = fresh(t, edition(n, pages))
	}
	cut := 0
	for finished := false; !finished; cut++ {
		out, memory := t.TempDir(), filepath.Join(t.TempDir(), "memory")
		check(t, send(t, out, memory, edition(0, pages), wire{}))
		check(t, send(t, out, memory, edition(1, pages), wire{}))
		finished = send(t, out, memory, edition(2, pages), failingFrom(cut)) == nil
		wantWholePages(t, out)
		if lost := []string{memory, filepath.Join(out, manifestFile)}; cut%2 == 0 {
			check(t, os.Remove(lost[cut/2%2]))
		}
		next := 1 + cut%3
		check(t, send(t, out, memory, edition(next, pages), wire{}))
		wantSent(t, out, want[next])
	}
	if cut < 30 {
		t.Errorf("only %d changes were tried", cut)
	}
}

// A second computer publishes a whole site at each moment of the first one's upload.
func TestLaterUploadTakesOver(t *testing.T) {
	const pages = 2
	second, gaveWay := fresh(t, edition(3, pages)), 0
	for moment := 1; ; moment++ { // before its first change an upload has not begun
		out, changes := t.TempDir(), 0
		check(t, send(t, out, "", edition(1, pages), wire{}))
		err := send(t, out, "", edition(2, pages), wire{before: func() error {
			if changes++; changes == moment+1 {
				check(t, send(t, out, "", edition(3, pages), wire{}))
			}
			return nil
		}})
		if changes <= moment {
			break
		}
		if err != nil && strings.Contains(err.Error(), "another computer") {
			gaveWay++
		} else if err != nil {
			t.Fatalf("at change %d: %v", moment, err)
		}
		got := withoutRetained(snapshot(t, out))
		for name, content := range second {
			if got[name] != content && !strings.HasSuffix(name, "/") {
				t.Fatalf("at change %d the first upload spoilt %s", moment, name)
			}
		}
	}
	if gaveWay < 10 {
		t.Errorf("the first upload gave way only %d times", gaveWay)
	}
}

func TestServersWordIsNotTaken(t *testing.T) {
	out := t.TempDir()
	check(t, send(t, out, "", edition(1, 2), wire{}))
	before := snapshot(t, out)
	if err := send(t, out, "", edition(2, 2), wire{swallow: true}); err == nil || !strings.Contains(err.Error(), "does not hold all") {
		t.Fatalf("got %v", err)
	}
	wantTree(t, snapshot(t, out), before)
}

// The manifest's text is as the first release wrote it; the checksums are zlib's.
func TestFolderOfTheFirstReleaseIsRecognised(t *testing.T) {
	out := t.TempDir()
	put(t, out, tree{
		"index.html": "old", "gone/index.html": "gone", "1.js": "one", "0.js": "zero", "CNAME": "mine",
		".taryfy/lock": "", ".taryfy/stage/7": "left by a kill",
		".taryfy/manifest": "# Files written by taryfy. A later build may replace or remove these, and no others.\n" +
			"retained abdef192-4 0.js\nasset 7a6c86f1-3 1.js\npage 02984f45-4 gone/index.html\npage 3f5dd4e5-3 index.html\n",
	})
	if got := build(t, out, tree{"index.html": "new", "2.js": "two"}); got != (counts{Written: 2, Removed: 2}) {
		t.Errorf("got %+v", got)
	}
	got := snapshot(t, out)
	delete(got, manifestFile)
	wantTree(t, got, tree{"./": "", ".taryfy/": "", ".taryfy/lock": "", "index.html": "new", "1.js": "one", "2.js": "two", "CNAME": "mine"})
}
