package edit

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"taryfy/cmd/taryfy/internal/source/format"
)

const sample = `# nagłówek
format: 1
Utility:   Zakład Śląski   # nazwa
gminas: [Kolno]
starts: 13.08.2021 r.

water:
  # TODO kto to?
  - id: W1
    name: >-
      Domy # TODO to nie komentarz
      # TODO ani to
    # zwykły komentarz
    # TODO nieczytelna cena
    per_m3: [2,91, 2,97, 3,02]
    per_month: 6,32 zł
    extra_meter: {per_month: 5,43, per_bill: 1}
    notes:
      - &uwaga
        text: 'Rok ''21'
  - id: W2
    # TODO nazwa
    name: "Firmy \" i inni"
    per_m3: [3.10,  3.20, 3.30] # ceny
    per_bill:
    notes: [*uwaga]
# TODO na koniec
`

func open(t testing.TB, text string) *File {
	t.Helper()
	f, err := Open("t.yaml", []byte(text), format.Tariff())
	if err != nil {
		t.Fatal(err)
	}
	return f
}

type values = map[string]any

func set(path string, value any) func(*File) error {
	return func(f *File) error { return f.Set(path, value) }
}

func remove(path string) func(*File) error { return func(f *File) error { return f.Remove(path) } }

// Each change is given with the parts of the sample that it alters, before and after.
var changes = map[string]struct {
	change  func(*File) error
	altered []string
}{
	"a text":                 {set("utility", "ZGK #1"), []string{"Zakład Śląski", `"ZGK #1"`}},
	"the same date":          {set("starts", "2021-08-13"), nil},
	"the same amount":        {set("water.0.per_month", "6.320"), nil},
	"the whole as it is":     {func(f *File) error { return f.Set("", f.Get("")) }, nil},
	"one price of a list":    {set("water.1.per_m3.1", "3,25"), []string{"3.20", "3.25"}},
	"a list with commas":     {set("water.0.per_m3.2", "3,10 zł"), []string{"[2,91, 2,97, 3,02]", "[2.91, 2.97, 3.10]"}},
	"one period of a single": {set("water.0.per_month.1", "7"), []string{"6,32 zł", "[6.32, 7, 6.32]"}},
	"one period of none":     {set("water.1.per_month.0", "7"), []string{"# ceny\n", "# ceny\n    per_month: [7, \"?\", \"?\"]\n"}},
	"an empty value":         {set("water.1.per_bill", "4"), []string{"per_bill:\n", "per_bill: 4\n"}},
	"a typo stays":           {set("water.1.per_bill", "4,5O"), []string{"per_bill:\n", "per_bill: \"4,5O\"\n"}},
	"inside braces":          {set("water.0.extra_meter.per_month", "6"), []string{"5,43", "6"}},
	"a long text":            {set("water.0.name", "Domy"), []string{">-\n      Domy # TODO to nie komentarz\n      # TODO ani to", "Domy"}},
	"a quoted text":          {set("water.1.name", "Firmy"), []string{`"Firmy \" i inni"`, "Firmy"}},
	"a new mapping":          {set("decision.date", "4 lutego 2021"), []string{"[Kolno]\n", "[Kolno]\ndecision:\n  date: 2021-02-04\n"}},
	"a mapping of numbers":   {set("water.1.pages.per_m3", 3), []string{"per_bill:\n", "per_bill:\n    pages: {per_m3: 3}\n"}},
	"a lone name grows":      {set("gminas.0.teryt", "0201022"), []string{"[Kolno]", `[{name: Kolno, teryt: "0201022"}]`}},
	"a new list": {
		func(f *File) error {
			_, err := f.Append("subsidies", values{"from": "2022-01-01", "service": "water", "groups": []string{"W1"}})
			return err
		},
		[]string{"[*uwaga]\n", "[*uwaga]\nsubsidies:\n  - service: water\n    groups: [W1]\n    from: 2022-01-01\n"},
	},
	"a new item":         {set("water.2", values{"name": "Inni", "id": "W3"}), []string{"[*uwaga]\n", "[*uwaga]\n  - id: W3\n    name: Inni\n"}},
	"through an alias":   {set("water.1.notes.0.period", 2), []string{"[*uwaga]", "[{text: Rok '21, period: 2}]"}},
	"under an anchor":    {set("water.0.notes.0.text", "Inna"), []string{"'Rok ''21'", "Inna", "[*uwaga]", "[{text: Rok '21}]"}},
	"a key and its TODO": {remove("water.0.per_m3"), []string{"    # TODO nieczytelna cena\n    per_m3: [2,91, 2,97, 3,02]\n", ""}},
	"the key at a dash":  {remove("water.0.id"), []string{"id: W1\n    name", "name"}},
	"and above a TODO":   {remove("water.1.id"), []string{" id: W2", ""}},
	"first in braces":    {remove("water.0.extra_meter.per_month"), []string{"per_month: 5,43, ", ""}},
	"last in braces":     {remove("water.0.extra_meter.per_bill"), []string{", per_bill: 1", ""}},
	"a list's only item": {remove("water.1.notes.0"), []string{"    notes: [*uwaga]\n", ""}},
	"a group": {remove("water.0"), []string{
		sample[strings.Index(sample, "  # TODO kto"):strings.Index(sample, "  - id: W2")], "", "[*uwaga]", "[{text: Rok '21}]",
	}},
	"what is not there": {remove("sewage.3.name"), nil},
	"a TODO":            {func(f *File) error { return f.RemoveTodos("water.0.per_m3") }, []string{"    # TODO nieczytelna cena\n", ""}},
	"a new TODO":        {func(f *File) error { return f.AddTodo("water.1", "czy\nto ta?") }, []string{"  - id: W2", "  # TODO czy to ta?\n  - id: W2"}},
}

func encoded(e encoding.Encoding) func(string) string {
	return func(text string) string {
		data, err := e.NewEncoder().String(text)
		if err != nil {
			panic(err)
		}
		return data
	}
}

func TestAChangeTouchesNothingElse(t *testing.T) {
	for way, saved := range map[string]func(string) string{
		"plain":   func(text string) string { return text },
		"Notepad": func(text string) string { return "\ufeff" + strings.ReplaceAll(text, "\n", "\r\n") },
		"pasted":  strings.NewReplacer("Utility: ", "Utility:\u00a0", "ó", "o\u0301", "# ceny", "# ce\u00adny").Replace,
		"1250":    encoded(charmap.Windows1250),
		"UTF-16":  encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
	} {
		for name, c := range changes {
			f, want := open(t, saved(sample)), saved(strings.NewReplacer(c.altered...).Replace(sample))
			if err := c.change(f); err != nil || string(f.Bytes()) != want {
				t.Errorf("%s, %s: %v\n%s", name, way, err, f.Bytes())
			}
		}
	}
}

func TestGet(t *testing.T) {
	f := open(t, sample+"vat: 8%\nperiods: [12,12,12]\nsewage: {<<: {id: S1}, Metering: 'Main, flat'}\n")
	for path, want := range map[string]any{
		"utility": "Zakład Śląski", "starts": "2021-08-13", "gminas": []any{values{"name": "Kolno"}}, "vat": "8", "periods.2": "12",
		"water.0.per_m3": []any{"2.91", "2.97", "3.02"}, "water.0.extra_meter": values{"per_month": "5.43", "per_bill": "1"},
		"water.1.per_bill": "?", "water.1.notes.0.text": "Rok '21", "sewage.0": values{"id": "S1", "metering": []any{"main", "flat"}}, "ends": nil,
	} {
		if got := f.Get(path); !reflect.DeepEqual(got, want) {
			t.Errorf("%s is %#v, want %#v", path, got, want)
		}
	}
}

func TestTodos(t *testing.T) {
	want := []Todo{{"water.0", "kto to?", 8}, {"water.0.per_m3", "nieczytelna cena", 14}, {"water.1.name", "nazwa", 22}, {"", "na koniec", 27}}
	if f := open(t, sample); !reflect.DeepEqual(f.Todos(""), want) || !reflect.DeepEqual(f.Todos("water.0"), want[:2]) {
		t.Errorf("got %v", f.Todos(""))
	}
}

func TestARefusedChangeChangesNothing(t *testing.T) {
	for _, path := range []string{"water.5.id", "water.id", "water.0.cena", "utility.0", "water.-1", "water.0.per_m3.9"} {
		if f := open(t, sample); f.Set(path, "1") == nil || string(f.Bytes()) != sample {
			t.Errorf("%s:\n%s", path, f.Bytes())
		}
	}
	if _, err := Open("t.yaml", []byte("a: [\n"), format.Tariff()); err == nil || !strings.Contains(err.Error(), "not valid YAML") {
		t.Errorf("got %v", err)
	}
}

func TestACharacterThatTheCodePageLacks(t *testing.T) {
	f := open(t, encoded(charmap.Windows1250)("utility: Zakład\n"))
	if err := f.Set("fees.0.unit", "m³"); err != nil || string(f.Bytes()) != "utility: Zakład\nfees:\n  - unit: m³\n" {
		t.Errorf("got %q, %v", f.Bytes(), err)
	}
}

func TestSetSetting(t *testing.T) {
	source := t.TempDir()
	path := filepath.Join(source, "content", "site.yaml")
	expect := func(key, value, want string) {
		t.Helper()
		err := SetSetting(source, key, value)
		if got, _ := os.ReadFile(path); err != nil || string(got) != want {
			t.Errorf("got %q, %v", got, err)
		}
	}
	expect("publish_to", "sftp://a@example.org/www", "publish_to: sftp://a@example.org/www\n")
	if err := os.Remove(path); err != nil {
		t.Fatal(err)
	}
	path = filepath.Join(source, "content", "Site.yml")
	if err := Save(path, []byte("# nic")); err != nil {
		t.Fatal(err)
	}
	expect("title", "Woda", "# nic\ntitle: Woda\n")
	if listing, _ := os.ReadDir(filepath.Dir(path)); len(listing) != 1 {
		t.Errorf("left behind: %v", listing)
	}
}
