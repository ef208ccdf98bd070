// Package scaffold starts a new site: an example to copy, schemas that let an
// editor complete and check keys, and a workflow that publishes on GitHub Pages.
package scaffold

import (
	"embed"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/tariff"
)

//go:embed all:site example
var embedded embed.FS

const exampleTariff = "przyklad.yaml"

// Init makes in dir whichever of a new site's files it lacks, and returns the
// paths of those that it created and of those that it left as they were.
func Init(dir string) (created, kept []string, err error) {
	parts := []string{"site"}
	if !hasOwnTariffs(dir) { // fictional prices must not join real ones
		parts = append(parts, "example")
	}
	files, err := contents(parts)
	if err != nil {
		return nil, nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if existing := counterpart(path); existing != "" {
			kept = append(kept, existing)
		} else if err := create(path, files[name]); err != nil {
			return created, kept, diag.From(path, diag.Say("source.cannot-create-file", "cause", err))
		} else {
			created = append(created, path)
		}
	}
	return created, kept, nil
}

// contents dates the example from last year, so that it always has a past price,
// a current one and a coming one.
func contents(parts []string) (map[string][]byte, error) {
	years := strings.NewReplacer("LAST_YEAR", strconv.Itoa(time.Now().Year()-1), "THIS_YEAR", strconv.Itoa(time.Now().Year()))
	files := map[string][]byte{"schemas/tariff.schema.json": format.Tariff().Schema(), "schemas/site.schema.json": format.Site().Schema()}
	for _, part := range parts {
		err := fs.WalkDir(embedded, part, func(name string, item fs.DirEntry, err error) error {
			if err != nil || item.IsDir() {
				return err
			}
			content, err := embedded.ReadFile(name)
			files[strings.TrimPrefix(name, part+"/")] = []byte(years.Replace(string(content)))
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

// IsExample reports whether a tariff is the one that Init wrote, still under its
// made-up utility's name.
func IsExample(t *tariff.Tariff) bool {
	return t.ID+".yaml" == exampleTariff && strings.HasSuffix(t.Utility, "(przykład)")
}

// spelling evens out the differences that a build ignores.
func spelling(name string) string {
	name = strings.ToLower(name)
	if stem, short := strings.CutSuffix(name, ".yml"); short {
		return stem + ".yaml"
	}
	return name
}

// counterpart returns the file that already stands for path, or "".
func counterpart(path string) string {
	folder, name := filepath.Split(path)
	listing, _ := os.ReadDir(filepath.Clean(folder)) // a folder that is not there holds nothing
	for _, item := range listing {
		if spelling(item.Name()) == spelling(name) {
			return folder + item.Name()
		}
	}
	return ""
}

func hasOwnTariffs(dir string) bool {
	listing, _ := os.ReadDir(filepath.Join(dir, "tariffs")) // as above
	return slices.ContainsFunc(listing, func(item fs.DirEntry) bool {
		name := spelling(item.Name())
		return filepath.Ext(name) == ".yaml" && name != exampleTariff
	})
}

func create(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path)) // else the next run would keep half a file
	}
	return nil
}
