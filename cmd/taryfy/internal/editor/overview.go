package editor

import (
	"bytes"
	"mime"
	"net/http"
	"path"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/form"
	"taryfy/cmd/taryfy/internal/editor/store"
	"taryfy/cmd/taryfy/internal/site/export"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
)

// groupLine is a group as a tariff's overview lists it.
type groupLine struct {
	Service, ID, Name, Prices string
	Index                     int
}

func groupsOf(file *edit.File) (groups []groupLine) {
	for _, service := range []string{"water", "sewage"} {
		for i := range file.Len(service) {
			at := format.Path(service, i)
			groups = append(groups, groupLine{service, file.Text(at + ".id"), file.Text(at + ".name"), amountsAt(file, at+".per_m3"), i})
		}
	}
	return groups
}

func amountsAt(file *edit.File, path string) string {
	return strings.ReplaceAll(strings.Join(form.Texts(file, path), " / "), ".", ",")
}

// overview leads to everything that can be done with a tariff.
func (s *server) overview(v *visit, e entry) error {
	if v.action == "delete" {
		return s.deleteTariff(v, e)
	}
	data := struct {
		entry
		Findings  []finding
		Groups    []groupLine
		Questions []question
		Readable  bool
		Decision  string
	}{entry: e, Findings: s.findings(e.Problems), Questions: tariffQuestions}
	if _, file, err := s.openTariff(e.Name); err == nil {
		data.Groups, data.Readable = groupsOf(file), true
	}
	if job, found := s.documentOf(e.ID); found {
		data.Decision = jobAddress(job) + "strona/1"
	}
	return v.show("overview", data)
}

// companions are the files that go with a tariff: its conditions, in each language.
func (s *server) companions(id string) (names []string) {
	for _, name := range s.site.List(conditionsFolder) {
		stem, isMarkdown := strings.CutSuffix(strings.ToLower(name), ".md")
		if isMarkdown && format.Slug(strings.TrimSuffix(stem, ".en")) == id {
			names = append(names, path.Join(conditionsFolder, name))
		}
	}
	return names
}

func (s *server) deleteTariff(v *visit, e entry) error {
	var changes []store.Change
	for _, name := range slices.Concat([]string{e.Name}, s.companions(e.ID)) {
		content, err := s.site.Read(name)
		if err != nil {
			return err
		}
		changes = append(changes, store.Change{Name: name, Before: content})
	}
	undo, err := s.site.Delete(e.Title+" ("+e.ID+")", changes...)
	if err != nil {
		return err
	}
	return v.done("", "deleted", undo)
}

func (s *server) nextTariff(v *visit, e entry) error {
	return v.show("next", struct {
		entry
		Limits limits
	}{e, uploadLimits})
}

// download sends one of the exports.
func (s *server) download(v *visit, e entry) error {
	kind := export.Kind(v.PathValue("kind"))
	if !slices.Contains(export.Kinds, kind) {
		return notFound(v)
	} else if e.Tariff == nil || e.Draft() {
		return refusal{http.StatusConflict, diag.Say("editor.approve-first")}
	}
	var file bytes.Buffer
	if err := export.Write(&file, s.survey(nil).Site, e.ID, kind, export.Options{Today: s.Today(), Engine: s.Engine}); err != nil {
		return err
	}
	v.attach(kind.FileName(e.ID), kind.MediaType())
	_, _ = file.WriteTo(v.w) // fails only if the browser has left
	return nil
}

func (v *visit) attach(name, mediaType string) {
	v.w.Header().Set("Content-Type", mediaType)
	v.w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
}
