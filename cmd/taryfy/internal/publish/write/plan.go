package write

import (
	"context"
	"io/fs"
	"path"
	"slices"
	"sync"

	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/site"
)

// plan is what it takes to turn the host's files into the new site.
type plan struct {
	Options
	ctx      context.Context
	host     host.Host
	stage    *stage // nil in a dry run
	memory   *memory
	previous manifest // the host's own
	claimed  manifest // that, and what this computer remembers
	found    map[string]*facts
	items    []item
	folders  map[string]*folder // every folder of the new site
	missing  []*folder          // those that must be added, parents first
	stale    staleFiles
	cleared  []string // stale files and folders at paths that the site needs
	examined bool     // each item's fate is known before staging
	foreign  []string
}

// item is one file of the new site.
type item struct {
	site.File
	parent  *folder
	present *facts // the file now at its path, if any
	staged  string // where its content waits

	// Set by examining or staging.
	sum              string
	changed, foreign bool
}

// folder is one folder of the new site. On this computer a missing one is staged
// with all that it holds and added by a single rename, unless it holds assets,
// which must be there before any page.
type folder struct {
	path   string
	staged string       // empty for a folder that is not staged
	create func() error // makes the staged folder, once
	exists bool
}

func (p *plan) make(files []site.File) (err error) {
	if p.previous, err = readManifest(p.host); err != nil {
		return err
	}
	p.memory = loadMemory(p.Memory)
	if p.claimed = p.previous; len(p.memory.notes) > 0 {
		p.claimed = append(p.memory.claims(), p.previous...).sorted()
	}
	paths := make([]string, 0, len(files)+len(p.claimed))
	for _, file := range files {
		paths = append(paths, file.Path)
	}
	for _, e := range p.claimed {
		paths = append(paths, e.path)
	}
	if err := p.readClock(); err != nil {
		return err
	}
	if p.found, err = p.survey(paths); err != nil {
		return err
	}
	if err := p.findStale(files); err != nil {
		return err
	}
	p.items, p.folders = make([]item, len(files)), map[string]*folder{".": {path: ".", exists: true}}
	// Assets go first, so that their folders are known not to be staged.
	for _, assets := range []bool{true, false} {
		for i, file := range files {
			if file.Asset != assets {
				continue
			}
			if err := p.addItem(&p.items[i], file); err != nil {
				return err
			}
		}
	}
	if p.MayOverwrite != nil || p.DryRun || p.host.Remote() {
		return p.examine()
	}
	return nil
}

func (p *plan) addItem(it *item, file site.File) error {
	parent, err := p.addFolder(path.Dir(file.Path), !file.Asset && !p.host.Remote() && !p.DryRun)
	if err != nil {
		return err
	}
	*it = item{File: file, parent: parent, staged: p.stagedPath(parent, file.Path)}
	if parent.exists {
		it.present, err = p.inspect(file.Path, 0)
	}
	return err
}

func (p *plan) addFolder(name string, stageWhole bool) (*folder, error) {
	if known, found := p.folders[name]; found {
		return known, nil
	}
	parent, err := p.addFolder(path.Dir(name), stageWhole)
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
	if stageWhole {
		f.staged = p.stagedPath(parent, name)
		f.create = sync.OnceValue(func() error {
			if err := parent.prepare(); err != nil {
				return err
			}
			return p.host.Mkdir(f.staged, host.FolderMode)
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
	switch {
	case p.DryRun:
		return ""
	case parent.staged == "":
		return p.stage.newName()
	}
	return parent.staged + "/" + path.Base(name)
}

// inspect returns what stands at a path where the site needs a file or folder
// of the given type, or nil if the place is free or can be freed.
func (p *plan) inspect(name string, want fs.FileMode) (*facts, error) {
	info := p.found[name]
	switch {
	case info == nil, info.kind == want && p.staleAt(name) == nil:
		return info, nil
	case p.displace(name, info):
		p.cleared = append(p.cleared, name)
		return nil, nil
	}
	return nil, host.InTheWay(p.host.Show(name))
}

// manifest lists the new site, once its checksums are known.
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

// abandonedFolders lists the folders of earlier runs that the new site does not
// use, children first.
func (p *plan) abandonedFolders() []string {
	var names []string
	for _, e := range p.claimed {
		for name := path.Dir(e.path); p.folders[name] == nil; name = path.Dir(name) {
			if p.found[name].isFolder() {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	slices.Reverse(names)
	return slices.Compact(names)
}

func (p *plan) changes() Changes {
	changes := Changes{Foreign: p.foreign}
	for i := range p.items {
		if it := &p.items[i]; it.changed {
			changes.Written = append(changes.Written, it.Path)
		} else {
			changes.Unchanged++
		}
	}
	if len(p.stale) > 0 {
		_, changes.Removed = p.settle(p.manifest())
	}
	for _, file := range p.stale {
		if file.displaced {
			changes.Removed = append(changes.Removed, file.path)
		}
	}
	if slices.ContainsFunc(p.items, func(it item) bool { return it.foreign }) {
		changes.Kept = p.host.Show(keptFolder)
	}
	slices.Sort(changes.Written)
	slices.Sort(changes.Removed)
	return changes
}
