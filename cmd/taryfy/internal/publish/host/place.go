package host

import (
	"os"
	"path/filepath"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
)

// checkPlace returns the real path of out, unless writing there would mix the
// site with its sources.
func checkPlace(out, source string) (string, error) {
	if out == "" {
		return "", diag.Say("publish.output-unnamed")
	}
	root, err := realPath(out)
	if err != nil || source == "" {
		return root, CannotWrite(out, err)
	}
	for _, part := range []string{".", "tariffs", "content", "templates", "static"} {
		folder := filepath.Join(source, part)
		resolved, err := realPath(folder)
		if err != nil {
			return "", CannotWrite(out, err)
		}
		if within(resolved, root) || part != "." && within(root, resolved) {
			return "", diag.Say("publish.output-overlaps-sources",
				"out", out, "folder", folder)
		}
	}
	return root, nil
}

// realPath makes a path absolute and resolves the links in the part that exists.
func realPath(path string) (string, error) {
	if path = filepath.Clean(path); strings.HasPrefix(path, "..") {
		// The working folder may have been entered through a link, and ".." is
		// the parent of its target.
		working, err := realPath(".")
		if err != nil {
			return "", err
		}
		path = filepath.Join(working, path)
	}
	absolute, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	resolved, err := filepath.EvalSymlinks(absolute)
	if parent := filepath.Dir(absolute); err != nil && parent != absolute {
		resolved, err = realPath(parent)
		return filepath.Join(resolved, filepath.Base(absolute)), err
	}
	return resolved, err
}

// within reports whether inner is outer or lies in it. Both are real paths,
// which may still spell one folder in two ways where case is ignored.
func within(inner, outer string) bool {
	outerInfo, outerErr := os.Stat(outer)
	for inner != outer {
		if info, err := os.Stat(inner); err == nil && outerErr == nil && os.SameFile(info, outerInfo) {
			return true
		}
		parent := filepath.Dir(inner)
		if parent == inner {
			return false
		}
		inner = parent
	}
	return true
}
