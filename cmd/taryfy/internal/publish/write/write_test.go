package write

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/site"
)

func TestSameInputGivesSameBytes(t *testing.T) {
	site, out := edition(1, 20), filepath.Join(t.TempDir(), "new", "public")
	files := site.files()
	slices.Reverse(files)
	var reports []int
	stats, err := toFolder(out, "", files, Options{Progress: func(phase Phase, done, total int) {
		if phase == Staging {
			reports = append(reports, total-done)
		}
	}})
	check(t, err)
	if stats != (counts{Written: len(site)}) {
		t.Errorf("got %+v", stats)
	}
	if len(reports) != len(site) || reports[0] != len(site)-1 || reports[len(site)-1] != 0 {
		t.Errorf("progress left %v to do", reports)
	}
	got := snapshot(t, out)
	wantTree(t, got, fresh(t, site))
	for path, content := range site {
		if got[path] != content {
			t.Errorf("%s holds %.40q", path, got[path])
		}
	}
}

func TestLongFileIsComparedAsItIsRendered(t *testing.T) {
	out, long := t.TempDir(), strings.Repeat("0123456789", bufferSize/3)
	previous := "none"
	for _, content := range []string{long, long, long + "more", long, long[:len(long)-1] + "!", "", "", long} {
		stats, err := toFolder(out, "", []site.File{{Path: "long.csv", Render: func(w io.Writer) error {
			for part := range slices.Chunk([]byte(content), 1000) {
				_, _ = w.Write(part)
			}
			return nil
		}}}, Options{})
		check(t, err)
		if snapshot(t, out)["long.csv"] != content || (stats.Unchanged == 1) != (content == previous) {
			t.Errorf("%d bytes after %d: %+v", len(content), len(previous), stats)
		}
		previous = content
	}
}

func TestUpdateEqualsFreshBuild(t *testing.T) {
	out := t.TempDir()
	for _, site := range []tree{
		edition(1, 8), edition(2, 8), edition(3, 8),
		{"z/4/app.js": "", "a": "a file", "b/c/index.html": "in a folder", "Logo.png": "logo"},
		{"z/4/app.js": "", "a/index.html": "now in a folder", "b": "now a file", "logo.png": "logo"},
	} {
		build(t, out, site)
		wantTree(t, withoutRetained(snapshot(t, out)), fresh(t, site))
	}
}

func TestUnchangedFilesAreNotTouched(t *testing.T) {
	out, longAgo := t.TempDir(), time.Unix(1e9, 0)
	build(t, out, tree{"same": "1", "changed": "1", "damaged": "1", "gone/index.html": "1"})
	put(t, out, tree{"damaged": "2"})
	check(t, os.Chtimes(filepath.Join(out, "same"), longAgo, longAgo))
	site := tree{"same": "1", "changed": "2", "damaged": "1", "new": "1"}
	if got := build(t, out, site); got != (counts{Written: 3, Unchanged: 1, Removed: 1}) {
		t.Errorf("got %+v", got)
	}
	check(t, os.Chtimes(filepath.Join(out, manifestFile), longAgo, longAgo))
	if got := build(t, out, site); got != (counts{Unchanged: 4}) {
		t.Errorf("got %+v", got)
	}
	for _, path := range []string{"same", manifestFile} {
		if info, err := os.Stat(filepath.Join(out, path)); err != nil || !info.ModTime().Equal(longAgo) {
			t.Errorf("%s was touched (%v)", path, err)
		}
	}
}

func TestAssetsStayForOneMoreBuild(t *testing.T) {
	out := t.TempDir()
	for i, step := range []struct{ script, page, want string }{
		{"1.js", "a", "1.js"},
		{"2.js", "b", "1.js 2.js"},
		{"2.js", "b", "1.js 2.js"},
		{"3.js", "c", "2.js 3.js"},
		{"2.js", "b", "2.js 3.js"},
		{"2.js", "d", "2.js"},
	} {
		build(t, out, tree{step.script: "script", "index.html": step.page})
		scripts, err := filepath.Glob(filepath.Join(out, "*.js"))
		check(t, err)
		if got := strings.ReplaceAll(strings.Join(scripts, " "), out+string(filepath.Separator), ""); got != step.want {
			t.Errorf("build %d left %s, want %s", i+1, got, step.want)
		}
	}
}

func TestRenderErrorChangesNothing(t *testing.T) {
	out := t.TempDir()
	build(t, out, edition(1, 20))
	broken := hook(func() error { return errors.New("no such field") })
	wantRefusal(t, out, append(edition(2, 20).files(), broken), "hook.txt: no such field")
}

func TestFailureWhilePublishingIsUndone(t *testing.T) {
	out := t.TempDir()
	build(t, out, edition(1, 20))
	before := snapshot(t, out)
	// The last rename will fail, because a folder takes its place after the plan is made.
	intruder := filepath.Join(out, "hook.txt")
	files := append(edition(2, 20).files(), hook(func() error { return os.Mkdir(intruder, 0o755) }))
	if _, err := toFolder(out, "", files, Options{}); err == nil || !strings.Contains(err.Error(), "cannot write") {
		t.Fatalf("got %v", err)
	}
	check(t, os.Remove(intruder))
	wantTree(t, snapshot(t, out), before)
}

func nationalSite(price string) []site.File {
	filler := bytes.Repeat([]byte("<td>4,10 zł</td>"), 1800)
	files := make([]site.File, 10_000)
	for i := range files {
		files[i] = site.File{Path: fmt.Sprintf("taryfy/t%d/index.html", i), Render: func(out io.Writer) error {
			_, err := fmt.Fprintf(out, "%s%s", price, filler)
			return err
		}}
	}
	return files
}

// BenchmarkSite writes 10,000 pages of 30 kB, each in a folder of its own.
func BenchmarkSite(b *testing.B) {
	sites := [][]site.File{nationalSite("4,10"), nationalSite("4,25")}
	run := func(b *testing.B, out string, site int) {
		b.Helper()
		_, err := toFolder(out, "", sites[site%2], Options{})
		check(b, err)
	}
	b.Run("fresh", func(b *testing.B) {
		for b.Loop() {
			run(b, b.TempDir(), 0)
		}
	})
	for stride, name := range []string{"unchanged", "changed"} {
		b.Run(name, func(b *testing.B) {
			out := b.TempDir()
			run(b, out, 0)
			for site := stride; b.Loop(); site += stride {
				run(b, out, site)
			}
		})
	}
}
