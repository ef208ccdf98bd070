package advice_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"taryfy/wasm/advice"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

// groups makes a tariff of groups written as an id and its traits: "W1 household main".
func groups(written ...string) *tariff.Tariff {
	var all []tariff.Group
	for _, text := range written {
		words := strings.Fields(text)
		g := tarifftest.Group(words[0], "5")
		for _, trait := range words[1:] {
			switch {
			case slices.Contains(tariff.Customers, trait):
				g.Customers = append(g.Customers, trait)
			case slices.Contains(tariff.Meterings, trait):
				g.Metering = append(g.Metering, trait)
			case slices.Contains(tariff.Invoices, trait):
				g.Invoice = trait
			case trait == "only":
				g.OnlyFor.PL = "rodziny wielodzietne"
			default:
				g.Services = trait
			}
		}
		all = append(all, g)
	}
	return tarifftest.New("t", "2024-01-01", all...)
}

func describe(found advice.Finding) string {
	var words []string
	for _, group := range slices.Concat(found.Groups[:]...) {
		words = append(words, group.ID)
	}
	for _, options := range found.Options {
		if slices.Equal(options, tariff.Customers) {
			words = append(words, "who?")
		} else if options != nil {
			words = append(words, strings.Join(options, "/")+"?")
		}
	}
	if found.Inexact {
		words = append(words, fmt.Sprint(found.Overruled, found.Unfit))
	}
	return strings.Join(words, " ")
}

func TestFind(t *testing.T) {
	for name, c := range map[string]struct {
		tariff  *tariff.Tariff
		answers advice.Answers
		want    string
	}{
		"one group needs no question": {groups("W1"), advice.Answers{}, "W1"},
		"a trait that all share is asked, as a customer may lack it": {
			groups("W1 household main", "W2 business main"), advice.Answers{}, "W1 who? main/norms?"},
		"a question depends on earlier answers": {
			groups("W1 household paper", "W2 household electronic", "W3 business"), advice.Answers{"business"}, "W3 who?"},
		"one service has groups of its own": {
			groups("W1 both", "W2 single", "S1"), advice.Answers{1: "water"}, "W2 both/water/sewage?"},
		"a group that names the customer comes first": {
			groups("W1", "W2 household"), advice.Answers{}, "W2 W1 who?"},
		"as does one that names their e-invoice": {
			groups("W1", "W2 electronic"), advice.Answers{3: "electronic"}, "W2 W1 paper/electronic?"},
		"a firm may measure its sewage": {
			groups("W1 main", "S1 device", "S2 main"), advice.Answers{"business"}, "W1 S2 S1 both/water/sewage? main/norms?"},
		"a household is not offered that": {
			groups("W1 main", "S1 device", "S2 main"), advice.Answers{}, "W1 S2 both/water/sewage? main/norms?"},
		"hydrants have no sewage": {
			groups("W1 household", "W2 municipal", "S1 household"), advice.Answers{"municipal"}, "W2 who?"},
		"an unknown answer is the usual one": {
			groups("W1 norms", "W2 main"), advice.Answers{2: "well"}, "W2 main/norms?"},
		"an answer with no group is overruled": {
			groups("W1 electronic"), advice.Answers{}, "W1 paper/electronic? [invoice] [false false]"},
		"a service with no fitting group keeps the rest": {
			groups("W1", "S1 business"), advice.Answers{}, "W1 S1 who? both/water/sewage? [] [false true]"},
		"which is no misfit once that service is dropped": {
			groups("W1", "S1 business"), advice.Answers{1: "water"}, "W1 who? both/water/sewage?"},
		"no meter is an answer though no group has it": {
			groups("W1 main", "W2 flat"), advice.Answers{2: "norms"}, "W1 main/flat/norms? [metering] [false false]"},
		"a school is nearer to a firm than to a home": {
			groups("W1 household", "W2 business"), advice.Answers{"public"}, "W2 who? [customer] [false false]"},
		"and a farm to a home": {
			groups("W1 business", "W2 household"), advice.Answers{"farm"}, "W2 who? [customer] [false false]"},
		"hydrants have no sewage even where it is open to all": {
			groups("W1 municipal report", "W2 household", "S1"), advice.Answers{"municipal", 2: "main"}, "W1 who?"},
		"unless a group is made for them": {
			groups("W1", "S1", "S2 municipal"), advice.Answers{"municipal"}, "W1 S2 who? both/water/sewage?"},
		"one service is an answer though all groups are for both": {
			groups("W1 both", "S1 both"), advice.Answers{1: "water"}, "W1 both/water/sewage? [] [true false]"},
		"a sewage meter is offered to one who takes no water": {
			groups("W1 main", "S1 main", "S2 device"), advice.Answers{1: "sewage", 2: "device"}, "S2 both/water/sewage? main/norms/device?"},
		"a group with a condition is never the first": {
			groups("W1 household only", "W2"), advice.Answers{}, "W2 W1 who?"},
		"a household named for sewage alone stays a household": {
			groups("W1 business", "S1 business", "S2 household"), advice.Answers{1: "sewage"}, "S2 who? both/water/sewage?"},
	} {
		if got := describe(advice.Find(tariff.InGmina{Tariff: c.tariff}, c.answers)); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
	}
}

func TestAnswersOfGroups(t *testing.T) {
	tr := groups("W1 farm business flat", "S1 business electronic")
	water, sewage := tr.Group(tariff.Water, "W1"), tr.Group(tariff.Sewage, "S1")
	for pair, want := range map[tariff.Pair]advice.Answers{
		{water, sewage}: {"business", "both", "flat", "electronic"},
		{water, nil}:    {"farm", "water", "flat", "paper"},
		{nil, sewage}:   {"business", "sewage", "main", "electronic"},
	} {
		if got := advice.AnswersOf(pair); got != want {
			t.Errorf("%v: got %v, want %v", pair.IDs(), got, want)
		}
	}
}

func TestOptionsWithNoGroupAreKnownBeforeTheyAreChosen(t *testing.T) {
	tr := groups("W1 household main", "W2 business public norms")
	got := advice.Find(tariff.InGmina{Tariff: tr}, advice.Answers{}).Unserved
	if want := []string{"housing", "farm", "municipal", "norms"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
