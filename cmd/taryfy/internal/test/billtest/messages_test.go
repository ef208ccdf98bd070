package billtest

import (
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"taryfy/wasm/advice"
	"taryfy/wasm/compare"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

var gap = regexp.MustCompile(`\{([^:}]*):?([^}]*)\}`)

func gapNames(message string) (names []string) {
	for _, match := range gap.FindAllStringSubmatch(message, -1) {
		names = append(names, match[1])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func TestCataloguesHaveTheSameKeysAndGaps(t *testing.T) {
	polish, english := catalogues()["pl"].Messages, catalogues()["en"].Messages
	either := maps.Clone(polish)
	maps.Copy(either, english)
	for key := range either {
		if polish[key] == "" || english[key] == "" || !slices.Equal(gapNames(polish[key]), gapNames(english[key])) {
			t.Errorf("%s is %q and %q", key, polish[key], english[key])
		}
	}
}

// A mistyped form would be taken for a noun, and printed.
func TestEveryGapHasAKnownFormOrAllItsPlurals(t *testing.T) {
	forms := []string{"", "money", "number", "percent", "date", "short", "word"}
	for lang, plurals := range map[string][]int{"pl": {3, 4}, "en": {2}} {
		for key, message := range catalogues()[lang].Messages {
			for _, match := range gap.FindAllStringSubmatch(message, -1) {
				if !slices.Contains(forms, match[2]) && !slices.Contains(plurals, strings.Count(match[2], "|")+1) {
					t.Errorf("%s: %s has the gap %s", lang, key, match[0])
				}
			}
		}
	}
}

// noteInSource matches the ways of making a note: its code, then the rest of the call.
var noteInSource = regexp.MustCompile(`(?:\bnote\(|(?:refusal|misuse|Refuse)\([^,]+, |Code: )"([a-z_]+[a-z])"(.*\n.*)`)

func TestEveryNoteHasAMessageWhoseGapsItFills(t *testing.T) {
	files, _ := filepath.Glob(repository + "/wasm/*/*.go")
	messages, found := catalogues()["en"].Messages, 0
	for _, file := range files {
		if strings.HasSuffix(file, "_test.go") {
			continue
		}
		for _, match := range noteInSource.FindAllStringSubmatch(string(readFile(t, file)), -1) {
			found++
			message := messages["note."+match[1]]
			unfilled := func(name string) bool { return name != "text" && !strings.Contains(match[2], `"`+name+`", `) }
			if message == "" || slices.ContainsFunc(gapNames(message), unfilled) {
				t.Errorf("%s: %s does not fit the message %q", file, match[0], message)
			}
		}
	}
	if found < 50 {
		t.Errorf("only %d notes were found", found)
	}
}

func TestKeysThatAreMadeOfValuesExist(t *testing.T) {
	statuses := []string{engine.NoteArchived, engine.NoteTemporary, string(tariff.Draft), engine.NoteLapsed, engine.NoteStartAssumed, engine.NoteRemark}
	flags := append([]string{"choice", compare.NoMatch, "seasonal", "persons_assumed", "change_from_lapsed"}, statuses...)
	for pattern, values := range map[string][]string{
		"note.*":            append([]string{"norm", "norm_not_own", "own_norm", "norm_assumed", "typical_use"}, statuses...),
		"note.faulty_*":     engine.FaultyMethods,
		"estimator.hint_*":  engine.FaultyMethods,
		"flag.*":            flags,
		"flag.*.means":      flags,
		"word.*":            compare.Customers[:],
		"ask.*":             advice.Topics[:],
		"answer.customer.*": tariff.Customers,
		"answer.metering.*": tariff.Meterings,
		"answer.invoice.*":  tariff.Invoices,
		"verdict.*":         {advice.Agrees, advice.VATPerLine, advice.VATPerService, advice.VATFromGross, advice.OtherPeriod, advice.OtherGroups},
	} {
		for _, value := range values {
			if key := strings.Replace(pattern, "*", value, 1); catalogues()["en"].Messages[key] == "" {
				t.Errorf("there is no %s", key)
			}
		}
	}
}
