package browsertest

import (
	"slices"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// slowTab has a quarter of the machine's speed. It keeps, in milliseconds, when the
// engine was ready and the longest time for which the page did not respond.
func slowTab(b *testing.B) *tab {
	t := newTab(b)
	call(t, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 4})
	t.before(`window.longest = 0;
		new PerformanceObserver(list => longest = Math.max(longest, ...list.getEntries().map(task => task.duration))).observe({type: "longtask"});
		window.ready = new Promise(done => new MutationObserver(() => done(performance.now())).observe(document, {subtree: true, attributeFilter: ["data-engine"]}))`)
	return t
}

// timeEdit returns the milliseconds from an edit until its result is in the page, and
// until that is laid out.
func (t *tab) timeEdit(id string, value int) (updated, laidOut float64) {
	times := eval[[2]float64](t, script(`(async () => {
		await new Promise(done => setTimeout(done, 250));
		const input = document.getElementById(%s), busy = () => document.querySelector("#comparison[aria-busy]"), start = performance.now();
		input.value = %s;
		input.dispatchEvent(new Event("input", {bubbles: true}));
		if (busy()) await new Promise(done => new MutationObserver(() => busy() || done()).observe(busy(), {attributes: true}));
		const updated = performance.now() - start;
		document.body.offsetHeight;
		return [updated, performance.now() - start] })()`, id, value))
	return times[0], times[1]
}

func report(b *testing.B, name string, milliseconds []float64) {
	slices.Sort(milliseconds)
	b.ReportMetric(milliseconds[len(milliseconds)/2], name+"-ms")
	b.ReportMetric(milliseconds[len(milliseconds)*95/100], name+"-p95-ms")
	b.ReportMetric(0, "ns/op")
}

func (t *tab) timeEdits(b *testing.B) {
	var updates, layouts []float64
	for b.Loop() {
		updated, laidOut := t.timeEdit("input-m3", 10+len(updates))
		updates, layouts = append(updates, updated), append(layouts, laidOut)
	}
	report(b, "updated", updates)
	report(b, "laid-out", layouts)
}

func (t *tab) timeLoad(address string) float64 {
	t.load(address)
	return eval[float64](t, "ready")
}

// BenchmarkEstimator uses the largest of the real tariffs.
func BenchmarkEstimator(b *testing.B) {
	page := publish(b, sitetest.Real, sitetest.Day) + "taryfy/szczecinek-2023/"
	b.Run("load", func(b *testing.B) {
		var times []float64
		for tab := slowTab(b); b.Loop(); {
			times = append(times, tab.timeLoad(page))
		}
		report(b, "ready", times)
	})
	b.Run("recalculation", func(b *testing.B) {
		tab := slowTab(b)
		tab.timeLoad(page + "#m3=1")
		tab.timeEdits(b)
	})
}

// BenchmarkComparison ranks all of Poland.
func BenchmarkComparison(b *testing.B) {
	page, tab := publish(b, sitetest.National(b, sitetest.Poland), sitetest.Day)+"porownanie/", slowTab(b)
	loaded := tab.timeLoad(page)
	eval[float64](tab, "longest = 0")
	tab.timeEdits(b)
	b.ReportMetric(loaded, "load-ms")
	b.ReportMetric(eval[float64](tab, "longest"), "longest-task-ms")
}
