package check

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// Surroundings is what the rest of a site says about a tariff.
type Surroundings struct {
	Today      civil.Date
	Neighbours []Neighbour // each once
}

// Neighbour is a published tariff that shares a gmina with the one being checked.
type Neighbour struct {
	tariff.InGmina
	Relation Relation
}

// Relation is how a neighbour stands to a tariff; to a draft, how it would once approved.
type Relation int

// The relations.
const (
	Unrelated   Relation = iota
	Predecessor          // the tariff ends it
	Rival                // it started no later, sells the same service, stays in force, and neither file says that this is meant
)

func (c *checker) predecessors() []Neighbour {
	return slices.DeleteFunc(slices.Clone(c.Neighbours), func(n Neighbour) bool { return n.Relation != Predecessor })
}

func similarUtility(c *checker) {
	for _, n := range c.Neighbours {
		if n.Relation == Rival && couldBeOneUtility(c.Utility, n.Utility, n.Place().Name) {
			c.add(diag.List{c.locate("utility").Saying(diag.Say("check.similar-utility",
				"utility", c.Utility, "other-utility", n.Utility, "id", n.ID, "name", n.Place().Name))})
		}
	}
}

// lostService finds a service that ends with the last tariff and that no other takes up.
func lostService(c *checker) {
	for _, old := range c.predecessors() {
		for _, service := range tariff.Services {
			takesUp := func(n Neighbour) bool {
				return n.Tariff != old.Tariff && len(n.Groups[service]) > 0 && (n.Handover() == 0 || n.Handover() > c.Start)
			}
			if len(c.Groups[service]) == 0 && len(engine.GroupsIn(old.InGmina, service)) > 0 && !slices.ContainsFunc(c.Neighbours, takesUp) {
				c.warn(subject{about: service.String()}, []any{service.String()}, diag.Say("check.service-lost",
					"id", old.ID, "service", service, "start", c.Start, "name", old.Place().Name))
			}
		}
	}
}

func unknownEarlierGroups(c *checker) {
	earlier := c.predecessors()
	if len(earlier) == 0 {
		return
	}
	for _, group := range c.AllGroups() {
		for i, id := range group.Continues {
			if !slices.ContainsFunc(earlier, func(n Neighbour) bool { return engine.FindGroup(n.Tariff, group.Service, id) != nil }) {
				c.add(diag.List{c.locate(append(c.pathOf(group), "continues", i)...).Saying(diag.Say("check.continues-unknown-group",
					"id", earlier[0].ID, "typed", syntax.Clip(id), "service", group.Service, "group", group.ID))})
			}
		}
	}
}

// lineage is a group and the one that it follows in the last tariff.
type lineage struct{ old, now *tariff.Group }

func (c *checker) lineages(old *tariff.Tariff) (all []lineage) {
	for _, group := range c.AllGroups() {
		id := group.ID
		if len(group.Continues) > 0 {
			id = group.Continues[0]
		}
		if before := engine.FindGroup(old, group.Service, id); before != nil {
			all = append(all, lineage{before, group})
		}
	}
	return all
}

// jumpFromLastTariff allows for the steep rises of a new term.
func jumpFromLastTariff(c *checker) {
	const mostRise, mostFall = 150 * percent, 100 * percent
	for _, old := range c.predecessors() {
		for _, l := range c.lineages(old.Tariff) {
			before, after := l.old.Price(tariff.PerM3).In(old.PeriodOn(c.Start-1)), l.now.Price(tariff.PerM3).In(1)
			step := gapOf(microOf(before), microOf(after))
			alike := len(l.old.Blocks) == 1 && len(l.now.Blocks) == 1 && slices.Equal(l.old.Customers, l.now.Customers)
			if alike && (step >= mostRise || after.LessThan(before) && step >= mostFall) {
				c.warn(subject{l.now, "per_m3", 1}, append(c.pathOf(l.now), "per_m3", 0), diag.Say("check.jump-between-tariffs", "id", l.now.ID, "after", money(after), "before", money(before), "previous", old.ID, "mend", mend(microOf(after), microOf(before))))
				return
			}
		}
	}
}
