package write

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path"
	"slices"
	"sync"

	"taryfy/cmd/taryfy/internal/site/artifact"
)

// plan is what it takes to turn the output folder into the new site.
type plan struct {
	out      *output
	previous manifest
	items    []item
	folders  map[string]*folder // every folder of the new site
	missing  []*folder          // those that publishing must add, parents first
	stale    staleFiles
	cleared  []string // stale files and folders at paths that the site needs
}

// item is one file of the new site.
type item struct {
	artifact.File
	parent  *folder
	present fs.FileInfo // the file now at its path, if any
	staged  string      // where its content waits to be published

	// Set by staging.
	sum     string
	changed bool
	err     error
}

// folder is one folder of the new site. A missing one is staged with all that
// it holds and published by a single rename, unless it holds assets, which must
// be there before any page.
type folder struct {
	path   string
	exists bool
	staged string       // empty for a folder that is not staged
	create func() error // makes the staged folder, once
}

func newPlan(out *output, files []artifact.File) (*plan, error) {
	var text bytes.Buffer
	if err := out.read(manifestFile, &text); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, cannotWrite(out.abs(manifestFile), err)
	}
	p := &plan{
		out:      out,
		previous: parseManifest(text.String()),
		items:    make([]item, len(files)),
		folders:  map[string]*folder{".": {path: ".", exists: true}},
	}
	p.stale = findStale(out, p.previous, files)
	// Assets go first, so that their folders are known not to be staged.
	for _, assets := range []bool{true, false} {
		for i, file := range files {
			if file.Asset != assets {
				continue
			}
			if err := p.addItem(&p.items[i], file); err != nil {
				return nil, err
			}
		}
	}
	return p, nil
}

func (p *plan) addItem(it *item, file artifact.File) error {
	parent, err := p.addFolder(path.Dir(file.Path), file.Asset)
	if err != nil {
		return err
	}
	*it = item{File: file, parent: parent, staged: p.stagedPath(parent, file.Path)}
	if parent.exists {
		it.present, err = p.inspect(file.Path, 0)
	}
	return err
}

func (p *plan) addFolder(name string, holdsAssets bool) (*folder, error) {
	if known, found := p.folders[name]; found {
		return known, nil
	}
	parent, err := p.addFolder(path.Dir(name), holdsAssets)
	if err != nil {
		return nil, err
	}
	f := &folder{path: name}
	p.folders[name] = f
	if parent.exists {
		present, err := p.inspect(name, fs.ModeDir)
		if f.exists = present != nil; f.exists || err != nil {
			return f, err
		}
	}
	if parent.staged == "" {
		p.missing = append(p.missing, f)
	}
	if !holdsAssets {
		f.staged = p.stagedPath(parent, name)
		f.create = sync.OnceValue(func() error {
			if err := parent.prepare(); err != nil {
				return err
			}
			return p.out.mkdir(f.staged)
		})
	}
	return f, nil
}

// prepare makes the folder's staged copy, if it has one.
func (f *folder) prepare() error {
	if f.staged == "" {
		return nil
	}
	return f.create()
}

func (p *plan) stagedPath(parent *folder, name string) string {
	if parent.staged == "" {
		return p.out.newScratch()
	}
	return parent.staged + "/" + path.Base(name)
}

// inspect returns what stands at a path where the site needs a file or folder
// of the given type, or nil if the place is free or can be freed.
func (p *plan) inspect(name string, want fs.FileMode) (fs.FileInfo, error) {
	info, err := os.Lstat(p.out.abs(name))
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, cannotWrite(p.out.abs(name), err)
	case info.Mode().Type() == want && p.stale.find(name, info) == nil:
		return info, nil
	case p.stale.displace(p.out, name, info):
		p.cleared = append(p.cleared, name)
		return nil, nil
	}
	return nil, inTheWay(p.out.abs(name))
}

// manifest lists the new site, once it is staged.
func (p *plan) manifest() manifest {
	entries := make(manifest, len(p.items))
	for i, it := range p.items {
		entries[i] = entry{page, it.sum, it.Path}
		if it.Asset {
			entries[i].role = asset
		}
	}
	return entries.sorted()
}

// abandonedFolders lists the folders of earlier builds that the new site does
// not use, children first. It leaves out any that is reached through a link.
func (p *plan) abandonedFolders() []string {
	var names []string
	for _, e := range p.previous {
		for name := path.Dir(e.path); p.folders[name] == nil; name = path.Dir(name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	names = slices.DeleteFunc(slices.Compact(names), func(name string) bool { return !p.out.isRealFolder(name) })
	slices.Reverse(names)
	return names
}
