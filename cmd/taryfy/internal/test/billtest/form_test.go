package billtest

import (
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm/civil"
	"taryfy/wasm/screen"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
	"taryfy/wasm/wire"
	"taryfy/wasm/words"
)

var today = civil.Of(2025, 3, 1)

var catalogues = sync.OnceValue(func() map[string]*words.Catalogue {
	all := map[string]*words.Catalogue{}
	for _, lang := range []string{"pl", "en"} {
		catalogue, err := theme.Messages(repository, lang)
		if err != nil {
			panic(err)
		}
		all[lang] = catalogue
	}
	return all
})

var shippedMessages = sync.OnceValue(func() map[string]string {
	return map[string]string{"pl": theme.ForBrowser(catalogues()["pl"]), "en": theme.ForBrowser(catalogues()["en"])}
})

// loadSite reads a source folder as a build does, with its slugs and successors.
func loadSite(t testing.TB, source string) *catalog.Site {
	t.Helper()
	loaded, problems := new(catalog.Loader).Load(source, catalog.Options{Today: today})
	if loaded == nil {
		t.Fatal(problems)
	}
	return loaded
}

func linkedTariffs(t testing.TB, source string) site {
	t.Helper()
	tariffs := site{}
	for _, each := range loadSite(t, source).Tariffs {
		tariffs[each.ID] = each.Tariff
	}
	return tariffs
}

// form stands in for the TypeScript: it keeps a screen's fields between events.
// Every reply is checked to be sound markup with no word missing.
type form struct {
	screen.Reply
	t      rapid.TB
	screen screen.Screen
	today  civil.Date
}

func openForm(t rapid.TB, name, lang, data string) *form {
	t.Helper()
	opened, err := screen.Open(name, screen.Page{Lang: lang, Messages: shippedMessages()[lang], Home: "../", Site: "Taryfy", Data: data})
	if err != nil {
		t.Fatal(err)
	}
	return &form{t: t, screen: opened, today: today}
}

func estimator(t rapid.TB, tr *tariff.Tariff, address string) *form {
	t.Helper()
	return openForm(t, "estimator", "en", wire.Tariff(tr)).load(tarifftest.Typed(address))
}

func (f *form) load(fields map[string]string) *form {
	f.t.Helper()
	return f.send(fields, "")
}

// edit changes the fields one by one, written as in an address.
func (f *form) edit(edits string) *form {
	f.t.Helper()
	for pair := range strings.SplitSeq(edits, "&") {
		field, value, _ := strings.Cut(pair, "=")
		fields := maps.Clone(f.Values)
		fields[field] = value
		f.send(fields, field)
	}
	return f
}

func (f *form) send(fields map[string]string, changed string) *form {
	f.t.Helper()
	event := screen.Event{Fields: fields, Changed: changed, Today: f.today}
	for f.Reply = f.screen(event); f.Pending; {
		f.Reply = f.screen(event)
	}
	for id := range f.Parts {
		if text := f.text(id); strings.Contains(text, words.Missing) {
			f.t.Fatalf("%v: a word is missing in %s", fields, text)
		}
	}
	return f
}

// tokens parses a part, and fails unless it is well formed.
func (f *form) tokens(id string) (tokens []xml.Token) {
	f.t.Helper()
	decoder := xml.NewDecoder(strings.NewReader("<part>" + f.Parts[id] + "</part>"))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return tokens
		} else if err != nil {
			f.t.Fatalf("%v in %s", err, f.Parts[id])
		}
		tokens = append(tokens, xml.CopyToken(token))
	}
}

// text returns a part's words, set apart by plain spaces.
func (f *form) text(id string) string {
	f.t.Helper()
	var all []string
	for _, token := range f.tokens(id) {
		if text, ok := token.(xml.CharData); ok {
			all = append(all, strings.Fields(string(text))...)
		}
	}
	return strings.Join(all, " ")
}

// attributes returns one attribute of each of a part's elements that has it.
func (f *form) attributes(id, tag, name string) (values []string) {
	f.t.Helper()
	for _, token := range f.tokens(id) {
		if element, ok := token.(xml.StartElement); ok && element.Name.Local == tag {
			if at := slices.IndexFunc(element.Attr, func(a xml.Attr) bool { return a.Name.Local == name }); at >= 0 {
				values = append(values, element.Attr[at].Value)
			}
		}
	}
	return values
}

// total returns the amount to pay with a point, or "".
func (f *form) total() string {
	return strings.NewReplacer(" ", "", "zł", "", ",", ".").Replace(f.Parts["total"])
}

func (f *form) costs(want string) *form {
	f.t.Helper()
	if got := f.total(); got != want || len(f.Errors) > 0 {
		f.t.Errorf("%v: the total is %q, want %s; errors: %v", f.Values, got, want, f.Errors)
	}
	return f
}

func (f *form) says(id string, sentences ...string) *form {
	f.t.Helper()
	for _, sentence := range sentences {
		if text := f.text(id); !strings.Contains(text, sentence) {
			f.t.Errorf("%v: no %q in %s: %s", f.Values, sentence, id, text)
		}
	}
	return f
}

func (f *form) omits(id, sentence string) *form {
	f.t.Helper()
	if text := f.text(id); strings.Contains(text, sentence) {
		f.t.Errorf("%v: %q is in %s: %s", f.Values, sentence, id, text)
	}
	return f
}

// refuses checks that the field alone has an error, and that the parts are empty.
func (f *form) refuses(field string, emptyParts ...string) *form {
	f.t.Helper()
	if len(f.Errors) != 1 || f.Errors[field] == "" {
		f.t.Errorf("%v: the errors are %v, want one at %s", f.Values, f.Errors, field)
	}
	for _, id := range emptyParts {
		if part, sent := f.Parts[id]; !sent || part != "" {
			f.t.Errorf("%v: %s was not emptied", f.Values, id)
		}
	}
	return f
}

func (f *form) holds(address string) *form {
	f.t.Helper()
	for field, want := range tarifftest.Typed(address) {
		if got := f.Values[field]; got != want {
			f.t.Errorf("%v: %s is %q, want %q", f.Values, field, got, want)
		}
	}
	return f
}

func same[T comparable](t rapid.TB, got []T, want ...T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
