package browsertest

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/chromium"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

const billAddress = sokoly + "#water=W1&sewage=S1&m3=20&period=1"

// packedAs changes how the host sends gzipped files.
func packedAs(send func(w http.ResponseWriter, content []byte)) quirk {
	return func(w http.ResponseWriter, name string, content []byte) bool {
		if strings.HasSuffix(name, ".gz") {
			send(w, content)
		}
		return strings.HasSuffix(name, ".gz")
	}
}

func TestEngineLoadsHoweverItIsSent(t *testing.T) {
	sitetest.Slow(t)
	tab, files := newTab(t), sitetest.Build(t, sitetest.Real, render.Options{})
	for _, send := range []func(http.ResponseWriter, []byte){
		func(w http.ResponseWriter, content []byte) { // as its own encoding
			w.Header().Set("Content-Encoding", "gzip")
			_, _ = w.Write(content)
		},
		func(w http.ResponseWriter, content []byte) { // unpacked
			plain, _ := gzip.NewReader(bytes.NewReader(content))
			_, _ = io.CopyN(w, plain, 1<<26)
		},
		func(w http.ResponseWriter, content []byte) { // packed again, and not saying so
			packer := gzip.NewWriter(w)
			_, _ = packer.Write(content)
			_ = packer.Close()
		},
	} {
		tab.open(host(t, files, packedAs(send)) + billAddress)
		tab.total("237,86 zł")
	}
	if stray := eval[string](tab, `document.cookie + performance.getEntriesByType("resource").filter(r => !r.name.startsWith(location.origin)).map(r => r.name)`); stray != "" {
		t.Errorf("a cookie or a third party: %s", stray)
	}
}

func TestSlowEngineShowsProgressAndKeepsWhatWasTyped(t *testing.T) {
	tab, rest := newTab(t), make(chan struct{})
	tab.load(host(t, pinned(t, sitetest.Real, sitetest.Day), packedAs(func(w http.ResponseWriter, content []byte) {
		_, _ = w.Write(content[:len(content)/2])
		_ = http.NewResponseController(w).Flush()
		select {
		case <-rest:
		case <-t.Context().Done():
		}
		_, _ = w.Write(content[len(content)/2:])
	})) + sokoly)
	tab.await(`document.querySelector("progress").value > 0.4`)
	tab.sees("#kalkulator", "216,82 zł", "!Wczytujemy")
	tab.audit()
	tab.enter("input-m3", "20")
	tab.total("237,86 zł")
	tab.answer("services", "water")
	tab.total("76,51 zł")
	tab.sees("#total-whose", "bez kanalizacji")
	tab.answer("metering", "flat")
	tab.total("")
	tab.sees("#kalkulator", "policzymy za chwilę", "Wczytujemy")
	tab.audit()
	close(rest)
	tab.await(`document.documentElement.dataset.engine`)
	tab.total("72,51 zł") // (20 × 2,91 + 2 × 4,47) × 1,08
	tab.sees("#kalkulator", "!Wczytujemy")
}

func TestPricesReadWithoutTheEngine(t *testing.T) {
	sitetest.Slow(t)
	files := pinned(t, sitetest.Real, sitetest.Day)
	readable := func(tab *tab, notice string) {
		tab.sees("main", notice, "3,14 zł za m³", "216,82 zł", "Gospodarstwa domowe z wodomierzem głównym", "!Inny odbiorca", "!Wczytujemy", "!netto")
		tab.do(chromedp.Click(chromedp.CSS("details:has(#ceny) > summary")))
		tab.sees("main", "3,21 netto 2,97")
	}
	for name, send := range map[string]func(http.ResponseWriter, []byte){
		"missing":   func(w http.ResponseWriter, _ []byte) { w.WriteHeader(http.StatusNotFound) },
		"cut short": func(w http.ResponseWriter, content []byte) { _, _ = w.Write(content[:len(content)/2]) },
	} {
		t.Run(name, func(t *testing.T) {
			tab, site := newTab(t), host(t, files, packedAs(send))
			tab.expectErrors = true
			tab.open(site + sokoly)
			readable(tab, "Nie udało się")
			tab.audit()
			tab.open(site + "porownanie/")
			tab.sees("main", "Nie udało się", "1427,16 zł", "ceny z 15.01.2025")
		})
	}
	t.Run("no WebAssembly", func(t *testing.T) {
		tab := newTab(t)
		tab.expectErrors = true
		tab.before("delete globalThis.WebAssembly")
		tab.open(host(t, files) + sokoly)
		readable(tab, "Nie udało się")
	})
	t.Run("no JavaScript", func(t *testing.T) {
		tab := newTab(t)
		call(tab, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
		tab.load(host(t, files) + sokoly)
		readable(tab, "stan na 15 stycznia 2025")
		tab.load(host(t, files) + sokoly + "#warunki")
		tab.sees("main", "Kto świadczy usługi")
	})
}

func TestPageSaysWhenTheHostsPolicyBlocksIt(t *testing.T) {
	files := pinned(t, sitetest.Real, sitetest.Day)
	under := func(policy string) string {
		return host(t, files, func(w http.ResponseWriter, _ string, _ []byte) bool {
			w.Header().Set("Content-Security-Policy", policy)
			return false
		})
	}
	tab := newTab(t)
	tab.expectErrors = true
	for _, policy := range []string{"default-src 'self'", "script-src 'self' 'wasm-unsafe-eval'; connect-src 'none'"} {
		tab.open(under(policy) + sokoly)
		tab.await(`document.getElementById("engine-blocked").checkVisibility()`)
		tab.enter("input-m3", "20")
		tab.total("237,86 zł")
		tab.enter("input-m3", "20,55")
		tab.total("")
		tab.sees("main", "Serwer tej strony blokuje", "nie policzymy bez", "!Odśwież", "!za chwilę", "!Wczytujemy")
	}
	tab.audit()
	tab.load(under("script-src 'none'") + sokoly)
	tab.await(`document.getElementById("script-missing").checkVisibility({visibilityProperty: true})`)
	tab.sees("main", "jego skrypt blokuje serwer", "3,14 zł za m³")
}

func TestOldBuildFollowsTheDateInPoland(t *testing.T) {
	sitetest.Slow(t)
	site := host(t, sitetest.Build(t, sitetest.Real, render.Options{}))
	for _, c := range []struct{ instant, price, total, yearly, status string }{
		{"2025-09-21T21:59:00Z", "3,14 zł", "237,86 zł", "1427,16 zł", "!art. 24g"},
		{"2025-09-21T22:01:00Z", "3,21 zł", "241,10 zł", "1446,60 zł", "!art. 24g"},
		{"2028-01-01T12:00:00Z", "3,26 zł", "244,77 zł", "1468,63 zł", "art. 24g"},
	} {
		tab := newTab(t)
		call(tab, emulation.SetTimezoneOverride, emulation.SetTimezoneOverrideParams{TimezoneID: "America/Los_Angeles"})
		tab.setClock(c.instant)
		tab.open(site + sokoly + "#m3=20")
		tab.sees(".headline", c.price)
		tab.sees(".about-sum", c.status)
		tab.total(c.total)
		tab.open(site + "gminy/sokoly-2013082/")
		tab.sees(".current", c.price, c.status)
		tab.open(site + "porownanie/")
		tab.sees("#ranking", c.yearly)
	}
}

func TestSnippetOnAnotherOrigin(t *testing.T) {
	sitetest.Slow(t)
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + sokoly)
	snippet := eval[string](tab, `document.getElementById("snippet").value`)
	pages := map[string]string{"/whole": snippet, "/stripped": regexp.MustCompile(`<script.*`).ReplaceAllString(snippet, "")}
	gmina := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = io.WriteString(w, "<!doctype html><h1>Gmina</h1>"+pages[r.URL.Path])
	}))
	defer gmina.Close()
	// Origins cannot see into each other, so the frame tells the test what it shows.
	tab.before(`if (parent === window) addEventListener("message", e => e.data.shown && (window.shown = e.data.shown));
		else setInterval(() => parent.postMessage({shown: {text: document.body.innerText, fits: document.documentElement.scrollHeight <= innerHeight}}, "*"), 50)`)
	for path, fits := range map[string]bool{"/whole": true, "/stripped": false} {
		tab.load(gmina.URL + path)
		tab.await(script(`window.shown?.text.includes("216,82") && !shown.text.includes("Wszystkie ceny") && shown.fits === %s`, fits))
	}
}

func TestPrints(t *testing.T) {
	sitetest.Slow(t)
	if _, err := exec.LookPath("pdftotext"); err != nil {
		chromium.Lacking(t, "pdftotext", err)
	}
	tab := newTab(t)
	tab.open(publish(t, sitetest.Real, sitetest.Day) + billAddress)
	printed := func() string {
		reader := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
		reader.Stdin = bytes.NewReader(run(tab, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize())))
		text, err := reader.Output()
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	text := strings.Join(strings.Fields(printed()), " ")
	for _, want := range []string{"237,86", "Nie znamy dnia", "Typowe rachunki", "netto 4,47", "Kto świadczy usługi", "Znak sprawy"} {
		if !strings.Contains(text, want) || strings.Contains(text, "Ile wody zużywasz") {
			t.Fatalf("the tariff prints its form, or not %q:\n%s", want, text)
		}
	}
	eval[chromedp.Void](tab, `print = () => {}`)
	tab.click(`[data-action=print][value=bill]`)
	if text := printed(); !strings.Contains(text, "Do zapłaty") || strings.Contains(text, "Wszystkie ceny") || strings.Count(text, "\f") != 1 {
		t.Errorf("the bill prints as:\n%s", text)
	}
}

func TestHostileTextStaysTextInTheEngineToo(t *testing.T) {
	sitetest.Slow(t)
	tab, site := newTab(t), publish(t, sitetest.Hostile(t), sitetest.Day)
	for _, path := range []string{"taryfy/" + sitetest.HostileID + "/#m3=5&fee=proba", "porownanie/#m3=5"} {
		tab.open(site + path)
		tab.unfold()
		tab.sees("#bill, #ranking", sitetest.Payload)
		if eval[bool](tab, `document.querySelectorAll("img, script").length > 1`) {
			t.Errorf("%s has gained an element", path)
		}
	}
	tab.open(site + "taryfy/" + sitetest.HostileID + "/#water=<img src=x>")
	tab.sees("#problems", "<img src=x>")
}
