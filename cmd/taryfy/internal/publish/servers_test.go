package publish

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/test/servertest"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

func TestSiteReachesEveryKindOfServer(t *testing.T) {
	for name, kind := range map[string]servertest.Options{
		"sftp":                {Folder: "Moja gmina/ścieki 100%", OneConnection: true},
		"sftp chroot":         {Chroot: true},
		"sftp no rename over": {NoRenameOver: true},
		"ftps":                {Folder: "Moja gmina/ścieki {100%}", OneConnection: true},
		"ftps chroot":         {Chroot: true},
		"ftps wrong address":  {WrongAddress: true},
	} {
		t.Run(name, func(t *testing.T) {
			if kind.Chroot { // which needs root
				sitetest.Slow(t)
			}
			s := protocols[name[:4]](t, kind)
			o, folder := siteFor(t, s), os.DirFS(s.Folder)
			o.put(t, "content/stara.md", "# Stara\n")
			if report := o.publish(t); report.Unchanged != 0 || len(report.Written) != len(o.rendered(t)) {
				t.Errorf("first: %s", report.Summary())
			}
			o.wantSite(t, folder)
			wantReadable(t, folder)

			sitetest.Write(t, filepath.Join(s.Folder, "bip.txt"), "the gmina's")
			o.put(t, "tariffs/woda.yaml", tariffAt("4.25"))
			check(t, os.Remove(filepath.Join(o.Source, "content/stara.md")))
			o.To, o.Trust = "", "" // both are remembered
			before, _ := s.Traffic()
			report := o.publish(t)
			o.wantSite(t, folder, "bip.txt")
			if !slices.Contains(report.Written, "taryfy/woda/index.html") || !slices.Equal(report.Removed, []string{"stara/index.html"}) {
				t.Errorf("second: %+v", report.Changes)
			}
			if after, _ := s.Traffic(); after-before > sizeOf(o.rendered(t), report.Written)+engineSize { // the rest is FTP's handshakes
				t.Errorf("%d bytes were sent for %v", after-before, report.Written)
			}
			if _, err := fs.Stat(folder, "stara"); err == nil {
				t.Error("an empty folder is left")
			}
		})
	}
}

func sizeOf(files map[string]string, names []string) (size int) {
	for _, name := range names {
		size += len(files[name])
	}
	return size
}

func wantReadable(t *testing.T, folder fs.FS) {
	t.Helper()
	check(t, fs.WalkDir(folder, ".", func(name string, _ fs.DirEntry, _ error) error {
		info, err := fs.Stat(folder, name)
		if err == nil && (info.Mode()&0o004 == 0 || info.IsDir() && info.Mode()&0o001 == 0) {
			t.Errorf("a web server cannot read %s: %v", name, info.Mode())
		}
		return err
	}))
}

// age makes the server's files look as they would some time after an upload.
func age(t *testing.T, folder string) {
	for name := range filesIn(t, os.DirFS(folder)) {
		check(t, os.Chtimes(filepath.Join(folder, name), time.Time{}, time.Now().Add(-time.Hour)))
	}
}

func TestUntouchedFilesAreNeitherSentNorFetched(t *testing.T) {
	sitetest.Slow(t)
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) {
		o.publish(t)
		age(t, s.Folder)
		o.publish(t)
		sent, received := s.Traffic()
		if report := o.publish(t); report.Written != nil {
			t.Errorf("sent again: %v", report.Written)
		}
		if up, down := s.Traffic(); up-sent+down-received > engineSize {
			t.Errorf("%d bytes went up and %d down", up-sent, down-received)
		}
	})
}

func TestLostOrStaleRecordIsMadeUpFor(t *testing.T) {
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) {
		folder, record, page := os.DirFS(s.Folder), filepath.Join(s.Folder, ".taryfy/manifest"), "taryfy/woda/index.html"
		o.put(t, "content/stara.md", "# Stara\n")
		o.publish(t)
		first := filesIn(t, folder)
		firstRecord, err := os.ReadFile(record)
		check(t, err)

		// The record is lost.
		check(t, os.RemoveAll(filepath.Dir(record)))
		check(t, os.Remove(filepath.Join(o.Source, "content/stara.md")))
		o.put(t, "tariffs/woda.yaml", tariffAt("4.25"))
		o.publish(t)
		o.wantSite(t, folder)

		// The record is right and the files are not: one is old, one is cut short, one is gone.
		sitetest.Write(t, filepath.Join(s.Folder, page), first[page])
		check(t, os.Truncate(filepath.Join(s.Folder, "index.html"), 100))
		check(t, os.Remove(filepath.Join(s.Folder, "favicon.svg")))
		if report := o.publish(t); !slices.Equal(report.Written, []string{"favicon.svg", "index.html", page}) {
			t.Errorf("sent %v", report.Written)
		}
		o.wantSite(t, folder)

		// An old record lists the very site that is to be sent, whose files have the same sizes.
		check(t, os.WriteFile(record, firstRecord, 0o644))
		o.put(t, "content/stara.md", "# Stara\n")
		o.put(t, "tariffs/woda.yaml", tariffAt("4.10"))
		o.publish(t)
		o.wantSite(t, folder)

		// Another computer, and no record at all: what is identical is adopted.
		check(t, os.Remove(record))
		servertest.Home(t)
		t.Setenv("TARYFY_PASSWORD", s.Password)
		if report := o.publish(t); report.Written != nil {
			t.Errorf("sent %v", report.Written)
		}
	})
}

func TestFullQuotaChangesNothing(t *testing.T) {
	onBothServers(t, servertest.Options{QuotaKiB: 4000}, func(t *testing.T, s *servertest.Server, o Options) {
		o.publish(t)
		o.put(t, "static/duży.txt", strings.Repeat("x", 5<<20))
		o.put(t, "tariffs/woda.yaml", tariffAt("4.25"))
		o.fail(t, "full")
		check(t, os.Remove(filepath.Join(o.Source, "static/duży.txt")))
		o.put(t, "tariffs/woda.yaml", tariffAt("4.10"))
		o.wantSite(t, os.DirFS(s.Folder))
	})
}

func TestMissingFolder(t *testing.T) {
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) {
		o.To = s.URL + "/a/b"
		o.fail(t, "there is no folder "+s.Path+"/a/b")
		// As a hosting panel shows it: within the account.
		o.To = strings.TrimSuffix(s.URL, s.Path) + "/www/woda"
		o.fail(t, "there is no folder "+s.Path+"/woda")
		dry := o
		if dry.DryRun = true; !strings.Contains(fmt.Sprint(dry.publish(t).Reminders), "There is no folder") {
			t.Error("a dry run does not tell")
		}
		if entries, _ := os.ReadDir(s.Folder); len(entries) > 0 {
			t.Fatalf("%v was made", entries)
		}
		o, clerk := o.answering(Answer{Yes: true})
		o.publish(t)
		o.wantSite(t, os.DirFS(filepath.Join(s.Folder, "woda")))
		if clerk.asked[0].Kind != CreateFolder {
			t.Errorf("asked %+v", clerk.asked)
		}
	})
}

func TestWrongProtocolIsNamed(t *testing.T) {
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) {
		o.To = strings.NewReplacer("sftp:", "ftps:", "ftps:", "sftp:").Replace(s.URL)
		o.fail(t, "try "+s.URL[:len("sftp://")])
	})
}
