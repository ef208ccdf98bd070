// Package guard keeps a loopback server to the one person who started it.
//
// The secret is the first part of every address, not a cookie: a browser sends a
// cookie to every port of a host, and so to other users' servers too.
package guard

import (
	"crypto/rand"
	"crypto/subtle"
	"net"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"
)

// ticketLife allows for a browser that starts slowly.
const ticketLife = 5 * time.Minute

// Guard stands before the handler of one listener.
type Guard struct {
	// Root is the secret path under which the handler lies, such as "/K3X…/".
	Root string
	// Origin is such as "http://127.0.0.1:8470".
	Origin string

	mu      sync.Mutex
	tickets map[string]time.Time
}

// New returns a guard with a fresh secret.
func New(listener net.Listener) *Guard {
	return &Guard{Root: "/" + rand.Text() + "/", Origin: "http://" + listener.Addr().String(), tickets: map[string]time.Time{}}
}

// Address lets anyone in who knows it.
func (g *Guard) Address() string { return g.Origin + g.Root }

// Ticket returns an address that lets in once. It is for a browser's command line,
// which other users can read.
func (g *Guard) Ticket() string {
	g.mu.Lock()
	defer g.mu.Unlock()
	path := "/" + rand.Text()
	g.tickets[path] = time.Now().Add(ticketLife)
	return g.Origin + path
}

func (g *Guard) redeem(path string) bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	expires := g.tickets[path]
	delete(g.tickets, path)
	return time.Now().Before(expires)
}

// Protect passes on the requests that carry the secret, with it taken off their
// path. Those without it go to stranger, which must answer 401.
func (g *Guard) Protect(next, stranger http.Handler) http.Handler {
	inner := http.StripPrefix(strings.TrimSuffix(g.Root, "/"), next)
	origins := http.NewCrossOriginProtection()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "same-origin")
		start := (r.URL.Path + "/")[:min(len(r.URL.Path)+1, len(g.Root))]
		admitted := subtle.ConstantTimeCompare([]byte(start), []byte(g.Root)) == 1
		switch {
		case !isLoopback(r.Host) || origins.Check(r) != nil:
			http.Error(w, http.StatusText(http.StatusForbidden), http.StatusForbidden)
		case admitted && len(r.URL.Path) >= len(g.Root):
			inner.ServeHTTP(w, r)
		case r.Method == http.MethodGet && (admitted || g.redeem(r.URL.Path)): // or an address copied without its last slash
			http.Redirect(w, r, g.Root, http.StatusSeeOther)
		default:
			stranger.ServeHTTP(w, r)
		}
	})
}

// isLoopback refuses a web site that points its own name at 127.0.0.1.
func isLoopback(host string) bool {
	name, _, err := net.SplitHostPort(host)
	return err == nil && slices.Contains([]string{"127.0.0.1", "localhost"}, strings.ToLower(name))
}
