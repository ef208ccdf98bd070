// Package form turns some keys of a file into fields, and changed fields back into
// edits of that file. All that it knows of a key comes from package format.
//
// A form carries the values that it was made from. So only what a person changed is
// written, and a change made on disk meanwhile is noticed and shown.
package form

import (
	"encoding/json"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
)

// Spec chooses a form's keys, by paths without indexes. A path stands for all below it.
type Spec struct {
	Show   []string
	Unfold []string // exceptions, by whole paths
	Fold   []string // behind "more"; the longer of two matching paths decides
	// Begun holds the values with which a new item starts, by its keys' names.
	Begun map[string]string
	Item  string // the one item of a list to show, such as "water.2" or "water.new"
}

const maxAdded = 500

// NewItem stands in a Spec's Item for one that is yet to be made.
const NewItem = "new"

// Context is what fields need to know beyond their keys.
type Context struct {
	Periods int
	// Interview makes the sending of a form the answer to the doubts that it has in view.
	Interview bool
	Options   func(path string, key *format.Key) []format.Option // for keys that refer to others
}

// Form is a file's fields.
type Form struct {
	Top *Field
	// Changed says that the file is no longer what the form was made from.
	Changed bool
	// Elsewhere holds the problems of keys that the form does not show.
	Elsewhere diag.List

	spec    Spec
	context Context
	file    *edit.File
	sent    url.Values
	was     map[string][]string // as the file had it when the form was first shown
	now     map[string][]string
	focus   string
}

// Field is a key's value, a group of keys, a list or one of its items.
type Field struct {
	*format.Key
	Path    string // its name in the form; a new item's index is such as "new0"
	Title   string // of an item that has an id
	Values  []string
	Options []format.Option
	Fields  []*Field

	Item, Added, Removed bool
	Fixed                bool // items cannot be added or removed here
	Folded, Focus        bool
	Overtaken            bool // the file has been given another value meanwhile

	Problems diag.List
	Doubts   []Doubt

	partial bool // only some of its keys are in the form
	saved   []string
	final   string // its path once the edits are made
}

// New makes the form of a file, with the values that a browser has sent, if any.
// The path of a list in add gives that one more item.
func New(file *edit.File, top *format.Section, spec Spec, context Context, sent url.Values, add string) *Form {
	f := &Form{spec: spec, context: context, file: file, now: map[string][]string{}}
	if json.Unmarshal([]byte(sent.Get("was")), &f.was) == nil {
		f.sent, f.focus = sent, add
	}
	f.Top = &Field{Key: &format.Key{Type: format.Mapping, Section: top}}
	f.Top.Fields = f.fields(top, "", "", false)
	f.Changed = f.sent != nil && !maps.EqualFunc(f.was, f.now, slices.Equal)
	f.attachDoubts()
	return f
}

// Was is for the form's hidden field "was".
func (f *Form) Was() string {
	text, _ := json.Marshal(f.now) // strings always marshal
	return string(text)
}

// choose says how a form treats a key: whether it has it, whole or in part, and whether folded.
func (s Spec) choose(pattern string) (whole, part, folded bool) {
	longest := -1
	for i, path := range slices.Concat(s.Show, s.Fold) {
		if format.Within(pattern, path) && len(path) > longest {
			longest, whole, folded = len(path), true, i >= len(s.Show)
		}
	}
	below := func(path string) bool { return path != pattern && format.Within(path, pattern) }
	return whole, slices.ContainsFunc(slices.Concat(s.Show, s.Fold), below), folded && !slices.ContainsFunc(s.Show, below)
}

func (f *Form) fields(section *format.Section, path, pattern string, inFold bool) (fields []*Field) {
	for _, key := range section.Keys {
		keyPattern := format.Path(pattern, key.Name)
		chosenAs := keyPattern
		if key.English {
			chosenAs = strings.TrimSuffix(keyPattern, "_en")
		}
		whole, part, folded := f.spec.choose(chosenAs)
		if !whole && !part {
			continue
		}
		folded = folded && !slices.Contains(f.spec.Unfold, format.Path(path, key.Name))
		field := &Field{Key: key, Path: format.Path(path, key.Name), Folded: folded && !inFold || key.English, Fixed: !whole, partial: !whole}
		switch key.Type {
		case format.Mapping:
			field.Fields = f.fields(key.Section, field.Path, keyPattern, folded)
		case format.List:
			f.addItems(field, keyPattern, folded)
		default:
			f.fill(field)
		}
		fields = append(fields, field)
	}
	return fields
}

func (f *Form) addItems(list *Field, pattern string, inFold bool) {
	count, only := f.file.Len(list.Path), ""
	if index, found := strings.CutPrefix(f.spec.Item, list.Path+"."); found {
		only, list.Fixed = index, true
	} else if count > 0 {
		f.now[list.Path] = []string{strconv.Itoa(count)}
	}
	item := func(index string, added bool) *Field {
		path := format.Path(list.Path, index)
		field := &Field{Key: list.Key, Path: path, Item: true, Added: added, partial: list.partial, Fixed: list.Fixed && (only == "" || added) || list.Required && count == 1 && !added && f.sent["added"] == nil}
		if field.Title = f.file.Text(path + ".id"); !slices.Contains([]string{"", field.Title}, f.file.Text(path+".label")) {
			field.Title += " (" + f.file.Text(path+".label") + ")"
		}
		field.Removed = !field.Fixed && slices.Contains(f.sent["removed"], path)
		field.Fields = f.fields(list.Section, path, pattern, inFold)
		list.Fields = append(list.Fields, field)
		return field
	}
	for i := range count {
		if index := strconv.Itoa(i); only == "" || only == index {
			item(index, false)
		}
	}
	for _, path := range slices.Compact(f.sent["added"]) {
		if index, found := strings.CutPrefix(path, list.Path+"."+NewItem); found && !strings.Contains(index, ".") && len(list.Fields) < count+maxAdded {
			item(NewItem+index, true)
		}
	}
	if f.focus == list.Path || len(list.Fields) == 0 && (only == NewItem || list.Required && !list.Fixed) {
		item(NewItem+strconv.Itoa(len(f.sent["added"])), true).Focus = f.focus == list.Path
	}
}

// fill gives a field the value that was typed, or else the file's.
func (f *Form) fill(field *Field) {
	switch field.Options = field.Choices; field.Type {
	case format.Flag:
		field.Options = []format.Option{{Value: "true", Label: diag.Say("editor.answer-yes")}, {Value: "false", Label: diag.Say("editor.answer-no")}}
	case format.Names:
		field.Options = f.context.Options(field.Path, field.Key)
	}
	if field.saved = shown(field, Texts(f.file, field.Path)); field.saved != nil {
		f.now[field.Path] = field.saved
	}
	if field.Values = field.saved; f.spec.Begun[field.Name] != "" && field.saved == nil {
		field.Values = []string{f.spec.Begun[field.Name]}
	}
	if f.sent != nil {
		was := f.was[field.Path]
		if field.Values = tidy(field, f.sent[field.Path]); sameValues(field, field.Values, was) {
			field.Values = field.saved
		}
		field.Overtaken = !slices.Equal(was, field.saved)
	}
	for _, value := range field.Values {
		if field.IsChoice() && !slices.ContainsFunc(field.Options, func(o format.Option) bool { return o.Value == value }) {
			field.Options = append(slices.Clip(field.Options), format.Option{Value: value, Label: diag.Verbatim(value)})
		}
	}
}

// walk visits a field and all below it.
func (f *Field) walk(visit func(*Field)) {
	visit(f)
	for _, below := range f.Fields {
		below.walk(visit)
	}
}

// any reports whether a test holds for a field or one below it.
func (f *Field) any(test func(*Field) bool) (found bool) {
	f.walk(func(field *Field) { found = found || test(field) })
	return found
}
