// Package export makes one file of one tariff, for a publisher who has no hosting:
// a notice to attach or print, a table to paste, or a calculator to open from disk.
package export

import (
	"bytes"
	"cmp"
	"io"
	"slices"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/site/theme"
	"taryfy/cmd/taryfy/internal/source/catalog"
	"taryfy/wasm"
	"taryfy/wasm/civil"
	"taryfy/wasm/markup"
	"taryfy/wasm/tariff"
	"taryfy/wasm/view"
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

const polish = "pl"

// Options are what an export is made with, besides the site's files.
type Options struct {
	Today   civil.Date
	English bool                       // in place of Polish
	Engine  func() (wasm.Build, error) // called for a calculator only; wasm.Engine if nil
}

// Write exports one of a site's tariffs. A draft is refused. After an error of
// its own, it has written nothing.
func Write(out io.Writer, site *catalog.Site, id string, kind Kind, o Options) error {
	at := slices.IndexFunc(site.Tariffs, func(t *catalog.Tariff) bool { return t.ID == id })
	switch {
	case at < 0:
		return diag.Say("site.no-approved-tariff", "id", id)
	case site.Tariffs[at].Status == tariff.Draft:
		return diag.Say("site.draft-not-exported", "id", id)
	}
	var file bytes.Buffer
	if err := write(&file, site, site.Tariffs[at], kind, o); err != nil {
		return err
	}
	_, err := file.WriteTo(out)
	return err
}

func write(out io.Writer, site *catalog.Site, t *catalog.Tariff, kind Kind, o Options) error {
	catalogue, err := theme.Messages(site.Source, cmp.Or(markup.If(o.English, "en"), polish))
	if err != nil {
		return err
	}
	folder, v := theme.Templates(site.Source), &view.View{Catalogue: catalogue}
	switch kind {
	case Notice:
		return writeNotice(out, folder, announce(site, t, v, o.Today))
	case Calculator:
		return writeCalculator(out, site, t.ID, v, o)
	case Table:
		templates, err := parse(folder, "table.html")
		if err != nil {
			return err
		}
		return templates.execute(out, "table.html", announce(site, t, v, o.Today))
	}
	return diag.Say("site.cannot-export", "kind", kind)
}
