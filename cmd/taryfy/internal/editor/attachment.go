package editor

import (
	"net/http"
	"path"
	"slices"
	"strconv"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/store"
)

// attachment adds a decision's PDF under a name that no other file has.
func (s *server) attachment(id string, pdf []byte) store.Change {
	name := id + "-decyzja.pdf"
	for n := 2; slices.Contains(s.site.List("tariffs"), name); n++ {
		name = id + "-decyzja-" + strconv.Itoa(n) + ".pdf"
	}
	return store.Change{Name: "tariffs/" + name, After: pdf}
}

// attachDecision takes a PDF for a tariff that has none, or in place of the one that it has.
func (s *server) attachDecision(v *visit, e entry) error {
	if v.Method != http.MethodPost {
		return v.show("attach", struct {
			entry
			Limits limits
		}{e, uploadLimits})
	}
	files, err := receive(v)
	if err != nil {
		return err
	} else if len(files) != 1 {
		return refusal{http.StatusBadRequest, diag.Say("editor.one-pdf-needed")}
	}
	before, file, err := s.openTariff(e.Name)
	if err != nil {
		return err
	}
	pdf := s.attachment(e.ID, files[0].Data)
	if err := file.Set("decision.file", path.Base(pdf.Name)); err != nil {
		return err
	}
	for _, problem := range s.problemsOf(s.survey(map[string][]byte{e.Name: file.Bytes(), pdf.Name: pdf.After}), e.Name) {
		if problem.Key == "decision.file" {
			return refusal{http.StatusUnprocessableEntity, problem.Message}
		}
	}
	undo, err := s.site.Commit(pdf, store.Change{Name: e.Name, Before: before, After: file.Bytes()})
	if err != nil {
		return err
	}
	return v.done(e.Address, "saved", undo)
}
