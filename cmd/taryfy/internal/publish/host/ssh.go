package host

import (
	"errors"
	"net"
	"os"
	"slices"
	"strings"
	"time"

	"golang.org/x/crypto/ssh"
	"golang.org/x/crypto/ssh/agent"

	"taryfy/cmd/taryfy/internal/diag"
)

// sshLogin is one attempt to log in.
type sshLogin struct {
	target   Target
	access   *Access
	stop     error  // why this side gave up
	admitted bool   // the server's key was accepted
	password bool   // one was sent
	locked   string // a key file that needs a passphrase
}

func dialSSH(l *link, access *Access) (*ssh.Client, error) {
	login := &sshLogin{target: l.target, access: access}
	keys, err := login.keyFiles()
	if err != nil {
		return nil, err
	}
	if socket, err := net.DialTimeout("unix", os.Getenv("SSH_AUTH_SOCK"), Patience); err == nil {
		defer socket.Close()
		_ = socket.SetDeadline(time.Now().Add(2 * Patience))
		held, _ := agent.NewClient(socket).Signers() // an agent that fails has no keys
		keys = append(held, keys...)                 // first, as they need no passphrase
	}
	// Servers allow about six tries, and one must be left for the password.
	const mostKeys = 5
	if os.Getenv(KeyVariable) != "" {
		slices.Reverse(keys) // the named one first
	}
	keys = keys[:min(len(keys), mostKeys)]
	conn, err := l.dialServer()
	if err != nil {
		return nil, err
	}
	greeting := &greetingCheck{Conn: conn, other: "220"}
	session, channels, requests, err := ssh.NewClientConn(greeting, l.target.address(), &ssh.ClientConfig{
		User:              l.target.User,
		Auth:              []ssh.AuthMethod{ssh.PublicKeys(keys...), ssh.PasswordCallback(login.givePassword), ssh.KeyboardInteractive(login.answer)},
		HostKeyCallback:   login.checkHostKey,
		HostKeyAlgorithms: hostKeyAlgorithms(l.target, conn.RemoteAddr()),
	})
	if err != nil {
		if greeting.foreign {
			return nil, l.speaksOther()
		}
		return nil, login.explain(l, err)
	}
	return ssh.NewClient(session, channels, requests), nil
}

func (s *sshLogin) explain(l *link, err error) error {
	// The library has no type for a refused login.
	refused := s.admitted && !l.broken.Load() || strings.Contains(err.Error(), "authentication failures")
	_, incompatible := errors.AsType[*ssh.AlgorithmNegotiationError](err)
	switch {
	case s.admitted && s.locked != "" && (refused || s.stop != nil):
		return s.askPassphrase()
	case s.stop != nil:
		return s.stop
	case refused && s.password:
		return s.access.wrongPassword(s.target)
	case refused:
		return diag.Say("publish.no-key-accepted",
			"host", s.target.Host, "user", s.target.User)
	case incompatible:
		return diag.Say("publish.outdated-encryption", "host", s.target.Host)
	case !s.admitted:
		return &LostError{Silent: l.silent.Load(), Text: l.speaksOther()}
	}
	return l.lost()
}

// givePassword sends one password at most, as hosts ban an address after a few wrong ones.
func (s *sshLogin) givePassword() (password string, err error) {
	switch {
	case s.stop != nil:
	case s.password:
		s.stop = s.access.wrongPassword(s.target)
	default:
		password, s.stop = s.access.passwordFor(s.target)
		s.password = s.stop == nil
	}
	return password, s.stop
}

func (s *sshLogin) answer(_, _ string, prompts []string, _ []bool) ([]string, error) {
	if len(prompts) == 0 {
		return nil, nil
	}
	password, err := s.givePassword()
	return slices.Repeat([]string{password}, len(prompts)), err
}
