package view

import (
	"slices"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
)

// FindingNotes says which of a customer's answers no group is meant for.
func (v *View) FindingNotes(found *advice.Finding) (notes []engine.Note) {
	for _, topic := range found.Overruled {
		given, prefix := found.Answers.Of(topic), "answer."+topic+"."
		if given == tariff.Norms {
			notes = append(notes, engine.Note{Code: "no_meter_group"})
			continue
		}
		notes = append(notes, engine.Note{Code: "answer_assumed", Args: []string{
			"question", v.Say("ask." + topic), "given", v.Say(prefix + given), "answer", v.Say(prefix + found.Taken.Of(topic)),
		}})
	}
	for _, service := range tariff.Services {
		if found.Unfit[service] {
			notes = append(notes, engine.Note{Code: "no_exact_group", Args: []string{"service", service.String()}})
		}
	}
	return notes
}

// AnswerHint explains one of a question's options, and warns if no group is meant for it.
func (v *View) AnswerHint(found *advice.Finding, topic, value string) string {
	hint := v.Messages["answer."+topic+"."+value+".hint"]
	if slices.Contains(found.Unserved, value) {
		hint += markup.If(hint != "", "; ") + v.Say("answer.unserved")
	}
	return hint
}
