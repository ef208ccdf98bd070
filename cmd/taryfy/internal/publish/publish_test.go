package publish

import (
	"archive/zip"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/test/servertest"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// onEveryTree runs a test on each target whose files lie in a folder on disk.
func onEveryTree(t *testing.T, test func(t *testing.T, o Options, folder string)) {
	t.Run("folder", func(t *testing.T) {
		o := newSite(t)
		o.To = t.TempDir()
		test(t, o, o.To)
	})
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) { test(t, o, s.Folder) })
}

func TestOthersFilesAreAskedAboutOnce(t *testing.T) {
	onEveryTree(t, func(t *testing.T, o Options, folder string) {
		theirs := map[string]string{"index.html": "Witamy w gminie", "dane/budżet.pdf": "%PDF", ".htaccess": "Options -Indexes"}
		for name, content := range theirs {
			sitetest.Write(t, filepath.Join(folder, name), content)
		}
		o.fail(t, "somebody has changed: index.html")
		if got := filesIn(t, os.DirFS(folder)); !maps.Equal(got, theirs) {
			t.Fatalf("the folder holds %v", slices.Collect(maps.Keys(got)))
		}
		o, clerk := o.answering(Answer{Yes: true})
		o.publish(t)
		o.put(t, "tariffs/woda.yaml", tariffAt("4.25"))
		o.publish(t)
		o.wantSite(t, os.DirFS(folder), "dane/budżet.pdf", ".htaccess")
		kept := filesIn(t, os.DirFS(filepath.Join(folder, ".taryfy/replaced")))
		if !slices.Equal(clerk.asked[0].Paths, []string{"index.html"}) || !slices.Equal(slices.Collect(maps.Values(kept)), []string{"Witamy w gminie"}) {
			t.Errorf("asked %+v, kept %v", clerk.asked, kept)
		}
		// The gmina puts its page back.
		sitetest.Write(t, filepath.Join(folder, "index.html"), theirs["index.html"])
		o.fail(t, "an unexpected question")
	})
}

func TestAnotherSitesHomePageIsNotHiddenUnasked(t *testing.T) {
	o := newSite(t)
	o.To = sitetest.Source(t, map[string]string{"index.php": "<?php"})
	o.fail(t, "index.php")
	o.Yes = true
	o.publish(t)
	o.wantSite(t, os.DirFS(o.To), "index.php")
	o.Yes = false
	o.publish(t)
}

func TestDryRunAndFaultySiteChangeNothing(t *testing.T) {
	onEveryTree(t, func(t *testing.T, o Options, folder string) {
		sitetest.Write(t, filepath.Join(folder, "index.html"), "Witamy w gminie")
		o.DryRun = true
		if report := o.publish(t); len(report.Written) != len(o.rendered(t)) || !slices.Equal(report.Foreign, []string{"index.html"}) {
			t.Errorf("got %+v", report.Changes)
		}
		o.DryRun, o.Yes = false, true
		o.put(t, "tariffs/woda.yaml", tariffAt("-4.10"))
		if _, err := Publish(t.Context(), o); !errors.Is(err, ErrSiteHasErrors) {
			t.Errorf("got %v", err)
		}
		entries, _ := os.ReadDir(folder)
		if _, err := os.Stat(o.settingsFile()); len(entries) != 1 || err == nil {
			t.Errorf("the target holds %v; the settings: %v", entries, err)
		}
	})
}

func TestArchive(t *testing.T) {
	o := newSite(t)
	o.To = filepath.Join(t.TempDir(), "nowy folder", "strona.ZIP")
	open := func() fs.FS {
		archive, err := zip.OpenReader(o.To)
		check(t, err)
		t.Cleanup(func() { _ = archive.Close() })
		return archive
	}
	o.put(t, "content/stara.md", "# Stara\n")
	o.publish(t)
	o.wantSite(t, open())

	o.put(t, "tariffs/woda.yaml", tariffAt("4.25"))
	check(t, os.Remove(filepath.Join(o.Source, "content/stara.md")))
	if report := o.publish(t); report.Unchanged == 0 || len(report.Removed) != 1 {
		t.Errorf("got %+v", report.Changes)
	}
	o.wantSite(t, open())
	if beside, _ := os.ReadDir(filepath.Dir(o.To)); len(beside) != 1 {
		t.Errorf("the folder holds %v", beside)
	}

	sitetest.Write(t, o.To, "somebody's")
	o.fail(t, "did not put there")
	o.Yes = true
	o.publish(t)
	o.wantSite(t, open())

	o.To = filepath.Join(o.Source, "static", "strona.zip")
	o.fail(t, "overlaps")
}

func TestTargetIsRememberedBesideTheSite(t *testing.T) {
	o := newSite(t)
	o.put(t, "content/site.yaml", "# Ustawienia\ntitle: Woda # tytuł\n")
	o.fail(t, "not yet known")
	t.Chdir(filepath.Dir(o.Source))
	o.To = filepath.Join(filepath.Base(o.Source), "gotowa strona")
	o.publish(t)
	if got, _ := os.ReadFile(o.settingsFile()); !strings.HasPrefix(string(got), "# Ustawienia\ntitle: Woda # tytuł\n") || !strings.Contains(string(got), "./gotowa strona") {
		t.Errorf("the settings: %s", got)
	}
	t.Chdir(t.TempDir())
	o.To = ""
	if report := o.publish(t); report.Written != nil || report.Reminders != nil {
		t.Errorf("got %+v", report)
	}
}

func TestPublishChecksThePublicSite(t *testing.T) {
	o := newSite(t)
	o.To = t.TempDir()
	web := httptest.NewServer(http.StripPrefix("/woda", http.FileServer(http.Dir(o.To))))
	defer web.Close()
	o.BaseURL = web.URL + "/woda"
	if verdict := o.publish(t).Verdict; verdict == nil || !verdict.OK() {
		t.Fatalf("got %+v", verdict)
	}

	o.BaseURL = "" // it is remembered
	o.put(t, "tariffs/woda.yaml", tariffAt("4.25"))
	verdict, err := Verify(t.Context(), o)
	if err != nil || !slices.Contains(verdict.Stale, "taryfy/woda/index.html") || verdict.Faults != nil {
		t.Errorf("got %+v, %v", verdict, err)
	}
	o.To = t.TempDir() // which the address does not show
	if verdict := o.publish(t).Verdict; verdict == nil || verdict.OK() {
		t.Errorf("got %+v", verdict)
	}
	web.Close()
	if report := o.publish(t); report.Verdict != nil || !strings.Contains(fmt.Sprint(report.Reminders), "could not be checked") {
		t.Errorf("got %+v", report)
	}
}

func TestVerifyTakesASiteBuiltWithOrWithoutItsAddress(t *testing.T) {
	o, out := newSite(t), t.TempDir()
	web := httptest.NewServer(http.FileServer(http.Dir(out)))
	defer web.Close()
	for _, builtFor := range []string{"", web.URL + "/"} {
		o.BaseURL = builtFor
		_, err := Build(t.Context(), out, o)
		check(t, err)
		o.BaseURL = web.URL
		if verdict, err := Verify(t.Context(), o); err != nil || !verdict.OK() {
			t.Errorf("built for %q: %+v, %v", builtFor, verdict, err)
		}
	}
}

func TestVerifyTellsAnOlderDayFromOlderPrices(t *testing.T) {
	o, out := newSite(t), t.TempDir()
	_, err := Build(t.Context(), out, o)
	check(t, err)
	for name := range filesIn(t, os.DirFS(out)) {
		check(t, os.Chtimes(filepath.Join(out, name), time.Time{}, time.Date(2025, 6, 1, 10, 0, 0, 0, time.UTC)))
	}
	web := httptest.NewServer(http.FileServer(http.Dir(out)))
	defer web.Close()
	o.BaseURL, o.Today = web.URL, o.Today+7
	for price, want := range map[string]string{"4.10": "as it was built on 2025-06-01", "4.25": "does not serve the current site"} {
		o.put(t, "tariffs/woda.yaml", tariffAt(price))
		if verdict, err := Verify(t.Context(), o); err != nil || verdict.OK() || !strings.Contains(verdict.Summary().EN, want) {
			t.Errorf("at %s: %+v, %v", price, verdict, err)
		}
	}
}
