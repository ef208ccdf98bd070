package publish

import (
	"crypto/ed25519"
	"encoding/pem"
	"errors"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zalando/go-keyring"
	"golang.org/x/crypto/ssh"
	"golang.org/x/crypto/ssh/agent"

	"taryfy/cmd/taryfy/internal/test/servertest"
	"taryfy/cmd/taryfy/internal/test/sitetest"
)

func kinds(questions []Question) (text string) {
	for _, q := range questions {
		text += string(q.Kind) + " "
	}
	return strings.TrimSpace(text)
}

func TestFirstConnectionAsksAndTheNextDoesNot(t *testing.T) {
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) {
		t.Setenv("TARYFY_PASSWORD", "")
		o.Trust = ""
		o.fail(t, s.Fingerprint)
		declining, _ := o.answering(Answer{})
		declining.fail(t, "not trusted yet")

		first, clerk := o.answering(Answer{Yes: true}, Answer{Secret: "wrong", Remember: true}, Answer{Secret: s.Password, Remember: true})
		report := first.publish(t)
		if got := kinds(clerk.asked); got != "trust password password" || !strings.Contains(clerk.asked[0].Text.PL, s.Fingerprint) {
			t.Errorf("asked %s: %+v", got, clerk.asked)
		}
		o.DryRun = true
		o.publish(t)

		for _, folder := range []string{o.Source, s.Folder, os.Getenv("HOME")} {
			for name, content := range filesIn(t, os.DirFS(folder)) {
				if strings.Contains(content, s.Password) {
					t.Errorf("the password is in %s", name)
				}
			}
		}
		if said := fmt.Sprint(report, clerk.asked); strings.Contains(said, s.Password) {
			t.Errorf("the password is in %s", said)
		}
		for name, content := range filesIn(t, os.DirFS(s.Folder)) {
			if strings.Contains(content, s.User+"@") {
				t.Errorf("the login is in %s", name)
			}
		}
	})
}

func TestWrongPassword(t *testing.T) {
	onBothServers(t, servertest.Options{}, func(t *testing.T, _ *servertest.Server, o Options) {
		t.Setenv("TARYFY_PASSWORD", "wrong")
		o, clerk := o.answering(Answer{Secret: "a"}, Answer{Secret: "b"}, Answer{Secret: "c"})
		o.fail(t, "the name or the password is wrong")
		if clerk.asked != nil {
			t.Errorf("asked %v", clerk.asked)
		}
		t.Setenv("TARYFY_PASSWORD", "")
		o.fail(t, "the name or the password is wrong")
		if len(clerk.asked) != 3 {
			t.Errorf("asked %v", clerk.asked)
		}
	})
}

func TestAbsentKeyringOnlyWarns(t *testing.T) {
	s := servertest.SFTP(t, servertest.Options{})
	o, _ := siteFor(t, s).answering(Answer{Secret: s.Password, Remember: true})
	t.Setenv("TARYFY_PASSWORD", "")
	keyring.MockInitWithError(errors.New("no such service"))
	o.DryRun = true
	if said := fmt.Sprint(o.publish(t).Reminders); !strings.Contains(said, "not remembered") {
		t.Errorf("said %s", said)
	}
}

func TestChangedIdentityStopsTheUpload(t *testing.T) {
	onBothServers(t, servertest.Options{}, func(t *testing.T, s *servertest.Server, o Options) {
		// This computer has known another server at the address.
		known := filepath.Join(os.Getenv("XDG_CONFIG_HOME"), "taryfy", "known_servers")
		sitetest.Write(t, known, fmt.Sprintf("%s://%s:%d ssh-ed25519 SHA256:another\n", s.URL[:4], s.Host, s.Port))
		o, clerk := o.answering(Answer{Yes: true})
		o.Trust, o.Yes = "", true
		_, err := Publish(t.Context(), o)
		wantError(t, err, "has changed")
		changed, is := errors.AsType[*ChangedIdentity](err)
		log, _ := os.ReadFile(s.Log)
		if !is || changed.Fingerprint != s.Fingerprint || clerk.asked != nil || strings.Contains(strings.ToLower(string(log)), "pass") {
			t.Fatalf("got %+v, asked %v, with the log:\n%s", changed, clerk.asked, log)
		}
		o.DryRun = true
		for _, o.Trust = range []string{s.Fingerprint, ""} {
			o.publish(t)
		}
	})
}

func TestPlainFTPIsNeverUsed(t *testing.T) {
	s := servertest.FTPS(t, servertest.Options{NoTLS: true})
	siteFor(t, s).fail(t, "only plain FTP")
	if log, _ := os.ReadFile(s.Log); !strings.Contains(string(log), "AUTH") || strings.Contains(string(log), `"USER`) {
		t.Errorf("the server's log:\n%s", log)
	}
}

func TestSSHKeys(t *testing.T) {
	public, private, err := ed25519.GenerateKey(nil)
	check(t, err)
	authorized, err := ssh.NewPublicKey(public)
	check(t, err)
	plain, err := ssh.MarshalPrivateKey(private, "")
	check(t, err)
	locked, err := ssh.MarshalPrivateKeyWithPassphrase(private, "", []byte("sezam"))
	check(t, err)
	s := servertest.SFTP(t, servertest.Options{AuthorizedKey: string(ssh.MarshalAuthorizedKey(authorized))})
	o := newSite(t)
	o.To, o.Trust, o.DryRun = s.URL, s.Fingerprint, true
	o.fail(t, "needs the password")

	usual, named := filepath.Join(os.Getenv("HOME"), ".ssh", "id_ed25519"), filepath.Join(t.TempDir(), "klucz")
	sitetest.Write(t, usual, string(pem.EncodeToMemory(plain)))
	o.publish(t)

	t.Setenv("TARYFY_SSH_KEY", named)
	o.fail(t, "cannot use "+named)
	sitetest.Write(t, named, string(pem.EncodeToMemory(locked)))
	o, clerk := o.answering(Answer{Secret: "wrong"}, Answer{Secret: "sezam"})
	if o.publish(t); kinds(clerk.asked) != "passphrase passphrase" {
		t.Errorf("asked %+v", clerk.asked)
	}
}

func TestOpenSSHsKnownHostsCount(t *testing.T) {
	s := servertest.SFTP(t, servertest.Options{})
	o := siteFor(t, s)
	o.Trust, o.DryRun = "", true
	other, err := ssh.NewPublicKey(make(ed25519.PublicKey, ed25519.PublicKeySize))
	check(t, err)
	file, name := filepath.Join(os.Getenv("HOME"), ".ssh", "known_hosts"), fmt.Sprintf("[%s]:%d ", s.Host, s.Port)
	sitetest.Write(t, file, name+string(ssh.MarshalAuthorizedKey(other)))
	o.fail(t, "has changed")
	sitetest.Write(t, file, name+s.HostKey)
	o.publish(t)
}

func TestKeyInAnAgent(t *testing.T) {
	_, private, err := ed25519.GenerateKey(nil)
	check(t, err)
	keys := agent.NewKeyring()
	check(t, keys.Add(agent.AddedKey{PrivateKey: private}))
	held, err := keys.List()
	check(t, err)
	s := servertest.SFTP(t, servertest.Options{AuthorizedKey: held[0].String()})
	o := newSite(t)
	socket, err := net.Listen("unix", filepath.Join(t.TempDir(), "agent"))
	check(t, err)
	defer socket.Close()
	go func() {
		if conn, err := socket.Accept(); err == nil {
			_ = agent.ServeAgent(keys, conn)
		}
	}()
	t.Setenv("SSH_AUTH_SOCK", socket.Addr().String())
	o.To, o.Trust, o.DryRun = s.URL, s.Fingerprint, true
	if report := o.publish(t); report.Written == nil {
		t.Errorf("got %+v", report)
	}
}
