package format

import (
	"bytes"
	"cmp"
	_ "embed" // the descriptions
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
)

var (
	//go:embed tariff.yaml
	tariffKeys []byte
	//go:embed site.yaml
	siteKeys []byte

	tariffFile = sync.OnceValue(func() *Section { return load(tariffKeys, "tariff") })
	siteFile   = sync.OnceValue(func() *Section { return load(siteKeys, "site") })
)

// Tariff describes a tariff's file.
func Tariff() *Section { return tariffFile() }

// Site describes content/site.yaml.
func Site() *Section { return siteFile() }

const (
	maxPrice = 1_000_000
	maxItems = 200
)

// currency may follow any price.
var currency = []string{"zł", "zl", "pln", "zł."}

type sectionText struct {
	OneOf [][]string `yaml:"one_of"`
	AnyOf [][]string `yaml:"any_of"`
	Short []string
	Keys  []keyText
}

type keyText struct {
	Key, Default, Refers, Of string
	Type                     Type
	Required, Translated     bool
	Max, Items               int
	Units                    []string
	Choices                  [][3]string // the word, then its label in English and in Polish
	Lone                     string      // the key of the section below that describes a lone value
	EN, PL                   string      // "Label | Help"
}

// load panics at a fault, as any test would have met it.
func load(description []byte, root string) *Section {
	var texts map[string]sectionText
	decoder := yaml.NewDecoder(bytes.NewReader(description))
	decoder.KnownFields(true)
	if err := decoder.Decode(&texts); err != nil {
		panic(err)
	}
	sections := map[string]*Section{}
	var section func(name string) *Section
	section = func(name string) *Section {
		if name == "" || sections[name] != nil {
			return sections[name]
		}
		text := texts[name]
		s := &Section{Name: name, OneOf: text.OneOf, AnyOf: text.AnyOf, Short: text.Short, index: map[string]int{}}
		for _, k := range text.Keys {
			key := k.describe(section(k.Of))
			if s.add(key); k.Translated {
				s.add(englishTwin(key))
			}
		}
		sections[name] = s
		return s
	}
	return section(root)
}

func (s *Section) add(key *Key) {
	s.index[key.Name] = len(s.Keys)
	s.Keys, s.names = append(s.Keys, key), append(s.names, key.Name)
}

func (k keyText) describe(below *Section) *Key {
	key := &Key{Name: k.Key, Type: k.Type, Required: k.Required, Default: k.Default, Max: k.Max, Units: k.Units, Refers: k.Refers, Section: below}
	key.Label.EN, key.Help.EN, _ = strings.Cut(k.EN, " | ")
	key.Label.PL, key.Help.PL, _ = strings.Cut(k.PL, " | ")
	for _, choice := range k.Choices {
		key.Choices = append(key.Choices, Option{choice[0], diag.Text{EN: choice[1], PL: choice[2]}})
		key.words = append(key.words, choice[0])
	}
	if k.Type == Price {
		key.Max, key.Units = maxPrice, append(key.Units, currency...)
	}
	if k.Type.IsList() {
		key.MaxItems = cmp.Or(k.Items, maxItems)
	}
	if k.Lone != "" {
		key.Lone = below.Key(k.Lone)
	}
	return key
}

func englishTwin(key *Key) *Key {
	return &Key{
		Name: key.Name + "_en", Type: key.Type, English: true,
		Label: diag.Say("source.english-label", "label", key.Label),
		Help:  diag.Say("source.english-help"),
	}
}
