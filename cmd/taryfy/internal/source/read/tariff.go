package read

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/slug"
	"taryfy/wasm/engine"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

// Format is the latest version of the file format that this program reads.
const Format = 1

// tariffReader reads the parts of one file into one tariff.
type tariffReader struct {
	*tariff.Tariff
	periodsKnown bool // else the number of prices cannot be checked
}

// BadName refuses a file whose name gives no usable address.
var BadName = diag.Say("the file's name becomes an address, so it needs 1 to %d Latin letters or digits",
	"z nazwy pliku powstaje adres strony, więc musi mieć od 1 do %d liter lub cyfr", slug.MaxLength)

// StartKey returns the key under which a tariff's file gives its first day.
func StartKey(t *tariff.Tariff) string {
	if t.StartAssumed {
		return "starts_about"
	}
	return "starts"
}

// ID returns the id that a tariff's file name gives it.
func ID(file string) string {
	return slug.Of(strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)))
}

// Tariff reads a tariff file. Where the document has problems, the tariff is
// incomplete: only its ID and Status may be used.
func Tariff(file string) (*tariff.Tariff, *Document) {
	t := &tariff.Tariff{ID: ID(file), Status: tariff.Approved}
	d := parse(file)
	readTariff(t, d)
	if t.ID == "" || len(t.ID) > slug.MaxLength {
		d.Problems = append(d.Problems, diag.From(file, BadName))
	}
	d.Problems.Sort()
	return t, d
}

func readTariff(t *tariff.Tariff, d *Document) {
	switch {
	case len(d.Problems) > 0:
	case d.root == nil:
		d.Problems = diag.List{diag.From(d.Path, diag.Say("the file is empty", "plik jest pusty"))}
	case !laterFormat(d):
		(&tariffReader{Tariff: t}).read(d.mapping(d.root, "tariff"))
	}
	if len(d.Problems) > 0 && d.saysDraft() {
		t.Status = tariff.Draft
	}
}

// laterFormat comes before all else: a later format's keys are not mistakes.
func laterFormat(d *Document) bool {
	value := lookUp(d.root, "format")
	if value == nil {
		return false
	}
	format, err := number.Parse(plain(value))
	later := err == nil && format.GreaterThan(number.Int(Format))
	if later {
		d.fail(value, diag.Say("this file is in format %s, but this program reads format %d; upgrade taryfy",
			"ten plik ma format %s, a ten program czyta format %d; zaktualizuj program taryfy", format, Format))
	}
	return later
}

func (r *tariffReader) read(m *mapping) {
	m.require("format", "utility", "gminas")
	m.word("format", strconv.Itoa(Format))
	r.Utility = m.text("utility")
	r.Status = cmp.Or(tariff.Status(m.word("status", "approved", "temporary", "archived", "draft")), tariff.Approved)
	r.Gross = m.word("prices", "net", "gross") == "gross"
	r.Decision = decision(m.child("decision", "decision"))
	for _, id := range m.listed("replaces", maxEntries) {
		r.Replaces = append(r.Replaces, slug.Of(id.Value))
	}
	r.readGminas(m)
	r.readTerm(m)
	r.readVAT(m)
	r.readGroups(m)
	r.Subsidies = each(m, "subsidies", "subsidy", maxEntries, r.subsidy)
	r.readFees(m)
	if m.has("surcharge") {
		r.Surcharge = r.surcharge(m.child("surcharge", "surcharge"))
	}
	r.Remarks = r.remarks(m, "starts", "decision", "gminas", "water", "sewage", "subsidies", "fees", "surcharge")
}

func decision(m *mapping) tariff.Decision {
	file := strings.ReplaceAll(m.text("file"), `\`, "/")
	if file != "" && (!filepath.IsLocal(file) || strings.Contains(file, ":") || !strings.EqualFold(path.Ext(file), ".pdf")) {
		m.failAt("file", diag.Say("%q must be a PDF inside the tariffs folder, named relative to it",
			"%q musi być plikiem PDF w folderze tariffs, podanym względem tego folderu", clip(file)))
	}
	return tariff.Decision{Authority: m.text("authority"), Number: m.text("number"), Date: m.date("date"), URL: m.webAddress("url"), File: file}
}

func (r *tariffReader) readTerm(m *mapping) {
	m.requireAny("starts", "starts_about")
	m.exclude("starts", "starts_about")
	r.Start, r.StartAssumed = max(m.date("starts"), m.date("starts_about")), m.has("starts_about")
	before := m.faults
	for _, node := range m.listed("periods", maxSteps) {
		r.Periods = append(r.Periods, m.countAt(node, engine.MaxMonths))
	}
	if m.has("periods") {
		m.require("periods")
	}
	if len(r.Periods) > maxSteps {
		m.failAt("periods", diag.Say("the limit is %d periods", "limit to %d okresów", maxSteps))
	}
	r.periodsKnown = m.faults == before && !slices.Contains(m.misspelled, "periods")
	if r.Periods == nil {
		r.Periods = []int{12, 12, 12}
	}
	fullTerm := r.TermEnd()
	if r.Ends = m.date("ends"); r.Ends != 0 && r.Start != 0 && r.periodsKnown && (r.Ends < r.Start || r.Ends > fullTerm) {
		m.failAt("ends", diag.Say("the last day must lie within the term, %s to %s", "ostatni dzień musi przypadać w czasie trwania taryfy, od %s do %s", r.Start, fullTerm))
	}
}

func (r *tariffReader) readVAT(m *mapping) {
	if node := m.value("vat"); node != nil && node.Kind == yaml.ScalarNode {
		r.VAT = []tariff.VATRate{{Percent: vatPercent(m, "vat").Decimal}}
		return
	}
	var previous tariff.VATRate
	r.VAT = each(m, "vat", "vat", maxSteps, func(entry *mapping) tariff.VATRate {
		entry.require("from", "rate")
		rate := tariff.VATRate{From: entry.date("from"), Percent: vatPercent(entry, "rate").Decimal}
		if rate.From != 0 && rate.From <= previous.From {
			entry.failAt("from", diag.Say("list VAT rates from the earliest to the latest", "stawki VAT podaj od najwcześniejszej do najpóźniejszej"))
		}
		previous = rate
		return rate
	})
	if known := tariff.StatutoryVAT[0].From; r.Start != 0 && r.Start < known && (r.VAT == nil || r.Start < r.VAT[0].From) {
		m.failAt("starts", diag.Say("the VAT rate before %s is not built in; give it under vat", "program nie zna stawki VAT sprzed %s; podaj ją w kluczu vat", known))
	}
}

func (r *tariffReader) remarks(m *mapping, subjects ...string) []tariff.Remark {
	return each(m, "notes", "note", maxEntries, func(entry *mapping) tariff.Remark {
		entry.require("text")
		return tariff.Remark{
			Text: entry.bilingual("text"), About: entry.word("about", subjects...),
			Period: entry.count("period", len(r.Periods)), Acknowledges: entry.word("acknowledges", WarningCodes...),
		}
	})
}
