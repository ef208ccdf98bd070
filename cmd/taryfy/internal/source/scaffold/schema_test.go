package scaffold

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
)

const everyKey = "../../../testdata/format1/"

// kind is a kind of file, with its schema and its reader.
type kind struct {
	schema   string
	read     func(path string) diag.List
	everyKey string
	others   []string
}

var kinds = []kind{
	{
		"site/schemas/tariff.schema.json", func(path string) diag.List { _, d := read.Tariff(path); return d.Problems },
		everyKey + "tariffs/*-20*.yaml", []string{"../../../../../tariffs/*.yaml", "../../test/billtest/testdata/field/tariffs/*.yaml"},
	},
	{"site/schemas/site.schema.json", func(path string) diag.List { _, problems := read.Site(path); return problems }, everyKey + "content/site.yaml", nil},
}

func succeed(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	succeed(err)
	return value
}

func decode(path string) (document any) {
	succeed(yaml.Unmarshal(must(os.ReadFile(path)), &document))
	return document
}

func validate(schema *jsonschema.Schema, document any) error {
	return schema.Validate(must(jsonschema.UnmarshalJSON(bytes.NewReader(must(json.Marshal(document))))))
}

// eachMapping visits every mapping in a decoded document.
func eachMapping(node any, visit func(map[string]any)) {
	switch node := node.(type) {
	case []any:
		for _, item := range node {
			eachMapping(item, visit)
		}
	case map[string]any:
		visit(node)
		for _, value := range node {
			eachMapping(value, visit)
		}
	}
}

func TestSchemasHaveTheReadersKeys(t *testing.T) {
	sections := map[string][]string{}
	for _, k := range kinds {
		var schema struct {
			Definitions map[string]struct{ Properties map[string]any }
		}
		succeed(json.Unmarshal(must(os.ReadFile(k.schema)), &schema))
		for name, definition := range schema.Definitions {
			if definition.Properties != nil {
				sections[name] = slices.Sorted(maps.Keys(definition.Properties))
			}
		}
	}
	if !maps.EqualFunc(sections, read.Keys, func(got, want []string) bool { return slices.Equal(got, slices.Sorted(slices.Values(want))) }) {
		t.Errorf("got  %v\nwant %v", sections, read.Keys)
	}
}

func TestSoundFilesAreValid(t *testing.T) {
	site := t.TempDir()
	if _, _, err := Init(site); err != nil {
		t.Fatal(err)
	}
	for i, example := range []string{"tariffs/*.yaml", "content/site.yaml"} {
		schema := must(jsonschema.NewCompiler().Compile(kinds[i].schema))
		for _, pattern := range append([]string{filepath.Join(site, example), kinds[i].everyKey}, kinds[i].others...) {
			paths := must(filepath.Glob(pattern))
			if len(paths) == 0 {
				t.Errorf("nothing matches %s", pattern)
			}
			for _, path := range paths {
				if err := validate(schema, decode(path)); err != nil {
					t.Errorf("%s: %v", path, err)
				}
			}
		}
	}
}

// TestSchemasAgreeWithTheReader removes and then garbles each key in turn.
func TestSchemasAgreeWithTheReader(t *testing.T) {
	scratch := filepath.Join(t.TempDir(), "t.yaml")
	for _, k := range kinds {
		schema := must(jsonschema.NewCompiler().Compile(k.schema))
		readerWords := map[string]bool{}
		for _, path := range must(filepath.Glob(k.everyKey)) {
			document := decode(path)
			compare := func(key, change string) {
				succeed(os.WriteFile(scratch, must(yaml.Marshal(document)), 0o644))
				refusal, valid := k.read(scratch).In("en"), validate(schema, document) == nil
				_, listed, isWord := strings.Cut(refusal, "use one of: ")
				if refusal == "" && !valid || valid && (isWord || strings.Contains(refusal, ": "+key+" is missing") && !neededByAnother(key)) {
					t.Errorf("%s with %s %s: valid is %t, but the reader says %q", path, key, change, valid, refusal)
				}
				listed, _, _ = strings.Cut(listed, "\n")
				for word := range strings.SplitSeq(listed, ", ") {
					readerWords[word] = true
				}
			}
			eachMapping(document, func(mapping map[string]any) {
				for key, value := range maps.Clone(mapping) {
					delete(mapping, key)
					compare(key, "removed")
					if _, isText := value.(string); isText || key == "garden" || key == "format" || key == "customers" || key == "languages" {
						mapping[key] = "zupełnie co innego"
						compare(key, "garbled")
					}
					mapping[key] = value
				}
			})
		}
		delete(readerWords, "")
		if got := schemaWords(k.schema); !maps.Equal(got, readerWords) {
			t.Errorf("%s allows %v,\nthe reader %v", k.schema, got, readerWords)
		}
	}
}

// neededByAnother names the keys that only another key's value or place makes required.
func neededByAnother(key string) bool {
	return slices.Contains([]string{"up_to", "per_month", "per_bill", "garden_per_m3"}, key)
}

func schemaWords(path string) map[string]bool {
	words := map[string]bool{}
	eachMapping(decode(path), func(mapping map[string]any) {
		listed, _ := mapping["enum"].([]any)
		for _, word := range listed {
			words[fmt.Sprint(word)] = true
		}
	})
	return words
}
