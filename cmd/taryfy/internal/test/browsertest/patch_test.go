package browsertest

import (
	"strconv"
	"testing"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// keepingParts has the page note the markup that the engine last gave each part.
const keepingParts = `window.parts = {};
	let opener;
	Object.defineProperty(window, "taryfyOpen", {set: given => opener = given, get: () => (...page) => {
		const screen = opener(...page);
		return event => (reply => (Object.assign(parts, reply?.parts), reply))(screen(event)) }})`

// wantPartsAsParsed holds the page to what the browser's own parser makes of that markup.
func (t *tab) wantPartsAsParsed(when string) {
	t.Helper()
	t.await(`!document.querySelector("[aria-busy]")`)
	differing := eval[string](t, `Object.entries(parts).filter(([id, markup]) => {
		const shown = document.getElementById(id), parsed = shown?.cloneNode();
		if (!shown) return false;
		parsed.innerHTML = markup;
		return !parsed.isEqualNode(shown) }).map(([id]) => id).join(" ")`)
	if count := eval[int](t, `Object.keys(parts).length`); count < 4 || differing != "" {
		t.Errorf("%s: of %d parts these differ: %s", when, count, differing)
	}
}

func TestRedrawnPartsAreWhatTheEngineWrote(t *testing.T) {
	sitetest.Slow(t)
	tab := newTab(t)
	tab.before(keepingParts)
	hostile, field := publish(t, sitetest.Hostile(t), sitetest.Day), publish(t, sitetest.Field, sitetest.Day)
	for _, page := range []string{
		hostile + "taryfy/" + sitetest.HostileID + "/#fee=proba", hostile + "porownanie/", field + "taryfy/ekowod-2021/", field + "porownanie/",
		publish(t, sitetest.National(t, 60), sitetest.Day) + "porownanie/#sort=change",
	} {
		tab.open(page)
		tab.unfold()
		tab.wantPartsAsParsed(page)
		for _, m3 := range []string{"7", "0", `<b a="&amp;'>`, "12345,6", "", "30"} {
			tab.enter("input-m3", m3)
			tab.wantPartsAsParsed(page + " at " + m3)
		}
	}
}

func TestTranslatedPageShowsNewAmounts(t *testing.T) {
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + "taryfy/sokoly-2024/")
	const translate = `document.getElementById("total").innerHTML = "<font>" + document.getElementById("total").innerHTML + "</font>"`
	for turn, edit := range []string{`setTimeout(type)`, `type()`} { // with and without a turn for observers
		tab.enter("input-m3", strconv.Itoa(5+turn))
		tab.await(`!document.querySelector("[aria-busy]")`)
		eval[bool](tab, `(() => { const field = document.getElementById("input-m3");
			const type = () => (field.value = "20", field.dispatchEvent(new Event("input", {bubbles: true})));
			`+translate+`; `+edit+`; return true })()`)
		tab.total("237,86 zł") // (20 × (2,91 + 6,83) + 2 × (6,32 + 6,40)) × 1,08
	}
}
