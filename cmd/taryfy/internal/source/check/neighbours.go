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
			c.add(diag.List{c.locate("utility").Saying(diag.Say(
				"%q looks like %q of tariff %s, but is taken for another utility, so both tariffs stay in force in %s and residents may get a bill at the old prices; if they are one, spell it the same or add replaces: %[3]s; if two, add alongside: %[3]s",
				"nazwa %q przypomina %q z taryfy %s, ale oznacza dla programu inne przedsiębiorstwo, więc w gminie %s obowiązują obie taryfy i mieszkańcy mogą dostać rachunek po starych cenach; jeśli to ta sama firma, wpisz tę samą nazwę albo podaj, że ta taryfa zastępuje tamtą (replaces: %[3]s); jeśli inna, że obowiązuje obok (alongside: %[3]s)",
				c.Utility, n.Utility, n.ID, n.Place().Name))})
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
				c.warn(subject{about: service.String()}, []any{service.String()}, diag.Say(
					"this tariff ends %s but has no %s groups, so from %s bills in %s would lack that service; add them, or the tariff that has them",
					"ta taryfa kończy taryfę %s, ale nie ma grup w sekcji %s, więc od %s rachunki w gminie %s nie obejmowałyby tej usługi; dopisz je albo dodaj taryfę, która je zawiera",
					old.ID, service, c.Start, old.Place().Name))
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
				c.add(diag.List{c.locate(append(c.pathOf(group), "continues", i)...).Saying(diag.Say(
					"the last tariff, %s, has no group %q under %s, so a bill across the change would not find its way to %s; give that group's id",
					"poprzednia taryfa, %s, nie ma grupy %q w sekcji %s, więc rachunek z czasu zmiany taryf nie trafiłby do grupy %s; podaj identyfikator tamtej grupy",
					earlier[0].ID, syntax.Clip(id), group.Service, group.ID))})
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
				c.warn(subject{l.now, "per_m3", 1}, append(c.pathOf(l.now), "per_m3", 0), diag.Say("per_m3 of %s: %s is far from the %s of the last tariff, %s; %s",
					"per_m3 w %s: %s znacznie odbiega od %s z poprzedniej taryfy, %s; %s", l.now.ID, money(after), money(before), old.ID, mend(microOf(after), microOf(before))))
				return
			}
		}
	}
}
