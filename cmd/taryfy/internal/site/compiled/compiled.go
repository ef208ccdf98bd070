// Package compiled runs html/template templates several times faster than their
// interpreter does, which is what lets every table of a national site be a template.
//
// html/template still parses each template and decides how each value is escaped.
// This package turns the resulting tree into closures, and works out beforehand
// whatever does not depend on the data. It knows only the common part of the
// language. On meeting anything else, an error included, it gives up, and the
// interpreter renders the page; so the output and the errors are always the library's.
package compiled

import (
	"errors"
	"html/template"
	"io"
	"reflect"
	"slices"
	"sync"
	"sync/atomic"
	"text/template/parse"
)

// Limits on one page, far above those of ten times all Poland.
const (
	mostBytes = 128 << 20
	mostCalls = 20_000_000
	tooLarge  = "the page exceeds the limit of 128 MiB or 20 million calls of templates"
)

// Set is parsed templates that are compiled as they are first used.
type Set struct {
	library   *template.Template
	functions template.FuncMap
	trees     map[string]*parse.Tree
	programs  sync.Map // by name; nil for a template that cannot be escaped
	gaveUp    atomic.Int64
}

// New takes templates that have not been executed yet, with the option
// missingkey=zero, and their functions. The results of those, and of the data's methods,
// must depend on their arguments alone.
func New(library *template.Template, functions template.FuncMap) *Set {
	s := &Set{library: library, functions: functions, trees: map[string]*parse.Tree{}}
	for _, t := range library.Templates() {
		s.trees[t.Name()] = t.Tree
	}
	return s
}

// Execute writes what the library's ExecuteTemplate would.
func (s *Set) Execute(out io.Writer, name string, data any) error {
	r := runs.Get().(*run)
	defer runs.Put(r)
	defer r.reset()
	if p := s.program(name); p == nil || !r.try(func() { p.call(r, reflect.ValueOf(data)) }) {
		if r.excessive() {
			return errors.New(name + ": " + tooLarge)
		}
		s.gaveUp.Add(1)
		return s.library.ExecuteTemplate(&limited{out, name, mostBytes}, name, data)
	}
	_, err := out.Write(r.out)
	return err
}

// Interpreted counts the executions that were left to the library.
func (s *Set) Interpreted() int { return int(s.gaveUp.Load()) }

func (s *Set) program(name string) *program {
	if known, found := s.programs.Load(name); found {
		return known.(*program)
	}
	// The library escapes a template, and those that it calls, on its first execution.
	var p *program
	if _, refused := errors.AsType[*template.Error](s.library.ExecuteTemplate(closed{}, name, nil)); !refused {
		p = (&compiler{Set: s, made: map[string]*program{}}).program(name)
	}
	s.programs.Store(name, p)
	return p
}

// closed is a writer that ends an execution at once.
type closed struct{}

func (closed) Write([]byte) (int, error) { return 0, io.ErrClosedPipe }

// limited refuses what is past the limit on a page's size.
type limited struct {
	out  io.Writer
	name string
	left int
}

func (l *limited) Write(content []byte) (int, error) {
	if l.left -= len(content); l.left < 0 {
		return 0, errors.New(l.name + ": " + tooLarge)
	}
	return l.out.Write(content)
}

// run is the state of one execution.
type run struct {
	out       []byte
	variables []reflect.Value // of all the templates that are under way
	first     int             // the innermost one's first variable
	arguments []string        // of all the function calls that are under way
	depth     int
	calls     int
	lately    [8]written
	oldest    int // of those
}

func (r *run) excessive() bool { return len(r.out) > mostBytes || r.calls > mostCalls }

// keepRoom doubles the output's room before append would add a mere quarter.
func (r *run) keepRoom() {
	if cap(r.out)-len(r.out) < len(r.out)/8 {
		r.out = slices.Grow(r.out, len(r.out))
	}
}

var runs = sync.Pool{New: func() any { return new(run) }}

func (r *run) reset() {
	clear(r.variables[:cap(r.variables)])
	*r = run{out: r.out[:0], variables: r.variables[:0], arguments: r.arguments[:0]}
}

// try reports whether the work came to its end.
func (r *run) try(work func()) (done bool) {
	defer func() { done = recover() == nil }()
	work()
	return true
}

// giveUp ends an execution, as does any panic of package reflect.
func giveUp() { panic("left to html/template") }
