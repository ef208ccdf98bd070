package check

import (
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/civil"
)

type settingsChecker struct {
	read.Settings
	findings
	document *read.Document
	today    civil.Date
}

// Settings returns the warnings about a site's settings.
func Settings(settings read.Settings, document *read.Document, today civil.Date) diag.List {
	c := &settingsChecker{Settings: settings, document: document, today: today}
	for _, check := range checks {
		if c.code = check.code; check.settings != nil {
			check.settings(c)
		}
	}
	return c.problems
}

// MissingFromDeclaration returns the paths of the keys that the accessibility act
// requires (art. 10) and the settings lack.
func MissingFromDeclaration(s read.Settings) (paths []string) {
	a := s.Accessibility
	if a == nil {
		a = new(read.Accessibility)
	}
	for _, element := range []struct {
		path  string
		given bool
	}{
		{"publisher", s.Publisher != ""},
		{"contact.name", s.Contact.Name != ""},
		{"contact.email", s.Contact.Email != ""},
		{"contact.phone", s.Contact.Phone != ""},
		{"accessibility.status", a.Status != ""},
		{"accessibility.published", a.Published != 0},
		{"accessibility.updated", a.Updated != 0},
		{"accessibility.prepared", a.Prepared != 0},
		{"accessibility.limitations", a.Limitations.PL != "" || a.Status == "full" || a.Status == ""},
		{"accessibility.assessment", a.Assessment.PL != ""},
		{"accessibility.address", a.Address != ""},
		{"accessibility.phone", a.Phone != ""},
		{"accessibility.architecture", a.Architecture.PL != ""},
		{"accessibility.communication", a.Communication.PL != ""},
		{"accessibility.sign_language", a.SignLanguage.PL != ""},
	} {
		if !element.given {
			paths = append(paths, element.path)
		}
	}
	return paths
}

// incompleteDeclaration leaves alone a site that has not begun one, as only a public body must.
func incompleteDeclaration(c *settingsChecker) {
	a := c.Accessibility
	if a == nil {
		return
	}
	warn := func(path string, message diag.Text) {
		at := c.document.At("accessibility").Saying(message)
		at.Key = path
		c.add(diag.List{at})
	}
	for _, path := range MissingFromDeclaration(c.Settings) {
		warn(path, diag.Say("check.declaration-incomplete",
			"path", path, "label", format.Site().At(path).Label))
	}
	if last := max(a.Prepared, a.Reviewed); last != 0 && c.today > last.AddMonths(12) {
		warn("accessibility.reviewed", diag.Say("check.declaration-review-overdue", "last", last))
	}
}
