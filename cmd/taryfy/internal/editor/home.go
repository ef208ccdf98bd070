package editor

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/editor/queue"
	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/cmd/taryfy/internal/source/scaffold"
)

// task is something that needs doing, and where to do it.
type task struct{ Text, Address, Button string }

// states orders the first page: what needs attention comes first.
var states = []string{"broken", "draft", "lapsed", "ending", "coming", "in_force", "replaced", "archived"}

// mostTasks keeps the first page of a large site readable; its list still shows every state.
const mostTasks = 12

func (s *server) home(v *visit) error {
	survey := s.survey(nil)
	var tariffs []entry
	for _, file := range survey.Tariffs {
		tariffs = append(tariffs, s.entryOf(file))
	}
	slices.SortStableFunc(tariffs, func(a, b entry) int { return slices.Index(states, a.State) - slices.Index(states, b.State) })
	jobs := slices.DeleteFunc(s.queue.Jobs(), func(j queue.Job) bool { return !j.Open() })

	tasks := s.unsavedTasks(v, tariffs, jobs)
	add := func(key, address string, args ...string) {
		tasks = append(tasks, task{v.Say("task."+key, args...), address, v.Say("task." + key + ".do")})
	}
	for _, e := range tariffs {
		switch {
		case e.State == "draft":
			add("draft", e.Address+e.resumeAt(), "tariff", e.Title)
		case e.State == "broken":
			add("broken", e.Address, "tariff", e.Title)
		case e.Tariff != nil && scaffold.IsExample(e.Tariff):
			add("example", e.Address)
		case e.State == "lapsed" || e.State == "ending":
			add(e.State, e.Address+"nastepna", "tariff", e.Title, "day", e.Tariff.TermEnd().String())
		}
	}
	if slices.ContainsFunc(tariffs, func(e entry) bool { return !e.Draft() }) {
		if check.MissingFromDeclaration(survey.Site.Settings) != nil || s.problemsOf(survey, s.settingsFile()).Errors() > 0 {
			add("settings", "ustawienia/strona")
		}
		if s.changedSincePublished() {
			add("publish", "publikacja")
		}
	}
	return v.show("home", struct {
		Tariffs  []entry
		Jobs     []queue.Job
		Tasks    []task
		Problems []finding
		Folder   string
		Limits   limits
	}{tariffs, jobs, tasks[:min(len(tasks), mostTasks)], s.otherErrors(survey.Problems), s.site.Dir, uploadLimits})
}

// resumeAt is the first question that a draft has not answered, or else its approval.
func (e entry) resumeAt() string {
	for _, name := range interview {
		if slices.ContainsFunc(e.Problems, func(d diag.Diagnostic) bool { return !d.Warning && questionAbout(d.Key) == name }) {
			return name
		}
	}
	return "zatwierdz"
}

func (s *server) unsavedTasks(v *visit, tariffs []entry, jobs []queue.Job) (tasks []task) {
	for _, page := range s.unsaved() {
		var where string
		if at := slices.IndexFunc(tariffs, func(e entry) bool { return strings.HasPrefix(page, e.Address) }); at >= 0 {
			where = tariffs[at].Title
		} else if at := slices.IndexFunc(jobs, func(j queue.Job) bool { return strings.HasPrefix(page, jobAddress(j)) }); at >= 0 {
			where = jobs[at].Title()
		} else if strings.HasPrefix(page, "ustawienia/") {
			where = v.Say("menu.settings")
		}
		if where != "" {
			tasks = append(tasks, task{v.Say("task.unsaved", "where", where), page, v.Say("task.unsaved.do")})
		}
	}
	return tasks
}

// otherErrors are those of the files that the editor has no form for.
func (s *server) otherErrors(problems diag.List) (found []finding) {
	for _, f := range s.findings(problems.WithoutWarnings()) {
		if f.Address == "" && !strings.HasPrefix(f.File, "tariffs") {
			found = append(found, f)
		}
	}
	return found
}
