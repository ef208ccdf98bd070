package catalog

import (
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/tariff"
)

// claim is what a tariff takes over in a gmina: one service, from a utility or
// from a tariff that it replaces.
type claim struct {
	service           tariff.Service
	utility, replaced string
}

func (m mention) services() (offered []tariff.Service) {
	for _, service := range tariff.Services {
		if slices.ContainsFunc(m.tariff.Groups[service], func(g tariff.Group) bool { return tariff.Admits(g.Gminas, m.index) }) {
			offered = append(offered, service)
		}
	}
	return offered
}

// linkSuccessors sets each tariff's Next here, and lines them up in chains.
func (p *place) linkSuccessors() {
	if len(p.mentions) > 1 {
		p.findSuccessors()
	}
	awaited := map[tariff.InGmina]int{} // the chain that a successor will continue
	for _, m := range p.mentions {
		area := m.area()
		chain, continued := awaited[area]
		if !continued {
			chain, p.Chains = len(p.Chains), append(p.Chains, nil)
		}
		p.Chains[chain] = append(p.Chains[chain], area)
		if _, taken := awaited[area.Place().Next]; !taken {
			awaited[area.Place().Next] = chain
		}
	}
}

// findSuccessors walks back in time, a starting day at a step, knowing the
// earliest tariff so far to make each claim.
func (p *place) findSuccessors() {
	earliest := map[claim]mention{}
	rest := slices.DeleteFunc(slices.Clone(p.mentions), func(m mention) bool { return m.isDraft() })
	for len(rest) > 0 {
		cut := len(rest) - 1
		for cut > 0 && rest[cut-1].tariff.Start == rest[cut].tariff.Start {
			cut--
		}
		sameDay := rest[cut:]
		for _, m := range sameDay {
			if next, found := m.claimant(earliest); found {
				m.area().Place().Next = next.area()
			}
		}
		for _, m := range sameDay {
			m.stake(earliest)
		}
		for _, m := range sameDay {
			p.refuseRivals(m, earliest)
		}
		rest = rest[:cut]
	}
}

func (m mention) stake(claims map[claim]mention) {
	for _, service := range m.services() {
		claims[claim{service: service, utility: m.utility}] = m
		for _, id := range m.tariff.Replaces {
			claims[claim{service: service, replaced: id}] = m
		}
	}
}

// claimant returns the oldest other tariff that has a claim on this one.
func (m mention) claimant(claims map[claim]mention) (oldest mention, found bool) {
	for _, service := range m.services() {
		for _, c := range [...]claim{{service: service, utility: m.utility}, {service: service, replaced: m.tariff.ID}} {
			if other, claimed := claims[c]; claimed && other != m && (!found || oldestFirst(other, oldest) < 0) {
				oldest, found = other, true
			}
		}
	}
	return oldest, found
}

func (p *place) refuseRivals(m mention, claims map[claim]mention) {
	rival, found := m.claimant(claims)
	if !found || rival.tariff.Start != m.tariff.Start {
		return
	}
	for _, pair := range [2][2]mention{{m, rival}, {rival, m}} {
		if e := pair[0].entry; e.problems.Errors() == 0 {
			e.report(e.atStart.Saying(diag.Say("source.same-start",
				"id", pair[1].tariff.ID, "name", p.Name, "start", e.tariff.Start)))
		}
	}
}

// checkReplaces finds the slips that would leave two tariffs in force at once.
func checkReplaces(published []*entry, ids *index) {
	for _, e := range published {
		for _, id := range e.tariff.Replaces {
			var message diag.Text
			switch old := ids.byID[id]; {
			case old == nil:
				message = ids.unknown(id)
			case old.linked == nil || old.isDraft() || endsBy(old.linked, e.linked):
				continue
			default:
				message = diag.Say("source.cannot-replace", "id", id)
			}
			e.report(e.at("replaces").Saying(message).AsWarning(WarnReplaces))
		}
	}
}

// resolveAlongside turns ids into utilities, so that what was once said of two holds for
// their later tariffs too.
func resolveAlongside(entries []*entry, ids *index) {
	for _, e := range entries {
		for _, id := range e.alongside {
			if other := ids.byID[id]; other != nil {
				e.others = append(e.others, other.utility)
			} else {
				e.report(e.at("alongside").Saying(ids.unknown(id)).AsWarning(WarnAlongside))
			}
		}
	}
}

// endsBy reports whether old has ended, in some gmina, by the time that t starts.
func endsBy(old, t *tariff.Tariff) bool {
	return slices.ContainsFunc(old.Gminas, func(g tariff.Gmina) bool { return g.Next.Tariff != nil && g.Next.Start <= t.Start })
}
