// Package write puts a site into its output folder without ever damaging the
// one that is there.
//
// A build takes the folder's lock and goes through three steps:
//
//  1. plan: compare the site's paths with the folder and with the manifest,
//     which lists the files that earlier builds wrote;
//  2. stage: render each file and save those that differ in a private folder;
//  3. publish: rename them into place, assets first, and take away what is no
//     longer needed, assets last.
//
// Only the last step touches the site. It leaves whole pages and their assets
// after every rename, and is undone on an error. docs/output.md states the
// guarantees and their limits.
package write

import (
	"errors"
	"io/fs"
	"os"
	"syscall"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site/artifact"
)

// Options are the optional inputs of Site.
type Options struct {
	// Source is the site's source folder, which the output must keep clear of.
	Source string
	// Progress is called after each file is rendered, one call at a time.
	Progress func(done, total int)
}

// Stats counts the site's files by what happened to them.
type Stats struct{ Written, Unchanged, Removed int }

// Site makes the folder out hold the files. After an error it holds the site
// that it held before. If another build is writing there, Site waits for it.
func Site(out string, files []artifact.File, opts Options) (Stats, error) {
	if err := checkPaths(files); err != nil {
		return Stats{}, err
	}
	root, err := checkPlace(out, opts.Source)
	if err != nil {
		return Stats{}, err
	}
	folder, err := openOutput(root)
	if err != nil {
		return Stats{}, err
	}
	defer folder.close()

	work, err := newPlan(folder, files)
	if err != nil {
		return Stats{}, err
	}
	if err := work.stage(opts.Progress); err != nil {
		return Stats{}, err
	}
	return work.publish()
}

// cannotWrite words a failure of the file system. It names the given path and
// not the one in err, which may be a staged copy that the user never sees.
func cannotWrite(path string, err error) error {
	if err == nil {
		return nil
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	} else if failure, ok := errors.AsType[*os.LinkError](err); ok {
		err = failure.Err
	}
	if errors.Is(err, syscall.ENOSPC) {
		err = diag.Say("the disk is full", "dysk jest pełny")
	}
	return diag.Say("cannot write %s: %v", "nie można zapisać %s: %v", path, err)
}

func inTheWay(path string) error {
	return diag.Say(
		"%s is in the way and was not written by taryfy; move it, delete it or choose another output folder",
		"%s zajmuje potrzebne miejsce, a nie pochodzi z programu taryfy; przenieś go, usuń albo wybierz inny folder wynikowy",
		path)
}
