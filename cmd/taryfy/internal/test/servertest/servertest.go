// Package servertest starts real servers for tests of publishing: OpenSSH and
// vsftpd, on the loopback interface. No program imports it.
//
// Each server runs in namespaces of its own, where it sees one made-up account,
// so a test needs no privilege and changes nothing in the system. Clients reach
// it through a relay, which a test can cut.
package servertest

import (
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/zalando/go-keyring"
)

// Options make a server behave as some hosts do.
type Options struct {
	Folder        string // the site's folder within the account; "www" by default
	Chroot        bool   // the account's folder is the root; needs a test run as root
	QuotaKiB      int    // the size of the account's disk
	OneConnection bool   // a second connection is turned away

	NoRenameOver  bool   // SFTP: a rename fails if the new name is taken
	AuthorizedKey string // SFTP: a line of authorized_keys

	WrongAddress bool // FTPS: passive mode names an address at which nothing listens
	Implicit     bool // FTPS: TLS from the first byte
	NoTLS        bool // FTPS: plain FTP only
}

// Server is a running server with one account.
type Server struct {
	URL         string // of the site's folder, as publish takes it
	User, Host  string
	Port        int
	Path        string // of the site's folder, as the server names it
	Password    string
	Fingerprint string // of the host key or certificate
	HostKey     string // SFTP: as in known_hosts
	Folder      string // the site's folder on disk
	Log         string // the file that holds the server's log
	*Relay
}

const (
	user     = "urzad"
	password = "żółte hasło 7!"
)

func (s *Server) setURL(scheme string) {
	address := url.URL{Scheme: scheme, User: url.User(s.User), Host: net.JoinHostPort(s.Host, strconv.Itoa(s.Port)), Path: s.Path}
	s.URL = address.String()
}

// Web serves the site's folder as a web host would, and returns its address.
func (s *Server) Web(tb testing.TB) string {
	web := httptest.NewServer(http.FileServer(http.Dir(s.Folder)))
	tb.Cleanup(web.Close)
	return web.URL + "/"
}

// Home gives the test a home folder and a keyring of its own, both empty, and
// hides the user's SSH agent and passwords. It returns the folder.
func Home(tb testing.TB) string {
	tb.Helper()
	// Go's caches and settings, and the compiled engine, stay where they are.
	for name, place := range map[string]struct {
		base func() (string, error)
		path string
	}{
		"XDG_CACHE_HOME": {os.UserCacheDir, ""},
		"GOENV":          {os.UserConfigDir, "go/env"},
		"GOPATH":         {os.UserHomeDir, "go"},
	} {
		if base, err := place.base(); err == nil && os.Getenv(name) == "" {
			tb.Setenv(name, filepath.Join(base, place.path))
		}
	}
	home := tb.TempDir()
	for _, name := range []string{"HOME", "USERPROFILE", "XDG_CONFIG_HOME", "AppData"} {
		tb.Setenv(name, home)
	}
	for _, name := range []string{"SSH_AUTH_SOCK", "TARYFY_PASSWORD", "TARYFY_SSH_KEY"} {
		tb.Setenv(name, "")
	}
	keyring.MockInit()
	return home
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// lacking skips a test that this machine cannot run, or fails it in CI.
func lacking(tb testing.TB, format string, args ...any) {
	tb.Helper()
	if os.Getenv("CI") != "" {
		tb.Fatalf(format, args...)
	}
	tb.Skipf(format, args...)
}
