package preview

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"

	"taryfy/cmd/taryfy/internal/diag"
)

// settleTime joins the several events of one save into one build.
const settleTime = 30 * time.Millisecond

var sourceFolders = []string{"tariffs", "content", "templates", "static"}

// watcher follows a site's source folders and all folders within them.
type watcher struct {
	root   string
	events *fsnotify.Watcher
}

func watch(source string) (*watcher, error) {
	root, err := filepath.Abs(source)
	if err != nil {
		return nil, cannotWatch(source, err)
	}
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, cannotWatch(source, err)
	}
	w := &watcher{root, events}
	// The root is watched for source folders that come later.
	if err := errors.Join(cannotWatch(source, events.Add(root)), w.addFolders()); err != nil {
		w.close()
		return nil, err
	}
	return w, nil
}

func (w *watcher) close() { _ = w.events.Close() }

// addFolders watches each folder that is there now. One that cannot be read is
// for the build to complain about.
func (w *watcher) addFolders() error {
	for _, name := range sourceFolders {
		top := filepath.Join(w.root, name)
		err := fs.WalkDir(os.DirFS(top), ".", func(path string, entry fs.DirEntry, err error) error {
			if err == nil && entry.IsDir() {
				err = w.events.Add(filepath.Join(top, path))
			}
			if errors.Is(err, fs.ErrNotExist) || errors.Is(err, fs.ErrPermission) || entry == nil {
				return nil
			}
			return err
		})
		if err != nil {
			return cannotWatch(top, err)
		}
	}
	return nil
}

// follow calls changed after each burst of changes, and once when awaited is
// closed, until ctx is done.
func (w *watcher) follow(ctx context.Context, awaited <-chan struct{}, changed func(), report func(error)) {
	var settled <-chan time.Time
	for {
		select {
		case <-ctx.Done():
			return
		case <-awaited:
			awaited, settled = nil, time.After(settleTime)
		case event := <-w.events.Events:
			if w.matters(event) {
				settled = time.After(settleTime)
			}
		case err := <-w.events.Errors:
			if !errors.Is(err, fsnotify.ErrEventOverflow) {
				report(cannotWatch(w.root, err))
			}
			settled = time.After(settleTime) // a change may have been missed
		case <-settled:
			// Before the build, so that each file in a new folder is either
			// read by it or reported afterwards.
			if err := w.addFolders(); err != nil {
				report(err)
			}
			changed()
		}
	}
}

// matters leaves out the output folder, editors' side files, and the changes of
// attributes that indexers and virus scanners make.
func (w *watcher) matters(event fsnotify.Event) bool {
	name := filepath.Base(event.Name)
	if filepath.Dir(event.Name) == w.root {
		return slices.Contains(sourceFolders, name)
	}
	sideFile := strings.HasPrefix(name, ".#") || strings.HasSuffix(name, "~") || strings.HasSuffix(name, ".swp")
	return event.Op != fsnotify.Chmod && !sideFile
}

func cannotWatch(folder string, err error) error {
	if err == nil {
		return nil
	}
	return diag.Say("publish.cannot-watch", "folder", folder, "cause", err)
}
