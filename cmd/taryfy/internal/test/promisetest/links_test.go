package promisetest

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/rogpeppe/go-internal/txtar"

	"taryfy/cmd/taryfy/internal/test/chromium"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

// link is an address, and what an element of its page must come to show.
type link struct{ address, element, text string }

var fieldName = regexp.MustCompile(`[a-z0-9-]+=`)

// links turns the recorded bills of the format 1 site into links, which take the same names.
func links(t *testing.T) (all []link) {
	for _, file := range txtar.Parse([]byte(frozen(t, "commands.txtar", nil))).Files {
		var result struct{ Output struct{ Total string } }
		words := strings.Fields(file.Name)
		if words[0] != "bill" || !slices.Contains(words, "$FORMAT1") || json.Unmarshal(file.Data, &result) != nil || result.Output.Total == "" {
			continue
		}
		fields := url.Values{}
		for pair := range slices.Chunk(words[2:slices.Index(words, "--json")], 2) {
			fields.Add(strings.TrimPrefix(pair[0], "--"), pair[1])
		}
		all = append(all, link{"taryfy/" + words[1] + "/#" + fields.Encode(), "total", strings.Replace(result.Output.Total, ".", ",", 1)})
	}
	return all
}

// ranked is a link to the comparison, and the first total in the recorded ranking.
func ranked(t *testing.T) link {
	for _, file := range txtar.Parse([]byte(frozen(t, "commands.txtar", nil))).Files {
		if file.Name == "compare --on 2025-07-01 --m3 40 --customer business --json --source $FORMAT1" {
			var result struct{ Output []struct{ Total string } }
			must(t, json.Unmarshal(file.Data, &result))
			return link{"porownanie/#on=2025-07-01&m3=40&customer=business&sort=dearest", "ranking", strings.Replace(result.Output[0].Total, ".", ",", 1)}
		}
	}
	t.Fatal("no ranking is recorded")
	return link{}
}

func TestLinksGiveTheirBills(t *testing.T) {
	sitetest.Slow(t)
	binary, err := chromium.Find()
	if err != nil {
		chromium.Lacking(t, "Chromium", err)
	}
	browser, stop, err := chromium.Start(binary)
	defer stop()
	must(t, err)
	bills, ranking := links(t), ranked(t)
	follow := func(name string, links []link, own ...txtar.File) {
		t.Run(name, func(t *testing.T) {
			server := httptest.NewServer(http.FileServer(http.Dir(build(t, current, siteWith(t, own...)))))
			defer server.Close()
			for _, l := range links {
				expectShown(browser, t, server.URL, l)
			}
		})
	}
	embedded := bills[0]
	embedded.address = "en/" + strings.Replace(embedded.address, "#", "?embed=1#", 1)
	embedded.text = strings.Replace(embedded.text, ",", ".", 1)
	sample := []link{embedded, ranking}
	for i, l := range bills { // each bill that brings a new field
		if slices.ContainsFunc(fieldName.FindAllString(l.address, -1), func(name string) bool {
			return !slices.ContainsFunc(bills[:i], func(earlier link) bool { return slices.Contains(fieldName.FindAllString(earlier.address, -1), name) })
		}) {
			sample = append(sample, l)
		}
	}
	follow("built-in files", sample)
	follow("all its own files", []link{bills[0], ranking}, theme(t)...)
	for _, file := range theme(t) {
		switch name := path.Base(file.Name); {
		case strings.HasPrefix(name, "comparison."):
			follow(file.Name, []link{ranking}, file)
		case slices.Contains(strings.Fields("layout.html fields.html form.ts address.ts"), name):
			follow(file.Name, []link{bills[0], ranking}, file)
		case slices.Contains(strings.Fields("tariff.html estimator.html tariff.ts engine.ts page.ts"), name):
			follow(file.Name, bills[:1], file)
		}
	}
}

func expectShown(browser context.Context, t *testing.T, site string, l link) {
	t.Helper()
	tab, closeTab := chromedp.NewContext(browser)
	defer closeTab()
	tab, cancel := context.WithTimeout(tab, time.Minute)
	defer cancel()
	must(t, chromedp.Do(tab, chromedp.Navigate(site+"/"+l.address)))
	shown, err := chromedp.Run(tab, chromedp.Evaluate[string](fmt.Sprintf(`(async () => {
		const text = () => (document.getElementById(%q)?.textContent ?? "").replace(/\s/g, "");
		const ready = () => document.documentElement.dataset.engine === "ready";
		for (let tries = 0; tries < 400 && !(ready() && text().includes(%q)); tries++) await new Promise(go => setTimeout(go, 50));
		return ready() ? text() : "no engine";
	})()`, l.element, l.text), chromedp.EvalAwaitPromise))
	if must(t, err); !strings.Contains(shown, l.text) {
		t.Errorf("%s shows %.200q, want %s", l.address, shown, l.text)
	}
}
