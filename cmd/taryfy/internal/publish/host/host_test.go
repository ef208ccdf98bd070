package host

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/x509"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"taryfy/cmd/taryfy/internal/test/servertest"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestTargetsAsPeopleTypeThem(t *testing.T) {
	for text, want := range map[string]Target{
		"public":                     {Kind: Folder, Path: "public"},
		`"C:\Moja gmina\www" `:       {Kind: Folder, Path: `C:\Moja gmina\www`},
		"D://www":                    {Kind: Folder, Path: "D://www"},
		`\\serwer\www`:               {Kind: Folder, Path: `\\serwer\www`},
		"./ftp.example.org":          {Kind: Folder, Path: "./ftp.example.org"},
		"www.Zip":                    {Kind: ZIP, Path: "www.Zip"},
		"sftp://ug@example.org":      {SFTP, "ug", "example.org", 0, ""},
		" SFTP://Ug@Example.org/a/":  {SFTP, "Ug", "example.org", 0, "/a"},
		`sftp:\\ug@example.org\a\b`:  {SFTP, "ug", "example.org", 0, "/a/b"},
		"sftp://ug@example.org:/a":   {SFTP, "ug", "example.org", 0, "/a"},
		"sftp://ug@[::1]:2222/~/a":   {SFTP, "ug", "::1", 2222, "/~/a"},
		"sftp://ug@[::1]/a.zip":      {SFTP, "ug", "::1", 0, "/a.zip"},
		"ftpes://ug@gmina.pl@h:21/a": {FTPS, "ug@gmina.pl", "h", 21, "/a"},
		"ftps://ug%40gmina.pl@h/a":   {FTPS, "ug@gmina.pl", "h", 0, "/a"},
		"ftps://ug@h/%C5%9B%20a":     {FTPS, "ug", "h", 0, "/ś a"},
		"ftps://ug@h/ś 100% #1?":     {FTPS, "ug", "h", 0, "/ś 100% #1?"},
	} {
		got, err := ParseTarget(text)
		again, _ := ParseTarget(got.String())
		if got != want || again != want || err != nil {
			t.Errorf("%s: got %#v, then %#v, %v", text, got, again, err)
		}
	}
}

func TestBadTargetsAreRefusedWithoutBeingQuoted(t *testing.T) {
	for text, want := range map[string]string{
		"sftp://ug:tajne@h/a":      "leave the password out",
		"sftp://ug:taj/ne@h/a":     "leave the password out",
		"sftp://ug:taj@ne@h/a":     "leave the password out",
		"ftp://ug:tajne@h/a":       "plain FTP",
		"ug:tajne@example.org/a":   "give a folder",
		"ug@example.org:www":       "give a folder",
		"ftp.example.org/www":      "give a folder",
		"https://example.org/woda": "give a folder",
		"ftps://ug@h/a%0D%0ADELE":  "give a folder",
		"sftp://ug@/a":             "give a folder",
		"sftp://example.org/a":     "lacks the login",
		"sftp://ug@h:www":          "port",
		"sftp://ug@h:70000":        "port",
	} {
		if _, err := ParseTarget(text); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "taj") {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestCertificatesAreRenewedButNotSwapped(t *testing.T) {
	servertest.Home(t)
	_, key, err := ed25519.GenerateKey(nil)
	check(t, err)
	issue := func(template, parent *x509.Certificate) *x509.Certificate {
		template.NotAfter = time.Now().Add(time.Hour)
		raw, err := x509.CreateCertificate(rand.Reader, template, parent, key.Public(), key)
		check(t, err)
		certificate, err := x509.ParseCertificate(raw)
		check(t, err)
		return certificate
	}
	authority := &x509.Certificate{IsCA: true, BasicConstraintsValid: true}
	authority.Subject.CommonName = "authority"
	authority = issue(authority, authority)
	roots := x509.NewCertPool()
	roots.AddCert(authority)
	var access Access
	meet := func(server, name string, roots *x509.CertPool) error {
		chain := []*x509.Certificate{issue(&x509.Certificate{DNSNames: []string{name}}, authority)}
		target := Target{Kind: FTPS, Host: server}
		id := certificateIdentity(server, chain, roots)
		err := access.admit(target, id)
		if question, asks := errors.AsType[*Question](err); asks {
			access.Grant(question, Answer{Yes: true})
			check(t, access.admit(target, id))
		}
		return err
	}
	for i, step := range []struct {
		server, name string
		roots        *x509.CertPool
		want         string
	}{
		{"a.example", "a.example", roots, ""},
		{"a.example", "a.example", roots, ""},
		{"a.example", "a.example", x509.NewCertPool(), "has changed"},
		{"b.example", "hosting.example", roots, "for another name"},
		{"b.example", "hosting.example", roots, ""},
		{"b.example", "stranger.example", roots, "has changed"},
		{"c.example", "c.example", x509.NewCertPool(), "unknown issuer"},
		{"c.example", "c.example", x509.NewCertPool(), "has changed"},
		{"c.example", "c.example", roots, ""},
	} {
		if err := meet(step.server, step.name, step.roots); (err == nil) != (step.want == "") || err != nil && !strings.Contains(err.Error(), step.want) {
			t.Errorf("step %d: got %v, want %q", i, err, step.want)
		}
	}
}

// noRenameOver stands for the FTP servers that will not replace a file; vsftpd always does.
type noRenameOver struct{ protocol }

func (noRenameOver) renameOver(_, _ string) error { return os.ErrExist }

func TestImplicitTLSAndReplacingByTwoRenames(t *testing.T) {
	servertest.Home(t)
	s := servertest.FTPS(t, servertest.Options{Implicit: true})
	defer func(usual int) { implicitPort = usual }(implicitPort)
	implicitPort = s.Port
	target, err := ParseTarget(s.URL)
	check(t, err)
	h, err := Open(t.Context(), target, "", &Access{Trust: s.Fingerprint, password: s.Password})
	check(t, err)
	defer h.Close()
	h.(*server).protocol = noRenameOver{h.(*server).protocol}
	check(t, errors.Join(Write(h, "page", []byte("old")), Write(h, "staged", []byte("new"))))
	for _, step := range []struct{ from, want string }{{"absent", "old"}, {"staged", "new"}} {
		_, err := h.Replace(step.from, "page", "spare")
		if got, _ := os.ReadFile(filepath.Join(s.Folder, "page")); string(got) != step.want || (err == nil) != (step.from == "staged") {
			t.Errorf("from %s: the page holds %q, %v", step.from, got, err)
		}
	}
}
