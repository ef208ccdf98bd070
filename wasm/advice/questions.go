package advice

import (
	"slices"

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

// Neither is the answer on Services of one who pays only fees by quantity, such as
// a house with a well and a holding tank.
const Neither = "neither"

// Answers holds a value for each of Topics. An empty one stands for the usual:
// a household with both services, a main meter and a paper invoice.
type Answers [len(Topics)]string

// Of returns the answer on one of Topics.
func (a *Answers) Of(topic string) string { return a[slices.Index(Topics[:], topic)] }

// topic is one trait by which groups differ.
type topic struct {
	name   string
	values []string // the first is the usual answer
	trait  func(*tariff.Group) []string
}

var topics = [len(Topics)]topic{
	{Customer, tariff.Customers, func(g *tariff.Group) []string { return g.Customers }},
	{Services, serviceChoices, func(g *tariff.Group) []string {
		if g.Services == tariff.Single {
			return serviceChoices[1+g.Service : 2+g.Service]
		}
		return only(g.Services)
	}},
	{Metering, tariff.Meterings, func(g *tariff.Group) []string { return g.Metering }},
	{Invoice, tariff.Invoices, func(g *tariff.Group) []string { return only(g.Invoice) }},
}

var serviceChoices = []string{tariff.Both, tariff.Water.String(), tariff.Sewage.String(), Neither}

func only(value string) []string {
	if value == "" {
		return nil
	}
	return []string{value}
}

// standIns lists the answers to try where no group is open to the given one, the
// nearest first.
func (t *topic) standIns(answer string) []string {
	switch answer {
	case tariff.Business, tariff.Public, tariff.Municipal:
		return append([]string{tariff.Public, tariff.Business}, t.values...)
	}
	return t.values
}

// named reports whether one of the groups is meant for the answer in so many words.
func (t *topic) named(groups Candidates, answer string) bool {
	names := func(g *tariff.Group) bool { return slices.Contains(t.trait(g), answer) }
	return slices.ContainsFunc(groups[tariff.Water], names) || slices.ContainsFunc(groups[tariff.Sewage], names)
}

// possible reports whether somebody who gave the earlier answers could truly give
// this one, whether or not a group is meant for them.
func (s *search) possible(t *topic, answer string) bool {
	water, sewage := len(s.Groups[tariff.Water]) > 0, len(s.Groups[tariff.Sewage]) > 0
	switch answer {
	case tariff.Municipal, tariff.Water.String():
		return water || t.named(s.Groups, answer)
	case tariff.Sewage.String():
		return sewage
	case tariff.Both:
		return water && sewage
	case Neither:
		return s.fees && s.Answers.Of(Customer) != tariff.Municipal
	case tariff.Device:
		return !water && t.named(s.all, answer)
	case tariff.Report:
		return t.named(s.Groups, answer)
	}
	if t.name == Metering && s.Answers.Of(Customer) == tariff.Municipal {
		return s.Groups.allow(t, answer) && answer != tariff.FlatMeter // a hydrant has what its group says
	}
	return answer != tariff.FlatMeter || t.named(s.all, answer)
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
