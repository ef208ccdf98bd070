package form

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/source/format"
)

// What templates ask of a field.

// Value is the field's one value.
func (f *Field) Value() string { return strings.Join(f.Values, "") }

// Has reports whether an option is chosen.
func (f *Field) Has(value string) bool { return slices.Contains(f.Values, value) }

// PerPeriod returns a value for each period, empty where there is none.
func (f *Form) PerPeriod(field *Field) []string {
	return append(slices.Clone(field.Values), make([]string, max(0, f.context.Periods-len(field.Values)))...)
}

// OnDisk is the file's value.
func (f *Field) OnDisk() []string { return f.saved }

// MayBeUnset reports whether a choice can be taken back: a required one goes only with its item.
func (f *Field) MayBeUnset() bool {
	return !f.Type.IsList() && (!f.Required || !strings.ContainsAny(f.Path, "0123456789"))
}

// IsLong reports whether the value needs several lines.
func (f *Field) IsLong() bool {
	return f.Type == format.Prose || len(f.Value()) > 50 && f.Type == format.Text
}

// IsShort reports whether the value is a few characters.
func (f *Field) IsShort() bool {
	return f.Type.IsNumeric() || f.Type == format.Date || f.Type == format.YearDay || f.Type == format.ID
}

// DefaultWords is what holds without a value.
func (f *Field) DefaultWords(lang string) string {
	return f.Words(strings.Split(strings.Trim(f.Default, "[]"), ", "), lang)
}

// Alone reports whether a field is all that its form has, and so needs no heading.
func (f *Form) Alone(field *Field) bool { return len(f.Top.Fields) == 1 && f.Top.Fields[0] == field }

// OnlyEnglish reports whether nothing but translations is folded away.
func (f *Field) OnlyEnglish() bool {
	return !slices.ContainsFunc(f.More(), func(field *Field) bool { return !field.English })
}

// Invalid reports whether the field, or one below it, has an error.
func (f *Field) Invalid() bool {
	return f.any(func(field *Field) bool { return field.Problems.Errors() > 0 })
}

// InView lists the fields below that are not folded away.
func (f *Field) InView() []*Field { return f.below(false) }

// More lists the others.
func (f *Field) More() []*Field { return f.below(true) }

func (f *Field) below(folded bool) []*Field {
	return slices.DeleteFunc(slices.Clone(f.Fields), func(field *Field) bool {
		return field.Folded != folded || field.IsChoice() && len(field.Options) == 0
	})
}

// MoreMatters reports whether something among the folded fields must be seen.
func (f *Field) MoreMatters() bool {
	return (&Field{Fields: f.More()}).any(func(field *Field) bool {
		return field.Problems != nil || field.Doubts != nil || field.Overtaken || field.Focus
	})
}

// Summary words the folded fields that have a value.
func (f *Field) Summary(lang string) string {
	var parts []string
	for _, field := range f.More() {
		label := field.Label.In(lang)
		switch {
		case field.value() == nil || field.English || field.Words(field.Values, lang) == field.DefaultWords(lang) && field.Section == nil:
		case field.Type == format.Choices:
			parts = append(parts, field.Words(field.Values, lang))
		case field.Section != nil:
			parts = append(parts, label)
		default:
			parts = append(parts, label+": "+field.Words(field.Values, lang))
		}
	}
	return strings.Join(parts, " · ")
}

// Words shows values of the field, options by their labels.
func (f *Field) Words(values []string, lang string) string {
	words := slices.Clone(values)
	for _, option := range f.Options {
		if at := slices.Index(values, option.Value); at >= 0 {
			words[at] = option.Label.In(lang)
		}
	}
	return strings.Join(words, "; ")
}

// Edited reports whether the form differs from its file.
func (f *Form) Edited() bool {
	return f.Top.any(func(field *Field) bool {
		return !slices.Equal(field.Values, field.saved) || field.Removed || slices.ContainsFunc(field.Doubts, func(d Doubt) bool { return d.Answered })
	})
}
