// Package advice answers what a resident asks around a bill: which group am I
// in, what will change, what could I save, and is my invoice right. Every amount
// comes from the engine.
package advice

import (
	"slices"

	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// The fields that hold the answers, in the order of asking.
const (
	Customer = "customer"
	Services = "services"
	Metering = "metering"
	Invoice  = "invoice"
)

// Topics lists those fields.
var Topics = [...]string{Customer, Services, Metering, Invoice}

// Answers holds a value for each of Topics. An empty one stands for the usual:
// a household with both services, a main meter and a paper invoice.
type Answers [len(Topics)]string

// Of returns the answer on one of Topics.
func (a *Answers) Of(topic string) string { return a[slices.Index(Topics[:], topic)] }

// topic is one trait by which groups differ.
type topic struct {
	values []string // the first is the usual answer
	common []string // offered even where no group names them
	trait  func(*tariff.Group) []string
}

var topics = [len(Topics)]topic{
	{tariff.Customers, []string{tariff.Household, tariff.Business}, func(g *tariff.Group) []string { return g.Customers }},
	{serviceChoices, serviceChoices, func(g *tariff.Group) []string {
		if g.Services == tariff.Single {
			return serviceChoices[1+g.Service : 2+g.Service]
		}
		return only(g.Services)
	}},
	{tariff.Meterings, []string{tariff.MainMeter, tariff.Norms}, func(g *tariff.Group) []string { return g.Metering }},
	{tariff.Invoices, tariff.Invoices, func(g *tariff.Group) []string { return only(g.Invoice) }},
}

var serviceChoices = []string{tariff.Both, tariff.Water.String(), tariff.Sewage.String()}

func only(value string) []string {
	if value == "" {
		return nil
	}
	return []string{value}
}

// Finding is where some answers lead.
type Finding struct {
	Answers Answers               // as taken, with the gaps filled
	Options [len(Topics)][]string // nil for a question that tells no groups apart
	Groups  Candidates
	Inexact bool // some answer fitted no group: Overruled or Unfit says how

	Overruled []string // the topics on which another answer had to be taken
	Unfit     [2]bool  // by service: its groups were kept though none fitted
}

// Candidates are the groups that a customer may be in, by service, the likeliest
// first.
type Candidates [2][]*tariff.Group

// First returns the likeliest groups.
func (c Candidates) First() (pair tariff.Pair) {
	for service, groups := range c {
		if len(groups) > 0 {
			pair[service] = groups[0]
		}
	}
	return pair
}

// Several reports whether there is more than one possible pair.
func (c Candidates) Several() bool { return len(c[tariff.Water]) > 1 || len(c[tariff.Sewage]) > 1 }

// Hold reports whether the pair is one of the possible ones.
func (c Candidates) Hold(pair tariff.Pair) bool {
	for service, group := range pair {
		if (group != nil || len(c[service]) > 0) && !slices.Contains(c[service], group) {
			return false
		}
	}
	return true
}

// Find narrows an area's groups by the answers, and says which questions are
// worth asking given those before them.
func Find(area tariff.InGmina, answers Answers) Finding { return find(area, answers, true) }

// Match is Find without the questions.
func Match(area tariff.InGmina, answers Answers) Finding { return find(area, answers, false) }

func find(area tariff.InGmina, answers Answers, ask bool) Finding {
	found := Finding{Groups: Candidates{engine.GroupsIn(area, tariff.Water), engine.GroupsIn(area, tariff.Sewage)}}
	if found.Groups.First().Main() == nil {
		return found
	}
	for i := range topics {
		topic, answer := &topics[i], answers[i]
		if !slices.Contains(topic.values, answer) {
			answer = topic.values[0]
		}
		if !found.Groups.allow(topic, answer) {
			at := slices.IndexFunc(topic.values, func(value string) bool { return found.Groups.allow(topic, value) })
			if answer = topic.values[max(at, 0)]; Topics[i] != Services {
				found.Overruled = append(found.Overruled, Topics[i])
			}
		}
		found.Answers[i] = answer
		narrowed, unfit := found.narrow(topic, answer)
		if ask {
			found.Options[i] = found.options(topic, answer, narrowed)
		}
		found.Groups = narrowed
		for service, groups := range narrowed { // a service that is not taken cannot be a misfit
			found.Unfit[service] = len(groups) > 0 && (found.Unfit[service] || unfit[service])
		}
	}
	found.Inexact = found.Overruled != nil || found.Unfit != [2]bool{}
	for _, groups := range found.Groups {
		slices.SortStableFunc(groups, func(a, b *tariff.Group) int { return found.fit(b) - found.fit(a) })
	}
	return found
}

// allow reports whether some group of the leading service is open to the answer,
// or a sewage group is meant for that kind of customer.
func (c Candidates) allow(topic *topic, answer string) bool {
	groups := c[tariff.Water]
	switch {
	case answer == tariff.Both:
		return len(c[tariff.Water]) > 0 && len(c[tariff.Sewage]) > 0
	case slices.ContainsFunc(c[tariff.Sewage], func(g *tariff.Group) bool { return slices.Contains(g.Customers, answer) }):
		return true
	case answer == tariff.Sewage.String(), len(groups) == 0 && answer != tariff.Water.String():
		groups = c[tariff.Sewage]
	}
	return slices.ContainsFunc(groups, func(g *tariff.Group) bool { return tariff.Admits(topic.trait(g), answer) })
}

// narrow keeps the groups that fit an answer. A service with none keeps them all.
func (f *Finding) narrow(topic *topic, answer string) (narrowed Candidates, unfit [2]bool) {
	for _, service := range tariff.Services {
		if answer == service.Other().String() {
			continue
		}
		for _, group := range f.Groups[service] {
			// A firm may measure its sewage whatever its water meter.
			measured := service == tariff.Sewage && answer == tariff.MainMeter && f.Answers.Of(Customer) != tariff.Household &&
				slices.Contains(group.Metering, "device")
			if measured || tariff.Admits(topic.trait(group), answer) {
				narrowed[service] = append(narrowed[service], group)
			}
		}
		// Water for hydrants and fountains reaches no sewer.
		if narrowed[service] == nil && len(f.Groups[service]) > 0 && answer != tariff.Municipal {
			narrowed[service], unfit[service] = f.Groups[service], true
		}
	}
	return narrowed, unfit
}

func (f *Finding) options(topic *topic, answer string, outcome Candidates) (options []string) {
	matters := false
	for _, value := range topic.values {
		named := func(g *tariff.Group) bool { return slices.Contains(topic.trait(g), value) }
		known := slices.Contains(topic.common, value) || slices.ContainsFunc(f.Groups[0], named) || slices.ContainsFunc(f.Groups[1], named)
		if value == answer || known && f.Groups.allow(topic, value) {
			other, _ := f.narrow(topic, value)
			matters = matters || !slices.Equal(other[0], outcome[0]) || !slices.Equal(other[1], outcome[1])
			options = append(options, value)
		}
	}
	if !matters {
		return nil
	}
	return options
}

// fit ranks a group that names the customer's traits above one merely open to them.
func (f *Finding) fit(group *tariff.Group) int {
	fit := 0
	if tariff.Admits(group.Metering, f.Answers.Of(Metering)) {
		fit++
	}
	for i := range topics {
		fit *= 2
		// A main meter and a paper invoice go without saying.
		if answer := f.Answers[i]; answer != tariff.MainMeter && answer != tariff.Paper && slices.Contains(topics[i].trait(group), answer) {
			fit++
		}
	}
	return fit*2 + min(len(group.Gminas), 1)
}

// AnswersOf returns what a customer in these groups would answer.
func AnswersOf(pair tariff.Pair) (answers Answers) {
	for i := range topics {
		for _, value := range slices.Backward(topics[i].values) {
			if tariff.Admits(topics[i].trait(pair.Main()), value) && (answers[i] == "" || admitsAll(pair, &topics[i], value)) {
				answers[i] = value
			}
		}
	}
	services := slices.Index(Topics[:], Services)
	answers[services] = tariff.Both
	if pair[tariff.Water] == nil || pair[tariff.Sewage] == nil {
		answers[services] = pair.Main().Service.String()
	}
	return answers
}

func admitsAll(pair tariff.Pair, topic *topic, value string) bool {
	return !pair.Any(func(g *tariff.Group) bool { return !tariff.Admits(topic.trait(g), value) })
}
