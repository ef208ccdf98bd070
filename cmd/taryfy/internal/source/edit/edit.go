// Package edit changes values in a site's YAML files in place. Only the text of what
// changes is rewritten: comments, order, line ends, encoding and all other bytes stay.
//
// A path is keys and indexes from 0, joined by points: "water.0.per_m3.1". A value is a
// string, a []any or a map[string]any; nil and "" mean no value.
package edit

import (
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
)

// File is a YAML file being edited. A change that fails leaves it as it was.
type File struct {
	*text
	top   *format.Key // stands for the file as a whole
	root  *yaml.Node  // nil in an empty file
	value any         // made on first need
	err   error       // why the change in hand has failed
}

// Open takes a file's bytes, which may be none, and the section that describes it:
// format.Tariff() or format.Site(). The file may break the format, but must be YAML.
// The name is for errors.
func Open(name string, data []byte, section *format.Section) (*File, error) {
	t, err := decodeText(name, data)
	if err != nil {
		return nil, err
	}
	f := &File{top: &format.Key{Type: format.Mapping, Section: section}}
	return f, f.parse(t)
}

func (f *File) parse(t *text) error {
	root, fault := syntax.Parse(t.clean)
	if fault != nil {
		return diag.At(diag.Position{File: t.name, Line: fault.Line, Column: fault.Column}, fault.Message)
	}
	if root != nil && root.Kind != yaml.MappingNode {
		return diag.At(diag.Position{File: t.name, Line: root.Line, Column: root.Column},
			diag.Say("source.not-a-mapping"))
	}
	f.text, f.root, f.value = t, root, nil
	return nil
}

// Get returns the value at a path as the reader understands it, or nil: numbers with a
// point, dates as 2025-03-01, choices in lower case, a lone item of a list as a list. What
// cannot be understood comes as it was typed. The path "" gives the whole file.
func (f *File) Get(path string) any { return clone(valueAt(f.whole(), split(path))) }

// Text is Get for a single value; it returns "" for any other.
func (f *File) Text(path string) string {
	text, _ := f.Get(path).(string)
	return text
}

// Len returns how many items the list at a path has.
func (f *File) Len(path string) int {
	items, _ := valueAt(f.whole(), split(path)).([]any)
	return len(items)
}

// Set gives a path a value, making the mappings that lead to it. Of a list or a mapping,
// only the parts that differ are rewritten; no value removes the key. Setting one period of
// a price that is the same in all makes it a list. A value is written even if the reader
// will refuse it, so that nothing typed is lost. []string, map[string]string, int and
// bool are taken too.
func (f *File) Set(path string, value any) error {
	if path != "" && f.top.Section.At(path) == nil {
		return f.noSuch(path)
	}
	return f.put(path, value)
}

func (f *File) put(path string, value any) error {
	old := f.whole()
	wanted, ok := with(f.Get(""), f.top, split(path), value, f.periods())
	if !ok {
		return f.noSuch(path)
	}
	wanted = normal(wanted, f.top)
	return f.attempt(wanted, func() { f.sync(nil, f.top, old, wanted) })
}

// Append adds an item to the list at a path, and returns its index.
func (f *File) Append(path string, item any) (int, error) {
	index := f.Len(path)
	return index, f.Set(format.Path(path, index), item)
}

// Remove deletes a key or a list's item, with the TODO comments above it. What is not
// there needs no removing.
func (f *File) Remove(path string) error {
	steps := split(path)
	if f.Get(path) == nil {
		return nil
	}
	if len(steps) == 0 {
		return f.put(path, nil)
	}
	list := steps[:len(steps)-1]
	items, inList := valueAt(f.whole(), list).([]any)
	if !inList {
		return f.put(path, nil)
	}
	index, _ := strconv.Atoi(steps[len(list)])
	rest := slices.Concat(items[:index], items[index+1:])
	if node := f.peek(list); len(rest) == 0 || node == nil || node.Kind != yaml.SequenceNode || len(node.Content) != len(items) {
		return f.put(strings.Join(list, "."), rest)
	}
	// A comparison of the lists could not tell this item from an equal neighbour.
	wanted, _ := with(f.Get(""), f.top, list, rest, 0)
	return f.attempt(normal(wanted, f.top), func() { f.remove(steps) })
}

// attempt keeps a change only if the file then says exactly what is wanted.
func (f *File) attempt(wanted any, change func()) error {
	before := *f
	if change(); f.err == nil && same(f.whole(), wanted, f.top) {
		return nil
	}
	*f = before
	return diag.From(f.name, diag.Say("source.cannot-edit-safely"))
}

// splice replaces a part of the clean text, which outdates every node.
func (f *File) splice(from, to int, with string) {
	if f.err == nil {
		f.err = f.parse(f.replaced(from, to, with))
	}
}

func (f *File) noSuch(path string) error {
	return diag.From(f.name, diag.Say("source.no-such-place", "typed", syntax.Clip(path)))
}

func (f *File) periods() int {
	const usual = 3
	if count := f.Len("periods"); count > 0 {
		return count
	}
	return usual
}

func split(path string) []string {
	if path == "" {
		return nil
	}
	return strings.Split(path, ".")
}
