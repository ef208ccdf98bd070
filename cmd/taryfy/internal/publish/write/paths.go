package write

import (
	"io/fs"
	"path"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/publish/host"
	"taryfy/cmd/taryfy/internal/site"
)

// CheckPaths refuses a site that could not be stored on every system.
func CheckPaths(files []site.File) error {
	taken := make(claims, 2*len(files))
	for _, file := range files {
		if !portable(file.Path) {
			return diag.Say("publish.unsafe-file-name",
				"path", file.Path)
		}
		if err := taken.add(file.Path); err != nil {
			return err
		}
	}
	return nil
}

// claims holds the site's files and folders by their folded paths.
type claims map[string]claim

type claim struct {
	path   string
	folder bool
}

func (c claims) add(file string) error {
	for next := (claim{path: file}); next.path != "."; next = (claim{path.Dir(next.path), true}) {
		key := fold(next.path)
		earlier, found := c[key]
		switch {
		case !found:
			c[key] = next
		case earlier == next && next.folder:
			return nil
		case earlier.path == next.path:
			return diag.Say("publish.path-taken-twice", "path", next.path)
		default:
			return diag.Say("publish.names-collide",
				"path", earlier.path, "other", next.path)
		}
	}
	return nil
}

// fold gives one spelling to paths that Windows or macOS takes for the same.
func fold(path string) string { return strings.ToLower(norm.NFC.String(path)) }

// portable reports whether a path stays in its folder, keeps out of the
// bookkeeping of git and of this package, and is valid on every system.
func portable(path string) bool {
	if !fs.ValidPath(path) {
		return false
	}
	const longestName = 255
	for name := range strings.SplitSeq(path, "/") {
		if len(name) > longestName || strings.ContainsFunc(name, forbidden) ||
			strings.TrimRight(name, ". ") != name || reserved(strings.ToLower(name)) {
			return false
		}
	}
	return true
}

func forbidden(r rune) bool { return unicode.IsControl(r) || strings.ContainsRune(`<>:"\|?*`, r) }

func reserved(name string) bool {
	// Windows takes these for devices, whatever the extension.
	stem, _, _ := strings.Cut(name, ".")
	stem = strings.TrimRight(stem, " ")
	switch stem {
	case "con", "prn", "aux", "nul", "conin$", "conout$":
		return true
	}
	if strings.HasPrefix(stem, "com") || strings.HasPrefix(stem, "lpt") {
		port := []rune(stem[3:])
		return len(port) == 1 && strings.ContainsRune("0123456789¹²³", port[0])
	}
	return name == ".git" || name == host.StateFolder
}
