package export

import (
	"html/template"
	"io"
	"net/url"
	"regexp"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site/theme"
)

// templates are some files of templates/export, of which a site may have its own.
// html/template escapes text for XML as well as for HTML.
type templates struct {
	folder theme.Folder
	set    *template.Template
}

func parse(folder theme.Folder, names ...string) (*templates, error) {
	t := &templates{folder, template.New("").Funcs(template.FuncMap{"address": address})}
	for _, name := range names {
		text, err := folder.Text("export/" + name)
		if err != nil {
			return nil, err
		}
		if _, err := t.set.New(name).Parse(text); err != nil {
			return nil, t.locate(err)
		}
	}
	return t, nil
}

func (t *templates) execute(out io.Writer, name string, data any) error {
	if err := t.set.ExecuteTemplate(out, name, data); err != nil {
		return t.locate(err)
	}
	return nil
}

var templateName = regexp.MustCompile(`[\w-]+\.(html|xml)`)

func (t *templates) locate(err error) error {
	return diag.From(t.folder.Path("export/"+templateName.FindString(err.Error())), err)
}

// address escapes the spaces and letters of a link, for which Word would refuse the whole file.
func address(link string) string {
	if parsed, err := url.Parse(link); err == nil {
		link = parsed.String()
	}
	return strings.ReplaceAll(link, " ", "%20")
}
