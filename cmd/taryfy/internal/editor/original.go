package editor

import (
	"cmp"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/editor/form"
	"taryfy/cmd/taryfy/internal/source/edit"
)

// original is the decision, as it stands beside a form.
type original struct {
	step
	Page int // 0 for a document that has no pages
}

// Original shows a page of the document, or its text. It is nil if there is nothing to show.
func (st step) Original(page int) *original {
	if len(st.Document.Pages) == 0 && st.Blocks() == nil {
		return nil
	}
	return &original{st, min(max(page, 1), len(st.Document.Pages))}
}

// originalFor opens a tariff's decision at the page that was asked for, or else at the
// one most likely to answer a form.
func (s *server) originalFor(v *visit, p formPage, file *edit.File) *original {
	if p.Tariff == nil || !p.Interview && p.Asked != "grupa" {
		return nil
	}
	if p.Asked == "poczatek" && file.Get("starts") == nil { // the only date there is the wrong one
		return nil
	}
	job, found := s.documentOf(p.Tariff.ID)
	work, err := s.queue.Work(job)
	if !found || err != nil {
		return nil
	}
	sought := file.Text("utility")
	if groups := groupsOf(file); p.Asked == "grupy" && groups != nil {
		sought = groups[0].Name
	}
	likely := 1
	if pages := form.Texts(file, p.spec.Item+".pages.per_m3"); p.Asked == "grupa" && pages != nil {
		likely, _ = strconv.Atoi(pages[0]) // else the first
	} else if words := strings.Fields(strings.ToLower(sought)); p.Asked == "grupy" || p.Asked == firstQuestion {
		for _, row := range work.Document.Rows {
			if strings.Contains(strings.ToLower(row.Text()), strings.Join(words[:min(len(words), 3)], " ")) {
				likely = row.Cells[0].Place.Page
				break
			}
		}
	}
	return step{Job: job, Work: work, Address: jobAddress(job)}.Original(cmp.Or(v.turnedTo(), likely))
}

// turnedTo is the page of the decision that a person has turned to, or 0.
func (v *visit) turnedTo() int {
	asked := cmp.Or(v.PostForm.Get("page"), v.URL.Query().Get("strona"))
	if v.action == "page" {
		asked = v.subject
	}
	page, _ := strconv.Atoi(asked)
	return page
}
