package publish

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/test/servertest"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm"
)

// edition changes the prices and the engine, and so the pages and their assets.
func (o Options) edition(t *testing.T, n byte) map[string]string {
	o.put(t, "tariffs/woda.yaml", tariffAt("4.1"+string('0'+n%10)))
	useEngine(t, func() (wasm.Build, error) { return engineOf(n), nil })
	return o.rendered(t)
}

// cutAt has the link go down some bytes after the upload reaches a step.
func cutAt(s *servertest.Server, step string, bytes int) func(Step) {
	var once sync.Once
	return func(now Step) {
		if strings.HasPrefix(now.Name.EN, step) {
			once.Do(func() { s.CutAfter(bytes) })
		}
	}
}

// Package write tries a cut before every change; here the cuts fall within real transfers.
func TestCutConnectionBreaksNothing(t *testing.T) {
	type cut struct {
		step  string
		bytes int
	}
	cuts := []cut{{"Comparing", engineSize / 2}, {"Putting", 1000}}
	if os.Getenv("TARYFY_SLOW") != "" {
		for i := range 4 {
			cuts = append(cuts, cut{"Connecting", 3 << (5 * i)}, cut{"Putting", 1 + 863*i})
		}
	}
	for name, kind := range map[string]servertest.Options{"sftp": {}, "sftp no rename over": {NoRenameOver: true}, "ftps": {}} {
		t.Run(name, func(t *testing.T) {
			if kind.NoRenameOver {
				sitetest.Slow(t)
			}
			s := protocols[name[:4]](t, kind)
			o := siteFor(t, s)
			o.publish(t)
			for i, cut := range cuts {
				old, next := filesIn(t, os.DirFS(s.Folder)), o.edition(t, byte(i+2))
				broken := o
				broken.Progress = cutAt(s, cut.step, cut.bytes)
				_, err := Publish(t.Context(), broken)
				if cut.step == "Connecting" {
					wantError(t, err, s.Host)
				} else {
					wantError(t, err, s.Host+" was lost")
				}
				s.Mend()
				wantWorkingPages(t, s.Folder, old, next)
				if i%2 == 1 {
					check(t, os.RemoveAll(filepath.Join(s.Folder, ".taryfy/manifest")))
				}
				o.publish(t)
				o.wantSite(t, os.DirFS(s.Folder))
			}
		})
	}
}

func TestUploadGoesOnWhereItBrokeOff(t *testing.T) {
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) {
		const large = 2 << 20
		o.put(t, "static/duży.txt", strings.Repeat("x", large))
		var once sync.Once
		o.Progress = func(step Step) {
			if step.Name.EN == "Putting files in place" {
				once.Do(func() { s.BlinkAfter(1) })
			}
		}
		report := o.publish(t)
		o.wantSite(t, os.DirFS(s.Folder))
		if sent, _ := s.Traffic(); sent > 2*large || report.Unchanged != 0 {
			t.Errorf("%d bytes were sent: %s", sent, report.Summary())
		}
	})
}

func TestSilentServerIsGivenUpOn(t *testing.T) {
	sitetest.Slow(t)
	usual := host.Patience
	host.Patience = 3 * time.Second
	defer func() { host.Patience = usual }()
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) {
		s.StallAfter(engineSize / 2)
		o.fail(t, "has stopped answering")
	})
}

func TestCancelEndsAWaitingUpload(t *testing.T) {
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		o.Progress = func(step Step) {
			if step.Name.EN == "Sending files" && step.Done == 1 {
				s.StallAfter(1)
				time.AfterFunc(50*time.Millisecond, cancel)
			}
		}
		if _, err := Publish(ctx, o); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	})
}

func TestTwoUploadsTakeTurns(t *testing.T) {
	s := servertest.SFTP(t, servertest.Options{})
	o := siteFor(t, s)
	o.put(t, "content/site.yaml", "publish_to: "+s.URL+"\n")
	var both sync.WaitGroup
	for range 2 {
		both.Go(func() {
			if _, err := Publish(t.Context(), o); err != nil {
				t.Error(err)
			}
		})
	}
	both.Wait()
	o.wantSite(t, os.DirFS(s.Folder))
}

func TestLimitOnConnectionsIsNamed(t *testing.T) {
	s := servertest.FTPS(t, servertest.Options{OneConnection: true})
	o := siteFor(t, s)
	target, err := ParseTarget(s.URL)
	check(t, err)
	for err = errors.New("not yet"); err != nil; time.Sleep(10 * time.Millisecond) { // the server's own start may hold the place
		var other host.Host
		if other, err = host.Open(t.Context(), target, "", &host.Access{Trust: s.Fingerprint}); err == nil {
			defer other.Close()
		} else if !strings.Contains(err.Error(), "no more connections") {
			t.Fatal(err)
		}
	}
	o.fail(t, "allows no more connections")
}
