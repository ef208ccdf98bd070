package write

import "slices"

// publish moves the staged site into place. The order of its steps is what
// makes a kill between any two of them harmless.
func (p *plan) publish() (Stats, error) {
	site := p.manifest()
	retain, remove := p.stale.settle(!slices.Equal(site, p.previous.live()))
	final := slices.Concat(site, retain).sorted()

	t := &transaction{out: p.out}
	relist := !slices.Equal(final, p.previous)
	if relist {
		// Claims old and new files alike, so that the build after a killed one
		// knows them all for its own.
		t.write(manifestFile, slices.Concat(p.previous, site).sorted().bytes())
	}
	for _, name := range p.cleared {
		t.remove(name)
	}
	p.publishPart(t, true)
	p.publishPart(t, false)
	for _, name := range remove {
		t.remove(name)
	}
	for _, name := range p.abandonedFolders() {
		t.removeIfEmpty(name)
	}
	if relist {
		t.write(manifestFile, final.bytes())
	}
	if err := t.finish(); err != nil {
		return Stats{}, err
	}
	return p.stats(len(p.stale) - len(retain)), nil
}

// publishPart publishes either the assets or all other files, with their folders.
func (p *plan) publishPart(t *transaction, assets bool) {
	for _, f := range p.missing {
		switch {
		case assets && f.staged == "":
			t.mkdir(f.path)
		case !assets && f.staged != "":
			t.add(f.staged, f.path)
		}
	}
	for i := range p.items {
		it := &p.items[i]
		switch {
		case it.Asset != assets, !it.changed, it.parent.staged != "":
		case it.present == nil:
			t.add(it.staged, it.Path)
		default:
			t.replace(it.staged, it.Path)
		}
	}
}

func (p *plan) stats(removed int) Stats {
	stats := Stats{Removed: removed}
	for i := range p.items {
		if p.items[i].changed {
			stats.Written++
		} else {
			stats.Unchanged++
		}
	}
	return stats
}
