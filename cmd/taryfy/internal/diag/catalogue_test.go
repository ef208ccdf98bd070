package diag

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"taryfy/templates"
)

func TestArgumentsFollowTheLanguage(t *testing.T) {
	got := Say("common.labelled", "label", "{a}", "text", errors.Join(fs.ErrNotExist))
	if want := (Text{"{a}: no such file or folder", "{a}: nie ma takiego pliku ani folderu"}); got != want {
		t.Errorf("got %+v", got)
	}
}

// said returns each key that the program says, with the names of its arguments at each place.
func said(t *testing.T) map[string][][]string {
	t.Helper()
	keys, program := map[string][][]string{}, os.DirFS("../..")
	quoted := func(e ast.Expr) string { return strings.Trim(types.ExprString(e), `"`) }
	err := fs.WalkDir(program, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") || strings.Contains(name, "testdata") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), "../../"+name, nil, 0)
		if err != nil {
			return err
		}
		sayers := map[string][]string{"diag": {"Say"}, "cli": {"misuse", "say"}}[file.Name.Name]
		for node := range ast.Preorder(file) {
			call, isCall := node.(*ast.CallExpr)
			if !isCall || call.Ellipsis.IsValid() {
				continue
			}
			if function := types.ExprString(call.Fun); function == "diag.Say" || slices.Contains(sayers, function[strings.LastIndexByte(function, '.')+1:]) {
				var names []string
				for pair := range slices.Chunk(call.Args[1:], 2) {
					names = append(names, quoted(pair[0]))
				}
				keys[quoted(call.Args[0])] = append(keys[quoted(call.Args[0])], slices.Sorted(slices.Values(names)))
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return keys
}

func TestTheProgramAndItsCataloguesAgree(t *testing.T) {
	gap, keys := regexp.MustCompile(`\{([^:}]+)`), said(t)
	for _, lang := range []string{"en", "pl"} {
		all := map[string]string{}
		files, _ := fs.Glob(templates.Files, "messages/"+lang+"/program/*.yaml")
		for _, name := range files {
			var messages map[string]string
			text, _ := templates.Files.ReadFile(name)
			if err := yaml.Unmarshal(text, &messages); err != nil || !maps.Equal(messages, catalogue(lang, strings.TrimSuffix(path.Base(name), ".yaml")).Messages) {
				t.Errorf("%s reads differently as YAML: %v", name, err)
			}
			maps.Copy(all, messages)
		}
		for key, places := range keys {
			var gaps []string
			for _, m := range gap.FindAllStringSubmatch(strings.ReplaceAll(all[key], "{{", ""), -1) {
				gaps = append(gaps, m[1])
			}
			slices.Sort(gaps)
			gaps = slices.Compact(gaps)
			if _, found := all[key]; !found || slices.ContainsFunc(places, func(names []string) bool { return !slices.Equal(names, gaps) }) {
				t.Errorf("%s in %s has the gaps %q, and is said with %q", key, lang, gaps, places)
			}
			delete(all, key)
		}
		for key := range all {
			t.Errorf("%s is never said", key)
		}
	}
}
