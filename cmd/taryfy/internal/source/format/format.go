// Package format describes every key of a tariff file and of site.yaml, once, in
// tariff.yaml and site.yaml beside this file. The reader, its "did you mean", the
// JSON Schemas, the tables of docs/format.md and the editor's forms all follow it.
package format

import (
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
)

// Version is the latest version of the format that this program reads.
const Version = 1

// MaxText is the most characters that one value may have.
const MaxText = 2000

// Type is the kind of value that a key takes.
type Type string

// The types of a single value.
const (
	Text    Type = "text"     // one line
	Prose   Type = "prose"    // a few sentences
	ID      Type = "id"       // letters, digits and - _ . /
	Choice  Type = "choice"   // one of Key.Choices
	Flag    Type = "flag"     // true or false
	Date    Type = "date"     // 2025-03-01
	YearDay Type = "year_day" // 06-01
	Count   Type = "count"    // a whole number from 1 to Key.Max
	Amount  Type = "amount"   // a decimal number from 0 to Key.Max
	Address Type = "address"  // http or https
	Email   Type = "email"
)

// The types that hold one value for the whole term, or a list with one per period.
const (
	Price Type = "price"
	Pages Type = "pages" // of the decision; 0 where one period's is unknown
)

// The types that hold a list of values.
const (
	Choices Type = "choices"
	Counts  Type = "counts"
	Amounts Type = "amounts"
	Names   Type = "names" // of what Key.Refers says
)

// The types that hold further keys, which Key.Section describes.
const (
	Mapping Type = "mapping"
	List    Type = "list"
)

// PerPeriod reports whether a value is one for the whole term or one per period.
func (t Type) PerPeriod() bool { return t == Price || t == Pages }

// IsList reports whether a value is a list, even where it is typed as a lone item.
func (t Type) IsList() bool {
	return t == List || t == Choices || t == Counts || t == Amounts || t == Names
}

// IsNumeric reports whether a value, or each of its items, is a number.
func (t Type) IsNumeric() bool {
	return t.PerPeriod() || t == Count || t == Counts || t == Amount || t == Amounts
}

// Key is one key of the format.
type Key struct {
	Name     string
	Type     Type
	Label    diag.Text // a few words, for a form
	Help     diag.Text // a sentence or two, for someone who holds the decision
	Required bool
	Default  string   // what holds without the key, as it would be typed
	Max      int      // the greatest number
	MaxItems int      // the longest list
	Units    []string // that may follow a number; the first is the one to show
	Choices  []Option
	Refers   string   // for Names: "gminas", "groups", "earlier_groups" or "tariffs"
	Section  *Section // for Mapping and List
	Lone     *Key     // a single value that may stand in place of a List
	English  bool     // the English version of the key before it

	words []string
}

// Option is a word that a key allows.
type Option struct {
	Value string
	Label diag.Text
}

// Words returns the values of the key's choices.
func (k *Key) Words() []string { return k.words }

// Section is the keys that stand together: a whole file's, a group's, a subsidy's.
type Section struct {
	Name  string
	Keys  []*Key     // in the order in which they are written
	OneOf [][]string // of each set, exactly one key is required
	AnyOf [][]string // of each set, at least one
	Short []string   // a lone text may stand for the section, as the first of these keys that it suits

	names []string
	index map[string]int
}

// Names returns the names of the section's keys.
func (s *Section) Names() []string { return s.names }

// Index returns a key's place in Keys, or -1.
func (s *Section) Index(name string) int {
	if at, found := s.index[name]; found {
		return at
	}
	return -1
}

// Key returns the key of that name, or nil.
func (s *Section) Key(name string) *Key {
	if at := s.Index(name); at >= 0 {
		return s.Keys[at]
	}
	return nil
}

// At returns the key that a path such as "water.0.per_m3.1" ends in, or nil. The
// indexes may be left out.
func (s *Section) At(path string) (key *Key) {
	for step := range strings.SplitSeq(path, ".") {
		if _, err := strconv.Atoi(step); err == nil {
			continue
		}
		if s == nil {
			return nil
		}
		if key = s.Key(step); key == nil {
			return nil
		}
		s = key.Section
	}
	return key
}

// All returns the section and those below it, each once, in the order of the keys.
func (s *Section) All() []*Section {
	all := []*Section{s}
	for _, key := range s.Keys {
		if key.Section == nil {
			continue
		}
		for _, below := range key.Section.All() {
			if !slices.Contains(all, below) {
				all = append(all, below)
			}
		}
	}
	return all
}

// Path joins keys and indexes, counted from 0, into a path such as "water.0.per_m3".
func Path(steps ...any) string {
	parts := make([]string, 0, len(steps))
	for _, step := range steps {
		switch step := step.(type) {
		case int:
			parts = append(parts, strconv.Itoa(step))
		case string:
			if step != "" {
				parts = append(parts, step)
			}
		}
	}
	return strings.Join(parts, ".")
}

// Within reports whether a path is another, or lies below it. All lie below "".
func Within(path, other string) bool {
	return other == "" || path == other || strings.HasPrefix(path, other+".")
}
