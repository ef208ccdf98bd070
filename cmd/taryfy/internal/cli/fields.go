package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/view"
)

// form collects flags as text for the engine, which reads them just as it reads
// the estimator's fields in a browser.
type form struct {
	engine.FieldReader
	command    *cobra.Command
	assumedDay civil.Date // set where no flag gave a day
}

func newForm(command *cobra.Command) *form {
	return &form{FieldReader: engine.FieldReader{Fields: engine.Fields{}}, command: command}
}

// field adds a flag with one value.
func (f *form) field(name, placeholder, usage string) {
	f.command.Flags().Var(flagValue{placeholder, func(text string) error {
		f.Fields[name] = text
		return nil
	}}, name, usage)
}

// listField adds a flag that may be repeated.
func (f *form) listField(name, separator, placeholder, usage string) {
	f.command.Flags().Var(flagValue{placeholder, func(text string) error {
		f.Fields[name] = strings.TrimPrefix(f.Fields[name]+separator+text, separator)
		return nil
	}}, name, usage)
}

func (a *app) dayFields(f *form) {
	f.field("on", a.datePlaceholder(), a.say("cli.flag-on"))
	f.field("period", "N", a.say("cli.flag-period"))
}

// defaultDay is needed because the engine has no clock.
func (f *form) defaultDay(today civil.Date) {
	if !slices.ContainsFunc([]string{"on", "period", "from", "to"}, func(name string) bool { return f.Text(name) != "" }) {
		f.Fields["on"], f.assumedDay = today.String(), today
	}
}

// unreadable returns an error that lists every flag that could not be read, or nil.
func (f *form) unreadable(v *view.View) error {
	if len(f.Problems) == 0 {
		return nil
	}
	var mistakes usageError
	for _, problem := range f.Problems {
		mistakes = append(mistakes, f.explain(v, problem))
	}
	return mistakes
}

// refused words the engine's refusal to price a request.
func (f *form) refused(v *view.View, err error) error {
	problem, isProblem := errors.AsType[engine.Problem](err)
	switch {
	case !isProblem:
		return err
	case problem.Usage:
		return usageError{f.explain(v, problem)}
	}
	return f.explain(v, problem)
}

func (f *form) explain(v *view.View, problem engine.Problem) error {
	cause := errors.New(v.Note(problem.Note))
	name, value := problem.Field, f.Text(problem.Field)
	if pollutant, isMeasured := strings.CutPrefix(name, engine.ValuePrefix); isMeasured {
		name, value = "value", pollutant+"="+value
	}
	if fee, isQuantity := strings.CutPrefix(name, engine.FeePrefix); isQuantity {
		name, value = "fee", fee
		for _, entry := range engine.FeeEntries(f.Fields["fee"]) {
			if id, _, _ := strings.Cut(entry, "="); strings.EqualFold(id, fee) {
				value = entry
			}
		}
	}
	switch {
	case name == "":
		return cause
	case f.assumedDay != 0 && (name == "on" || name == "period"):
		return diag.Say("cli.choose-another-day", "cause", cause, "date", v.Date(f.assumedDay.String()))
	case problem.Code == "group_missing" && name == "water":
		return diag.Say("cli.about-group-flags", "cause", cause)
	case problem.Code == "time_twice":
		return diag.Say("cli.several-times-given")
	}
	return aboutFlag(name, value, cause)
}
