// Package catalog is the checked model of a whole site. It finds the files, has
// each read and checked, and settles what no file can alone: which gminas are
// the same, and which tariff ends which.
package catalog

import (
	"io/fs"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/read"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// The folders of a site.
const (
	tariffsFolder = "tariffs"
	contentFolder = "content"
)

// The codes of the warnings that no note can acknowledge.
const (
	WarnDraft     = "draft"      // any fault of a draft
	WarnStrayFile = "stray_file" // a file that seems meant for the site but is not read
	WarnReplaces  = "replaces"   // an id under replaces that ends nothing
	WarnSibling   = "sibling"    // a tariff that Find had to leave out
	WarnAlongside = "alongside"  // an id under alongside that is unknown
)

// WarnUncertainGmina is the code of a doubt about which gmina a file means.
const WarnUncertainGmina = "uncertain_gmina"

// Options steer a run.
type Options struct {
	Today    civil.Date
	Drafts   bool                  // include the drafts that can be read
	Progress func(done, total int) // optional; counts tariff files, one call at a time

	// Files, unless nil, is read in place of the site's folder. With textfile.Overlay
	// it lets unsaved text be checked.
	Files fs.FS

	// Rehearse, unless nil, lets Check find the faults that show only in making a site's
	// pages. It is given what a build would publish, less the tariffs that have errors.
	Rehearse func(*Site) diag.List
}

// Site is everything that pages are made from. It never changes.
type Site struct {
	Source   string
	Settings read.Settings
	Tariffs  []*Tariff // by id
	Gminas   []*Gmina  // in Polish alphabetical order
	Pages    []Page    // by path
	LeftOut  []string  // the files of the drafts that are not among Tariffs
}

// Tariff is a decision with the files that go with it.
type Tariff struct {
	*tariff.Tariff
	File       string
	Conditions tariff.Text // Markdown
	Attachment string      // the path on disk of the decision's PDF, or ""
}

// Gmina is a municipality and all its tariffs.
type Gmina struct {
	tariff.Gmina
	Aliases []string // other slugs that some file gives it

	// Chains holds the lines of succession, oldest tariff first. Each tariff is in
	// exactly one, so where a tariff ends two others, one chain stops short of it.
	// A draft is a chain of its own.
	Chains [][]tariff.InGmina
}

// Page is a publisher's own Markdown page.
type Page struct {
	Path        string // such as "pomoc/faq"; "" for content/index.md
	File        string
	Title, Body tariff.Text
}
