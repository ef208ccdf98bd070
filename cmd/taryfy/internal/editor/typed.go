package editor

import (
	"net/http"
	"net/url"

	"taryfy/cmd/taryfy/internal/editor/store"
)

const typedFolder = store.Own + "/typed"

// typed is a form that has been changed and not saved.
type typed struct {
	Page   string     `json:"page"`
	Values url.Values `json:"values"`
}

func typedFile(page string) string { return typedFolder + "/" + store.Version([]byte(page)) }

// values returns a form as it has been sent, or else as it was last left, or nil.
// What is sent is kept until forget is called.
func (v *visit) values() (url.Values, error) {
	if v.action == "discard" {
		v.forget()
		return nil, nil
	}
	if v.Method == http.MethodPost {
		return v.PostForm, v.s.site.PutJSON(typedFile(v.here()), typed{v.here(), v.PostForm})
	}
	var kept typed
	v.restored = v.s.site.ReadJSON(typedFile(v.here()), &kept)
	return kept.Values, nil
}

// forget drops what was typed into the page's form.
func (v *visit) forget() {
	v.restored = false
	_ = v.s.site.Discard(typedFile(v.here())) // else it is shown again, and can be discarded then
}

// unsaved lists the pages that hold something typed and not saved.
func (s *server) unsaved() (pages []string) {
	for _, name := range s.site.List(typedFolder) {
		if kept := (typed{}); s.site.ReadJSON(typedFolder+"/"+name, &kept) {
			pages = append(pages, kept.Page)
		}
	}
	return pages
}
