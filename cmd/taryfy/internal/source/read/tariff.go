package read

import (
	"cmp"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// draftLine recognises a draft in a file that cannot be parsed.
var draftLine = regexp.MustCompile(`(?im)^status *: *["']?draft["']? *(#.*)?$`)

// tariffReader reads the parts of one file into one tariff.
type tariffReader struct {
	*tariff.Tariff
	periodsKnown bool // else the number of prices cannot be checked
}

// BadName refuses a file whose name gives no usable address.
var BadName = diag.Say("source.bad-file-name", "max-slug", format.MaxSlug)

// StartKey returns the key under which a tariff's file gives its first day.
func StartKey(t *tariff.Tariff) string {
	if t.StartAssumed {
		return "starts_about"
	}
	return "starts"
}

// ID returns the id that a tariff's file name gives it.
func ID(file string) string {
	return format.Slug(strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)))
}

// Tariff reads a tariff file from disk.
func Tariff(path string) (*tariff.Tariff, *Document) { return TariffFile(textfile.OnDisk(path)) }

// TariffFile reads a tariff file. Where the document has problems, the tariff is
// incomplete: only its ID and Status may be used.
func TariffFile(file textfile.File) (*tariff.Tariff, *Document) {
	t := &tariff.Tariff{ID: ID(file.Path), Status: tariff.Approved}
	d := parse(file)
	readTariff(t, d)
	if t.ID == "" || len(t.ID) > format.MaxSlug {
		d.Problems = append(d.Problems, diag.From(file.Path, BadName))
	}
	d.Problems.Sort()
	return t, d
}

func readTariff(t *tariff.Tariff, d *Document) {
	switch {
	case len(d.Problems) > 0:
	case d.root == nil:
		d.Problems = diag.List{diag.From(d.Path, diag.Say("source.file-empty"))}
	case !laterFormat(d):
		(&tariffReader{Tariff: t}).read(d.open(format.Tariff()))
	}
	if len(d.Problems) > 0 && draftLine.MatchString(d.text) {
		t.Status = tariff.Draft
	}
}

// laterFormat comes before all else: a later format's keys are not mistakes.
func laterFormat(d *Document) bool {
	value := syntax.LookUp(d.root, "format")
	if value == nil {
		return false
	}
	version, err := number.Parse(syntax.Plain(value))
	later := err == nil && number.Exceeds(version, format.Version)
	if later {
		d.fail(value, diag.Say("source.later-format", "version", version, "known", format.Version))
	}
	return later
}

func (r *tariffReader) read(m *mapping) {
	m.word("format")
	r.Utility = m.text("utility")
	r.Status = cmp.Or(tariff.Status(m.word("status")), tariff.Approved)
	r.Gross = m.word("prices") == "gross"
	r.Decision = decision(m.child("decision"))
	for _, id := range m.listed("replaces") {
		r.Replaces = append(r.Replaces, format.Slug(id.Value))
	}
	for _, id := range m.listed("alongside") {
		m.Alongside = append(m.Alongside, format.Slug(id.Value))
	}
	r.readGminas(m)
	r.readTerm(m)
	r.readVAT(m)
	r.readGroups(m)
	r.Subsidies = each(m, "subsidies", r.subsidy)
	r.readFees(m)
	if m.has("surcharge") {
		r.Surcharge = r.surcharge(m.child("surcharge"))
	}
	r.Remarks = r.remarks(m)
}

func decision(m *mapping) tariff.Decision {
	file := strings.ReplaceAll(m.text("file"), `\`, "/")
	if file != "" && (!filepath.IsLocal(file) || strings.Contains(file, ":") || !strings.EqualFold(path.Ext(file), ".pdf")) {
		m.failAt("file", diag.Say("source.bad-attachment-path", "typed", syntax.Clip(file)))
	}
	return tariff.Decision{Authority: m.text("authority"), Number: m.text("number"), Date: m.date("date"), URL: m.webAddress("url"), File: file}
}

func (r *tariffReader) readTerm(m *mapping) {
	r.Start, r.StartAssumed = max(m.date("starts"), m.date("starts_about")), m.has("starts_about")
	before, periods := m.faults, m.section.Key("periods")
	for _, node := range m.listed("periods") {
		r.Periods = append(r.Periods, m.countAt(node, 1, periods.Max))
	}
	if m.has("periods") {
		m.require("periods")
	}
	r.periodsKnown = m.faults == before && !slices.Contains(m.misspelled, "periods")
	if r.Periods == nil {
		r.Periods = []int{12, 12, 12}
	}
	fullTerm := r.TermEnd()
	if r.Ends = m.date("ends"); r.Ends != 0 && r.Start != 0 && r.periodsKnown && (r.Ends < r.Start || r.Ends > fullTerm) {
		m.failAt("ends", diag.Say("source.end-outside-term", "start", r.Start, "full-term", fullTerm))
	}
}

func (r *tariffReader) readVAT(m *mapping) {
	if node := m.value("vat"); node != nil && node.Kind == yaml.ScalarNode {
		r.VAT = []tariff.VATRate{{Percent: vatPercent(m, "vat").Decimal}}
		return
	}
	var previous tariff.VATRate
	r.VAT = each(m, "vat", func(entry *mapping) tariff.VATRate {
		rate := tariff.VATRate{From: entry.date("from"), Percent: vatPercent(entry, "rate").Decimal}
		if rate.From != 0 && rate.From <= previous.From {
			entry.failAt("from", diag.Say("source.vat-out-of-order"))
		}
		previous = rate
		return rate
	})
	if known := tariff.StatutoryVAT[0].From; r.Start != 0 && r.Start < known && (r.VAT == nil || r.Start < r.VAT[0].From) {
		m.failAt("starts", diag.Say("source.vat-not-built-in", "known", known))
	}
}

func (r *tariffReader) remarks(m *mapping) []tariff.Remark {
	return each(m, "notes", func(entry *mapping) tariff.Remark {
		return tariff.Remark{
			Text: entry.bilingual("text"), About: entry.word("about"),
			Period: entry.countAt(entry.value("period"), 1, len(r.Periods)), Acknowledges: entry.word("acknowledges"),
		}
	})
}
