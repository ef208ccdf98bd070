package publish

import (
	"cmp"
	"context"
	"io"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/write"
	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/civil"
)

// Rehearse makes every file of a site as Build does, and keeps none. It returns the faults that
// would stop a build: those of the site's own templates, messages, scripts, styles and
// files' names. It needs no engine.
func Rehearse(site *catalog.Site, today civil.Date) diag.List {
	files, err := (&loaded{Site: site, today: today}).render("")
	if err == nil {
		err = write.CheckPaths(files)
	}
	if err == nil {
		err = renderAll(files)
	}
	if err == nil {
		return nil
	}
	problems := diag.Placed(err)
	if problems == nil {
		problems = diag.List{diag.From(site.Source, err)}
	}
	// A build stops at the first of these that fails.
	for _, problem := range theme.Check(site.Source, site.Settings.English) {
		if !slices.Contains(problems, problem) {
			problems = append(problems, problem)
		}
	}
	return problems
}

// renderAll returns the first failure by the files' order, as one faulty template fails every page alike.
func renderAll(files []site.File) error {
	failures := make([]error, len(files))
	workers, ctx := errgroup.WithContext(context.Background())
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(files) && ctx.Err() == nil; i++ {
		workers.Go(func() error {
			failures[i] = files[i].Render(io.Discard)
			return failures[i]
		})
	}
	_ = workers.Wait() // which gives the first by time
	return cmp.Or(failures...)
}
