package verify

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"mime"
	"net/http"
	"net/http/httptest"
	"path"
	"slices"
	"strings"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/site"
)

const (
	engine    = "assets/engine-1.wasm.gz"
	script    = "assets/page-1.js"
	errorPage = "<!DOCTYPE html><title>Błąd</title>"
)

func pack(text string) string {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, _ = io.WriteString(packer, text)
	_ = packer.Close()
	return packed.String()
}

var published = map[string]string{
	"index.html": "<html>start", "taryfy/a/index.html": "<html>4,10", "404.html": "<html>nie ma", "dane/ceny #1 ś.csv": "4.10",
	".htaccess": "for the server", engine: pack("\x00asm\r\n"), script: "run()", "assets/style-1.css": "p{}",
}

// quirk may change a reply: its headers, and its status and body, which it returns.
type quirk func(name string, header http.Header, status int, body string) (int, string)

func verifyAt(t *testing.T, handler http.HandlerFunc) (Verdict, error) {
	web := httptest.NewServer(handler)
	defer web.Close()
	var files []site.File
	for name, content := range published {
		file := site.Bytes(name, []byte(content))
		file.Asset = strings.HasPrefix(name, "assets/")
		files = append(files, file)
	}
	return Site(t.Context(), web.URL+"/woda/", files, func(int, int) {})
}

func hostWith(change quirk) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		name := strings.TrimPrefix(r.URL.Path, "/woda/")
		if strings.HasSuffix(r.URL.Path, "/") {
			name += "index.html"
		}
		status, body := http.StatusOK, published[name]
		if body == "" || name == ".htaccess" {
			status, body = http.StatusNotFound, errorPage
		}
		w.Header().Set("Content-Type", mime.TypeByExtension(path.Ext(name)))
		status, body = change(name, w.Header(), status, body)
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

// at replies otherwise for one file, or for all if its name is empty. Headers come in pairs.
func at(file string, status int, body string, headers ...string) quirk {
	return func(name string, header http.Header, usualStatus int, usualBody string) (int, string) {
		if file != "" && name != file {
			return usualStatus, usualBody
		}
		for pair := range slices.Chunk(headers, 2) {
			header.Set(pair[0], pair[1])
		}
		if status == 0 {
			return usualStatus, usualBody
		}
		return status, body
	}
}

func TestHosts(t *testing.T) {
	defer func(usual []time.Duration) { pauses = usual }(pauses)
	pauses = []time.Duration{0}
	for name, c := range map[string]struct {
		quirk                 quirk
		stale, missing, fault string
	}{
		"sound":            {quirk: at("", 0, "")},
		"unpacks":          {quirk: at(engine, 200, "\x00asm\r\n")},
		"labels as packed": {quirk: at(engine, 0, "", "Content-Encoding", "gzip")},
		"packs again":      {quirk: at(engine, 200, pack(published[engine]))},
		"no 404":           {quirk: func(_ string, _ http.Header, _ int, body string) (int, string) { return 200, body }},

		"old price":        {at("taryfy/a/index.html", 200, "<html>4,09"), "taryfy/a/index.html", "", ""},
		"lost file":        {at("dane/ceny #1 ś.csv", 404, errorPage), "", "dane/ceny #1 ś.csv", ""},
		"text mode":        {at(engine, 200, pack("\x00asm\n")), engine, "", "damaged file"},
		"cut engine":       {at(engine, 200, published[engine][:20]), engine, "", "damaged file"},
		"false encoding":   {at(script, 0, "", "Content-Encoding", "gzip"), script, "", "damaged file"},
		"error page":       {at(engine, 200, errorPage), "", engine, "(200)"},
		"forbidden":        {at(engine, 403, errorPage), "", engine, "error 403"},
		"busy":             {at(script, 503, errorPage), "", script, "error 503"},
		"unknown ending":   {at(engine, 404, errorPage), "", engine, "end in .gz"},
		"policy":           {at("", 0, "", "Content-Security-Policy", "default-src 'self'"), "", "", "script-src 'wasm-unsafe-eval'"},
		"script as text":   {at(script, 0, "", "Content-Type", "text/plain", "X-Content-Type-Options", "nosniff"), "", "", "Content-Type"},
		"an older charset": {at("index.html", 0, "", "Content-Type", "text/html; charset=ISO-8859-2"), "", "", "iso-8859-2"},
	} {
		got, err := verifyAt(t, hostWith(c.quirk))
		if err != nil || strings.Join(got.Stale, " ") != c.stale || strings.Join(got.Missing, " ") != c.missing || got.Checked != len(published)-1 ||
			len(got.Faults) != min(len(c.fault), 1) || !strings.Contains(fmt.Sprint(got.Faults), c.fault) || got.OK() != (c.stale+c.missing+c.fault == "") {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestAnotherSiteAtTheAddress(t *testing.T) {
	got, err := verifyAt(t, hostWith(at("", 200, errorPage)))
	if err != nil || !strings.Contains(got.Summary().EN, "The site is not at") || !strings.Contains(fmt.Sprint(got.Faults), "(200)") {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestHostThatNeverAnswers(t *testing.T) {
	defer func(usual time.Duration, waits []time.Duration) { patience, pauses = usual, waits }(patience, pauses)
	pauses = nil
	for _, c := range []struct {
		want     string
		patience time.Duration
		handler  http.HandlerFunc
	}{
		{"circle", patience, func(w http.ResponseWriter, r *http.Request) { http.Redirect(w, r, "/woda/", http.StatusFound) }},
		{"does not answer", 50 * time.Millisecond, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }},
	} {
		patience = c.patience
		if _, err := verifyAt(t, c.handler); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestPolicies(t *testing.T) {
	const wasm = " 'wasm-unsafe-eval'"
	for policy, want := range map[string]string{
		"frame-ancestors 'none'; upgrade-insecure-requests":      "",
		"default-src 'self'; SCRIPT-SRC 'Self'" + wasm:           "",
		"default-src https: 'unsafe-eval'":                       "",
		"default-src *.gmina.example" + wasm:                     "",
		"default-src https://www.gmina.example:443/woda/" + wasm: "",
		"script-src 'self'" + wasm + "; script-src 'none'":       "",
		"default-src *": "script-src" + wasm,
		"script-src *" + wasm + ", script-src 'self'": "script-src" + wasm,
		"connect-src": "connect-src 'self'",
		"connect-src gmina.example www.gmina.example/bip/ ws:":       "connect-src 'self'",
		"style-src 'self'; style-src-elem 'none'":                    "style-src-elem 'self'",
		"script-src 'self' 'strict-dynamic'" + wasm:                  "script-src 'self' (- 'strict-dynamic')",
		"sandbox allow-scripts":                                      "sandbox allow-scripts allow-same-origin",
		"require-trusted-types-for 'script'":                         "innerHTML (- require-trusted-types-for)",
		"default-src 'none'; style-src 'self'; connect-src *" + wasm: "script-src 'self'; script-src" + wasm,
	} {
		if got := strings.Join(blocked([]string{policy}, "https://www.gmina.example/woda/"), "; "); got != want {
			t.Errorf("%s: got %q, want %q", policy, got, want)
		}
	}
}
