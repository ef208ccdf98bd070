package render

import (
	"io"
	"testing"

	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/civil"
)

// The national build's speed rests on this.
func TestBuiltInTemplatesNeedNoInterpreter(t *testing.T) {
	for _, source := range []string{"../../../../..", "../../test/billtest/testdata/field"} {
		today := civil.Of(2025, 1, 15)
		model, problems := new(catalog.Loader).Load(source, catalog.Options{Today: today})
		if model == nil {
			t.Fatal(problems)
		}
		s, err := newBuild(model, Options{Today: today, BaseURL: "https://example.org/"})
		if err != nil {
			t.Fatal(err)
		}
		l, err := s.newLanguage(polish)
		if err != nil {
			t.Fatal(err)
		}
		l.addPages()
		for _, file := range s.files {
			before := l.templates.Interpreted()
			if err := file.Render(io.Discard); err != nil || l.templates.Interpreted() > before {
				t.Errorf("%s is interpreted: %v", file.Path, err)
			}
		}
	}
}
