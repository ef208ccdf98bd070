package format_test

import (
	"bytes"
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/cmd/taryfy/internal/source/scaffold"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

const frozen, later = "../../../testdata/format1/", "testdata/later/"

// kind is a kind of file, with its reader and the samples that together use every key.
type kind struct {
	section  *format.Section
	read     func(textfile.File) diag.List
	everyKey []string
}

var kinds = []kind{
	{
		format.Tariff(), func(f textfile.File) diag.List { _, d := read.TariffFile(f); return d.Problems },
		glob(frozen+"tariffs/*-20*.yaml", later+"tariffs/*.yaml"),
	},
	{
		format.Site(), func(f textfile.File) diag.List { _, d := read.SiteFile(f); return d.Problems },
		glob(frozen+"content/site.yaml", later+"content/site.yaml"),
	},
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func glob(patterns ...string) (paths []string) {
	for _, pattern := range patterns {
		matches := must(filepath.Glob(pattern))
		if matches == nil {
			panic("nothing matches " + pattern)
		}
		paths = append(paths, matches...)
	}
	return paths
}

func decode(path string) (document any) {
	err := yaml.Unmarshal(must(os.ReadFile(path)), &document)
	return must(document, err)
}

func (k kind) refusal(document any) string {
	files := fstest.MapFS{"t.yaml": {Data: must(yaml.Marshal(document))}}
	return k.read(textfile.Root(files, "").Join("t.yaml")).In("en")
}

func (k kind) validator() func(document any) error {
	compiler := jsonschema.NewCompiler()
	err := compiler.AddResource("schema.json", must(jsonschema.UnmarshalJSON(bytes.NewReader(k.section.Schema()))))
	schema := must(must(compiler, err).Compile("schema.json"))
	return func(document any) error {
		return schema.Validate(must(jsonschema.UnmarshalJSON(bytes.NewReader(must(json.Marshal(document))))))
	}
}

// eachKey visits every key in a decoded document.
func eachKey(section *format.Section, node any, visit func(in map[string]any, key *format.Key)) {
	switch node := node.(type) {
	case []any:
		for _, item := range node {
			eachKey(section, item, visit)
		}
	case map[string]any:
		for name, value := range maps.Clone(node) {
			visit(node, section.Key(name))
			eachKey(section.Key(name).Section, value, visit)
		}
	}
}

func TestSoundFilesAreValid(t *testing.T) {
	site := t.TempDir()
	if _, _, err := scaffold.Init(site); err != nil {
		t.Fatal(err)
	}
	for i, others := range [][]string{
		glob(site+"/tariffs/*.yaml", "../../../../../tariffs/*.yaml", "../../test/billtest/testdata/field/tariffs/*.yaml"),
		glob(site + "/content/site.yaml"),
	} {
		validate := kinds[i].validator()
		for _, path := range append(others, kinds[i].everyKey...) {
			if err, problems := validate(decode(path)), kinds[i].read(textfile.OnDisk(path)); err != nil || problems != nil {
				t.Errorf("%s: %v %v", path, err, problems)
			}
		}
	}
}

// A key that is described but not read would take any value in silence.
func TestEveryKeyIsRead(t *testing.T) {
	for _, k := range kinds {
		refused := map[*format.Key]bool{}
		for _, path := range k.everyKey {
			document := decode(path)
			eachKey(k.section, document, func(in map[string]any, key *format.Key) {
				value := in[key.Name]
				in[key.Name] = [][]string{{"a"}}
				refused[key] = refused[key] || k.refusal(document) != ""
				in[key.Name] = value
			})
		}
		for _, section := range k.section.All() {
			for _, key := range section.Keys {
				if !refused[key] {
					t.Errorf("%s.%s is not read, or no sample has it", section.Name, key.Name)
				}
			}
		}
	}
}

// TestSchemasAgreeWithTheReader removes and then garbles each key in turn.
func TestSchemasAgreeWithTheReader(t *testing.T) {
	// Only another key's value or place makes these required.
	neededByAnother := []string{"up_to", "per_month", "per_bill", "garden_per_m3", "bands", "pollutants", "combine"}
	for _, k := range kinds {
		validate := k.validator()
		for _, path := range k.everyKey {
			document := decode(path)
			compare := func(key, change string) {
				refusal, valid := k.refusal(document), validate(document) == nil
				missing := strings.Contains(refusal, ": "+key+" is missing") && !slices.Contains(neededByAnother, key)
				if refusal == "" && !valid || valid && (missing || strings.Contains(refusal, "use one of: ")) {
					t.Errorf("%s with %s %s: valid is %t, but the reader says %q", path, key, change, valid, refusal)
				}
			}
			eachKey(k.section, document, func(in map[string]any, key *format.Key) {
				value := in[key.Name]
				delete(in, key.Name)
				compare(key.Name, "removed")
				if key.Section == nil {
					in[key.Name] = "zupełnie co innego"
					compare(key.Name, "garbled")
				}
				in[key.Name] = value
			})
		}
	}
}
