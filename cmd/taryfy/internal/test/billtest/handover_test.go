package billtest

import (
	"testing"

	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
)

// renumbered is three tariffs whose groups have nothing in common, but that W2 goes on as W4.
func renumbered() *tariff.Tariff {
	group := tarifftest.Group
	heir := group("W4", "4")
	heir.Continues = []string{"W2"}
	return tarifftest.Chain(
		tarifftest.New("first", "2025-01-01", group("W1", "1"), group("W2", "2")),
		tarifftest.New("second", "2025-04-01", group("W3", "3"), heir),
		tarifftest.New("third", "2025-04-11", group("W5", "5"), group("W6", "6")),
	)[0].Tariff
}

const nextWater = "ask-next-water"

func TestHandoverAsksForTheNewGroup(t *testing.T) {
	f := estimator(t, renumbered(), "water=W1&m3=20").costs("21.60").says("advice", "From 1 April 2025 the bill may change")
	same(t, f.attributes(nextWater, "input", "value"))

	f.edit("from=2025-03-22&to=2025-04-10").refuses("next-water", billParts...)
	same(t, f.attributes(nextWater, "input", "value"), "W3", "W4")
	f.edit("next-water=W3").costs("43.20").says("bill", "a new tariff (second), in groups W3") // 10 m³ at 1 and 10 at 3
	same(t, f.attributes(nextWater, "input", "value"), "W3", "W4")

	f.edit("water=W2").costs("64.80").holds("next-water=")
}

func TestEachUnmatchedHandoverHasItsOwnQuestion(t *testing.T) {
	f := estimator(t, renumbered(), "water=W1&m3=30&from=2025-03-22&to=2025-04-20")
	f.edit("next-water=W3").refuses("next-water", billParts...).edit("next-water-2=W6").costs("108.00")
	f.load(f.Link).costs("108.00").holds("next-water=W3&next-water-2=W6")
	same(t, f.attributes(nextWater, "input", "name"), "next-water", "next-water", "next-water-2", "next-water-2")
	f.edit("next-water=W4").refuses("next-water", billParts...)
}

func TestMatchedHandoverIsNotAskedAbout(t *testing.T) {
	f := estimator(t, renumbered(), "water=W2&m3=30&from=2025-03-22&to=2025-04-20").edit("next-water=W5").costs("118.80")
	same(t, f.attributes(nextWater, "input", "value"), "W5", "W6")
}

func TestSuccessorWithPricesPerPersonCanBeToldThePersons(t *testing.T) {
	perPerson := tarifftest.Group("W1", "2")
	perPerson.BlocksPerPerson = true
	perPerson.Blocks = []tariff.Block{{UpTo: tarifftest.Prices("3")[0], PerM3: tarifftest.Prices("2")}, {PerM3: tarifftest.Prices("5")}}
	first := tarifftest.New("first", "2025-01-01", tarifftest.Group("W1", "1"))
	tarifftest.Chain(first, tarifftest.New("second", "2025-04-01", perPerson))
	estimator(t, first, "m3=10&on=2025-04-01").refuses("persons", billParts...).edit("persons=2").costs("34.56") // 6 m³ at 2 and 4 at 5
}

func TestOtherGminasGroupsAreNotOfferedAtAHandover(t *testing.T) {
	elsewhere := tarifftest.Group("S7", "7")
	elsewhere.Gminas = []int{1}
	first, _, _ := tarifftest.Sample()
	second := tarifftest.New("second", "2025-04-01", tarifftest.Group("W1", "1"), elsewhere)
	second.Gminas = append(second.Gminas, tariff.Gmina{Name: "Dolna"})
	tarifftest.Chain(first, second)
	estimator(t, first, "m3=10&on=2025-04-01").refuses("sewage", billParts...).says("problems", "does not cover sewage").
		edit("services=water").costs("10.80")
}
