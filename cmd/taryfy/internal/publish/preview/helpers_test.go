package preview

import (
	"errors"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/net/websocket"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site"
)

// patience only keeps a broken test from hanging.
const patience = time.Minute

// running is a preview under test. It is also its own log.
type running struct {
	t           *testing.T
	source, url string
	lock        sync.Mutex
	log         strings.Builder
}

func start(t *testing.T, source string, build func() ([]site.File, diag.List)) *running {
	t.Helper()
	r := &running{t: t, source: source}
	ready, ended := make(chan string, 1), make(chan error, 1)
	go func() {
		ended <- Serve(t.Context(), Options{Source: source, Lang: "pl", Build: build, Log: r, Ready: func(url string) { ready <- url }})
	}()
	select {
	case r.url = <-ready:
	case err := <-ended:
		t.Fatal(err)
	}
	t.Cleanup(func() { check(t, <-ended) })
	return r
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (r *running) Write(text []byte) (int, error) {
	r.lock.Lock()
	defer r.lock.Unlock()
	return r.log.Write(text)
}

func (r *running) logged() string {
	r.lock.Lock()
	defer r.lock.Unlock()
	return r.log.String()
}

type reply struct {
	status int
	header http.Header
	body   string
}

// get follows no redirect. An empty host stands for the server's own.
func (r *running) get(path, host string) reply {
	r.t.Helper()
	request, err := http.NewRequestWithContext(r.t.Context(), http.MethodGet, r.url+path, nil)
	check(r.t, err)
	request.Host = host
	response, err := http.DefaultTransport.RoundTrip(request)
	check(r.t, err)
	body, err := io.ReadAll(response.Body)
	check(r.t, errors.Join(err, response.Body.Close()))
	return reply{response.StatusCode, response.Header, string(body)}
}

func (r *running) dial(origin string) (*websocket.Conn, error) {
	return websocket.Dial("ws"+strings.TrimPrefix(r.url, "http")+".taryfy/version", "", origin)
}

// await reloads the home page when told to, as a browser does, until it holds the text.
func (r *running) await(text string) string {
	r.t.Helper()
	socket, err := r.dial(r.url)
	check(r.t, err)
	defer func() { _ = socket.Close() }()
	check(r.t, socket.SetDeadline(time.Now().Add(patience)))
	for {
		var version string
		if err := websocket.Message.Receive(socket, &version); err != nil {
			r.t.Fatalf("waiting for %q: %v", text, err)
		}
		if page := r.get("", "").body; strings.Contains(page, text) && strings.Contains(page, version) {
			return page
		}
	}
}

func (r *running) save(path, content string) {
	r.t.Helper()
	name := filepath.Join(r.source, path)
	check(r.t, errors.Join(os.MkdirAll(filepath.Dir(name), 0o755), os.WriteFile(name, []byte(content), 0o644)))
}

func wantText(t *testing.T, got string, wanted ...string) {
	t.Helper()
	for _, text := range wanted {
		if !strings.Contains(got, text) {
			t.Errorf("%q is missing from %q", text, got)
		}
	}
}
