package opendata

import (
	"encoding/json"
	"io"
	"strconv"
	"strings"
	"sync"
)

// jsonWriter appends the members of objects in turn. encoding/json's reflection took a
// twentieth of a national build.
type jsonWriter struct{ out []byte }

var jsonWriters = sync.Pool{New: func() any { return new(jsonWriter) }}

// writeJSON writes the object whose members a function adds, and a line's end.
func writeJSON(out io.Writer, members func(*jsonWriter)) error {
	w := jsonWriters.Get().(*jsonWriter)
	defer jsonWriters.Put(w)
	w.out = append(w.out[:0], '{')
	members(w)
	_, err := out.Write(append(w.out, '}', '\n'))
	return err
}

// key begins a member, or with no name an item of a list. A name needs no escaping.
func (w *jsonWriter) key(name string) {
	if last := w.out[len(w.out)-1]; last != '{' && last != '[' {
		w.out = append(w.out, ',')
	}
	if name != "" {
		w.out = append(append(append(w.out, '"'), name...), '"', ':')
	}
}

var needsEscape = func() (marks [256]bool) {
	for b := range marks {
		marks[b] = b < ' ' || strings.IndexByte(`"\<>&`, byte(b)) >= 0
	}
	return marks
}()

// text adds a string, even an empty one.
func (w *jsonWriter) text(name, value string) {
	w.key(name)
	for i := range len(value) {
		if needsEscape[value[i]] {
			escaped, _ := json.Marshal(value) // a string cannot fail
			w.out = append(w.out, escaped...)
			return
		}
	}
	w.out = append(append(append(w.out, '"'), value...), '"')
}

// optional adds a string unless it is empty.
func (w *jsonWriter) optional(name, value string) {
	if value != "" {
		w.text(name, value)
	}
}

// count adds a number unless it is 0.
func (w *jsonWriter) count(name string, value int) {
	if value != 0 {
		w.key(name)
		w.out = strconv.AppendInt(w.out, int64(value), 10)
	}
}

func (w *jsonWriter) flag(name string, value bool) {
	w.key(name)
	w.out = strconv.AppendBool(w.out, value)
}

func (w *jsonWriter) object(name string, members func()) { w.nest(name, '{', members, '}') }

func (w *jsonWriter) list(name string, items func()) { w.nest(name, '[', items, ']') }

func (w *jsonWriter) nest(name string, open byte, inside func(), end byte) {
	w.key(name)
	w.out = append(w.out, open)
	inside()
	w.out = append(w.out, end)
}

// texts adds a list of strings unless it is empty.
func (w *jsonWriter) texts(name string, values []string) {
	if len(values) > 0 {
		w.list(name, func() {
			for _, value := range values {
				w.text("", value)
			}
		})
	}
}

// objects adds a list with an object for each item, unless there is none.
func objects[T any](w *jsonWriter, name string, items []T, members func(*T)) {
	if len(items) > 0 {
		w.list(name, func() {
			for i := range items {
				w.object("", func() { members(&items[i]) })
			}
		})
	}
}
