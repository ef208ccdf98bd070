package browsertest

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
)

// The groups are those that each decision gives such a household.
func TestHouseholdFindsItsBill(t *testing.T) {
	sitetest.Slow(t)
	tab, site := newTab(t), publish(t, sitetest.Real, sitetest.Day)
	for _, c := range []struct{ id, answers, water, sewage string }{
		{"sokoly-2024", "metering=flat", "W4", "S4"},
		{"suprasl-2024", "services=water", "W1", ""},
		{"szczecinek-2023", "services=water", "W3", ""},
		{"bakalarzewo-2023", "invoice=electronic", "W2", "S1"},
		{"pionki-2018", "", "W1", "S1"},
	} {
		tab.open(site + "taryfy/" + c.id + "/")
		tab.sees(".sum", "Przykład: rachunek 3 osób", "rocznie")
		tab.sees("#total-whose", "Dla kogo: ", "Woda i ścieki; grupy W1")
		for answer := range strings.FieldsSeq(c.answers) {
			name, value, _ := strings.Cut(answer, "=")
			tab.answer(name, value)
		}
		if asked := eval[int](tab, `document.querySelectorAll("[id^=ask-] fieldset").length`); asked > 4 {
			t.Errorf("%s asks %d questions", c.id, asked)
		}
		tab.enter("input-m3", "17")
		tab.choose("input-period", "1")
		want := zloty(nativeTotal(t, sitetest.Real, c.id, engine.Fields{"water": c.water, "sewage": c.sewage, "period": "1", "m3": "17"}))
		tab.total(want)
		tab.enter("input-invoice-total", want)
		tab.sees("#verdict", "co do grosza")
		tab.enter("input-m3", "x")
		tab.total("")
		tab.enter("input-m3", "17")

		tab.await(`location.hash.includes("m3=17")`)
		for _, link := range eval[[]string](tab, `[location.href, document.getElementById("share").href]`) {
			tab.open(link)
			tab.total(want)
		}
	}
}

func TestWaysOfGivingUse(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + sokoly)
	tab.enter("input-m3", "20")
	tab.total("237,86 zł")
	tab.unfold()
	tab.sees("#kalkulator", "118,93 zł miesięcznie, 1427,16 zł rocznie", "20 m³ × 2,91 zł", "241,10 zł", "kolejny okres taryfy", "Podlewasz ogród?")
	tab.sees("#advice svg", "Woda 62,86 zł")
	tab.enter("input-garden-m3", "5")
	tab.total("200,98 zł")
	tab.enter("input-garden-m3", "")

	tab.answer("use", "readings")
	tab.sees("#time", "Od dnia")
	tab.enter("input-reading-from", "1 200")
	tab.enter("input-reading-to", "1217,5")
	tab.choose("input-from", "2025-09-01")
	tab.choose("input-to", "2025-10-31")
	tab.total("213,42 zł")

	tab.choose("input-period", "3")
	tab.answer("metering", "norms")
	tab.enter("input-persons", "3")
	tab.choose("input-norm", "4")
	tab.total("215,44 zł")
	tab.answer("services", "water")
	tab.total("56,82 zł")
}

func TestBillSurvivesDetours(t *testing.T) {
	sitetest.Slow(t)
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + sokoly)
	tab.enter("input-m3", "20")
	tab.answer("metering", "norms")
	tab.answer("metering", "main")
	tab.total("237,86 zł")
	tab.await(`location.hash.includes("m3=20")`)
	tab.click(`a[href="#odbiorca"]`)
	tab.sees("#odbiorca", "Czy masz wodomierz?")
	tab.click("a.language")
	tab.await(`document.documentElement.lang === "en" && document.documentElement.dataset.engine`)
	tab.total("237.86 zł")
}

func TestBadValueIsToldAtItsField(t *testing.T) {
	sitetest.Slow(t)
	tab, site := newTab(t), publish(t, sitetest.Real, sitetest.Day)
	for _, c := range [][3]string{
		{"m3", "dużo", "Wpisz liczbę"}, {"m3", "-4", "ujemna"}, {"m3", "99999999999", "za dużo"}, {"garden-m3", "21", "nie może przekraczać"},
		{"months", "0", "od 1 do 120"},
	} {
		tab.open(site + sokoly + "#m3=20")
		tab.enter("input-"+c[0], c[1])
		tab.sees("#error-"+c[0], c[2])
		tab.sees("#kalkulator", "!237,86", "!Do zapłaty")
		if eval[string](tab, script(`document.activeElement.getAttribute("aria-invalid") + document.activeElement.value`)) != "true"+c[1] {
			t.Errorf("%v: the field lost its text or its focus, or is not marked", c)
		}
	}
	tab.open(site + sokoly + "#m3=20&from=2025-03-01&to=1.02.2025")
	tab.sees("#error-to", "nie może być wcześniejszy")
	tab.open(site + sokoly + "#m3=20&water=W9")
	tab.sees("#error-water", "nie ma grupy")

	tab.open(site + sokoly + "#m3=20")
	tab.reach("#input-on")
	tab.do(chromedp.Focus(chromedp.CSS("#input-on")), chromedp.KeyEvent("03"), chromedp.Focus(chromedp.CSS("#input-m3")))
	tab.sees("#error-on", "istniejącą datę")
	tab.total("")
}

func TestInvoiceCheck(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + sokoly + "#m3=20")
	for total, verdict := range map[string]string{
		"237,88": "Ustawa na to pozwala", // from gross prices: 20 × (3,14 + 7,38) + 2 × (6,83 + 6,91)
		"241,10": "2. okresu", "300": "wyższa od naszego szacunku o 62,14 zł",
	} {
		tab.enter("input-invoice-total", total)
		tab.sees("#verdict", verdict)
	}
	tab.enter("input-invoice-total", "237,86")
	tab.enter("input-m3", "21")
	tab.sees("#verdict", "pasuje do zużycia 20 m³")
}

// Sokoły's second period is taken to begin on 22 September 2025.
func TestReadingAtAPriceChangeSettlesTheInvoice(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + sokoly + "#m3=20&from=2025-09-01&to=2025-10-31")
	tab.enter("input-m3-before", "15")
	// 15 × (2,91 + 6,83) + 5 × (2,97 + 6,92) + 2 × (6,32 + 6,40) = 220,99, and 8% of VAT.
	tab.total("238,67 zł")
	tab.enter("input-m3-before", "")
	tab.enter("input-invoice-total", "238,67")
	tab.sees(".verdict.lawful", "mieści się w dopuszczalnych granicach")
}

func TestBillAcrossAHandoverAsksForTheNewGroup(t *testing.T) {
	const head = "format: 1\nutility: Zakład\ngminas: [{name: Łąkowo}]\n"
	tab := newTab(t)
	tab.open(publish(t, sitetest.Source(t, map[string]string{
		"tariffs/old.yaml": head + "starts: 2022-01-01\nwater: [{id: W1, name: Wszyscy, per_m3: 4}]",
		"tariffs/new.yaml": head + "starts: 2024-01-11\nwater: [{id: A, name: Wieś, per_m3: 5}, {id: B, name: Miasto, per_m3: 6}]",
	}), sitetest.Day) + "taryfy/old/#water=W1&m3=20&from=2024-01-01&to=2024-01-20")
	tab.total("")
	tab.answer("next-water", "B")
	tab.total("108,00 zł") // (10 × 4 + 10 × 6) × 1.08
}

func TestIndustrialSurcharges(t *testing.T) {
	sitetest.Slow(t)
	tab, site := newTab(t), publish(t, sitetest.Real, civil.Of(2023, 6, 1))
	tab.open(site + "taryfy/szczecinek-2023/")
	tab.sees("main", "!ChZT")
	tab.enter("surcharge-input-m3", "100")
	tab.enter("surcharge-input-value-chzt", "1600")
	tab.enter("surcharge-input-value-fosfor", "15")
	tab.sees("#surcharge-result", "najwyższy przedział: II.", "470,00 zł")
	tab.enter("surcharge-input-value-ph", "6,4")
	tab.sees("#surcharge-result", "najwyższy przedział: IV.")
	tab.audit()

	tab.open(site + "taryfy/pionki-2018/")
	tab.choose("surcharge-input-sewage", "S3")
	tab.enter("surcharge-input-m3", "1")
	tab.enter("surcharge-input-exceedance", "5; 20")
	tab.sees("#surcharge-result", "7,248 zł")
	tab.audit()
}

func TestKeyboardAloneGetsABill(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + sokoly)
	tabTo := func(name string) {
		for range 40 {
			if tab.do(chromedp.KeyEvent(kb.Tab)); eval[string](tab, `document.activeElement.name ?? ""`) == name {
				return
			}
		}
		t.Fatalf("the keyboard never reaches %s", name)
	}
	tabTo("m3")
	tab.do(chromedp.KeyEvent("20"+kb.Enter), chromedp.KeyEvent(kb.Tab+kb.Enter)) // "not me"
	tabTo("services")
	tab.do(chromedp.KeyEvent(kb.ArrowDown))
	tab.total("76,51 zł") // (20 × 2,91 + 2 × 6,32) × 1,08
	if !eval[bool](tab, `document.activeElement.getBoundingClientRect().top >= document.querySelector(".sum").getBoundingClientRect().bottom &&
		document.querySelector(".sum").getBoundingClientRect().top >= 0 &&
		!!document.getElementById("total").closest("[aria-live=polite]")`) {
		t.Error("the sum is out of sight, covers the focused field, or is not announced")
	}
}

func TestSearchTakesWhatPeopleType(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day))
	tab.enter("input-q", "zzz")
	tab.sees("main", "Nie mamy taryfy", "!Sokoły")
	for typed, found := range map[string]string{
		"SUPRASL ": "Supraśl", "gmina sokoły": "Sokoły", "gm. Sokoly": "Sokoły", "szczecinek miasto": "Miasto Szczecinek",
		"gmina szczecinek": "Gmina Szczecinek", "Szczecinek gmina miejska": "Miasto Szczecinek", "szczec": "Gmina Szczecinek Miasto Szczecinek",
		"optima": "Bakałarzewo", "Spółdzielnia Kółek Rolniczych": "Sokoły", "PWiK Szczecinek": "Gmina Szczecinek Miasto Szczecinek",
		"powiat suwalski": "Bakałarzewo", "miasto sokoły": "Sokoły",
	} {
		eval[chromedp.Void](tab, script(`{ const q = document.getElementById("input-q"); q.value = %s; q.dispatchEvent(new Event("input")) }`, typed))
		if got := eval[string](tab, `[...document.querySelectorAll("#gminas li:not([hidden]) .name")].map(name => name.textContent).join(" ")`); got != found {
			t.Errorf("%q finds %q", typed, got)
		}
	}
	tab.enter("input-q", "bakalarzewo"+kb.Enter)
	tab.await(`document.title.startsWith("Bakałarzewo")`)
}
