package decision

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/draft"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
)

// Outcome is what became of one decision of a batch.
type Outcome struct {
	Source  string
	Draft   string // its path
	Reading *reading.Reading
	Marks   diag.List
	Err     error
}

// DraftAll writes a new draft into a folder for each source, on all cores. A source
// is a file, or a folder with the pictures of one decision. A bad one stops no other.
func DraftAll(ctx context.Context, sources []string, folder, lang string, progress func(done, total int)) []Outcome {
	outcomes := make([]Outcome, len(sources))
	taken := map[string]bool{}
	var finished atomic.Int64
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, source := range sources {
		base := filepath.Base(source)
		stem := cmp.Or(format.Slug(strings.TrimSuffix(base, filepath.Ext(base))), "taryfa")
		name := stem
		for n := 2; taken[name]; n++ {
			name = stem + "-" + strconv.Itoa(n)
		}
		taken[name] = true
		outcomes[i] = Outcome{Source: source, Draft: filepath.Join(folder, name+".yaml")}
	}
	for i := range outcomes {
		group.Go(func() error {
			outcomes[i].Err = outcomes[i].draft(ctx, lang)
			progress(int(finished.Add(1)), len(sources))
			return nil
		})
	}
	_ = group.Wait() // each outcome has its own error
	return outcomes
}

func (o *Outcome) draft(ctx context.Context, lang string) (err error) {
	if err := cmp.Or(ctx.Err(), Vacant(o.Draft)); err != nil {
		return err
	}
	if _, o.Reading, err = Read(ctx, Pages(o.Source), document.Options{}); err != nil {
		return err
	}
	var text []byte
	text, o.Marks = draft.Write(o.Reading, draft.Options{File: o.Source, Lang: lang})
	return SaveNew(o.Draft, text)
}

// Pages returns the pictures in a folder, in the order of their numbers, or else the path itself.
func Pages(path string) (pages []string) {
	entries, _ := os.ReadDir(path) // whoever reads the path reports what is wrong with it
	for _, entry := range entries {
		if page := filepath.Join(path, entry.Name()); !strings.HasPrefix(entry.Name(), ".") && IsPicture(page) {
			pages = append(pages, page)
		}
	}
	if pages == nil {
		return []string{path}
	}
	collate.New(language.Polish, collate.Numeric).SortStrings(pages)
	return pages
}

// pictureEndings include those of formats that are refused, so that no page is skipped in silence.
var pictureEndings = []string{".jpg", ".jpeg", ".png", ".tif", ".tiff", ".heic", ".heif", ".webp"}

// IsPicture reports whether a file is a photograph or a scan, by its name or else its content.
func IsPicture(path string) bool {
	if slices.Contains(pictureEndings, strings.ToLower(filepath.Ext(path))) {
		return true
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	head := make([]byte, 16)
	count, _ := file.Read(head)
	return document.IsPicture(head[:count])
}

// Vacant fails if a path is taken, so that no time goes on a draft that cannot be saved.
func Vacant(path string) error {
	if _, err := os.Lstat(path); err == nil {
		return exists(path)
	}
	return nil
}

func exists(path string) error {
	return diag.Say("document.draft-exists", "path", path)
}

// SaveNew never replaces a file, and leaves none behind if it fails.
func SaveNew(path string, content []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if errors.Is(err, fs.ErrExist) {
		return exists(path)
	}
	if err == nil {
		_, err = file.Write(content)
		if err = errors.Join(err, file.Close()); err != nil {
			os.Remove(path)
		}
	}
	if err != nil {
		return diag.Say("document.cannot-write", "path", path, "cause", err)
	}
	return nil
}
