package format_test

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

var update = flag.Bool("update", false, "rewrite the tables of docs/format.md")

func sections() []*format.Section { return slices.Concat(format.Tariff().All(), format.Site().All()) }

func code(words []string) string { return "`" + strings.Join(words, "`, `") + "`" }

func valueOf(key *format.Key) string {
	value := map[format.Type]string{
		format.Prose: "text", format.Choice: code(key.Words()), format.Choices: "any of " + code(key.Words()), format.Flag: "`true`, `false`",
		format.YearDay: "day of the year", format.Count: fmt.Sprintf("1 to %d", key.Max), format.Amount: fmt.Sprintf("number up to %d", key.Max),
		format.Address: "http or https address", format.Email: "e-mail address", format.Counts: fmt.Sprintf("list of up to %d numbers, 1 to %d", key.MaxItems, key.Max),
		format.Amounts: "list of numbers", format.Names: fmt.Sprintf("list of up to %d", key.MaxItems), format.List: fmt.Sprintf("list of up to %d", key.MaxItems),
		format.Mapping: "keys",
	}[key.Type]
	switch {
	case key.Name == "acknowledges":
		return "a [warning's code](check.md#warnings-that-a-note-can-acknowledge)"
	case value == "":
		value = string(key.Type)
	case key.Section != nil:
		value = fmt.Sprintf("[%s](#%s)", value, key.Section.Name)
	}
	if key.Lone != nil {
		value = "number, or " + value
	}
	if key.Default != "" {
		value += "; default `" + key.Default + "`"
	}
	if key.Required {
		value += "; **required**"
	}
	return value
}

func table(section *format.Section) string {
	text := "| key | value | meaning |\n|---|---|---|\n"
	for _, key := range section.Keys {
		names := []string{key.Name}
		if section.Key(key.Name+"_en") != nil {
			names = append(names, key.Name+"_en")
		}
		if !key.English {
			text += fmt.Sprintf("| %s | %s | %s |\n", code(names), valueOf(key), key.Help.EN)
		}
	}
	for _, names := range section.OneOf {
		text += "\nExactly one of " + code(names) + " is required.\n"
	}
	for _, names := range section.AnyOf {
		text += "\nAt least one of " + code(names) + " is required.\n"
	}
	return text
}

func TestTheReferenceFollowsTheDescription(t *testing.T) {
	const path = "../../../../../docs/format.md"
	page := string(must(os.ReadFile(path)))
	want := page
	for _, section := range sections() {
		place := regexp.MustCompile(`(?s)### ` + section.Name + "\n\n<!-- generated -->\n.*?<!-- end -->")
		if !place.MatchString(want) {
			t.Errorf("docs/format.md has no place for the table of %s", section.Name)
		}
		want = place.ReplaceAllLiteralString(want, "### "+section.Name+"\n\n<!-- generated -->\n"+table(section)+"<!-- end -->")
	}
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if page != want {
		t.Error("docs/format.md is out of date; run this test with -update")
	}
}

func TestEveryKeyIsDescribedInBothLanguages(t *testing.T) {
	for _, section := range sections() {
		for _, key := range section.Keys {
			texts := []string{key.Label.EN, key.Label.PL, key.Help.EN, key.Help.PL}
			if slices.Contains(texts, "") || key.Help.EN == key.Help.PL || !strings.HasSuffix(key.Help.EN, ".") || !strings.HasSuffix(key.Help.PL, ".") {
				t.Errorf("%s.%s has %q", section.Name, key.Name, texts)
			}
			if key.Type.IsNumeric() != (key.Max > 0) || (key.Type == format.Choice || key.Type == format.Choices) != (key.Choices != nil) ||
				(key.Type == format.Mapping || key.Type == format.List) != (key.Section != nil) || (key.Type == format.Names) != (key.Refers != "") {
				t.Errorf("%s.%s does not suit its type: %+v", section.Name, key.Name, key)
			}
		}
	}
}

func TestTheDescriptionAgreesWithTheEngine(t *testing.T) {
	at := format.Tariff().At
	for path, want := range map[string][]string{"water.0.customers": tariff.Customers, "sewage.metering": tariff.Meterings, "water.invoice": tariff.Invoices} {
		if got := at(path).Words(); !slices.Equal(got, want) {
			t.Errorf("%s allows %q, want %q", path, got, want)
		}
	}
	for path, want := range map[string]int{"periods": engine.MaxMonths, "water.billing_months": engine.MaxMonths, "water.0.blocks.1.up_to": engine.MaxM3} {
		if got := at(path).Max; got != want {
			t.Errorf("%s goes up to %d, want %d", path, got, want)
		}
	}
}
