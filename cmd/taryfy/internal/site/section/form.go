package section

import (
	"html/template"
	"strings"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
	"taryfy/wasm/wire"
)

// Form is what the calculators offer before the engine has loaded.
type Form struct {
	Tariff                    string // as the engine reads it
	Gminas                    []Option
	Asked                     []Question
	WaterGroups, SewageGroups []Option
	Fees, Quantities          []Option // one-off fees by id; the others by their fields' names
	Surcharged, Pollutants    []Option
}

// Option is something to choose or to fill in.
type Option struct{ Value, Label string }

// Question is the place of a question that the engine may ask, and a household's first ones.
type Question struct {
	Field  string
	Markup template.HTML
}

// Form prepares a tariff's calculators.
func (m *Maker) Form(t *tariff.Tariff) Form {
	form := Form{Tariff: wire.TariffIn(t, m.Lang), Asked: m.questions(tariff.InGmina{Tariff: t})}
	if t.VariesByGmina() {
		for i := range t.Gminas {
			form.Gminas = append(form.Gminas, Option{t.Gminas[i].Slug, m.GminaNames(t, i)})
		}
	}
	lists := [2]*[]Option{&form.WaterGroups, &form.SewageGroups}
	for _, group := range t.AllGroups() {
		option := Option{group.ID, m.GroupName(group)}
		*lists[group.Service] = append(*lists[group.Service], option)
		if group.Service == tariff.Sewage && t.Surcharge != nil && t.Surcharge.Percent && tariff.Admits(t.Surcharge.Groups, group.ID) {
			form.Surcharged = append(form.Surcharged, option)
		}
	}
	for _, fee := range t.Fees {
		if name := fee.Name.In(m.Lang); fee.ByQuantity() {
			form.Quantities = append(form.Quantities, Option{engine.FeePrefix + fee.ID, name + " (" + fee.Unit.In(m.Lang) + ")"})
		} else {
			form.Fees = append(form.Fees, Option{fee.ID, name})
		}
	}
	if t.Surcharge != nil {
		for _, p := range t.Surcharge.Pollutants {
			form.Pollutants = append(form.Pollutants, Option{p.ID, p.Name.In(m.Lang) + markup.If(p.Unit != "", " ("+p.Unit+")")})
		}
	}
	return form
}

func (m *Maker) questions(area tariff.InGmina) []Question {
	found := advice.Find(area, advice.Answers{})
	if area.VariesByGmina() || found.Groups.Several() {
		return m.wordQuestions(area, &found)
	}
	// Unless they name its gminas or groups, a tariff's questions follow from the answers on offer.
	key := strings.Join(found.Unserved, " ")
	for _, options := range found.Options {
		key += "|" + strings.Join(options, " ")
	}
	return shared(&m.Shared.questions, key, func() []Question { return m.wordQuestions(area, &found) })
}

func (m *Maker) wordQuestions(area tariff.InGmina, found *advice.Finding) (asked []Question) {
	for _, question := range m.Questions(area.Tariff, found) {
		asked = append(asked, Question{question.Field, Trusted(question.Markup)})
	}
	for _, service := range tariff.Services {
		asked = append(asked, Question{Field: view.NextField(service, 0)})
	}
	return asked
}
