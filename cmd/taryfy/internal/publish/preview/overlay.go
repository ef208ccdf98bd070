package preview

import (
	"bytes"
	_ "embed" // for the directives below
	"fmt"
	"html"
	"html/template"
	"regexp"
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
)

var (
	//go:embed overlay.css
	overlayStyle []byte
	//go:embed overlay.html
	overlaySource string
)

var (
	overlayTemplate = template.Must(template.New("overlay").Parse(overlaySource))
	bodyEnd         = regexp.MustCompile(`(?i)</body\s*>`)
)

// withOverlay adds the reload script, the errors, the notice and the drafts to a page.
func withOverlay(page []byte, now *snapshot, lang string) ([]byte, error) {
	heading := diag.Say("publish.preview-has-errors")
	advice := diag.Say("publish.preview-will-reload")
	drafts := diag.Say("publish.preview-drafts", "count", len(now.drafts))
	var overlay bytes.Buffer
	err := overlayTemplate.Execute(&overlay, map[string]any{
		"Lang": lang, "Version": now.version, "Notice": now.notice.In(lang),
		"Errors": now.errors, "ErrorsHeading": heading.In(lang), "Advice": advice.In(lang),
		"Drafts": now.drafts, "DraftsHeading": drafts.In(lang),
	})
	at := len(page)
	if ends := bodyEnd.FindAllIndex(page, -1); ends != nil {
		at = ends[len(ends)-1][0]
	}
	return slices.Concat(page[:at], overlay.Bytes(), page[at:]), err
}

// blankPage carries the overlay where the site has no page to show.
func blankPage(lang, text string) []byte {
	return fmt.Appendf(nil, `<!doctype html><html lang="%s"><meta charset="utf-8"><title>taryfy</title><body><p>%s</p></body></html>`,
		html.EscapeString(lang), html.EscapeString(text))
}
