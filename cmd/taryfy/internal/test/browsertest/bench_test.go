package browsertest

import (
	"compress/gzip"
	"fmt"
	"net/http"
	"path"
	"slices"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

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

// compressing sends pages, scripts and styles gzipped, as nearly every host does.
func compressing(w http.ResponseWriter, name string, content []byte) bool {
	if content == nil || contentTypes[path.Ext(name)] == "" {
		return false
	}
	w.Header().Set("Content-Encoding", "gzip")
	packer := gzip.NewWriter(w)
	_, _ = packer.Write(content)
	return packer.Close() == nil
}

// BenchmarkOwnBill times a first visit to the largest real tariff at 400 kbit/s, until
// the bill for a use that was typed at the first chance has been painted.
func BenchmarkOwnBill(b *testing.B) {
	page := host(b, pinned(b, sitetest.Real, sitetest.Day), compressing) + "taryfy/szczecinek-2023/"
	for _, latency := range []float64{100, 400} {
		b.Run(fmt.Sprintf("latency-%gms", latency), func(b *testing.B) {
			tab := slowTab(b)
			call(tab, network.Enable, network.EnableParams{})
			call(tab, network.SetCacheDisabled, network.SetCacheDisabledParams{CacheDisabled: true})
			call(tab, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{
				MatchedNetworkConditions: []*network.Conditions{{Latency: latency, DownloadThroughput: 400_000 / 8, UploadThroughput: 400_000 / 8}},
			})
			// (17 × (3,98 + 8,05) + 3,64 + 3,87) × 1,08
			tab.before(`window.answered = new Promise(done => { const look = () => {
				const input = document.getElementById("input-m3");
				if (document.getElementById("total")?.textContent === "228,98 zł") return setTimeout(() => done(performance.now()));
				if (input && !input.value) { input.value = "17"; input.dispatchEvent(new Event("input", {bubbles: true})) }
				requestAnimationFrame(look) }; look() })`)
			var times []float64
			for b.Loop() {
				tab.load(page)
				times = append(times, eval[float64](tab, "answered"))
				// Or the engine's download would go on, and share the line with the next visit.
				eval[bool](tab, "console.error = () => {}, stop(), true")
			}
			report(b, "own-bill", times)
		})
	}
}

// BenchmarkPageSize measures each real tariff's page as it opens on a phone.
func BenchmarkPageSize(b *testing.B) {
	site := host(b, pinned(b, sitetest.Real, lateDay), compressing)
	for _, id := range realTariffs {
		b.Run(id, func(b *testing.B) {
			tab := newTab(b)
			tab.do(chromedp.EmulateViewport(360, 740))
			for b.Loop() {
				tab.open(site + "taryfy/" + id + "/")
			}
			sent := func(pattern string) float64 {
				return eval[float64](tab, script(`performance.getEntries().filter(file => file.encodedBodySize && file.name.match(%s))
					.reduce((sum, file) => sum + file.encodedBodySize, 0) / 1000`, pattern))
			}
			b.ReportMetric(sent(`(/|\.js|\.css)$`), "page-kB")
			b.ReportMetric(sent(`\.gz$`), "engine-kB")
			b.ReportMetric(float64(tab.bottomOf("body")), "length-px")
			b.ReportMetric(float64(tab.bottomOf("#total")), "total-px")
			b.ReportMetric(0, "ns/op")
		})
	}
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
