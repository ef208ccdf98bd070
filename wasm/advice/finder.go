// Package advice answers what a resident asks around a bill: which group am I
// in, what will change, what could I save, and is my invoice right. Every amount
// comes from the engine.
package advice

import (
	"slices"

	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// Finding is where some answers lead.
type Finding struct {
	Answers  Answers               // as given, with the gaps filled
	Taken    Answers               // the same, but for a stand-in on each Overruled topic
	Options  [len(Topics)][]string // nil for a question whose answer changes nothing
	Unserved []string              // those of the options that no group is meant for
	Groups   Candidates
	Inexact  bool // some answer fitted no group: Overruled or Unfit says how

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

// search is a Finding in the making.
type search struct {
	Finding
	all  Candidates // before any answer
	fees bool       // the tariff has fees by quantity
}

func find(area tariff.InGmina, answers Answers, ask bool) Finding {
	all := Candidates{engine.GroupsIn(area, tariff.Water), engine.GroupsIn(area, tariff.Sewage)}
	s := search{Finding{Groups: all}, all, slices.ContainsFunc(area.Fees, func(fee tariff.Fee) bool { return fee.ByQuantity() })}
	for i := 0; i < len(topics) && s.Groups.First().Main() != nil; i++ {
		topic, answer := &topics[i], answers[i]
		possible := func(value string) bool { return s.possible(topic, value) }
		if !slices.Contains(topic.values, answer) || !possible(answer) {
			answer = topic.values[max(slices.IndexFunc(topic.values, possible), 0)]
		}
		step := s.follow(topic, answer)
		if ask {
			s.Options[i] = s.options(topic, step)
		}
		s.Answers[i], s.Taken[i], s.Groups = answer, step.taken, step.groups
		if step.overruled {
			s.Overruled = append(s.Overruled, topic.name)
		}
		for service, groups := range step.groups { // a service that is not taken cannot be a misfit
			s.Unfit[service] = len(groups) > 0 && (s.Unfit[service] || step.unfit[service])
		}
	}
	s.Inexact = s.Overruled != nil || s.Unfit != [2]bool{}
	for _, groups := range s.Groups {
		slices.SortStableFunc(groups, func(a, b *tariff.Group) int { return s.fit(b) - s.fit(a) })
	}
	return s.Finding
}

// step is where one answer leads.
type step struct {
	taken     string
	overruled bool
	groups    Candidates
	unfit     [2]bool
}

// follow keeps the groups that fit an answer or, failing that, its nearest stand-in.
// A service with no fitting group keeps them all.
func (s *search) follow(topic *topic, answer string) step {
	next := step{taken: answer}
	if topic.name != Services && !s.Groups.allow(topic, answer) {
		standIns := topic.standIns(answer)
		at := slices.IndexFunc(standIns, func(value string) bool { return s.Groups.allow(topic, value) })
		next.taken, next.overruled = standIns[max(at, 0)], true
	}
	for _, service := range tariff.Services {
		if answer == service.Other().String() || answer == Neither {
			continue
		}
		// Water for hydrants and fountains reaches no sewer, unless a group is made for just that.
		drained := answer != tariff.Municipal || service == tariff.Water || len(s.Groups[tariff.Water]) == 0
		next.groups[service] = filtered(s.Groups[service], func(group *tariff.Group) bool {
			return drained && s.admits(group, topic, next.taken) || slices.Equal(group.Customers, []string{answer})
		})
		if next.groups[service] == nil && len(s.Groups[service]) > 0 && drained {
			next.groups[service], next.unfit[service] = s.Groups[service], true
		}
	}
	return next
}

// filtered makes no copy where the groups that fit come first, as they mostly do.
func filtered(groups []*tariff.Group, fits func(*tariff.Group) bool) (kept []*tariff.Group) {
	for i, group := range groups {
		switch {
		case !fits(group):
		case len(kept) == i:
			kept = groups[: i+1 : i+1]
		default:
			kept = append(kept, group)
		}
	}
	return kept
}

func (s *search) admits(group *tariff.Group, topic *topic, answer string) bool {
	// A firm may measure its sewage whatever its water meter.
	measured := group.Service == tariff.Sewage && answer == tariff.MainMeter && s.Taken.Of(Customer) != tariff.Household &&
		slices.Contains(group.Metering, tariff.Device)
	return measured || tariff.Admits(topic.trait(group), answer)
}

// allow reports whether some group of the leading service is open to the answer,
// or a sewage group is meant for that kind of customer.
func (c Candidates) allow(topic *topic, answer string) bool {
	groups := c[tariff.Water]
	if len(groups) == 0 {
		groups = c[tariff.Sewage]
	}
	return slices.ContainsFunc(groups, func(g *tariff.Group) bool { return tariff.Admits(topic.trait(g), answer) }) ||
		topic.name == Customer && answer != tariff.Municipal && topic.named(c, answer)
}

// options lists the possible answers, if they differ in their groups or in whether
// any fits. The gmina's own water is no reason to ask where all pay alike.
func (s *search) options(topic *topic, given step) (options []string) {
	matters := false
	for _, value := range topic.values {
		if !s.possible(topic, value) {
			continue
		}
		options = append(options, value)
		other := s.follow(topic, value)
		if other.overruled {
			s.Unserved = append(s.Unserved, value)
		}
		differs := other.overruled != given.overruled || other.unfit != given.unfit ||
			!slices.Equal(other.groups[0], given.groups[0]) || !slices.Equal(other.groups[1], given.groups[1])
		matters = matters || differs && (value != tariff.Municipal || topic.named(s.Groups, value))
	}
	if !matters {
		return nil
	}
	return options
}

// fit ranks a group that names the customer's traits above one merely open to them,
// and either above one with a condition that the answers cannot confirm.
func (f *Finding) fit(group *tariff.Group) int {
	fit := 0
	if tariff.Admits(group.Metering, f.Taken.Of(Metering)) {
		fit += 2
	}
	if group.OnlyFor.PL == "" {
		fit++
	}
	for i := range topics {
		fit *= 2
		// A main meter and a paper invoice go without saying.
		if answer := f.Taken[i]; answer != tariff.MainMeter && answer != tariff.Paper && slices.Contains(topics[i].trait(group), answer) {
			fit++
		}
	}
	return fit*2 + min(len(group.Gminas), 1)
}
