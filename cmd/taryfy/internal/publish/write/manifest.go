package write

import (
	"cmp"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"hash/crc32"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/publish/host"
)

// role is why a file is on the host.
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

const manifestFile = host.StateFolder + "/manifest"

const manifestHeader = "# Files written by taryfy. A later build may replace or remove these, and no others.\n"

// summer takes content and gives its checksum, which ends with its size.
type summer struct {
	crc  uint32
	size int64
}

func (s *summer) Write(content []byte) (int, error) {
	s.crc, s.size = crc32.Update(s.crc, crc32.IEEETable, content), s.size+int64(len(content))
	return len(content), nil
}

func (s *summer) sum() string {
	return hex.EncodeToString(binary.BigEndian.AppendUint32(nil, s.crc)) + "-" + strconv.FormatInt(s.size, 10)
}

func checksum(content []byte) string {
	return (&summer{crc32.ChecksumIEEE(content), int64(len(content))}).sum()
}

func sizeOf(sum string) int64 {
	_, digits, _ := strings.Cut(sum, "-")
	size, _ := strconv.ParseInt(digits, 10, 64) // a damaged entry matches no file's checksum
	return size
}

func readManifest(h host.Host) (manifest, error) {
	info, err := h.Stat(manifestFile)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, host.CannotRead(h.Show(manifestFile), err)
	case !info.Mode().IsRegular():
		return nil, host.InTheWay(h.Show(manifestFile))
	}
	text, err := host.Read(h, manifestFile, info.Size())
	return parseManifest(string(text)), host.CannotRead(h.Show(manifestFile), err)
}

// parseManifest skips every line that a build could not have written.
func parseManifest(text string) manifest {
	var entries manifest
	for line := range strings.Lines(text) {
		kind, rest, _ := strings.Cut(strings.TrimRight(line, "\r\n"), " ")
		sum, name, _ := strings.Cut(rest, " ")
		if e := (entry{role(kind), sum, name}); e.valid() {
			entries = append(entries, e)
		}
	}
	return entries.sorted()
}

func (e entry) valid() bool {
	return (e.role == page || e.role == asset || e.role == retained) && e.sum != "" && portable(e.path)
}

func (m manifest) withSum(sum string) (entry, bool) {
	if i := slices.IndexFunc(m, func(e entry) bool { return e.sum == sum }); i >= 0 {
		return m[i], true
	}
	return entry{}, false
}

func (m manifest) allowsSize(size int64) bool {
	return slices.ContainsFunc(m, func(e entry) bool { return sizeOf(e.sum) == size })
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
		text = append(text, string(e.role)+" "+e.sum+" "+e.path+"\n"...)
	}
	return text
}
