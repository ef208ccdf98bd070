package editor

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/editor/form"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
)

// question is one page of a file's keys. Its words are the messages "ask.NAME".
type question struct {
	Name string
	form.Spec
}

// interview is what a new draft is asked, in order.
var interview = []string{firstQuestion, "gminy", "poczatek", "decyzja", "grupy"}

const firstQuestion = "przedsiebiorstwo"

var tariffQuestions = withTheRest(format.Tariff(), "inne", []string{"format"}, []question{
	{firstQuestion, form.Spec{Show: []string{"utility"}, Fold: []string{"replaces", "alongside"}}},
	{"gminy", form.Spec{Show: []string{"gminas"}}},
	{"poczatek", form.Spec{Show: []string{"starts"}, Fold: []string{"starts_about", "periods", "ends"}}},
	{"decyzja", form.Spec{Show: []string{"decision"}, Fold: []string{"decision.url", "decision.file"}}},
	{"grupy", form.Spec{Show: ofGroups("name"), Fold: ofGroups("customers", "metering", "billing_months", "invoice", "services", "gminas", "only_for")}},
	{"doplaty", subsidyForm},
	{"oplaty", form.Spec{Show: []string{"fees"}, Fold: []string{"fees.vat", "fees.printed_gross"}}},
	{"przekroczenia", form.Spec{Show: []string{"surcharge"}}},
	{"uwagi", form.Spec{Show: []string{"notes"}}},
})

var settingsQuestions = withTheRest(format.Site(), "strona", []string{"publish_to"}, []question{
	{"kontakt", form.Spec{Show: []string{"contact"}}},
	{"deklaracja", form.Spec{Show: []string{"accessibility"}}},
})

var subsidyForm = form.Spec{
	Show: []string{"subsidies"},
	Fold: []string{"subsidies.groups", "subsidies.gminas", "subsidies.per_month", "subsidies.per_bill", "subsidies.garden"},
}

// groupForm holds every key of one group.
func groupForm(service, index string) form.Spec {
	spec := form.Spec{Item: format.Path(service, index), Fold: []string{service}}
	for _, key := range []string{"id", "name", "per_m3", "per_month", "per_bill", "billing_months"} {
		spec.Show = append(spec.Show, service+"."+key)
	}
	return spec
}

// untold lists the groups' traits that a form must have in view, as the document did not give them.
func untold(file *edit.File) (paths []string) {
	for i, g := range groupsOf(file) {
		at := format.Path(g.Service, g.Index) + "."
		if file.Len(g.Service) > 1 && file.Get(at+"customers") == nil && file.Get(at+"metering") == nil {
			paths = append(paths, at+"customers", at+"metering")
		}
		if file.Get(at+"billing_months") == nil && (i == 0 || g.Service == "water") {
			paths = append(paths, at+"billing_months")
		}
	}
	return paths
}

func ofGroups(keys ...string) (paths []string) {
	for _, key := range keys {
		paths = append(paths, "water."+key, "sewage."+key)
	}
	return paths
}

// withTheRest adds a question for the keys that no other has, so that a new key needs no change here.
func withTheRest(section *format.Section, name string, elsewhere []string, questions []question) []question {
	rest := question{Name: name}
	for _, key := range section.Keys {
		if questionOf(questions, key.Name) == "" && !slices.Contains(elsewhere, key.Name) {
			rest.Show = append(rest.Show, key.Name)
		}
	}
	return append(questions, rest)
}

// questionOf names the question that holds a path's first key, or "".
func questionOf(questions []question, path string) string {
	top, _, _ := strings.Cut(path, ".")
	for _, q := range questions {
		if slices.ContainsFunc(slices.Concat(q.Show, q.Fold), func(shown string) bool { return format.Within(shown, top) }) {
			return q.Name
		}
	}
	return ""
}

func questionAbout(path string) string { return questionOf(tariffQuestions, path) }

// formAbout is the address, under a tariff's, of the form that has a key.
func formAbout(path string) string {
	if steps := strings.Split(path, "."); len(steps) > 1 && (steps[0] == "water" || steps[0] == "sewage") {
		return "grupa/" + steps[0] + "/" + steps[1]
	}
	return questionAbout(path)
}

func findQuestion(questions []question, name string) (question, bool) {
	at := slices.IndexFunc(questions, func(q question) bool { return q.Name == name })
	return questions[max(at, 0)], at >= 0
}
