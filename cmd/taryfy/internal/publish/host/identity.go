package host

import (
	"crypto/sha256"
	"crypto/x509"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/diag"
)

// ChangedIdentity stops an upload to a server whose key or certificate is not the
// one it had. Only Access.Trust, set to the new fingerprint, gets past it.
type ChangedIdentity struct {
	diag.Text
	Fingerprint string
}

func (e *ChangedIdentity) Unwrap() error { return e.Text }

// identity is what a server proves about itself.
type identity struct {
	fingerprint string
	what        diag.Text // for the user to recognise it by
	// mark is noted for the next time. It is the fingerprint, or what outlasts the
	// renewal of a certificate.
	mark    string
	vouched bool // by a certificate authority, or by the user's own known_hosts
	denied  bool // the user's own known_hosts has another key
}

// knownServers has a line for each time a server was accepted: its address and its mark.
const knownServers = "known_servers"

func knownMark(t Target) (mark string) {
	text, _ := os.ReadFile(ownFile(knownServers)) // without it every server is new
	for line := range strings.Lines(string(text)) {
		if found, ok := strings.CutPrefix(strings.TrimSpace(line), serverName(t)+" "); ok {
			mark = found
		}
	}
	return mark
}

func serverName(t Target) string { return string(t.Kind) + "://" + t.address() }

// admit decides, before any secret is sent, whether this is the server that the user means.
func (a *Access) admit(t Target, id identity) error {
	known := knownMark(t)
	switch {
	case known == id.mark:
		return nil
	case id.vouched, sameFingerprint(a.Trust, id.fingerprint):
		if err := noteMark(t, id.mark); err != nil {
			a.Warnings = append(a.Warnings, diag.Say("publish.identity-not-saved", "cause", cause(err)))
		}
		return nil
	case known != "", id.denied:
		return &ChangedIdentity{Fingerprint: id.fingerprint, Text: diag.Say("publish.identity-changed",
			"host", t.Host, "what", id.what, "fingerprint", id.fingerprint)}
	}
	return &Question{
		Kind: Trust, Fingerprint: id.fingerprint,
		Text: diag.Say("publish.ask-trust",
			"host", t.Host, "what", id.what, "fingerprint", id.fingerprint),
		Problem: diag.Say("publish.not-trusted",
			"host", t.Host, "what", id.what, "fingerprint", id.fingerprint),
	}
}

// sameFingerprint allows for the ways in which programs print one.
func sameFingerprint(given, actual string) bool {
	given = strings.TrimPrefix(strings.TrimRight(strings.TrimSpace(given), "="), "SHA256:")
	if digest, isKey := strings.CutPrefix(actual, "SHA256:"); isKey {
		return given == digest
	}
	bare := strings.NewReplacer(":", "", " ", "")
	return strings.EqualFold(bare.Replace(given), bare.Replace(actual))
}

func noteMark(t Target, mark string) error {
	name := ownFile(knownServers)
	if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
		return err
	}
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintln(file, serverName(t), mark)
	return errors.Join(err, file.Close())
}

// certificateIdentity judges a chain by the given roots, or the system's if nil.
func certificateIdentity(host string, chain []*x509.Certificate, roots *x509.CertPool) identity {
	leaf, intermediates := chain[0], x509.NewCertPool()
	for _, certificate := range chain[1:] {
		intermediates.AddCert(certificate)
	}
	names := slices.Sorted(slices.Values(leaf.DNSNames))
	if len(names) == 0 {
		names = []string{leaf.Subject.CommonName}
	}
	id := identity{fingerprint: strings.ReplaceAll(fmt.Sprintf("% X", sha256.Sum256(leaf.Raw)), " ", ":")}
	if _, err := leaf.Verify(x509.VerifyOptions{Roots: roots, Intermediates: intermediates}); err != nil {
		id.mark = id.fingerprint
		id.what = diag.Say("publish.certificate-invalid", "names", Few(names))
		return id
	}
	// A shared host often has one sound certificate, in its own name, for all its customers.
	id.mark, id.vouched = fmt.Sprintf("issued for %q", names), leaf.VerifyHostname(host) == nil
	id.what = diag.Say("publish.certificate-for-other-name", "names", Few(names))
	return id
}
