package preview

import (
	"errors"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
)

func startFixed(t *testing.T) *running {
	t.Helper()
	return start(t, t.TempDir(), func() ([]site.File, diag.List) {
		return []site.File{
			site.Bytes("index.html", []byte("<body>home</body></html>")),
			site.Bytes("taryfy/a/index.html", []byte("tariff")),
			site.Bytes("404.html", []byte("lost")),
			site.Bytes("engine.wasm.gz", []byte("\x1f\x8b")),
			site.Bytes("app.js", []byte("script")),
			{Path: "broken.html", Render: func(out io.Writer) error {
				_, _ = io.WriteString(out, "half a page")
				return errors.New("no field <Price>")
			}},
		}, nil
	})
}

func TestAddresses(t *testing.T) {
	server := startFixed(t)
	server.save("secret.txt", "secret")
	for _, c := range []struct {
		path        string
		status      int
		kind, start string
	}{
		{"", 200, htmlType, "<body>home\n<script src=\"/.taryfy/reload.js\""},
		{"taryfy/a/", 200, htmlType, "tariff"},
		{"taryfy/a/index.html", 200, htmlType, "tariff"},
		{"engine.wasm.gz", 200, "application/gzip", "\x1f\x8b"},
		{"app.js", 200, "text/javascript; charset=utf-8", "script"},
		{".taryfy/reload.js", 200, "text/javascript; charset=utf-8", "(() =>"},
		{".taryfy/overlay.css", 200, "text/css; charset=utf-8", "#taryfy-errors"},
		{"taryfy/", 404, htmlType, "lost"},
		{"secret.txt", 404, htmlType, "lost"},
		{"taryfy/%2e%2e/secret.txt", 404, htmlType, "lost"},
		{"broken.html", 500, htmlType, "<!doctype html>"},
	} {
		got := server.get(c.path, "")
		if got.status != c.status || got.header.Get("Content-Type") != c.kind || !strings.HasPrefix(got.body, c.start) ||
			got.header.Get("Cache-Control") != "no-store" || got.header.Get("Content-Encoding") != "" {
			t.Errorf("/%s: got %+v", c.path, got)
		}
	}
	if got := server.get("taryfy/a?x=1", ""); got.status != http.StatusFound || got.header.Get("Location") != "/taryfy/a/?x=1" {
		t.Errorf("got %+v", got)
	}
}

func TestRenderErrorIsShown(t *testing.T) {
	server := startFixed(t)
	wantText(t, server.get("broken.html", "").body, "broken.html:1:1: no field &lt;Price&gt;", "reload.js")
	wantText(t, server.logged(), "broken.html:1:1: no field <Price>")
}

func TestOnlyThisComputerIsServed(t *testing.T) {
	server := startFixed(t)
	if !strings.HasPrefix(server.url, "http://127.0.0.1:") {
		t.Errorf("listening at %s", server.url)
	}
	for host, want := range map[string]int{"localhost:1": 200, "127.0.0.1": 200, "site.test": 403, "localhost.site.test:1": 403} {
		if got := server.get("", host).status; got != want {
			t.Errorf("host %s: got %d", host, got)
		}
	}
	if _, err := server.dial("http://site.test"); err == nil {
		t.Error("a foreign page could open the socket")
	}
}

func TestBusyPort(t *testing.T) {
	other, err := listen(t.Context(), 0)
	check(t, err)
	defer func() { _ = other.Close() }()
	err = Serve(t.Context(), Options{Source: t.TempDir(), Port: other.Addr().(*net.TCPAddr).Port})
	if err == nil || !strings.Contains(err.Error(), "already in use") {
		t.Errorf("got %v", err)
	}
}
