package form

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/store"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
)

// Doubt is a TODO comment in a file.
type Doubt struct {
	Todo     edit.Todo
	ID       string
	Key      string // the path that it is about
	Said     diag.Text
	Answered bool
	Asked    bool // sending the form answers it
}

// Doubts lists a file's open doubts. One about a key that is missing has no line to
// stand above, and begins with the key's name.
func Doubts(file *edit.File, top *format.Section) (doubts []Doubt) {
	for _, todo := range file.Todos("") {
		key, text := todo.Path, todo.Text
		name, rest, named := strings.Cut(text, ": ")
		for steps := strings.Split(todo.Path, "."); named && len(steps) > 0; steps = steps[:len(steps)-1] {
			if path := format.Path(strings.Join(steps[:len(steps)-1], "."), name); top.At(path) != nil && strings.Trim(name, "0123456789") != "" {
				key, text = path, rest
				break
			}
		}
		doubts = append(doubts, Doubt{Todo: todo, ID: store.Version([]byte(todo.Path + "\n" + todo.Text)), Key: key, Said: diag.Verbatim(text)})
	}
	return doubts
}

// attachDoubts puts doubts beside their fields. One about a number needs an answer of
// its own; a new value is such an answer, but not for a price, which has several periods.
func (f *Form) attachDoubts() {
	f.Top.walk(func(field *Field) { field.final = field.Path })
	for _, doubt := range Doubts(f.file, f.Top.Section) {
		if field := f.holder(doubt.Key); field != nil {
			isPrice := field.Type == format.Price
			doubt.Asked = f.context.Interview && !field.Folded && !field.Type.IsNumeric()
			doubt.Answered = slices.Contains(f.sent["answered"], doubt.ID) || !isPrice && !slices.Equal(field.Values, field.saved)
			field.Doubts = append(field.Doubts, doubt)
		}
	}
}
