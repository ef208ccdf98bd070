package theme

import (
	"html/template"
	"io"
	"io/fs"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/words"
)

// Set is all the templates, speaking one language.
type Set struct {
	folder    Folder
	templates *template.Template
	constant  sync.Map // what "once" has rendered, by name and key
}

// Parse reads the templates of the site at source. Besides the standard
// functions they have:
//
//	t KEY [NAME VALUE]...     a message
//	has KEY                   whether there is such a message
//	date ISO                  a date in words
//	args [NAME VALUE]...      named texts to pass to a template
//	once TEMPLATE KEY DATA    a template that is rendered once for all pages with
//	                          the same key, so it may depend on nothing else
func Parse(source string, catalogue *words.Catalogue) (*Set, error) {
	set := &Set{folder: Templates(source)}
	set.templates = template.New("").Option("missingkey=zero").Funcs(template.FuncMap{
		"t": catalogue.Say, "date": catalogue.Date, "once": set.once, "args": args,
		"has": func(key string) bool { return catalogue.Messages[key] != "" },
	})
	names, err := fs.Glob(set.folder.Embedded, "*.html")
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		text, err := set.folder.Text(name)
		if err != nil {
			return nil, err
		}
		if _, err := set.templates.New(name).Parse(text); err != nil {
			return nil, set.locate(err)
		}
	}
	return set, nil
}

// Render writes a page.
func (s *Set) Render(out io.Writer, name string, data any) error {
	if err := s.templates.ExecuteTemplate(out, name, data); err != nil {
		return s.locate(err)
	}
	return nil
}

func args(pairs ...string) map[string]string {
	named := make(map[string]string, len(pairs)/2)
	for i := 0; i+1 < len(pairs); i += 2 {
		named[pairs[i]] = pairs[i+1]
	}
	return named
}

func (s *Set) once(name, variant string, data any) (template.HTML, error) {
	key := [2]string{name, variant}
	if known, found := s.constant.Load(key); found {
		return known.(template.HTML), nil
	}
	var out strings.Builder
	if err := s.templates.ExecuteTemplate(&out, name, data); err != nil {
		return "", err
	}
	rendered := template.HTML(out.String()) //nolint:gosec // html/template has escaped it
	s.constant.Store(key, rendered)
	return rendered, nil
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
	return diag.At(place, diag.Text{EN: cause, PL: cause})
}
