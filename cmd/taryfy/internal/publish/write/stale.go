package write

import (
	"errors"
	"io/fs"
	"os"
	"slices"

	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/site"
)

// staleFile is a file that an earlier run wrote and the new site lacks.
type staleFile struct {
	entry
	displaced bool // it has to go before the new site's files come
}

// staleFiles is keyed by folded path: where case is ignored, a stale Logo.png
// is also what the new site finds at logo.png.
type staleFiles map[string]*staleFile

// findStale checks the claims against the host. It believes one only for a
// regular file that is reached through no link and has the listed content.
func (p *plan) findStale(files []site.File) error {
	p.stale = staleFiles{}
	if len(p.claimed) == 0 {
		return nil
	}
	passed := make(map[string]bool, len(files))
	for _, file := range files {
		passed[file.Path] = true
	}
	var paths []string
	for _, e := range p.claimed {
		if !passed[e.path] && p.found[e.path].isFile() && p.claimed.at(e.path).allowsSize(p.found[e.path].size) {
			passed[e.path], paths = true, append(paths, e.path)
		}
	}
	sums := make([]string, len(paths))
	err := p.each(len(paths), func(i int) (err error) {
		sums[i], _, err = p.held(paths[i])
		if _, lost := errors.AsType[*host.LostError](err); lost {
			return err
		}
		return nil // a file that cannot be read is left alone
	})
	for i, name := range paths {
		if e, ours := p.claimed.at(name).withSum(sums[i]); ours && p.stale[fold(name)] == nil {
			p.stale[fold(name)] = &staleFile{entry: e}
		}
	}
	return err
}

// staleAt returns the stale file that is found at a name, or nil.
func (p *plan) staleAt(name string) *staleFile {
	if len(p.stale) == 0 {
		return nil
	}
	file := p.stale[fold(name)]
	if file == nil || file.path == name {
		return file
	}
	here, _ := p.host.Stat(name)
	there, _ := p.host.Stat(file.path)
	if !os.SameFile(here, there) {
		return nil
	}
	return file
}

// displace marks the stale file at name, or all in the folder there, to go
// early. It reports whether nothing else is there.
func (p *plan) displace(name string, info *facts) bool {
	if file := p.staleAt(name); file != nil {
		file.displaced = true
		return true
	}
	if !info.isFolder() {
		return false
	}
	children, err := p.host.List(name)
	return err == nil && !slices.ContainsFunc(children, func(child fs.FileInfo) bool { return !p.displace(name+"/"+child.Name(), factsOf(child)) })
}

// settle splits the stale files that are not displaced into the assets to
// retain and the paths to remove, pages before the assets that they refer to.
// Only a site that differs from the published one starts a new generation.
func (p *plan) settle(site manifest) (retain manifest, remove []string) {
	if len(p.stale) == 0 {
		return nil, nil
	}
	siteDiffers := !slices.Equal(site, p.previous.live())
	var oldAssets []string
	for _, file := range p.stale {
		switch {
		case file.displaced:
		case file.role == page:
			remove = append(remove, file.path)
		case file.role == retained && siteDiffers:
			oldAssets = append(oldAssets, file.path)
		default:
			retain = append(retain, entry{retained, file.sum, file.path})
		}
	}
	return retain, append(remove, oldAssets...)
}
