package write

import (
	"errors"
	"io/fs"
	"path"

	"taryfy/cmd/taryfy/internal/publish/host"
)

// survey returns what stands on the host at the paths and at their folders. It
// leaves out whatever is reached through a link.
func (p *plan) survey(paths []string) (map[string]fs.FileInfo, error) {
	children, listed := map[string][]string{}, make(map[string]bool, 2*len(paths))
	for _, name := range paths {
		for name != "." && !listed[name] {
			parent := path.Dir(name)
			listed[name], children[parent] = true, append(children[parent], name)
			name = parent
		}
	}
	found := map[string]fs.FileInfo{}
	for level := children["."]; len(level) > 0; {
		infos := make([]fs.FileInfo, len(level))
		err := p.each(len(level), func(i int) error {
			info, err := p.host.Stat(level[i])
			if err == nil {
				infos[i] = info
			} else if errors.Is(err, fs.ErrNotExist) {
				return nil
			}
			return host.CannotWrite(p.host.Show(level[i]), err)
		})
		if err != nil {
			return nil, err
		}
		var next []string
		for i, info := range infos {
			if info == nil {
				continue
			}
			if found[level[i]] = info; isFolder(info) {
				next = append(next, children[level[i]]...)
			}
		}
		level = next
	}
	return found, nil
}

func isFolder(info fs.FileInfo) bool { return info != nil && info.Mode().Type() == fs.ModeDir }
func isFile(info fs.FileInfo) bool   { return info != nil && info.Mode().IsRegular() }
