package write

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
)

// role is why a file is in the output folder.
type role string

const (
	page     role = "page"     // any file of the site that is not an asset
	asset    role = "asset"    // published pages may refer to it
	retained role = "retained" // only cached pages of the build before may
)

// entry says that a build put a file with this checksum at this path.
type entry struct {
	role role
	sum  string
	path string
}

// manifest lists what builds wrote. While a build is publishing, a path has an
// entry for each content that it may hold.
type manifest []entry

const manifestHeader = "# Files written by taryfy. A later build may replace or remove these, and no others.\n"

// checksum tells a build's own file from one that somebody has since edited.
// Whether a file needs writing is decided by its bytes, never by this.
func checksum(content []byte) string {
	return formatChecksum(crc32.ChecksumIEEE(content), int64(len(content)))
}

func formatChecksum(crc uint32, size int64) string { return fmt.Sprintf("%08x-%d", crc, size) }

// parseManifest skips every line that a build could not have written.
func parseManifest(text string) manifest {
	var entries manifest
	for line := range strings.Lines(text) {
		fields := strings.SplitN(strings.TrimRight(line, "\r\n"), " ", 3)
		if len(fields) == 3 && slices.Contains([]role{page, asset, retained}, role(fields[0])) && portable(fields[2]) {
			entries = append(entries, entry{role(fields[0]), fields[1], fields[2]})
		}
	}
	return entries.sorted()
}

// sorted orders the entries in place and drops repeated ones.
func (m manifest) sorted() manifest {
	slices.SortFunc(m, func(a, b entry) int {
		if order := cmp.Compare(a.path, b.path); order != 0 {
			return order
		}
		return cmp.Or(cmp.Compare(a.role, b.role), cmp.Compare(a.sum, b.sum))
	})
	return slices.Compact(m)
}

// at returns the entries for a path. The manifest must be sorted.
func (m manifest) at(path string) manifest {
	first, _ := slices.BinarySearchFunc(m, path, func(e entry, path string) int { return cmp.Compare(e.path, path) })
	end := first
	for end < len(m) && m[end].path == path {
		end++
	}
	return m[first:end]
}

// live returns the entries of the published site itself.
func (m manifest) live() manifest {
	return slices.DeleteFunc(slices.Clone(m), func(e entry) bool { return e.role == retained })
}

func (m manifest) bytes() []byte {
	text := []byte(manifestHeader)
	for _, e := range m {
		text = fmt.Appendf(text, "%s %s %s\n", e.role, e.sum, e.path)
	}
	return text
}
