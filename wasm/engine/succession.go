package engine

import (
	"slices"
	"strings"

	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// followGroups finds the customer's groups in the area's successor. An id means
// something in one tariff only, so each chosen id is used up once: where no group
// matches, or else in the bill's final tariff.
func followGroups(area tariff.InGmina, groups tariff.Pair, chosen *[2]string, final bool) (tariff.Pair, error) {
	next := area.Place().Next
	for _, service := range tariff.Services {
		if groups[service] == nil {
			continue
		}
		field := "next-" + service.String()
		if len(GroupsIn(next, service)) == 0 {
			return groups, refusal(service.String(), "service_absent", "service", service.String(), "tariff", next.ID)
		}
		found := matchGroup(area, groups[service])
		if chosen[service] != "" && (found == nil || final) {
			var id string
			id, chosen[service], _ = strings.Cut(chosen[service], ",")
			found = FindGroup(next.Tariff, service, strings.TrimSpace(id))
		}
		if found == nil {
			return groups, refusal(field, "next_group_needed", "day", area.FirstDayText(next.Start), "tariff", next.ID,
				"service", service.String(), "groups", groupIDs(next.Groups[service]))
		}
		groups[service] = found
	}
	return groups, nil
}

// SuccessorsToAsk returns the successors, up to a day, in which the chosen ids
// name a customer's group in turn. It ends with the first that lacks an answer.
func SuccessorsToAsk(area tariff.InGmina, group *tariff.Group, chosen string, until civil.Date) (successors []tariff.InGmina) {
	reached := func(a tariff.InGmina) bool { return a.Handover() != 0 && a.Handover() <= until }
	for group != nil && reached(area) {
		next, service := area.Place().Next, group.Service
		if len(GroupsIn(next, service)) == 0 {
			break
		}
		if group = matchGroup(area, group); group == nil || chosen != "" && !reached(next) {
			var id string
			id, chosen, _ = strings.Cut(chosen, ",")
			group, successors = FindGroup(next.Tariff, service, strings.TrimSpace(id)), append(successors, next)
		}
		area = next
	}
	return successors
}

// matchGroup returns the one group of the successor that plainly continues old,
// or nil. Ids only number the groups, so an equal id merely breaks a tie.
func matchGroup(area tariff.InGmina, old *tariff.Group) *tariff.Group {
	next := area.Place().Next
	offered := GroupsIn(next, old.Service)
	isOld := func(id string) bool { return strings.EqualFold(id, old.ID) }
	fits := func(g *tariff.Group) bool { return sameCustomers(old, g) && overlap(old.Metering, g.Metering) }
	// "Grupa 1" is only a number, and means the same only while the groups are as many.
	title, symbol, _ := strings.Cut(old.Name.PL, " ")
	described := !strings.EqualFold(title, "grupa") || len(symbol) > len("VIII") || len(offered) == len(GroupsIn(area, old.Service))
	for _, matches := range []func(*tariff.Group) bool{
		func(g *tariff.Group) bool { return slices.ContainsFunc(g.Continues, isOld) },
		func(g *tariff.Group) bool { return described && fits(g) && strings.EqualFold(g.Name.PL, old.Name.PL) },
		func(g *tariff.Group) bool { return len(old.Customers) > 0 && sameTraits(old, g) },
		func(g *tariff.Group) bool { return fits(g) && len(offered) == 1 },
	} {
		found := slices.DeleteFunc(slices.Clone(offered), func(g *tariff.Group) bool { return !matches(g) })
		if len(found) == 1 {
			return found[0]
		}
		if len(found) > 1 {
			namesake := func(g *tariff.Group) bool { return isOld(g.ID) && strings.EqualFold(g.Name.PL, old.Name.PL) }
			if at := slices.IndexFunc(found, namesake); at >= 0 {
				return found[at]
			}
			return nil
		}
	}
	return nil
}

func sameTraits(a, b *tariff.Group) bool {
	return slices.Equal(a.Customers, b.Customers) && slices.Equal(a.Metering, b.Metering) &&
		a.Invoice == b.Invoice && a.Services == b.Services && a.OnlyFor.PL == b.OnlyFor.PL
}

// GroupsIn returns a service's groups that exist in the area's gmina.
func GroupsIn(area tariff.InGmina, service tariff.Service) []*tariff.Group {
	groups := make([]*tariff.Group, 0, len(area.Groups[service]))
	for i := range area.Groups[service] {
		if group := &area.Groups[service][i]; tariff.Admits(group.Gminas, area.Gmina) {
			groups = append(groups, group)
		}
	}
	return groups
}
