package decision

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/draft"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
)

// sample is a document and the figures that it states, in the form of summary.
type sample struct{ name, text, want string }

func samples(t testing.TB, file string) []sample {
	t.Helper()
	archive, err := txtar.ParseFile(filepath.Join("testdata", file))
	if err != nil {
		t.Fatal(err)
	}
	var all []sample
	for pair := range slices.Chunk(archive.Files, 2) {
		all = append(all, sample{pair[0].Name, string(pair[0].Data), strings.TrimSpace(string(pair[1].Data))})
	}
	return all
}

func save(t testing.TB, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

type fields map[string]yaml.Node

func (f fields) show(keys ...string) (shown []string) {
	for _, key := range keys {
		node, found := f[key]
		values := []string{node.Value}
		for _, item := range node.Content {
			values = append(values, item.Value)
			for _, inner := range item.Content {
				values = append(values, inner.Value)
			}
		}
		if found {
			shown = append(shown, key+"="+strings.Join(slices.DeleteFunc(values, func(value string) bool { return value == "" }), ","))
		}
	}
	return shown
}

func decode[T any](t testing.TB, node yaml.Node) (value T) {
	t.Helper()
	if err := node.Decode(&value); err != nil {
		t.Fatal(err)
	}
	return value
}

func draftOf(path, lang string) ([]byte, diag.List, error) {
	_, r, err := Read(context.Background(), []string{path}, document.Options{})
	if err != nil {
		return nil, nil, err
	}
	text, todo := draft.Write(r, draft.Options{File: path, Lang: lang})
	return text, todo, nil
}

// drafted imports a file, and checks what holds for every draft.
func drafted(t testing.TB, path string) fields {
	t.Helper()
	text, todo, err := draftOf(path, "en")
	if err != nil {
		t.Fatal(err)
	}
	return checked(t, text, len(todo))
}

// checked wants every mark listed, and the draft a valid tariff once its gaps are filled.
func checked(t testing.TB, text []byte, listed int) (top fields) {
	t.Helper()
	if err := yaml.Unmarshal(text, &top); err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	marks := 0
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(strings.TrimSpace(line), "# TODO ") {
			marks++
		}
	}
	if marks != listed || top["status"].Value != "draft" {
		t.Errorf("want a draft with the %d listed marks, got\n%s", listed, text)
	}
	filled := strings.ReplaceAll(string(text), `"?"`, "1.00")
	for key, value := range map[string]string{"utility": "U", "gminas": "[G]", "starts": "2025-01-01", "water": "[{id: W1, name: N, per_m3: 1}]"} {
		if _, found := top[key]; !found {
			filled += key + ": " + value + "\n"
		}
	}
	if _, document := read.Tariff(save(t, "filled.yaml", []byte(filled))); document.Problems.Errors() > 0 {
		t.Errorf("%vin\n%s", document.Problems, filled)
	}
	return top
}

// summary returns a draft's term on one line, and each group's figures on another.
func summary(t testing.TB, top fields) string {
	t.Helper()
	lines := []string{strings.Join(top.show("starts", "starts_about", "periods", "prices"), " ")}
	for _, service := range []string{"water", "sewage"} {
		for _, group := range decode[[]fields](t, top[service]) {
			line := append([]string{group["id"].Value}, group.show("gminas", "billing_months", "per_m3", "per_month", "per_bill", "standing_covers", "extra_meter")...)
			if gross := decode[fields](t, group["printed_gross"]).show("per_m3", "per_month", "per_bill"); gross != nil {
				line = append(append(line, "gross"), gross...)
			}
			lines = append(lines, strings.Join(line, " "))
		}
	}
	for _, other := range append(decode[[]fields](t, top["subsidies"]), decode[[]fields](t, top["fees"])...) {
		lines = append(lines, strings.Join(other.show("service", "from", "to", "prices", "per_m3", "unit", "amount", "vat", "printed_gross"), " "))
	}
	return strings.Join(lines, "\n")
}

func expect(t *testing.T, path, want string) {
	t.Helper()
	if got := summary(t, drafted(t, path)); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// particulars returns the utility, the gminas and the decision, a line each.
func particulars(t testing.TB, top fields) string {
	t.Helper()
	lines := top.show("utility")
	for _, gmina := range decode[[]fields](t, top["gminas"]) {
		lines = append(lines, strings.Join(gmina.show("name", "teryt"), " "))
	}
	return strings.Join(append(lines, decode[fields](t, top["decision"]).show("authority", "number", "date")...), "\n")
}
