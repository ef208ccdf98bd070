package publish

import (
	"context"
	"io"
	"strings"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/preview"
	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/civil"
)

// Preview tells Serve what to show and where.
type Preview struct {
	Source   string
	Port     int // 0 for any free one
	Lang     string
	Today    func() civil.Date // asked for each build, as a preview may be left open overnight
	PinToday bool              // pages take that day for today, whatever the reader's clock says

	Progress func(Step)       // optional; is given an empty step when the sources are first read
	Ready    func(url string) // optional; called once, after the first build
	Log      io.Writer        // optional; receives errors and warnings
}

// engineWait is enough to fetch a cached engine, and far too little to compile one.
var engineWait = 1500 * time.Millisecond

// Serve shows the site, drafts included, on the loopback address until ctx is done.
// While the engine is being compiled it shows the pages without the estimator.
func Serve(ctx context.Context, p Preview) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	s := &previewed{Preview: p, engine: startEngine()}
	waited := time.After(engineWait)
	go func() {
		if _, err := s.engine.await(ctx); err != nil {
			stop()
		}
	}()
	// The first build then finds the files read, and reports their problems.
	count := Options{Progress: p.Progress}.begin(readingTariffs())
	_, _ = s.loader.Load(p.Source, catalog.Options{Today: p.Today(), Drafts: true, Progress: count})
	Options{Progress: p.Progress}.begin(diag.Text{})
	select {
	case <-s.engine.done:
	case <-waited:
	}
	options := preview.Options{Source: p.Source, Port: p.Port, Lang: p.Lang, Log: p.Log, Build: s.build, Ready: p.Ready}
	if !s.engine.isDone() {
		options.Awaited = preview.Awaited{
			Done:   s.engine.done,
			Notice: diag.Say("publish.compiling-engine-for-preview"),
			Over:   diag.Say("publish.engine-ready"),
		}
	} else if s.engine.err != nil {
		return s.engine.err
	}
	if err := preview.Serve(ctx, options); err != nil || !s.engine.isDone() {
		return err
	}
	return s.engine.err
}

type previewed struct {
	Preview
	loader catalog.Loader
	engine *pendingEngine
}

func (s *previewed) build() ([]site.File, diag.List) {
	o := render.Options{Today: s.Today(), PinToday: s.PinToday, Preview: true}
	site, problems := s.loader.Load(s.Source, catalog.Options{Today: o.Today, Drafts: true})
	if site == nil {
		return nil, problems
	}
	if s.engine.isDone() {
		o.Engine = s.engine.build
	}
	files, err := render.Site(site, o)
	if placed := diag.Placed(err); placed != nil {
		return nil, append(problems, placed...)
	} else if err != nil {
		return nil, append(problems, diag.From(s.Source, err))
	}
	for i, file := range files {
		if o.Engine.Gzip == nil && strings.HasPrefix(file.Path, "assets/engine-") {
			files[i].Render = s.awaitEngine
		}
	}
	return files, problems
}

// awaitEngine keeps a page saying that the estimator is loading, until it is reloaded.
func (s *previewed) awaitEngine(out io.Writer) error {
	<-s.engine.done
	_, err := out.Write(s.engine.build.Gzip)
	return err
}
