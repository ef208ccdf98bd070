package theme

import (
	"errors"
	"html/template"
	"io"
	"io/fs"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site/compiled"
	"taryfy/wasm/words"
)

// mostNested bounds the templates that are being rendered for other templates, on all
// cores together, so that one which includes itself is an error and not a crash.
const mostNested = 2000

// Set is all the templates, speaking one language.
type Set struct {
	*compiled.Set
	folder Folder

	nested  atomic.Int32
	endless atomic.Bool // mostNested was passed, so nothing more is tried
}

// Parse reads the templates of the site at source. Besides the standard
// functions they have:
//
//	t KEY [NAME VALUE]...     a message
//	has KEY                   whether there is such a message
//	date ISO                  a date in words
//	digits NUMBER             a number with a point, in the language's manner
//	args [NAME VALUE]...      named texts to pass to a template
//	mentions FILE TEXT        whether a template's file, perhaps the site's own, has the text
//	once TEMPLATE KEY DATA    the same as {{template TEMPLATE DATA}}
func Parse(source string, catalogue *words.Catalogue) (*Set, error) {
	set, texts := &Set{folder: Templates(source)}, map[string]string{}
	functions := template.FuncMap{
		"t": catalogue.Say, "date": catalogue.Date, "digits": catalogue.Digits, "args": args,
		"has":      func(key string) bool { return catalogue.Messages[key] != "" },
		"mentions": func(file, text string) bool { return strings.Contains(texts[file], text) },
		"once":     func(name, _ string, data any) (template.HTML, error) { return set.Fragment(name, data) },
	}
	parsed := template.New("").Option("missingkey=zero").Funcs(functions)
	names, err := fs.Glob(set.folder.Embedded, "*.html")
	if err != nil {
		return nil, err
	}
	var builtIn, own []string
	for _, name := range names {
		if texts[name], err = set.folder.Text(name); err != nil {
			return nil, err
		}
		if embedded, _ := fs.ReadFile(set.folder.Embedded, name); string(embedded) == texts[name] {
			builtIn = append(builtIn, name)
		} else {
			own = append(own, name)
		}
	}
	for _, name := range append(builtIn, own...) { // so that what the site defines wins
		if _, err := parsed.New(name).Parse(texts[name]); err != nil {
			return nil, set.locate(err)
		}
	}
	set.Set = compiled.New(parsed, functions)
	return set, nil
}

// Render writes a page.
func (s *Set) Render(out io.Writer, name string, data any) error {
	if err := s.Execute(out, name, data); err != nil {
		return s.locate(err)
	}
	return nil
}

// Fragment renders a template for use within another.
func (s *Set) Fragment(name string, data any) (template.HTML, error) {
	defer s.nested.Add(-1)
	if s.nested.Add(1) > mostNested {
		s.endless.Store(true)
	}
	if s.endless.Load() {
		return "", errEndless
	}
	var out strings.Builder
	err := s.Execute(&out, name, data)
	if errors.Is(err, errEndless) {
		err = errEndless
	}
	return template.HTML(out.String()), err //nolint:gosec // html/template has escaped it
}

var errEndless = errors.New("the template includes itself")

func args(pairs ...string) map[string]string {
	named := make(map[string]string, len(pairs)/2)
	for i := 0; i+1 < len(pairs); i += 2 {
		named[pairs[i]] = pairs[i+1]
	}
	return named
}

var (
	templateName = regexp.MustCompile(`[\w-]+\.html`)
	lineNumber   = regexp.MustCompile(`(?:\.html:|line )(\d+)(?::\d+)?: `)
)

func (s *Set) locate(err error) error {
	return located(s.folder.Path(templateName.FindString(err.Error())), err)
}

// located turns a parser's error, which has a line number in its text, into a diagnostic.
func located(file string, err error) error {
	place, cause := diag.Position{File: file}, err.Error()
	if at := lineNumber.FindStringSubmatchIndex(cause); at != nil {
		place.Line, _ = strconv.Atoi(cause[at[2]:at[3]])
		cause = cause[at[1]:]
	}
	return diag.At(place, diag.Verbatim(cause))
}
