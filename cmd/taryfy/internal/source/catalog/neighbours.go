package catalog

import (
	"slices"

	"taryfy/cmd/taryfy/internal/source/check"
	"taryfy/wasm/tariff"
)

// mostNeighbours bounds the tariffs of one gmina, on each side in time, that a tariff is
// compared with, so that the work grows no faster than the site.
const mostNeighbours = 20

// introduce tells each tariff of a place about the published ones around it.
func (p *place) introduce() {
	if len(p.mentions) < 2 {
		return
	}
	two := map[[2]string]bool{} // pairs of utilities that a file has told apart
	for _, m := range p.mentions {
		for _, other := range m.others {
			two[[2]string{m.utility, other}], two[[2]string{other, m.utility}] = true, true
		}
	}
	for i, m := range p.mentions {
		around := p.mentions[max(0, i-mostNeighbours):min(len(p.mentions), i+mostNeighbours+1)]
		for _, other := range around {
			if other.entry != m.entry && !other.isDraft() {
				m.meet(check.Neighbour{InGmina: other.area(), Relation: m.relationTo(other, two[[2]string{m.utility, other.utility}])})
			}
		}
	}
}

// meet keeps one neighbour for each tariff, with a relation if it has one in any gmina.
func (e *entry) meet(neighbour check.Neighbour) {
	at := slices.IndexFunc(e.neighbours, func(n check.Neighbour) bool { return n.Tariff == neighbour.Tariff })
	switch {
	case at >= 0 && e.neighbours[at].Relation == check.Unrelated:
		e.neighbours[at] = neighbour
	case at < 0 && len(e.neighbours) < 10*mostNeighbours:
		e.neighbours = append(e.neighbours, neighbour)
	}
}

func (m mention) relationTo(other mention, toldApart bool) check.Relation {
	next, start := other.area().Place().Next, m.tariff.Start
	switch {
	case next.Tariff == m.linked:
		return check.Predecessor
	case other.tariff.Start > start, other.tariff.Start == start && !m.isDraft() && other.tariff.ID > m.tariff.ID,
		next.Tariff != nil && next.Start <= start,
		!slices.ContainsFunc(m.services(), func(s tariff.Service) bool { return slices.Contains(other.services(), s) }):
		return check.Unrelated
	case m.utility == other.utility || slices.Contains(m.tariff.Replaces, other.tariff.ID):
		return check.Predecessor
	case toldApart:
		return check.Unrelated
	}
	return check.Rival
}
