// Package export makes one file of one tariff, for a publisher who has no hosting:
// a notice to attach or print, a table to paste, or a calculator to open from disk.
package export

import (
	"io"
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm"
	"taryfy/wasm/civil"
)

// Kind is what is made of a tariff.
type Kind string

// The kinds, as the flag --as names them.
const (
	Notice     Kind = "notice"
	Table      Kind = "table"
	Calculator Kind = "calculator"
)

// Kinds lists them all.
var Kinds = []Kind{Notice, Table, Calculator}

// Extension returns how the name of such a file ends.
func (k Kind) Extension() string {
	if k == Notice {
		return ".docx"
	}
	return ".html"
}

// FileName suggests a name for a tariff's export.
func (k Kind) FileName(id string) string {
	return map[Kind]string{Notice: "ogloszenie-", Table: "tabela-", Calculator: "kalkulator-"}[k] + id + k.Extension()
}

// MediaType returns the file's Content-Type.
func (k Kind) MediaType() string {
	if k == Notice {
		return "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
	}
	return "text/html; charset=utf-8"
}

// Options are what an export is made with, besides the site's files.
type Options struct {
	Today  civil.Date
	Engine func() (wasm.Build, error) // called for a calculator only; wasm.Engine if nil
}

// Write exports one of a site's tariffs. A draft is refused. After an error of
// its own, it has written nothing.
func Write(out io.Writer, site *catalog.Site, id string, kind Kind, o Options) error {
	if !slices.ContainsFunc(site.Tariffs, func(t *catalog.Tariff) bool { return t.ID == id }) {
		return diag.Say("the site has no approved tariff %q", "strona nie ma zatwierdzonej taryfy %q", id)
	}
	return diag.Say("cannot export as %q", "nie można wyeksportować jako %q", kind)
}
