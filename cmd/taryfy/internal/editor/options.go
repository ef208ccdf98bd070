package editor

import (
	"slices"
	"sync"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/edit"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/wasm/tariff"
)

// choices is what a key may refer to, each value once.
type choices []format.Option

func (c *choices) offer(value, label string) {
	if !slices.ContainsFunc(*c, func(o format.Option) bool { return o.Value == value }) {
		*c = append(*c, format.Option{Value: value, Label: diag.Verbatim(label)})
	}
}

// options lists the gminas, groups or tariffs that a tariff's keys may name.
func (s *server) options(file *edit.File, e *entry) func(string, *format.Key) []format.Option {
	gminas := gminaNames(file)
	neighbours := sync.OnceValue(func() []entry { return s.tariffsOf(gminas, e.ID) })
	return func(path string, key *format.Key) []format.Option {
		var c choices
		switch {
		case key.Refers == "gminas" && len(gminas) > 1:
			for _, name := range gminas {
				c.offer(name, name)
			}
		case key.Refers == "groups":
			for _, group := range groupsOf(file) {
				if group.Service == "sewage" || !format.Within(path, "surcharge") {
					c.offer(group.ID, group.ID+": "+group.Name)
				}
			}
		case key.Refers == "tariffs":
			for _, other := range neighbours() {
				c.offer(other.ID, other.Utility+" ("+other.ID+")")
			}
		case key.Refers == "earlier_groups":
			c.offerGroups(neighbours(), path)
		}
		return c
	}
}

// offerGroups offers other tariffs' groups of the service that a path lies in.
func (c *choices) offerGroups(tariffs []entry, path string) {
	for _, other := range tariffs {
		for _, group := range other.Tariff.AllGroups() {
			if format.Within(path, group.Service.String()) {
				c.offer(group.ID, group.ID+": "+group.Name.PL)
			}
		}
	}
}

// tariffsOf lists the approved tariffs of some gminas, but for one, the latest first.
func (s *server) tariffsOf(gminas []string, except string) (found []entry) {
	for _, file := range s.survey(nil).Tariffs {
		if file.Tariff == nil || file.ID == except || file.Status == tariff.Draft {
			continue
		}
		if slices.ContainsFunc(file.Tariff.Gminas, func(g tariff.Gmina) bool { return slices.Contains(gminas, g.Name) }) {
			found = append(found, s.entryOf(file))
		}
	}
	slices.SortStableFunc(found, func(a, b entry) int { return int(b.Tariff.Start - a.Tariff.Start) })
	return found
}
