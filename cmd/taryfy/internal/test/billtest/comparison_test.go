package billtest

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"taryfy/wasm/compare"
	"taryfy/wasm/screen"
	"taryfy/wasm/tariff"
	"taryfy/wasm/tarifftest"
	"taryfy/wasm/wire"
)

func entryLine(gmina tariff.Gmina, chain []tariff.Area) string {
	entry := compare.NewEntry(gmina, chain)
	return wire.Entry(&entry) + "\n"
}

func comparison(t *testing.T, source string) *form {
	t.Helper()
	var data string
	for _, gmina := range loadSite(t, source).Gminas {
		for _, chain := range gmina.Chains {
			data += entryLine(gmina.Gmina, chain)
		}
	}
	return openForm(t, "comparison", "en", data).load(nil)
}

func (f *form) ranks(want string) *form {
	f.t.Helper()
	same(f.t, f.attributes("ranking", "tr", "data-tariff"), strings.Fields(want)...)
	return f
}

func TestPublishedRanking(t *testing.T) {
	// On 1 March 2025: 120 m³ and twelve standing charges, with VAT.
	f := comparison(t, repository).ranks("sokoly-2024 suprasl-2024 szczecinek-2023 szczecinek-2023 bakalarzewo-2023")
	f.says("ranking",
		"1427.16 zł no data 11.89 zł 377.14 885.17 164.85 –", // 120 × 9.74 + 12 × 12.72
		"1610.67 zł",                // 120 × 11.89 + 12 × 5.38
		"1656.42 zł +1.5% 13.80 zł", // 120 × 12.03 + 12 × 7.51, after 120 × 11.89 + 12 × 7.08
		"1848.48 zł +3.0% 15.40 zł", // 120 × 13.82 + 12 × 4.43, after 120 × 13.42 + 12 × 4.31
		"3. Gmina Szczecinek", "3. Miasto Szczecinek", "5. Bakałarzewo", "dates assumed")
	f.edit("on=2018-06-01").ranks("pionki-2018").says("ranking", "1002.67 zł", "archived") // 120 × 7.70 + 4 × 1.10
	f.edit("on=2010-01-01").ranks("").says("ranking", "No prices fit")
}

func TestFindingIsOneSentence(t *testing.T) {
	f := comparison(t, repository)
	// 1848.48 − 1427.16, which is 29.52% of the lower.
	f.says("summary", "At the prices of 1 March 2025, among 5 gminas the dearest is Bakałarzewo (1848.48 zł a year) and the cheapest is Sokoły (1427.16 zł a year): "+
		"a household using 120 m³ a year pays 421.32 zł (29.5%) more for water and sewage in the dearest than in the cheapest.")
	f.says("overview", "The median is 1656.42 zł.", "with no prices for this day: 1 gmina", "Bakałarzewo, Sokoły: the dates of price changes are assumed.",
		"1. Sokoły*", "* the dates of price changes are assumed")
	f.edit("q=gmina sokoly").ranks("sokoly-2024").says("summary", "among 5 gminas")
	f.edit("q=&m3=0").says("summary", "the dearest is Sokoły (164.85 zł a year)")
	f.edit("m3=&voivodeship=zachodniopomorskie").says("summary", "among 2 gminas (zachodniopomorskie voivodeship) none is dearer", "Gmina Szczecinek and Miasto Szczecinek (1656.42 zł")
	f.omits("overview", "Left out")
	f.edit("voivodeship=&on=2018-06-01").says("summary", "Pionki (1002.67 zł a year)", "no other gmina").says("overview", "an archived tariff")
	f.edit("on=2010-01-01").says("summary", "no prices of 1 January 2010")
}

func TestLapsedTariffIsSaidInTheFindingAndHasNoChange(t *testing.T) {
	f := comparison(t, repository).edit("on=2030-01-01")
	f.says("summary", "a year by a tariff whose term has ended").says("overview", "In 5 entries the tariff's term has ended", "° the tariff's term has ended").says("ranking", "no data").omits("ranking", "%")
}

func TestRankingIsFilteredAndSorted(t *testing.T) {
	f := comparison(t, repository)
	f.edit("q=BAKALARZEWO").ranks("bakalarzewo-2023").says("ranking", "5. Bakałarzewo")
	f.edit("q=&voivodeship=podlaskie&sort=dearest").ranks("bakalarzewo-2023 suprasl-2024 sokoly-2024").says("ranking", "3. Bakałarzewo")
	f.edit("m3=0").ranks("sokoly-2024 suprasl-2024 bakalarzewo-2023")
	f.edit("persons=1").holds("m3=").says("summary", "using 36 m³").says("ranking", "543.54 zł")
	f.edit("customer=business").says("ranking", "545.49 zł")
	link, ranking := f.Link, f.Parts["ranking"]
	f.today += 400
	same(t, []string{f.load(link).Parts["ranking"]}, ranking)
	f.edit("m3=-5").refuses("m3", "ranking", "side-by-side", "summary")
}

func TestSingleServicesAreRankedApart(t *testing.T) {
	f := comparison(t, fieldSite)
	same(t, f.attributes("ranking", "section", "data-class"), "both", "water", "sewage")
	f.edit("voivodeship=małopolskie").ranks("stary-sacz-2018 makow-2024 mszana-dolna-2019").
		says("ranking", "1. Stary Sącz", "1. Maków", "1. Mszana", "not ranked against the others")
}

func TestAmountLinksToTheSameBill(t *testing.T) {
	for _, source := range []string{repository, fieldSite} {
		tariffs, f := linkedTariffs(t, source), comparison(t, source).edit("m3=87,5")
		links := f.attributes("ranking", "a", "href")
		if len(links) < 10 {
			t.Fatalf("the links are %v", links)
		}
		for _, link := range links {
			if path, fragment, found := strings.Cut(link, "/#"); found {
				address, _ := url.QueryUnescape(fragment)
				bill := estimator(t, tariffs[strings.TrimPrefix(path, "../taryfy/")], address)
				if shown := strings.ReplaceAll(link, "&", "&amp;") + `">` + bill.total() + "\u00a0zł<"; !strings.Contains(f.Parts["ranking"], shown) {
					t.Errorf("%s gives %q", link, bill.total())
				}
			}
		}
	}
}

func TestSideBySide(t *testing.T) {
	f := comparison(t, repository)
	keys := f.attributes("ranking", "input", "value")
	f.edit("pick="+keys[0]).says("side-by-side", "Tick two to four")
	// Sokoły's standing charges are 88.08 a year higher and its cubic metre 2.15 lower: 40.97 m³.
	f.edit("pick=gone,gone2,gone3,"+keys[0]+","+keys[1]).holds("pick="+keys[0]+","+keys[1]).
		says("side-by-side", "From about 41 m³ a year, Sokoły* is cheaper than Supraśl*", "120 (chosen) 1427.16 zł 1610.67 zł", "0 164.85 zł 69.72 zł")
	f.edit("pick="+strings.Join(keys, ",")).holds("pick="+strings.Join(keys[:4], ",")).says("side-by-side", "At most four")
	f.edit("on=2024-01-01").says("side-by-side", "Sokoły: there are no prices", "The order is the same")

	f = comparison(t, fieldSite).edit("voivodeship=małopolskie")
	f.edit("pick="+strings.Join(f.attributes("ranking", "input", "value"), ",")).says("side-by-side", "covers other services").omits("side-by-side", "(chosen)")
}

func TestLongRankingIsPricedInTurnsAndShownInPart(t *testing.T) {
	var data string
	for i := range 60 {
		tr := tarifftest.New(fmt.Sprint("t", i), "2024-01-01", tarifftest.Group("W1", "60", strconv.Itoa(60-i)))
		data += entryLine(tr.Gminas[0], tarifftest.Chain(tr))
	}
	f := openForm(t, "comparison", "en", data)
	if !f.screen(screen.Event{Fields: tarifftest.Typed("m3=1"), Today: today}).Pending {
		t.Error("all was priced in one turn")
	}
	f.load(nil).says("ranking", "Showing 25 of 60", "129.60 zł").omits("ranking", "7776.00 zł")
	f.says("overview", "10. Górna", "40 left out", "51. Górna", "7776.00 zł", "of 60 entries").omits("overview", "11. Górna")
	f.edit("rows=150&sort=change").omits("ranking", "Show more").says("ranking", "7776.00 zł 0.0% 64.80 zł", "−98.3%")
	same(t, f.attributes("ranking", "tr", "data-tariff")[:2], "t0", "t1")
}
