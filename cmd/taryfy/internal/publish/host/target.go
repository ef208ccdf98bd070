package host

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"math"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"taryfy/cmd/taryfy/internal/diag"
)

// Kind is a kind of target. A server's is its address's scheme.
type Kind string

// The kinds of target.
const (
	Folder Kind = "folder"
	ZIP    Kind = "zip"
	SFTP   Kind = "sftp"
	FTPS   Kind = "ftps"
)

// Target is where a site goes. It never holds a password.
type Target struct {
	Kind       Kind
	User, Host string
	Port       int // 0 for the usual one
	Path       string
}

var (
	withScheme = regexp.MustCompile(`^([a-zA-Z][a-zA-Z0-9+]+):[/\\]+(.*)$`)
	// What would otherwise make a folder named after a server: user@host:path, ftp.example.org/www.
	likeServer = regexp.MustCompile(`(?i)^([^/\\@]+@[^/\\]+[.:][^/\\]|(s?ftps?|ftpes):|(s?ftp|www)\.[^/\\]+\.)`)
	hostName   = regexp.MustCompile(`^[\pL\d_.:%-]+$`)
)

// ParseTarget reads a folder, a ZIP file's name or a server's address. Its errors
// never quote the text, which may hold a password.
func ParseTarget(text string) (Target, error) {
	text = strings.Trim(text, " \t\r\n\u00a0\ufeff\"") // Windows copies a path with its quotes
	parts := withScheme.FindStringSubmatch(text)
	switch {
	case text == "" || strings.ContainsFunc(text, unicode.IsControl):
		return Target{}, notATarget()
	case parts == nil && strings.EqualFold(filepath.Ext(text), ".zip"):
		return Target{Kind: ZIP, Path: text}, nil
	case parts == nil && likeServer.MatchString(text):
		return Target{}, notATarget()
	case parts == nil:
		return Target{Kind: Folder, Path: text}, nil
	}
	switch strings.ToLower(parts[1]) {
	case "sftp", "ssh":
		return parseServer(SFTP, parts[2])
	case "ftps", "ftpes":
		return parseServer(FTPS, parts[2])
	case "ftp":
		return Target{}, diag.Say("publish.ftp-refused")
	}
	return Target{}, notATarget()
}

func notATarget() error {
	return diag.Say("publish.bad-target")
}

// parseServer is kinder than package url: hosts give out logins with an @ in them,
// and people type folders with spaces and percent signs.
func parseServer(kind Kind, text string) (Target, error) {
	authority, folder, hasFolder := strings.Cut(strings.ReplaceAll(text, `\`, "/"), "/")
	at := strings.LastIndex(authority, "@")
	// A slash in a password ends the authority early.
	if strings.Contains(authority[:max(at, 0)], ":") || at < 0 && strings.Contains(authority, ":") && strings.Contains(folder, "@") {
		return Target{}, diag.Say("publish.password-in-address")
	}
	if at <= 0 {
		return Target{}, diag.Say("publish.login-missing", "kind", kind)
	}
	t := Target{Kind: kind, User: unescape(authority[:at]), Host: strings.Trim(authority[at+1:], "[]")}
	if name, port, err := net.SplitHostPort(authority[at+1:]); err == nil {
		if t.Port, err = strconv.Atoi(cmp.Or(port, "0")); err != nil || t.Port < 0 || t.Port > math.MaxUint16 {
			return Target{}, diag.Say("publish.bad-port")
		}
		t.Host = name
	}
	if t.Host = strings.ToLower(t.Host); hasFolder {
		t.Path = "/" + strings.Trim(unescape(folder), "/")
	}
	if !hostName.MatchString(t.Host) || strings.ContainsFunc(t.User+t.Path, unicode.IsControl) {
		return Target{}, notATarget()
	}
	return t, nil
}

func unescape(text string) string {
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}

// IsServer reports whether the target is reached over the network.
func (t Target) IsServer() bool { return t.Kind == SFTP || t.Kind == FTPS }

// String returns what ParseTarget reads back.
func (t Target) String() string {
	if !t.IsServer() {
		return t.Path
	}
	server := net.JoinHostPort(t.Host, strconv.Itoa(t.Port))
	user := strings.NewReplacer("%", "%25", ":", "%3A", "/", "%2F", `\`, "%5C").Replace(t.User)
	address := string(t.Kind) + "://" + user + "@" + strings.TrimSuffix(server, ":0")
	if t.Path != "" {
		address += "/" + strings.ReplaceAll(strings.TrimLeft(t.Path, "/"), "%", "%25")
	}
	return address
}

// address is the server's name and port.
func (t Target) address() string {
	usual := map[Kind]int{SFTP: 22, FTPS: 21}
	return net.JoinHostPort(t.Host, strconv.Itoa(cmp.Or(t.Port, usual[t.Kind])))
}

// account names what a password belongs to.
func (t Target) account() string { return string(t.Kind) + "://" + t.User + "@" + t.address() }

// MemoryFile is where this computer notes what it sent to the target, or "" if it
// has no such place.
func (t Target) MemoryFile() string {
	if t.Kind == ZIP {
		return ""
	}
	name := sha256.Sum256([]byte(t.account() + t.Path))
	return ownFile(fmt.Sprintf("sent-%x.json", name[:8]))
}

// ownFile returns the path of one of the program's files in the user's settings, or "".
func ownFile(name string) string {
	settings, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(settings, "taryfy", name)
}
