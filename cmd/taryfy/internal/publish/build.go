// Package publish takes a site from its sources to its readers: it builds it into
// a folder, sends it to a target, checks the public copy, and serves the preview.
// The command line and the editor are two faces of it.
package publish

import (
	"context"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/publish/write"
	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/source/scaffold"
	"taryfy/wasm"
	"taryfy/wasm/civil"
)

// Options steer Build, Publish and Verify. Only Source and Today are needed.
type Options struct {
	Source  string // the site's folder
	Today   civil.Date
	BaseURL string // the public address, instead of the one in the settings

	To       string // the target, instead of the one in the settings
	DryRun   bool   // Publish changes nothing, and reports what it would do
	NoVerify bool   // Publish does not fetch the public site afterwards
	Trust    string // the fingerprint of a server's key or certificate to accept
	Yes      bool   // others' files may be replaced, and a missing folder made

	// Ask puts a question to the user. No connection is open meanwhile. Without it,
	// the question is returned as the error.
	Ask func(Question) (Answer, error)
	// Progress is called one call at a time.
	Progress func(Step)
	// Problems is given the warnings and errors of the site's files, even if there are none.
	Problems func(diag.List)
}

// Step is what is being done. Total is 0 where it is not known.
type Step struct {
	Name        diag.Text
	Done, Total int
}

// ErrSiteHasErrors means that nothing was done. The errors went to Options.Problems.
var ErrSiteHasErrors error = diag.Say("publish.sources-have-errors")

// Build writes the site into the folder out.
func Build(ctx context.Context, out string, o Options) (Report, error) {
	site, err := o.load(ctx, nil)
	if err != nil {
		return Report{}, err
	}
	count := o.begin(diag.Say("publish.writing-files"))
	files, err := site.render(o.BaseURL)
	if err != nil {
		return Report{}, err
	}
	folder, err := host.OpenFolder(out, o.Source)
	if err != nil {
		return Report{}, err
	}
	defer folder.Close()
	changes, err := write.Site(ctx, folder, files, write.Options{Progress: func(phase write.Phase, done, total int) {
		if phase == write.Staging {
			count(done, total)
		}
	}})
	return Report{Target: out, Tariffs: len(site.Tariffs), Changes: changes, Reminders: site.reminders()}, err
}

// begin reports a new step, and returns the function that counts its work.
func (o Options) begin(name diag.Text) (count func(done, total int)) {
	if o.Progress == nil {
		return func(int, int) {}
	}
	o.Progress(Step{Name: name})
	return func(done, total int) { o.Progress(Step{name, done, total}) }
}

// loaded is a site without errors, ready to be rendered.
type loaded struct {
	*catalog.Site
	today  civil.Date
	engine wasm.Build
}

// load reads the sources while the engine is got ready. If accept is given, it may
// refuse the site before anybody waits for the engine.
func (o Options) load(ctx context.Context, accept func(*catalog.Site) error) (*loaded, error) {
	compiling := startEngine()
	site, problems := new(catalog.Loader).Load(o.Source, catalog.Options{Today: o.Today, Progress: o.begin(readingTariffs())})
	if o.Problems != nil {
		o.Problems(problems)
	}
	var refusal error
	if site == nil {
		refusal = ErrSiteHasErrors
	} else if accept != nil {
		refusal = accept(site)
	}
	if refusal != nil {
		_, _ = compiling.await(ctx) // so as to leave no compiler running
		return nil, refusal
	}
	o.begin(diag.Say("publish.compiling-engine"))
	compiled, err := compiling.await(ctx)
	return &loaded{site, o.Today, compiled}, err
}

func readingTariffs() diag.Text { return diag.Say("publish.reading-tariffs") }

func (l *loaded) render(baseURL string) ([]site.File, error) {
	return render.Site(l.Site, render.Options{BaseURL: baseURL, Today: l.today, Engine: l.engine})
}

// reminders name the two steps that are easy to forget before publishing.
func (l *loaded) reminders() (reminders []diag.Text) {
	if count := len(l.LeftOut); count > 0 {
		const mostNamed = 3
		named := strings.Join(l.LeftOut[:min(count, mostNamed)], ", ")
		if count > mostNamed {
			named += ", ..."
		}
		reminders = append(reminders, diag.Say("publish.drafts-left-out", "count", count, "named", named))
	}
	for _, t := range l.Tariffs {
		if len(l.Tariffs) > 1 && scaffold.IsExample(t.Tariff) {
			reminders = append(reminders, diag.Say("publish.example-left-in", "file", t.File))
		}
	}
	return reminders
}
