package edit

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"taryfy/cmd/taryfy/internal/source/format"
)

var awkward = []string{"4,10", "1", "W1", "a: b", "x #y", "[", "- a", "tak", "null", "„Zdrój”", "a, b", "2025-01-01", `"\`, "*a", "0123", "?", ""}

// drawPath picks a place that the file has, or could have next.
func drawPath(t *rapid.T, f *File) string {
	path, section := "", format.Tariff()
	for section != nil {
		key := rapid.SampledFrom(section.Keys).Draw(t, "key")
		if present, _ := f.Get(path).(map[string]any); len(present) > 0 && rapid.IntRange(0, 3).Draw(t, "present") > 0 {
			key = section.Key(rapid.SampledFrom(inOrder(present, &format.Key{Section: section})).Draw(t, "name"))
		}
		path, section = format.Path(path, key.Name), key.Section
		if key.Type == format.List || (key.Type.IsList() || key.Type.PerPeriod()) && rapid.Bool().Draw(t, "item") {
			path = format.Path(path, rapid.IntRange(0, f.Len(path)).Draw(t, "index"))
		}
	}
	return path
}

// Every change is verified by reading the file again, so it is enough that none is refused.
func TestNoChangeIsRefused(t *testing.T) {
	paths, _ := filepath.Glob("../../../testdata/format1/tariffs/*.yaml")
	texts := []string{sample, "", "water:\n- &a\n  id: W1\n  per_m3: &p [1,5; 2; 3]\n- <<: *a\n  id: W2\n  per_bill: *p\nsewage: [\n  {id: S1, # a\n   per_m3: 4,},\n]"}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, string(data))
	}
	rapid.Check(t, func(rt *rapid.T) {
		f := open(t, rapid.SampledFrom(texts).Draw(rt, "file"))
		for range 6 {
			path, before := drawPath(rt, f), f.Bytes()
			var err error
			if steps := split(path); rapid.IntRange(0, 2).Draw(rt, "remove") == 0 {
				path = strings.Join(steps[:rapid.IntRange(1, len(steps)).Draw(rt, "depth")], ".")
				err = f.Remove(path)
			} else {
				err = f.Set(path, rapid.SampledFrom(awkward).Draw(rt, "value"))
			}
			if err != nil {
				rt.Fatalf("%s: %v\n%s", path, err, before)
			}
		}
	})
}
