package billtest

import (
	"slices"
	"strings"
	"testing"

	"taryfy/wasm/advice"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

// members says whom each decision puts in each group, as the answers that they would
// give. It is model-labelled from the decisions, apart from the tariff files. A topic
// that is left out is open to all, and "if" marks a further condition.
var members = map[string][]string{
	"sokoly-2024": {
		"W1 household main", "W2 household norms", "W3 business public main", "W4 household business public flat", "W5 municipal report",
		"S1 household main", "S2 household norms", "S3 business public main", "S4 household business public flat",
	},
	"suprasl-2024": {
		"W1 household housing main", "W2 business public main", "W3 household flat", "W4 household norms", "W5 municipal report if",
		"S1 household housing main", "S2 business public main", "S3 household flat", "S4 household norms",
	},
	"bakalarzewo-2023": {
		"W1 household main paper", "W2 household main electronic", "W3 housing main paper if", "W4 housing main electronic if",
		"W5 farm main paper", "W6 farm main electronic", "W7 business public main paper", "W8 business public main electronic",
		"W9 municipal paper", "S1 household", "S2 housing farm business public",
	},
	"pionki-2018": {"W1 household", "W2 public", "W3 business", "W4 municipal", "S1 household", "S2 public", "S3 business"},
	"szczecinek-2023": {
		"W1 household housing main both", "W2 household housing flat both", "W3 household housing main water",
		"W4 business main both if", "W5 business flat both if", "W6 business flat water if",
		"W7 farm business public main both", "W8 farm business public flat both",
		"W9 farm business public main water", "W10 farm business public flat water",
		"S1 main device both", "S2 flat both", "S3 main device sewage",
	},
}

var answerValues = [][]string{tariff.Customers, {"both", "water", "sewage"}, tariff.Meterings, tariff.Invoices}

// groupsOf returns the ids of the groups that a decision has for a customer, and
// whether each service that they take has one.
func groupsOf(id string, answers advice.Answers) (ids []string, complete bool) {
	var has [2]bool
	takes := [2]bool{answers[1] != "sewage", answers[1] != "water"}
	for _, row := range members[id] {
		words, service := strings.Fields(row), strings.IndexByte("WS", row[0])
		fits := takes[service]
		for i, values := range answerValues {
			limited := slices.ContainsFunc(values, func(value string) bool { return slices.Contains(words, value) })
			fits = fits && (!limited || slices.Contains(words, answers[i]))
		}
		if fits {
			ids, has[service] = append(ids, words[0]), true
		}
	}
	return ids, has == takes
}

func conditional(id, group string) bool {
	return slices.ContainsFunc(members[id], func(row string) bool { return strings.HasPrefix(row, group+" ") && strings.HasSuffix(row, " if") })
}

// paths visits every run of answers that the questions offer.
func paths(area tariff.InGmina, answers advice.Answers, topic int, visit func(advice.Finding)) {
	found := advice.Find(area, answers)
	if topic == len(answers) {
		visit(found)
		return
	}
	options := found.Options[topic]
	if options == nil {
		options = found.Answers[topic : topic+1]
	}
	for _, answers[topic] = range options {
		paths(area, answers, topic+1, visit)
	}
}

func TestEveryPathEndsInTheDecisionsGroupsOrSaysThereAreNone(t *testing.T) {
	for id, tr := range linkedTariffs(t, repository) {
		walked := 0
		paths(tariff.InGmina{Tariff: tr}, advice.Answers{}, 0, func(found advice.Finding) {
			walked++
			want, complete := groupsOf(id, found.Answers)
			var got []string
			for _, group := range slices.Concat(found.Groups[:]...) {
				got = append(got, group.ID)
			}
			slices.Sort(got)
			if slices.Sort(want); found.Inexact == complete || complete && !slices.Equal(got, want) {
				t.Errorf("%s %v: found %v (inexact: %t), but the decision has %v", id, found.Answers, got, found.Inexact, want)
			}
			if first := found.Groups.First().Main(); len(found.Groups[first.Service]) > 1 && conditional(id, first.ID) {
				t.Errorf("%s %v: %s comes first, though it has a condition", id, found.Answers, first.ID)
			}
			checkAdvice(t, tr, found)
		})
		t.Log(id, walked, "paths")
	}
}

// checkAdvice holds a path's notes and savings to the decision.
func checkAdvice(t *testing.T, tr *tariff.Tariff, found advice.Finding) {
	t.Helper()
	pair := found.Groups.First()
	reader := engine.FieldReader{Fields: tarifftest.Typed("period=1&persons=3&metering=" + found.Answers.Of(advice.Metering))}
	request := reader.Request()
	request.Groups = pair.IDs()
	bill, err := engine.Price(tr, request)
	if err != nil {
		t.Fatal(tr.ID, found.Answers, err)
	}
	told := slices.ContainsFunc(bill.Notes, func(note engine.Note) bool { return note.Code == "only_for" })
	if told != conditional(tr.ID, pair.Main().ID) {
		t.Errorf("%s %v: a condition is told: %t", tr.ID, found.Answers, told)
	}
	priced, online := advice.Case{Tariff: tr, Request: request, Bill: bill, Inexact: found.Inexact}, found.Answers
	online[3] = tariff.Electronic
	if groups, _, ok := priced.ElectronicInvoice(); ok {
		if open, _ := groupsOf(tr.ID, online); !slices.Contains(open, groups.Main().ID) || conditional(tr.ID, groups.Main().ID) {
			t.Errorf("%s %v: %v is advised, but is not open to them", tr.ID, found.Answers, groups.IDs())
		}
	}
	// Each decision deducts garden water only from a main meter, for one who takes both services.
	if _, ok := priced.Garden(); ok && (found.Answers[1] != tariff.Both || found.Answers[2] != tariff.MainMeter || tr.Status == tariff.Archived) {
		t.Errorf("%s %v: a garden meter is advised", tr.ID, found.Answers)
	}
}

func TestEveryKindOfCustomerCanAnswerTruly(t *testing.T) {
	for id, tr := range linkedTariffs(t, repository) {
		for _, customer := range tariff.Customers[:5] {
			for _, services := range answerValues[1] {
				given := advice.Answers{customer, services, tariff.Norms, tariff.Electronic}
				found := advice.Find(tariff.InGmina{Tariff: tr}, given)
				if _, complete := groupsOf(id, given); found.Answers != given || found.Inexact == complete {
					t.Errorf("%s %v: taken as %v (inexact: %t)", id, given, found.Answers, found.Inexact)
				}
				if !slices.Contains(found.Options[0], customer) || found.Inexact && id != "pionki-2018" && services != "sewage" && !slices.Contains(found.Options[2], tariff.Norms) {
					t.Errorf("%s %v: offered %v", id, given, found.Options)
				}
			}
		}
	}
}

// Three people on norm 4 use 9 m³ on the sewer, and 7.2 m³ with a tank.
func TestHomeWithNoMeterIsBilledByNormsAndToldOfIt(t *testing.T) {
	szczecinek := linkedTariffs(t, repository)["szczecinek-2023"]
	f := estimator(t, szczecinek, "period=1").edit("metering=norms&persons=3").holds("metering=norms&use=persons&water=W1&sewage=S1")
	f.costs("123.22").omits("advice", "garden") // (9 × 11.89 + 7.08) × 1.08
	same(t, []int{f.misfits()}, 1)
	f.edit("services=water").costs("37.89") // (28.37 + 6.71) × 1.08
	f.edit("norm=2").costs("26.40")         // (17.73 + 6.71) × 1.08
	f.edit("norm=").load(f.Link).costs("37.89").holds("metering=norms")
	same(t, []int{f.misfits(), f.edit("metering=main").misfits()}, 1, 0)
}

func TestAssociationIsNotSentToTheCooperativesGroup(t *testing.T) {
	tr := linkedTariffs(t, repository)["bakalarzewo-2023"]
	estimator(t, tr, "m3=50").edit("customer=housing").holds("water=W3").omits("advice", "e-invoice")
	estimator(t, tr, "m3=50").edit("customer=business").says("advice", "You would be in W8").edit("metering=norms").omits("advice", "e-invoice")
	for i := range tr.Groups[tariff.Water] { // as in a file that states no conditions
		tr.Groups[tariff.Water][i].OnlyFor = tariff.Text{}
	}
	estimator(t, tr, "water=W3&m3=50").omits("advice", "e-invoice")
}
