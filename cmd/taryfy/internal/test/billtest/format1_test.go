package billtest

import (
	"testing"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/source/read"
)

// format1Site is frozen: every later version must read it and price it the same.
const (
	format1Site     = "../../../testdata/format1"
	format1Settings = format1Site + "/content/site.yaml"
)

func TestFormat1Bills(t *testing.T) {
	tariffs := readSite(t, format1Site)
	tariffs.link("przykladowo-2022", "przykladowo-2025")
	tariffs.link("wymyslin-2021", "wymyslin-2024")
	tariffs.checkBills(t, format1Site+"/bills.json")
}

// sectionUnder names the section below a key, where it is not the key itself.
var sectionUnder = map[string]string{
	"gminas": "gmina", "water": "group", "sewage": "group", "blocks": "block", "seasons": "season", "notes": "note",
	"standing_parts": "standing_part", "subsidies": "subsidy", "fees": "fee", "bands": "band", "pollutants": "pollutant",
}

// usedKeys is a set of sections and their keys.
type usedKeys map[[2]string]bool

func (used usedKeys) collect(section string, value any) {
	if renamed, found := sectionUnder[section]; found {
		section = renamed
	}
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			used.collect(section, item)
		}
	case map[string]any:
		for key, child := range value {
			used[[2]string{section, key}] = true
			used.collect(key, child)
		}
	}
}

func TestFormat1SiteUsesEveryKey(t *testing.T) {
	if _, problems := read.Site(format1Settings); len(problems) > 0 {
		t.Error(problems)
	}
	sections := map[string]string{format1Settings: "site"}
	for _, file := range tariffFiles(t, format1Site) {
		sections[file] = "tariff"
	}
	used := usedKeys{}
	for file, section := range sections {
		var root any
		if err := yaml.Unmarshal(readFile(t, file), &root); err != nil {
			t.Fatal(err)
		}
		used.collect(section, root)
	}
	for section, keys := range read.Keys {
		for _, key := range keys {
			if !used[[2]string{section, key}] {
				t.Errorf("no %s uses the key %s", section, key)
			}
		}
	}
}
