package read

import (
	"net/mail"
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// Settings is content/site.yaml. All of it is optional.
type Settings struct {
	Title         tariff.Text
	BaseURL       string // ends with a slash, or is empty
	English       bool   // the interface is also published under /en/
	Publisher     string
	Contact       Contact
	Accessibility *Accessibility
	PublishTo     string // a folder, a ZIP file or a server's address, as typed
}

// Contact is who answers for the site.
type Contact struct{ Name, Email, Phone string }

// Accessibility is the publisher's own declaration.
type Accessibility struct {
	Status                       string // "full", "partial", "none", or "" if not assessed
	Published, Updated, Prepared civil.Date
	Reviewed                     civil.Date
	Address, Phone               string // of the publisher's seat
	Limitations, Assessment      tariff.Text
	Architecture, Communication  tariff.Text
	SignLanguage, Other          tariff.Text
}

// BaseURL returns an address as the root of a site, or false if it cannot be one.
func BaseURL(address string) (string, bool) {
	return strings.TrimRight(address, "/") + "/", IsWebAddress(address) && !strings.ContainsAny(address, "?# <>\"")
}

// Site reads a site's settings from disk.
func Site(path string) (Settings, diag.List) {
	settings, d := SiteFile(textfile.OnDisk(path))
	return settings, d.Problems
}

// SiteFile reads a site's settings.
func SiteFile(file textfile.File) (Settings, *Document) {
	d := parse(file)
	if d.root == nil {
		return Settings{}, d
	}
	m := d.open(format.Site())
	settings := Settings{
		Title: m.bilingual("title"), Publisher: m.text("publisher"), Contact: contact(m), PublishTo: publishTo(m),
		English: slices.Contains(m.words("languages"), "en"),
	}
	if address := m.webAddress("base_url"); address != "" {
		var ok bool
		if settings.BaseURL, ok = BaseURL(address); !ok {
			m.failAt("base_url", diag.Say("source.bad-base-url"))
		}
	}
	if m.has("accessibility") {
		a := m.child("accessibility")
		settings.Accessibility = &Accessibility{
			Status:    a.word("status"),
			Published: a.date("published"), Updated: a.date("updated"), Prepared: a.date("prepared"), Reviewed: a.date("reviewed"),
			Address: a.text("address"), Phone: a.text("phone"),
			Limitations: a.bilingual("limitations"), Assessment: a.bilingual("assessment"),
			Architecture: a.bilingual("architecture"), Communication: a.bilingual("communication"),
			SignLanguage: a.bilingual("sign_language"), Other: a.bilingual("other"),
		}
	}
	d.Problems.Sort()
	return settings, d
}

var withPassword = regexp.MustCompile(`^[a-zA-Z]+://[^/:]*:.*@`)

func publishTo(m *mapping) string {
	target := m.text("publish_to")
	if withPassword.MatchString(target) {
		m.failAt("publish_to", diag.Say("source.password-in-address"))
		return ""
	}
	return target
}

func contact(m *mapping) Contact {
	if node := m.value("contact"); node != nil && node.Kind == yaml.ScalarNode {
		text := m.text("contact")
		if isEmail(text) {
			return Contact{Email: text}
		}
		return Contact{Name: text}
	}
	c := m.child("contact")
	found := Contact{Name: c.text("name"), Email: c.text("email"), Phone: c.text("phone")}
	if found.Email != "" && !isEmail(found.Email) {
		c.failAt("email", diag.Say("source.bad-email", "typed", syntax.Clip(found.Email)))
	}
	return found
}

func isEmail(text string) bool {
	address, err := mail.ParseAddress(text)
	return err == nil && address.Address == text
}
