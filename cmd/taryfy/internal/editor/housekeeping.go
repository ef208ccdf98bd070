package editor

import (
	"cmp"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/launch"
	"taryfy/cmd/taryfy/internal/editor/pages"
	"taryfy/cmd/taryfy/internal/editor/queue"
	"taryfy/cmd/taryfy/internal/editor/store"
	"taryfy/cmd/taryfy/internal/source/format"
)

const languageFile = store.Own + "/language"

func (s *server) language() *pages.Language { return s.pages.In(s.lang.Load().(string)) }

func (s *server) firstLanguage() string {
	var chosen string
	s.site.ReadJSON(languageFile, &chosen)
	return cmp.Or(s.Lang, chosen)
}

func (s *server) switchLanguage(v *visit) error {
	s.lang.Store(v.action)
	_ = s.site.PutJSON(languageFile, v.action) // it holds for this run at least
	return v.goTo(v.PostForm.Get("back"))
}

func (s *server) closeEditor(v *visit) error {
	defer s.quit()
	return v.show("closed", nil)
}

func (s *server) trash(v *visit) error {
	return v.show("trash", struct {
		Files []store.Entry
		Jobs  []queue.Job
	}{s.site.Trash(), slices.DeleteFunc(s.queue.Jobs(), func(j queue.Job) bool { return !j.Deleted })})
}

// undo takes back a change of files, or the deleting of a document.
func (s *server) undo(v *visit) (err error) {
	if job, found := s.queue.Find(func(j queue.Job) bool { return j.ID == v.action }); found {
		err = s.queue.Update(job.ID, func(j *queue.Job) { j.Deleted = false })
	} else {
		err = s.site.Undo(v.action)
	}
	if err != nil {
		return err
	}
	return v.done("", "undone", "")
}

// otherSites starts the editor of another site, or of a new one among the user's documents.
func (s *server) otherSites(v *visit) error {
	var dir string
	switch name := strings.TrimSpace(v.PostForm.Get("name")); v.action {
	case "recent":
		dir = v.subject
	case "open":
		dir = strings.Trim(v.PostForm.Get("folder"), `" `) // Windows copies a path in quotes
	case "new":
		if format.Slug(name) == "" || !filepath.IsLocal(name) || strings.ContainsAny(name, `/\:*?"<>|`) {
			return refusal{http.StatusBadRequest, diag.Say("editor.bad-site-name")}
		}
		dir = filepath.Join(s.Computer.Documents, name)
		if err := os.MkdirAll(filepath.Join(dir, "tariffs"), 0o755); err != nil {
			return diag.Say("editor.cannot-make-folder", "dir", dir, "cause", err)
		}
	default:
		return v.show("sites", struct {
			Recent    []string
			Documents string
		}{slices.DeleteFunc(s.Computer.Recent(), func(dir string) bool { return dir == s.site.Dir }), s.Computer.Documents})
	}
	if !launch.IsSite(dir) {
		return refusal{http.StatusBadRequest, diag.Say("editor.not-a-site")}
	}
	started, err := s.open(dir, -1)
	if err != nil {
		return err
	}
	return v.leaveFor(started.Ticket)
}
