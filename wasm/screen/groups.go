package screen

import (
	"slices"
	"strings"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
)

// findings remembers where answers lead, as most keystrokes change none of them.
type findings map[asked]advice.Finding

type asked struct {
	gmina   int
	answers advice.Answers
}

func (f findings) find(area tariff.InGmina, answers advice.Answers) advice.Finding {
	key := asked{area.Gmina, answers}
	found, known := f[key]
	if !known {
		found = advice.Find(area, answers)
		f[key] = found
	}
	return found
}

// settleGroups makes the answers and the groups agree. A new answer picks groups;
// groups that were named, in a list or an address, pick the answers.
func (e *estimator) settleGroups() {
	if service, picked := strings.CutPrefix(e.changed, view.PickPrefix); picked {
		e.Values[service] = e.Values[e.changed]
	}
	e.findGroups()
	if slices.Contains(advice.Topics[:], e.changed) || e.changed == "gmina" && slices.ContainsFunc(e.area.AllGroups(), local) {
		e.clear("water", "sewage")
	}
	alone := e.wantsFeesAlone()
	if alone {
		e.Values[advice.Services] = advice.Neither
	}
	var answers advice.Answers
	for i, topic := range advice.Topics {
		answers[i] = e.Values[topic]
	}
	if !alone && (e.filled("water", "sewage") || e.changed == "water" || e.changed == "sewage") {
		e.followGroups(answers)
	} else {
		e.followAnswers(answers)
	}
	for _, service := range tariff.Services {
		if group := e.groups[service]; group != nil {
			e.Values[service.String()], e.Values[view.PickPrefix+service.String()] = group.ID, group.ID
		}
	}
	if e.brief && !e.regrouped() {
		return
	}
	for _, question := range e.Questions(e.area.Tariff, &e.found) {
		e.put("ask-"+question.Field, question.Markup)
	}
}

// findGroups looks up the groups and the gmina that the fields name.
func (e *estimator) findGroups() {
	t, reader := e.area.Tariff, engine.FieldReader{Fields: e.Values}
	for _, service := range tariff.Services {
		e.groups[service] = engine.FindGroup(t, service, reader.Text(service.String()))
	}
	if named := engine.FindGmina(t, reader.Text("gmina")); named >= 0 {
		e.area.Gmina, e.Values["gmina"] = named, t.Gminas[named].Slug
		return
	}
	for e.area.Gmina < len(t.Gminas)-1 && e.groups.Any(e.elsewhere) {
		e.area.Gmina++
	}
}

func local(group *tariff.Group) bool { return len(group.Gminas) > 0 }

func (e *estimator) elsewhere(group *tariff.Group) bool {
	return !tariff.Admits(group.Gminas, e.area.Gmina)
}

func (e *estimator) followAnswers(answers advice.Answers) {
	if e.area.VariesByGmina() && !e.filled("gmina") {
		e.Values["gmina"] = e.area.Place().Slug
	}
	e.found = e.findings.find(e.area, answers)
	e.groups = e.found.Groups.First()
	e.showAnswers()
}

func (e *estimator) followGroups(answers advice.Answers) {
	e.found = e.findings.find(e.area, answers)
	// A group picked from the list, or named alone in an address, speaks for its own customers.
	named := e.changed == "water" || e.changed == "sewage" || answers == advice.Answers{}
	if (named && e.found.Inexact || !e.found.Groups.Hold(e.groups)) && e.groups.Main() != nil {
		e.found = e.findings.find(e.area, advice.AnswersOf(e.groups))
	}
	e.showAnswers()
	if !e.found.Groups.Hold(e.groups) { // no answers lead here, so none is shown as given
		e.clear(advice.Topics[:]...)
		e.found = advice.Finding{Options: e.found.Options, Unserved: e.found.Unserved}
	}
}

func (e *estimator) showAnswers() {
	for i, topic := range advice.Topics {
		if e.clear(topic); e.found.Options[i] != nil {
			e.Values[topic] = e.found.Answers[i]
		}
	}
}
