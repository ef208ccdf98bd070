package compiled

import (
	"errors"
	"fmt"
	"html/template"
	"io"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

type inner struct{ Name string }

type sample struct {
	*inner
	Text, Empty string
	Markup      template.HTML
	Attributes  template.HTMLAttr
	Count       int
	List, None  []inner
	Nobody      *inner
	Shared      []*inner
	Any         any
	secret      string
}

func (s *sample) Twice(text string) string { return text + text }
func (s *sample) Fails() (string, error)   { return "", errors.New("it failed") }
func (i inner) Upper() string              { return strings.ToUpper(i.Name) }

var functions = template.FuncMap{
	"join":  func(first string, rest ...string) string { return first + strings.Join(rest, "<") },
	"lower": strings.ToLower,
	"named": func(text string) map[string]string { return map[string]string{"name": text} },
}

func parsed(tb testing.TB, source string) *template.Template {
	tb.Helper()
	source += `{{define "item"}}<i>{{.Name}}</i>{{end}}{{define "map"}}{{.name}}/{{.absent}}{{end}}`
	return template.Must(template.New("page").Option("missingkey=zero").Funcs(functions).Parse(source))
}

func withText(text string) *sample {
	one := &inner{text}
	return &sample{
		Shared: []*inner{one, {"c"}, one},
		inner:  &inner{"in"}, Text: text, Markup: "<b>+</b>", Attributes: `hidden`, Count: 3, List: []inner{{text}, {"b"}}, Any: text, secret: "s",
	}
}

// difference runs a template both ways. The library is the authority.
func difference(ours *Set, library *template.Template, data any) string {
	var got, want strings.Builder
	gotErr, wantErr := ours.Execute(&got, "page", data), library.ExecuteTemplate(&want, "page", data)
	if got.String() == want.String() && fmt.Sprint(gotErr) == fmt.Sprint(wantErr) {
		return ""
	}
	return fmt.Sprintf("got %q, %v; want %q, %v", got.String(), gotErr, want.String(), wantErr)
}

var known = []string{
	`<p title="{{.Text}}" {{.Attributes}}>{{.Text}}{{.Markup}}{{.Count}}</p><textarea>{{.Text}}</textarea>`,
	`<a href="{{.Text}}">a</a><a href="../{{.Text}}">b</a>`,
	`{{range $i, $each := .List}}{{if $i}}, {{end}}{{$each.Upper}}{{$.Count}}{{template "item" .}}{{end}}`,
	`{{range .None}}a{{else}}b{{end}}{{range $n := .Count}}{{$n}}{{end}}{{range 0}}c{{else}}d{{end}}`,
	`{{with .Nobody}}a{{else with .Empty}}b{{else}}{{.Name}}{{end}}{{with .List}}{{range .}}{{.Name}}{{end}}{{end}}`,
	`{{$a := .Text}}{{if .Count}}{{$a := "inner"}}{{$a}}{{end}}{{$b := lower $a}}{{$a}}{{$b}}`,
	`{{join "a" .Text (join .Text "b" "c") "d"}}{{.Twice .Text}}{{print .Text 1 2 "x"}}`,
	`{{or .Empty .Text}}{{and .Text .Empty}}{{if not .None}}a{{end}}{{if eq .Text "a"}}b{{end}}{{if ne .Count 3}}c{{end}}`,
	`{{template "map" named "fixed"}}{{template "map" named .Text}}{{/* a remark */}}<!-- another -->`,
	`{{range 9}}{{template "item" $}}{{template "again" $}}{{range $.Shared}}{{template "item" .}}{{end}}{{end}}{{define "again"}}{{.Text}}{{template "item" .}}{{end}}`,
}

var unknown = []string{
	`{{.Text | lower}}`, `{{printf "%q" .Text}}`, `{{len .List}}`, `{{.Any}}`, `{{1.50}}`, `<p title="{{.Markup}}">`, `<p {{.Text}}>`,
	`<script>let a = {{.Text}}</script>`, `<p style="color: {{.Text}}">`, `<a href="?q={{.Text}}">`, `<p title={{.Text}}>`,
	`<p title="{{template "map" named .Text}}">`, `{{$a := 1}}{{if .Text}}{{$a = 2}}{{end}}{{$a}}`, `{{range .List}}a{{break}}{{end}}`,
	`a{{.Nothing}}`, `a{{.secret}}`, `a{{.Nobody.Name}}`, `a{{.Fails}}`, `{{.Text "x"}}`, `{{lower .Markup}}`, `{{join}}`, `{{eq .Text 1}}`,
	`{{template "absent"}}`, `<a href="{{if .Text}}">{{end}}`, `{{template "item"}}`, `{{range .Text}}{{end}}`,
}

func TestOutputAndErrorsAreTheLibrarys(t *testing.T) {
	texts := rapid.OneOf(rapid.String(), rapid.StringMatching(`(javascript:|https:|HTTP:|/)?[ -~ł\x00]{0,4}`),
		rapid.Map(rapid.SliceOf(rapid.Byte()), func(b []byte) string { return string(b) }))
	for _, source := range append(known, unknown...) {
		ours, library := New(parsed(t, source), functions), parsed(t, source)
		rapid.Check(t, func(t *rapid.T) {
			if wrong := difference(ours, library, withText(texts.Draw(t, "text"))); wrong != "" {
				t.Fatalf("%s: %s", source, wrong)
			}
		})
	}
}

func TestEachByteOfAnAddress(t *testing.T) {
	ours, library := New(parsed(t, known[1]), functions), parsed(t, known[1])
	for b := range 256 {
		if wrong := difference(ours, library, withText(string([]byte{'a', byte(b)}))); wrong != "" {
			t.Error(wrong)
		}
	}
}

func TestCommonLanguageNeedsNoInterpreter(t *testing.T) {
	for _, source := range known {
		ours := New(parsed(t, source), functions)
		if err := ours.Execute(new(strings.Builder), "page", withText("a/b#c")); err != nil || ours.Interpreted() > 0 {
			t.Errorf("%s was interpreted: %v", source, err)
		}
	}
}

func TestSwellingTemplateIsAnError(t *testing.T) {
	source := `{{template "0" .}}{{define "40"}}` + strings.Repeat("a", 1<<16) + `{{end}}`
	for depth := range 40 {
		source += fmt.Sprintf(`{{define "%d"}}{{template "%d" .}}{{template "%[2]d" .}}{{end}}`, depth, depth+1)
	}
	if err := New(parsed(t, source), functions).Execute(io.Discard, "page", withText("")); err == nil || !strings.Contains(err.Error(), "128 MiB") {
		t.Errorf("got %v", err)
	}
}

func TestEndlessTemplateIsAnError(t *testing.T) {
	if err := New(parsed(t, `{{template "page" .}}`), functions).Execute(new(strings.Builder), "page", withText("")); err == nil {
		t.Error("no error")
	}
}
