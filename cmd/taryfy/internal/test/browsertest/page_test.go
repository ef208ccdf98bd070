package browsertest

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/civil"
)

// lateDay finds two of the five tariffs past their term.
var lateDay = civil.Of(2026, 12, 24)

// withoutEngine leaves the request for the engine unanswered, as a slow link would.
func withoutEngine(tb testing.TB) quirk {
	return func(_ http.ResponseWriter, name string, _ []byte) bool {
		if strings.Contains(name, ".wasm") {
			<-tb.Context().Done()
		}
		return strings.Contains(name, ".wasm")
	}
}

func (t *tab) bottomOf(selector string) int {
	return eval[int](t, script(`Math.ceil(document.querySelector(%s).getBoundingClientRect().bottom + scrollY)`, selector))
}

func TestPagesAreShortAndSayEachDoubtOnce(t *testing.T) {
	tab, site := newTab(t), publish(t, sitetest.Real, lateDay)
	tab.do(chromedp.EmulateViewport(360, 740))
	for _, id := range realTariffs {
		tab.open(site + "taryfy/" + id + "/")
		length, total := tab.bottomOf("body"), tab.bottomOf("#total")
		if t.Logf("%s: %d px long, the amount within %d px", id, length, total); length > 3000 || total > 740 {
			t.Errorf("%s is too long, or its amount is not on the first screen", id)
		}
		if id == "szczecinek-2023" {
			tab.sees(".about-sum", "Termin tej taryfy minął")
			if gap := tab.bottomOf(".about-sum [data-gmina]") - total; gap > 350 {
				t.Errorf("the notice of the lapsed term ends %d px below the amount", gap)
			}
		}
		tab.unfold()
		text := tab.text("body")
		if about := len(regexp.MustCompile(`\bok\.`).FindAllString(text, -1)); about > 8 {
			t.Errorf("%s says \"ok.\" %d times", id, about)
		}
		for _, doubt := range []string{"Nie znamy dnia", "Termin tej taryfy minął", "Jej ceny już nie obowiązują"} {
			if times := strings.Count(text, doubt); times > 1 {
				t.Errorf("%s says %q %d times", id, doubt, times)
			}
		}
	}
}

func TestLinkOpensWhatItPointsAt(t *testing.T) {
	tab, site := newTab(t), host(t, pinned(t, sitetest.Format1, sitetest.Day), withoutEngine(t))
	tab.load(site + "taryfy/przykladowo-2025/#decyzja")
	for _, anchor := range []string{"decyzja", "rachunki", "ceny", "doplaty", "oplaty", "przemysl", "warunki", "osadzanie", "kalkulator", "total"} {
		eval[chromedp.Void](tab, script(`location.hash = %s`, anchor))
		tab.await(script(`(place => place.checkVisibility() && place.innerText && place.getBoundingClientRect().top < innerHeight &&
			place.getBoundingClientRect().bottom > 0)(document.getElementById(%s))`, anchor))
	}
}

// A text fragment runs the browser's own search, which opens what it finds.
func TestBrowsersSearchFindsFoldedText(t *testing.T) {
	tab, page := newTab(t), publish(t, sitetest.Real, sitetest.Day)+"taryfy/sokoly-2024/"
	for id, sought := range map[string]string{"warunki": "Gdy%20wodomierz%20się%20zepsuje", "ceny": "netto%206%2C32"} {
		shown := script(`document.getElementById(%s).checkVisibility()`, id)
		if tab.open(page); eval[bool](tab, shown) {
			t.Fatalf("#%s is open from the start", id)
		}
		tab.open(page + "#:~:text=" + sought)
		tab.await(shown)
		tab.enter("input-m3", "20")
		tab.total("237,86 zł") // (20 × (2,91 + 6,83) + 2 × (6,32 + 6,40)) × 1,08
	}
}

func TestPricesFollowTheChosenGmina(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Field, sitetest.Day) + "taryfy/ekowod-2021/")
	tab.sees(".headline", "Lidzbark Warmiński", "4,88 zł", "!7,71 zł")
	tab.choose("input-gmina", eval[string](tab, `[...document.querySelectorAll("#input-gmina option")].find(o => o.text === "Kolno").value`))
	tab.sees(".headline", "Kolno", "7,71 zł", "!4,88 zł")
	tab.enter("input-m3", "10")
	tab.total("112,31 zł") // (10 × (3,00 + 7,14) + 2,59) × 1,08
}

func TestSiteOfOneGminaAnswersOnItsHomePage(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Source(t, map[string]string{
		"tariffs/a.yaml": "format: 1\nutility: Zakład\ngminas: [{name: Łąkowo}]\nstarts: 2024-06-01\nwater: [{id: W1, name: Wszyscy, per_m3: 4}]\n",
	}), sitetest.Day))
	tab.sees("main", "4,32 zł za m³", "!Szukaj")
	tab.enter("input-m3", "10")
	tab.total("43,20 zł")
	if link := eval[string](tab, `document.getElementById("share").href`); !strings.Contains(link, "/taryfy/a/#") {
		t.Errorf("the bill's link, %s, would not outlast the tariff", link)
	}
}
