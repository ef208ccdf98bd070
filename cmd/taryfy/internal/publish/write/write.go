// Package write puts a site onto a host without ever damaging the one that is
// there. It is the one mechanism behind a folder, an archive and a server:
//
//  1. plan: compare the site's paths with the host and with the manifest, which
//     lists the files that earlier runs wrote;
//  2. stage: render each file and save those that differ under temporary names;
//  3. commit: rename them into place, assets first, and take away what is no
//     longer needed, assets last.
//
// Only the last step touches the site, and it leaves whole pages with their assets
// after every rename. docs/publish.md states the guarantees and their limits.
package write

import (
	"context"
	"sync"
	"sync/atomic"

	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/site"
)

// Phase is a part of the work whose progress is counted.
type Phase int

// The phases, in their order.
const (
	Comparing Phase = iota
	Staging
	Committing
)

// Options are the optional inputs of Site.
type Options struct {
	// MayOverwrite, if set, is given the files at the site's paths whose content no
	// run is known to have written. If it returns nil, they are replaced. Without
	// it, a path in the manifest is overwritten and any other is an error.
	MayOverwrite func(paths []string) error
	// DryRun only reports the changes.
	DryRun bool
	// Memory is a file of this computer that makes up for a lost or stale manifest.
	Memory string
	// Progress is called one call at a time.
	Progress func(phase Phase, done, total int)
}

// Changes are what happened to the site's files, by path.
type Changes struct {
	Written, Removed []string
	Unchanged        int
	Foreign          []string // those of Written that take the place of somebody's file
	Kept             string   // the folder in which those files are kept
}

// Site makes the host hold the files. After an error a folder holds the site that
// it held before, and a server holds whole pages of one site or the other; the
// changes are then those that may have been made.
func Site(ctx context.Context, to host.Host, files []site.File, o Options) (changes Changes, err error) {
	if err := CheckPaths(files); err != nil {
		return Changes{}, err
	}
	p := &plan{Options: o, ctx: ctx, host: to}
	if !o.DryRun {
		if p.stage, err = openStage(ctx, to); err != nil {
			return Changes{}, err
		}
	}
	if err = p.make(files); o.DryRun {
		return p.changes(), err
	}
	if err == nil {
		err = p.stageAll()
	}
	if err == nil {
		changes, err = p.changes(), p.commit()
	}
	if err = p.stage.close(ctx, err); err != nil {
		return changes, err
	}
	return changes, to.Finish()
}

// each runs job for every number below count, on all of the host's workers. Of
// several errors it returns the first by number, so that each run reports the same.
func (p *plan) each(count int, job func(i int) error) error {
	var (
		next    atomic.Int64
		workers sync.WaitGroup
		mu      sync.Mutex
		failure error
	)
	failed := count
	for range min(count, p.host.Workers()) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < count && p.ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				if err := job(i); err != nil {
					next.Store(int64(count))
					mu.Lock()
					if i < failed {
						failed, failure = i, err
					}
					mu.Unlock()
				}
			}
		})
	}
	workers.Wait()
	if err := p.ctx.Err(); err != nil {
		return err
	}
	return failure
}

// counter returns a function that reports one more file done.
func (p *plan) counter(phase Phase, total int) (tick func()) {
	if p.Progress == nil {
		return func() {}
	}
	var mu sync.Mutex
	done := 0
	return func() {
		mu.Lock()
		defer mu.Unlock()
		done++
		p.Progress(phase, done, total)
	}
}
