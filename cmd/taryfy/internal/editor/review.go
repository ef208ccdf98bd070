package editor

import (
	"errors"
	"net/http"
	"path"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/form"
	"taryfy/cmd/taryfy/internal/editor/queue"
	"taryfy/cmd/taryfy/internal/editor/store"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/tariff"
)

// doubt is a TODO comment that holds a draft back.
type doubt struct {
	finding
	ID string
}

// review shows a draft as the public would see it, and approves it.
func (s *server) review(v *visit, e entry) error {
	if !e.Draft() {
		return v.goTo(e.Address)
	}
	before, file, err := s.openTariff(e.Name)
	if err != nil {
		return err
	}
	todos := form.Doubts(file, format.Tariff())
	if v.action == "answer" {
		return s.answerDoubt(v, e, before, file)
	}
	survey, approved, err := s.asApproved(e)
	if err != nil {
		return err
	}
	ready := len(todos) == 0 && approved.Tariff != nil && approved.Problems.Errors() == 0
	switch {
	case v.action == "approve" && !ready:
		return refusal{http.StatusConflict, diag.Say("editor.cannot-approve")}
	case v.action == "approve" && v.PostForm.Get("version") != store.Version(before):
		return store.ErrChanged // it is not the one that was looked at
	case v.action == "approve":
		return s.approve(v, e, approved.Tariff, before, file)
	}
	problems := slices.DeleteFunc(slices.Clone(approved.Problems), func(d diag.Diagnostic) bool { return d.Code == "todo" }) // they are listed one by one
	data := struct {
		entry
		Tabs                                []string
		Version, Decision                   string
		Shown, Ready, Attachable, Temporary bool
		Doubts                              []doubt
		Findings                            []finding
		Bills                               []billChange
	}{entry: e, Tabs: append(slices.Clone(interview), "zatwierdz"), Version: store.Version(before), Ready: ready, Shown: approved.Tariff != nil, Findings: s.findings(problems)}
	for _, todo := range todos {
		found := s.findings(diag.List{{Position: diag.Position{File: e.Path}, Key: todo.Key, Message: todo.Said}})[0]
		if key := format.Tariff().At(todo.Key); key != nil && key.Type == format.Price {
			found.Value = amountsAt(file, todo.Key)
		}
		data.Doubts = append(data.Doubts, doubt{found, todo.ID})
	}
	if approved.Tariff != nil {
		data.Bills = billChanges(survey.Site, approved.Tariff, s.Today())
	}
	if job, found := s.documentOf(e.ID); found {
		data.Decision = jobAddress(job) + "strona/1"
		if work, err := s.queue.Work(job); err == nil {
			data.Attachable, data.Temporary = len(work.Document.Pages) > 0 && file.Text("decision.file") == "", work.Reading.Facts.Temporary
		}
	}
	return v.show("review", data)
}

// asApproved checks the site as it would be if a draft were approved.
func (s *server) asApproved(e entry) (*catalog.Survey, catalog.TariffFile, error) {
	unsaved := map[string][]byte{}
	if e.Draft() {
		_, file, err := s.openTariff(e.Name)
		if err == nil {
			err = file.Remove("status")
		}
		if err != nil {
			return nil, catalog.TariffFile{}, err
		}
		unsaved[e.Name] = file.Bytes()
	}
	survey := s.survey(unsaved)
	at := slices.IndexFunc(survey.Tariffs, func(t catalog.TariffFile) bool { return t.Path == e.Path })
	if at < 0 {
		return nil, catalog.TariffFile{}, store.ErrChanged
	}
	return survey, survey.Tariffs[at], nil
}

func (s *server) answerDoubt(v *visit, e entry, before []byte, file *edit.File) error {
	todos := form.Doubts(file, format.Tariff())
	at := slices.IndexFunc(todos, func(todo form.Doubt) bool { return todo.ID == v.subject })
	if at < 0 || v.PostForm.Get("version") != store.Version(before) {
		return store.ErrChanged
	}
	if err := file.RemoveTodo(todos[at].Todo.Path, todos[at].Todo.Text); err != nil {
		return err
	}
	undo, err := s.site.Commit(store.Change{Name: e.Name, Before: before, After: file.Bytes()})
	if err != nil {
		return err
	}
	return v.done(e.Address+"zatwierdz", "answered", undo)
}

// approve ends a draft. One of the editor's own gets its permanent id.
func (s *server) approve(v *visit, e entry, t *tariff.Tariff, before []byte, file *edit.File) (err error) {
	id := e.ID
	if strings.HasPrefix(id, provisional+"-") {
		gmina := format.Slug(t.Gminas[0].Name)
		id = s.freeID(gmina[:min(len(gmina), format.MaxSlug/2)] + "-" + strconv.Itoa(t.Start.Year()))
	}
	var changes []store.Change
	job, hasDocument := s.documentOf(e.ID)
	if v.PostForm.Has("attach") && hasDocument {
		pdf, err := s.queue.PDF(v.Context(), job)
		if err != nil {
			return err
		}
		changes = append(changes, s.attachment(id, pdf))
		if err := file.Set("decision.file", path.Base(changes[0].Name)); err != nil {
			return err
		}
	}
	if v.PostForm.Has("temporary") {
		err = file.Set("status", string(tariff.Temporary))
	} else {
		err = file.Remove("status")
	}
	if id == e.ID {
		changes = append(changes, store.Change{Name: e.Name, Before: before, After: file.Bytes()})
	} else {
		changes = append(changes, store.Change{Name: "tariffs/" + id + ".yaml", After: file.Bytes()}, store.Change{Name: e.Name, Before: before})
		for _, name := range s.companions(e.ID) {
			content, failure := s.site.Read(name)
			err = errors.Join(err, failure)
			changes = append(changes, store.Change{Name: strings.Replace(name, e.ID, id, 1), After: content}, store.Change{Name: name, Before: content})
		}
	}
	if err != nil {
		return err
	}
	undo, err := s.site.Commit(changes...)
	if err != nil {
		return err
	}
	if job.ID != "" {
		_ = s.queue.Update(job.ID, func(j *queue.Job) { j.Approved = id }) // else only the link to the document is lost
	}
	return v.done(tariffAddress(id), "approved", undo)
}
