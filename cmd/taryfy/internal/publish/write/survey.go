package write

import (
	"errors"
	"io/fs"
	"slices"

	"taryfy/cmd/taryfy/internal/publish/host"
)

// survey returns what stands on the host at the paths and at their folders. It
// leaves out whatever is reached through a link, and uses the list up.
func (p *plan) survey(paths []string) (map[string]*facts, error) {
	slices.Sort(paths)
	found := map[string]*facts{}
	for depth := 1; len(paths) > 0; depth++ {
		var level []string
		for _, name := range paths {
			level = append(level, firstNames(name, depth))
		}
		level = slices.Compact(level)
		infos := make([]*facts, len(level))
		err := p.each(len(level), func(i int) error {
			info, err := p.host.Stat(level[i])
			if err == nil {
				infos[i] = factsOf(info)
			}
			if err == nil || errors.Is(err, fs.ErrNotExist) {
				return nil
			}
			return host.CannotWrite(p.host.Show(level[i]), err)
		})
		if err != nil {
			return nil, err
		}
		for i, info := range infos {
			if info != nil {
				found[level[i]] = info
			}
		}
		paths = slices.DeleteFunc(paths, func(name string) bool {
			reached := firstNames(name, depth)
			return reached == name || !found[reached].isFolder()
		})
	}
	return found, nil
}

// firstNames cuts a path short after so many names.
func firstNames(path string, count int) string {
	for i := range len(path) {
		if path[i] == '/' {
			if count--; count == 0 {
				return path[:i]
			}
		}
	}
	return path
}

// facts is the little that a plan needs of a file, a tenth of what fs.FileInfo holds.
type facts struct {
	size, modified int64
	kind           fs.FileMode
}

func factsOf(info fs.FileInfo) *facts {
	return &facts{info.Size(), info.ModTime().Unix(), info.Mode().Type()}
}

func (f *facts) isFolder() bool { return f != nil && f.kind == fs.ModeDir }
func (f *facts) isFile() bool   { return f != nil && f.kind == 0 }
