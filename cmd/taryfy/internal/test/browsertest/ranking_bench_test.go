package browsertest

import (
	"strconv"
	"testing"

	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/civil"
)

// BenchmarkReranking times each kind of change to the ranking of all Poland, from the
// edit until the finding, the chart and the table are laid out.
func BenchmarkReranking(b *testing.B) {
	page, tab := publish(b, sitetest.National(b, sitetest.Poland), sitetest.Day)+"porownanie/", slowTab(b)
	use := func(turn int) string { return strconv.Itoa(10 + 7*turn) }
	for _, edit := range []struct {
		name, fragment, field string
		value                 func(turn int) string
	}{
		{"use", "", "m3", use},
		{"day", "", "on", func(turn int) string { return (sitetest.Day + civil.Date(30*turn)).String() }},
		{"use-sorted-by-change", "#sort=change&on=2026-06-01", "m3", use},
	} {
		b.Run(edit.name, func(b *testing.B) {
			tab.open(page + edit.fragment)
			var times []float64
			for b.Loop() {
				times = append(times, eval[float64](tab, script(`(async () => {
					await new Promise(done => setTimeout(done, 250));
					const input = document.getElementById(%s), busy = () => document.querySelector("#comparison[aria-busy]"), start = performance.now();
					input.value = %s;
					input.dispatchEvent(new Event("input", {bubbles: true}));
					if (busy()) await new Promise(done => new MutationObserver(() => busy() || done()).observe(busy(), {attributes: true}));
					document.body.offsetHeight;
					return performance.now() - start })()`, "input-"+edit.field, edit.value(len(times)+1))))
			}
			report(b, "laid-out", times)
		})
	}
}
