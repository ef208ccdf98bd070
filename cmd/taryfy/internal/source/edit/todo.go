package edit

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/cmd/taryfy/internal/source/textfile"
)

// Todo is an open doubt: a comment that begins with "# TODO", on a line of its own.
type Todo struct {
	Path string // of the key or item on the next line that is no comment; "" at the file's end
	Text string // without "# TODO"
	Line int
}

// Todos returns the doubts at a path and below it, in order; with "", all of them.
func (f *File) Todos(path string) (todos []Todo) {
	var all []entry
	var paths []string
	if f.root != nil {
		f.paths(f.root, "", func(path string, e entry) { all, paths = append(all, e), append(paths, path) })
	}
	next := 0
	for _, match := range syntax.TodoLine.FindAllStringSubmatchIndex(f.clean, -1) {
		for next < len(all) && all[next].from < match[0] {
			next++
		}
		if next > 0 && all[next-1].value.Kind == yaml.ScalarNode && all[next-1].to > match[0] {
			continue // a line of a long text
		}
		line, _ := slices.BinarySearch(f.cleanLines, match[0])
		todo := Todo{Text: strings.TrimSpace(f.clean[match[2]:match[3]]), Line: line + 1}
		if next < len(all) {
			todo.Path = paths[next]
		}
		if format.Within(todo.Path, path) {
			todos = append(todos, todo)
		}
	}
	return todos
}

// RemoveTodos deletes the doubts that stand above a path's own line.
func (f *File) RemoveTodos(path string) error {
	return f.removeTodos(func(todo Todo) bool { return todo.Path == path })
}

// RemoveTodo deletes one doubt, known by its path and text.
func (f *File) RemoveTodo(path, text string) error {
	return f.removeTodos(func(todo Todo) bool { return todo.Path == path && todo.Text == text })
}

func (f *File) removeTodos(chosen func(Todo) bool) error {
	return f.attempt(f.whole(), func() {
		for _, todo := range slices.Backward(f.Todos("")) {
			if chosen(todo) {
				f.splice(f.offset(todo.Line, 1), f.offset(todo.Line+1, 1), "")
			}
		}
	})
}

// AddTodo writes a doubt above the line on which a path's key or item stands.
func (f *File) AddTodo(path, text string) error {
	at := -1
	if f.root != nil {
		f.paths(f.root, "", func(other string, e entry) {
			if other == path && at < 0 {
				at = f.startOfLine(e.from)
			}
		})
	}
	if at < 0 {
		return f.noSuch(path)
	}
	comment := f.indent(f.skip(at, "")) + "# TODO " + syntax.Tidy(textfile.Clean(text)) + "\n"
	return f.attempt(f.whole(), func() { f.splice(at, at, comment) })
}

// aboveTodos returns the start of an entry's line, or of the first TODO among the
// comments and blank lines right above it.
func (t *text) aboveTodos(all []entry, index int) int {
	top := t.startOfLine(all[index].from)
	for at := top; at > 0 && (index == 0 || t.startOfLine(at-1) > all[index-1].to); {
		line := t.clean[t.startOfLine(at-1):at]
		if trimmed := strings.TrimSpace(line); trimmed != "" && trimmed[0] != '#' {
			break
		}
		if at -= len(line); syntax.TodoLine.MatchString(line) {
			top = at
		}
	}
	return top
}
