package browsertest

import (
	"cmp"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/site"
	"taryfy/cmd/taryfy/internal/site/render"
	"taryfy/cmd/taryfy/internal/test/sitetest"
	"taryfy/wasm/civil"
)

const (
	subPath = "/bip/woda/"
	sokoly  = "taryfy/sokoly-2024/"
)

var realTariffs = []string{"bakalarzewo-2023", "pionki-2018", "sokoly-2024", "suprasl-2024", "szczecinek-2023"}

var contentTypes = map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}

// quirk may answer a request in the host's stead.
type quirk func(w http.ResponseWriter, name string, content []byte) (answered bool)

// host serves files and returns the site's address.
func host(tb testing.TB, files sitetest.Files, quirks ...quirk) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name, inside := strings.CutPrefix(r.URL.Path, subPath)
		if strings.HasSuffix(r.URL.Path, "/") {
			name += "index.html"
		}
		w.Header().Set("Content-Security-Policy", site.Policy)
		w.Header().Set("Content-Type", cmp.Or(contentTypes[path.Ext(name)], "text/plain"))
		for _, answer := range quirks {
			if answer(w, name, files[name]) {
				return
			}
		}
		if !inside || files[name] == nil {
			http.NotFound(w, r)
			return
		}
		_, _ = w.Write(files[name])
	}))
	tb.Cleanup(server.Close)
	return server.URL + subPath
}

// publish builds and hosts a site on which it is always the given day.
func publish(tb testing.TB, source string, today civil.Date) string {
	return host(tb, pinned(tb, source, today))
}

// builds holds the sites that many tests share, by source and day.
var builds = map[string]sitetest.Files{}

// pinned builds a site on which it is always the given day.
func pinned(tb testing.TB, source string, today civil.Date) sitetest.Files {
	key := source + today.String()
	if builds[key] == nil {
		builds[key] = sitetest.Build(tb, source, render.Options{Today: today, PinToday: true})
	}
	return builds[key]
}

// zloty writes an amount with a point as a Polish page does.
func zloty(amount string) string {
	if cut := len(amount) - len("000.00"); cut > 1 {
		amount = amount[:cut] + " " + amount[cut:]
	}
	return strings.Replace(amount, ".", ",", 1) + " zł"
}
