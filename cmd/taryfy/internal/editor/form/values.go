package form

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/civil"
)

// IsChoice reports whether the field's values are picked from its options.
func (f *Field) IsChoice() bool {
	return slices.Contains([]format.Type{format.Choice, format.Choices, format.Flag, format.Names}, f.Type)
}

func (f *Field) isNumberList() bool { return f.Type == format.Counts || f.Type == format.Amounts }

// Texts returns a key's value, or each of its values.
func Texts(file *edit.File, path string) (texts []string) {
	values, isList := file.Get(path).([]any)
	if !isList {
		values = []any{file.Get(path)}
	}
	for _, value := range values {
		if text, isText := value.(string); isText || isList {
			texts = append(texts, text)
		}
	}
	return texts
}

func shown(field *Field, texts []string) []string {
	for i, text := range texts {
		if day, err := civil.Parse(text); err == nil && field.Type == format.Date {
			iso := day.String()
			texts[i] = iso[8:] + "." + iso[5:7] + "." + iso[:4]
		} else if text == edit.Unknown {
			texts[i] = ""
		} else if field.Type.IsNumeric() {
			texts[i] = strings.Replace(text, ".", ",", 1)
		}
	}
	if field.isNumberList() {
		texts = []string{strings.Join(texts, "; ")}
	}
	return tidy(field, texts)
}

// tidy drops needless blanks, and the empty values at the end.
func tidy(field *Field, typed []string) (values []string) {
	for _, text := range typed {
		values = append(values, strings.Join(strings.Fields(text), " "))
	}
	for len(values) > 0 && values[len(values)-1] == "" {
		values = values[:len(values)-1]
	}
	if len(values) == 0 {
		return nil
	} else if !field.Type.IsList() && !field.Type.PerPeriod() {
		return values[:1]
	}
	return values
}

func sameValues(field *Field, a, b []string) bool {
	if field.IsChoice() { // boxes are sent in the form's order, not the file's
		return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
	}
	return slices.Equal(a, b)
}

// value returns what a field puts into a file: a text, a list, a mapping or nil.
func (f *Field) value() any {
	switch {
	case f.Removed:
		return nil
	case f.Type == format.Mapping || f.Item:
		keys := map[string]any{}
		for _, field := range f.Fields {
			if value := field.value(); value != nil {
				keys[field.Name] = value
			}
		}
		if len(keys) > 0 {
			return keys
		}
	case f.Type == format.List:
		var items []any
		for _, item := range f.Fields {
			if value := item.value(); value != nil {
				items = append(items, value)
			}
		}
		if items != nil {
			return items
		}
	case f.Values != nil:
		return f.scalars()
	}
	return nil
}

func (f *Field) scalars() any {
	texts := slices.Clone(f.Values)
	if f.isNumberList() {
		texts = strings.FieldsFunc(strings.ReplaceAll(texts[0], ", ", ";"), func(r rune) bool {
			return r == ';' || f.Type == format.Counts && (r == ',' || r == ' ')
		})
	}
	for i, text := range texts {
		texts[i] = strings.TrimSpace(text)
	}
	if len(texts) == 1 && !f.Type.IsList() {
		return texts[0]
	}
	return texts
}
