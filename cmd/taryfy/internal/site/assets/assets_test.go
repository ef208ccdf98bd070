package assets

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm"
)

func build(t *testing.T, static map[string]string) (*Set, error) {
	t.Helper()
	source := t.TempDir()
	if err := os.Mkdir(filepath.Join(source, "static"), 0o755); err != nil {
		t.Fatal(err)
	}
	for name, text := range static {
		if err := os.WriteFile(filepath.Join(source, "static", name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return Build(source, wasm.Build{})
}

func TestPolishLettersNeedNoCharsetFromTheHost(t *testing.T) {
	const inWindows1250, inLatin2 = "Zak\xb3ad \x9cl\xb9ski", "Zak\xb3ad \xb6l\xb1ski"
	copied := map[string][2]string{
		"a.txt": {"żółć\r\n", "\ufeffżółć\r\n"}, "b.TXT": {inWindows1250, "\ufeffZakład śląski"}, "marked.css": {"\ufeffż", "\ufeffż"},
		"own.js": {`a("ż")`, "\ufeff" + `a("ż")`}, "ascii.txt": {"abc", "abc"}, "robots.txt": {"# ż", "# ż"}, "a.json": {`"ż"`, `"ż"`},
		"a.html": {`<meta charset="iso-8859-2">` + inLatin2, "\ufeff" + `<meta charset="utf-8">Zakład śląski`}, "wide.txt": {"\xff\xfe|\x01", "\xff\xfe|\x01"},
	}
	static := map[string]string{"style.css": `a::after{content:"ż"}`, "page.ts": `alert("ż")`, "embed.ts": `alert(/ż/.test(location.hash))`}
	for name, c := range copied {
		static[name] = c[0]
	}
	set, err := build(t, static)
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, file := range set.Files {
		var content bytes.Buffer
		if err := file.Render(&content); err != nil {
			t.Fatal(err)
		}
		got[file.Path] = content.String()
	}
	for name, c := range copied {
		if got[name] != c[1] {
			t.Errorf("%s is %q, want %q", name, got[name], c[1])
		}
	}
	for path, want := range map[string]string{set.Paths["style.css"]: `\17c`, set.Paths["page.js"]: `\u017C`, EmbedScript: "\ufeff"} {
		if !strings.Contains(got[path], want) {
			t.Errorf("%s lacks %q: %s", path, want, got[path])
		}
	}
}

func TestContrivedSourcesAreRefused(t *testing.T) {
	doubling := map[string]string{"style.css": `@import "./0.css";`, "12.css": "a{color:red}"}
	for i := range 12 {
		doubling[fmt.Sprint(i, ".css")] = fmt.Sprintf(`@import "./%d.css"; @import "./%[1]d.css" print;`, i+1)
	}
	for want, static := range map[string]map[string]string{
		"page.ts:2:1: brackets are nested": {"page.ts": "\n" + strings.Repeat("(", 500_000)},
		"20000 operators":                  {"page.ts": strings.Repeat("if(a)", 100_000)},
		"style.css:1:1: rules are nested":  {"style.css": strings.Repeat("& a,& b{color:red;", 13)},
		"limit of 1000 imports":            doubling,
	} {
		if _, err := build(t, static); err == nil || !strings.Contains(diag.Describe(err, "en"), want) {
			t.Errorf("want %q, got %.300v", want, err)
		}
	}
}
