package syntax

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"
	"pgregory.net/rapid"
)

func outline(node *yaml.Node) string {
	text := fmt.Sprintf("(%d %d %d:%d %t %t %q", node.Kind, node.Style, node.Line, node.Column, IsNull(node), IsMerge(node), node.Value)
	for _, child := range node.Content {
		text += outline(child)
	}
	return text + ")"
}

func agree(t interface{ Fatalf(string, ...any) }, text string) (simple bool) {
	got := parseSimple(text, new(Room))
	if got == nil {
		return false
	}
	if want, fault := parseAny(text); fault != nil || outline(got) != outline(want) {
		t.Fatalf("%q is not what the library makes of it (%v):\n%s", text, fault, outline(got))
	}
	return true
}

const usual = `# uwaga
format: 1
gminas:
- {name: Łuków, teryt: "0611011"}  # kod
-   Kolno #2
decision:

    url: https://example.org/a#b
water:
  - id: W1
   # TODO cena
    per_m3: [2,91, 2.97; 3 zł ,[a]]
    notes:
    - text: "a: b"
  - "W2"
ends: 2025-01-01`

func TestOrdinaryFilesAreSimple(t *testing.T) {
	published, err := os.ReadFile("../../../../../tariffs/sokoly-2024.yaml")
	if err != nil || !agree(t, usual) || !agree(t, string(published)) {
		t.Errorf("the library had to be asked (%v)", err)
	}
}

func TestSimpleParsingAgreesWithTheLibrary(t *testing.T) {
	pieces := strings.Split("|\n|\n  |\n    | |- |-|:|: |#| #|,|[|]|{|}|\"|'|\\|?|&a |*a|!|>|~|null|<<: |---|...|%|\t|ż|\u0085|\u2028|a: |1", "|")
	rapid.Check(t, func(t *rapid.T) {
		for range 30 {
			text := []rune(usual)
			for range rapid.IntRange(1, 3).Draw(t, "changes") {
				at := rapid.IntRange(0, len(text)).Draw(t, "at")
				text = []rune(string(text[:at]) + rapid.SampledFrom(pieces).Draw(t, "piece") + string(text[min(len(text), at+rapid.IntRange(0, 4).Draw(t, "cut")):]))
			}
			agree(t, string(text))
		}
	})
}

func FuzzSimple(f *testing.F) {
	f.Add(usual)
	f.Fuzz(func(t *testing.T, text string) { agree(t, text) })
}
