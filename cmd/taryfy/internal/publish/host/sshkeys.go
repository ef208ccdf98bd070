package host

import (
	"cmp"
	"crypto/ed25519"
	"errors"
	"io"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/crypto/ssh"
	"golang.org/x/crypto/ssh/knownhosts"

	"taryfy/cmd/taryfy/internal/diag"
)

func inSSHFolder(name string) string {
	home, err := os.UserHomeDir()
	if err != nil {
		return ""
	}
	return filepath.Join(home, ".ssh", name)
}

// keyFiles reads the key that the environment names, or else the user's usual ones.
func (s *sshLogin) keyFiles() (keys []ssh.Signer, err error) {
	named := os.Getenv(KeyVariable)
	files := []string{named}
	if named == "" {
		files = []string{inSSHFolder("id_ed25519"), inSSHFolder("id_ecdsa"), inSSHFolder("id_rsa")}
	}
	for _, file := range files {
		key, err := s.readKey(file)
		if key != nil {
			keys = append(keys, key)
		} else if err != nil && named != "" {
			return nil, diag.Say("publish.bad-private-key", "file", file, "cause", cause(err))
		}
	}
	return keys, nil
}

func (s *sshLogin) readKey(file string) (ssh.Signer, error) {
	text, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	key, err := ssh.ParsePrivateKey(text)
	missing, locked := errors.AsType[*ssh.PassphraseMissingError](err)
	if !locked {
		return key, err
	}
	if passphrase := cmp.Or(s.access.passphrase, os.Getenv(PasswordVariable)); passphrase != "" {
		if key, err := ssh.ParsePrivateKeyWithPassphrase(text, []byte(passphrase)); err == nil {
			return key, nil
		}
	}
	if missing.PublicKey == nil { // an old format, which hides the public half too
		if file == os.Getenv(KeyVariable) {
			s.locked = file
		}
		return nil, nil
	}
	return lockedKey{missing.PublicKey, file, s}, nil
}

// lockedKey is offered to the server, so that its passphrase is asked for only if it would do.
type lockedKey struct {
	public ssh.PublicKey
	file   string
	login  *sshLogin
}

func (k lockedKey) PublicKey() ssh.PublicKey { return k.public }

func (k lockedKey) Sign(random io.Reader, data []byte) (*ssh.Signature, error) {
	return k.SignWithAlgorithm(random, data, "")
}

func (k lockedKey) SignWithAlgorithm(io.Reader, []byte, string) (*ssh.Signature, error) {
	k.login.locked = k.file
	return nil, k.login.askPassphrase() // a password that is at hand is tried next
}

func (s *sshLogin) askPassphrase() error {
	return &Question{
		Kind:    Passphrase,
		Text:    diag.Say("publish.ask-passphrase", "file", s.locked),
		Problem: diag.Say("publish.wrong-passphrase", "file", s.locked),
	}
}

func (s *sshLogin) checkHostKey(_ string, remote net.Addr, key ssh.PublicKey) error {
	id := identity{fingerprint: ssh.FingerprintSHA256(key), what: diag.Say("publish.key-type", "type", key.Type())}
	id.mark = key.Type() + " " + id.fingerprint
	listed, others := askKnownHosts(s.target, remote, key)
	id.vouched, id.denied = listed, len(others) > 0
	s.stop = s.access.admit(s.target, id)
	s.admitted = s.stop == nil
	return s.stop
}

// askKnownHosts looks a key up in OpenSSH's own file, which it never changes. It
// returns the types of the other keys that the file has for the server.
func askKnownHosts(t Target, remote net.Addr, key ssh.PublicKey) (listed bool, others []string) {
	lookUp, err := knownhosts.New(inSSHFolder("known_hosts"))
	if err != nil {
		return false, nil
	}
	err = lookUp(t.address(), remote, key)
	if mismatch, ok := errors.AsType[*knownhosts.KeyError](err); ok {
		for _, known := range mismatch.Want {
			others = append(others, known.Key.Type())
		}
	} else if err != nil { // revoked
		others = []string{key.Type()}
	}
	return err == nil, others
}

// hostKeyAlgorithms puts first the types of key that the server is known by, lest
// another of its keys be taken for a changed one.
func hostKeyAlgorithms(t Target, remote net.Addr) []string {
	nobodys, _ := ssh.NewPublicKey(make(ed25519.PublicKey, ed25519.PublicKeySize))
	_, known := askKnownHosts(t, remote, nobodys)
	if noted, _, found := strings.Cut(knownMark(t), " "); found {
		known = []string{noted}
	}
	var first, rest []string
	for _, algorithm := range []string{
		ssh.KeyAlgoED25519, ssh.KeyAlgoECDSA256, ssh.KeyAlgoECDSA384, ssh.KeyAlgoECDSA521,
		ssh.KeyAlgoRSASHA512, ssh.KeyAlgoRSASHA256, ssh.KeyAlgoRSA,
	} {
		if slices.Contains(known, algorithm) || strings.HasPrefix(algorithm, "rsa-") && slices.Contains(known, ssh.KeyAlgoRSA) {
			first = append(first, algorithm)
		} else {
			rest = append(rest, algorithm)
		}
	}
	return append(first, rest...)
}
