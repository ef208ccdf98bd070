// Package pages renders the editor's templates in Polish or English, and bundles its
// script and styles.
package pages

import (
	"bytes"
	"fmt"
	"html/template"
	"io/fs"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	templates "taryfy/templates/editor"
	"taryfy/wasm/words"
)

// Set is the pages of one editor.
type Set struct{ polish, english *Language }

// Language is the templates and messages of one language.
type Language struct {
	*words.Catalogue
	templates *template.Template
}

// Frame is a page's data with what surrounds every page.
type Frame struct {
	Data       any
	Folder     string // the site's
	Site       string // tells this site's forms from others' in the browser's storage
	Here       string // the page's address under the root
	Done, Undo string // what has just been done, and the id that undoes it
	Restored   bool
}

// New returns pages whose addresses lie under root.
func New(root string) (s *Set, err error) {
	s = &Set{}
	if s.polish, err = load("pl", root); err == nil {
		s.english, err = load("en", root)
	}
	return s, err
}

// In returns English for "en", and otherwise Polish.
func (s *Set) In(lang string) *Language {
	if lang == "en" {
		return s.english
	}
	return s.polish
}

func load(lang, root string) (*Language, error) {
	l := &Language{Catalogue: &words.Catalogue{Lang: lang}}
	text, err := fs.ReadFile(templates.Files, "messages/"+lang+".yaml")
	if err != nil {
		return nil, err
	}
	if err := yaml.Unmarshal(text, &l.Messages); err != nil {
		return nil, err
	}
	l.templates, err = template.New("").Funcs(template.FuncMap{
		"lang":     func() string { return lang },
		"root":     func() string { return root },
		"t":        l.say,
		"optional": l.Optional,
		"in":       func(text diag.Text) string { return text.In(lang) },
		"sentence": l.Sentence,
		"join":     strings.Join,
		"plus":     func(a, b int) int { return a + b },
		"bundle":   bundle,
	}).ParseFS(templates.Files, "*.html")
	return l, err
}

func (l *Language) say(key string, args ...any) string {
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = fmt.Sprint(arg)
	}
	return l.Say(key, texts...)
}

// Optional returns a message, or "" if there is none of that key.
func (l *Language) Optional(key string) string { return l.Messages[key] }

// Sentence gives a message that was made for a terminal its capital and its full stop.
func (l *Language) Sentence(text diag.Text) string {
	message := text.In(l.Lang)
	if message == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(message)
	if message = string(unicode.ToUpper(first)) + message[size:]; strings.ContainsAny(message[len(message)-1:], ".?!:") {
		return message
	}
	return message + "."
}

// bundle hands a template several values, by names and values in turn.
func bundle(pairs ...any) map[any]any {
	values := map[any]any{}
	for i := 0; i+1 < len(pairs); i += 2 {
		values[pairs[i]] = pairs[i+1]
	}
	return values
}

// Render returns a whole page. Its title is its heading.
func (l *Language) Render(name string, frame Frame) ([]byte, error) {
	var body, page bytes.Buffer
	if err := l.templates.ExecuteTemplate(&body, name+".html", frame.Data); err != nil {
		return nil, err
	}
	_, heading, _ := strings.Cut(body.String(), "<h1>")
	heading, _, _ = strings.Cut(heading, "<")
	err := l.templates.ExecuteTemplate(&page, "layout.html", struct {
		Frame
		Name        string
		Title, Body template.HTML
	}{frame, name, template.HTML(heading), template.HTML(body.String())})
	return page.Bytes(), err
}
