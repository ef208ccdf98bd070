package diag

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Position is a place in a file. Line and Column count from 1; a zero Line
// stands for the file as a whole.
type Position struct {
	File         string
	Line, Column int
}

func (p Position) String() string {
	return fmt.Sprintf("%s:%d:%d", p.File, max(p.Line, 1), max(p.Column, 1))
}

// Diagnostic is an error or a warning about a place in a file.
type Diagnostic struct {
	Position
	Warning bool
	Code    string // names the kind of a warning, so that a file can acknowledge it
	Message Text
	Source  string // the line at Position, where known
	Key     string // the path of the key that it is about, such as "water.0.per_m3.1", where known
}

// At returns an error at a place.
func At(place Position, message Text) Diagnostic {
	return Diagnostic{Position: place, Message: message}
}

// From returns err as a diagnostic: itself if it is one, else one about file.
func From(file string, err error) Diagnostic {
	if d, ok := errors.AsType[Diagnostic](err); ok {
		return d
	}
	return At(Position{File: file}, TextOf(err))
}

// Saying returns a diagnostic at the same place with the given message.
func (d Diagnostic) Saying(message Text) Diagnostic {
	d.Message = message
	return d
}

// AsWarning returns the diagnostic as a warning of the given kind.
func (d Diagnostic) AsWarning(code string) Diagnostic {
	d.Warning, d.Code = true, code
	return d
}

func (d Diagnostic) Error() string { return d.Position.String() + ": " + d.Message.EN }

// In returns "file:line:column: message", then the line with a caret under it.
func (d Diagnostic) In(lang string) string {
	message := d.Message.In(lang)
	if d.Warning {
		message = Say("common.warning", "text", message).In(lang)
	}
	if d.Code != "" {
		message += " [" + d.Code + "]"
	}
	return Printable(d.Position.String()+": "+message) + d.excerpt()
}

func (d Diagnostic) excerpt() string {
	const reach = 80
	if strings.TrimSpace(d.Source) == "" {
		return ""
	}
	line := []rune(Printable(d.Source))
	caret := min(max(d.Column-1, 0), len(line))
	first := max(0, caret-reach)
	shown := string(line[first:min(len(line), caret+reach)])
	return fmt.Sprintf("\n    | %s\n    | %*s", shown, caret-first+1, "^")
}

// Printable blanks control characters, so that a file cannot steer the terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// List is all that one run found. As an error it stands for a failed run.
type List []Diagnostic

// Errors counts the diagnostics that are not warnings.
func (l List) Errors() int {
	count := 0
	for _, d := range l {
		if !d.Warning {
			count++
		}
	}
	return count
}

// WithoutWarnings returns the errors alone, or nil.
func (l List) WithoutWarnings() (errs List) {
	for _, d := range l {
		if !d.Warning {
			errs = append(errs, d)
		}
	}
	return errs
}

// Sort orders the list by file and place.
func (l List) Sort() {
	slices.SortStableFunc(l, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, a.Column-b.Column)
	})
}

// In returns every diagnostic, each ended by a newline.
func (l List) In(lang string) string {
	var out strings.Builder
	for _, d := range l {
		out.WriteString(d.In(lang) + "\n")
	}
	return out.String()
}

func (l List) Error() string { return l.In("en") }

// Placed returns the diagnostics that an error holds, or nil if it names no place in a file.
func Placed(err error) List {
	if d, ok := errors.AsType[Diagnostic](err); ok {
		return List{d}
	}
	list, _ := errors.AsType[List](err)
	return list
}

// Describe words any error for the user, with its place if it has one.
func Describe(err error, lang string) string {
	if list := Placed(err); list != nil {
		return strings.TrimSuffix(list.In(lang), "\n")
	}
	if text, ok := errors.AsType[Text](err); ok {
		return text.In(lang)
	}
	return err.Error()
}
