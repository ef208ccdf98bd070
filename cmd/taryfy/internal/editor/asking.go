package editor

import (
	"io/fs"
	"slices"
	"strconv"

	"taryfy/cmd/taryfy/internal/editor/form"
	"taryfy/cmd/taryfy/internal/editor/store"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
)

// formPage is a question about one of the site's files.
type formPage struct {
	*form.Form
	Asked       string
	Tariff      *entry
	Periods     []string
	Tabs        []string // the questions that it stands among
	TabsAddress string
	Interview   bool // it is a step of a new draft's, and leads to the next
	Original    *original
	Others      []finding

	spec       form.Spec
	file, next string
	section    *format.Section
}

func (s *server) settingsFile() string { return s.existing("content/site.yaml") }

func (s *server) settings(v *visit) error {
	q, found := findQuestion(settingsQuestions, v.PathValue("question"))
	if !found {
		return fs.ErrNotExist
	}
	p := formPage{Asked: q.Name, spec: q.Spec, file: s.settingsFile(), section: format.Site(), Tabs: []string{"strona", "kontakt", "deklaracja"}, TabsAddress: "ustawienia/"}
	if at := slices.Index(p.Tabs, q.Name); at < len(p.Tabs)-1 {
		p.next = p.TabsAddress + p.Tabs[at+1]
	}
	return s.ask(v, p)
}

func (s *server) tariffQuestion(v *visit, e entry) error {
	q, found := findQuestion(tariffQuestions, v.PathValue("question"))
	switch name := v.PathValue("question"); {
	case name == "doplata":
		q = question{name, subsidyForm}
		q.Item = "subsidies." + form.NewItem
	case name == "uwaga":
		q = question{name, form.Spec{Show: []string{"notes.text"}, Fold: []string{"notes"}, Item: "notes." + form.NewItem}}
		q.Begun = map[string]string{"acknowledges": v.URL.Query().Get("wyjasnia")}
	case !found:
		return fs.ErrNotExist
	}
	if e.Draft() { // it leaves that state by approval alone
		q.Show = slices.DeleteFunc(slices.Clone(q.Show), func(key string) bool { return key == "status" })
	}
	p := s.tariffForm(e, q)
	if at := slices.Index(interview, q.Name); e.Draft() && at >= 0 {
		p.Tabs, p.TabsAddress, p.Interview = append(slices.Clone(interview), "zatwierdz"), e.Address, true
		if !v.URL.Query().Has("wroc") {
			p.next = e.Address + p.Tabs[at+1]
		}
	}
	return s.ask(v, p)
}

func (s *server) group(v *visit, e entry) error {
	service, index := v.PathValue("service"), v.PathValue("index")
	if service != "water" && service != "sewage" || v.number("index") < 0 && index != form.NewItem {
		return fs.ErrNotExist
	}
	return s.ask(v, s.tariffForm(e, question{"grupa", groupForm(service, index)}))
}

func (s *server) tariffForm(e entry, q question) formPage {
	p := formPage{Asked: q.Name, spec: q.Spec, Tariff: &e, file: e.Name, section: format.Tariff(), next: e.Address}
	if e.Draft() {
		p.next += "zatwierdz"
	}
	return p
}

// ask shows a form with the checks of what has been typed, and saves it when told to.
func (s *server) ask(v *visit, p formPage) error {
	before, err := s.site.Read(p.file)
	if err != nil {
		return err
	}
	file, err := edit.Open(p.file, before, p.section)
	if err != nil {
		return err
	}
	values, err := v.values()
	if err != nil {
		return err
	}
	if p.Asked == "grupy" {
		p.spec.Unfold = untold(file)
	}
	p.Original = s.originalFor(v, p, file)
	p.Periods = periodNames(v.Language, periodsOf(file))
	p.Form = form.New(file, p.section, p.spec, form.Context{Interview: p.Interview, Periods: len(p.Periods), Options: s.options(file, p.Tariff)}, values, v.subject)
	if !p.Edited() || values == nil {
		v.forget()
	}
	saving := v.action == "save"
	after, err := p.Apply()
	if err != nil {
		return err
	}
	p.Note(s.problemsOf(s.survey(map[string][]byte{p.file: after}), p.file))
	if p.Tariff != nil && !p.Tariff.Draft() && p.Tariff.Problems.Errors() == 0 { // a sound tariff stays sound
		p.Others = s.findings(p.Elsewhere.WithoutWarnings())
	}
	if !saving && !v.URL.Query().Has("wroc") {
		p.Hush()
	}
	if !saving || p.Changed || p.Top.Invalid() || p.Others != nil {
		return v.show("question", p)
	}
	if len(after) == 0 {
		after = before // an empty form makes no file
	}
	undo, err := s.site.Commit(store.Change{Name: p.file, Before: before, After: after})
	if err != nil {
		return err
	}
	if v.forget(); p.Interview || undo == "" {
		return v.goTo(p.next)
	}
	return v.done(p.next, "saved", undo)
}

func periodsOf(file *edit.File) (periods []int) {
	for _, text := range form.Texts(file, "periods") {
		months, _ := strconv.Atoi(text) // the checks say what is wrong with it
		periods = append(periods, months)
	}
	if periods == nil {
		return []int{12, 12, 12}
	}
	return periods
}
