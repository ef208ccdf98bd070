package write

import (
	"errors"
	"io/fs"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/host"
)

// keptFolder holds other people's files that the site has replaced.
const keptFolder = host.StateFolder + "/replaced"

// commit moves the staged site into place. The order of its steps is what makes
// a kill or a cut between any two of them harmless.
func (p *plan) commit() error {
	site := p.manifest()
	retain, remove := p.settle(site)
	final := site
	if retain != nil {
		final = slices.Concat(site, retain).sorted()
	}
	t := &transaction{plan: p}
	var interim, last string
	if !slices.Equal(final, p.previous) {
		// Claims old and new files alike, so that the run after a killed one knows
		// them all for its own. Both lists take their room before the site changes.
		if interim = t.prepare(manifestFile, p.interim(site).bytes()); len(p.claimed) > 0 {
			last = t.prepare(manifestFile, final.bytes())
		}
	}
	t.keepForeign()
	if t.err == nil {
		t.err = p.readClock()
	}
	p.memory.save(site)
	t.put(interim, manifestFile)
	for _, name := range p.cleared {
		t.remove(name)
	}
	p.moveIn(t)
	if t.err == nil && p.host.Remote() {
		t.err = p.confirmAll()
	}
	for _, name := range remove {
		t.remove(name)
	}
	for _, name := range p.abandonedFolders() {
		t.removeIfEmpty(name)
	}
	t.put(last, manifestFile)
	if err := t.finish(); err != nil {
		return err
	}
	p.memory.save(final)
	return nil
}

// interim lists the new site and all of the old one.
func (p *plan) interim(site manifest) manifest {
	if len(p.claimed) == 0 {
		return site
	}
	entries := slices.Concat(p.previous, site)
	for _, file := range p.stale {
		entries = append(entries, file.entry)
	}
	return entries.sorted()
}

// moveIn adds the assets, then the new pages, and only then replaces the pages that
// link to them.
func (p *plan) moveIn(t *transaction) {
	var assets, added, replaced []*item
	for i := range p.items {
		switch it := &p.items[i]; {
		case !it.changed, it.parent.staged != "":
		case it.Asset:
			assets = append(assets, it)
		case it.present == nil:
			added = append(added, it)
		default:
			replaced = append(replaced, it)
		}
	}
	// Of the new files a reader can reach the home page first, so it comes last.
	slices.SortStableFunc(added, func(a, b *item) int { return loadOrder(a.Path) - loadOrder(b.Path) })
	slices.SortStableFunc(replaced, func(a, b *item) int { return loadOrder(a.Path) - loadOrder(b.Path) })
	tick := p.counter(Committing, len(assets)+len(added)+len(replaced))
	move := func(items []*item) {
		for _, it := range items {
			if it.present == nil {
				t.add(it.staged, it.Path)
			} else {
				t.replace(it.staged, it.Path)
			}
			if t.err == nil {
				tick()
			}
		}
	}
	for _, f := range p.missing {
		if f.staged == "" {
			t.mkdir(f.path)
		}
	}
	move(assets)
	for _, f := range p.missing {
		if f.staged != "" {
			t.add(f.staged, f.path)
		}
	}
	move(added)
	move(replaced)
}

// loadOrder puts pictures and data before pages, and a page after those below it.
func loadOrder(name string) int {
	const deepest = 1 << 10
	if !strings.HasSuffix(name, ".html") {
		return -deepest
	}
	return -strings.Count(name, "/")
}

// confirmAll asks the server for each file that has been moved in.
func (p *plan) confirmAll() error {
	return p.each(len(p.items), func(i int) error {
		it := &p.items[i]
		if !it.changed {
			return nil
		}
		info, err := p.confirm(it.Path, it.Path, sizeOf(it.sum))
		if err == nil {
			p.memory.see(it.Path, it.sum, factsOf(info))
		}
		return err
	})
}

// confirm does not take a server's word that it has stored a file.
func (p *plan) confirm(name, knownAs string, size int64) (fs.FileInfo, error) {
	info, err := p.host.Stat(name)
	if errors.Is(err, fs.ErrNotExist) || err == nil && info.Size() != size {
		err = diag.Say("publish.stored-incomplete")
	}
	return info, host.CannotWrite(p.host.Show(knownAs), err)
}
