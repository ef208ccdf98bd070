package form

import (
	"errors"
	"slices"
	"strconv"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
)

// holder returns the field that a path belongs to, or nil if the form does not show it.
func (f *Form) holder(path string) (holder *Field) {
	f.Top.walk(func(field *Field) {
		inValue := field.Section == nil && format.Within(path, field.final)
		if field.final != "" && (inValue || path == field.final && !field.partial) {
			holder = field
		}
	})
	return holder
}

// Apply makes the edits in the form's file, and returns its new content.
func (f *Form) Apply() ([]byte, error) {
	var err error
	f.Top.walk(func(field *Field) {
		for _, doubt := range field.Doubts {
			if doubt.Answered || doubt.Asked {
				err = errors.Join(err, f.file.RemoveTodo(doubt.Todo.Path, doubt.Todo.Text))
			}
		}
	})
	err = errors.Join(err, f.apply(f.Top))
	f.place(f.Top, "")
	return f.file.Bytes(), err
}

func (f *Form) apply(field *Field) (err error) {
	switch {
	case field.Type == format.List && !field.Item:
		return f.applyList(field)
	case field.Section != nil:
		for _, below := range field.Fields {
			err = errors.Join(err, f.apply(below))
		}
		return err
	case slices.Equal(field.Values, field.saved):
		return nil
	case field.Values == nil:
		return f.file.Remove(field.Path)
	}
	return f.file.Set(field.Path, field.value())
}

// applyList removes from the end and last of all, so that the other items keep their paths.
func (f *Form) applyList(list *Field) (err error) {
	for _, item := range list.Fields {
		if value := item.value(); item.Added && value != nil {
			_, failure := f.file.Append(list.Path, value)
			err = errors.Join(err, failure)
		} else if !item.Added && !item.Removed {
			err = errors.Join(err, f.apply(item))
		}
	}
	for _, item := range slices.Backward(list.Fields) {
		if item.Removed && !item.Added {
			err = errors.Join(err, f.file.Remove(item.Path))
		}
	}
	return err
}

// place notes where each field stands after the edits. One that is gone stands nowhere.
func (f *Form) place(field *Field, path string) {
	field.final = path
	if field.Type != format.List || field.Item {
		for _, below := range field.Fields {
			f.place(below, format.Path(path, below.Name))
		}
		return
	}
	index := 0
	for _, item := range field.Fields {
		if item.Removed || item.Added && item.value() == nil {
			item.walk(func(gone *Field) { gone.final = "" })
			continue
		}
		if item.Path == f.spec.Item {
			index, _ = strconv.Atoi(item.Path[len(field.Path)+1:])
		} else if item.Added && field.Fixed {
			index = f.file.Len(path) - 1
		}
		f.place(item, format.Path(path, index))
		index++
	}
}

// Note puts the problems of the edited file beside their fields.
func (f *Form) Note(problems diag.List) {
	for _, problem := range problems {
		if field := f.holder(problem.Key); field != nil {
			field.Problems = append(field.Problems, InFormWords(problem, f.Top.Section))
		} else {
			f.Elsewhere = append(f.Elsewhere, problem)
		}
	}
}

// Hush drops the complaints about fields that are still empty, for a person who has only begun.
func (f *Form) Hush() {
	f.Top.walk(func(field *Field) {
		if field.Section != nil || field.Values == nil && field.saved == nil {
			field.Problems = slices.DeleteFunc(field.Problems, func(d diag.Diagnostic) bool { return !d.Warning })
		}
	})
}
