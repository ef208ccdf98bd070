package draft

import (
	"bytes"
	"cmp"
	"fmt"
	"path/filepath"
	"strings"
	"unicode"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

// page is the draft's text, and the list of the marks made in it.
type page struct {
	text       bytes.Buffer
	todo       diag.List
	file, lang string
}

// doubt is something for a person to settle, and its line in the document.
type doubt struct {
	line int
	text diag.Text
}

// What a line's number counts in each kind of file.
var (
	lines  = diag.Say("line", "wiersz")
	places = map[string]diag.Text{".pdf": diag.Say("page", "strona"), ".docx": diag.Say("paragraph", "akapit")}
)

func (p *page) put(format string, args ...any) { fmt.Fprintf(&p.text, format+"\n", args...) }

// mark writes a TODO comment and lists it, under the subject if there is one.
func (p *page) mark(indent, subject string, d doubt) {
	comment := d.text
	if d.line > 0 {
		comment = diag.Say("%s (%s %d)", "%s (%s %d)", d.text, cmp.Or(places[strings.ToLower(filepath.Ext(p.file))], lines), d.line)
	}
	p.put("%s# TODO %s", indent, printable(comment.In(p.lang)))
	if subject != "" {
		d.text = diag.Say("%s: %s", "%s: %s", subject, d.text)
	}
	p.todo = append(p.todo, diag.Diagnostic{Position: diag.Position{File: p.file, Line: d.line}, Warning: true, Message: d.text})
}

// ask marks something that the document as a whole leaves open.
func (p *page) ask(en, pl string, args ...any) {
	p.mark("", "", doubt{text: diag.Say(en, pl, args...)})
}

// printable drops what YAML allows neither in a comment nor in a plain text.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) && r != unicode.ReplacementChar {
			return r
		}
		return -1
	}, text)
}

// scalar returns a text as a YAML value on one line.
func scalar(text string) string {
	const longest = 400
	text = strings.TrimSpace(printable(phrase.Shorten(text, longest)))
	out, err := yaml.Marshal(text)
	if err != nil || strings.ContainsAny(text, "[{") {
		return fmt.Sprintf("%q", text)
	}
	return strings.TrimSpace(string(out))
}

// excerpt returns the end of a label, which is the part nearest to its amount.
func excerpt(label string) string {
	const longest = 70
	if letters := []rune(label); len(letters) > longest {
		return "…" + string(letters[len(letters)-longest:])
	}
	return label
}

func list(items []string) string { return "[" + strings.Join(items, ", ") + "]" }
