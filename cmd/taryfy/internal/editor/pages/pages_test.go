package pages

import (
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"testing"

	templates "taryfy/templates/editor"
)

func TestBothLanguagesHaveEveryMessage(t *testing.T) {
	set, err := New("/")
	if err != nil {
		t.Fatal(err)
	}
	keys := slices.Concat(slices.Collect(maps.Keys(set.polish.Messages)), slices.Collect(maps.Keys(set.english.Messages)))
	names, _ := fs.Glob(templates.Files, "*.html")
	for _, name := range names {
		text, _ := fs.ReadFile(templates.Files, name)
		for _, use := range regexp.MustCompile(`\bt "([^"]+)"`).FindAllSubmatch(text, -1) {
			keys = append(keys, string(use[1]))
		}
	}
	gaps := func(message string) []string {
		return slices.Sorted(slices.Values(regexp.MustCompile(`\{\w+`).FindAllString(message, -1)))
	}
	for _, key := range keys {
		if polish, english := set.polish.Messages[key], set.english.Messages[key]; polish == "" || english == "" || !slices.Equal(gaps(polish), gaps(english)) {
			t.Errorf("%s is %q and %q", key, polish, english)
		}
	}
}
