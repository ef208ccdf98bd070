package queue

import (
	"path"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/diag"
)

// Job is one decision on its way to becoming a tariff.
type Job struct {
	ID          string    `json:"-"`
	Names       []string  `json:"names"` // of its files
	Fingerprint string    `json:"fingerprint"`
	Follows     string    `json:"follows,omitempty"`  // the id of the tariff whose groups it carries over
	Starts      int       `json:"starts,omitempty"`   // readings begun and not ended
	Ready       bool      `json:"ready,omitempty"`    // it has a reading, if only an empty one
	Failure     diag.Text `json:"failure,omitzero"`   // why that is empty
	Tariff      string    `json:"tariff,omitempty"`   // the id of the draft that it became
	Approved    string    `json:"approved,omitempty"` // and that draft's id after approval
	Deleted     bool      `json:"deleted,omitempty"`

	Reading     bool `json:"-"`
	Done, Pages int  `json:"-"`
}

func (j Job) file(name string) string { return path.Join(folder, j.ID, name) }

// Title names the document's files.
func (j Job) Title() string { return strings.Join(j.Names, ", ") }

// Open reports whether the document still awaits a person.
func (j Job) Open() bool { return !j.Deleted && j.Tariff == "" }

// Failed reports whether the document could not be read.
func (j Job) Failed() bool { return j.Failure != diag.Text{} }

// InPageOrder sorts pictures as a scanner or a phone numbers them: 2 before 10.
func InPageOrder(pictures []document.File) []document.File {
	names := collate.New(language.Polish, collate.Numeric)
	return slices.SortedStableFunc(slices.Values(pictures), func(a, b document.File) int { return names.CompareString(a.Name, b.Name) })
}
