package billtest

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"taryfy/wasm/advice"
	"taryfy/wasm/tariff"
)

// questions are the estimator's radio groups, in the order of the page.
var questions = []string{"gmina", "customer", "services", "metering", "invoice", "pick-water", "pick-sewage"}

func (f *form) options(question string) []string {
	return f.attributes("ask-"+question, "input", "value")
}

func (f *form) groups() [2]string { return [2]string{f.Address["water"], f.Address["sewage"]} }

func (f *form) asked() []string {
	return slices.DeleteFunc(slices.Clone(questions), func(question string) bool { return f.options(question) == nil })
}

// misfits counts the notes, in any part, that no group fits.
func (f *form) misfits() (count int) {
	for id := range f.Parts {
		count += strings.Count(f.text(id), "No group of this tariff")
	}
	return count
}

func TestHouseholdReachesItsGroups(t *testing.T) {
	tariffs := linkedTariffs(t, fieldSite)
	maps.Copy(tariffs, linkedTariffs(t, repository))
	for _, c := range []struct{ tariff, answers, groups string }{
		{"bakalarzewo-2023", "customer=household", "water=W1&sewage=S1"},
		{"bakalarzewo-2023", "services=water&invoice=electronic", "water=W2&sewage="},
		{"pionki-2018", "customer=household", "water=W1&sewage=S1"},
		{"pionki-2018", "customer=municipal&customer=household", "water=W1&sewage=S1"},
		{"sokoly-2024", "metering=norms", "water=W2&sewage=S2"},
		{"sokoly-2024", "metering=flat", "water=W4&sewage=S4"},
		{"sokoly-2024", "metering=norms&services=sewage", "water=&sewage=S2"},
		{"suprasl-2024", "customer=household", "water=W1&sewage=S1"},
		{"suprasl-2024", "metering=flat", "water=W3&sewage=S3"},
		{"suprasl-2024", "services=water&metering=norms", "water=W4&sewage="},
		{"szczecinek-2023", "customer=household", "water=W1&sewage=S1"},
		{"szczecinek-2023", "metering=flat", "water=W2&sewage=S2"},
		{"szczecinek-2023", "services=water", "water=W3&sewage="},
		{"szczecinek-2023", "services=sewage", "water=&sewage=S3"},
		{"jastrzebie-2019", "invoice=electronic", "water=W2&sewage=S2"},
		{"jastrzebie-2019", "services=water&invoice=electronic", "water=W1&sewage="},
		{"makow-2018", "pick-sewage=S2", "water=W1&sewage=S2"},
		{"mszana-dolna-2019", "pick-sewage=S3", "water=&sewage=S3"},
		{"myszkow-2021", "metering=norms", "water=W2&sewage="},
		{"wolka-2024", "invoice=electronic", "water=W2&sewage=S1"},
	} {
		estimator(t, tariffs[c.tariff], "").edit(c.answers).holds(c.groups).omits("bill", "No group").omits("bill", "rarely share")
	}
}

func TestFirstQuestionsOfThePublishedTariffs(t *testing.T) {
	tariffs := linkedTariffs(t, repository)
	for id, want := range map[string][]string{
		"bakalarzewo-2023": {"customer", "services", "metering", "invoice"},
		"pionki-2018":      {"customer", "services"},
		"sokoly-2024":      {"customer", "services", "metering"},
		"suprasl-2024":     {"customer", "services", "metering"},
		"szczecinek-2023":  {"customer", "services", "metering"},
	} {
		same(t, estimator(t, tariffs[id], "").asked(), want...)
	}
}

// walk gives every run of answers to the remaining questions, and returns the
// groups that they lead to.
func (f form) walk(remaining []string) map[[2]string]bool {
	if len(remaining) == 0 {
		if asked := f.asked(); (f.total() == "") != (f.Values["services"] == advice.Neither) || len(asked) > 4 {
			f.t.Errorf("%v: %v were asked, and the errors are %v", f.Values, asked, f.Errors)
		}
		return map[[2]string]bool{f.groups(): true}
	}
	question, reached := remaining[0], map[[2]string]bool{}
	if f.options(question) == nil {
		return f.walk(remaining[1:])
	}
	matters := false
	for i, answer := range f.options(question) {
		branch := f
		misfits := branch.edit(question + "=" + answer).holds(question + "=" + answer).misfits()
		ends := branch.walk(remaining[1:])
		matters = matters || misfits != f.misfits() || i > 0 && !maps.Equal(ends, reached)
		maps.Copy(reached, ends)
	}
	if !matters {
		f.t.Errorf("%v: the question %q changes nothing", f.Values, question)
	}
	return reached
}

func TestAtMostFourUsefulQuestionsReachEveryGroup(t *testing.T) {
	for _, source := range []string{repository, fieldSite} {
		for id, tr := range linkedTariffs(t, source) {
			reached := slices.Collect(maps.Keys(estimator(t, tr, "").walk(questions)))
			for _, service := range tariff.Services {
				for _, group := range tr.Groups[service] {
					if !slices.ContainsFunc(reached, func(ids [2]string) bool { return ids[service] == group.ID }) {
						t.Errorf("no answers lead to %s of %s", group.ID, id)
					}
				}
			}
		}
	}
}
