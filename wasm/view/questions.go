package view

import (
	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

// PickPrefix begins the field that chooses among a service's remaining groups.
const PickPrefix = "pick-"

// Question is one of the estimator's radio groups. Its markup says nothing of
// the answer, so that it is not redrawn under the resident's finger.
type Question struct {
	Field  string
	Markup markup.Fragment // empty where it is not asked
}

type option struct{ value, label, hint string }

func (v *View) question(field string, options []option) Question {
	if len(options) == 0 {
		return Question{Field: field}
	}
	var w markup.Writer
	radios(&w, field, field, v.Say("ask."+field), options)
	return Question{field, w.Done()}
}

// radios writes a field's choices. Its errors are shown as those of errorField.
func radios(w *markup.Writer, field, errorField, legend string, options []option) {
	w.Open("fieldset", "aria-describedby", "error-"+errorField).Element("legend", legend)
	for _, option := range options {
		w.Open("label", "class", "choice").Empty("input", "type", "radio", "name", field, "value", option.value).Open("span").Text(option.label)
		if option.hint != "" {
			w.Text(" ").Element("small", option.hint)
		}
		w.Close().Close()
	}
	w.Close()
}

// Questions returns all that may be asked to find a customer's groups, in order.
func (v *View) Questions(t *tariff.Tariff, found *advice.Finding) []Question {
	var gminas []option
	if t.VariesByGmina() {
		for i := range t.Gminas {
			gminas = append(gminas, option{t.Gminas[i].Slug, t.Gminas[i].Name, v.Place(&t.Gminas[i])})
		}
	}
	questions := append(make([]Question, 0, 7), v.question("gmina", gminas))
	for i, topic := range advice.Topics {
		var options []option
		for _, value := range found.Options[i] {
			key := "answer." + topic + "." + value
			options = append(options, option{value, v.Say(key), v.AnswerHint(found, topic, value)})
		}
		questions = append(questions, v.question(topic, options))
	}
	for _, service := range tariff.Services {
		groups := found.Groups[service]
		if len(groups) == 1 {
			groups = nil
		}
		questions = append(questions, v.question(PickPrefix+service.String(), v.groupOptions(groups)))
	}
	return questions
}

// NextField names the field for a service's group in the nth successor that is
// asked about, from 0.
func NextField(service tariff.Service, nth int) string {
	return "next-" + service.String() + markup.If(nth > 0, "-"+count(nth+1))
}

// NextGroupQuestions asks for a service's group in each of some successors.
func (v *View) NextGroupQuestions(service tariff.Service, successors []tariff.InGmina) Question {
	var w markup.Writer
	field := NextField(service, 0)
	for i, next := range successors {
		legend := v.Say("ask."+field) + " (" + v.Days(next.FirstDayText(next.Start), "") + ")"
		radios(&w, NextField(service, i), field, legend, v.groupOptions(engine.GroupsIn(next, service)))
	}
	return Question{field, w.Done()}
}

func (v *View) groupOptions(groups []*tariff.Group) []option {
	options := make([]option, len(groups))
	for i, group := range groups {
		options[i] = option{group.ID, group.Name.In(v.Lang), GroupSymbol(group)}
	}
	return options
}
